-- What lists find a job by. It is a table of its own, so that a running 0.1.0 replica notices no change.

CREATE TABLE job_labels (
    job_id TEXT PRIMARY KEY REFERENCES jobs (id) ON DELETE CASCADE,
    -- In lower case, since the two databases fold letters differently.
    title TEXT,
    -- The job that this one is kept with.
    for_job TEXT
);
CREATE INDEX job_labels_by_owner ON job_labels (for_job, job_id);
