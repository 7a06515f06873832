CREATE TABLE feeds (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    created_at BIGINT NOT NULL,
    retention_seconds BIGINT NOT NULL,
    -- The id of a graph.
    follows TEXT,
    -- The key of the hashes of erased accounts.
    hash_key TEXT NOT NULL,
    -- Batches, actions and erasures take their places in one sequence. This is the last that was given out.
    head BIGINT NOT NULL,
    last_erasure BIGINT NOT NULL,
    -- These count the times that batches were changed or removed, and that actions were.
    generation BIGINT NOT NULL,
    retractions BIGINT NOT NULL
);

CREATE TABLE feed_batches (
    feed_id TEXT NOT NULL,
    place BIGINT NOT NULL,
    arrived_at BIGINT NOT NULL,
    content BYTEA NOT NULL,
    PRIMARY KEY (feed_id, place)
);
CREATE INDEX feed_batches_by_arrival ON feed_batches (feed_id, arrived_at);

CREATE TABLE feed_actions (
    feed_id TEXT NOT NULL,
    place BIGINT NOT NULL,
    id TEXT NOT NULL UNIQUE,
    idempotency_key TEXT,
    fingerprint TEXT NOT NULL,
    -- The keyed hashes of the account that it names, and of one that is part of its item's name.
    account TEXT,
    author TEXT,
    -- When it ends or was recorded, whichever is later. Retention counts from then.
    spent_at BIGINT,
    facts TEXT NOT NULL,
    PRIMARY KEY (feed_id, place),
    UNIQUE (feed_id, idempotency_key)
);
CREATE INDEX feed_actions_by_age ON feed_actions (feed_id, spent_at);

CREATE TABLE feed_erasures (
    feed_id TEXT NOT NULL,
    place BIGINT NOT NULL,
    -- A keyed hash.
    account TEXT NOT NULL,
    PRIMARY KEY (feed_id, place)
);

-- All of it can be learnt again from the batches.
CREATE TABLE feed_models (
    feed_id TEXT PRIMARY KEY,
    facts TEXT NOT NULL
);

-- The name of the feed that a job is about. Its graph is a part of that feed's, and is kept for it alone.
ALTER TABLE jobs ADD COLUMN feed TEXT;
ALTER TABLE graphs ADD COLUMN feed TEXT;
CREATE INDEX jobs_by_feed ON jobs (feed, id) WHERE feed IS NOT NULL;
