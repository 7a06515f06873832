-- Runs unchanged on SQLite and PostgreSQL. Times are microseconds since 1970, and ids sort by age.
-- A released migration is never edited: its checksum is stored in every database.

CREATE TABLE graphs (
    id TEXT PRIMARY KEY,
    name TEXT,
    -- 'writing', 'ready' or 'deleted'. A row outlives its file at both ends, so no file is ever unaccounted for.
    state TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    facts TEXT NOT NULL
);
CREATE INDEX graphs_by_name ON graphs (name, id);

CREATE TABLE jobs (
    id TEXT PRIMARY KEY,
    kind TEXT NOT NULL,
    status TEXT NOT NULL,
    graph_id TEXT NOT NULL,
    graph_name TEXT,
    -- Starts that did not end in an orderly way, the present one included.
    attempts BIGINT NOT NULL,
    -- Names the present attempt. Only its holder may write the outcome.
    claim TEXT,
    idempotency_key TEXT UNIQUE,
    fingerprint TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    started_at BIGINT,
    finished_at BIGINT,
    progress TEXT,
    error TEXT,
    warnings TEXT NOT NULL,
    request TEXT NOT NULL,
    result TEXT,
    detail TEXT
);
CREATE INDEX jobs_by_status ON jobs (status, id);
CREATE INDEX jobs_by_graph ON jobs (graph_id, id);
CREATE INDEX jobs_by_graph_name ON jobs (graph_name, id);
CREATE INDEX jobs_by_finish ON jobs (finished_at);
