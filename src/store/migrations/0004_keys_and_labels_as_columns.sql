-- The `Idempotency-Key` of a graph's upload, and a hash of its file and options. Only a graph that is ready has them.
ALTER TABLE graphs ADD COLUMN idempotency_key TEXT;
ALTER TABLE graphs ADD COLUMN fingerprint TEXT;
UPDATE graphs SET idempotency_key = upload_keys.idempotency_key, fingerprint = upload_keys.fingerprint
FROM upload_keys WHERE graph_id = graphs.id AND state = 'ready';
DROP TABLE upload_keys;
CREATE UNIQUE INDEX graphs_by_key ON graphs (idempotency_key);

-- The title is in lower case, since the two databases fold letters differently.
ALTER TABLE jobs ADD COLUMN title TEXT;
-- The job that this one is kept with.
ALTER TABLE jobs ADD COLUMN for_job TEXT;
UPDATE jobs SET title = job_labels.title, for_job = job_labels.for_job FROM job_labels WHERE job_id = jobs.id;
DROP TABLE job_labels;
CREATE INDEX jobs_by_owner ON jobs (for_job, id) WHERE for_job IS NOT NULL;
-- A search reads this in place of the rows, in which the title lies behind the request and the result.
CREATE INDEX jobs_by_title ON jobs (title, id) WHERE title IS NOT NULL;
