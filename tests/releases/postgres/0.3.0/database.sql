--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: counterseed_queue; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA counterseed_queue;


--
-- Name: job_spec; Type: TYPE; Schema: counterseed_queue; Owner: -
--

CREATE TYPE counterseed_queue.job_spec AS (
	identifier text,
	payload json,
	queue_name text,
	run_at timestamp with time zone,
	max_attempts smallint,
	job_key text,
	priority smallint,
	flags text[]
);


--
-- Name: _private_return_jobs(text, bigint[], bigint, text, boolean); Type: FUNCTION; Schema: counterseed_queue; Owner: -
--

CREATE FUNCTION counterseed_queue._private_return_jobs(worker_id text, job_ids bigint[], recovery_delay_ms bigint DEFAULT NULL::bigint, recovery_error text DEFAULT NULL::text, update_recovery_metadata boolean DEFAULT false) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
    PERFORM 1 FROM counterseed_queue._private_jobs AS jobs
    WHERE jobs.id = ANY(job_ids) AND jobs.locked_by = worker_id
    ORDER BY jobs.id
    FOR UPDATE;

    WITH returned AS (
        UPDATE counterseed_queue._private_jobs AS jobs
        SET
            attempts = CASE WHEN EXISTS (
                SELECT 1 FROM counterseed_queue._private_job_retirements AS retired
                WHERE retired.id = jobs.id
            ) THEN jobs.attempts ELSE GREATEST(0, jobs.attempts - 1) END,
            locked_by = NULL,
            locked_at = NULL,
            run_at = CASE WHEN update_recovery_metadata AND recovery_delay_ms IS NOT NULL
                THEN GREATEST(jobs.run_at, now() + recovery_delay_ms * interval '1 millisecond')
                ELSE jobs.run_at END,
            last_error = CASE WHEN update_recovery_metadata
                THEN COALESCE(recovery_error, jobs.last_error) ELSE jobs.last_error END,
            updated_at = CASE WHEN update_recovery_metadata THEN now() ELSE jobs.updated_at END
        WHERE jobs.id = ANY(job_ids) AND jobs.locked_by = worker_id
        RETURNING jobs.job_queue_id
    )
    UPDATE counterseed_queue._private_job_queues AS queues
    SET locked_by = NULL, locked_at = NULL
    FROM returned
    WHERE queues.id = returned.job_queue_id AND queues.locked_by = worker_id;
END;
$$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: _private_jobs; Type: TABLE; Schema: counterseed_queue; Owner: -
--

CREATE TABLE counterseed_queue._private_jobs (
    id bigint NOT NULL,
    job_queue_id integer,
    task_id integer NOT NULL,
    payload json DEFAULT '{}'::json NOT NULL,
    priority smallint DEFAULT 0 NOT NULL,
    run_at timestamp with time zone DEFAULT now() NOT NULL,
    attempts smallint DEFAULT 0 NOT NULL,
    max_attempts smallint DEFAULT 25 NOT NULL,
    last_error text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    key text,
    locked_at timestamp with time zone,
    locked_by text,
    revision integer DEFAULT 0 NOT NULL,
    flags jsonb,
    is_available boolean GENERATED ALWAYS AS (((locked_at IS NULL) AND (attempts < max_attempts))) STORED NOT NULL,
    CONSTRAINT jobs_key_check CHECK (((length(key) > 0) AND (length(key) <= 512))),
    CONSTRAINT jobs_max_attempts_check CHECK ((max_attempts >= 1))
);


--
-- Name: add_job(text, json, text, timestamp with time zone, integer, text, integer, text[], text); Type: FUNCTION; Schema: counterseed_queue; Owner: -
--

CREATE FUNCTION counterseed_queue.add_job(identifier text, payload json DEFAULT NULL::json, queue_name text DEFAULT NULL::text, run_at timestamp with time zone DEFAULT NULL::timestamp with time zone, max_attempts integer DEFAULT NULL::integer, job_key text DEFAULT NULL::text, priority integer DEFAULT NULL::integer, flags text[] DEFAULT NULL::text[], job_key_mode text DEFAULT 'replace'::text) RETURNS counterseed_queue._private_jobs
    LANGUAGE plpgsql
    AS $$
declare
    v_job counterseed_queue._private_jobs;
begin
    if (job_key is null or job_key_mode is null or job_key_mode in ('replace', 'preserve_run_at')) then
        select * into v_job
        from counterseed_queue.add_jobs(
            ARRAY[(
                identifier,
                payload,
                queue_name,
                run_at,
                max_attempts::smallint,
                job_key,
                priority::smallint,
                flags
            )::counterseed_queue.job_spec],
            (job_key_mode = 'preserve_run_at')
        )
        limit 1;

        if v_job.id is null then
            raise exception 'Unable to schedule job for key "%"', coalesce(job_key, '<null>') using errcode = 'GWNOR';
        end if;

        return v_job;
    elsif job_key_mode = 'unsafe_dedupe' then
        insert into counterseed_queue._private_tasks as tasks (identifier)
        select add_job.identifier
        where not exists (
            select 1 from counterseed_queue._private_tasks as existing
            where existing.identifier = add_job.identifier
        )
        on conflict do nothing;

        if queue_name is not null then
            insert into counterseed_queue._private_job_queues as job_queues (queue_name)
            select add_job.queue_name
            where not exists (
                select 1 from counterseed_queue._private_job_queues as existing
                where existing.queue_name = add_job.queue_name
            )
            on conflict do nothing;
        end if;

        insert into counterseed_queue._private_jobs as jobs (
            job_queue_id,
            task_id,
            payload,
            run_at,
            max_attempts,
            key,
            priority,
            flags
        )
        select
            job_queues.id,
            tasks.id,
            coalesce(payload, '{}'::json),
            coalesce(run_at, now()),
            coalesce(max_attempts::smallint, 25::smallint),
            job_key,
            coalesce(priority::smallint, 0::smallint),
            (
                select jsonb_object_agg(flag, true)
                from unnest(flags) as item(flag)
            )
        from counterseed_queue._private_tasks as tasks
        left join counterseed_queue._private_job_queues as job_queues
        on job_queues.queue_name = add_job.queue_name
        where tasks.identifier = add_job.identifier
        on conflict (key)
        do update set
            revision = jobs.revision + 1,
            updated_at = now()
        returning *
        into v_job;

        if v_job.revision = 0 then
            perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":1}');
        end if;

        return v_job;
    else
        raise exception 'Invalid job_key_mode value, expected ''replace'', ''preserve_run_at'' or ''unsafe_dedupe''.' using errcode = 'GWBKM';
    end if;
end;
$$;


--
-- Name: add_jobs(counterseed_queue.job_spec[], boolean); Type: FUNCTION; Schema: counterseed_queue; Owner: -
--

CREATE FUNCTION counterseed_queue.add_jobs(specs counterseed_queue.job_spec[], job_key_preserve_run_at boolean DEFAULT false) RETURNS SETOF counterseed_queue._private_jobs
    LANGUAGE plpgsql
    AS $$
declare
    locked_key text;
begin
    for locked_key in
        select distinct spec.job_key
        from unnest(specs) spec
        where spec.job_key is not null
        order by spec.job_key
    loop
        perform pg_advisory_xact_lock(hashtext(locked_key));
    end loop;

    perform 1
    from counterseed_queue._private_jobs as jobs
    where jobs.key = any(
        array(
            select distinct spec.job_key
            from unnest(specs) spec
            where spec.job_key is not null
        )
    )
    for update;

    insert into counterseed_queue._private_tasks as tasks (identifier)
    select distinct spec.identifier
    from unnest(specs) spec
    where not exists (
        select 1 from counterseed_queue._private_tasks as existing
        where existing.identifier = spec.identifier
    )
    on conflict do nothing;

    insert into counterseed_queue._private_job_queues as job_queues (queue_name)
    select distinct spec.queue_name
    from unnest(specs) spec
    where spec.queue_name is not null
    and not exists (
        select 1 from counterseed_queue._private_job_queues as existing
        where existing.queue_name = spec.queue_name
    )
    on conflict do nothing;

    with retired as (
        update counterseed_queue._private_jobs as jobs
        set
            key = null,
            attempts = jobs.max_attempts,
            updated_at = now()
        from unnest(specs) spec
        where spec.job_key is not null
        and jobs.key = spec.job_key
        and is_available is not true
        returning jobs.id
    )
    insert into counterseed_queue._private_job_retirements(id)
    select id from retired
    on conflict do nothing;

    perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":' || array_length(specs, 1)::text || '}');

    return query insert into counterseed_queue._private_jobs as jobs (
        job_queue_id,
        task_id,
        payload,
        run_at,
        max_attempts,
        key,
        priority,
        flags
    )
        select
            job_queues.id,
            tasks.id,
            coalesce(spec.payload, '{}'::json),
            coalesce(spec.run_at, now()),
            coalesce(spec.max_attempts, 25),
            spec.job_key,
            coalesce(spec.priority, 0),
            (
                select jsonb_object_agg(flag, true)
                from unnest(spec.flags) as item(flag)
            )
        from unnest(specs) spec
        inner join counterseed_queue._private_tasks as tasks
        on tasks.identifier = spec.identifier
        left join counterseed_queue._private_job_queues as job_queues
        on job_queues.queue_name = spec.queue_name
    on conflict (key) do update set
        job_queue_id = excluded.job_queue_id,
        task_id = excluded.task_id,
        payload =
            case
            when json_typeof(jobs.payload) = 'array' and json_typeof(excluded.payload) = 'array' then
                (jobs.payload::jsonb || excluded.payload::jsonb)::json
            else
                excluded.payload
            end,
        max_attempts = excluded.max_attempts,
        run_at = (case
            when job_key_preserve_run_at is true and jobs.attempts = 0 then jobs.run_at
            else excluded.run_at
        end),
        priority = excluded.priority,
        revision = jobs.revision + 1,
        flags = excluded.flags,
        attempts = 0,
        last_error = null,
        updated_at = now()
    where jobs.locked_at is null
    returning *;
end;
$$;


--
-- Name: complete_jobs(bigint[]); Type: FUNCTION; Schema: counterseed_queue; Owner: -
--

CREATE FUNCTION counterseed_queue.complete_jobs(job_ids bigint[]) RETURNS SETOF counterseed_queue._private_jobs
    LANGUAGE sql
    AS $$
    delete from counterseed_queue._private_jobs as jobs
        where id = any(job_ids)
        and (
            locked_at is null
        or
            locked_at < now() - interval '4 hours'
        )
        returning *;
$$;


--
-- Name: delete_stale_workers(text[]); Type: FUNCTION; Schema: counterseed_queue; Owner: -
--

CREATE FUNCTION counterseed_queue.delete_stale_workers(worker_ids text[]) RETURNS void
    LANGUAGE sql
    AS $$
    DELETE FROM counterseed_queue._private_workers AS workers
    WHERE workers.id = ANY(worker_ids);
$$;


--
-- Name: force_unlock_workers(text[]); Type: FUNCTION; Schema: counterseed_queue; Owner: -
--

CREATE FUNCTION counterseed_queue.force_unlock_workers(worker_ids text[]) RETURNS void
    LANGUAGE sql
    AS $$
        update counterseed_queue._private_jobs as jobs
        set locked_at = null, locked_by = null
        where locked_by = any(worker_ids);
        update counterseed_queue._private_job_queues as job_queues
        set locked_at = null, locked_by = null
        where locked_by = any(worker_ids);
$$;


--
-- Name: list_orphan_locked_workers(interval); Type: FUNCTION; Schema: counterseed_queue; Owner: -
--

CREATE FUNCTION counterseed_queue.list_orphan_locked_workers(stale_threshold interval) RETURNS TABLE(worker_id text)
    LANGUAGE sql
    AS $$
    SELECT DISTINCT locks.locked_by AS worker_id
    FROM (
        SELECT jobs.locked_by, jobs.locked_at
        FROM counterseed_queue._private_jobs AS jobs
        WHERE jobs.locked_by IS NOT NULL
        UNION ALL
        SELECT job_queues.locked_by, job_queues.locked_at
        FROM counterseed_queue._private_job_queues AS job_queues
        WHERE job_queues.locked_by IS NOT NULL
    ) AS locks
    WHERE locks.locked_at < now() - stale_threshold
    AND NOT EXISTS (
        SELECT 1
        FROM counterseed_queue._private_workers AS workers
        WHERE workers.id = locks.locked_by
    );
$$;


--
-- Name: list_stale_workers(interval); Type: FUNCTION; Schema: counterseed_queue; Owner: -
--

CREATE FUNCTION counterseed_queue.list_stale_workers(stale_threshold interval) RETURNS TABLE(worker_id text)
    LANGUAGE sql
    AS $$
    SELECT workers.id AS worker_id
    FROM counterseed_queue._private_workers AS workers
    WHERE workers.last_heartbeat_at < now() - stale_threshold;
$$;


--
-- Name: permanently_fail_jobs(bigint[], text); Type: FUNCTION; Schema: counterseed_queue; Owner: -
--

CREATE FUNCTION counterseed_queue.permanently_fail_jobs(job_ids bigint[], error_message text DEFAULT NULL::text) RETURNS SETOF counterseed_queue._private_jobs
    LANGUAGE sql
    AS $$
    WITH retired AS (
    UPDATE counterseed_queue._private_jobs AS jobs
    SET
        last_error = COALESCE(error_message, 'Manually marked as failed'),
        attempts = max_attempts,
        updated_at = now()
    WHERE id = ANY(job_ids)
    AND (
        locked_at IS NULL
    OR
        locked_at < NOW() - interval '4 hours'
    )
    RETURNING *
    ), marked AS (
        INSERT INTO counterseed_queue._private_job_retirements(id)
        SELECT id FROM retired
        ON CONFLICT DO NOTHING
    )
    SELECT * FROM retired;
$$;


--
-- Name: recover_dead_worker_jobs(text[], interval); Type: FUNCTION; Schema: counterseed_queue; Owner: -
--

CREATE FUNCTION counterseed_queue.recover_dead_worker_jobs(worker_ids text[], recovery_delay interval DEFAULT '00:00:00'::interval) RETURNS integer
    LANGUAGE plpgsql
    AS $$
DECLARE
    recovered_count integer := 0;
BEGIN
    -- Take row locks before the statement that reads retirement markers.
    PERFORM 1 FROM counterseed_queue._private_jobs AS jobs
    WHERE jobs.locked_by = ANY(worker_ids)
    ORDER BY jobs.id
    FOR UPDATE;

    WITH j AS (
        UPDATE counterseed_queue._private_jobs AS jobs
        SET
            attempts = CASE WHEN EXISTS (
                SELECT 1 FROM counterseed_queue._private_job_retirements AS retired
                WHERE retired.id = jobs.id
            ) THEN jobs.attempts
                ELSE GREATEST(0, jobs.attempts - 1) END,
            locked_by = NULL,
            locked_at = NULL,
            run_at = GREATEST(jobs.run_at, now() + recovery_delay),
            last_error = 'Job recovered after worker interruption',
            updated_at = now()
        WHERE jobs.locked_by = ANY(worker_ids)
        RETURNING jobs.job_queue_id
    )
    SELECT COUNT(*) INTO recovered_count FROM j;

    UPDATE counterseed_queue._private_job_queues AS job_queues
    SET locked_by = NULL, locked_at = NULL
    WHERE job_queues.locked_by = ANY(worker_ids);

    RETURN recovered_count;
END;
$$;


--
-- Name: remove_job(text); Type: FUNCTION; Schema: counterseed_queue; Owner: -
--

CREATE FUNCTION counterseed_queue.remove_job(job_key text) RETURNS counterseed_queue._private_jobs
    LANGUAGE plpgsql STRICT
    AS $$
declare
    v_job counterseed_queue._private_jobs;
begin
    -- Delete job if not locked
    DELETE FROM counterseed_queue._private_jobs AS jobs
    WHERE key = job_key
    AND (
        locked_at IS NULL
    OR
        locked_at < NOW() - interval '4 hours'
    )
    RETURNING * INTO v_job;
    IF NOT (v_job IS NULL) THEN
        RETURN v_job;
    END IF;
    -- Otherwise prevent job from retrying, and clear the key
    UPDATE counterseed_queue._private_jobs AS jobs
    SET
        key = NULL,
        attempts = jobs.max_attempts,
        updated_at = now()
    WHERE key = job_key
    RETURNING * INTO v_job;
    IF v_job.id IS NOT NULL THEN
        INSERT INTO counterseed_queue._private_job_retirements(id)
        VALUES (v_job.id) ON CONFLICT DO NOTHING;
    END IF;
    RETURN v_job;
end;
$$;


--
-- Name: reschedule_jobs(bigint[], timestamp with time zone, integer, integer, integer); Type: FUNCTION; Schema: counterseed_queue; Owner: -
--

CREATE FUNCTION counterseed_queue.reschedule_jobs(job_ids bigint[], run_at timestamp with time zone DEFAULT NULL::timestamp with time zone, priority integer DEFAULT NULL::integer, attempts integer DEFAULT NULL::integer, max_attempts integer DEFAULT NULL::integer) RETURNS SETOF counterseed_queue._private_jobs
    LANGUAGE plpgsql
    AS $$
BEGIN
    -- Explicit revival must see and clear a concurrently committed retirement.
    PERFORM 1 FROM counterseed_queue._private_jobs AS jobs
    WHERE jobs.id = ANY(job_ids)
    AND (jobs.locked_at IS NULL OR jobs.locked_at < now() - interval '4 hours')
    ORDER BY jobs.id
    FOR UPDATE;

    RETURN QUERY WITH updated AS (
    UPDATE counterseed_queue._private_jobs AS jobs
    SET
        run_at = COALESCE(reschedule_jobs.run_at, jobs.run_at),
        priority = COALESCE(reschedule_jobs.priority::smallint, jobs.priority),
        attempts = COALESCE(reschedule_jobs.attempts::smallint, jobs.attempts),
        max_attempts = COALESCE(reschedule_jobs.max_attempts::smallint, jobs.max_attempts),
        updated_at = now()
    WHERE id = ANY(job_ids)
    AND (
        locked_at IS NULL
    OR
        locked_at < NOW() - interval '4 hours'
    )
    RETURNING *
    ), cleared AS (
        DELETE FROM counterseed_queue._private_job_retirements AS retired
        USING updated
        WHERE retired.id = updated.id
    )
    SELECT * FROM updated;
END;
$$;


--
-- Name: worker_deregister(text); Type: FUNCTION; Schema: counterseed_queue; Owner: -
--

CREATE FUNCTION counterseed_queue.worker_deregister(worker_id text) RETURNS void
    LANGUAGE sql
    AS $$
    DELETE FROM counterseed_queue._private_workers
    WHERE id = worker_deregister.worker_id;
$$;


--
-- Name: worker_heartbeat(text, json); Type: FUNCTION; Schema: counterseed_queue; Owner: -
--

CREATE FUNCTION counterseed_queue.worker_heartbeat(worker_id text, metadata json DEFAULT NULL::json) RETURNS void
    LANGUAGE sql
    AS $$
    INSERT INTO counterseed_queue._private_workers AS workers (id, last_heartbeat_at, metadata)
    VALUES (worker_heartbeat.worker_id, now(), metadata::jsonb)
    ON CONFLICT (id) DO UPDATE
    SET
        last_heartbeat_at = now(),
        metadata = COALESCE(EXCLUDED.metadata, workers.metadata);
$$;


--
-- Name: _private_job_queues; Type: TABLE; Schema: counterseed_queue; Owner: -
--

CREATE TABLE counterseed_queue._private_job_queues (
    id integer NOT NULL,
    queue_name text NOT NULL,
    locked_at timestamp with time zone,
    locked_by text,
    is_available boolean GENERATED ALWAYS AS ((locked_at IS NULL)) STORED NOT NULL,
    CONSTRAINT job_queues_queue_name_check CHECK ((length(queue_name) <= 128))
);


--
-- Name: _private_job_retirements; Type: TABLE; Schema: counterseed_queue; Owner: -
--

CREATE TABLE counterseed_queue._private_job_retirements (
    id bigint NOT NULL
);


--
-- Name: _private_known_crontabs; Type: TABLE; Schema: counterseed_queue; Owner: -
--

CREATE TABLE counterseed_queue._private_known_crontabs (
    identifier text NOT NULL,
    known_since timestamp with time zone NOT NULL,
    last_execution timestamp with time zone
);


--
-- Name: _private_tasks; Type: TABLE; Schema: counterseed_queue; Owner: -
--

CREATE TABLE counterseed_queue._private_tasks (
    id integer NOT NULL,
    identifier text NOT NULL,
    CONSTRAINT tasks_identifier_check CHECK ((length(identifier) <= 128))
);


--
-- Name: _private_workers; Type: TABLE; Schema: counterseed_queue; Owner: -
--

CREATE TABLE counterseed_queue._private_workers (
    id text NOT NULL,
    last_heartbeat_at timestamp with time zone NOT NULL,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    metadata jsonb
);


--
-- Name: job_queues_id_seq; Type: SEQUENCE; Schema: counterseed_queue; Owner: -
--

ALTER TABLE counterseed_queue._private_job_queues ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME counterseed_queue.job_queues_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: jobs; Type: VIEW; Schema: counterseed_queue; Owner: -
--

CREATE VIEW counterseed_queue.jobs AS
 SELECT jobs.id,
    job_queues.queue_name,
    tasks.identifier AS task_identifier,
    jobs.priority,
    jobs.run_at,
    jobs.attempts,
    jobs.max_attempts,
    jobs.last_error,
    jobs.created_at,
    jobs.updated_at,
    jobs.key,
    jobs.locked_at,
    jobs.locked_by,
    jobs.revision,
    jobs.flags
   FROM ((counterseed_queue._private_jobs jobs
     JOIN counterseed_queue._private_tasks tasks ON ((tasks.id = jobs.task_id)))
     LEFT JOIN counterseed_queue._private_job_queues job_queues ON ((job_queues.id = jobs.job_queue_id)));


--
-- Name: jobs_id_seq1; Type: SEQUENCE; Schema: counterseed_queue; Owner: -
--

ALTER TABLE counterseed_queue._private_jobs ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME counterseed_queue.jobs_id_seq1
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: migrations; Type: TABLE; Schema: counterseed_queue; Owner: -
--

CREATE TABLE counterseed_queue.migrations (
    id integer NOT NULL,
    ts timestamp with time zone DEFAULT now() NOT NULL,
    breaking boolean DEFAULT false NOT NULL
);


--
-- Name: tasks_id_seq; Type: SEQUENCE; Schema: counterseed_queue; Owner: -
--

ALTER TABLE counterseed_queue._private_tasks ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME counterseed_queue.tasks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: counterseed_migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.counterseed_migrations (
    version bigint NOT NULL,
    description text NOT NULL,
    installed_on timestamp with time zone DEFAULT now() NOT NULL,
    success boolean NOT NULL,
    checksum bytea NOT NULL,
    execution_time bigint NOT NULL
);


--
-- Name: feed_actions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.feed_actions (
    feed_id text NOT NULL,
    place bigint NOT NULL,
    id text NOT NULL,
    idempotency_key text,
    fingerprint text NOT NULL,
    account text,
    author text,
    spent_at bigint,
    facts text NOT NULL
);


--
-- Name: feed_batches; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.feed_batches (
    feed_id text NOT NULL,
    place bigint NOT NULL,
    arrived_at bigint NOT NULL,
    content bytea NOT NULL
);


--
-- Name: feed_erasures; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.feed_erasures (
    feed_id text NOT NULL,
    place bigint NOT NULL,
    account text NOT NULL
);


--
-- Name: feed_models; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.feed_models (
    feed_id text NOT NULL,
    facts text NOT NULL
);


--
-- Name: feeds; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.feeds (
    id text NOT NULL,
    name text NOT NULL,
    created_at bigint NOT NULL,
    retention_seconds bigint NOT NULL,
    follows text,
    hash_key text NOT NULL,
    head bigint NOT NULL,
    last_erasure bigint NOT NULL,
    generation bigint NOT NULL,
    retractions bigint NOT NULL
);


--
-- Name: graphs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.graphs (
    id text NOT NULL,
    name text,
    state text NOT NULL,
    created_at bigint NOT NULL,
    facts text NOT NULL,
    idempotency_key text,
    fingerprint text,
    feed text
);


--
-- Name: jobs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.jobs (
    id text NOT NULL,
    kind text NOT NULL,
    status text NOT NULL,
    graph_id text NOT NULL,
    graph_name text,
    attempts bigint NOT NULL,
    claim text,
    idempotency_key text,
    fingerprint text NOT NULL,
    created_at bigint NOT NULL,
    started_at bigint,
    finished_at bigint,
    progress text,
    error text,
    warnings text NOT NULL,
    request text NOT NULL,
    result text,
    detail text,
    title text,
    for_job text,
    feed text
);


--
-- Data for Name: _private_job_queues; Type: TABLE DATA; Schema: counterseed_queue; Owner: -
--

COPY counterseed_queue._private_job_queues (id, queue_name, locked_at, locked_by) FROM stdin;
\.


--
-- Data for Name: _private_job_retirements; Type: TABLE DATA; Schema: counterseed_queue; Owner: -
--

COPY counterseed_queue._private_job_retirements (id) FROM stdin;
\.


--
-- Data for Name: _private_jobs; Type: TABLE DATA; Schema: counterseed_queue; Owner: -
--

COPY counterseed_queue._private_jobs (id, job_queue_id, task_id, payload, priority, run_at, attempts, max_attempts, last_error, created_at, updated_at, key, locked_at, locked_by, revision, flags) FROM stdin;
16	\N	1	{"id" : "01a2d790-3b76-718b-87b3-68c0ae58d0fb"}	0	2027-01-02 18:01:23.574464+00	1	32767	\N	2027-01-02 18:01:23.574464+00	2027-01-02 18:01:23.574464+00	\N	2027-01-02 18:01:23.57994+00	graphile_worker_1f2bc72b7c776ccdb5	0	\N
17	\N	1	{"id" : "01a2d790-3bab-71b2-8655-6062b074baaa"}	0	2027-01-02 18:01:23.628098+00	0	32767	\N	2027-01-02 18:01:23.628098+00	2027-01-02 18:01:23.628098+00	\N	\N	\N	0	\N
18	\N	1	{"id" : "01a2d790-3bb5-73ec-a468-3b4830a61c7c"}	0	2027-01-02 18:01:23.637239+00	0	32767	\N	2027-01-02 18:01:23.637239+00	2027-01-02 18:01:23.637239+00	\N	\N	\N	0	\N
19	\N	1	{"id" : "01a2d790-3bbb-7154-b00f-d08c20db0bb0"}	0	2027-01-02 18:01:23.644384+00	0	32767	\N	2027-01-02 18:01:23.644384+00	2027-01-02 18:01:23.644384+00	\N	\N	\N	0	\N
20	\N	1	{"id" : "01a2d790-3bc8-759b-a015-2f17084c5122"}	0	2027-01-02 18:01:23.656344+00	0	32767	\N	2027-01-02 18:01:23.656344+00	2027-01-02 18:01:23.656344+00	\N	\N	\N	0	\N
21	\N	1	{"id" : "01a2d790-3bde-769d-a164-2a7d9242b69d"}	0	2027-01-02 18:01:23.682266+00	0	32767	\N	2027-01-02 18:01:23.682266+00	2027-01-02 18:01:23.682266+00	\N	\N	\N	0	\N
22	\N	1	{"id" : "01a2d790-3bee-7439-b8a6-fea7d0e9cbef"}	0	2027-01-02 18:01:23.694434+00	0	32767	\N	2027-01-02 18:01:23.694434+00	2027-01-02 18:01:23.694434+00	\N	\N	\N	0	\N
23	\N	1	{"id" : "01a2d790-3bfe-7680-9c89-047901e624b3"}	0	2027-01-02 18:01:23.710497+00	0	32767	\N	2027-01-02 18:01:23.710497+00	2027-01-02 18:01:23.710497+00	\N	\N	\N	0	\N
24	\N	1	{"id" : "01a2d790-3c0a-7405-b5f5-9fd989ed84f8"}	0	2027-01-02 18:01:23.722484+00	0	32767	\N	2027-01-02 18:01:23.722484+00	2027-01-02 18:01:23.722484+00	\N	\N	\N	0	\N
25	\N	1	{"id" : "01a2d790-3c16-7510-a184-943c18e57c38"}	0	2027-01-02 18:01:23.734452+00	0	32767	\N	2027-01-02 18:01:23.734452+00	2027-01-02 18:01:23.734452+00	\N	\N	\N	0	\N
26	\N	1	{"id" : "01a2d790-3c22-7237-af3a-efab9d3de038"}	0	2027-01-02 18:01:23.746439+00	0	32767	\N	2027-01-02 18:01:23.746439+00	2027-01-02 18:01:23.746439+00	\N	\N	\N	0	\N
27	\N	1	{"id" : "01a2d790-3c2e-73f3-961f-f995f50f56fd"}	0	2027-01-02 18:01:23.758898+00	0	32767	\N	2027-01-02 18:01:23.758898+00	2027-01-02 18:01:23.758898+00	\N	\N	\N	0	\N
28	\N	1	{"id" : "01a2d790-3c3e-707a-92eb-aff7112673ca"}	0	2027-01-02 18:01:23.774886+00	0	32767	\N	2027-01-02 18:01:23.774886+00	2027-01-02 18:01:23.774886+00	\N	\N	\N	0	\N
29	\N	1	{"id" : "01a2d790-3c4e-7223-8bb2-9811e07063bf"}	0	2027-01-02 18:01:23.790793+00	0	32767	\N	2027-01-02 18:01:23.790793+00	2027-01-02 18:01:23.790793+00	\N	\N	\N	0	\N
\.


