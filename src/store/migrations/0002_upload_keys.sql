-- The `Idempotency-Key` of an upload. It is a table of its own, so that a running 0.1.0 replica notices no change.

CREATE TABLE upload_keys (
    idempotency_key TEXT PRIMARY KEY,
    -- A hash of the file and the options.
    fingerprint TEXT NOT NULL,
    graph_id TEXT NOT NULL
);
CREATE INDEX upload_keys_by_graph ON upload_keys (graph_id);