--
-- Data for Name: _private_known_crontabs; Type: TABLE DATA; Schema: counterseed_queue; Owner: -
--

COPY counterseed_queue._private_known_crontabs (identifier, known_since, last_execution) FROM stdin;
\.


--
-- Data for Name: _private_tasks; Type: TABLE DATA; Schema: counterseed_queue; Owner: -
--

COPY counterseed_queue._private_tasks (id, identifier) FROM stdin;
1	run_job
\.


--
-- Data for Name: _private_workers; Type: TABLE DATA; Schema: counterseed_queue; Owner: -
--

COPY counterseed_queue._private_workers (id, last_heartbeat_at, started_at, metadata) FROM stdin;
graphile_worker_1f2bc72b7c776ccdb5	2027-01-02 18:01:22.775875+00	2027-01-02 18:01:22.771948+00	{"pid": 17652}
\.


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: counterseed_queue; Owner: -
--

COPY counterseed_queue.migrations (id, ts, breaking) FROM stdin;
1	2027-01-02 18:01:22.657644+00	t
2	2027-01-02 18:01:22.669075+00	f
3	2027-01-02 18:01:22.674516+00	t
4	2027-01-02 18:01:22.678438+00	f
5	2027-01-02 18:01:22.680743+00	f
6	2027-01-02 18:01:22.683101+00	f
7	2027-01-02 18:01:22.685126+00	f
8	2027-01-02 18:01:22.68663+00	f
9	2027-01-02 18:01:22.69003+00	f
10	2027-01-02 18:01:22.691141+00	f
11	2027-01-02 18:01:22.691941+00	t
12	2027-01-02 18:01:22.71595+00	f
13	2027-01-02 18:01:22.717131+00	t
14	2027-01-02 18:01:22.718693+00	t
15	2027-01-02 18:01:22.720586+00	f
16	2027-01-02 18:01:22.721845+00	t
17	2027-01-02 18:01:22.726471+00	f
18	2027-01-02 18:01:22.728037+00	f
19	2027-01-02 18:01:22.730268+00	f
20	2027-01-02 18:01:22.731713+00	f
21	2027-01-02 18:01:22.736586+00	f
22	2027-01-02 18:01:22.740074+00	f
\.


--
-- Data for Name: counterseed_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.counterseed_migrations (version, description, installed_on, success, checksum, execution_time) FROM stdin;
1	graphs and jobs	2027-01-02 18:01:22.615939+00	t	\\x37a555e6f86a78cae2b05d246115fbd40acb7625aabdf6f5a057696e851352e6575f83510401fe8e5ec22d29282ac54d	7626855
2	upload keys	2027-01-02 18:01:22.623982+00	t	\\x379c54804faa28e991560b269e2fc198c625cb37b752ebe858090ef51116a5aa4d879e6d1d94d8d7a7665810a9513bb3	2521070
3	job labels	2027-01-02 18:01:22.626726+00	t	\\x9a33ce958ce1a22e2a4d70d876cfe67b894d35e75e3695d825cad418a6ad53fa0328e9116526975869b0cb83d5810fc7	3031923
4	keys and labels as columns	2027-01-02 18:01:22.629987+00	t	\\xba425631f1e5df1b7ca6cffd56ec1ab9a8a24263d15839e5a01312472a82ed8d2c001f5fdbe098d44b70d8e695ad5981	4314766
5	feeds	2027-01-02 18:01:22.634542+00	t	\\xea3d873f5f0239eafc81cbb153507358a96bc0fc3f15c6fc6994bf74da6f0c074663bd4478ca9a93eea0d85cf4a8d4d3	11719420
\.


--
-- Data for Name: feed_actions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.feed_actions (feed_id, place, id, idempotency_key, fingerprint, account, author, spent_at, facts) FROM stdin;
01a2d790-39ce-7091-b335-1345d95e3e33	3	01a2d790-3a22-7780-8c29-8d607de63365	action-0	626c9a17519cee035b4bded3bcffb0cdb246a0da015fb7e240768e0bda0785a4	cbe31b487bc0b25956778e6c61056210	\N	\N	{"id":"01a2d790-3a22-7780-8c29-8d607de63365","target":"post","item":"story120","account":"n2","time":"2026-03-13T09:00:00Z","until":null,"strength":1.0,"note":"removed, «as agreed»","created_at":"2027-01-02T18:01:23.234452Z","shares":2,"expected":{"mean":1.5976598269963198,"typical":1.0,"likely_low":0.0,"likely_high":4.0},"warnings":[]}
01a2d790-39ce-7091-b335-1345d95e3e33	4	01a2d790-3a35-7038-ae38-853575c54731	action-1	72671610b564efd19badd58cb8d39c2ba19d5178a8ed794fe3c683a8c383278c	4aa3b99321b76e4d0623ba3867abad24	\N	1798912883253690	{"id":"01a2d790-3a35-7038-ae38-853575c54731","target":"account","account":"n133","time":"2026-03-13T09:00:00Z","until":"2026-03-14T09:00:00Z","strength":0.5,"note":null,"created_at":"2027-01-02T18:01:23.253326Z","shares":7,"expected":{"mean":0.3149172367394913,"typical":0.0,"likely_low":0.0,"likely_high":1.0},"warnings":[]}
01a2d790-39ce-7091-b335-1345d95e3e33	5	01a2d790-3a3a-75f3-be68-e4a653a22f7f	action-2	b29f13a901d2e16c676652279832b4fb72c891b5395cf02cb966e5fb7630403a	\N	\N	\N	{"id":"01a2d790-3a3a-75f3-be68-e4a653a22f7f","target":"item","item":"story119","time":"2026-03-13T09:00:00Z","until":null,"strength":0.0,"note":null,"created_at":"2027-01-02T18:01:23.258414Z","shares":1,"expected":{"mean":0.0,"typical":0.0,"likely_low":0.0,"likely_high":0.0},"warnings":[]}
\.


--
-- Data for Name: feed_batches; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.feed_batches (feed_id, place, arrived_at, content) FROM stdin;
01a2d790-39de-7630-9083-520197a08e2d	1	1798912883182701	\\x010000000003000000030000000300000002000000616e6e626f62637903000000020000000200000002000000703170327033000085cfa05a9c18ffffffff00000000feffffff0000000000ffffffff0058ccc7ae5a9c18ffffffff01000000ffffffff00010000000000000000b013c0bc5a9c18ffffffff02000000ffffffff000200000001000000b095f492
01a2d790-39f7-758d-ab15-44363422b61d	1	1798912883202794	\\x010100000001000000780300000001000000010000000100000073616300000000000085cfa05a9c180000000000000000feffffff000058ccc7ae5a9c180000000001000000feffffff0000b013c0bc5a9c180000000002000000feffffff00621338dc
01a2d790-39ce-7091-b335-1345d95e3e33	1	1798912883159454	\\x017800000006000000060000000600000006000000060000000600000006000000060000000600000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000007000000070000000700000008000000080000000800000008000000080000000800000008000000080000000800000008000000080000000800000008000000080000000800000008000000080000000800000008000000080000000800000073746f72793173746f72793273746f72793373746f72793473746f72793573746f72793673746f72793773746f72793873746f72793973746f7279313073746f7279313173746f7279313273746f7279313373746f7279313473746f7279313573746f7279313673746f7279313773746f7279313873746f7279313973746f7279323073746f7279323173746f7279323273746f7279323373746f7279323473746f7279323573746f7279323673746f7279323773746f7279323873746f7279323973746f7279333073746f7279333173746f7279333273746f7279333373746f7279333473746f7279333573746f7279333673746f7279333773746f7279333873746f7279333973746f7279343073746f7279343173746f7279343273746f7279343373746f7279343473746f7279343573746f7279343673746f7279343773746f7279343873746f7279343973746f7279353073746f7279353173746f7279353273746f7279353373746f7279353473746f7279353573746f7279353673746f7279353773746f7279353873746f7279353973746f7279363073746f7279363173746f7279363273746f7279363373746f7279363473746f7279363573746f7279363673746f7279363773746f7279363873746f7279363973746f7279373073746f7279373173746f7279373273746f7279373373746f7279373473746f7279373573746f7279373673746f7279373773746f7279373873746f7279373973746f7279383073746f7279383173746f7279383273746f7279383373746f7279383473746f7279383573746f7279383673746f7279383773746f7279383873746f7279383973746f7279393073746f7279393173746f7279393273746f7279393373746f7279393473746f7279393573746f7279393673746f7279393773746f7279393873746f7279393973746f727931303073746f727931303173746f727931303273746f727931303373746f727931303473746f727931303573746f727931303673746f727931303773746f727931303873746f727931303973746f727931313073746f727931313173746f727931313273746f727931313373746f727931313473746f727931313573746f727931313673746f727931313773746f727931313873746f727931313973746f7279313230ee010000020000000300000004000000040000000200000003000000040000000400000003000000040000000400000004000000030000000400000002000000080000000800000004000000030000000400000002000000040000000a0000000300000003000000030000000400000004000000040000000a0000000a0000000400000003000000040000000a0000000900000004000000030000000400000003000000040000000a0000000400000009000000030000000a000000040000000a000000040000000a00000004000000040000000400000004000000040000000300000004000000040000000900000004000000040000000a00000003000000040000000300000003000000040000000a000000040000000a00000004000000040000000a0000000a0000000400000004000000030000000a000000040000000300000004000000040000000400000004000000040000000900000004000000040000000400000004000000040000000200000003000000030000000400000004000000030000000a0000000400000004000000040000000a00000004000000030000000a000000040000000a0000000300000003000000030000000400000003000000040000000400000004000000040000000a0000000a000000040000000a000000040000000400000004000000040000000a00000004000000040000000a000000040000000400000004000000040000000400000004000000040000000900000004000000040000000300000004000000040000000a00000004000000040000000400000004000000020000000a000000040000000a0000000a00000004000000040000000900000003000000030000000a0000000300000004000000030000000400000004000000040000000400000004000000040000000400000003000000030000000400000004000000040000000a0000000400000003000000040000000a0000000400000004000000040000000a0000000a00000002000000040000000a0000000a000000030000000300000003000000040000000a00000004000000030000000400000004000000040000000a000000040000000a000000040000000400000004000000030000000a000000020000000a0000000400000003000000030000000400000003000000040000000a000000040000000a0000000a000000040000000400000004000000040000000a0000000400000003000000040000000400000004000000030000000400000003000000040000000a00000004000000030000000a0000000a000000040000000a0000000a000000040000000300000004000000030000000400000004000000040000000a00000004000000040000000a0000000a0000000400000004000000030000000400000004000000040000000a000000040000000400000003000000040000000a000000040000000a000000020000000a0000000400000004000000040000000a00000003000000040000000a0000000300000003000000040000000400000004000000090000000a0000000300000004000000040000000a0000000a000000040000000a00000004000000040000000a0000000a0000000a0000000300000003000000030000000400000003000000040000000400000004000000040000000300000004000000030000000a000000040000000a0000000a000000040000000a000000030000000400000004000000040000000a0000000a000000040000000400000004000000030000000a00000004000000030000000a0000000a000000040000000300000004000000040000000a0000000a0000000a0000000a0000000a0000000300000004000000040000000a0000000a000000040000000a0000000a000000040000000400000004000000040000000a00000004000000040000000400000003000000040000000400000003000000040000000a000000040000000a0000000a00000004000000040000000400000004000000090000000a000000040000000a0000000a0000000300000003000000040000000a000000030000000a00000004000000030000000400000004000000040000000a0000000a0000000300000004000000030000000300000004000000040000000a000000040000000a0000000a0000000a0000000a0000000400000004000000040000000a00000004000000030000000a0000000a0000000a0000000a0000000a0000000400000004000000040000000a0000000a0000000a000000040000000a00000004000000040000000a00000004000000040000000a0000000a00000004000000040000000a0000000a0000000300000004000000040000000a000000030000000a00000003000000040000000a0000000400000004000000030000000a0000000a0000000a0000000a0000000400000003000000040000000a000000040000000a0000000a000000030000000a0000000a0000000a0000000a0000000a000000030000000400000004000000040000000a00000004000000040000000400000004000000040000000a000000040000000a00000004000000040000000400000009000000090000000a0000000a0000000a0000000a000000030000000a0000000a0000000a000000040000000a0000000a0000000a0000000a0000000400000004000000080000000a000000030000000a0000000a0000000a0000000a000000040000000a0000006e386e38336e3230366e3133396e336e31356e3335356e3135306e31386e3232356e3139356e3137356e34376e3239376e31677565737434373067756573743232386e3131336e31366e3139366e356e313533677565737433383635376e31346e32306e36306e3231376e3132356e31313067756573743833303937677565737433353639326e3131356e34316e333137677565737432333136376775657374373132396e3232316e32376e3335326e34326e333531677565737432383434326e3334316775657374313834396e3132677565737436313838346e323131677565737437343735356e313032677565737434353538376e3334326e3231366e3231326e3136326e3138376e33316e3135396e3139376775657374383036316e3337326e323737677565737435393439336e39386e3232386e35396e36396e313131677565737435303535396e323331677565737434373530346e3239316e33393167756573743133333035677565737435303033356e3136386e3337306e3232677565737437393630346e3230316e31316e3334376e3130316e3332316e3131376e3133356775657374323032346e3232366e3139396e3135326e3331396e3237316e346e39316e32396e3132336e3239346e3634677565737439363431346e3236396e3134376e323636677565737432373233366e3231306e3335677565737433373934366e323139677565737433333735366e36316e38316e39396e3133346e33346e3337346e3235396e3138316e33363167756573743134313330677565737437333935306e323338677565737433303332376e3138386e3230396e3135356e313433677565737439393235356e3339336e313438677565737432393737366e3135346e3130396e3336396e3332346e3334396e3137346e3337366775657374313234366e3238386e3338386e33366e3137366e333836677565737435383933376e3130366e3135366e3132366e3230346e36677565737436383137336e32373667756573743631383238677565737439353835366e3232336e3137336775657374393632376e33336e3937677565737433343034326e32336e3230326e35326e3330346e3139326e3234386e3130346e3131346e3333366e3239396e39346e32346e3132386e3237336e323334677565737431323633356e3139386e39366e313639677565737435313333336e3332306e3139336e32303567756573743434343734677565737439353630396e326e31313267756573743436343131677565737431313032336e37396e34306e38356e313931677565737434353630396e3333356e35386e3232326e3237396e313330677565737432373138316e333635677565737439363631346e3131366e3234366e3238366e3732677565737435343230366e39677565737434303031376e3338396e37386e32366e3131396e32316e333131677565737436343431396e32353467756573743439323236677565737434313336376e3236346e3134396e3338346e323839677565737433363234386e3130336e37376e3231336e3133316e3335336e35376e3230306e33306e313636677565737438383134376e3230336e353067756573743634313436677565737433313237306e33323267756573743433383236677565737439393632366e3130356e39306e3331356e37356e3333306e3234356e313431677565737436363030326e3330356e32353067756573743933363135677565737432353235376e3138396e3333336e35366e3136376e3332366e323837677565737439363237366e3334386e3238306e36336e313633677565737431373537396e323933677565737433393135336e37677565737432333737366e3130306e3135386e333739677565737437353936396e34336e333133677565737432383431336e31336e35336e3130386e3131386e323635677565737432373636677565737432393437396e38326e3134326e31353767756573743937323937677565737437363433396e313531677565737437373233336e3233336e3333346775657374313039363067756573743937353039677565737434383834386e38386e39356e34386e3137396e35316e3332356e3333326e3339376e3330386e36366e3334336e3736677565737436343630386e33373367756573743634323234677565737439323631386e323831677565737435313836376e32386e3134306e3339386e31383667756573743639393430677565737431303934326e3138346e3336346e3430306e3638677565737433373339316e3134356e313767756573743232393538677565737435353334376e3234376e35346e3237326e33323967756573743437313237677565737436373533336775657374373832373267756573743538313836677565737438353534396e38396e3133336e31333867756573743435373732677565737438373330356e32313867756573743334363838677565737439333839326e3234306e3239306e3133366e313830677565737432333335316e3134366e3239326e3236386e37336e3137316e3230376e36376e323832677565737435393730366e33363767756573743837313630677565737434373434336e3333396e3235356e3136306e333435677565737437313232677565737433313437336e31303767756573743139383330677565737434353934396e32356e31396e313934677565737439383533386e3731677565737439303432326e3330366e34366e3338316e3236376e33383567756573743236323039677565737433393338326e36356e3238346e37346e34346e3133376e333832677565737438313232336e323335677565737435353533386775657374323133303967756573743135323836677565737435303137366e3239386e3137386e323633677565737439313434336e3237306e343967756573743538363832677565737432333737306775657374373934373867756573743731393831677565737439363133346e3334346e3331326e3136346775657374353037353067756573743431373337677565737439343738396e323431677565737437383337396e3238336e333331677565737435333434316e3234396e32343467756573743532393435677565737434303734396e3335346e33353967756573743535303232677565737435373434306e35356e3133326e333636677565737437313630306e3933677565737431383230366e31306e323532677565737434323836356e3233326e3132316e3337677565737434313630326775657374393939333867756573743637383236677565737434353030346e3330306e38366e313635677565737436333033396e33303767756573743735393830677565737432333334376e333867756573743931333534677565737435373439376775657374373137313667756573743830363535677565737433383736336e39326e3132346e3134346e313832677565737431333732396e3339326e3331386e3338336e3339306e333538677565737436353639356e333033677565737438323532306e3236326e3230386e313232677565737431373032677565737438363736677565737436303335336775657374313135313567756573743635383430677565737435393332306e33396775657374313033353067756573743630383431677565737438323830346e323135677565737433333333336775657374373538373967756573743939393433677565737438383437396e3332336e3330326775657374373033677565737432353539346e3830677565737435393832396775657374363837323967756573743937333636677565737437343639306e323738677565737436373439390000000000c0b9ddf33593180000000000000000feffffff00005cf4a577369318000000000100000000000000000046534fa83693180000000002000000ffffffff000096bd61213793180000000003000000010000000000800d02994993180100000004000000feffffff0000c457a5564b9318010000000500000004000000000074e695724b93180100000006000000050000000000a48c3abb4b93180100000007000000050000000000c0e33043509318010000000800000004000000000070333c9c5593180100000009000000070000000000a253f4e15a9318010000000a000000050000000000d21b7b5e699318010000000b0000000500000000004061263e5d9318020000000c000000feffffff0000a06910355f9318020000000d0000000c000000000000b54ae3709318030000000e000000feffffff000068de7909719318030000000f0000000e0000000000be9be1b071931803000000100000000e0000000000b05dac1773931803000000110000000e0000000000785eda4779931803000000120000000e0000000000386a345e799318030000001300000012000000000046c9d77a79931803000000140000000e0000000000e0ecd68b7993180300000015000000140000000000dc7ae50b7a93180300000016000000120000000000166c0ca47b93180300000017000000140000000000a621984e7d93180300000018000000170000000000b2fda76f7d931803000000190000001800000000001e84d1d47e9318030000001a0000000e00000000005229a0a97f9318030000000900000019000000000058092ee4809318030000001b000000190000000000c830b122829318030000001c00000018000000000062b280e6829318030000001d000000140000000000867518a3839318030000001e000000140000000000b0263870849318030000001f00000018000000000060d6960f86931803000000200000000e0000000000aa23b91e8693180300000021000000170000000000a0fe1e2a8a93180300000022000000200000000000b6c0e37c8b93180300000023000000220000000000fc1a53428e93180300000024000000200000000000c0086f888493180400000025000000feffffff000038f8e01a8793180400000026000000250000000000f46e589a8a9318040000002700000025000000000040786aad9293180400000028000000270000000000e0e7c1819393180400000029000000280000000000f4c69f92989318040000002a00000027000000000040775bcaa39318040000002b000000250000000000805c932d989318050000002c000000feffffff0000ae13daf1989318050000002d0000002c0000000000762b82f6989318050000002e0000002c000000000034487e88999318050000002f0000002c00000000002e7467909b931805000000300000002c0000000000504f9e339c93180500000031000000300000000000c4da181c9e931805000000320000002c00000000000ae5b1049f93180500000033000000300000000000c2e93704a393180500000034000000300000000000705a6242a39318050000000c0000002c0000000000d4acd2caa3931805000000350000000c0000000000b6c9c848a49318050000001a000000350000000000a8cff249a4931805000000360000003500000000000c27dda9a8931805000000370000002c000000000010c13918a993180500000038000000370000000000129ba05baa93180500000039000000300000000000d8948282aa9318050000003a0000003800000000007a3c114dad9318050000003b000000320000000000c09d7d7daf9318050000003c0000002c000000000054b700d2b19318050000003d000000370000000000b2235a65be9318050000003e000000370000000000b2c47acfce9318050000003f0000003e000000000040b0b7d2ab9318060000000e000000feffffff000088df1304ac931806000000400000000e000000000032e5492dac931806000000170000000e0000000000e0f0a64dac931806000000410000000e0000000000aec0719eac931806000000420000000e0000000000ba37b4a1ac93180600000043000000400000000000f6e8d064ad9318060000001a0000000e00000000000c4dc504ae931806000000440000000e00000000006268fd5eaf931806000000450000000e0000000000ea680e63b2931806000000460000000e00000000007495df1ab4931806000000470000000e00000000004a052ed1b4931806000000480000000e00000000002092e4e3bf931806000000490000001700000000004a54f5cac79318060000004a0000000e000000000002e5d35b3794180600000019000000170000000000dee256dc3b94180600000009000000190000000000f2c134ed409418060000004b0000001900000000000004dc77bf9318070000004c000000feffffff0000c057001dd39318080000000e000000feffffff000044100e23d3931808000000170000000e0000000000323f7986d39318080000004d0000001700000000000045a99bd39318080000004e0000000e00000000003c98f5abd3931808000000200000000e00000000006ef792b4d39318080000004f0000000e00000000008868abb6d3931808000000500000001700000000005e0e5f31d4931808000000510000000e00000000000814955ad4931808000000520000000e0000000000f20d716dd4931808000000180000001700000000001ee45383d493180800000053000000510000000000a6d1f0d9d493180800000054000000180000000000f6c83b5fd6931808000000550000000e00000000005e8d9d67d6931808000000560000002000000000009093e494d9931808000000140000000e000000000086336b04da93180800000057000000140000000000761bcf27da93180800000058000000140000000000f291297bda931808000000590000001400000000002cc7afadda9318080000005a000000140000000000c02b8f07db9318080000005b0000000e0000000000e60ceda1db9318080000005c0000000e00000000009c53000adc9318080000005d0000005b0000000000aa1074d9dc9318080000005e0000005d000000000018c35df2dc9318080000005f0000005d00000000004804351ddd931808000000600000005d00000000007685161dde931808000000610000005d00000000003001b9d5de931808000000620000005b00000000004a127e91e2931808000000630000004f000000000068e78d3de39318080000006400000057000000000094bd7053e393180800000065000000200000000000fa9274d7e39318080000006600000018000000000038f68cefe4931808000000670000001400000000003eaeaf3be5931808000000680000005b0000000000407a1ca9e7931808000000690000005d0000000000c091d0d5e79318080000006a0000006900000000008c176433f09318080000006b0000000e000000000076034670f19318080000006c0000006b0000000000cac355bdf39318080000006d0000005c0000000000da6f2711f49318080000006e0000006d0000000000be06318cf99318080000006f0000005d00000000007a0c64abf9931808000000700000006f0000000000cc784856fc931808000000710000005d0000000000347f8665ff93180800000072000000510000000000fea1af0256941808000000730000000e000000000080ab24c2e693180900000005000000feffffff000012c3d5e4e6931809000000740000000500000000003004b019e793180900000075000000050000000000948c8566e7931809000000760000000500000000000eb6b182e7931809000000770000000500000000003a910e70eb9318090000007800000005000000000066b7c762ed93180900000079000000050000000000e2d4cbdaf09318090000007a0000000500000000001695dd48b394180900000000000000780000000000ec70f687b39418090000007b000000000000000000d07c4a8ab39418090000007c000000000000000000b8dc18cdb99418090000007d00000000000000000040ff4867fa93180a0000000e000000feffffff00000a2ebadefa93180a000000440000000e00000000003ad45e27fb93180a0000005c0000000e0000000000bc38418bfb93180a0000007e0000005c000000000066d9a996fb93180a0000007f00000044000000000030081b0efc93180a000000800000005c000000000060138d74fc93180a000000170000000e00000000006e723091fc93180a000000470000000e0000000000d0410d1efd93180a0000005d00000017000000000024e8ab52fd93180a000000810000005d000000000006340a2afe93180a000000820000005d00000000009ace4e48fe93180a000000410000000e00000000002656480dff93180a00000083000000800000000000b65baa940294180a0000008400000017000000000018e727870494180a000000850000005d0000000000761ca8a50494180a0000008600000083000000000048bc34290594180a000000870000000e00000000004a9418d90a94180a0000000b0000000e000000000062671de41994180a000000520000005c0000000000e0ed433f1b94180a000000880000007e0000000000980ebeea1c94180a000000890000005c000000000000536d0c0e94180b0000000e000000feffffff0000f440f8260e94180b000000510000000e0000000000ea16e45a0e94180b0000005a0000000e00000000002c58b87b0e94180b0000008a0000000e000000000032ab0daa0e94180b0000008b00000051000000000028e6c6fb0e94180b0000008c0000000e0000000000b40ff00d0f94180b0000008d0000000e0000000000b256f74d0f94180b0000008e0000000e0000000000bac7125a0f94180b000000200000000e000000000064c64b181094180b0000005300000051000000000096ef835c1094180b0000008f0000008a00000000004c3697c41094180b000000900000000e0000000000024e42d31094180b000000910000008b00000000009e59a2fd1094180b000000920000000e000000000012fa13271194180b00000093000000920000000000a68d5bda1194180b0000009400000092000000000050b4ff861394180b000000950000008b0000000000b43cd5d31394180b0000004a0000000e000000000096b09e991594180b000000040000000e00000000009898ffb21594180b00000008000000040000000000c49d4a221694180b00000096000000080000000000c49d4a221694180b00000097000000040000000000ba076ccd1694180b00000098000000080000000000149c92121794180b000000880000000800000000003648615c1794180b000000990000000400000000009476e40f1894180b0000009a0000000800000000003edf64c31c94180b0000009b000000040000000000126e4fcb1c94180b0000009c0000000e00000000001e4a5fec1c94180b0000009d00000008000000000008443bff1c94180b0000009e0000009b0000000000d2a8113b1d94180b0000009f0000000400000000004a7e12b51d94180b0000005b00000004000000000078d788c61d94180b000000a00000005b00000000005ce3dcc81d94180b000000a10000005b0000000000dcc42b311e94180b000000a20000009d00000000003ce20c691e94180b000000a30000005b00000000006cbe16761e94180b000000a40000005b00000000000a6e781f2094180b000000a5000000920000000000643107be2094180b000000a6000000a400000000009e668df02094180b000000a70000005b00000000009e6b07c82494180b000000a80000005b00000000003e7d8ee92494180b00000038000000a800000000003e6f94132694180b000000a9000000080000000000ae314a342794180b000000aa000000a90000000000ae52b8b72894180b000000ab000000a80000000000e29036db2d94180b0000005f000000a800000000004a5f8c923594180b000000ac0000000e0000000000aeddd2fd4b94180b000000ad00000008000000000088175a2c5a94180b000000620000005b0000000000d669944f6b94180b000000ae000000920000000000f203db8e7f94180b000000af000000ae00000000003cc3b5ae8f94180b000000b00000000e0000000000c0a691b12194180c00000005000000feffffff0000ec10aa3e2294180c000000b1000000050000000000c279fb892394180c00000078000000050000000000f40701ec2394180c000000b2000000780000000000d85828392f94180c000000b30000000500000000004ae04d5c3394180c0000003c000000b300000000009432ea423794180c0000000600000005000000000094be136c4994180c000000b4000000050000000000ec789d088494180c000000b500000005000000000080fab5563594180d0000009b000000feffffff0000404edafb4894180e000000b6000000feffffff0000dacfa9bf4994180e000000b7000000b600000000001c66ce944f94180e000000b8000000b60000000000de0caa2b5694180e000000b9000000b7000000000000a2fea05c94180f0000005b000000feffffff00001812b9216794180f000000a70000005b0000000000aada001b0795180f000000ba0000005b0000000000c0f5224670941810000000bb000000feffffff000024cc4bdc76941810000000a4000000bb0000000000804947eb8394181100000044000000feffffff0000409d6b90979418120000005d000000feffffff000000f18f35ab94181300000005000000feffffff000060a9a34fab941813000000bc0000000500000000005e261054ab941813000000bd0000000500000000003685bc8eab941813000000be000000bc000000000092957964ac941813000000bf000000050000000000b2beb4b2ac941813000000b3000000050000000000da64824fb0941813000000c00000000500000000005480b495b1941813000000c1000000c000000000001864a6c7db941813000000c2000000bc0000000000c044b4dabe941814000000a6000000feffffff00008098d87fd29418150000000e000000feffffff0000382c1a1fd3941815000000c30000000e0000000000e8b30dd0d3941815000000c40000000e0000000000980c9927d4941815000000140000000e00000000008ee2845bd4941815000000110000000e0000000000f6a6e663d4941815000000c500000014000000000044f332ffd494181500000054000000140000000000ee939b0ad5941815000000c60000000e00000000006eccbdbad6941815000000c70000001400000000001ab35792d7941815000000400000000e0000000000f42fcaaad79418150000001700000014000000000074111913d8941815000000c80000000e00000000004094b52cd894181500000037000000c80000000000040b0458d8941815000000c90000003700000000005e9f2a9dd8941815000000ca000000140000000000822ada01de941815000000cb0000001700000000006a56c613e0941815000000cc000000170000000000ea6d7a40e0941815000000cd000000cc000000000098a83fbae0941815000000ce000000400000000000b61185dde1941815000000cf000000cc0000000000761ddff3e1941815000000d0000000140000000000aa93456fe2941815000000d1000000cc000000000040ecfc24e694181600000053000000feffffff0000004021caf994181700000092000000feffffff0000440489e6f9941817000000c3000000920000000000a2d43be7f9941817000000a50000009200000000009cb04e12fa941817000000940000009200000000005af5b592fb941817000000d200000092000000000096776afcfb941817000000d30000009200000000003a8f1815fc941817000000d4000000d200000000002c29788dfc9418170000005d0000009200000000004417fd93fc941817000000d50000005d0000000000aaec0018fd941817000000d60000005d00000000001869856cfd941817000000d7000000d40000000000d21a8de9fd941817000000d80000005d0000000000d8d2af35fe941817000000d90000005d00000000001a0d87ebfe941817000000da0000005d0000000000c6605ffc0b951817000000db000000d80000000000bad2a22412951817000000710000005d000000000090aebb6312951817000000dc0000005d0000000000c093456f0d95181800000004000000feffffff000080e7691421951819000000b6000000feffffff00002a88d21f21951819000000dd000000b60000000000e86e69ed21951819000000de000000b6000000000028927730229518190000002c000000b600000000001873dee822951819000000370000002c0000000000846ccf41239518190000000e000000b600000000000201f07223951819000000170000000e0000000000cc65c6ae23951819000000df0000000e0000000000e04d24be23951819000000ba0000001700000000009665cfcc23951819000000140000000e00000000003c65defe23951819000000440000000e000000000094acd60c24951819000000e0000000370000000000ac9a5b1324951819000000e1000000df00000000001e536c2324951819000000e2000000b60000000000f05ec32f24951819000000e300000014000000000002295b6124951819000000e4000000140000000000a29fafa024951819000000e50000000e0000000000345293a52495181900000021000000170000000000c8ecd7c324951819000000e6000000440000000000aa7598ca24951819000000e70000001400000000008c6326ef24951819000000e800000014000000000038e5f2a825951819000000e9000000e30000000000e68b82ab25951819000000ea000000e50000000000c06dc2e125951819000000eb000000e20000000000e401f24426951819000000bb000000b60000000000d048fc8e26951819000000ec0000000e00000000000a12b83827951819000000ed000000b60000000000b417ee6127951819000000ee000000e400000000006e35c06727951819000000b3000000e40000000000e6a5f3c327951819000000ef000000bb0000000000a210f40028951819000000f0000000ef00000000007a393b7728951819000000f1000000bb0000000000b0619d47299518190000001f0000000e0000000000d243d15529951819000000f2000000bb0000000000f236a7df299518190000004f0000000e0000000000f2650f392a951819000000f3000000bb000000000090b7a02f2b951819000000410000000e00000000008eba48d52c9518190000006b0000000e0000000000fae2a1872d951819000000f40000006b0000000000d08158972e951819000000f50000006b00000000003e2648da2f951819000000f6000000140000000000b848778b30951819000000f70000001400000000008495aee030951819000000f8000000f600000000004448b21b34951819000000f9000000f40000000000802f34a334951819000000fa000000f40000000000300001c6379518190000009a0000001700000000009e6c08b13d951819000000fb000000ee000000000080eecb4c3e951819000000630000004f0000000000a61f00c440951819000000fc000000370000000000cae994eb409518190000009e000000fc0000000000caac32bc41951819000000fd000000fc0000000000ec796f8943951819000000fe000000fc0000000000ecd042d144951819000000ff000000fc0000000000889146f64695181900000000010000ff0000000000a601898447951819000000540000001400000000009003d6b253951819000000040000009a0000000000eacd61bc53951819000000970000000400000000004c0909d253951819000000010100000400000000001e1560de539518190000008b000000fc0000000000068ca8f5539518190000000201000004000000000042dff405549518190000009b000000040000000000fc6194295495181900000000000000040000000000ce0121ad54951819000000c500000014000000000038aee3ce549518190000007800000000000000000010725d275595181900000003010000040000000000fe716031559518190000000401000003010000000092d63f8b55951819000000240000008b0000000000d0db87f055951819000000910000008b0000000000ec92d1be56951819000000050100009100000000000a4a6a2b5e951819000000060100007800000000003057a3224c991819000000070100008b0000000000403b8eb93495181a00000008010000feffffff0000482be8fb3695181a000000090100000801000000005c2b34903d95181a0000000a010000080100000000008fb25e4895181b0000005c000000feffffff0000a4cecb654995181b000000890000005c00000000003cf5721c4b95181b0000007e0000005c0000000000fa7d39374b95181b0000000b0100007e0000000000f82102475d95181b000000aa0000000b0100000000463fe6885d95181b0000006d0000005c000000000056211da15d95181b0000006e0000006d000000000082b3a01c5f95181b0000000c0100006d0000000000c0e2d6035c95181c0000005b000000feffffff0000227551615d95181c000000a40000005b0000000000360459956095181c000000620000005b0000000000b8a9081d7595181c000000840000005b00000000008036fba86f95181d0000005d000000feffffff0000c64791fc6f95181d0000006f0000005d0000000000d68798c77095181d000000700000006f0000000000a8f1bf867195181d000000840000005d0000000000ac38b4a18595181d000000bc0000006f00000000008690b20f8d95181d0000000d010000bc0000000000408a1f4e8395181e0000000e010000feffffff0000c2e704478495181e0000000f0100000e01000000007aaaae3f8595181e000000100100000e010000000000de43f39695181f00000011010000feffffff00000478a0619795181f00000012010000110100000000a699f38a9895181f000000130100001101000000009ad34e5ba395181f00000002000000ffffffff00000049ff98a795181f00000088000000120100000000b8148e5dc195181f00000014010000110100000000747d0b07c695181f00000015010000140100000000b8e81c48c995181f0000008000000014010000000020897e56dd95181f00000016010000140100000000c0316898aa9518200000005d000000feffffff000074e7ed2eac9518200000005f0000005d0000000000e822923aac951820000000170100005d000000000004ab73afac951820000000a70000005d000000000082dac6c2ac951820000000d80000005d000000000056981924ad951820000000840000005d0000000000241d886faf951820000000600000005d0000000000464b8c33ba951820000000030000005d00000000007c7026280c961820000000180100006000000000001cd283260e961820000000190100001801000000009c44768f249618200000001a01000019010000000080858c3dbe9518210000000e000000feffffff0000a07862c7be951821000000e50000000e0000000000e036a3ecbe9518210000008c0000000e000000000084b31e23bf9518210000001b0100000e0000000000fa4e5e1657961821000000c80000000e000000000040d9b0e2d19518220000000e000000feffffff0000c4f68b06d2951822000000ae0000000e00000000007c91ca10d29518220000008e0000000e00000000002ea34e28d2951822000000900000000e000000000022f6a660d29518220000001c0100008e00000000000e3db1aad2951822000000400000000e0000000000e0410b4cd3951822000000170000000e0000000000a63bed72d3951822000000d00000000e000000000088ec1868d49518220000001d010000d000000000004a7b067ad49518220000008a0000000e00000000005c0f39e7d4951822000000e80000000e00000000009ae518f3d4951822000000040000000e0000000000d602003fd59518220000001e010000040000000000fed2bb5dd59518220000001f010000d000000000003620e176d595182200000020010000400000000000d8e363edd5951822000000110100000e000000000050b96467d695182200000041000000170000000000cae29083d6951822000000210100008a00000000003c653ccfd695182200000022010000410000000000284779fbd695182200000092000000ae0000000000882ef56ed79518220000002301000004000000000064f895bed7951822000000d3000000920000000000905bb1e0d895182200000024010000040000000000404f6f1ad99518220000002501000017000000000068479627da951822000000260100000400000000006c46c0b3da95182200000027010000400000000000c20a25c6da95182200000028010000920000000000a493e5ccda951822000000290100002701000000005c5d8c30db9518220000002a01000028010000000056d4d13ddb95182200000059000000400000000000fc38ae8ddb9518220000002b010000260100000000b250599cdb9518220000000e01000026010000000050a9e7fddb951822000000640000000e00000000008e496245dc9518220000002c010000260100000000da7ee56ddc9518220000009a000000170000000000b8cb19b9dc95182200000084000000170000000000ae6ba028dd9518220000002d0100009200000000008c0fa8bbde9518220000002e010000260100000000208ef82de19518220000002f0100002d0100000000ac81bc7be19518220000001100000026010000000030f66ae7e29518220000005c0000000e0000000000741fa021e3951822000000300100005c0000000000faee769ae39518220000006d0000005c00000000005003b289e5951822000000310100002e010000000002a26eade6951822000000320100002601000000004e7224b8e6951822000000fb0000000e0100000000c23a01d0e795182200000094000000920000000000b61395a9e9951822000000330100003001000000007ef5d7e9e9951822000000340100002d01000000008e35dfb4ea9518220000008c0000000e0000000000bc864978fc951822000000140100001101000000004e9efa9afc95182200000035010000140100000000388adcd7fd95182200000036010000040000000000d290d8591196182200000037010000280100000000407f15bf219618220000000301000004000000000064dddf5d22961822000000f4000000030100000000f877247c22961822000000380100000301000000005053520123961822000000a9000000030100000000c2ca5f884a96182200000039010000f40000000000002dd587e59518230000005b000000feffffff00001698c692e5951823000000250000005b0000000000ace40606e6951823000000af0000005b000000000006defa68e6951823000000ba0000005b000000000048ba016ce69518230000003a0100005b00000000005cf932c3e7951823000000a60000005b000000000080289508e89518230000005d0000005b00000000000cb78b38e895182300000026000000250000000000a8c2eb62e89518230000003b010000a60000000000daeb23a7e89518230000003c0100005d0000000000a85621dae8951823000000850000005d0000000000e8ea737dec951823000000ee0000005b0000000000dcca04c2ed9518230000003d0100005d00000000006859fbf1ed9518230000003e0100003c010000000012194fedf3951823000000360100005b0000000000c080f92cf995182400000028010000feffffff00007074b766f995182400000046000000280100000000da0377f90c961824000000e500000028010000000080d41dd20c96182500000005000000feffffff0000a85280800f9618250000003f010000050000000000be9100761796182500000076000000050000000000402842772096182600000008010000feffffff0000007c661c34961827000000e4000000feffffff0000e2985c9a3496182700000040010000e40000000000c2ab74984496182700000041010000e40000000000c0cf8ac14796182800000042010000feffffff000056d86b9a49961828000000430100004201000000008023af665b96182900000092000000feffffff0000160b22bc5b96182900000044010000920000000000049f5a3d5c961829000000d20000009200000000003a3387965c961829000000450100009200000000004077d30b6f96182a00000001000000feffffff000000cbf7b08296182b00000046010000feffffff00002e017dab8596182b00000079000000460100000000163b63938696182b000000470100007900000000008c5e68b88696182b00000048010000790000000000c01e1c569696182c00000014000000feffffff0000c04d84af9696182c00000049010000140000000000f421bbdd9796182c0000005a0000001400000000004cc7839e9896182c000000e7000000140000000000807240fba996182d0000005d000000feffffff000030299c05ab96182d0000004a0100005d0000000000e6901df1ac96182d0000004b0100005d000000000076c06dfaac96182d0000003c0100005d000000000024c5cdafad96182d000000910000005d000000000040c664a0bd96182e000000a8000000feffffff00008c8f1d40be96182e0000006d000000a80000000000ee2f9273be96182e0000004c010000a80000000000de7cc3b4be96182e0000006e0000006d00000000006cf31afebe96182e0000005b0000006d0000000000089aad0abf96182e000000ba0000005b000000000048f32012bf96182e0000004d0100005b00000000001ecf3951bf96182e0000004e0100005b0000000000a6500c1fc096182e000000810000005b0000000000bc20cb47c096182e000000620000005b0000000000d28bbc52c096182e000000c20000005b0000000000c0555a98c096182e0000000c0100006d0000000000b29d60a0c396182e0000005f000000a800000000005e113384c596182e000000af0000005b000000000040272c97c696182e0000004f0100006d000000000040f1c6d2c696182e000000a10000005b000000000038de7b79c796182e000000500100004f01000000003ca043d6c896182e000000040100004f0100000000c8c96ce8c896182e000000bb0000008100000000009e40b809c996182e000000510100004f0100000000b8aad3a0c996182e000000520100006d00000000006680cbfcc996182e000000530100004f0100000000d0f6285aca96182e00000054010000bb0000000000f84523afcc96182e000000f1000000bb00000000003ab9566dd596182e000000f6000000bb00000000009816a747f496182e000000550100005401000000001c6b5be00097182e00000056010000bb00000000001ea392d60297182e00000057010000560100000000001a8945d196182f00000058010000feffffff0000c06dadeae496183000000019000000feffffff00007e8aa97ce59618300000005901000019000000000050b071a1e79618300000001b00000019000000000080c1d18ff896183100000092000000feffffff0000f44c4c78fa9618310000005a01000092000000000058b230aefd9618310000002d0100009200000000000659c0b0fd9618310000005b0100009200000000008e10f842fe9618310000002f0100002d0100000000fc3326bc019718310000008e0000002d01000000004015f6340c9718320000002c010000feffffff000000691ada1f971833000000b6000000feffffff000062a4c1ef1f9718330000005c010000b6000000000042aaeefa1f971833000000dd000000b60000000000c008aa672097183300000014000000b60000000000c255d89e20971833000000e7000000140000000000eac0c69f209718330000004c000000b60000000000ae9ce2e820971833000000e3000000140000000000429cf42421971833000000e40000001400000000009c301b6a219718330000005d01000014000000000006d6e02022971833000000c70000001400000000001ec4652722971833000000f300000014000000000038934edc229718330000005e010000140000000000e6cd135623971833000000890000001400000000008ccb9ff427971833000000b7000000b600000000005e12d69c2b9718330000005f010000b6000000000084fa30a22b9718330000007e000000e30000000000b4895b163297183300000060010000b600000000004431edea3497183300000061010000b60000000000b073b7b53797183300000041010000e400000000002a8669fd3d971833000000ad000000410100000000c667dba5419718330000000c000000b6000000000052b96fa642971833000000de000000b60000000000a803105a449718330000002b01000014000000000078914d4248971833000000350000000c00000000003279ba8348971833000000360000003500000000000a6c9c354997183300000062010000350000000000aee11a014a971833000000980000003500000000004ab715674a97183300000063010000350000000000881a2e7f4b971833000000640100003500000000002251a13d4e9718330000009f000000b60000000000f8f7c8685b971833000000b3000000e40000000000bedcb34e5d97183300000065010000b3000000000092c96e095e971833000000660100000c0000000000484464a262971833000000670100009f0000000000a28e6c2dad97183300000011000000b60000000000c0bc3e7f3397183400000005000000feffffff0000d097782c3497183400000068010000050000000000243e176134971834000000690100000500000000006ccb434535971834000000060000000500000000000af5694d35971834000000b300000005000000000092aca1df359718340000006a010000050000000000ba7c5dfe359718340000006b010000680100000000fe3bdf78a99718340000006c010000050000000000801063244797183500000060000000feffffff0000b8b5340373971835000000180100006000000000008ec7b206739718350000006d010000180100000000a2af1016739718350000006e010000180100000000be088a3173971835000000190100001801000000008278dbf1739718350000001a010000190100000000406487c95a97183600000004000000feffffff0000fe80835b5b971836000000110100000400000000005e0332b15b9718360000006f01000004000000000068f55d25609718360000007001000004000000000000b8ab6e6e97183700000071010000feffffff000032104c0c6f971837000000a3000000710100000000e290425270971837000000720100007101000000005267e0d0809718370000006e000000710100000000c00bd013829718380000000e000000feffffff0000e2ed032282971838000000580100000e0000000000ca12f3c884971838000000b60000000e0000000000a612f9dc84971838000000730100000e00000000000c54c7e984971838000000740100000e0000000000b2ee08fe8497183800000072010000b60000000000ec1c92c585971838000000750100000e0000000000fcc863198697183800000027010000580100000000445690fd86971838000000b7000000b6000000000072af060f87971838000000410000000e0000000000b07ee9af87971838000000760100000e0000000000ec656b378897183800000029010000270100000000ded06256889718380000005f010000b60000000000de9afd9188971838000000a1000000b600000000001a827f1989971838000000d20000000e00000000005a9e90f1899718380000004f0000000e00000000001450986e8a971838000000770100000e000000000048f566438b97183800000060010000b600000000006cbffb6a8b971838000000210000006001000000007ad8bc599197183800000078010000600100000000fed9a3d1939718380000009f000000b600000000001e03df1f94971838000000790100009f00000000004c84c01f959718380000007a0100009f00000000006abc1a569a971838000000dd000000b600000000007ebbbcd4cf971838000000e00000000e0000000000eee23f13d19718380000007b010000b60000000000805ff4b89597183900000028010000feffffff000022ed116b96971839000000460000002801000000006e12182a9c9718390000003701000028010000000022a72f3d9c9718390000007c01000028010000000040b3185ea997183a0000007d010000feffffff000000073d03bd97183b0000005d000000feffffff00005cb92926bd97183b0000005f0000005d0000000000d8cab65bbd97183b0000007e0100005d0000000000f6696143be97183b000000820000005d0000000000c860c10ec097183b0000007f0100005d0000000000003b1f34c197183b000000800100005d0000000000883ca4e8d097183b000000400000005d0000000000362510f2d397183b000000ce000000400000000000c05a61a8d097183c00000081010000feffffff000096e01a50dc97183c0000008201000081010000000080ae854de497183d00000008010000feffffff0000a4dde792e497183d0000008301000008010000000098bd78d7e597183d00000084010000080100000000f033d93ee697183d000000850100000801000000004002aaf2f797183e00000012010000feffffff0000c42bfc58fb97183e0000000301000012010000000056dedf5dfb97183e000000970000000301000000000056ce970b98183f00000037000000feffffff00001a4d223b0d98183f0000002a000000370000000000c0a9f23c1f9818400000005d000000feffffff00004c9db68a1f981840000000030000005d0000000000408b41a51f981840000000600000005d0000000000964fa6b71f9818400000003d0100005d0000000000a41317f21f9818400000005e0000005d0000000000ea5a120a20981840000000860100003d01000000008448ac5620981840000000850000005d000000000034d09f0721981840000000cf0000006000000000001c7650782198184000000087010000600000000000a4268b9f2298184000000019010000600000000000a607ef4d2398184000000088010000cf00000000008886207339981840000000d80000005d000000000008686fdb39981840000000db000000d80000000000f4a81fd3a098184000000089010000cf000000000004b3c1d9a19818400000002e01000089010000000080fd16e23298184100000042010000feffffff000040513b874698184200000051000000feffffff000094bff1634b9818420000007200000051000000000000a55f2c5a98184300000056000000feffffff0000c0f883d16d98184400000008000000feffffff0000fca9a0946e9818440000008a010000080000000000127a5fbd6e9818440000009d000000080000000000aa3b3956709818440000005d0100009d00000000003a1930ef729818440000008b0100008a0100000000b8121e3e73981844000000150000009d00000000005c15d515759818440000008c0100008a0100000000d6bd3f68779818440000008d0100008b0100000000804ca876819818450000008e010000feffffff000040a0cc1b959818460000000e000000feffffff0000d252b020959818460000008f0100000e000000000068d55558959818460000004f0000000e000000000090a5117795981846000000900100000e00000000009c1c547a95981846000000920000000e0000000000222290b795981846000000170000000e00000000008086782f96981846000000110000000e0000000000080f486896981846000000910100000e00000000004a1ab7c496981846000000da000000170000000000a00d843097981846000000010000000e0000000000c8787231979818460000005b0000000e0000000000c09b8c9c979818460000001a0000000e00000000008629a43a98981846000000ae0000009200000000005c3b223e98981846000000c3000000920000000000383b2852989818460000009201000092000000000078c303b3989818460000002e0000000e000000000078f26b0c99981846000000930100005b0000000000566e08b199981846000000940100005b0000000000507983359a9818460000006d0000005b0000000000c23194459a981846000000420100005b000000000026f0ce569a9818460000009501000042010000000006c0969d9a981846000000960100005b00000000005e078fab9a98184600000097010000010000000000de1e43d89a981846000000db0000005b0000000000743c1bf29a98184600000098010000db0000000000a69bb8fa9a9818460000007d0000004201000000005035249b9b9818460000008e010000170000000000488ea3ca9b981846000000990100004201000000001214e8899d9818460000009a0100000e00000000006aef150f9e981846000000c90000009a0100000000961ccc6c9f9818460000009b0100000e0000000000ce338cc19f981846000000400000000e0000000000dedf5d15a0981846000000590000008e01000000009c32bf6ba0981846000000d20000000e0000000000cc0ec978a09818460000000b010000d20000000000ca8b357da09818460000009c0100000b01000000008afc5cb1a09818460000009d010000d200000000009600d8c0a1981846000000a10000005b0000000000f464c038a29818460000009e0100009c0100000000ccae7532a49818460000009f0100008e01000000004a468da7ac981846000000a001000017000000000006e0f53dad981846000000d0000000d200000000004e3ebac8ad9818460000001d010000d00000000000b0190e98b19818460000000c000000420100000000349cb6d9b198184600000048010000a001000000001c13fff0b1981846000000a10100000c0000000000a61765bab2981846000000a2010000a00100000000103f60ebbd98184600000045010000920000000000b8e2709cbf981846000000a3010000a001000000002a86ef38df981846000000a4010000a00100000000f6ea79e00399184600000058010000d0000000000080cfe5d60f991846000000a501000058010000000034bd7433909a1846000000a60100007d000000000000f4f0c0a8981847000000a7010000feffffff0000c0471566bc98184800000077010000feffffff0000809b390bd098184900000026000000feffffff000040ef5db0e398184a000000a7000000feffffff000000438255f798184b00000092000000feffffff0000fa1e9580f798184b0000004501000092000000000018447b09fa98184b00000028010000920000000000e4bf1ab8fa98184b000000d20000009200000000006e8e1bbdfb98184b000000a8010000280100000000eafd78a5fc98184b000000a90100002801000000009cdd02ed1199184b000000aa010000280100000000bc91f3b31799184b0000000e010000d2000000000002de68a31b99184b000000ab0100000e01000000007e2155762499184b000000d0000000d200000000003ee252872699184b0000001f010000d000000000001a768e122799184b0000000f0100000e0100000000c096a6fa0a99184c00000017000000feffffff0000241182710c99184c0000009a000000170000000000aae058ea0c99184c000000a00100001700000000003c1978900e99184c00000048010000a00100000000d0afb6871799184c000000ba0000001700000000006ce96f282999184c00000018000000170000000000f289de472999184c00000019000000180000000000782a4d672999184c000000540000001800000000009619ce2b2c99184c0000008d010000540000000000920caac92c99184c000000090000001900000000008a86977c2e99184c0000005901000019000000000080eaca9f1e99184d00000028010000feffffff0000666935342499184d000000fc000000280100000000403eef443299184e0000000e000000feffffff0000f8d82d4f3299184e000000ac0100000e0000000000c07d0e603399184e0000000b0000000e0000000000a01771e23399184e000000420000000e0000000000e4cdde283599184e000000110100000e0000000000d2fc498c3599184e0000005b0100000e00000000005edb16993799184e000000ad0100000e0000000000009213ea4599184f00000042010000feffffff00009ee3a4e04699184f0000000c00000042010000000016b2a8ef4799184f0000008a00000042010000000036c6ecfc4999184f000000ae010000420100000000ec32e8bf4f99184f000000af0100000c0000000000ea4ddcba0a9a184f000000b0010000420100000000c0e5378f5999185000000004000000feffffff0000e661c80b5a991850000000030100000400000000008eae05755a991850000000b10100000400000000000ebd39a35f9918500000007b00000003010000000080395c346d991851000000b6000000feffffff000066f7ab8b6d99185100000072010000b60000000000b6cd888d6d991851000000b2010000b600000000006c149cf56d991851000000b3010000b600000000000a9595456f991851000000b40100007201000000000c7df65e6f991851000000a8010000b60000000000145f56cb729918510000005f010000b60000000000fc336f957399185100000035000000b6000000000042746d4274991851000000360000003500000000002a50837774991851000000b5010000360000000000f85a923196991851000000b6010000b60000000000408d80d9809918520000000e000000feffffff000054daab0681991852000000110000000e0000000000ce61a8d581991852000000110100000e0000000000947cf87f839918520000008c0000000e000000000098bdfe1287991852000000140100001101000000009c3b67d5899918520000004a0000000e000000000044593ce589991852000000d20000000e00000000003ec984878a9918520000002e0000000e0000000000401d15f7a7991852000000170000000e00000000003e641c37a8991852000000180000001700000000003404a3a6a89918520000000500000018000000000020074e56aa991852000000b70100001800000000009e6509c3aa9918520000009a000000170000000000ec7bf099ab99185200000054000000180000000000c43f6af2ab991852000000b8010000d200000000008e0211e1ac991852000000b90100000500000000009a85ca26b09918520000009d010000d2000000000000e1a47e949918530000002d010000feffffff0000c034c923a8991854000000b6000000feffffff0000f0da6d6ca899185400000072010000b600000000006ce5fd36a999185400000035000000b6000000000070e427c3a9991854000000ba010000b60000000000ccdd6ac4b099185400000098000000350000000000509c6652c1991854000000e2000000b60000000000a8482c7ec1991854000000bb010000e20000000000e08e542cc2991854000000bc010000bb01000000008088edc8bb99185500000014000000feffffff00000658c441bc991855000000f3000000140000000000869ee0c7bc991855000000bd010000140000000000ca2ce31fbd991855000000be010000140000000000c8a94f24bd9918550000007e000000be01000000002c688a35bd991855000000fb000000be010000000020c759b0c099185500000004000000140000000000283875bcc0991855000000a2000000040000000000485ab39fc19918550000009b000000040000000000a2b87420c2991855000000bf010000040000000000c2a33e5cd499185500000026010000040000000000a00ae4bfd69918550000002e01000026010000000014f02834e2991855000000bb000000140000000000cad16e7ee299185500000081000000bb00000000004cd183c4e299185500000002010000bb000000000040ff6752ea99185500000068010000bb000000000060aa9bb8c59a18550000005900000014000000000040dc116ecf99185600000017000000feffffff000024463623d09918560000005000000017000000000000303613e39918570000004f010000feffffff0000c0835ab8f69918580000000e000000feffffff0000443c68bef69918580000001f0000000e0000000000c8be1000f79918580000001a0000000e0000000000d0f2c9dcf79918580000004a0000000e000000000078e6b06afb991858000000440000000e0000000000e63f44a8fe9918580000002e0000000e0000000000c2dff675029a18580000005c0000000e000000000072021d09039a1858000000c70000005c00000000009a438255249a1858000000760100000e0000000000f2eb415a2d9a1858000000c00100007601000000001a5a279f359a1858000000110100000e0000000000f0ffda19369a18580000000d000000110100000000e0438c5c3b9a18580000008a0000000e000000000080d77e5d0a9a185900000012000000feffffff000038a69f980e9a1859000000c10100001200000000008e9aaa4f579a185900000013000000120000000000402ba3021e9a185a0000005d000000feffffff000054dd9b4d1e9a185a000000c20100005d00000000001230fda31e9a185a000000730000005d0000000000986b9ea51e9a185a000000d90000005d00000000005c7d1fb31e9a185a000000b20000005d000000000016ddcdbf219a185a00000078000000b2000000000044ddedf5249a185a000000030000005d00000000006224b6b2359a185a00000066000000780000000000047c6ea0369a185a000000460100005d000000000060e3febd389a185a000000d80000004601000000006295fa12399a185a000000db000000d8000000000070f49d2f399a185a000000c3010000d80000000000007fc7a7319a185b0000007e000000feffffff0000602b93e7879a185b0000000b0100007e0000000000c0d2eb4c459a185c000000c4010000feffffff0000802610f2589a185d000000c5010000feffffff0000eaa95842699a185d000000c6010000c50100000000407a34976c9a185e00000092000000feffffff0000589721f76c9a185e00000094000000920000000000a4df18cd6f9a185e000000a500000092000000000062cdac05709a185e000000fc000000920000000000608cf510739a185e000000450100009200000000005025f7077e9a185e0000001d010000fc000000000000ce583c809a185f00000005000000feffffff000064562e89809a185f000000a7010000050000000000c21fe41e819a185f00000045010000050000000000789c5c4b819a185f000000b1000000050000000000c0217de1939a18600000002c000000feffffff00008075a186a79a18610000007e000000feffffff000002ac59dcef9a1861000000e30000007e000000000040c9c52bbb9a1862000000a0010000feffffff00004ae5df21bc9a1862000000a3010000a00100000000001dead0ce9a186300000004000000feffffff0000b663fd38cf9a18630000006d0100000400000000007abe57b8d19a1863000000c70100006d0100000000220498b6d29a1863000000a1000000c701000000000e6c1084d49a18630000003e000000040000000000688d6fd5d59a1863000000c80100000400000000009aafaaaed69a1863000000580000003e0000000000325016c4d69a186300000045010000580000000000e4f5cf52d79a1863000000c9010000580000000000621e26fbd79a18630000004a000000040000000000fc708d65d89a186300000000000000040000000000d064458bd89a1863000000ca010000000000000000cc21bc64d99a18630000009d00000000000000000080806eb3d99a1863000000cb0100000000000000005ecda2fed99a1863000000cc0100009d00000000004644eb15da9a186300000097000000040000000000d0ea802cda9a1863000000cd010000cb0100000000d6d10bd2da9a1863000000a20000004a0000000000aaa2d2e0dd9a1863000000ce010000000000000000fef2117ee99a1863000000cf0100009700000000001457061eea9a1863000000d0010000cf0100000000fedd1a3deb9a18630000007d000000000000000000b6b8b2baf29a1863000000d1010000ffffffff000026732628419b1863000000150000009d0000000000c0700e76e29a186400000004000000feffffff000012f9e6cce29a1864000000000000000400000000006e4606d2e29a186400000005000000040000000000ea50969ce39a186400000052000000000000000000d2f6460de49a1864000000d20100000400000000003aea106fe49a18640000001f00000005000000000028127f67e59a18640000007b0000000000000000003ee23d90e59a1864000000d3010000050000000000b2872991e99a1864000000bd000000040000000000126fa504ea9a1864000000d4010000bd00000000002e84bf85eb9a186400000098000000040000000000a68b1f9df49a1864000000790000000500000000003aee7b63f99a1864000000cf000000040000000000c08eea82f99a186400000089010000cf00000000006c3125c0fb9a1864000000820000007900000000009ee098a5fd9a1864000000d501000082000000000096321b6afe9a18640000001400000004000000000020d9b080fe9a1864000000e8000000140000000000326de3edfe9a1864000000ca00000014000000000076c58081ff9a18640000002b010000140000000000d4c49bdbff9a186400000017000000140000000000706b2ee8ff9a1864000000d6010000ca000000000056c4b021009b1864000000da00000017000000000032875406019b1864000000d7010000170000000000eedc5d02039b18640000002501000017000000000000c863b7049b1864000000d8010000170000000000f4907a270c9b18640000005d000000da0000000000fae3cf550c9b1864000000b70100005d0000000000a201a5650c9b1864000000d90100005d00000000009407cf660c9b1864000000590100005d0000000000f6cfae880d9b1864000000030000005d00000000009ee6862d0e9b1864000000960100005d0000000000b0df86b80e9b1864000000690000005d000000000072d341e80e9b18640000005e0000005d0000000000fac0de3e0f9b18640000006f0000005d0000000000e63d4e4d0f9b18640000001501000025010000000032f08c18169b18640000006e0000005d00000000005231b6eb1c9b1864000000190000001700000000008eb36a551d9b18640000000201000019000000000002e1148b1e9b18640000004801000079000000000080c4321bf69a186500000014000000feffffff00009e63dd02f79a1865000000da010000140000000000543e26e2f79a186500000006010000140000000000d433c275259b186500000040000000da0100000000401857c0099b186600000014000000feffffff0000867043f2109b1866000000f1000000140000000000006c7b651d9b186700000071010000feffffff0000a8b8b8ce1d9b18670000003401000071010000000028d06cfb1d9b1867000000600000007101000000009aca5912219b186700000080000000600000000000d05e866b219b186700000028000000800000000000d67b76d5219b1867000000db010000800000000000e43be1e82a9b1867000000dc010000800000000000d8e5d603689b18670000004e010000600000000000c0bf9f0a319b186800000037000000feffffff000022c5e15b319b1868000000a80100003700000000008013c4af449b186900000014000000feffffff00006c9033be449b1869000000150000001400000000002cd76c70489b186900000059000000140000000000c8479ab8489b1869000000f60000001400000000007a888629499b1869000000e7000000140000000000e618a43d529b186900000081010000140000000000ac7ccd59569b186900000082010000810100000000f0890ee8589b1869000000c901000082010000000082068d28599b1869000000dd010000c901000000006a85465b659b1869000000de01000014000000000098068d28849b1869000000df0100008101000000004067e854589b186a0000000e000000feffffff00001add5d02599b186a000000e80000000e0000000000d0f40811599b186a000000e00100000e0000000000c2c4cd4d599b186a000000df0000000e00000000004cff98db599b186a0000005b0100000e0000000000761c83315a9b186a000000140000000e00000000001e9f255f5a9b186a000000c700000014000000000002dae1ba5a9b186a000000e10100001400000000009cfde0cb5a9b186a000000e20100000e0000000000288cd7fb5a9b186a00000089000000140000000000b6f4346f5c9b186a000000be010000140000000000aef9d79a639b186a000000e3010000be0100000000449deb55659b186a000000e4010000be0100000000821269387a9b186a000000b80100000e0000000000a81094fca29b186a0000005e010000140000000000c0f71b98a39b186a000000630000005e010000000044c39d4ba69b186a000000e50100005e010000000000bb0cfa6b9b186b00000005000000feffffff0000d449f7016c9b186b000000bb0100000500000000005860d5ba6c9b186b000000e6010000050000000000e41637d96d9b186b000000e70100000500000000004a8070d46e9b186b000000e8010000050000000000a0a2a5996f9b186b000000790000000500000000005a2545bd6f9b186b000000bd0000000500000000003623c83d749b186b0000008200000079000000000048820997819b186b000000680100000500000000006a643da5819b186b000000b3000000050000000000bc63127fd19b186b0000004701000079000000000022d448e5d19b186b000000c00000000500000000007a5d1dfad49b186b000000c1000000c00000000000c00e319f7f9b186c00000011010000feffffff000080625544939b186d0000005d000000feffffff00001cfbed7a949b186d000000690000005d0000000000460adefa959b186d000000910000005d0000000000d2b7bf1a9c9b186d000000e90100005d00000000009423bc159f9b186d000000d90000005d00000000003680eedaa39b186d000000d80000005d000000000040b679e9a69b186e0000009a010000feffffff0000d605b1a0af9b186e000000ea0100009a0100000000000a9e8eba9b186f0000009f000000feffffff0000b4d9f90adc9b186f0000007a0100009f0000000000c05dc233ce9b18700000009d000000feffffff000080b1e6d8e19b1871000000da010000feffffff000040050b7ef59b187200000028010000feffffff000014499980f79b1872000000e5000000280100000000f4fc6c1bfa9b18720000003701000028010000000088375ef3fd9b1872000000560100003701000000006c0d4d31fe9b1872000000eb010000560100000000a0ab1e9bff9b18720000006b000000280100000000a40f1645009c18720000006c0000006b000000000098e1acb3029c1872000000fc000000280100000000a2ce5e50039c1872000000fd000000fc0000000000fe286948139c187200000074010000fc00000000008a1e15f72c9c1872000000ec0100002801000000006683e8282d9c18720000001d010000fc000000000000592f23099c18730000000e000000feffffff000058a02731099c1873000000120000000e0000000000f8e016ac099c18730000001f0000000e0000000000bc7fd0c50a9c1873000000ad0100000e0000000000b6a9363a119c1873000000170000000e000000000082be8537169c1873000000ed0100000e0000000000c0ac53c81c9c187400000035000000feffffff00008000786d309c1875000000f1000000feffffff000040549c12449c187600000058010000feffffff000000a8c0b7579c1877000000b6000000feffffff000012a1c042589c18770000009d000000b600000000001083fa64589c1877000000a8010000b60000000000bc6297d1599c18770000004f0100009d0000000000ea19de955a9c1877000000cc0100009d00000000830f0f8a
\.


--
-- Data for Name: feed_erasures; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.feed_erasures (feed_id, place, account) FROM stdin;
01a2d790-39ce-7091-b335-1345d95e3e33	2	19390211501e5b962ddf93ff6c8bcb58
\.


--
-- Data for Name: feed_models; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.feed_models (feed_id, facts) FROM stdin;
01a2d790-39ce-7091-b335-1345d95e3e33	{"forecaster":[1.0,3600.0,2.5,0.0,0.3,0.3,0.2,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0],"shares":0,"stand_ins":[],"nobody_follows":false,"learnt":null,"follows":null}
01a2d790-39f7-758d-ab15-44363422b61d	{"forecaster":[1.0,5600.0,1.38,0.0,0.9836621303816021,0.7660768374188783,0.5,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0],"shares":3,"stand_ins":[],"nobody_follows":false,"learnt":{"hop_time":{"median_seconds":5600.0,"spread":1.38},"fit":null},"follows":"01a2d790-3850-7553-851e-5a7977d89091"}
01a2d790-39de-7630-9083-520197a08e2d	{"forecaster":[1.0,5600.0,1.38,0.0,0.9836621303816021,0.7660768374188783,0.5,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0],"shares":3,"stand_ins":[],"nobody_follows":false,"learnt":{"hop_time":{"median_seconds":5600.0,"spread":1.38},"fit":null},"follows":null}
\.


--
-- Data for Name: feeds; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.feeds (id, name, created_at, retention_seconds, follows, hash_key, head, last_erasure, generation, retractions) FROM stdin;
01a2d790-39ce-7091-b335-1345d95e3e33	stories	1798912883150181	3122064000	\N	3c332c1445d7a5d5bd3b58f502ca3473e5a6b2652df29035d3767a355ac028c9	5	2	1	0
01a2d790-39f7-758d-ab15-44363422b61d	followed	1798912883191170	3122064000	01a2d790-3850-7553-851e-5a7977d89091	0912162885605890375fab5d2a7daa4345b8c3a1955cdbefdd68cdaaa0a53fc7	1	0	0	0
01a2d790-39de-7630-9083-520197a08e2d	threads	1798912883166575	3122064000	\N	5f0463e6d55509db535fa98ff0908fd80e8c1c23f2053b46369d34020773fb73	1	0	0	0
\.


--
-- Data for Name: graphs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.graphs (id, name, state, created_at, facts, idempotency_key, fingerprint, feed) FROM stdin;
01a2d790-3ab2-752c-a521-2ae89d2a0f0e	\N	ready	1798912883383426	{"nodes":462,"arcs":630,"bytes":33939,"read_as":{"format":"edge_list","direction":"forward","probability":"learned"},"first_arcs":[],"warnings":[],"learnt":{"hop_time":{"median_seconds":2690.0,"spread":1.78},"fit":{"items":120,"shares":1052,"held_out_items":24,"known_arc_share":0.42,"known_sender_share":0.867,"forecast_ratio":0.901,"typical_factor":2.15,"in_range":0.75,"summary":"Learnt from the earlier items and asked an hour into each of the latest 24, the model's forecasts added up to 0.90 times what came, and were typically off by a factor of 2.1. 75% of the outcomes fell in their likely range. 87% of those items' reshares came from a known sender, and 42% ran along a known arc."}}}	\N	\N	stories
01a2d790-3850-7553-851e-5a7977d89091	small	ready	1798912882768455	{"nodes":6,"arcs":7,"bytes":282,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"},"first_arcs":[{"source":"s","target":"a","probability":0.5},{"source":"s","target":"b","probability":1.0},{"source":"a","target":"c","probability":0.5},{"source":"b","target":"c","probability":0.25},{"source":"b","target":"d","probability":0.75}],"warnings":[]}	\N	\N	\N
01a2d790-38a7-777e-bb68-365b67ff6123	learnt	ready	1798912882855933	{"nodes":495,"arcs":661,"bytes":36182,"read_as":{"format":"csv","direction":"forward","probability":"learned","item":"item","account":"account","time":"time","parent":"parent","left_out":"story120"},"first_arcs":[{"source":"n8","target":"n183","probability":0.20964482},{"source":"n8","target":"n83","probability":0.0698816},{"source":"n8","target":"n321","probability":0.0698816},{"source":"n8","target":"n188","probability":0.0698816},{"source":"n8","target":"n143","probability":0.20964482}],"warnings":[],"learnt":{"hop_time":{"median_seconds":2680.0,"spread":1.79},"fit":{"items":119,"shares":1047,"held_out_items":24,"known_arc_share":0.423,"known_sender_share":0.866,"forecast_ratio":0.994,"typical_factor":2.386,"in_range":0.765,"summary":"Learnt from the earlier items and asked an hour into each of the latest 24, the model's forecasts added up to 0.99 times what came, and were typically off by a factor of 2.4. 76% of the outcomes fell in their likely range. 87% of those items' reshares came from a known sender, and 42% ran along a known arc."}}}	log	0432572ad312291a91838a7a7521ab37e63877057bb69aea210e5080a777c17c	\N
\.


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.jobs (id, kind, status, graph_id, graph_name, attempts, claim, idempotency_key, fingerprint, created_at, started_at, finished_at, progress, error, warnings, request, result, detail, title, for_job, feed) FROM stdin;
01a2d790-38b2-71e9-864e-0dff61880ab4	recommendation	succeeded	01a2d790-3850-7553-851e-5a7977d89091	small	1	\N	sample-0	cf78fbe5957bef4e5b5fe50f01fad61e8ed12c6cac55b2ecaa2567e66090726f [null,null]	1798912882866455	1798912882875883	1798912882891364	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":2,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"b","gain":1.99993388227972},{"id":"a","gain":0.6880073547363281}],"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":4.0,"mean":2.687941237016048,"low":2.6866973993640766,"high":2.6890770151788246},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":0.0,"mean":0.0,"low":0.0,"high":0.00007037073373794556},"saved":{"typical":3.0,"likely_low":2.0,"likely_high":4.0,"mean":2.687941237016048,"low":2.6866973993640766,"high":2.6890770151788246},"bands":[{"at":1.0,"unchecked":{"typical":1.0,"likely_low":1.0,"likely_high":2.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":0.0}},{"at":2.0,"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":4.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":0.0}}],"by_step":[{"step":1,"unchecked":1.5,"remaining":0.0},{"step":2,"unchecked":2.687941237016048,"remaining":0.0}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":65536,"stopped_because":"target_reached","guarantee":{"ratio":0.99922085056562,"upper_bound":2.688654179177597,"confidence":0.95}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.0},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.43548583984375,"remaining":0.0},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.43548583984375,"remaining":0.0},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.0},{"chosen":2}]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}	\N	\N	\N
01a2d790-38d3-76a9-af68-9a9e36a298b5	recommendation	succeeded	01a2d790-3850-7553-851e-5a7977d89091	small	1	\N	sample-1	43bdce1c72138bdc499248fc75f1be2408985577b7b112048d7a05606da1b77f [null,null]	1798912882899153	1798912882906810	1798912882916212	\N	\N	[]	{"graph":"small","negative_seeds":{"top":1,"by":"pagerank"},"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.9,"confidence":0.99}	{"seeds":[{"id":"b","gain":1.99993388227972}],"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":4.0,"mean":2.687941237016048,"low":2.6866973993640766,"high":2.6890770151788246},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0,"mean":0.6880073547363281,"low":0.6869786094362392,"high":0.6890945489917776},"saved":{"typical":2.0,"likely_low":1.0,"likely_high":3.0,"mean":1.99993388227972,"low":1.9991292690847957,"high":2.0009334123294193},"bands":[{"at":1.0,"unchecked":{"typical":1.0,"likely_low":1.0,"likely_high":2.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":2.0,"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":4.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}}],"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":2.687941237016048,"remaining":0.6880073547363281}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":65536,"stopped_because":"target_reached","negative_seeds":["s"],"guarantee":{"ratio":0.9986045449232797,"upper_bound":2.0014457478461805,"confidence":0.99}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.43548583984375,"remaining":0.18548583984375},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.43548583984375,"remaining":0.18548583984375},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}	\N	\N	\N
01a2d790-3901-7132-8ffc-6cf8b513447e	recommendation	succeeded	01a2d790-3850-7553-851e-5a7977d89091	small	1	\N	sample-3	c3bd056f94f7a2599793f1c8847a1ddeb8b3b5ba783240ca8f3324291c0200d2 [null,null]	1798912882945201	1798912882948959	1798912882953965	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"fixed","priority":["o"],"action":"counter","delay":1,"node_values":{"c":4.0},"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"b","gain":2.5033396946564888}],"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":7.0,"mean":3.9990458015267176,"low":3.9807554573109023,"high":4.0178243367575},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":5.0,"mean":1.495706106870229,"low":1.4777717221874345,"high":1.5155127325992748},"saved":{"typical":2.0,"likely_low":1.0,"likely_high":6.0,"mean":2.5033396946564888,"low":2.4900863323342985,"high":2.516306334084882},"bands":[{"at":1.0,"unchecked":{"typical":1.0,"likely_low":1.0,"likely_high":2.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":2.0,"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":7.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":5.0}}],"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":3.9990458015267176,"remaining":1.4957061068702289}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":16768,"stopped_because":"target_reached","guarantee":{"ratio":0.9879342346045553,"upper_bound":2.5194547243180425,"confidence":0.95}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.4372614503816794,"remaining":0.24892652671755724,"value":4.0},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.4372614503816794,"remaining":0.24892652671755724,"value":4.0},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[4,3],[1,4]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}	\N	\N	\N
01a2d790-398b-77d4-be75-23c5b5922cf2	recommendation	succeeded	01a2d790-38a7-777e-bb68-365b67ff6123	learnt	1	\N	sample-11	38583edd6a5fb859ed77df513bd525dfb67e35a949c0fa1f5277a8d1344044c1 ["suspend",true]	1798912883083817	1798912883087546	1798912883106066	\N	\N	[]	{"graph":"learnt","negative_seeds":["n2","n23","newcomer"],"deadline":null,"tie_break":"negative","action":"suspend","suspend_sources":true,"delay":0,"deadline_seconds":21600.0,"delay_seconds":1800.0,"shared_at":{"n2":"2026-03-14T08:00:00Z","n23":"2026-03-14T08:10:00Z","newcomer":"2026-03-14T08:40:00Z"},"shared_from":{"n23":"n2","newcomer":"n2"},"as_of":"2026-03-14T08:40:00Z","ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":2,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"n2","gain":3.7046018263453018},{"id":"n23","gain":0.40339697964154003}],"unchecked":{"typical":4.0,"likely_low":0.0,"likely_high":17.0,"mean":6.676459746684221,"low":6.652456454077669,"high":6.697707663928132},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":8.0,"mean":2.568460940697216,"low":2.5422344825203784,"high":2.5918233145898206},"saved":{"typical":2.0,"likely_low":0.0,"likely_high":12.0,"mean":4.107998805986842,"low":4.08825371687703,"high":4.133047433207334},"whole_item":{"typical":4.0,"likely_low":0.0,"likely_high":17.0,"mean":6.676459746684221,"from_new_posts":0.0},"bands":[{"at":180.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":0.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":0.0}},{"at":360.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":1.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":540.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":1.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":720.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":2.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}},{"at":1080.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":3.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":3.0}},{"at":1440.0,"unchecked":{"typical":1.0,"likely_low":0.0,"likely_high":3.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":3.0}},{"at":2160.0,"unchecked":{"typical":1.0,"likely_low":0.0,"likely_high":5.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":4.0}},{"at":2880.0,"unchecked":{"typical":1.0,"likely_low":0.0,"likely_high":6.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":5.0}},{"at":4320.0,"unchecked":{"typical":2.0,"likely_low":0.0,"likely_high":8.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":5.0}},{"at":5760.0,"unchecked":{"typical":2.0,"likely_low":0.0,"likely_high":9.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":6.0}},{"at":8640.0,"unchecked":{"typical":3.0,"likely_low":0.0,"likely_high":11.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":6.0}},{"at":11520.0,"unchecked":{"typical":3.0,"likely_low":0.0,"likely_high":13.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":7.0}},{"at":17280.0,"unchecked":{"typical":4.0,"likely_low":0.0,"likely_high":16.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":7.0}},{"at":21600.0,"unchecked":{"typical":4.0,"likely_low":0.0,"likely_high":17.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":8.0}}],"by_step":[],"by_time":[{"seconds":180.0,"unchecked":0.1648004838194601,"remaining":0.1648004838194601},{"seconds":360.0,"unchecked":0.32374442071202725,"remaining":0.32374442071202725},{"seconds":540.0,"unchecked":0.4808434300380851,"remaining":0.4808434300380851},{"seconds":720.0,"unchecked":0.6203035511396354,"remaining":0.6203035511396354},{"seconds":900.0,"unchecked":0.7487119650519576,"remaining":0.7487119650519576},{"seconds":1080.0,"unchecked":0.8833837239217894,"remaining":0.8833837239217894},{"seconds":1260.0,"unchecked":1.0163579461264116,"remaining":1.0163579461264116},{"seconds":1440.0,"unchecked":1.1364660313833943,"remaining":1.1364660313833943},{"seconds":1620.0,"unchecked":1.261047945469484,"remaining":1.261047945469484},{"seconds":1800.0,"unchecked":1.3819277156681529,"remaining":1.3819277156681529},{"seconds":1980.0,"unchecked":1.4959058984119105,"remaining":1.4204538999152898},{"seconds":2160.0,"unchecked":1.6067662860640861,"remaining":1.4592310676360347},{"seconds":2340.0,"unchecked":1.7115570416932926,"remaining":1.4941905201866792},{"seconds":2520.0,"unchecked":1.8102364782492106,"remaining":1.5229600377618229},{"seconds":2700.0,"unchecked":1.9059353533306937,"remaining":1.5516179880807632},{"seconds":2880.0,"unchecked":2.0085160512979368,"remaining":1.5800317675612094},{"seconds":3060.0,"unchecked":2.1027144471588963,"remaining":1.6043676139019194},{"seconds":3240.0,"unchecked":2.196958933136411,"remaining":1.630740911628113},{"seconds":3420.0,"unchecked":2.285173581011516,"remaining":1.6538917931178656},{"seconds":3600.0,"unchecked":2.372367639839318,"remaining":1.6732937271273578},{"seconds":3780.0,"unchecked":2.4582512233808806,"remaining":1.6952478042613506},{"seconds":3960.0,"unchecked":2.541972490728702,"remaining":1.717428682319922},{"seconds":4140.0,"unchecked":2.626454530069006,"remaining":1.7396039303309718},{"seconds":4320.0,"unchecked":2.7110565067779477,"remaining":1.7571672790650847},{"seconds":4500.0,"unchecked":2.7900924580437017,"remaining":1.773189823722034},{"seconds":4680.0,"unchecked":2.8631343005090315,"remaining":1.788474380074083},{"seconds":4860.0,"unchecked":2.9310334592877045,"remaining":1.8040755007404186},{"seconds":5040.0,"unchecked":3.0022256580726956,"remaining":1.8210652959333895},{"seconds":5220.0,"unchecked":3.0757545297971345,"remaining":1.8404972594035833},{"seconds":5400.0,"unchecked":3.151758383995891,"remaining":1.856645830865486},{"seconds":5580.0,"unchecked":3.2196644160538597,"remaining":1.8719357792891613},{"seconds":5760.0,"unchecked":3.2884892908054524,"remaining":1.8901833020039955},{"seconds":5940.0,"unchecked":3.352526278079165,"remaining":1.9042692619152253},{"seconds":6120.0,"unchecked":3.4206906134312236,"remaining":1.9194156181280504},{"seconds":6300.0,"unchecked":3.4862607525210807,"remaining":1.933779607984716},{"seconds":6480.0,"unchecked":3.550505469539096,"remaining":1.9482913207318164},{"seconds":6660.0,"unchecked":3.6108272819785605,"remaining":1.961737089528107},{"seconds":6840.0,"unchecked":3.6706401895194327,"remaining":1.975929566665434},{"seconds":7020.0,"unchecked":3.730492613385723,"remaining":1.9889143222268362},{"seconds":7200.0,"unchecked":3.789517116854423,"remaining":2.002805989498619},{"seconds":7380.0,"unchecked":3.8449284011891174,"remaining":2.015663338369885},{"seconds":7560.0,"unchecked":3.901785032342385,"remaining":2.029384259664101},{"seconds":7740.0,"unchecked":3.9554529516740082,"remaining":2.0410497242231718},{"seconds":7920.0,"unchecked":4.011213848606974,"remaining":2.054727676814002},{"seconds":8100.0,"unchecked":4.067276979597553,"remaining":2.0648475095988674},{"seconds":8280.0,"unchecked":4.116874987835868,"remaining":2.0751953969397037},{"seconds":8460.0,"unchecked":4.173755819576901,"remaining":2.0881724045948538},{"seconds":8640.0,"unchecked":4.228061965311693,"remaining":2.099210010284277},{"seconds":8820.0,"unchecked":4.278758908682394,"remaining":2.109863533659875},{"seconds":9000.0,"unchecked":4.327517794398566,"remaining":2.117872941913281},{"seconds":9180.0,"unchecked":4.3743872835741,"remaining":2.1289170816009793},{"seconds":9360.0,"unchecked":4.4291367344426265,"remaining":2.1395181729682093},{"seconds":9540.0,"unchecked":4.474068438940578,"remaining":2.147839278150169},{"seconds":9720.0,"unchecked":4.521735648440239,"remaining":2.1574610057009935},{"seconds":9900.0,"unchecked":4.576034925548652,"remaining":2.168092831584818},{"seconds":10080.0,"unchecked":4.627864015639237,"remaining":2.179486706409189},{"seconds":10260.0,"unchecked":4.672911819716981,"remaining":2.190843452861788},{"seconds":10440.0,"unchecked":4.719806323480417,"remaining":2.199085332123219},{"seconds":10620.0,"unchecked":4.7599127985285525,"remaining":2.207456884028241},{"seconds":10800.0,"unchecked":4.804713140922463,"remaining":2.2155532276350507},{"seconds":10980.0,"unchecked":4.845329735558441,"remaining":2.221722273163874},{"seconds":11160.0,"unchecked":4.889069817019404,"remaining":2.229218397342058},{"seconds":11340.0,"unchecked":4.929401751719206,"remaining":2.235866322979051},{"seconds":11520.0,"unchecked":4.972039963306886,"remaining":2.243796256571821},{"seconds":11700.0,"unchecked":5.012982232947379,"remaining":2.251576622288202},{"seconds":11880.0,"unchecked":5.051874929571058,"remaining":2.258442325245495},{"seconds":12060.0,"unchecked":5.090917607173807,"remaining":2.265426636191232},{"seconds":12240.0,"unchecked":5.130567829060538,"remaining":2.2747127087677423},{"seconds":12420.0,"unchecked":5.166500512500383,"remaining":2.280619307405837},{"seconds":12600.0,"unchecked":5.204634678987089,"remaining":2.287756965265044},{"seconds":12780.0,"unchecked":5.243022481926368,"remaining":2.295531502611976},{"seconds":12960.0,"unchecked":5.283105892740303,"remaining":2.3046101308346976},{"seconds":13140.0,"unchecked":5.320031405852273,"remaining":2.3099457950727933},{"seconds":13320.0,"unchecked":5.3535020588212845,"remaining":2.3151148734755975},{"seconds":13500.0,"unchecked":5.388047755424059,"remaining":2.3210153045673922},{"seconds":13680.0,"unchecked":5.4238317453366856,"remaining":2.3292934856479994},{"seconds":13860.0,"unchecked":5.458328514168255,"remaining":2.3362249828204336},{"seconds":14040.0,"unchecked":5.497194548029545,"remaining":2.344391819655006},{"seconds":14220.0,"unchecked":5.529502873997469,"remaining":2.352733984236663},{"seconds":14400.0,"unchecked":5.564729841941725,"remaining":2.36117016315164},{"seconds":14580.0,"unchecked":5.602573784071703,"remaining":2.367960514436678},{"seconds":14760.0,"unchecked":5.638111332626272,"remaining":2.375451337379297},{"seconds":14940.0,"unchecked":5.671648972676103,"remaining":2.383146163096672},{"seconds":15120.0,"unchecked":5.704602349123625,"remaining":2.3905099337521567},{"seconds":15300.0,"unchecked":5.738092121798675,"remaining":2.396590778889592},{"seconds":15480.0,"unchecked":5.770085580603967,"remaining":2.400994119716788},{"seconds":15660.0,"unchecked":5.801682964530479,"remaining":2.407996504208679},{"seconds":15840.0,"unchecked":5.834487274800705,"remaining":2.412672907106449},{"seconds":16020.0,"unchecked":5.863161208064832,"remaining":2.4193627472832318},{"seconds":16200.0,"unchecked":5.891102447210802,"remaining":2.424238118828908},{"seconds":16380.0,"unchecked":5.922352874243784,"remaining":2.430851937469572},{"seconds":16560.0,"unchecked":5.952595094788767,"remaining":2.4373193932432766},{"seconds":16740.0,"unchecked":5.981675802610583,"remaining":2.4411487436412123},{"seconds":16920.0,"unchecked":6.00961924519077,"remaining":2.446649313143305},{"seconds":17100.0,"unchecked":6.040129642051986,"remaining":2.4531447355206324},{"seconds":17280.0,"unchecked":6.067973055465471,"remaining":2.4569826137961566},{"seconds":17460.0,"unchecked":6.095671625085386,"remaining":2.462497832262409},{"seconds":17640.0,"unchecked":6.122415271067189,"remaining":2.467731136326312},{"seconds":17820.0,"unchecked":6.146996987568251,"remaining":2.471326590499818},{"seconds":18000.0,"unchecked":6.174020645725148,"remaining":2.4769658705557656},{"seconds":18180.0,"unchecked":6.203186361915424,"remaining":2.4831702550276313},{"seconds":18360.0,"unchecked":6.230622852450794,"remaining":2.4882020647080676},{"seconds":18540.0,"unchecked":6.256103940540001,"remaining":2.4921145071148385},{"seconds":18720.0,"unchecked":6.285798158814524,"remaining":2.498334302709166},{"seconds":18900.0,"unchecked":6.310038948012824,"remaining":2.501641371470049},{"seconds":19080.0,"unchecked":6.335151946264928,"remaining":2.5070035375282025},{"seconds":19260.0,"unchecked":6.364005213906861,"remaining":2.5125216755092006},{"seconds":19440.0,"unchecked":6.387021396247928,"remaining":2.5161145719843803},{"seconds":19620.0,"unchecked":6.414441334741161,"remaining":2.5210058001520057},{"seconds":19800.0,"unchecked":6.4375485364471485,"remaining":2.5246889238329033},{"seconds":19980.0,"unchecked":6.461898375048272,"remaining":2.5296996350326078},{"seconds":20160.0,"unchecked":6.488366095835336,"remaining":2.534276478517365},{"seconds":20340.0,"unchecked":6.513529935666109,"remaining":2.53942083355629},{"seconds":20520.0,"unchecked":6.538972527252186,"remaining":2.544185075688771},{"seconds":20700.0,"unchecked":6.563870672646802,"remaining":2.5477816775009026},{"seconds":20880.0,"unchecked":6.588127835218678,"remaining":2.552527439564606},{"seconds":21060.0,"unchecked":6.6096266433180375,"remaining":2.557538407456046},{"seconds":21240.0,"unchecked":6.631555331425803,"remaining":2.5606925226312414},{"seconds":21420.0,"unchecked":6.653488885703987,"remaining":2.5644803568173207},{"seconds":21600.0,"unchecked":6.676459746684221,"remaining":2.568460940697212}],"by_delay":[{"delay_seconds":0.0,"saved":{"mean":6.020449563874922,"low":6.002447754294149,"high":6.0426506741504475}},{"delay_seconds":1800.0,"saved":{"mean":4.107998805986842,"low":4.08825371687703,"high":4.133047433207334}},{"delay_seconds":5400.0,"saved":{"mean":2.22869809939296,"low":2.1799217575881245,"high":2.2934906638973573}}],"outside_audience":{"unchecked":4.474856249314224,"remaining":1.9085208396959168,"share":0.6702438746128299},"hop_time":{"median_seconds":2680.0,"spread":1.79},"assumptions":["Accounts that the log never saw have the usual audience, all of it outside: `newcomer`."],"runs":49152,"stopped_because":"target_reached","guarantee":{"ratio":0.9838163534554273,"upper_bound":4.15317318292511,"confidence":0.95}}	{"exposure":[{"id":"n83","unchecked":0.00048828125,"remaining":0.0},{"id":"n139","unchecked":0.000244140625,"remaining":0.0},{"id":"n3","unchecked":0.001220703125,"remaining":0.000732421875},{"id":"n225","unchecked":0.00048828125,"remaining":0.0},{"id":"n175","unchecked":0.000244140625,"remaining":0.0},{"id":"n47","unchecked":0.03125,"remaining":0.00927734375},{"id":"n297","unchecked":0.001708984375,"remaining":0.0009765625},{"id":"n1","unchecked":0.0302734375,"remaining":0.00830078125},{"id":"n113","unchecked":0.033447265625,"remaining":0.009765625},{"id":"n16","unchecked":0.000732421875,"remaining":0.0},{"id":"n5","unchecked":0.031982421875,"remaining":0.009033203125},{"id":"n153","unchecked":0.07275390625,"remaining":0.019775390625},{"id":"n14","unchecked":0.008056640625,"remaining":0.001953125},{"id":"n20","unchecked":0.002197265625,"remaining":0.0009765625},{"id":"n60","unchecked":0.001220703125,"remaining":0.000244140625},{"id":"n217","unchecked":0.00390625,"remaining":0.000732421875},{"id":"n110","unchecked":0.000244140625,"remaining":0.0},{"id":"guest83097","unchecked":0.002197265625,"remaining":0.00048828125},{"id":"guest35692","unchecked":0.000732421875,"remaining":0.00048828125},{"id":"n115","unchecked":0.001220703125,"remaining":0.00048828125},{"id":"n41","unchecked":0.000732421875,"remaining":0.000244140625},{"id":"n317","unchecked":0.005126953125,"remaining":0.001953125},{"id":"n341","unchecked":0.000244140625,"remaining":0.0},{"id":"n12","unchecked":0.030517578125,"remaining":0.010498046875},{"id":"guest61884","unchecked":0.0009765625,"remaining":0.0},{"id":"n211","unchecked":0.001953125,"remaining":0.000244140625},{"id":"guest74755","unchecked":0.000732421875,"remaining":0.000244140625},{"id":"n102","unchecked":0.00048828125,"remaining":0.0},{"id":"guest45587","unchecked":0.000244140625,"remaining":0.0},{"id":"n342","unchecked":0.00048828125,"remaining":0.000244140625},{"id":"n162","unchecked":0.103515625,"remaining":0.030029296875},{"id":"n187","unchecked":0.03076171875,"remaining":0.010009765625},{"id":"n31","unchecked":0.0029296875,"remaining":0.0009765625},{"id":"n277","unchecked":0.00048828125,"remaining":0.0},{"id":"guest59493","unchecked":0.000244140625,"remaining":0.0},{"id":"n98","unchecked":0.000244140625,"remaining":0.0},{"id":"n59","unchecked":0.001708984375,"remaining":0.000244140625},{"id":"n69","unchecked":0.0029296875,"remaining":0.0009765625},{"id":"n111","unchecked":0.0009765625,"remaining":0.00048828125},{"id":"n231","unchecked":0.00146484375,"remaining":0.000732421875},{"id":"guest47504","unchecked":0.000244140625,"remaining":0.0},{"id":"n391","unchecked":0.0009765625,"remaining":0.0},{"id":"guest13305","unchecked":0.000244140625,"remaining":0.0},{"id":"n168","unchecked":0.00146484375,"remaining":0.000244140625},{"id":"n370","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n22","unchecked":0.02978515625,"remaining":0.00634765625},{"id":"guest79604","unchecked":0.00048828125,"remaining":0.0},{"id":"n11","unchecked":0.001953125,"remaining":0.000244140625},{"id":"n347","unchecked":0.000732421875,"remaining":0.000244140625},{"id":"n101","unchecked":0.000732421875,"remaining":0.00048828125},{"id":"n321","unchecked":0.00048828125,"remaining":0.000244140625},{"id":"n135","unchecked":0.002685546875,"remaining":0.001220703125},{"id":"n199","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n152","unchecked":0.001708984375,"remaining":0.00048828125},{"id":"n319","unchecked":0.00390625,"remaining":0.00048828125},{"id":"n271","unchecked":0.00390625,"remaining":0.0009765625},{"id":"n4","unchecked":0.00048828125,"remaining":0.000244140625},{"id":"n91","unchecked":0.0009765625,"remaining":0.000244140625},{"id":"n29","unchecked":0.000244140625,"remaining":0.0},{"id":"n147","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n266","unchecked":0.00048828125,"remaining":0.0},{"id":"n210","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n35","unchecked":0.0009765625,"remaining":0.000244140625},{"id":"n61","unchecked":0.000244140625,"remaining":0.0},{"id":"n99","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n134","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n181","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n361","unchecked":0.00048828125,"remaining":0.000244140625},{"id":"n109","unchecked":0.002197265625,"remaining":0.00048828125},{"id":"n349","unchecked":0.00048828125,"remaining":0.000244140625},{"id":"guest1246","unchecked":0.000244140625,"remaining":0.0},{"id":"n388","unchecked":0.0029296875,"remaining":0.001220703125},{"id":"n36","unchecked":0.001220703125,"remaining":0.00048828125},{"id":"n386","unchecked":0.001953125,"remaining":0.000244140625},{"id":"guest58937","unchecked":0.000244140625,"remaining":0.0},{"id":"n106","unchecked":0.00146484375,"remaining":0.00048828125},{"id":"n156","unchecked":0.000244140625,"remaining":0.0},{"id":"n126","unchecked":0.0009765625,"remaining":0.00048828125},{"id":"n6","unchecked":0.001220703125,"remaining":0.0},{"id":"n276","unchecked":0.00048828125,"remaining":0.0},{"id":"n223","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n173","unchecked":0.01904296875,"remaining":0.005859375},{"id":"n33","unchecked":0.001220703125,"remaining":0.000244140625},{"id":"guest34042","unchecked":0.001220703125,"remaining":0.000244140625},{"id":"n52","unchecked":0.096923828125,"remaining":0.033203125},{"id":"n192","unchecked":0.029541015625,"remaining":0.007080078125},{"id":"n248","unchecked":0.0234375,"remaining":0.0087890625},{"id":"n114","unchecked":0.00244140625,"remaining":0.0009765625},{"id":"n336","unchecked":0.00048828125,"remaining":0.0},{"id":"guest12635","unchecked":0.000244140625,"remaining":0.0},{"id":"n198","unchecked":0.000244140625,"remaining":0.0},{"id":"n96","unchecked":0.000732421875,"remaining":0.000244140625},{"id":"n205","unchecked":0.0009765625,"remaining":0.000244140625},{"id":"n112","unchecked":0.17529296875,"remaining":0.057861328125},{"id":"guest46411","unchecked":0.030029296875,"remaining":0.010009765625},{"id":"guest11023","unchecked":0.006103515625,"remaining":0.00244140625},{"id":"n79","unchecked":0.0009765625,"remaining":0.0},{"id":"n40","unchecked":0.031494140625,"remaining":0.01123046875},{"id":"n130","unchecked":0.000244140625,"remaining":0.0},{"id":"n365","unchecked":0.002685546875,"remaining":0.00048828125},{"id":"n116","unchecked":0.005615234375,"remaining":0.00244140625},{"id":"n246","unchecked":0.00048828125,"remaining":0.000244140625},{"id":"n72","unchecked":0.00341796875,"remaining":0.001708984375},{"id":"n9","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n389","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n78","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n26","unchecked":0.001220703125,"remaining":0.000244140625},{"id":"n21","unchecked":0.001953125,"remaining":0.000244140625},{"id":"n311","unchecked":0.000244140625,"remaining":0.0},{"id":"n384","unchecked":0.0009765625,"remaining":0.000244140625},{"id":"n103","unchecked":0.1748046875,"remaining":0.057373046875},{"id":"n77","unchecked":0.09619140625,"remaining":0.02880859375},{"id":"n213","unchecked":0.000732421875,"remaining":0.0},{"id":"n57","unchecked":0.0966796875,"remaining":0.02880859375},{"id":"n200","unchecked":0.003173828125,"remaining":0.0009765625},{"id":"n30","unchecked":0.00390625,"remaining":0.00048828125},{"id":"n166","unchecked":0.0009765625,"remaining":0.000244140625},{"id":"n203","unchecked":0.007568359375,"remaining":0.002685546875},{"id":"n50","unchecked":0.00341796875,"remaining":0.001220703125},{"id":"guest64146","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n322","unchecked":0.00439453125,"remaining":0.000732421875},{"id":"guest43826","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"guest99626","unchecked":0.030029296875,"remaining":0.01025390625},{"id":"n90","unchecked":0.00146484375,"remaining":0.00048828125},{"id":"n75","unchecked":0.0087890625,"remaining":0.00439453125},{"id":"n330","unchecked":0.002197265625,"remaining":0.00048828125},{"id":"n245","unchecked":0.00341796875,"remaining":0.00146484375},{"id":"n305","unchecked":0.005615234375,"remaining":0.0029296875},{"id":"n250","unchecked":0.001708984375,"remaining":0.00048828125},{"id":"n56","unchecked":0.00048828125,"remaining":0.0},{"id":"n167","unchecked":0.000244140625,"remaining":0.0},{"id":"n287","unchecked":0.000244140625,"remaining":0.0},{"id":"n280","unchecked":0.00146484375,"remaining":0.00048828125},{"id":"n293","unchecked":0.00048828125,"remaining":0.0},{"id":"n158","unchecked":0.000244140625,"remaining":0.0},{"id":"n13","unchecked":0.00146484375,"remaining":0.00048828125},{"id":"n118","unchecked":0.00048828125,"remaining":0.00048828125},{"id":"guest97297","unchecked":0.00048828125,"remaining":0.0},{"id":"n151","unchecked":0.000244140625,"remaining":0.0},{"id":"n48","unchecked":0.000244140625,"remaining":0.0},{"id":"n51","unchecked":0.000244140625,"remaining":0.0},{"id":"n397","unchecked":0.0029296875,"remaining":0.0009765625},{"id":"guest37391","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n145","unchecked":0.00048828125,"remaining":0.0},{"id":"n247","unchecked":0.0009765625,"remaining":0.000244140625},{"id":"guest47127","unchecked":0.001220703125,"remaining":0.0},{"id":"guest85549","unchecked":0.000244140625,"remaining":0.0},{"id":"guest34688","unchecked":0.001220703125,"remaining":0.00048828125},{"id":"n240","unchecked":0.00146484375,"remaining":0.00048828125},{"id":"n290","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n146","unchecked":0.00048828125,"remaining":0.0},{"id":"n292","unchecked":0.02978515625,"remaining":0.007568359375},{"id":"n268","unchecked":0.023193359375,"remaining":0.007568359375},{"id":"n73","unchecked":0.001708984375,"remaining":0.00048828125},{"id":"n171","unchecked":0.175048828125,"remaining":0.05517578125},{"id":"n207","unchecked":0.09814453125,"remaining":0.02978515625},{"id":"n67","unchecked":0.029541015625,"remaining":0.010498046875},{"id":"n282","unchecked":0.008056640625,"remaining":0.0029296875},{"id":"guest59706","unchecked":0.005859375,"remaining":0.00146484375},{"id":"n367","unchecked":0.00634765625,"remaining":0.00244140625},{"id":"guest47443","unchecked":0.001220703125,"remaining":0.00048828125},{"id":"n339","unchecked":0.005615234375,"remaining":0.002197265625},{"id":"n255","unchecked":0.001708984375,"remaining":0.000732421875},{"id":"n194","unchecked":0.17578125,"remaining":0.048583984375},{"id":"n71","unchecked":0.000732421875,"remaining":0.000732421875},{"id":"n306","unchecked":0.001220703125,"remaining":0.00048828125},{"id":"n46","unchecked":0.000732421875,"remaining":0.000244140625},{"id":"n381","unchecked":0.004150390625,"remaining":0.001708984375},{"id":"n267","unchecked":0.004638671875,"remaining":0.001220703125},{"id":"n385","unchecked":0.01513671875,"remaining":0.00634765625},{"id":"guest26209","unchecked":0.030029296875,"remaining":0.0087890625},{"id":"n137","unchecked":0.001708984375,"remaining":0.0},{"id":"n382","unchecked":0.00048828125,"remaining":0.0},{"id":"guest50176","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n49","unchecked":0.000732421875,"remaining":0.0},{"id":"guest58682","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"guest79478","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"guest78379","unchecked":0.000244140625,"remaining":0.0},{"id":"n331","unchecked":0.00048828125,"remaining":0.0},{"id":"n244","unchecked":0.000732421875,"remaining":0.0},{"id":"guest52945","unchecked":0.000732421875,"remaining":0.0},{"id":"n354","unchecked":0.00048828125,"remaining":0.0},{"id":"n132","unchecked":0.0302734375,"remaining":0.009033203125},{"id":"guest18206","unchecked":0.00048828125,"remaining":0.000244140625},{"id":"n10","unchecked":0.00146484375,"remaining":0.000244140625},{"id":"guest42865","unchecked":0.00146484375,"remaining":0.00048828125},{"id":"n37","unchecked":0.030029296875,"remaining":0.010009765625},{"id":"guest41602","unchecked":0.0302734375,"remaining":0.00927734375},{"id":"guest99938","unchecked":0.00439453125,"remaining":0.001220703125},{"id":"guest67826","unchecked":0.001220703125,"remaining":0.00048828125},{"id":"guest45004","unchecked":0.02978515625,"remaining":0.00732421875},{"id":"n86","unchecked":0.000244140625,"remaining":0.0},{"id":"guest63039","unchecked":0.030517578125,"remaining":0.006591796875},{"id":"n307","unchecked":0.00732421875,"remaining":0.002197265625},{"id":"guest75980","unchecked":0.000244140625,"remaining":0.0},{"id":"guest23347","unchecked":0.0009765625,"remaining":0.000244140625},{"id":"n38","unchecked":0.00341796875,"remaining":0.0009765625},{"id":"guest13729","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"n390","unchecked":0.0224609375,"remaining":0.006103515625},{"id":"n39","unchecked":0.001220703125,"remaining":0.00048828125},{"id":"n215","unchecked":0.0009765625,"remaining":0.0},{"id":"guest33333","unchecked":0.000244140625,"remaining":0.0},{"id":"guest99943","unchecked":0.000244140625,"remaining":0.000244140625},{"id":"guest88479","unchecked":0.000732421875,"remaining":0.000244140625},{"id":"n302","unchecked":0.000244140625,"remaining":0.0},{"id":"guest67499","unchecked":0.000244140625,"remaining":0.0}],"contest":{"nodes":[[{"id":"n2","unchecked":1.0,"remaining":1.0},{"chosen":1}],[{"id":"n194","unchecked":0.17578125,"remaining":0.048583984375},"bystander"],[{"id":"n171","unchecked":0.175048828125,"remaining":0.05517578125},"bystander"],[{"id":"n112","unchecked":0.17529296875,"remaining":0.057861328125},"bystander"],[{"id":"n103","unchecked":0.1748046875,"remaining":0.057373046875},"bystander"],[{"id":"n162","unchecked":0.103515625,"remaining":0.030029296875},"bystander"],[{"id":"n207","unchecked":0.09814453125,"remaining":0.02978515625},"bystander"],[{"id":"n57","unchecked":0.0966796875,"remaining":0.02880859375},"bystander"],[{"id":"n77","unchecked":0.09619140625,"remaining":0.02880859375},"bystander"],[{"id":"n52","unchecked":0.096923828125,"remaining":0.033203125},"bystander"],[{"id":"guest63039","unchecked":0.030517578125,"remaining":0.006591796875},"bystander"],[{"id":"n113","unchecked":0.033447265625,"remaining":0.009765625},"bystander"],[{"id":"n22","unchecked":0.02978515625,"remaining":0.00634765625},"bystander"],[{"id":"n23","unchecked":1.0,"remaining":1.0},{"chosen":2}],[{"id":"n153","unchecked":0.07275390625,"remaining":0.019775390625},"bystander"],[{"id":"n390","unchecked":0.0224609375,"remaining":0.006103515625},"bystander"],[{"id":"n268","unchecked":0.023193359375,"remaining":0.007568359375},"bystander"],[{"id":"n248","unchecked":0.0234375,"remaining":0.0087890625},"bystander"],[{"id":"n40","unchecked":0.031494140625,"remaining":0.01123046875},"bystander"],[{"id":"n12","unchecked":0.030517578125,"remaining":0.010498046875},"bystander"],[{"id":"n67","unchecked":0.029541015625,"remaining":0.010498046875},"bystander"],[{"id":"guest99626","unchecked":0.030029296875,"remaining":0.01025390625},"bystander"],[{"id":"n187","unchecked":0.03076171875,"remaining":0.010009765625},"bystander"],[{"id":"guest46411","unchecked":0.030029296875,"remaining":0.010009765625},"bystander"]],"arcs":[[0,1],[0,2],[0,3],[0,4],[0,5],[0,6],[0,7],[0,8],[0,9],[0,10],[0,11],[0,12],[13,14],[13,15],[13,16],[13,17],[0,18],[0,19],[0,20],[0,21],[5,22],[0,23]]},"graph":{"nodes":495,"arcs":661,"read_as":{"format":"csv","direction":"forward","probability":"learned","item":"item","account":"account","time":"time","parent":"parent","left_out":"story120"}}}	\N	\N	\N
01a2d790-3bee-7439-b8a6-fea7d0e9cbef	recommendation	queued	01a2d790-3850-7553-851e-5a7977d89091	small	0	\N	\N	520bd884f1fcfba3a0cf66b9cdf94273a2e5c1c71def1fafc044ae04f5213e1d [null,null]	1798912883694312	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis_paper","forward_samples":100,"reverse_samples":10}	\N	\N	\N	\N	\N
01a2d790-3bfe-7680-9c89-047901e624b3	recommendation	queued	01a2d790-3850-7553-851e-5a7977d89091	small	0	\N	\N	9cdc2c9a165d3d9e546b3b4e588a71e9b86fbdfe306a5eb0c29c2e7facb27e42 [null,null]	1798912883710344	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis_paper","accuracy":{"epsilon":0.5,"gamma":0.5,"delta":0.1}}	\N	\N	\N	\N	\N
01a2d790-38ea-76f7-98b0-b30bc95ea0f8	recommendation	succeeded	01a2d790-3850-7553-851e-5a7977d89091	small	1	\N	sample-2	2369e973dfdcd57f207185ffeaa14d16f079ef561fdb1212e8fb25d1146c2fe5 [null,null]	1798912882922314	1798912882929319	1798912882938451	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"budget":3.0,"costs":{"a":2.0},"default_cost":1.5,"candidates":["a","b"],"exclude":["o"],"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"b","gain":1.99993388227972,"cost":1.5}],"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":4.0,"mean":2.687941237016048,"low":2.6866973993640766,"high":2.6890770151788246},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0,"mean":0.6880073547363281,"low":0.6869786094362392,"high":0.6890945489917776},"saved":{"typical":2.0,"likely_low":1.0,"likely_high":3.0,"mean":1.99993388227972,"low":1.9991292690847957,"high":2.0009334123294193},"bands":[{"at":1.0,"unchecked":{"typical":1.0,"likely_low":1.0,"likely_high":2.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":2.0,"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":4.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}}],"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":2.687941237016048,"remaining":0.6880073547363281}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":65536,"stopped_because":"target_reached","guarantee":{"ratio":0.9988326632844802,"upper_bound":2.001382935858646,"confidence":0.95}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.43548583984375,"remaining":0.18548583984375},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.43548583984375,"remaining":0.18548583984375},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}	\N	\N	\N
01a2d790-390e-76a2-bd01-d56382ebdee6	recommendation	succeeded	01a2d790-3850-7553-851e-5a7977d89091	small	1	\N	sample-4	617326451cc3b345d0bc27d8ae662e8a0c9dcafa9f32ee335ef5019c28bd153c ["suspend",null]	1798912882958470	1798912882961662	1798912882970223	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":null,"tie_break":"negative","action":"suspend","suspend_sources":true,"delay":0,"default_value":2.0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":60.0,"k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"s","gain":5.37455035971223}],"unchecked":{"typical":6.0,"likely_low":4.0,"likely_high":8.0,"mean":5.37455035971223,"low":5.365700933127717,"high":5.383612877345589},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":0.0,"mean":0.0,"low":0.0,"high":0.00041473169120953237},"saved":{"typical":6.0,"likely_low":4.0,"likely_high":8.0,"mean":5.37455035971223,"low":5.365700933127717,"high":5.383612877345589},"bands":[{"at":1.0,"unchecked":{"typical":2.0,"likely_low":2.0,"likely_high":4.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":0.0}},{"at":2.0,"unchecked":{"typical":6.0,"likely_low":4.0,"likely_high":8.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":0.0}}],"by_step":[{"step":1,"unchecked":3.0,"remaining":0.0},{"step":2,"unchecked":5.374550359712231,"remaining":0.0}],"assumptions":[],"runs":17792,"stopped_because":"target_reached","guarantee":{"ratio":0.994971991122562,"upper_bound":5.392133772357976,"confidence":0.95}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.0,"value":2.0},{"id":"b","unchecked":1.0,"remaining":0.0,"value":2.0},{"id":"c","unchecked":0.4372751798561151,"remaining":0.0,"value":2.0},{"id":"d","unchecked":0.75,"remaining":0.0,"value":2.0}],"contest":{"nodes":[[{"id":"s","unchecked":1.0,"remaining":1.0,"value":2.0},{"chosen":1}],[{"id":"b","unchecked":1.0,"remaining":0.0,"value":2.0},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.0,"value":2.0},"bystander"]],"arcs":[[0,1],[0,2]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}	\N	\N	\N
01a2d790-391f-7166-969e-ca5cb37802b9	recommendation	succeeded	01a2d790-3850-7553-851e-5a7977d89091	small	1	\N	sample-5	520bd884f1fcfba3a0cf66b9cdf94273a2e5c1c71def1fafc044ae04f5213e1d [null,null]	1798912882975041	1798912882982105	1798912882984109	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis_paper","forward_samples":100,"reverse_samples":10}	{"seeds":[{"id":"b","gain":2.0}],"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":4.0,"mean":2.681884765625,"low":2.673940120899971,"high":2.6899981877906085},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0,"mean":0.681884765625,"low":0.6742628801579803,"high":0.6896754285325991},"saved":{"typical":2.0,"likely_low":1.0,"likely_high":3.0,"mean":2.0,"low":1.9981985092163086,"high":2.0018014907836914},"bands":[{"at":1.0,"unchecked":{"typical":1.0,"likely_low":1.0,"likely_high":2.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":2.0,"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":4.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}}],"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":2.681884765625,"remaining":0.681884765625}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":4096,"stopped_because":"completed","guarantee":null,"samples":{"forward_samples":100,"reverse_samples":10}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.431884765625,"remaining":0.181884765625},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.431884765625,"remaining":0.181884765625},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}	\N	\N	\N
01a2d790-392c-709b-b92e-2a15a41caf4c	recommendation	succeeded	01a2d790-3850-7553-851e-5a7977d89091	small	1	\N	sample-6	9cdc2c9a165d3d9e546b3b4e588a71e9b86fbdfe306a5eb0c29c2e7facb27e42 [null,null]	1798912882988455	1798912882991630	1798912882993627	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis_paper","accuracy":{"epsilon":0.5,"gamma":0.5,"delta":0.1}}	{"seeds":[{"id":"b","gain":2.0}],"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":4.0,"mean":2.681884765625,"low":2.673940120899971,"high":2.6899981877906085},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0,"mean":0.681884765625,"low":0.6742628801579803,"high":0.6896754285325991},"saved":{"typical":2.0,"likely_low":1.0,"likely_high":3.0,"mean":2.0,"low":1.9981985092163086,"high":2.0018014907836914},"bands":[{"at":1.0,"unchecked":{"typical":1.0,"likely_low":1.0,"likely_high":2.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":2.0,"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":4.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}}],"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":2.681884765625,"remaining":0.681884765625}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":4096,"stopped_because":"completed","guarantee":null,"samples":{"forward_samples":245,"reverse_samples":71,"optimum_lower_bound":1.0,"susceptibility_floor":0.28867513459481287}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.431884765625,"remaining":0.181884765625},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.431884765625,"remaining":0.181884765625},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}	\N	\N	\N
01a2d790-3bde-769d-a164-2a7d9242b69d	recommendation	queued	01a2d790-3850-7553-851e-5a7977d89091	small	0	\N	\N	617326451cc3b345d0bc27d8ae662e8a0c9dcafa9f32ee335ef5019c28bd153c ["suspend",null]	1798912883678495	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":null,"tie_break":"negative","action":"suspend","suspend_sources":true,"delay":0,"default_value":2.0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":60.0,"k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N	\N	\N	\N
01a2d790-3936-723c-9d1b-97c9b7ada01b	evaluation	succeeded	01a2d790-3850-7553-851e-5a7977d89091	small	1	\N	sample-7	3e0eb00e3cd2a1b508219d83374952f0d3a9fe0dc3a549aac0ff0190f52c382b [null,null]	1798912882998031	1798912883001410	1798912883003298	\N	\N	["`positive_seeds`: skipped `7`, not in the graph"]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":true,"random_seed":1,"time_limit_seconds":null,"positive_seeds":["a","7"],"alternatives":[{"name":"x","seeds":[]}],"runs":10000}	{"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":4.0,"mean":2.685,"low":2.677752085142787,"high":2.691842256958341},"remaining":{"typical":2.0,"likely_low":1.0,"likely_high":2.0,"mean":1.8721,"low":1.8672578838163956,"high":1.8771005795075515},"saved":{"typical":1.0,"likely_low":0.0,"likely_high":2.0,"mean":0.8129,"low":0.8071257946241852,"high":0.8185797511522956},"bands":[{"at":1.0,"unchecked":{"typical":2.0,"likely_low":1.0,"likely_high":2.0},"remaining":{"typical":1.0,"likely_low":1.0,"likely_high":1.0}},{"at":2.0,"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":4.0},"remaining":{"typical":2.0,"likely_low":1.0,"likely_high":2.0}}],"by_step":[{"step":1,"unchecked":1.5,"remaining":1.0},{"step":2,"unchecked":2.685,"remaining":1.8721}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":10000,"stopped_because":"completed","alternatives":[{"name":"x","remaining":{"typical":3.0,"likely_low":2.0,"likely_high":4.0,"mean":2.685,"low":2.677752085142787,"high":2.691842256958341},"saved":{"typical":0.0,"likely_low":0.0,"likely_high":0.0,"mean":0.0,"low":0.0,"high":0.0},"difference":{"mean":-0.8129,"low":-0.8185797511522956,"high":-0.8071257946241852}}]}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.0},{"id":"b","unchecked":1.0,"remaining":1.0},{"id":"c","unchecked":0.4343,"remaining":0.1214},{"id":"d","unchecked":0.7507,"remaining":0.7507}],"contest":{"nodes":[[{"id":"a","unchecked":0.5,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"c","unchecked":0.4343,"remaining":0.1214},"bystander"],[{"id":"b","unchecked":1.0,"remaining":1.0},"bystander"],[{"id":"d","unchecked":0.7507,"remaining":0.7507},"bystander"]],"arcs":[[1,0],[0,2],[1,3],[3,4]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}	\N	\N	\N
01a2d790-393f-731b-992a-161694665af6	recommendation	succeeded	01a2d790-3850-7553-851e-5a7977d89091	small	1	\N	sample-8	5271839aeff6b777b8f58d1a1b9e26e2c4358eada5726fe70a45231155a4308a [null,null]	1798912883007882	1798912883011319	1798912883034619	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","correction_strength":0.5,"delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"title":"Flood","k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95,"sensitivity":true}	{"seeds":[{"id":"b","gain":1.9694430443548387}],"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":4.0,"mean":2.6872479838709675,"low":2.6824460625225846,"high":2.6921854959962173},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0,"mean":0.717804939516129,"low":0.7130541406217186,"high":0.7227564479708873},"saved":{"typical":2.0,"likely_low":1.0,"likely_high":3.0,"mean":1.9694430443548387,"low":1.9669744510077494,"high":1.9718736835063129},"bands":[{"at":1.0,"unchecked":{"typical":1.0,"likely_low":1.0,"likely_high":2.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":2.0,"unchecked":{"typical":3.0,"likely_low":2.0,"likely_high":4.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}}],"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":2.687247983870968,"remaining":0.717804939516129}],"assumptions":[],"runs":15872,"stopped_because":"target_reached","guarantee":{"ratio":0.997163689992733,"upper_bound":1.9723760482615174,"confidence":0.95},"sensitivity":[{"probability_scale":0.5,"unchecked":{"typical":2.0,"likely_low":1.0,"likely_high":3.0,"mean":2.001678466796875,"low":1.999530658411415,"high":2.0042519199784277},"saved":{"typical":2.0,"likely_low":1.0,"likely_high":2.0,"mean":1.6282806396484375,"low":1.6276596125865406,"high":1.6288827034384417},"share_of_best":1.0,"seeds_kept":["b"]},{"probability_scale":2.0,"unchecked":{"typical":4.0,"likely_low":2.0,"likely_high":4.0,"mean":3.44219970703125,"low":3.43995322753167,"high":3.444521598674457},"saved":{"typical":2.0,"likely_low":2.0,"likely_high":3.0,"mean":2.25262451171875,"low":2.2508930066377073,"high":2.254337117399621},"share_of_best":1.0,"seeds_kept":["b"]}]}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.43724798387096775,"remaining":0.21780493951612903},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.43724798387096775,"remaining":0.21780493951612903},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}	flood	\N	\N
01a2d790-39a9-761d-ab1a-2cb3d390c0dc	evaluation	succeeded	01a2d790-38a7-777e-bb68-365b67ff6123	learnt	1	\N	sample-12	35c54ce3a09e0009fc098f06e4127ef6fe0deddcfab363fba9338fe48ba8ba07 ["suspend",true]	1798912883113097	1798912883116774	1798912883132643	\N	\N	[]	{"graph":"learnt","negative_seeds":["n2","n23","newcomer"],"deadline":null,"tie_break":"negative","action":"suspend","suspend_sources":true,"delay":0,"deadline_seconds":21600.0,"delay_seconds":1800.0,"shared_at":{"n2":"2026-03-14T08:00:00Z","n23":"2026-03-14T08:10:00Z","newcomer":"2026-03-14T08:40:00Z"},"shared_from":{"n23":"n2","newcomer":"n2"},"as_of":"2026-03-14T08:40:00Z","ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"positive_seeds":["n2"],"runs":10000}	{"unchecked":{"typical":4.0,"likely_low":0.0,"likely_high":17.0,"mean":6.69160995912034,"low":6.660657261543091,"high":6.7238881846544505},"remaining":{"typical":2.0,"likely_low":0.0,"likely_high":9.0,"mean":2.995254452971668,"low":2.951222419203355,"high":3.040202691821637},"saved":{"typical":2.0,"likely_low":0.0,"likely_high":11.0,"mean":3.696355506148678,"low":3.6558672637581022,"high":3.7382362857050224},"whole_item":{"typical":4.0,"likely_low":0.0,"likely_high":17.0,"mean":6.69160995912034,"from_new_posts":0.0},"bands":[{"at":180.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":0.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":0.0}},{"at":360.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":1.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":540.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":1.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":720.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":2.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}},{"at":1080.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":3.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":3.0}},{"at":1440.0,"unchecked":{"typical":1.0,"likely_low":0.0,"likely_high":3.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":3.0}},{"at":2160.0,"unchecked":{"typical":1.0,"likely_low":0.0,"likely_high":5.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":4.0}},{"at":2880.0,"unchecked":{"typical":1.0,"likely_low":0.0,"likely_high":6.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":5.0}},{"at":4320.0,"unchecked":{"typical":2.0,"likely_low":0.0,"likely_high":8.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":6.0}},{"at":5760.0,"unchecked":{"typical":2.0,"likely_low":0.0,"likely_high":9.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":6.0}},{"at":8640.0,"unchecked":{"typical":3.0,"likely_low":0.0,"likely_high":12.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":7.0}},{"at":11520.0,"unchecked":{"typical":3.0,"likely_low":0.0,"likely_high":13.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":8.0}},{"at":17280.0,"unchecked":{"typical":4.0,"likely_low":0.0,"likely_high":16.0},"remaining":{"typical":2.0,"likely_low":0.0,"likely_high":8.0}},{"at":21600.0,"unchecked":{"typical":4.0,"likely_low":0.0,"likely_high":17.0},"remaining":{"typical":2.0,"likely_low":0.0,"likely_high":9.0}}],"by_step":[],"by_time":[{"seconds":180.0,"unchecked":0.15758443453849755,"remaining":0.15758443453849755},{"seconds":360.0,"unchecked":0.31702435041236765,"remaining":0.31702435041236765},{"seconds":540.0,"unchecked":0.4737671560082893,"remaining":0.4737671560082893},{"seconds":720.0,"unchecked":0.6213117635609194,"remaining":0.6213117635609194},{"seconds":900.0,"unchecked":0.7672551990913582,"remaining":0.7672551990913582},{"seconds":1080.0,"unchecked":0.9019281722301216,"remaining":0.9019281722301216},{"seconds":1260.0,"unchecked":1.0361767704874831,"remaining":1.0361767704874831},{"seconds":1440.0,"unchecked":1.1594103144663326,"remaining":1.1594103144663326},{"seconds":1620.0,"unchecked":1.277540630066416,"remaining":1.277540630066416},{"seconds":1800.0,"unchecked":1.3951792619694616,"remaining":1.3951792619694616},{"seconds":1980.0,"unchecked":1.513295750952368,"remaining":1.4414952768142821},{"seconds":2160.0,"unchecked":1.6277092582833668,"remaining":1.48715707700964},{"seconds":2340.0,"unchecked":1.7308689301443576,"remaining":1.5299573018292567},{"seconds":2520.0,"unchecked":1.8289497640662415,"remaining":1.5667547575193705},{"seconds":2700.0,"unchecked":1.9317418503015873,"remaining":1.6056238878557036},{"seconds":2880.0,"unchecked":2.030994552164494,"remaining":1.6414087038961052},{"seconds":3060.0,"unchecked":2.1264445159725187,"remaining":1.6751150067352387},{"seconds":3240.0,"unchecked":2.224792127806371,"remaining":1.7072953825365886},{"seconds":3420.0,"unchecked":2.320070740974101,"remaining":1.740286942333727},{"seconds":3600.0,"unchecked":2.407767154373769,"remaining":1.7692015497518552},{"seconds":3780.0,"unchecked":2.496729799246973,"remaining":1.8004217817722306},{"seconds":3960.0,"unchecked":2.575754578821486,"remaining":1.8285109200995406},{"seconds":4140.0,"unchecked":2.6612421128553687,"remaining":1.8552827831188474},{"seconds":4320.0,"unchecked":2.7442443761067405,"remaining":1.8816612372244421},{"seconds":4500.0,"unchecked":2.818097248627009,"remaining":1.905036625236664},{"seconds":4680.0,"unchecked":2.888298249978385,"remaining":1.9279886380754039},{"seconds":4860.0,"unchecked":2.961978366972189,"remaining":1.9514970087312746},{"seconds":5040.0,"unchecked":3.0343209641996376,"remaining":1.9743441056514393},{"seconds":5220.0,"unchecked":3.1063166246691485,"remaining":1.9962324895871482},{"seconds":5400.0,"unchecked":3.180788219502104,"remaining":2.017681023072515},{"seconds":5580.0,"unchecked":3.251144072708251,"remaining":2.0392576918543015},{"seconds":5760.0,"unchecked":3.324252453812715,"remaining":2.060327303468042},{"seconds":5940.0,"unchecked":3.39047200867317,"remaining":2.080140059242752},{"seconds":6120.0,"unchecked":3.4547653200893387,"remaining":2.0991034618614597},{"seconds":6300.0,"unchecked":3.5213540854995364,"remaining":2.119752461982169},{"seconds":6480.0,"unchecked":3.586263616136921,"remaining":2.138895084558611},{"seconds":6660.0,"unchecked":3.647572297248115,"remaining":2.1579336458239755},{"seconds":6840.0,"unchecked":3.708411885995138,"remaining":2.176932457003416},{"seconds":7020.0,"unchecked":3.771836211748332,"remaining":2.195614021403195},{"seconds":7200.0,"unchecked":3.8335221903222263,"remaining":2.21368903606219},{"seconds":7380.0,"unchecked":3.89316944713878,"remaining":2.2304969892526545},{"seconds":7560.0,"unchecked":3.9519927413383487,"remaining":2.248353065774564},{"seconds":7740.0,"unchecked":4.0052874492553565,"remaining":2.263570111891047},{"seconds":7920.0,"unchecked":4.058752401300746,"remaining":2.2792551777821766},{"seconds":8100.0,"unchecked":4.114384863607133,"remaining":2.2952853119921355},{"seconds":8280.0,"unchecked":4.1648361805942145,"remaining":2.3094529935722075},{"seconds":8460.0,"unchecked":4.215692507533619,"remaining":2.32504713547506},{"seconds":8640.0,"unchecked":4.267831626553662,"remaining":2.3398141986080034},{"seconds":8820.0,"unchecked":4.321189063562838,"remaining":2.3542864428233488},{"seconds":9000.0,"unchecked":4.3737822539891065,"remaining":2.3693626012167006},{"seconds":9180.0,"unchecked":4.424364226216018,"remaining":2.383198804007283},{"seconds":9360.0,"unchecked":4.474174021549919,"remaining":2.396527851717587},{"seconds":9540.0,"unchecked":4.521183809953424,"remaining":2.4103436577095816},{"seconds":9720.0,"unchecked":4.5657841970570034,"remaining":2.422876033468445},{"seconds":9900.0,"unchecked":4.612675705014594,"remaining":2.4369477278863534},{"seconds":10080.0,"unchecked":4.656137896066424,"remaining":2.4495868878598284},{"seconds":10260.0,"unchecked":4.7029445627977005,"remaining":2.463213561493963},{"seconds":10440.0,"unchecked":4.744650535839136,"remaining":2.4752097032625806},{"seconds":10620.0,"unchecked":4.790286953018116,"remaining":2.4877057584919244},{"seconds":10800.0,"unchecked":4.833290955377168,"remaining":2.498952890067749},{"seconds":10980.0,"unchecked":4.875355741051514,"remaining":2.511753945077789},{"seconds":11160.0,"unchecked":4.9175556529292646,"remaining":2.524023596237209},{"seconds":11340.0,"unchecked":4.961014046835472,"remaining":2.5356881375619977},{"seconds":11520.0,"unchecked":5.00065850486764,"remaining":2.5466527729376303},{"seconds":11700.0,"unchecked":5.041787354605401,"remaining":2.5566658400918376},{"seconds":11880.0,"unchecked":5.079712927313177,"remaining":2.5683633530186865},{"seconds":12060.0,"unchecked":5.120876076588475,"remaining":2.578261088533212},{"seconds":12240.0,"unchecked":5.158331487241473,"remaining":2.58888151243672},{"seconds":12420.0,"unchecked":5.195741048927575,"remaining":2.599632791535542},{"seconds":12600.0,"unchecked":5.235064779542934,"remaining":2.6104656705844667},{"seconds":12780.0,"unchecked":5.274383775004711,"remaining":2.6209846188764425},{"seconds":12960.0,"unchecked":5.309899357560652,"remaining":2.630713852175696},{"seconds":13140.0,"unchecked":5.344629082925945,"remaining":2.6399225256220045},{"seconds":13320.0,"unchecked":5.3816307590203465,"remaining":2.6515327493399306},{"seconds":13500.0,"unchecked":5.418035176531604,"remaining":2.662540493065433},{"seconds":13680.0,"unchecked":5.456993917086668,"remaining":2.6725104211958652},{"seconds":13860.0,"unchecked":5.494830110421408,"remaining":2.6820018084943733},{"seconds":14040.0,"unchecked":5.531527392736702,"remaining":2.6919897394090544},{"seconds":14220.0,"unchecked":5.5660796328847555,"remaining":2.700274517255686},{"seconds":14400.0,"unchecked":5.601365681552349,"remaining":2.7095112997469673},{"seconds":14580.0,"unchecked":5.63536296254781,"remaining":2.7180947479337103},{"seconds":14760.0,"unchecked":5.668983655266268,"remaining":2.726170605452175},{"seconds":14940.0,"unchecked":5.703055657970044,"remaining":2.7347434870284784},{"seconds":15120.0,"unchecked":5.737158378362888,"remaining":2.744222070726708},{"seconds":15300.0,"unchecked":5.768331564646902,"remaining":2.752759872333285},{"seconds":15480.0,"unchecked":5.797420442698574,"remaining":2.7607972597834154},{"seconds":15660.0,"unchecked":5.828751567385464,"remaining":2.768985316411665},{"seconds":15840.0,"unchecked":5.8597482792941085,"remaining":2.777442441564337},{"seconds":16020.0,"unchecked":5.890550902951473,"remaining":2.7852250875810673},{"seconds":16200.0,"unchecked":5.920062724217297,"remaining":2.793008034008947},{"seconds":16380.0,"unchecked":5.952394282848261,"remaining":2.8001291780602817},{"seconds":16560.0,"unchecked":5.981253568633022,"remaining":2.807395443239363},{"seconds":16740.0,"unchecked":6.010999646317709,"remaining":2.815785640032264},{"seconds":16920.0,"unchecked":6.039658444642018,"remaining":2.8234882733667552},{"seconds":17100.0,"unchecked":6.0693878268717185,"remaining":2.831388694700176},{"seconds":17280.0,"unchecked":6.0986339651950106,"remaining":2.8389360558942074},{"seconds":17460.0,"unchecked":6.127454388234824,"remaining":2.847017174679479},{"seconds":17640.0,"unchecked":6.153057941151111,"remaining":2.85425966568957},{"seconds":17820.0,"unchecked":6.180341748279354,"remaining":2.861353112464721},{"seconds":18000.0,"unchecked":6.207389658417195,"remaining":2.8679101750676534},{"seconds":18180.0,"unchecked":6.235198358201768,"remaining":2.8749868465413},{"seconds":18360.0,"unchecked":6.2612839588929745,"remaining":2.881921789587856},{"seconds":18540.0,"unchecked":6.2885991595681725,"remaining":2.8890061897599386},{"seconds":18720.0,"unchecked":6.315920441894969,"remaining":2.8958751949421537},{"seconds":18900.0,"unchecked":6.340222386899433,"remaining":2.9026548521336415},{"seconds":19080.0,"unchecked":6.365764769478257,"remaining":2.909432320876618},{"seconds":19260.0,"unchecked":6.3899394529458675,"remaining":2.9155662827073954},{"seconds":19440.0,"unchecked":6.416716784870718,"remaining":2.922675719404106},{"seconds":19620.0,"unchecked":6.442186420682202,"remaining":2.9296316873799744},{"seconds":19800.0,"unchecked":6.4657945983819936,"remaining":2.9360990934901636},{"seconds":19980.0,"unchecked":6.4896410682163195,"remaining":2.9424368181648184},{"seconds":20160.0,"unchecked":6.512568067751017,"remaining":2.9487529168321345},{"seconds":20340.0,"unchecked":6.535607998792769,"remaining":2.9549101911223574},{"seconds":20520.0,"unchecked":6.558525569651593,"remaining":2.9605607005465573},{"seconds":20700.0,"unchecked":6.581662904847397,"remaining":2.9670850674169027},{"seconds":20880.0,"unchecked":6.603941704309968,"remaining":2.9728371974344054},{"seconds":21060.0,"unchecked":6.625927037320912,"remaining":2.978311924039567},{"seconds":21240.0,"unchecked":6.650310313433941,"remaining":2.9841315922374916},{"seconds":21420.0,"unchecked":6.67164520806247,"remaining":2.9898039120228335},{"seconds":21600.0,"unchecked":6.691609959120344,"remaining":2.9952544529716674}],"by_delay":[{"delay_seconds":0.0,"saved":{"mean":5.426826787827762,"low":5.396431499621673,"high":5.4584807883045405}},{"delay_seconds":1800.0,"saved":{"mean":3.696355506148678,"low":3.6558672637581022,"high":3.7382362857050224}},{"delay_seconds":5400.0,"saved":{"mean":1.9839505045402446,"low":1.9482580384344552,"high":2.020694792375425}}],"outside_audience":{"unchecked":4.478309959120348,"remaining":2.226054452971658,"share":0.6692425270568301},"hop_time":{"median_seconds":2680.0,"spread":1.79},"assumptions":["Accounts that the log never saw have the usual audience, all of it outside: `newcomer`."],"runs":10000,"stopped_because":"completed","alternatives":[]}	{"exposure":[{"id":"n8","unchecked":0.0001,"remaining":0.0},{"id":"n83","unchecked":0.0003,"remaining":0.0},{"id":"n139","unchecked":0.0004,"remaining":0.0},{"id":"n3","unchecked":0.0012,"remaining":0.0006},{"id":"n15","unchecked":0.0002,"remaining":0.0},{"id":"n18","unchecked":0.0001,"remaining":0.0},{"id":"n225","unchecked":0.0003,"remaining":0.0001},{"id":"n175","unchecked":0.001,"remaining":0.0003},{"id":"n47","unchecked":0.0313,"remaining":0.0095},{"id":"n297","unchecked":0.002,"remaining":0.0011},{"id":"n1","unchecked":0.0299,"remaining":0.0077},{"id":"guest470","unchecked":0.0002,"remaining":0.0001},{"id":"guest228","unchecked":0.0004,"remaining":0.0001},{"id":"n113","unchecked":0.0325,"remaining":0.0093},{"id":"n16","unchecked":0.0009,"remaining":0.0002},{"id":"n5","unchecked":0.0322,"remaining":0.0092},{"id":"n153","unchecked":0.0748,"remaining":0.0726},{"id":"guest38657","unchecked":0.0001,"remaining":0.0001},{"id":"n14","unchecked":0.0086,"remaining":0.0021},{"id":"n20","unchecked":0.0017,"remaining":0.0004},{"id":"n60","unchecked":0.0009,"remaining":0.0002},{"id":"n217","unchecked":0.0058,"remaining":0.0017},{"id":"n125","unchecked":0.0001,"remaining":0.0001},{"id":"n110","unchecked":0.0002,"remaining":0.0},{"id":"guest83097","unchecked":0.0016,"remaining":0.0005},{"id":"guest35692","unchecked":0.0012,"remaining":0.0004},{"id":"n115","unchecked":0.0013,"remaining":0.0004},{"id":"n41","unchecked":0.0009,"remaining":0.0003},{"id":"n317","unchecked":0.0057,"remaining":0.0022},{"id":"n221","unchecked":0.0001,"remaining":0.0001},{"id":"n341","unchecked":0.0001,"remaining":0.0},{"id":"n12","unchecked":0.0302,"remaining":0.0097},{"id":"guest61884","unchecked":0.0005,"remaining":0.0001},{"id":"n211","unchecked":0.0022,"remaining":0.0006},{"id":"guest74755","unchecked":0.0008,"remaining":0.0003},{"id":"n102","unchecked":0.0004,"remaining":0.0},{"id":"guest45587","unchecked":0.0001,"remaining":0.0},{"id":"n342","unchecked":0.0008,"remaining":0.0002},{"id":"n162","unchecked":0.1023,"remaining":0.0304},{"id":"n187","unchecked":0.0302,"remaining":0.0098},{"id":"n31","unchecked":0.0022,"remaining":0.0008},{"id":"n159","unchecked":0.0001,"remaining":0.0},{"id":"n277","unchecked":0.0005,"remaining":0.0002},{"id":"guest59493","unchecked":0.0001,"remaining":0.0},{"id":"n98","unchecked":0.0001,"remaining":0.0},{"id":"n59","unchecked":0.0024,"remaining":0.0004},{"id":"n69","unchecked":0.0025,"remaining":0.0006},{"id":"n111","unchecked":0.0007,"remaining":0.0003},{"id":"n231","unchecked":0.0017,"remaining":0.0005},{"id":"guest47504","unchecked":0.0003,"remaining":0.0},{"id":"n291","unchecked":0.0005,"remaining":0.0003},{"id":"n391","unchecked":0.0011,"remaining":0.0003},{"id":"guest13305","unchecked":0.0002,"remaining":0.0},{"id":"guest50035","unchecked":0.0001,"remaining":0.0},{"id":"n168","unchecked":0.0025,"remaining":0.0006},{"id":"n370","unchecked":0.0002,"remaining":0.0001},{"id":"n22","unchecked":0.0296,"remaining":0.0072},{"id":"guest79604","unchecked":0.0003,"remaining":0.0001},{"id":"n201","unchecked":0.0002,"remaining":0.0001},{"id":"n11","unchecked":0.0021,"remaining":0.0004},{"id":"n347","unchecked":0.0008,"remaining":0.0003},{"id":"n101","unchecked":0.0006,"remaining":0.0002},{"id":"n321","unchecked":0.0005,"remaining":0.0002},{"id":"n117","unchecked":0.0001,"remaining":0.0},{"id":"n135","unchecked":0.0033,"remaining":0.0011},{"id":"guest2024","unchecked":0.0002,"remaining":0.0},{"id":"n199","unchecked":0.0008,"remaining":0.0002},{"id":"n152","unchecked":0.0013,"remaining":0.0005},{"id":"n319","unchecked":0.0048,"remaining":0.0007},{"id":"n271","unchecked":0.0043,"remaining":0.0014},{"id":"n4","unchecked":0.0007,"remaining":0.0002},{"id":"n91","unchecked":0.0016,"remaining":0.0004},{"id":"n29","unchecked":0.0005,"remaining":0.0},{"id":"n294","unchecked":0.0001,"remaining":0.0},{"id":"n269","unchecked":0.0001,"remaining":0.0},{"id":"n147","unchecked":0.0002,"remaining":0.0001},{"id":"n266","unchecked":0.0004,"remaining":0.0001},{"id":"n210","unchecked":0.0001,"remaining":0.0001},{"id":"n35","unchecked":0.0009,"remaining":0.0003},{"id":"n61","unchecked":0.0006,"remaining":0.0002},{"id":"n81","unchecked":0.0001,"remaining":0.0001},{"id":"n99","unchecked":0.0007,"remaining":0.0002},{"id":"n134","unchecked":0.0003,"remaining":0.0001},{"id":"n259","unchecked":0.0001,"remaining":0.0},{"id":"n181","unchecked":0.0002,"remaining":0.0001},{"id":"n361","unchecked":0.0005,"remaining":0.0002},{"id":"n148","unchecked":0.0003,"remaining":0.0001},{"id":"guest29776","unchecked":0.0001,"remaining":0.0},{"id":"n154","unchecked":0.0003,"remaining":0.0002},{"id":"n109","unchecked":0.0026,"remaining":0.0009},{"id":"n369","unchecked":0.0002,"remaining":0.0},{"id":"n349","unchecked":0.0006,"remaining":0.0002},{"id":"n174","unchecked":0.0001,"remaining":0.0},{"id":"guest1246","unchecked":0.0004,"remaining":0.0001},{"id":"n388","unchecked":0.0039,"remaining":0.0011},{"id":"n36","unchecked":0.001,"remaining":0.0004},{"id":"n386","unchecked":0.0022,"remaining":0.0007},{"id":"guest58937","unchecked":0.0004,"remaining":0.0001},{"id":"n106","unchecked":0.0011,"remaining":0.0004},{"id":"n156","unchecked":0.0001,"remaining":0.0},{"id":"n126","unchecked":0.0011,"remaining":0.0005},{"id":"n204","unchecked":0.0001,"remaining":0.0},{"id":"n6","unchecked":0.0008,"remaining":0.0001},{"id":"n276","unchecked":0.0003,"remaining":0.0001},{"id":"n223","unchecked":0.0004,"remaining":0.0003},{"id":"n173","unchecked":0.0196,"remaining":0.0059},{"id":"n33","unchecked":0.0021,"remaining":0.0006},{"id":"n97","unchecked":0.0001,"remaining":0.0001},{"id":"guest34042","unchecked":0.0008,"remaining":0.0002},{"id":"n52","unchecked":0.0971,"remaining":0.0313},{"id":"n192","unchecked":0.0304,"remaining":0.0078},{"id":"n248","unchecked":0.0222,"remaining":0.0222},{"id":"n114","unchecked":0.0021,"remaining":0.0008},{"id":"n336","unchecked":0.0002,"remaining":0.0},{"id":"n299","unchecked":0.0001,"remaining":0.0},{"id":"n94","unchecked":0.0002,"remaining":0.0},{"id":"guest12635","unchecked":0.0003,"remaining":0.0001},{"id":"n198","unchecked":0.0001,"remaining":0.0},{"id":"n96","unchecked":0.0005,"remaining":0.0001},{"id":"guest51333","unchecked":0.0002,"remaining":0.0},{"id":"n205","unchecked":0.0005,"remaining":0.0001},{"id":"n112","unchecked":0.1747,"remaining":0.0556},{"id":"guest46411","unchecked":0.0303,"remaining":0.0091},{"id":"guest11023","unchecked":0.0071,"remaining":0.003},{"id":"n79","unchecked":0.0008,"remaining":0.0001},{"id":"n40","unchecked":0.0309,"remaining":0.0106},{"id":"n191","unchecked":0.0001,"remaining":0.0},{"id":"n130","unchecked":0.0003,"remaining":0.0001},{"id":"n365","unchecked":0.0023,"remaining":0.0003},{"id":"guest96614","unchecked":0.0001,"remaining":0.0},{"id":"n116","unchecked":0.0047,"remaining":0.0017},{"id":"n246","unchecked":0.0006,"remaining":0.0001},{"id":"n286","unchecked":0.0001,"remaining":0.0001},{"id":"n72","unchecked":0.003,"remaining":0.0011},{"id":"guest54206","unchecked":0.0004,"remaining":0.0001},{"id":"n9","unchecked":0.0003,"remaining":0.0001},{"id":"n389","unchecked":0.0002,"remaining":0.0002},{"id":"n78","unchecked":0.0001,"remaining":0.0001},{"id":"n26","unchecked":0.0009,"remaining":0.0002},{"id":"n21","unchecked":0.0017,"remaining":0.0004},{"id":"n311","unchecked":0.0001,"remaining":0.0},{"id":"n264","unchecked":0.0001,"remaining":0.0},{"id":"n149","unchecked":0.0002,"remaining":0.0},{"id":"n384","unchecked":0.0009,"remaining":0.0002},{"id":"n289","unchecked":0.0001,"remaining":0.0001},{"id":"n103","unchecked":0.1747,"remaining":0.0519},{"id":"n77","unchecked":0.0977,"remaining":0.03},{"id":"n213","unchecked":0.0008,"remaining":0.0001},{"id":"n57","unchecked":0.0965,"remaining":0.0268},{"id":"n200","unchecked":0.003,"remaining":0.0012},{"id":"n30","unchecked":0.0033,"remaining":0.0007},{"id":"n166","unchecked":0.0006,"remaining":0.0002},{"id":"n203","unchecked":0.0084,"remaining":0.0028},{"id":"n50","unchecked":0.0036,"remaining":0.0012},{"id":"guest64146","unchecked":0.0002,"remaining":0.0001},{"id":"n322","unchecked":0.0063,"remaining":0.0013},{"id":"guest43826","unchecked":0.0001,"remaining":0.0001},{"id":"guest99626","unchecked":0.0297,"remaining":0.0091},{"id":"n105","unchecked":0.0002,"remaining":0.0},{"id":"n90","unchecked":0.0025,"remaining":0.0011},{"id":"n315","unchecked":0.0001,"remaining":0.0},{"id":"n75","unchecked":0.0073,"remaining":0.003},{"id":"n330","unchecked":0.0025,"remaining":0.001},{"id":"n245","unchecked":0.0042,"remaining":0.0015},{"id":"n305","unchecked":0.0051,"remaining":0.002},{"id":"n250","unchecked":0.0016,"remaining":0.0004},{"id":"guest93615","unchecked":0.0001,"remaining":0.0001},{"id":"n333","unchecked":0.0001,"remaining":0.0},{"id":"n56","unchecked":0.0003,"remaining":0.0001},{"id":"n167","unchecked":0.0001,"remaining":0.0},{"id":"n287","unchecked":0.0001,"remaining":0.0},{"id":"n280","unchecked":0.0015,"remaining":0.0006},{"id":"n63","unchecked":0.0001,"remaining":0.0001},{"id":"n293","unchecked":0.001,"remaining":0.0002},{"id":"n158","unchecked":0.0002,"remaining":0.0001},{"id":"n43","unchecked":0.0001,"remaining":0.0},{"id":"n13","unchecked":0.0017,"remaining":0.0004},{"id":"n53","unchecked":0.0001,"remaining":0.0},{"id":"n108","unchecked":0.0001,"remaining":0.0},{"id":"n118","unchecked":0.0007,"remaining":0.0003},{"id":"guest2766","unchecked":0.0001,"remaining":0.0},{"id":"guest97297","unchecked":0.0004,"remaining":0.0},{"id":"n151","unchecked":0.0004,"remaining":0.0001},{"id":"n334","unchecked":0.0001,"remaining":0.0},{"id":"guest10960","unchecked":0.0001,"remaining":0.0001},{"id":"n95","unchecked":0.0003,"remaining":0.0},{"id":"n48","unchecked":0.0002,"remaining":0.0001},{"id":"n179","unchecked":0.0001,"remaining":0.0001},{"id":"n51","unchecked":0.0001,"remaining":0.0},{"id":"n397","unchecked":0.0022,"remaining":0.0006},{"id":"n364","unchecked":0.0001,"remaining":0.0},{"id":"guest37391","unchecked":0.0001,"remaining":0.0001},{"id":"n145","unchecked":0.0005,"remaining":0.0},{"id":"n247","unchecked":0.0005,"remaining":0.0002},{"id":"n54","unchecked":0.0001,"remaining":0.0},{"id":"n329","unchecked":0.0001,"remaining":0.0},{"id":"guest47127","unchecked":0.0009,"remaining":0.0003},{"id":"guest85549","unchecked":0.0001,"remaining":0.0},{"id":"guest34688","unchecked":0.0014,"remaining":0.0006},{"id":"guest93892","unchecked":0.0001,"remaining":0.0},{"id":"n240","unchecked":0.0022,"remaining":0.0008},{"id":"n290","unchecked":0.0002,"remaining":0.0001},{"id":"n180","unchecked":0.0002,"remaining":0.0001},{"id":"n146","unchecked":0.0006,"remaining":0.0001},{"id":"n292","unchecked":0.03,"remaining":0.0088},{"id":"n268","unchecked":0.0233,"remaining":0.0229},{"id":"n73","unchecked":0.0022,"remaining":0.0006},{"id":"n171","unchecked":0.1746,"remaining":0.0552},{"id":"n207","unchecked":0.097,"remaining":0.0303},{"id":"n67","unchecked":0.0301,"remaining":0.0097},{"id":"n282","unchecked":0.0072,"remaining":0.0023},{"id":"guest59706","unchecked":0.0059,"remaining":0.0013},{"id":"n367","unchecked":0.0058,"remaining":0.002},{"id":"guest47443","unchecked":0.0014,"remaining":0.0008},{"id":"n339","unchecked":0.0051,"remaining":0.0018},{"id":"n255","unchecked":0.002,"remaining":0.0007},{"id":"n25","unchecked":0.0001,"remaining":0.0},{"id":"n194","unchecked":0.1745,"remaining":0.0516},{"id":"guest98538","unchecked":0.0002,"remaining":0.0002},{"id":"n71","unchecked":0.0004,"remaining":0.0003},{"id":"guest90422","unchecked":0.0002,"remaining":0.0},{"id":"n306","unchecked":0.001,"remaining":0.0003},{"id":"n46","unchecked":0.0006,"remaining":0.0003},{"id":"n381","unchecked":0.0041,"remaining":0.0014},{"id":"n267","unchecked":0.0043,"remaining":0.0011},{"id":"n385","unchecked":0.0143,"remaining":0.0052},{"id":"guest26209","unchecked":0.03,"remaining":0.0081},{"id":"n137","unchecked":0.0014,"remaining":0.0002},{"id":"n382","unchecked":0.0002,"remaining":0.0},{"id":"guest50176","unchecked":0.0001,"remaining":0.0001},{"id":"n49","unchecked":0.0004,"remaining":0.0},{"id":"guest58682","unchecked":0.0002,"remaining":0.0001},{"id":"guest23770","unchecked":0.0002,"remaining":0.0001},{"id":"guest79478","unchecked":0.0005,"remaining":0.0003},{"id":"n164","unchecked":0.0001,"remaining":0.0001},{"id":"n241","unchecked":0.0001,"remaining":0.0},{"id":"guest78379","unchecked":0.0004,"remaining":0.0001},{"id":"n331","unchecked":0.0004,"remaining":0.0001},{"id":"n244","unchecked":0.0007,"remaining":0.0},{"id":"guest52945","unchecked":0.0011,"remaining":0.0004},{"id":"guest40749","unchecked":0.0001,"remaining":0.0},{"id":"n354","unchecked":0.0002,"remaining":0.0},{"id":"n359","unchecked":0.0001,"remaining":0.0},{"id":"n132","unchecked":0.0301,"remaining":0.0094},{"id":"guest18206","unchecked":0.0004,"remaining":0.0001},{"id":"n10","unchecked":0.001,"remaining":0.0003},{"id":"guest42865","unchecked":0.0016,"remaining":0.0005},{"id":"n121","unchecked":0.0001,"remaining":0.0},{"id":"n37","unchecked":0.0299,"remaining":0.008},{"id":"guest41602","unchecked":0.0298,"remaining":0.0103},{"id":"guest99938","unchecked":0.0054,"remaining":0.0017},{"id":"guest67826","unchecked":0.0013,"remaining":0.0007},{"id":"guest45004","unchecked":0.0298,"remaining":0.0085},{"id":"n86","unchecked":0.0004,"remaining":0.0002},{"id":"guest63039","unchecked":0.0305,"remaining":0.0093},{"id":"n307","unchecked":0.0072,"remaining":0.002},{"id":"guest75980","unchecked":0.0003,"remaining":0.0},{"id":"guest23347","unchecked":0.0013,"remaining":0.0001},{"id":"n38","unchecked":0.003,"remaining":0.0012},{"id":"guest13729","unchecked":0.0001,"remaining":0.0001},{"id":"n392","unchecked":0.0002,"remaining":0.0001},{"id":"n390","unchecked":0.0225,"remaining":0.0225},{"id":"guest65695","unchecked":0.0001,"remaining":0.0},{"id":"n208","unchecked":0.0001,"remaining":0.0001},{"id":"guest11515","unchecked":0.0001,"remaining":0.0},{"id":"guest65840","unchecked":0.0001,"remaining":0.0},{"id":"n39","unchecked":0.0012,"remaining":0.0004},{"id":"n215","unchecked":0.001,"remaining":0.0003},{"id":"guest33333","unchecked":0.0001,"remaining":0.0},{"id":"guest75879","unchecked":0.0001,"remaining":0.0},{"id":"guest99943","unchecked":0.0012,"remaining":0.0005},{"id":"guest88479","unchecked":0.0004,"remaining":0.0002},{"id":"n302","unchecked":0.0001,"remaining":0.0},{"id":"guest97366","unchecked":0.0001,"remaining":0.0},{"id":"guest67499","unchecked":0.0003,"remaining":0.0}],"contest":{"nodes":[[{"id":"n2","unchecked":1.0,"remaining":1.0},{"chosen":1}],[{"id":"n194","unchecked":0.1745,"remaining":0.0516},"bystander"],[{"id":"n103","unchecked":0.1747,"remaining":0.0519},"bystander"],[{"id":"n171","unchecked":0.1746,"remaining":0.0552},"bystander"],[{"id":"n112","unchecked":0.1747,"remaining":0.0556},"bystander"],[{"id":"n162","unchecked":0.1023,"remaining":0.0304},"bystander"],[{"id":"n57","unchecked":0.0965,"remaining":0.0268},"bystander"],[{"id":"n77","unchecked":0.0977,"remaining":0.03},"bystander"],[{"id":"n207","unchecked":0.097,"remaining":0.0303},"bystander"],[{"id":"n52","unchecked":0.0971,"remaining":0.0313},"bystander"],[{"id":"n113","unchecked":0.0325,"remaining":0.0093},"bystander"],[{"id":"n5","unchecked":0.0322,"remaining":0.0092},"bystander"],[{"id":"n192","unchecked":0.0304,"remaining":0.0078},"bystander"],[{"id":"n153","unchecked":0.0748,"remaining":0.0726},"bystander"],[{"id":"n23","unchecked":1.0,"remaining":1.0},"source"],[{"id":"n268","unchecked":0.0233,"remaining":0.0229},"bystander"],[{"id":"n390","unchecked":0.0225,"remaining":0.0225},"bystander"],[{"id":"n248","unchecked":0.0222,"remaining":0.0222},"bystander"],[{"id":"n40","unchecked":0.0309,"remaining":0.0106},"bystander"],[{"id":"guest41602","unchecked":0.0298,"remaining":0.0103},"bystander"],[{"id":"n187","unchecked":0.0302,"remaining":0.0098},"bystander"]],"arcs":[[0,1],[0,2],[0,3],[0,4],[0,5],[0,6],[0,7],[0,8],[0,9],[0,10],[0,11],[0,12],[14,13],[14,15],[14,16],[14,17],[0,18],[0,19],[5,20]]},"graph":{"nodes":495,"arcs":661,"read_as":{"format":"csv","direction":"forward","probability":"learned","item":"item","account":"account","time":"time","parent":"parent","left_out":"story120"}}}	\N	\N	\N
01a2d790-39c2-7105-9d93-cd2344e36c9e	recommendation	canceled	01a2d790-3850-7553-851e-5a7977d89091	small	0	\N	\N	6d09a6f266e89a1b30e24b3b30c38a2d77d9c38ea7ace7e550a9a341c13ea6d4 [null,null]	1798912883138567	\N	1798912883142007	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":1.0,"k":1,"algorithm":"bis_paper","forward_samples":1000,"reverse_samples":10000000}	\N	\N	\N	\N	\N
01a2d790-395f-76f3-9ae8-7550330f59c7	recommendation	succeeded	01a2d790-3850-7553-851e-5a7977d89091	small	1	\N	sample-9	1345746a1c307a62ee114f5b6927fa0b209809e63f815a9c1e8853104662f731 [null,null]	1798912883039697	1798912883043330	1798912883059553	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"probability_scale":2.0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"target_saving":0.5,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"b","gain":2.374645520285924}],"unchecked":{"typical":4.0,"likely_low":2.0,"likely_high":4.0,"mean":3.4416592608254746,"low":3.4378652544954056,"high":3.4463936134306694},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":2.0,"mean":1.0670137405395508,"low":1.0612484982504415,"high":1.0730027683171526},"saved":{"typical":2.0,"likely_low":2.0,"likely_high":3.0,"mean":2.374645520285924,"low":2.3705684526712845,"high":2.378170979471059},"bands":[{"at":1.0,"unchecked":{"typical":2.0,"likely_low":1.0,"likely_high":2.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":1.0}},{"at":2.0,"unchecked":{"typical":4.0,"likely_low":2.0,"likely_high":4.0},"remaining":{"typical":1.0,"likely_low":0.0,"likely_high":2.0}}],"by_step":[{"step":1,"unchecked":1.75,"remaining":0.75},{"step":2,"unchecked":3.4416592608254746,"remaining":1.0670137405395508}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":65536,"stopped_because":"target_reached","guarantee":{"ratio":0.9964037381958871,"upper_bound":2.3786508278618874,"confidence":0.95},"target_met":true}	{"exposure":[{"id":"a","unchecked":0.75,"remaining":0.75},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.752685546875,"remaining":0.315185546875},{"id":"d","unchecked":0.9375,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.9375,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.752685546875,"remaining":0.315185546875},"bystander"],[{"id":"a","unchecked":0.75,"remaining":0.75},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}	\N	\N	\N
01a2d790-3978-7462-a456-aff72f5a1ffa	recommendation	succeeded	01a2d790-3850-7553-851e-5a7977d89091	small	1	\N	sample-10	cbe21e2c36e3cb6a5ac1d9b7c22163b6477e5ebf43cbc738355fed47aedbebea [null,null]	1798912883064953	1798912883068629	1798912883077112	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":null,"tie_break":"negative","action":"counter","delay":0,"deadline_seconds":21600.0,"delay_seconds":1800.0,"hop_time":{"median_seconds":2400.0,"spread":2.0},"shared_at":{"s":"2026-03-14T08:00:00Z"},"as_of":"2026-03-14T09:00:00Z","ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"b","gain":0.9528556034482759}],"unchecked":{"typical":2.0,"likely_low":0.0,"likely_high":3.0,"mean":1.5644935344827586,"low":1.55807841126293,"high":1.5708874615310569},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0,"mean":0.6116379310344827,"low":0.6014441047660034,"high":0.6219096995649295},"saved":{"typical":1.0,"likely_low":0.0,"likely_high":2.0,"mean":0.9528556034482759,"low":0.9427828433779029,"high":0.9629262928281695},"bands":[{"at":180.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":0.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":0.0}},{"at":360.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":0.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":0.0}},{"at":540.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":0.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":0.0}},{"at":720.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":1.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":1080.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":1.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":1440.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":1.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":2160.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":1.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":2880.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":2.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":4320.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":2.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}},{"at":5760.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":2.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}},{"at":8640.0,"unchecked":{"typical":1.0,"likely_low":0.0,"likely_high":2.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}},{"at":11520.0,"unchecked":{"typical":1.0,"likely_low":0.0,"likely_high":3.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}},{"at":17280.0,"unchecked":{"typical":2.0,"likely_low":0.0,"likely_high":3.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}},{"at":21600.0,"unchecked":{"typical":2.0,"likely_low":0.0,"likely_high":3.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}}],"by_step":[],"by_time":[{"seconds":180.0,"unchecked":0.030495689655172412,"remaining":0.030495689655172412},{"seconds":360.0,"unchecked":0.06336206896551724,"remaining":0.06336206896551724},{"seconds":540.0,"unchecked":0.0941271551724138,"remaining":0.0941271551724138},{"seconds":720.0,"unchecked":0.12591594827586206,"remaining":0.12591594827586206},{"seconds":900.0,"unchecked":0.1570581896551724,"remaining":0.1570581896551724},{"seconds":1080.0,"unchecked":0.18604525862068966,"remaining":0.18604525862068966},{"seconds":1260.0,"unchecked":0.21643318965517241,"remaining":0.21643318965517241},{"seconds":1440.0,"unchecked":0.24547413793103448,"remaining":0.24547413793103448},{"seconds":1620.0,"unchecked":0.27262931034482757,"remaining":0.27262931034482757},{"seconds":1800.0,"unchecked":0.2983836206896552,"remaining":0.2983836206896552},{"seconds":1980.0,"unchecked":0.3240301724137931,"remaining":0.3098060344827586},{"seconds":2160.0,"unchecked":0.35339439655172417,"remaining":0.32122844827586206},{"seconds":2340.0,"unchecked":0.38108836206896557,"remaining":0.33130387931034483},{"seconds":2520.0,"unchecked":0.4054418103448276,"remaining":0.3412715517241379},{"seconds":2700.0,"unchecked":0.4311422413793104,"remaining":0.3491918103448276},{"seconds":2880.0,"unchecked":0.45484913793103454,"remaining":0.35705818965517244},{"seconds":3060.0,"unchecked":0.48081896551724146,"remaining":0.3646012931034483},{"seconds":3240.0,"unchecked":0.5023706896551725,"remaining":0.3713362068965517},{"seconds":3420.0,"unchecked":0.5244612068965518,"remaining":0.37720905172413793},{"seconds":3600.0,"unchecked":0.5474676724137932,"remaining":0.3841594827586207},{"seconds":3780.0,"unchecked":0.5675107758620691,"remaining":0.3892241379310345},{"seconds":3960.0,"unchecked":0.5893318965517242,"remaining":0.39482758620689656},{"seconds":4140.0,"unchecked":0.6101293103448276,"remaining":0.4003771551724138},{"seconds":4320.0,"unchecked":0.6303879310344829,"remaining":0.4046336206896552},{"seconds":4500.0,"unchecked":0.6488685344827587,"remaining":0.4087284482758621},{"seconds":4680.0,"unchecked":0.6681573275862069,"remaining":0.41411637931034484},{"seconds":4860.0,"unchecked":0.6870689655172414,"remaining":0.41869612068965517},{"seconds":5040.0,"unchecked":0.7053879310344827,"remaining":0.4234375},{"seconds":5220.0,"unchecked":0.7223599137931034,"remaining":0.4280711206896552},{"seconds":5400.0,"unchecked":0.7398706896551723,"remaining":0.43248922413793106},{"seconds":5580.0,"unchecked":0.7561961206896551,"remaining":0.43658405172413794},{"seconds":5760.0,"unchecked":0.7733297413793103,"remaining":0.43987068965517245},{"seconds":5940.0,"unchecked":0.7895474137931034,"remaining":0.44412715517241386},{"seconds":6120.0,"unchecked":0.80625,"remaining":0.44822198275862074},{"seconds":6300.0,"unchecked":0.8220366379310345,"remaining":0.45237068965517246},{"seconds":6480.0,"unchecked":0.8373922413793105,"remaining":0.4559806034482759},{"seconds":6660.0,"unchecked":0.8523168103448276,"remaining":0.4594288793103449},{"seconds":6840.0,"unchecked":0.867510775862069,"remaining":0.46320043103448283},{"seconds":7020.0,"unchecked":0.8810883620689656,"remaining":0.4664331896551725},{"seconds":7200.0,"unchecked":0.8969827586206897,"remaining":0.4699892241379311},{"seconds":7380.0,"unchecked":0.9099137931034483,"remaining":0.4726831896551725},{"seconds":7560.0,"unchecked":0.9228987068965517,"remaining":0.4761853448275863},{"seconds":7740.0,"unchecked":0.9367456896551725,"remaining":0.4795797413793104},{"seconds":7920.0,"unchecked":0.9492456896551724,"remaining":0.48265086206896557},{"seconds":8100.0,"unchecked":0.9622306034482758,"remaining":0.48577586206896556},{"seconds":8280.0,"unchecked":0.9769935344827586,"remaining":0.48911637931034485},{"seconds":8460.0,"unchecked":0.989385775862069,"remaining":0.49202586206896554},{"seconds":8640.0,"unchecked":1.0032327586206897,"remaining":0.4956896551724138},{"seconds":8820.0,"unchecked":1.016325431034483,"remaining":0.49908405172413794},{"seconds":9000.0,"unchecked":1.029741379310345,"remaining":0.5019935344827586},{"seconds":9180.0,"unchecked":1.0429418103448276,"remaining":0.5046875},{"seconds":9360.0,"unchecked":1.0549568965517242,"remaining":0.5070581896551724},{"seconds":9540.0,"unchecked":1.0655172413793104,"remaining":0.5094827586206896},{"seconds":9720.0,"unchecked":1.0774784482758621,"remaining":0.5120150862068965},{"seconds":9900.0,"unchecked":1.0888469827586207,"remaining":0.5144935344827586},{"seconds":10080.0,"unchecked":1.0994612068965517,"remaining":0.5163793103448275},{"seconds":10260.0,"unchecked":1.1107758620689654,"remaining":0.5192887931034482},{"seconds":10440.0,"unchecked":1.1218211206896551,"remaining":0.5214978448275861},{"seconds":10620.0,"unchecked":1.130280172413793,"remaining":0.524030172413793},{"seconds":10800.0,"unchecked":1.139331896551724,"remaining":0.5260775862068965},{"seconds":10980.0,"unchecked":1.1491379310344827,"remaining":0.528394396551724},{"seconds":11160.0,"unchecked":1.1591056034482758,"remaining":0.5304418103448275},{"seconds":11340.0,"unchecked":1.1690193965517242,"remaining":0.5330818965517241},{"seconds":11520.0,"unchecked":1.1783405172413792,"remaining":0.534698275862069},{"seconds":11700.0,"unchecked":1.188415948275862,"remaining":0.5369612068965517},{"seconds":11880.0,"unchecked":1.1973599137931035,"remaining":0.5386853448275861},{"seconds":12060.0,"unchecked":1.2076508620689654,"remaining":0.5406249999999999},{"seconds":12240.0,"unchecked":1.2158943965517242,"remaining":0.5427262931034482},{"seconds":12420.0,"unchecked":1.2248383620689656,"remaining":0.5447198275862069},{"seconds":12600.0,"unchecked":1.233782327586207,"remaining":0.5467672413793103},{"seconds":12780.0,"unchecked":1.2441271551724138,"remaining":0.5486530172413793},{"seconds":12960.0,"unchecked":1.2526400862068965,"remaining":0.5502693965517241},{"seconds":13140.0,"unchecked":1.261530172413793,"remaining":0.5520474137931034},{"seconds":13320.0,"unchecked":1.2690732758620689,"remaining":0.5537176724137931},{"seconds":13500.0,"unchecked":1.277155172413793,"remaining":0.5552801724137931},{"seconds":13680.0,"unchecked":1.2869612068965517,"remaining":0.5566271551724138},{"seconds":13860.0,"unchecked":1.2952047413793104,"remaining":0.5582974137931035},{"seconds":14040.0,"unchecked":1.3030172413793104,"remaining":0.5597521551724138},{"seconds":14220.0,"unchecked":1.310991379310345,"remaining":0.5613685344827587},{"seconds":14400.0,"unchecked":1.3199892241379312,"remaining":0.5633081896551725},{"seconds":14580.0,"unchecked":1.3268318965517243,"remaining":0.5647629310344828},{"seconds":14760.0,"unchecked":1.3354525862068967,"remaining":0.5661637931034483},{"seconds":14940.0,"unchecked":1.341864224137931,"remaining":0.5680495689655173},{"seconds":15120.0,"unchecked":1.3492456896551723,"remaining":0.5691810344827587},{"seconds":15300.0,"unchecked":1.3575969827586205,"remaining":0.5712284482758622},{"seconds":15480.0,"unchecked":1.3649784482758618,"remaining":0.5730064655172414},{"seconds":15660.0,"unchecked":1.3726293103448273,"remaining":0.5747306034482759},{"seconds":15840.0,"unchecked":1.3799568965517237,"remaining":0.5758081896551724},{"seconds":16020.0,"unchecked":1.387068965517241,"remaining":0.5772629310344828},{"seconds":16200.0,"unchecked":1.3939116379310341,"remaining":0.5786099137931034},{"seconds":16380.0,"unchecked":1.4010237068965514,"remaining":0.580010775862069},{"seconds":16560.0,"unchecked":1.4075431034482755,"remaining":0.5810344827586207},{"seconds":16740.0,"unchecked":1.4149245689655168,"remaining":0.582489224137931},{"seconds":16920.0,"unchecked":1.4217672413793099,"remaining":0.5836745689655173},{"seconds":17100.0,"unchecked":1.4287176724137927,"remaining":0.5852370689655173},{"seconds":17280.0,"unchecked":1.4355603448275858,"remaining":0.5867456896551725},{"seconds":17460.0,"unchecked":1.4400862068965512,"remaining":0.5876616379310345},{"seconds":17640.0,"unchecked":1.4462823275862065,"remaining":0.5891163793103449},{"seconds":17820.0,"unchecked":1.4528556034482754,"remaining":0.5903017241379311},{"seconds":18000.0,"unchecked":1.4593749999999994,"remaining":0.5918642241379312},{"seconds":18180.0,"unchecked":1.4661099137931028,"remaining":0.5934267241379312},{"seconds":18360.0,"unchecked":1.4714978448275855,"remaining":0.5944504310344829},{"seconds":18540.0,"unchecked":1.4773706896551717,"remaining":0.5955280172413795},{"seconds":18720.0,"unchecked":1.4829202586206889,"remaining":0.596928879310345},{"seconds":18900.0,"unchecked":1.4886853448275854,"remaining":0.5976831896551725},{"seconds":19080.0,"unchecked":1.4943426724137923,"remaining":0.598814655172414},{"seconds":19260.0,"unchecked":1.499407327586206,"remaining":0.5998383620689657},{"seconds":19440.0,"unchecked":1.5039870689655164,"remaining":0.6006465517241381},{"seconds":19620.0,"unchecked":1.5089439655172405,"remaining":0.6017780172413795},{"seconds":19800.0,"unchecked":1.514116379310344,"remaining":0.6027478448275864},{"seconds":19980.0,"unchecked":1.5185883620689646,"remaining":0.6036099137931036},{"seconds":20160.0,"unchecked":1.5234374999999991,"remaining":0.6041487068965519},{"seconds":20340.0,"unchecked":1.5293642241379302,"remaining":0.6053340517241381},{"seconds":20520.0,"unchecked":1.5348599137931025,"remaining":0.6063577586206899},{"seconds":20700.0,"unchecked":1.5395474137931024,"remaining":0.6073275862068968},{"seconds":20880.0,"unchecked":1.5442887931034472,"remaining":0.6084590517241382},{"seconds":21060.0,"unchecked":1.549030172413792,"remaining":0.6092672413793105},{"seconds":21240.0,"unchecked":1.5539331896551714,"remaining":0.6100215517241381},{"seconds":21420.0,"unchecked":1.5592133620689645,"remaining":0.6107219827586209},{"seconds":21600.0,"unchecked":1.5644935344827577,"remaining":0.6116379310344829}],"by_delay":[{"delay_seconds":0.0,"saved":{"mean":1.2846982758620689,"low":1.2792815360372112,"high":1.2900341461202531}},{"delay_seconds":1800.0,"saved":{"mean":0.9528556034482759,"low":0.9427828433779029,"high":0.9629262928281695}},{"delay_seconds":5400.0,"saved":{"mean":0.555603448275862,"low":0.5437067923218083,"high":0.5675793283834984}}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":18560,"stopped_because":"target_reached","guarantee":{"ratio":0.9804607988643562,"upper_bound":0.960786178938616,"confidence":0.95}}	{"exposure":[{"id":"a","unchecked":0.21142241379310345,"remaining":0.21142241379310345},{"id":"b","unchecked":0.7144935344827587,"remaining":0.1777478448275862},{"id":"c","unchecked":0.2103448275862069,"remaining":0.10689655172413794},{"id":"d","unchecked":0.42823275862068966,"remaining":0.11557112068965517}],"contest":{"nodes":[[{"id":"b","unchecked":0.7144935344827587,"remaining":0.1777478448275862},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.42823275862068966,"remaining":0.11557112068965517},"bystander"],[{"id":"c","unchecked":0.2103448275862069,"remaining":0.10689655172413794},"bystander"],[{"id":"a","unchecked":0.21142241379310345,"remaining":0.21142241379310345},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}	\N	\N	\N
01a2d790-3ac3-7171-8310-b1496d3470b2	recommendation	succeeded	01a2d790-3ab2-752c-a521-2ae89d2a0f0e	\N	1	\N	\N	6d03b5c22a5b51bcdef47de8d16dd4cfe76846a8d30168a90cf068644608b89b [null,null]	1798912883395735	1798912883410870	1798912883452632	\N	\N	[]	{"graph":"01a2d790-3ab2-752c-a521-2ae89d2a0f0e","negative_seeds":["n2","n23","n132","n133","n390"],"feed":"stories","item":"story120","actions":[{"target":"post","account":"n2","time":"2026-03-13T09:00:00Z","strength":1.0},{"target":"account","account":"n133","time":"2026-03-13T09:00:00Z","until":"2026-03-14T09:00:00Z","strength":0.5}],"deadline":null,"tie_break":"negative","action":"suspend","suspend_sources":true,"delay":0,"deadline_seconds":86400.0,"delay_seconds":0.0,"shared_at":{"n132":"2026-03-13T08:12:24Z","n133":"2026-03-13T08:38:30Z","n2":"2026-03-13T08:00:00Z","n23":"2026-03-13T08:09:57Z","n390":"2026-03-13T08:52:33Z"},"shared_from":{"n132":"n2","n133":"n23","n23":"n2","n390":"n23"},"as_of":"2026-03-13T09:00:00Z","ignore_unknown":false,"random_seed":5360428203896306,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"n23","gain":4.1290666061292685}],"unchecked":{"typical":3.0,"likely_low":0.0,"likely_high":15.0,"mean":5.301507766083031,"low":5.284824544372092,"high":5.320290436662752},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":4.0,"mean":1.172441159953764,"low":1.1656606251192576,"high":1.182081641905911},"saved":{"typical":2.0,"likely_low":0.0,"likely_high":12.0,"mean":4.1290666061292685,"low":4.113391262680598,"high":4.146869215721995},"whole_item":{"typical":3.0,"likely_low":0.0,"likely_high":15.0,"mean":5.301507766083031,"from_new_posts":0.0},"bands":[{"at":720.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":1.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":0.0}},{"at":1440.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":2.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":2160.0,"unchecked":{"typical":0.0,"likely_low":0.0,"likely_high":3.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":2880.0,"unchecked":{"typical":1.0,"likely_low":0.0,"likely_high":4.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":4320.0,"unchecked":{"typical":1.0,"likely_low":0.0,"likely_high":5.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":1.0}},{"at":5760.0,"unchecked":{"typical":1.0,"likely_low":0.0,"likely_high":6.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}},{"at":8640.0,"unchecked":{"typical":1.0,"likely_low":0.0,"likely_high":7.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}},{"at":11520.0,"unchecked":{"typical":2.0,"likely_low":0.0,"likely_high":8.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":2.0}},{"at":17280.0,"unchecked":{"typical":2.0,"likely_low":0.0,"likely_high":10.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":3.0}},{"at":23040.0,"unchecked":{"typical":2.0,"likely_low":0.0,"likely_high":11.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":3.0}},{"at":34560.0,"unchecked":{"typical":3.0,"likely_low":0.0,"likely_high":12.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":3.0}},{"at":46080.0,"unchecked":{"typical":3.0,"likely_low":0.0,"likely_high":13.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":4.0}},{"at":69120.0,"unchecked":{"typical":3.0,"likely_low":0.0,"likely_high":14.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":4.0}},{"at":86400.0,"unchecked":{"typical":3.0,"likely_low":0.0,"likely_high":15.0},"remaining":{"typical":0.0,"likely_low":0.0,"likely_high":4.0}}],"by_step":[],"by_time":[{"seconds":720.0,"unchecked":0.3538030631979506,"remaining":0.0981141026302003},{"seconds":1440.0,"unchecked":0.6610827249051943,"remaining":0.17431789827352942},{"seconds":2160.0,"unchecked":0.9171370552730593,"remaining":0.24107775729634823},{"seconds":2880.0,"unchecked":1.1425985005597097,"remaining":0.2939316473373078},{"seconds":3600.0,"unchecked":1.3491084115991636,"remaining":0.34130557923780447},{"seconds":4320.0,"unchecked":1.530201881939567,"remaining":0.3831986510051183},{"seconds":5040.0,"unchecked":1.7031623429471967,"remaining":0.42073043858752335},{"seconds":5760.0,"unchecked":1.8653871058109739,"remaining":0.456337164788944},{"seconds":6480.0,"unchecked":2.000765777183721,"remaining":0.484237172584691},{"seconds":7200.0,"unchecked":2.141160053806871,"remaining":0.5148030094269016},{"seconds":7920.0,"unchecked":2.2669442080678266,"remaining":0.5433461415585704},{"seconds":8640.0,"unchecked":2.383463002462705,"remaining":0.5691904336638371},{"seconds":9360.0,"unchecked":2.4970322099652074,"remaining":0.5914003101757628},{"seconds":10080.0,"unchecked":2.5998681567016804,"remaining":0.6128621056192208},{"seconds":10800.0,"unchecked":2.6860774877082,"remaining":0.6319279368386876},{"seconds":11520.0,"unchecked":2.7753288415548036,"remaining":0.6510493015110486},{"seconds":12240.0,"unchecked":2.86597580006416,"remaining":0.668736626896054},{"seconds":12960.0,"unchecked":2.9506097332174397,"remaining":0.6856466067064132},{"seconds":13680.0,"unchecked":3.0361508142173808,"remaining":0.7020601985806337},{"seconds":14400.0,"unchecked":3.1200246342976783,"remaining":0.7200650351552338},{"seconds":15120.0,"unchecked":3.192305335881049,"remaining":0.735484987930276},{"seconds":15840.0,"unchecked":3.257918897178896,"remaining":0.7506947377409521},{"seconds":16560.0,"unchecked":3.3168149132933005,"remaining":0.7656872487205296},{"seconds":17280.0,"unchecked":3.3819503622330664,"remaining":0.7792903566823325},{"seconds":18000.0,"unchecked":3.4427088577092926,"remaining":0.7924543376312775},{"seconds":18720.0,"unchecked":3.495505559395655,"remaining":0.8028463109742656},{"seconds":19440.0,"unchecked":3.5449454067628765,"remaining":0.8146856010434429},{"seconds":20160.0,"unchecked":3.5978949987071185,"remaining":0.8257796355191548},{"seconds":20880.0,"unchecked":3.6558464571560143,"remaining":0.8364723397000458},{"seconds":21600.0,"unchecked":3.703992113575779,"remaining":0.8465075432682425},{"seconds":22320.0,"unchecked":3.7491348731933556,"remaining":0.8573680833856344},{"seconds":23040.0,"unchecked":3.794036796916025,"remaining":0.8666997279915499},{"seconds":23760.0,"unchecked":3.8379731205349983,"remaining":0.8758111102781274},{"seconds":24480.0,"unchecked":3.883189138383546,"remaining":0.8846890307700811},{"seconds":25200.0,"unchecked":3.9217778343958143,"remaining":0.893418016682057},{"seconds":25920.0,"unchecked":3.96301591326773,"remaining":0.9011786511448499},{"seconds":26640.0,"unchecked":4.002692288507687,"remaining":0.9087258753520409},{"seconds":27360.0,"unchecked":4.037916923626013,"remaining":0.9162738766732846},{"seconds":28080.0,"unchecked":4.07238432307491,"remaining":0.9235853442786512},{"seconds":28800.0,"unchecked":4.108301917906392,"remaining":0.9306781024474972},{"seconds":29520.0,"unchecked":4.141506496951102,"remaining":0.9373376852194041},{"seconds":30240.0,"unchecked":4.175773807736604,"remaining":0.9434511492864684},{"seconds":30960.0,"unchecked":4.207271657513512,"remaining":0.9504757356065872},{"seconds":31680.0,"unchecked":4.2416056025461195,"remaining":0.9571251433501834},{"seconds":32400.0,"unchecked":4.272168128477073,"remaining":0.9636461933088715},{"seconds":33120.0,"unchecked":4.302330205108176,"remaining":0.9705159872843975},{"seconds":33840.0,"unchecked":4.330488986638237,"remaining":0.9763374586926832},{"seconds":34560.0,"unchecked":4.358987817728772,"remaining":0.9825450306832563},{"seconds":35280.0,"unchecked":4.387067982317972,"remaining":0.9882749999934902},{"seconds":36000.0,"unchecked":4.4172367886629615,"remaining":0.9941499077497925},{"seconds":36720.0,"unchecked":4.44366141640989,"remaining":0.9993169671060721},{"seconds":37440.0,"unchecked":4.469270814267984,"remaining":1.003567240949829},{"seconds":38160.0,"unchecked":4.4959139138549755,"remaining":1.0087596161932653},{"seconds":38880.0,"unchecked":4.5191237562304885,"remaining":1.0137515349684223},{"seconds":39600.0,"unchecked":4.5416486717928075,"remaining":1.0185938185158256},{"seconds":40320.0,"unchecked":4.563724928578557,"remaining":1.0228563697731508},{"seconds":41040.0,"unchecked":4.58561086885267,"remaining":1.0267137730880078},{"seconds":41760.0,"unchecked":4.605324237861209,"remaining":1.0312143623743273},{"seconds":42480.0,"unchecked":4.6255911302932535,"remaining":1.0348165932802191},{"seconds":43200.0,"unchecked":4.645529343150224,"remaining":1.0382304234880606},{"seconds":43920.0,"unchecked":4.662420098152677,"remaining":1.042313488043238},{"seconds":44640.0,"unchecked":4.681716861362873,"remaining":1.0464433900250445},{"seconds":45360.0,"unchecked":4.701665912460849,"remaining":1.0501329613448998},{"seconds":46080.0,"unchecked":4.719887763054379,"remaining":1.053953925636143},{"seconds":46800.0,"unchecked":4.735021042741635,"remaining":1.057561820669027},{"seconds":47520.0,"unchecked":4.751048190935211,"remaining":1.060430717988223},{"seconds":48240.0,"unchecked":4.764363309136982,"remaining":1.063653912610799},{"seconds":48960.0,"unchecked":4.78039726992733,"remaining":1.066540629641926},{"seconds":49680.0,"unchecked":4.798760194649943,"remaining":1.0706687837889284},{"seconds":50400.0,"unchecked":4.814683096717478,"remaining":1.0739249230189543},{"seconds":51120.0,"unchecked":4.830005206676593,"remaining":1.0772154108064265},{"seconds":51840.0,"unchecked":4.844770165842509,"remaining":1.0805574592396667},{"seconds":52560.0,"unchecked":4.855786680948015,"remaining":1.0839753926450417},{"seconds":53280.0,"unchecked":4.871440225241969,"remaining":1.0869711090376524},{"seconds":54000.0,"unchecked":4.885034461103999,"remaining":1.0893803467473602},{"seconds":54720.0,"unchecked":4.899371906639993,"remaining":1.0926171439983512},{"seconds":55440.0,"unchecked":4.91459054066931,"remaining":1.096007269882336},{"seconds":56160.0,"unchecked":4.927661909200636,"remaining":1.0987350344959315},{"seconds":56880.0,"unchecked":4.939989838428667,"remaining":1.1014438323464806},{"seconds":57600.0,"unchecked":4.953063594732229,"remaining":1.1039922347517424},{"seconds":58320.0,"unchecked":4.966975818820969,"remaining":1.1063843332355732},{"seconds":59040.0,"unchecked":4.978945122474468,"remaining":1.1084377593111057},{"seconds":59760.0,"unchecked":4.991449098500992,"remaining":1.1109501869348763},{"seconds":60480.0,"unchecked":5.003061601324425,"remaining":1.1133440254504354},{"seconds":61200.0,"unchecked":5.015287246381543,"remaining":1.1157974107447761},{"seconds":61920.0,"unchecked":5.026353633162834,"remaining":1.1182214755842497},{"seconds":62640.0,"unchecked":5.038531706343717,"remaining":1.1204516706090926},{"seconds":63360.0,"unchecked":5.051475419718765,"remaining":1.1225822367653981},{"seconds":64080.0,"unchecked":5.061504239716652,"remaining":1.124368232735773},{"seconds":64800.0,"unchecked":5.070957800098416,"remaining":1.1262718339851714},{"seconds":65520.0,"unchecked":5.080756072981651,"remaining":1.1284297882726622},{"seconds":66240.0,"unchecked":5.091453209155389,"remaining":1.1307075224936554},{"seconds":66960.0,"unchecked":5.103062382119113,"remaining":1.132537098369932},{"seconds":67680.0,"unchecked":5.110617613307854,"remaining":1.1343031370012595},{"seconds":68400.0,"unchecked":5.11958090593465,"remaining":1.1363165074753852},{"seconds":69120.0,"unchecked":5.127785653995198,"remaining":1.1380469007239877},{"seconds":69840.0,"unchecked":5.135968197518348,"remaining":1.1397424607057312},{"seconds":70560.0,"unchecked":5.1453848545641385,"remaining":1.1413146091639788},{"seconds":71280.0,"unchecked":5.1532961726558275,"remaining":1.1428190684071304},{"seconds":72000.0,"unchecked":5.161855952958149,"remaining":1.1445779834019965},{"seconds":72720.0,"unchecked":5.169197410667898,"remaining":1.1460191821843104},{"seconds":73440.0,"unchecked":5.178468078181881,"remaining":1.1476664349226888},{"seconds":74160.0,"unchecked":5.18685449187364,"remaining":1.1493518289956155},{"seconds":74880.0,"unchecked":5.195369649721199,"remaining":1.1510985572612706},{"seconds":75600.0,"unchecked":5.202586108389242,"remaining":1.1526282388277693},{"seconds":76320.0,"unchecked":5.2098423893386565,"remaining":1.1539638307237317},{"seconds":77040.0,"unchecked":5.218056189323038,"remaining":1.1555280425715622},{"seconds":77760.0,"unchecked":5.225861750051717,"remaining":1.156831314302085},{"seconds":78480.0,"unchecked":5.231552409620491,"remaining":1.158075170259273},{"seconds":79200.0,"unchecked":5.237372722346959,"remaining":1.159478106036427},{"seconds":79920.0,"unchecked":5.244114493214726,"remaining":1.1605563370507455},{"seconds":80640.0,"unchecked":5.2515040070517784,"remaining":1.1619212131728938},{"seconds":81360.0,"unchecked":5.259194498357391,"remaining":1.1632865133163743},{"seconds":82080.0,"unchecked":5.265346883540281,"remaining":1.1647294492590627},{"seconds":82800.0,"unchecked":5.271507300469449,"remaining":1.1664004075779897},{"seconds":83520.0,"unchecked":5.2771401817582,"remaining":1.1676185653606077},{"seconds":84240.0,"unchecked":5.282820840099869,"remaining":1.16889114264348},{"seconds":84960.0,"unchecked":5.289602172419035,"remaining":1.1699737308261307},{"seconds":85680.0,"unchecked":5.295321501401696,"remaining":1.1714131988556218},{"seconds":86400.0,"unchecked":5.301507766083028,"remaining":1.1724411599537643}],"by_delay":[{"delay_seconds":0.0,"saved":{"mean":4.1290666061292685,"low":4.113391262680598,"high":4.146869215721995}},{"delay_seconds":3600.0,"saved":{"mean":2.568807375523801,"low":2.5123911539658486,"high":2.6312395223748024}}],"outside_audience":{"unchecked":4.344216099416364,"remaining":1.0753057432870972,"share":0.8194303000382187},"hop_time":{"median_seconds":2690.0,"spread":1.78},"assumptions":["The `actions` that were taken already count, with and without the plan. A label or a limit stops only a part of the shares."],"runs":3840,"stopped_because":"target_reached","guarantee":{"ratio":0.9912151163093124,"upper_bound":4.148540103117657,"confidence":0.95}}	{"exposure":[{"id":"n153","unchecked":0.5916666666666667,"remaining":0.0},{"id":"n248","unchecked":0.13567708333333334,"remaining":0.0},{"id":"n163","unchecked":0.024479166666666666,"remaining":0.024479166666666666},{"id":"n138","unchecked":0.0234375,"remaining":0.0234375},{"id":"guest45772","unchecked":0.02265625,"remaining":0.02265625},{"id":"n218","unchecked":0.0265625,"remaining":0.0265625},{"id":"n268","unchecked":0.1328125,"remaining":0.0}],"contest":{"nodes":[[{"id":"n23","unchecked":1.0,"remaining":1.0},{"chosen":1}],[{"id":"n153","unchecked":0.5916666666666667,"remaining":0.0},"bystander"],[{"id":"n248","unchecked":0.13567708333333334,"remaining":0.0},"bystander"],[{"id":"n268","unchecked":0.1328125,"remaining":0.0},"bystander"],[{"id":"n218","unchecked":0.0265625,"remaining":0.0265625},"bystander"],[{"id":"n133","unchecked":1.0,"remaining":1.0},"source"],[{"id":"n163","unchecked":0.024479166666666666,"remaining":0.024479166666666666},"bystander"],[{"id":"n138","unchecked":0.0234375,"remaining":0.0234375},"bystander"],[{"id":"guest45772","unchecked":0.02265625,"remaining":0.02265625},"bystander"]],"arcs":[[0,1],[0,2],[0,3],[5,4],[5,6],[5,7],[5,8]]},"graph":{"nodes":462,"arcs":630,"read_as":{"format":"edge_list","direction":"forward","probability":"learned"}}}	\N	\N	stories
01a2d790-3b76-718b-87b3-68c0ae58d0fb	recommendation	running	01a2d790-3850-7553-851e-5a7977d89091	small	1	01a2d790-3b7d-755e-b2b3-2d114d703844	\N	6d09a6f266e89a1b30e24b3b30c38a2d77d9c38ea7ace7e550a9a341c13ea6d4 [null,null]	1798912883574358	1798912883581789	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":1.0,"k":1,"algorithm":"bis_paper","forward_samples":1000,"reverse_samples":10000000}	\N	\N	\N	\N	\N
01a2d790-3bab-71b2-8655-6062b074baaa	recommendation	queued	01a2d790-3850-7553-851e-5a7977d89091	small	0	\N	\N	cf78fbe5957bef4e5b5fe50f01fad61e8ed12c6cac55b2ecaa2567e66090726f [null,null]	1798912883627888	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":2,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N	\N	\N	\N
01a2d790-3bb5-73ec-a468-3b4830a61c7c	recommendation	queued	01a2d790-3850-7553-851e-5a7977d89091	small	0	\N	\N	43bdce1c72138bdc499248fc75f1be2408985577b7b112048d7a05606da1b77f [null,null]	1798912883637067	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":{"top":1,"by":"pagerank"},"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.9,"confidence":0.99}	\N	\N	\N	\N	\N
01a2d790-3bbb-7154-b00f-d08c20db0bb0	recommendation	queued	01a2d790-3850-7553-851e-5a7977d89091	small	0	\N	\N	2369e973dfdcd57f207185ffeaa14d16f079ef561fdb1212e8fb25d1146c2fe5 [null,null]	1798912883643768	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"budget":3.0,"costs":{"a":2.0},"default_cost":1.5,"candidates":["a","b"],"exclude":["o"],"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N	\N	\N	\N
01a2d790-3bc8-759b-a015-2f17084c5122	recommendation	queued	01a2d790-3850-7553-851e-5a7977d89091	small	0	\N	\N	c3bd056f94f7a2599793f1c8847a1ddeb8b3b5ba783240ca8f3324291c0200d2 [null,null]	1798912883656174	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"fixed","priority":["o"],"action":"counter","delay":1,"node_values":{"c":4.0},"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N	\N	\N	\N
01a2d790-3c0a-7405-b5f5-9fd989ed84f8	evaluation	queued	01a2d790-3850-7553-851e-5a7977d89091	small	0	\N	\N	3e0eb00e3cd2a1b508219d83374952f0d3a9fe0dc3a549aac0ff0190f52c382b [null,null]	1798912883722369	\N	\N	\N	\N	["`positive_seeds`: skipped `7`, not in the graph"]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":true,"random_seed":1,"time_limit_seconds":null,"positive_seeds":["a","7"],"alternatives":[{"name":"x","seeds":[]}],"runs":10000}	\N	\N	\N	\N	\N
01a2d790-3c22-7237-af3a-efab9d3de038	recommendation	queued	01a2d790-3850-7553-851e-5a7977d89091	small	0	\N	\N	1345746a1c307a62ee114f5b6927fa0b209809e63f815a9c1e8853104662f731 [null,null]	1798912883746333	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"probability_scale":2.0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"target_saving":0.5,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N	\N	\N	\N
01a2d790-3c3e-707a-92eb-aff7112673ca	recommendation	queued	01a2d790-38a7-777e-bb68-365b67ff6123	learnt	0	\N	\N	38583edd6a5fb859ed77df513bd525dfb67e35a949c0fa1f5277a8d1344044c1 ["suspend",true]	1798912883774779	\N	\N	\N	\N	[]	{"graph":"learnt","negative_seeds":["n2","n23","newcomer"],"deadline":null,"tie_break":"negative","action":"suspend","suspend_sources":true,"delay":0,"deadline_seconds":21600.0,"delay_seconds":1800.0,"shared_at":{"n2":"2026-03-14T08:00:00Z","n23":"2026-03-14T08:10:00Z","newcomer":"2026-03-14T08:40:00Z"},"shared_from":{"n23":"n2","newcomer":"n2"},"as_of":"2026-03-14T08:40:00Z","ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":2,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N	\N	\N	\N
01a2d790-3c16-7510-a184-943c18e57c38	recommendation	queued	01a2d790-3850-7553-851e-5a7977d89091	small	0	\N	\N	5271839aeff6b777b8f58d1a1b9e26e2c4358eada5726fe70a45231155a4308a [null,null]	1798912883734314	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","correction_strength":0.5,"delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"title":"Flood","k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95,"sensitivity":true}	\N	\N	flood	\N	\N
01a2d790-3c2e-73f3-961f-f995f50f56fd	recommendation	queued	01a2d790-3850-7553-851e-5a7977d89091	small	0	\N	\N	cbe21e2c36e3cb6a5ac1d9b7c22163b6477e5ebf43cbc738355fed47aedbebea [null,null]	1798912883758770	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":null,"tie_break":"negative","action":"counter","delay":0,"deadline_seconds":21600.0,"delay_seconds":1800.0,"hop_time":{"median_seconds":2400.0,"spread":2.0},"shared_at":{"s":"2026-03-14T08:00:00Z"},"as_of":"2026-03-14T09:00:00Z","ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N	\N	\N	\N
01a2d790-3c4e-7223-8bb2-9811e07063bf	evaluation	queued	01a2d790-38a7-777e-bb68-365b67ff6123	learnt	0	\N	\N	35c54ce3a09e0009fc098f06e4127ef6fe0deddcfab363fba9338fe48ba8ba07 ["suspend",true]	1798912883790654	\N	\N	\N	\N	[]	{"graph":"learnt","negative_seeds":["n2","n23","newcomer"],"deadline":null,"tie_break":"negative","action":"suspend","suspend_sources":true,"delay":0,"deadline_seconds":21600.0,"delay_seconds":1800.0,"shared_at":{"n2":"2026-03-14T08:00:00Z","n23":"2026-03-14T08:10:00Z","newcomer":"2026-03-14T08:40:00Z"},"shared_from":{"n23":"n2","newcomer":"n2"},"as_of":"2026-03-14T08:40:00Z","ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"positive_seeds":["n2"],"runs":10000}	\N	\N	\N	\N	\N
\.


--
-- Name: job_queues_id_seq; Type: SEQUENCE SET; Schema: counterseed_queue; Owner: -
--

SELECT pg_catalog.setval('counterseed_queue.job_queues_id_seq', 1, false);


--
-- Name: jobs_id_seq1; Type: SEQUENCE SET; Schema: counterseed_queue; Owner: -
--

SELECT pg_catalog.setval('counterseed_queue.jobs_id_seq1', 29, true);


--
-- Name: tasks_id_seq; Type: SEQUENCE SET; Schema: counterseed_queue; Owner: -
--

SELECT pg_catalog.setval('counterseed_queue.tasks_id_seq', 1, true);


--
-- Name: _private_job_retirements _private_job_retirements_pkey; Type: CONSTRAINT; Schema: counterseed_queue; Owner: -
--

ALTER TABLE ONLY counterseed_queue._private_job_retirements
    ADD CONSTRAINT _private_job_retirements_pkey PRIMARY KEY (id);


--
-- Name: _private_workers _private_workers_pkey; Type: CONSTRAINT; Schema: counterseed_queue; Owner: -
--

ALTER TABLE ONLY counterseed_queue._private_workers
    ADD CONSTRAINT _private_workers_pkey PRIMARY KEY (id);


--
-- Name: _private_job_queues job_queues_pkey1; Type: CONSTRAINT; Schema: counterseed_queue; Owner: -
--

ALTER TABLE ONLY counterseed_queue._private_job_queues
    ADD CONSTRAINT job_queues_pkey1 PRIMARY KEY (id);


--
-- Name: _private_job_queues job_queues_queue_name_key; Type: CONSTRAINT; Schema: counterseed_queue; Owner: -
--

ALTER TABLE ONLY counterseed_queue._private_job_queues
    ADD CONSTRAINT job_queues_queue_name_key UNIQUE (queue_name);


--
-- Name: _private_jobs jobs_key_key1; Type: CONSTRAINT; Schema: counterseed_queue; Owner: -
--

ALTER TABLE ONLY counterseed_queue._private_jobs
    ADD CONSTRAINT jobs_key_key1 UNIQUE (key);


--
-- Name: _private_jobs jobs_pkey1; Type: CONSTRAINT; Schema: counterseed_queue; Owner: -
--

ALTER TABLE ONLY counterseed_queue._private_jobs
    ADD CONSTRAINT jobs_pkey1 PRIMARY KEY (id);


--
-- Name: _private_known_crontabs known_crontabs_pkey; Type: CONSTRAINT; Schema: counterseed_queue; Owner: -
--

ALTER TABLE ONLY counterseed_queue._private_known_crontabs
    ADD CONSTRAINT known_crontabs_pkey PRIMARY KEY (identifier);


--
-- Name: migrations migrations_pkey; Type: CONSTRAINT; Schema: counterseed_queue; Owner: -
--

ALTER TABLE ONLY counterseed_queue.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (id);


--
-- Name: _private_tasks tasks_identifier_key; Type: CONSTRAINT; Schema: counterseed_queue; Owner: -
--

ALTER TABLE ONLY counterseed_queue._private_tasks
    ADD CONSTRAINT tasks_identifier_key UNIQUE (identifier);


--
-- Name: _private_tasks tasks_pkey; Type: CONSTRAINT; Schema: counterseed_queue; Owner: -
--

ALTER TABLE ONLY counterseed_queue._private_tasks
    ADD CONSTRAINT tasks_pkey PRIMARY KEY (id);


--
-- Name: counterseed_migrations counterseed_migrations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.counterseed_migrations
    ADD CONSTRAINT counterseed_migrations_pkey PRIMARY KEY (version);


--
-- Name: feed_actions feed_actions_feed_id_idempotency_key_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.feed_actions
    ADD CONSTRAINT feed_actions_feed_id_idempotency_key_key UNIQUE (feed_id, idempotency_key);


--
-- Name: feed_actions feed_actions_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.feed_actions
    ADD CONSTRAINT feed_actions_id_key UNIQUE (id);


--
-- Name: feed_actions feed_actions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.feed_actions
    ADD CONSTRAINT feed_actions_pkey PRIMARY KEY (feed_id, place);


--
-- Name: feed_batches feed_batches_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.feed_batches
    ADD CONSTRAINT feed_batches_pkey PRIMARY KEY (feed_id, place);


--
-- Name: feed_erasures feed_erasures_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.feed_erasures
    ADD CONSTRAINT feed_erasures_pkey PRIMARY KEY (feed_id, place);


--
-- Name: feed_models feed_models_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.feed_models
    ADD CONSTRAINT feed_models_pkey PRIMARY KEY (feed_id);


--
-- Name: feeds feeds_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.feeds
    ADD CONSTRAINT feeds_name_key UNIQUE (name);


--
-- Name: feeds feeds_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.feeds
    ADD CONSTRAINT feeds_pkey PRIMARY KEY (id);


--
-- Name: graphs graphs_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.graphs
    ADD CONSTRAINT graphs_pkey PRIMARY KEY (id);


--
-- Name: jobs jobs_idempotency_key_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_idempotency_key_key UNIQUE (idempotency_key);


--
-- Name: jobs jobs_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (id);


--
-- Name: _private_workers_last_heartbeat_at_idx; Type: INDEX; Schema: counterseed_queue; Owner: -
--

CREATE INDEX _private_workers_last_heartbeat_at_idx ON counterseed_queue._private_workers USING btree (last_heartbeat_at);


--
-- Name: jobs_main_index; Type: INDEX; Schema: counterseed_queue; Owner: -
--

CREATE INDEX jobs_main_index ON counterseed_queue._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id, job_queue_id) WHERE (is_available = true);


--
-- Name: jobs_no_queue_index; Type: INDEX; Schema: counterseed_queue; Owner: -
--

CREATE INDEX jobs_no_queue_index ON counterseed_queue._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id) WHERE ((is_available = true) AND (job_queue_id IS NULL));


--
-- Name: feed_actions_by_age; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX feed_actions_by_age ON public.feed_actions USING btree (feed_id, spent_at);


--
-- Name: feed_batches_by_arrival; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX feed_batches_by_arrival ON public.feed_batches USING btree (feed_id, arrived_at);


--
-- Name: graphs_by_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX graphs_by_key ON public.graphs USING btree (idempotency_key);


--
-- Name: graphs_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX graphs_by_name ON public.graphs USING btree (name, id);


--
-- Name: jobs_by_feed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX jobs_by_feed ON public.jobs USING btree (feed, id) WHERE (feed IS NOT NULL);


--
-- Name: jobs_by_finish; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX jobs_by_finish ON public.jobs USING btree (finished_at);


--
-- Name: jobs_by_graph; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX jobs_by_graph ON public.jobs USING btree (graph_id, id);


--
-- Name: jobs_by_graph_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX jobs_by_graph_name ON public.jobs USING btree (graph_name, id);


--
-- Name: jobs_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX jobs_by_owner ON public.jobs USING btree (for_job, id) WHERE (for_job IS NOT NULL);


--
-- Name: jobs_by_status; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX jobs_by_status ON public.jobs USING btree (status, id);


--
-- Name: jobs_by_title; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX jobs_by_title ON public.jobs USING btree (title, id) WHERE (title IS NOT NULL);


--
-- Name: _private_job_retirements _private_job_retirements_id_fkey; Type: FK CONSTRAINT; Schema: counterseed_queue; Owner: -
--

ALTER TABLE ONLY counterseed_queue._private_job_retirements
    ADD CONSTRAINT _private_job_retirements_id_fkey FOREIGN KEY (id) REFERENCES counterseed_queue._private_jobs(id) ON DELETE CASCADE;


--
-- Name: _private_job_queues; Type: ROW SECURITY; Schema: counterseed_queue; Owner: -
--

ALTER TABLE counterseed_queue._private_job_queues ENABLE ROW LEVEL SECURITY;

--
-- Name: _private_jobs; Type: ROW SECURITY; Schema: counterseed_queue; Owner: -
--

ALTER TABLE counterseed_queue._private_jobs ENABLE ROW LEVEL SECURITY;

--
-- Name: _private_known_crontabs; Type: ROW SECURITY; Schema: counterseed_queue; Owner: -
--

ALTER TABLE counterseed_queue._private_known_crontabs ENABLE ROW LEVEL SECURITY;

--
-- Name: _private_tasks; Type: ROW SECURITY; Schema: counterseed_queue; Owner: -
--

ALTER TABLE counterseed_queue._private_tasks ENABLE ROW LEVEL SECURITY;

--
-- PostgreSQL database dump complete
--


