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
-- Name: graphs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.graphs (
    id text NOT NULL,
    name text,
    state text NOT NULL,
    created_at bigint NOT NULL,
    facts text NOT NULL
);


--
-- Name: job_labels; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.job_labels (
    job_id text NOT NULL,
    title text,
    for_job text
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
    detail text
);


--
-- Name: upload_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.upload_keys (
    idempotency_key text NOT NULL,
    fingerprint text NOT NULL,
    graph_id text NOT NULL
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
15	\N	1	{"id" : "01a2ae0d-dde7-7368-a1cd-49acb0ce0f5d"}	0	2026-12-25 16:34:34.087557+00	1	32767	\N	2026-12-25 16:34:34.087557+00	2026-12-25 16:34:34.087557+00	\N	2026-12-25 16:34:34.092445+00	graphile_worker_a1d9ae0887139b9009	0	\N
16	\N	1	{"id" : "01a2ae0d-de67-74c6-9afc-1800c6d6bec6"}	0	2026-12-25 16:34:34.215351+00	0	32767	\N	2026-12-25 16:34:34.215351+00	2026-12-25 16:34:34.215351+00	\N	\N	\N	0	\N
17	\N	1	{"id" : "01a2ae0d-de77-73f6-a5b2-376fc45b8d21"}	0	2026-12-25 16:34:34.231758+00	0	32767	\N	2026-12-25 16:34:34.231758+00	2026-12-25 16:34:34.231758+00	\N	\N	\N	0	\N
18	\N	1	{"id" : "01a2ae0d-de7e-7247-8651-ce69a4355055"}	0	2026-12-25 16:34:34.238958+00	0	32767	\N	2026-12-25 16:34:34.238958+00	2026-12-25 16:34:34.238958+00	\N	\N	\N	0	\N
19	\N	1	{"id" : "01a2ae0d-de86-76b6-a6ae-306408f93c7f"}	0	2026-12-25 16:34:34.251673+00	0	32767	\N	2026-12-25 16:34:34.251673+00	2026-12-25 16:34:34.251673+00	\N	\N	\N	0	\N
20	\N	1	{"id" : "01a2ae0d-de9c-7789-8bd7-1918deb806e7"}	0	2026-12-25 16:34:34.26897+00	0	32767	\N	2026-12-25 16:34:34.26897+00	2026-12-25 16:34:34.26897+00	\N	\N	\N	0	\N
21	\N	1	{"id" : "01a2ae0d-deae-7786-a731-6b6639c4a9ea"}	0	2026-12-25 16:34:34.287105+00	0	32767	\N	2026-12-25 16:34:34.287105+00	2026-12-25 16:34:34.287105+00	\N	\N	\N	0	\N
22	\N	1	{"id" : "01a2ae0d-deb6-76ed-b62d-7074688cd258"}	0	2026-12-25 16:34:34.294598+00	0	32767	\N	2026-12-25 16:34:34.294598+00	2026-12-25 16:34:34.294598+00	\N	\N	\N	0	\N
23	\N	1	{"id" : "01a2ae0d-dec5-77e7-9fc2-23b04420e7a1"}	0	2026-12-25 16:34:34.309505+00	0	32767	\N	2026-12-25 16:34:34.309505+00	2026-12-25 16:34:34.309505+00	\N	\N	\N	0	\N
24	\N	1	{"id" : "01a2ae0d-decd-76ee-b70a-dafcdb41b9c4"}	0	2026-12-25 16:34:34.317956+00	0	32767	\N	2026-12-25 16:34:34.317956+00	2026-12-25 16:34:34.317956+00	\N	\N	\N	0	\N
25	\N	1	{"id" : "01a2ae0d-ded8-7646-868e-db4561e1c1f2"}	0	2026-12-25 16:34:34.32898+00	0	32767	\N	2026-12-25 16:34:34.32898+00	2026-12-25 16:34:34.32898+00	\N	\N	\N	0	\N
26	\N	1	{"id" : "01a2ae0d-dee6-743b-bbf4-6a34d53c8c67"}	0	2026-12-25 16:34:34.342493+00	0	32767	\N	2026-12-25 16:34:34.342493+00	2026-12-25 16:34:34.342493+00	\N	\N	\N	0	\N
27	\N	1	{"id" : "01a2ae0d-def0-75ae-80d4-6b121050289e"}	0	2026-12-25 16:34:34.352227+00	0	32767	\N	2026-12-25 16:34:34.352227+00	2026-12-25 16:34:34.352227+00	\N	\N	\N	0	\N
28	\N	1	{"id" : "01a2ae0d-defb-7625-a4fc-8fa2175fc8c3"}	0	2026-12-25 16:34:34.363407+00	0	32767	\N	2026-12-25 16:34:34.363407+00	2026-12-25 16:34:34.363407+00	\N	\N	\N	0	\N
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
graphile_worker_a1d9ae0887139b9009	2026-12-25 16:34:33.019804+00	2026-12-25 16:34:33.01455+00	{"pid": 4656}
\.


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: counterseed_queue; Owner: -
--

COPY counterseed_queue.migrations (id, ts, breaking) FROM stdin;
1	2026-12-25 16:34:32.668783+00	t
2	2026-12-25 16:34:32.708916+00	f
3	2026-12-25 16:34:32.73822+00	t
4	2026-12-25 16:34:32.751608+00	f
5	2026-12-25 16:34:32.756176+00	f
6	2026-12-25 16:34:32.764865+00	f
7	2026-12-25 16:34:32.772607+00	f
8	2026-12-25 16:34:32.786161+00	f
9	2026-12-25 16:34:32.823875+00	f
10	2026-12-25 16:34:32.832398+00	f
11	2026-12-25 16:34:32.834225+00	t
12	2026-12-25 16:34:32.893977+00	f
13	2026-12-25 16:34:32.897483+00	t
14	2026-12-25 16:34:32.902071+00	t
15	2026-12-25 16:34:32.905907+00	f
16	2026-12-25 16:34:32.908737+00	t
17	2026-12-25 16:34:32.919551+00	f
18	2026-12-25 16:34:32.923321+00	f
19	2026-12-25 16:34:32.928764+00	f
20	2026-12-25 16:34:32.932572+00	f
21	2026-12-25 16:34:32.94201+00	f
22	2026-12-25 16:34:32.948786+00	f
\.


--
-- Data for Name: counterseed_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.counterseed_migrations (version, description, installed_on, success, checksum, execution_time) FROM stdin;
1	graphs and jobs	2026-12-25 16:34:32.621838+00	t	\\x37a555e6f86a78cae2b05d246115fbd40acb7625aabdf6f5a057696e851352e6575f83510401fe8e5ec22d29282ac54d	10465608
2	upload keys	2026-12-25 16:34:32.633079+00	t	\\x379c54804faa28e991560b269e2fc198c625cb37b752ebe858090ef51116a5aa4d879e6d1d94d8d7a7665810a9513bb3	3421916
3	job labels	2026-12-25 16:34:32.636956+00	t	\\x9a33ce958ce1a22e2a4d70d876cfe67b894d35e75e3695d825cad418a6ad53fa0328e9116526975869b0cb83d5810fc7	4230132
\.


--
-- Data for Name: graphs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.graphs (id, name, state, created_at, facts) FROM stdin;
01a2ae0d-d9ff-74eb-87db-cfaa32ce7d19	learnt	ready	1798216473087078	{"nodes":495,"arcs":661,"bytes":34202,"read_as":{"format":"csv","direction":"forward","probability":"learned","item":"item","account":"account","time":"time","parent":"parent","left_out":"story120"},"first_arcs":[{"source":"n8","target":"n183","probability":0.20964576},{"source":"n8","target":"n83","probability":0.069881916},{"source":"n8","target":"n321","probability":0.069881916},{"source":"n8","target":"n188","probability":0.069881916},{"source":"n8","target":"n143","probability":0.20964576}],"warnings":[],"learnt":{"hop_time":{"median_seconds":2680.0,"spread":1.79},"fit":{"items":119,"shares":1047,"held_out_items":24,"known_arc_share":0.423,"known_sender_share":0.866,"forecast_ratio":0.904,"typical_factor":2.463,"summary":"Learnt from the earlier items and asked an hour into each of the latest 24, the model's forecasts added up to 0.90 times what came, and were typically off by a factor of 2.5; 87% of those items' reshares came from a known sender, and 42% ran along a known arc."}}}
01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	ready	1798216473005085	{"nodes":6,"arcs":7,"bytes":282,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"},"first_arcs":[{"source":"s","target":"a","probability":0.5},{"source":"s","target":"b","probability":1.0},{"source":"a","target":"c","probability":0.5},{"source":"b","target":"c","probability":0.25},{"source":"b","target":"d","probability":0.75}],"warnings":[]}
\.


--
-- Data for Name: job_labels; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.job_labels (job_id, title, for_job) FROM stdin;
01a2ae0d-dbc9-771d-a57f-18997e4ace6f	flood	\N
01a2ae0d-decd-76ee-b70a-dafcdb41b9c4	flood	\N
\.


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.jobs (id, kind, status, graph_id, graph_name, attempts, claim, idempotency_key, fingerprint, created_at, started_at, finished_at, progress, error, warnings, request, result, detail) FROM stdin;
01a2ae0d-da0d-745e-af6b-1a800a090e8b	recommendation	succeeded	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	1	\N	sample-0	cf78fbe5957bef4e5b5fe50f01fad61e8ed12c6cac55b2ecaa2567e66090726f	1798216473101608	1798216473143588	1798216473168690	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":2,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"b","gain":1.99993388227972},{"id":"a","gain":0.6880073547363281}],"unchecked":{"mean":2.687941237016048,"low":2.6866973993640766,"high":2.6890770151788246},"remaining":{"mean":0.0,"low":0.0,"high":0.00007037073373794556},"saved":{"mean":2.687941237016048,"low":2.6866973993640766,"high":2.6890770151788246},"by_step":[{"step":1,"unchecked":1.5,"remaining":0.0},{"step":2,"unchecked":2.687941237016048,"remaining":0.0}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":65536,"stopped_because":"target_reached","guarantee":{"ratio":0.99922085056562,"upper_bound":2.688654179177597,"confidence":0.95}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.0},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.43548583984375,"remaining":0.0},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.43548583984375,"remaining":0.0},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.0},{"chosen":2}]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}
01a2ae0d-da5f-779d-9626-e17a52e0f573	recommendation	succeeded	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	1	\N	sample-1	43bdce1c72138bdc499248fc75f1be2408985577b7b112048d7a05606da1b77f	1798216473183597	1798216473252171	1798216473280163	\N	\N	[]	{"graph":"small","negative_seeds":{"top":1,"by":"pagerank"},"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.9,"confidence":0.99}	{"seeds":[{"id":"b","gain":1.99993388227972}],"unchecked":{"mean":2.687941237016048,"low":2.6866973993640766,"high":2.6890770151788246},"remaining":{"mean":0.6880073547363281,"low":0.6869786094362392,"high":0.6890945489917776},"saved":{"mean":1.99993388227972,"low":1.9991292690847957,"high":2.0009334123294193},"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":2.687941237016048,"remaining":0.6880073547363281}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":65536,"stopped_because":"target_reached","negative_seeds":["s"],"guarantee":{"ratio":0.9986045449232797,"upper_bound":2.0014457478461805,"confidence":0.99}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.43548583984375,"remaining":0.18548583984375},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.43548583984375,"remaining":0.18548583984375},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}
01a2ae0d-db53-743c-be3d-72567f91511b	recommendation	succeeded	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	1	\N	sample-4	617326451cc3b345d0bc27d8ae662e8a0c9dcafa9f32ee335ef5019c28bd153c	1798216473427236	1798216473433607	1798216473458620	\N	\N	["the best account to suspend would be the source `s`; set `suspend_sources` to let the plan hold sources"]	{"graph":"small","negative_seeds":["s"],"deadline":null,"tie_break":"negative","action":"suspend","delay":0,"default_value":2.0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":60.0,"k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"b","gain":3.874420166015625}],"unchecked":{"mean":5.375946044921875,"low":5.371702473215494,"high":5.38024733626138},"remaining":{"mean":1.50152587890625,"low":1.4974184251951628,"high":1.5057438114309085},"saved":{"mean":3.874420166015625,"low":3.8712762572578705,"high":3.8775423225002426},"by_step":[{"step":1,"unchecked":3.0,"remaining":1.0},{"step":2,"unchecked":5.375946044921875,"remaining":1.50152587890625}],"assumptions":[],"runs":65536,"stopped_because":"target_reached","guarantee":{"ratio":0.9976411398267676,"upper_bound":3.8801896374971934,"confidence":0.95}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5,"value":2.0},{"id":"b","unchecked":1.0,"remaining":0.0,"value":2.0},{"id":"c","unchecked":0.4379730224609375,"remaining":0.250762939453125,"value":2.0},{"id":"d","unchecked":0.75,"remaining":0.0,"value":2.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0,"value":2.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0,"value":2.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0,"value":2.0},"bystander"],[{"id":"c","unchecked":0.4379730224609375,"remaining":0.250762939453125,"value":2.0},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5,"value":2.0},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}
01a2ae0d-dd17-74f2-b822-d5c306c9e163	evaluation	succeeded	01a2ae0d-d9ff-74eb-87db-cfaa32ce7d19	learnt	1	\N	sample-12	35c54ce3a09e0009fc098f06e4127ef6fe0deddcfab363fba9338fe48ba8ba07	1798216473879495	1798216473889251	1798216473919314	\N	\N	[]	{"graph":"learnt","negative_seeds":["n2","n23","newcomer"],"deadline":null,"tie_break":"negative","action":"suspend","suspend_sources":true,"delay":0,"deadline_seconds":21600.0,"delay_seconds":1800.0,"shared_at":{"n2":"2026-03-14T08:00:00Z","n23":"2026-03-14T08:10:00Z","newcomer":"2026-03-14T08:40:00Z"},"shared_from":{"n23":"n2","newcomer":"n2"},"as_of":"2026-03-14T08:40:00Z","ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"positive_seeds":["n2"],"runs":10000}	{"unchecked":{"mean":5.094153152401911,"low":5.063673452874752,"high":5.1257877492311525},"remaining":{"mean":2.477885243596451,"low":2.442651786734413,"high":2.5141190135678517},"saved":{"mean":2.6162679088054617,"low":2.5814395508452934,"high":2.652242897499077},"by_step":[],"by_time":[{"seconds":180.0,"unchecked":0.12328415362407254,"remaining":0.12328415362407254},{"seconds":360.0,"unchecked":0.2502203937175667,"remaining":0.2502203937175667},{"seconds":540.0,"unchecked":0.3720931895219223,"remaining":0.3720931895219223},{"seconds":720.0,"unchecked":0.4846507850707812,"remaining":0.4846507850707812},{"seconds":900.0,"unchecked":0.5990555519382166,"remaining":0.5990555519382166},{"seconds":1080.0,"unchecked":0.7031482582057584,"remaining":0.7031482582057584},{"seconds":1260.0,"unchecked":0.8025945895014905,"remaining":0.8025945895014905},{"seconds":1440.0,"unchecked":0.8968180338941014,"remaining":0.8968180338941014},{"seconds":1620.0,"unchecked":0.9872039545332406,"remaining":0.9872039545332406},{"seconds":1800.0,"unchecked":1.0779203156436035,"remaining":1.0779203156436035},{"seconds":1980.0,"unchecked":1.1669892034484872,"remaining":1.1167124584287718},{"seconds":2160.0,"unchecked":1.2558780464498998,"remaining":1.155010404154667},{"seconds":2340.0,"unchecked":1.3342782160355717,"remaining":1.1913885924580048},{"seconds":2520.0,"unchecked":1.4110696157344327,"remaining":1.2228844588834578},{"seconds":2700.0,"unchecked":1.4908667693691893,"remaining":1.257085579697451},{"seconds":2880.0,"unchecked":1.5673793332738377,"remaining":1.287779997821982},{"seconds":3060.0,"unchecked":1.6422353294621315,"remaining":1.3186466696118488},{"seconds":3240.0,"unchecked":1.7173607109755764,"remaining":1.346907756005878},{"seconds":3420.0,"unchecked":1.7887266601424996,"remaining":1.375766541366023},{"seconds":3600.0,"unchecked":1.855985281244836,"remaining":1.4007058941413992},{"seconds":3780.0,"unchecked":1.9243914083207634,"remaining":1.4283175926358218},{"seconds":3960.0,"unchecked":1.9833173603704806,"remaining":1.452014108193996},{"seconds":4140.0,"unchecked":2.05024675336833,"remaining":1.475351918682719},{"seconds":4320.0,"unchecked":2.113022736308627,"remaining":1.4978436288091481},{"seconds":4500.0,"unchecked":2.1701114277104243,"remaining":1.518966133791249},{"seconds":4680.0,"unchecked":2.224815413535069,"remaining":1.5394156514062385},{"seconds":4860.0,"unchecked":2.279365471366882,"remaining":1.5598280305993732},{"seconds":5040.0,"unchecked":2.3341000116214214,"remaining":1.5794798666500118},{"seconds":5220.0,"unchecked":2.389000819496955,"remaining":1.5986336755749018},{"seconds":5400.0,"unchecked":2.446189573658467,"remaining":1.6177270290338304},{"seconds":5580.0,"unchecked":2.4984711412218554,"remaining":1.6365379932858728},{"seconds":5760.0,"unchecked":2.5528247783665496,"remaining":1.6547888688261303},{"seconds":5940.0,"unchecked":2.602323610780155,"remaining":1.6720858437538517},{"seconds":6120.0,"unchecked":2.650993305221269,"remaining":1.6885476496130294},{"seconds":6300.0,"unchecked":2.70008913745851,"remaining":1.7066966156701515},{"seconds":6480.0,"unchecked":2.748113702092507,"remaining":1.7230831875510064},{"seconds":6660.0,"unchecked":2.7948100565544176,"remaining":1.7394918141939002},{"seconds":6840.0,"unchecked":2.842480631467006,"remaining":1.7569535601558899},{"seconds":7020.0,"unchecked":2.8917955577514887,"remaining":1.7734122433957011},{"seconds":7200.0,"unchecked":2.9376873781518964,"remaining":1.789076098410831},{"seconds":7380.0,"unchecked":2.982687854356717,"remaining":1.8050286060722953},{"seconds":7560.0,"unchecked":3.0276560428858934,"remaining":1.8207430729728662},{"seconds":7740.0,"unchecked":3.0687034532678434,"remaining":1.8348571616434175},{"seconds":7920.0,"unchecked":3.1082047364260155,"remaining":1.8486124071884227},{"seconds":8100.0,"unchecked":3.1516812995922776,"remaining":1.8632837966170106},{"seconds":8280.0,"unchecked":3.1904464683111122,"remaining":1.8757725468876945},{"seconds":8460.0,"unchecked":3.2294342943785095,"remaining":1.8896378326078709},{"seconds":8640.0,"unchecked":3.268569110612763,"remaining":1.9028041755621499},{"seconds":8820.0,"unchecked":3.3086509548268332,"remaining":1.915969721849632},{"seconds":9000.0,"unchecked":3.3463768907188567,"remaining":1.9284522204295094},{"seconds":9180.0,"unchecked":3.3841166136936374,"remaining":1.9406066348158144},{"seconds":9360.0,"unchecked":3.4210826193286072,"remaining":1.9528230952836432},{"seconds":9540.0,"unchecked":3.4572316853683773,"remaining":1.9652357762186117},{"seconds":9720.0,"unchecked":3.4894648667806543,"remaining":1.976184904042607},{"seconds":9900.0,"unchecked":3.524827723807225,"remaining":1.9884114587685635},{"seconds":10080.0,"unchecked":3.558448382562681,"remaining":1.999593268053298},{"seconds":10260.0,"unchecked":3.592864121040737,"remaining":2.0109925792840944},{"seconds":10440.0,"unchecked":3.6253278551541053,"remaining":2.0220892045629295},{"seconds":10620.0,"unchecked":3.659997268440959,"remaining":2.033430432705638},{"seconds":10800.0,"unchecked":3.6925334748199963,"remaining":2.0436369450284726},{"seconds":10980.0,"unchecked":3.725539652764049,"remaining":2.0549974486001865},{"seconds":11160.0,"unchecked":3.7568152450527394,"remaining":2.06563695134631},{"seconds":11340.0,"unchecked":3.7903829580556847,"remaining":2.075698593160162},{"seconds":11520.0,"unchecked":3.821558689915,"remaining":2.0854787439705587},{"seconds":11700.0,"unchecked":3.8534734791839207,"remaining":2.0949090737107317},{"seconds":11880.0,"unchecked":3.883412133922997,"remaining":2.1050403180796033},{"seconds":12060.0,"unchecked":3.9153462963249197,"remaining":2.1139889747387803},{"seconds":12240.0,"unchecked":3.94336972944013,"remaining":2.123389685205225},{"seconds":12420.0,"unchecked":3.9716175467108057,"remaining":2.1331379218435966},{"seconds":12600.0,"unchecked":4.001165280191471,"remaining":2.1422609882843098},{"seconds":12780.0,"unchecked":4.029808858699353,"remaining":2.1514227851485543},{"seconds":12960.0,"unchecked":4.05615931163419,"remaining":2.1599360976716064},{"seconds":13140.0,"unchecked":4.083049829596293,"remaining":2.1684845464187257},{"seconds":13320.0,"unchecked":4.111765539030791,"remaining":2.1783959763518324},{"seconds":13500.0,"unchecked":4.140326071857716,"remaining":2.188084046614629},{"seconds":13680.0,"unchecked":4.170492572213434,"remaining":2.1968387181786104},{"seconds":13860.0,"unchecked":4.199594957606199,"remaining":2.20533741465642},{"seconds":14040.0,"unchecked":4.225413150472157,"remaining":2.213724639204573},{"seconds":14220.0,"unchecked":4.251515894252301,"remaining":2.2213780033486135},{"seconds":14400.0,"unchecked":4.278948575583996,"remaining":2.229707866702522},{"seconds":14580.0,"unchecked":4.305521855291441,"remaining":2.237433351331915},{"seconds":14760.0,"unchecked":4.3305377144227934,"remaining":2.24447969741569},{"seconds":14940.0,"unchecked":4.356952496179704,"remaining":2.252300407658339},{"seconds":15120.0,"unchecked":4.3820338919255395,"remaining":2.2601315575554772},{"seconds":15300.0,"unchecked":4.40601674585263,"remaining":2.267852263122478},{"seconds":15480.0,"unchecked":4.428718940276655,"remaining":2.274974037375899},{"seconds":15660.0,"unchecked":4.451735916005242,"remaining":2.281804177942608},{"seconds":15840.0,"unchecked":4.474056623817741,"remaining":2.288837320351525},{"seconds":16020.0,"unchecked":4.496501214117753,"remaining":2.2956491540717336},{"seconds":16200.0,"unchecked":4.517745089375308,"remaining":2.3023533784811536},{"seconds":16380.0,"unchecked":4.542025753249082,"remaining":2.3085785210744243},{"seconds":16560.0,"unchecked":4.56367515559564,"remaining":2.3147845592193703},{"seconds":16740.0,"unchecked":4.586204542929757,"remaining":2.3217380850135436},{"seconds":16920.0,"unchecked":4.608393848605005,"remaining":2.328381438135239},{"seconds":17100.0,"unchecked":4.630073678297027,"remaining":2.334655224106843},{"seconds":17280.0,"unchecked":4.651764587682554,"remaining":2.34091187554459},{"seconds":17460.0,"unchecked":4.673342558890003,"remaining":2.347452065149718},{"seconds":17640.0,"unchecked":4.6929669660976465,"remaining":2.353970885297606},{"seconds":17820.0,"unchecked":4.7144417551276705,"remaining":2.360345505357882},{"seconds":18000.0,"unchecked":4.735006677985381,"remaining":2.3665771234746216},{"seconds":18180.0,"unchecked":4.7546108136970835,"remaining":2.372488480896854},{"seconds":18360.0,"unchecked":4.775221514928319,"remaining":2.378882528668613},{"seconds":18540.0,"unchecked":4.794736609210616,"remaining":2.385066827338303},{"seconds":18720.0,"unchecked":4.815062710360143,"remaining":2.3912722184304442},{"seconds":18900.0,"unchecked":4.832246789202914,"remaining":2.397005667986739},{"seconds":19080.0,"unchecked":4.851219869697821,"remaining":2.4026088345506946},{"seconds":19260.0,"unchecked":4.869184463368385,"remaining":2.4078322917095805},{"seconds":19440.0,"unchecked":4.888734770837147,"remaining":2.4136595212549965},{"seconds":19620.0,"unchecked":4.907671340428317,"remaining":2.419596940047925},{"seconds":19800.0,"unchecked":4.925505808190093,"remaining":2.4252688324820375},{"seconds":19980.0,"unchecked":4.943433167249172,"remaining":2.4309304257027597},{"seconds":20160.0,"unchecked":4.960054784640255,"remaining":2.436657467912235},{"seconds":20340.0,"unchecked":4.97692554765362,"remaining":2.4421155905247742},{"seconds":20520.0,"unchecked":4.9929197299917805,"remaining":2.447174666731623},{"seconds":20700.0,"unchecked":5.010543582249238,"remaining":2.4530524399272187},{"seconds":20880.0,"unchecked":5.026855740385379,"remaining":2.4582807659307826},{"seconds":21060.0,"unchecked":5.043793852410501,"remaining":2.4635599597049476},{"seconds":21240.0,"unchecked":5.061719466378445,"remaining":2.4685029357354376},{"seconds":21420.0,"unchecked":5.077794113419404,"remaining":2.4734585245907192},{"seconds":21600.0,"unchecked":5.094153152401913,"remaining":2.4778852435964502}],"by_delay":[{"delay_seconds":0.0,"saved":{"mean":3.835843013924117,"low":3.806201182712406,"high":3.8665911484437743}},{"delay_seconds":1800.0,"saved":{"mean":2.6162679088054617,"low":2.5814395508452934,"high":2.652242897499077}},{"delay_seconds":5400.0,"saved":{"mean":1.4014773231773954,"low":1.373711601164897,"high":1.4303954624817945}}],"outside_audience":{"unchecked":3.5135531524019235,"remaining":1.9011852435964516,"share":0.6897227168651714},"hop_time":{"median_seconds":2680.0,"spread":1.79},"assumptions":["Accounts that the log never saw have the usual audience, all of it outside: `newcomer`."],"runs":10000,"stopped_because":"completed","alternatives":[]}	{"exposure":[{"id":"n83","unchecked":0.0003,"remaining":0.0},{"id":"n139","unchecked":0.0003,"remaining":0.0},{"id":"n3","unchecked":0.0009,"remaining":0.0005},{"id":"n15","unchecked":0.0001,"remaining":0.0},{"id":"n18","unchecked":0.0001,"remaining":0.0},{"id":"n225","unchecked":0.0001,"remaining":0.0001},{"id":"n175","unchecked":0.0008,"remaining":0.0003},{"id":"n47","unchecked":0.022,"remaining":0.0066},{"id":"n297","unchecked":0.0014,"remaining":0.0008},{"id":"n1","unchecked":0.0214,"remaining":0.0054},{"id":"guest228","unchecked":0.0003,"remaining":0.0001},{"id":"n113","unchecked":0.0244,"remaining":0.0075},{"id":"n16","unchecked":0.0007,"remaining":0.0002},{"id":"n5","unchecked":0.023,"remaining":0.0063},{"id":"n153","unchecked":0.0737,"remaining":0.0724},{"id":"guest38657","unchecked":0.0001,"remaining":0.0001},{"id":"n14","unchecked":0.006,"remaining":0.0017},{"id":"n20","unchecked":0.0013,"remaining":0.0004},{"id":"n60","unchecked":0.0006,"remaining":0.0002},{"id":"n217","unchecked":0.0039,"remaining":0.001},{"id":"n125","unchecked":0.0001,"remaining":0.0001},{"id":"n110","unchecked":0.0001,"remaining":0.0},{"id":"guest83097","unchecked":0.0011,"remaining":0.0004},{"id":"guest35692","unchecked":0.0009,"remaining":0.0002},{"id":"n115","unchecked":0.001,"remaining":0.0003},{"id":"n41","unchecked":0.0005,"remaining":0.0002},{"id":"n317","unchecked":0.0038,"remaining":0.0014},{"id":"n341","unchecked":0.0001,"remaining":0.0},{"id":"n12","unchecked":0.0208,"remaining":0.0068},{"id":"guest61884","unchecked":0.0004,"remaining":0.0001},{"id":"n211","unchecked":0.0017,"remaining":0.0006},{"id":"guest74755","unchecked":0.0007,"remaining":0.0003},{"id":"n102","unchecked":0.0004,"remaining":0.0},{"id":"guest45587","unchecked":0.0001,"remaining":0.0},{"id":"n342","unchecked":0.0005,"remaining":0.0002},{"id":"n162","unchecked":0.0712,"remaining":0.021},{"id":"n187","unchecked":0.0204,"remaining":0.007},{"id":"n31","unchecked":0.0013,"remaining":0.0004},{"id":"n277","unchecked":0.0003,"remaining":0.0001},{"id":"guest59493","unchecked":0.0001,"remaining":0.0},{"id":"n98","unchecked":0.0001,"remaining":0.0},{"id":"n59","unchecked":0.0016,"remaining":0.0003},{"id":"n69","unchecked":0.0018,"remaining":0.0006},{"id":"n111","unchecked":0.0004,"remaining":0.0002},{"id":"n231","unchecked":0.001,"remaining":0.0004},{"id":"guest47504","unchecked":0.0002,"remaining":0.0},{"id":"n291","unchecked":0.0003,"remaining":0.0002},{"id":"n391","unchecked":0.0006,"remaining":0.0001},{"id":"n168","unchecked":0.0012,"remaining":0.0003},{"id":"n370","unchecked":0.0002,"remaining":0.0001},{"id":"n22","unchecked":0.0208,"remaining":0.0052},{"id":"guest79604","unchecked":0.0003,"remaining":0.0001},{"id":"n201","unchecked":0.0002,"remaining":0.0001},{"id":"n11","unchecked":0.0019,"remaining":0.0004},{"id":"n347","unchecked":0.0004,"remaining":0.0002},{"id":"n101","unchecked":0.0003,"remaining":0.0},{"id":"n321","unchecked":0.0003,"remaining":0.0001},{"id":"n135","unchecked":0.0026,"remaining":0.0008},{"id":"guest2024","unchecked":0.0001,"remaining":0.0},{"id":"n199","unchecked":0.0004,"remaining":0.0001},{"id":"n152","unchecked":0.0012,"remaining":0.0005},{"id":"n319","unchecked":0.0033,"remaining":0.0004},{"id":"n271","unchecked":0.0033,"remaining":0.0012},{"id":"n4","unchecked":0.0004,"remaining":0.0002},{"id":"n91","unchecked":0.0011,"remaining":0.0003},{"id":"n29","unchecked":0.0003,"remaining":0.0},{"id":"n294","unchecked":0.0001,"remaining":0.0},{"id":"n147","unchecked":0.0001,"remaining":0.0},{"id":"n266","unchecked":0.0003,"remaining":0.0001},{"id":"n210","unchecked":0.0001,"remaining":0.0001},{"id":"n35","unchecked":0.0008,"remaining":0.0003},{"id":"n61","unchecked":0.0005,"remaining":0.0001},{"id":"n99","unchecked":0.0005,"remaining":0.0001},{"id":"n134","unchecked":0.0002,"remaining":0.0},{"id":"n361","unchecked":0.0003,"remaining":0.0001},{"id":"n148","unchecked":0.0003,"remaining":0.0001},{"id":"n154","unchecked":0.0003,"remaining":0.0002},{"id":"n109","unchecked":0.002,"remaining":0.0005},{"id":"n349","unchecked":0.0002,"remaining":0.0},{"id":"guest1246","unchecked":0.0003,"remaining":0.0},{"id":"n388","unchecked":0.0031,"remaining":0.0009},{"id":"n36","unchecked":0.0007,"remaining":0.0002},{"id":"n386","unchecked":0.0019,"remaining":0.0006},{"id":"guest58937","unchecked":0.0003,"remaining":0.0},{"id":"n106","unchecked":0.001,"remaining":0.0004},{"id":"n156","unchecked":0.0001,"remaining":0.0},{"id":"n126","unchecked":0.0007,"remaining":0.0002},{"id":"n204","unchecked":0.0001,"remaining":0.0},{"id":"n6","unchecked":0.0005,"remaining":0.0001},{"id":"n276","unchecked":0.0001,"remaining":0.0001},{"id":"n223","unchecked":0.0003,"remaining":0.0002},{"id":"n173","unchecked":0.0138,"remaining":0.0043},{"id":"n33","unchecked":0.0014,"remaining":0.0005},{"id":"n97","unchecked":0.0001,"remaining":0.0001},{"id":"guest34042","unchecked":0.0005,"remaining":0.0001},{"id":"n52","unchecked":0.0669,"remaining":0.021},{"id":"n192","unchecked":0.0212,"remaining":0.0058},{"id":"n248","unchecked":0.0221,"remaining":0.0221},{"id":"n114","unchecked":0.0019,"remaining":0.0006},{"id":"n336","unchecked":0.0001,"remaining":0.0},{"id":"n94","unchecked":0.0002,"remaining":0.0},{"id":"guest12635","unchecked":0.0001,"remaining":0.0},{"id":"n198","unchecked":0.0001,"remaining":0.0},{"id":"n96","unchecked":0.0004,"remaining":0.0001},{"id":"guest51333","unchecked":0.0002,"remaining":0.0},{"id":"n205","unchecked":0.0002,"remaining":0.0},{"id":"n112","unchecked":0.1193,"remaining":0.0385},{"id":"guest46411","unchecked":0.0206,"remaining":0.0065},{"id":"guest11023","unchecked":0.0053,"remaining":0.0029},{"id":"n79","unchecked":0.0006,"remaining":0.0001},{"id":"n40","unchecked":0.0226,"remaining":0.008},{"id":"n191","unchecked":0.0001,"remaining":0.0},{"id":"n130","unchecked":0.0001,"remaining":0.0001},{"id":"n365","unchecked":0.0015,"remaining":0.0001},{"id":"guest96614","unchecked":0.0001,"remaining":0.0},{"id":"n116","unchecked":0.0028,"remaining":0.0007},{"id":"n246","unchecked":0.0004,"remaining":0.0001},{"id":"n72","unchecked":0.0021,"remaining":0.0007},{"id":"guest54206","unchecked":0.0003,"remaining":0.0001},{"id":"n9","unchecked":0.0002,"remaining":0.0001},{"id":"n389","unchecked":0.0001,"remaining":0.0001},{"id":"n78","unchecked":0.0001,"remaining":0.0001},{"id":"n26","unchecked":0.0009,"remaining":0.0002},{"id":"n21","unchecked":0.0015,"remaining":0.0004},{"id":"n149","unchecked":0.0002,"remaining":0.0},{"id":"n384","unchecked":0.0004,"remaining":0.0001},{"id":"n289","unchecked":0.0001,"remaining":0.0001},{"id":"n103","unchecked":0.1186,"remaining":0.0348},{"id":"n77","unchecked":0.0675,"remaining":0.0206},{"id":"n213","unchecked":0.0005,"remaining":0.0001},{"id":"n57","unchecked":0.0673,"remaining":0.0189},{"id":"n200","unchecked":0.0021,"remaining":0.001},{"id":"n30","unchecked":0.002,"remaining":0.0004},{"id":"n166","unchecked":0.0006,"remaining":0.0002},{"id":"n203","unchecked":0.0063,"remaining":0.0021},{"id":"n50","unchecked":0.0024,"remaining":0.0008},{"id":"guest64146","unchecked":0.0001,"remaining":0.0001},{"id":"n322","unchecked":0.0046,"remaining":0.0008},{"id":"guest99626","unchecked":0.0212,"remaining":0.0065},{"id":"n105","unchecked":0.0001,"remaining":0.0},{"id":"n90","unchecked":0.0018,"remaining":0.0008},{"id":"n75","unchecked":0.0057,"remaining":0.0023},{"id":"n330","unchecked":0.0018,"remaining":0.0009},{"id":"n245","unchecked":0.0033,"remaining":0.001},{"id":"n305","unchecked":0.0027,"remaining":0.0012},{"id":"n250","unchecked":0.001,"remaining":0.0001},{"id":"n333","unchecked":0.0001,"remaining":0.0},{"id":"n56","unchecked":0.0002,"remaining":0.0001},{"id":"n167","unchecked":0.0001,"remaining":0.0},{"id":"n280","unchecked":0.0013,"remaining":0.0006},{"id":"n293","unchecked":0.0008,"remaining":0.0001},{"id":"n158","unchecked":0.0001,"remaining":0.0001},{"id":"n43","unchecked":0.0001,"remaining":0.0},{"id":"n13","unchecked":0.0014,"remaining":0.0004},{"id":"n53","unchecked":0.0001,"remaining":0.0},{"id":"n108","unchecked":0.0001,"remaining":0.0},{"id":"n118","unchecked":0.0005,"remaining":0.0003},{"id":"guest2766","unchecked":0.0001,"remaining":0.0},{"id":"guest97297","unchecked":0.0001,"remaining":0.0},{"id":"n151","unchecked":0.0004,"remaining":0.0001},{"id":"n334","unchecked":0.0001,"remaining":0.0},{"id":"n95","unchecked":0.0002,"remaining":0.0},{"id":"n48","unchecked":0.0001,"remaining":0.0},{"id":"n179","unchecked":0.0001,"remaining":0.0001},{"id":"n397","unchecked":0.0016,"remaining":0.0004},{"id":"guest37391","unchecked":0.0001,"remaining":0.0001},{"id":"n145","unchecked":0.0004,"remaining":0.0},{"id":"n247","unchecked":0.0004,"remaining":0.0002},{"id":"n329","unchecked":0.0001,"remaining":0.0},{"id":"guest47127","unchecked":0.0007,"remaining":0.0003},{"id":"guest85549","unchecked":0.0001,"remaining":0.0},{"id":"guest34688","unchecked":0.0013,"remaining":0.0006},{"id":"guest93892","unchecked":0.0001,"remaining":0.0},{"id":"n240","unchecked":0.0019,"remaining":0.0007},{"id":"n180","unchecked":0.0002,"remaining":0.0001},{"id":"n146","unchecked":0.0005,"remaining":0.0001},{"id":"n292","unchecked":0.0212,"remaining":0.006},{"id":"n268","unchecked":0.0228,"remaining":0.0226},{"id":"n73","unchecked":0.0013,"remaining":0.0003},{"id":"n171","unchecked":0.1183,"remaining":0.0369},{"id":"n207","unchecked":0.0678,"remaining":0.0204},{"id":"n67","unchecked":0.0217,"remaining":0.0071},{"id":"n282","unchecked":0.0051,"remaining":0.0018},{"id":"guest59706","unchecked":0.0044,"remaining":0.0008},{"id":"n367","unchecked":0.0038,"remaining":0.0013},{"id":"guest47443","unchecked":0.0012,"remaining":0.0007},{"id":"n339","unchecked":0.0037,"remaining":0.001},{"id":"n255","unchecked":0.0011,"remaining":0.0004},{"id":"n194","unchecked":0.1199,"remaining":0.0364},{"id":"guest98538","unchecked":0.0001,"remaining":0.0001},{"id":"n71","unchecked":0.0003,"remaining":0.0003},{"id":"guest90422","unchecked":0.0002,"remaining":0.0},{"id":"n306","unchecked":0.0007,"remaining":0.0001},{"id":"n46","unchecked":0.0003,"remaining":0.0002},{"id":"n381","unchecked":0.0026,"remaining":0.0005},{"id":"n267","unchecked":0.0028,"remaining":0.0007},{"id":"n385","unchecked":0.0105,"remaining":0.0039},{"id":"guest26209","unchecked":0.0211,"remaining":0.006},{"id":"n137","unchecked":0.0011,"remaining":0.0001},{"id":"n382","unchecked":0.0001,"remaining":0.0},{"id":"guest50176","unchecked":0.0001,"remaining":0.0001},{"id":"n49","unchecked":0.0003,"remaining":0.0},{"id":"guest58682","unchecked":0.0001,"remaining":0.0},{"id":"guest23770","unchecked":0.0002,"remaining":0.0001},{"id":"guest79478","unchecked":0.0003,"remaining":0.0002},{"id":"n164","unchecked":0.0001,"remaining":0.0001},{"id":"n241","unchecked":0.0001,"remaining":0.0},{"id":"guest78379","unchecked":0.0001,"remaining":0.0},{"id":"n331","unchecked":0.0003,"remaining":0.0001},{"id":"n244","unchecked":0.0004,"remaining":0.0},{"id":"guest52945","unchecked":0.0007,"remaining":0.0002},{"id":"guest40749","unchecked":0.0001,"remaining":0.0},{"id":"n132","unchecked":0.0209,"remaining":0.0058},{"id":"guest18206","unchecked":0.0003,"remaining":0.0},{"id":"n10","unchecked":0.0009,"remaining":0.0003},{"id":"guest42865","unchecked":0.001,"remaining":0.0003},{"id":"n121","unchecked":0.0001,"remaining":0.0},{"id":"n37","unchecked":0.0221,"remaining":0.0059},{"id":"guest41602","unchecked":0.0215,"remaining":0.0072},{"id":"guest99938","unchecked":0.0037,"remaining":0.0012},{"id":"guest67826","unchecked":0.0007,"remaining":0.0003},{"id":"guest45004","unchecked":0.0211,"remaining":0.0062},{"id":"n86","unchecked":0.0003,"remaining":0.0002},{"id":"guest63039","unchecked":0.0218,"remaining":0.0062},{"id":"n307","unchecked":0.0048,"remaining":0.0012},{"id":"guest75980","unchecked":0.0002,"remaining":0.0},{"id":"guest23347","unchecked":0.0008,"remaining":0.0},{"id":"n38","unchecked":0.0023,"remaining":0.0008},{"id":"guest13729","unchecked":0.0001,"remaining":0.0001},{"id":"n392","unchecked":0.0002,"remaining":0.0001},{"id":"n390","unchecked":0.0223,"remaining":0.0223},{"id":"n208","unchecked":0.0001,"remaining":0.0001},{"id":"n39","unchecked":0.001,"remaining":0.0004},{"id":"n215","unchecked":0.0003,"remaining":0.0},{"id":"guest33333","unchecked":0.0001,"remaining":0.0},{"id":"guest75879","unchecked":0.0001,"remaining":0.0},{"id":"guest99943","unchecked":0.0009,"remaining":0.0003},{"id":"guest88479","unchecked":0.0003,"remaining":0.0002},{"id":"n302","unchecked":0.0001,"remaining":0.0},{"id":"guest97366","unchecked":0.0001,"remaining":0.0},{"id":"guest67499","unchecked":0.0002,"remaining":0.0}],"contest":{"nodes":[[{"id":"n2","unchecked":1.0,"remaining":1.0},{"chosen":1}],[{"id":"n103","unchecked":0.1186,"remaining":0.0348},"bystander"],[{"id":"n194","unchecked":0.1199,"remaining":0.0364},"bystander"],[{"id":"n171","unchecked":0.1183,"remaining":0.0369},"bystander"],[{"id":"n112","unchecked":0.1193,"remaining":0.0385},"bystander"],[{"id":"n162","unchecked":0.0712,"remaining":0.021},"bystander"],[{"id":"n57","unchecked":0.0673,"remaining":0.0189},"bystander"],[{"id":"n207","unchecked":0.0678,"remaining":0.0204},"bystander"],[{"id":"n77","unchecked":0.0675,"remaining":0.0206},"bystander"],[{"id":"n52","unchecked":0.0669,"remaining":0.021},"bystander"],[{"id":"n113","unchecked":0.0244,"remaining":0.0075},"bystander"],[{"id":"n5","unchecked":0.023,"remaining":0.0063},"bystander"],[{"id":"n37","unchecked":0.0221,"remaining":0.0059},"bystander"],[{"id":"n153","unchecked":0.0737,"remaining":0.0724},"bystander"],[{"id":"n23","unchecked":1.0,"remaining":1.0},"source"],[{"id":"n268","unchecked":0.0228,"remaining":0.0226},"bystander"],[{"id":"n390","unchecked":0.0223,"remaining":0.0223},"bystander"],[{"id":"n248","unchecked":0.0221,"remaining":0.0221},"bystander"],[{"id":"n40","unchecked":0.0226,"remaining":0.008},"bystander"],[{"id":"guest41602","unchecked":0.0215,"remaining":0.0072},"bystander"]],"arcs":[[0,1],[0,2],[0,3],[0,4],[0,5],[0,6],[0,7],[0,8],[0,9],[0,10],[0,11],[0,12],[14,13],[14,15],[14,16],[14,17],[0,18],[0,19]]},"graph":{"nodes":495,"arcs":661,"read_as":{"format":"csv","direction":"forward","probability":"learned","item":"item","account":"account","time":"time","parent":"parent","left_out":"story120"}}}
01a2ae0d-dde7-7368-a1cd-49acb0ce0f5d	recommendation	running	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	1	01a2ae0d-ddf1-76ee-87f5-e2f5f1e8b11f	\N	6d09a6f266e89a1b30e24b3b30c38a2d77d9c38ea7ace7e550a9a341c13ea6d4	1798216474087327	1798216474097259	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":1.0,"k":1,"algorithm":"bis_paper","forward_samples":1000,"reverse_samples":10000000}	\N	\N
01a2ae0d-de7e-7247-8651-ce69a4355055	recommendation	queued	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	0	\N	\N	2369e973dfdcd57f207185ffeaa14d16f079ef561fdb1212e8fb25d1146c2fe5	1798216474238731	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"budget":3.0,"costs":{"a":2.0},"default_cost":1.5,"candidates":["a","b"],"exclude":["o"],"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N
01a2ae0d-de9c-7789-8bd7-1918deb806e7	recommendation	queued	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	0	\N	\N	617326451cc3b345d0bc27d8ae662e8a0c9dcafa9f32ee335ef5019c28bd153c	1798216474268796	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":null,"tie_break":"negative","action":"suspend","delay":0,"default_value":2.0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":60.0,"k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N
01a2ae0d-dacf-77c7-9aa6-d71dd7f3f17f	recommendation	succeeded	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	1	\N	sample-2	2369e973dfdcd57f207185ffeaa14d16f079ef561fdb1212e8fb25d1146c2fe5	1798216473295490	1798216473329797	1798216473388551	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"budget":3.0,"costs":{"a":2.0},"default_cost":1.5,"candidates":["a","b"],"exclude":["o"],"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"b","gain":1.99993388227972,"cost":1.5}],"unchecked":{"mean":2.687941237016048,"low":2.6866973993640766,"high":2.6890770151788246},"remaining":{"mean":0.6880073547363281,"low":0.6869786094362392,"high":0.6890945489917776},"saved":{"mean":1.99993388227972,"low":1.9991292690847957,"high":2.0009334123294193},"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":2.687941237016048,"remaining":0.6880073547363281}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":65536,"stopped_because":"target_reached","guarantee":{"ratio":0.9988326632844802,"upper_bound":2.001382935858646,"confidence":0.95}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.43548583984375,"remaining":0.18548583984375},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.43548583984375,"remaining":0.18548583984375},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}
01a2ae0d-db3a-74dc-be89-98c594954107	recommendation	succeeded	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	1	\N	sample-3	c3bd056f94f7a2599793f1c8847a1ddeb8b3b5ba783240ca8f3324291c0200d2	1798216473402095	1798216473411320	1798216473418105	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"fixed","priority":["o"],"action":"counter","delay":1,"node_values":{"c":4.0},"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"b","gain":2.49884033203125}],"unchecked":{"mean":4.00189208984375,"low":3.9934235611430196,"high":4.010476057810729},"remaining":{"mean":1.5030517578125,"low":1.4948395014205695,"high":1.511484971831573},"saved":{"mean":2.49884033203125,"low":2.4925661826719967,"high":2.505070976844229},"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":4.00189208984375,"remaining":1.5030517578125}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":65536,"stopped_because":"target_reached","guarantee":{"ratio":0.9926224984002124,"upper_bound":2.510610936690999,"confidence":0.95}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.4379730224609375,"remaining":0.250762939453125,"value":4.0},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.4379730224609375,"remaining":0.250762939453125,"value":4.0},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[4,3],[1,4]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}
01a2ae0d-db96-754a-801f-75570064cec6	recommendation	succeeded	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	1	\N	sample-6	9cdc2c9a165d3d9e546b3b4e588a71e9b86fbdfe306a5eb0c29c2e7facb27e42	1798216473494587	1798216473506337	1798216473509500	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis_paper","accuracy":{"epsilon":0.5,"gamma":0.5,"delta":0.1}}	{"seeds":[{"id":"b","gain":2.0}],"unchecked":{"mean":2.681884765625,"low":2.673940120899971,"high":2.6899981877906085},"remaining":{"mean":0.681884765625,"low":0.6742628801579803,"high":0.6896754285325991},"saved":{"mean":2.0,"low":1.9981985092163086,"high":2.0018014907836914},"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":2.681884765625,"remaining":0.681884765625}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":4096,"stopped_because":"completed","guarantee":null,"samples":{"forward_samples":245,"reverse_samples":71,"optimum_lower_bound":1.0,"susceptibility_floor":0.28867513459481287}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.431884765625,"remaining":0.181884765625},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.431884765625,"remaining":0.181884765625},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}
01a2ae0d-de86-76b6-a6ae-306408f93c7f	recommendation	queued	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	0	\N	\N	c3bd056f94f7a2599793f1c8847a1ddeb8b3b5ba783240ca8f3324291c0200d2	1798216474246331	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"fixed","priority":["o"],"action":"counter","delay":1,"node_values":{"c":4.0},"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N
01a2ae0d-deae-7786-a731-6b6639c4a9ea	recommendation	queued	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	0	\N	\N	520bd884f1fcfba3a0cf66b9cdf94273a2e5c1c71def1fafc044ae04f5213e1d	1798216474286942	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis_paper","forward_samples":100,"reverse_samples":10}	\N	\N
01a2ae0d-deb6-76ed-b62d-7074688cd258	recommendation	queued	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	0	\N	\N	9cdc2c9a165d3d9e546b3b4e588a71e9b86fbdfe306a5eb0c29c2e7facb27e42	1798216474294323	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis_paper","accuracy":{"epsilon":0.5,"gamma":0.5,"delta":0.1}}	\N	\N
01a2ae0d-dec5-77e7-9fc2-23b04420e7a1	evaluation	queued	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	0	\N	\N	3e0eb00e3cd2a1b508219d83374952f0d3a9fe0dc3a549aac0ff0190f52c382b	1798216474309222	\N	\N	\N	\N	["`positive_seeds`: skipped `7`, not in the graph"]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":true,"random_seed":1,"time_limit_seconds":null,"positive_seeds":["a","7"],"alternatives":[{"name":"x","seeds":[]}],"runs":10000}	\N	\N
01a2ae0d-db7d-7015-b3a8-c2803905c090	recommendation	succeeded	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	1	\N	sample-5	520bd884f1fcfba3a0cf66b9cdf94273a2e5c1c71def1fafc044ae04f5213e1d	1798216473469305	1798216473477351	1798216473480483	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis_paper","forward_samples":100,"reverse_samples":10}	{"seeds":[{"id":"b","gain":2.0}],"unchecked":{"mean":2.681884765625,"low":2.673940120899971,"high":2.6899981877906085},"remaining":{"mean":0.681884765625,"low":0.6742628801579803,"high":0.6896754285325991},"saved":{"mean":2.0,"low":1.9981985092163086,"high":2.0018014907836914},"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":2.681884765625,"remaining":0.681884765625}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":4096,"stopped_because":"completed","guarantee":null,"samples":{"forward_samples":100,"reverse_samples":10}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.431884765625,"remaining":0.181884765625},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.431884765625,"remaining":0.181884765625},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}
01a2ae0d-dc8b-714e-8f0b-acf16ef2b612	recommendation	succeeded	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	1	\N	sample-10	cbe21e2c36e3cb6a5ac1d9b7c22163b6477e5ebf43cbc738355fed47aedbebea	1798216473739642	1798216473747298	1798216473764183	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":null,"tie_break":"negative","action":"counter","delay":0,"deadline_seconds":21600.0,"delay_seconds":1800.0,"hop_time":{"median_seconds":2400.0,"spread":2.0},"shared_at":{"s":"2026-03-14T08:00:00Z"},"as_of":"2026-03-14T09:00:00Z","ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"b","gain":0.9527457524271845}],"unchecked":{"mean":1.565306432038835,"low":1.557619105293837,"high":1.5729871455449256},"remaining":{"mean":0.6125606796116505,"low":0.5998727447729787,"high":0.6253834021444403},"saved":{"mean":0.9527457524271845,"low":0.9402958515987937,"high":0.9651646399884447},"by_step":[],"by_time":[{"seconds":180.0,"unchecked":0.02988470873786408,"remaining":0.02988470873786408},{"seconds":360.0,"unchecked":0.0625758495145631,"remaining":0.0625758495145631},{"seconds":540.0,"unchecked":0.09192961165048544,"remaining":0.09192961165048544},{"seconds":720.0,"unchecked":0.12264866504854369,"remaining":0.12264866504854369},{"seconds":900.0,"unchecked":0.15435376213592233,"remaining":0.15435376213592233},{"seconds":1080.0,"unchecked":0.18355582524271846,"remaining":0.18355582524271846},{"seconds":1260.0,"unchecked":0.2141231796116505,"remaining":0.2141231796116505},{"seconds":1440.0,"unchecked":0.24340109223300974,"remaining":0.24340109223300974},{"seconds":1620.0,"unchecked":0.2709344660194175,"remaining":0.2709344660194175},{"seconds":1800.0,"unchecked":0.2974817961165049,"remaining":0.2974817961165049},{"seconds":1980.0,"unchecked":0.32266383495145634,"remaining":0.3090867718446602},{"seconds":2160.0,"unchecked":0.35277609223300976,"remaining":0.32084344660194175},{"seconds":2340.0,"unchecked":0.3801577669902913,"remaining":0.3303246359223301},{"seconds":2520.0,"unchecked":0.4042020631067962,"remaining":0.34003337378640774},{"seconds":2700.0,"unchecked":0.4302184466019418,"remaining":0.3477700242718446},{"seconds":2880.0,"unchecked":0.4547936893203884,"remaining":0.3563410194174757},{"seconds":3060.0,"unchecked":0.48149271844660196,"remaining":0.36438106796116504},{"seconds":3240.0,"unchecked":0.5022754854368933,"remaining":0.37014563106796117},{"seconds":3420.0,"unchecked":0.524802791262136,"remaining":0.3756067961165049},{"seconds":3600.0,"unchecked":0.5483919902912623,"remaining":0.38334344660194175},{"seconds":3780.0,"unchecked":0.5681887135922332,"remaining":0.38857706310679613},{"seconds":3960.0,"unchecked":0.5891990291262138,"remaining":0.3947967233009709},{"seconds":4140.0,"unchecked":0.6107402912621361,"remaining":0.4007129854368932},{"seconds":4320.0,"unchecked":0.6306128640776701,"remaining":0.4051881067961165},{"seconds":4500.0,"unchecked":0.6508646844660196,"remaining":0.40928398058252424},{"seconds":4680.0,"unchecked":0.6697512135922332,"remaining":0.4145175970873786},{"seconds":4860.0,"unchecked":0.6882584951456313,"remaining":0.4192961165048543},{"seconds":5040.0,"unchecked":0.7066899271844662,"remaining":0.42445388349514557},{"seconds":5220.0,"unchecked":0.7232251213592235,"remaining":0.429004854368932},{"seconds":5400.0,"unchecked":0.7401395631067963,"remaining":0.43332827669902907},{"seconds":5580.0,"unchecked":0.7563713592233011,"remaining":0.4375758495145631},{"seconds":5760.0,"unchecked":0.7744993932038836,"remaining":0.4409132281553398},{"seconds":5940.0,"unchecked":0.7896692961165049,"remaining":0.4448574029126213},{"seconds":6120.0,"unchecked":0.8068112864077671,"remaining":0.4484223300970873},{"seconds":6300.0,"unchecked":0.822360436893204,"remaining":0.4522906553398058},{"seconds":6480.0,"unchecked":0.8369993932038836,"remaining":0.45570388349514557},{"seconds":6660.0,"unchecked":0.8522451456310681,"remaining":0.45896541262135915},{"seconds":6840.0,"unchecked":0.8679459951456312,"remaining":0.4626061893203883},{"seconds":7020.0,"unchecked":0.881978155339806,"remaining":0.4660952669902912},{"seconds":7200.0,"unchecked":0.8975273058252429,"remaining":0.469508495145631},{"seconds":7380.0,"unchecked":0.909739077669903,"remaining":0.4722390776699028},{"seconds":7560.0,"unchecked":0.9226334951456312,"remaining":0.4756523058252426},{"seconds":7740.0,"unchecked":0.9361347087378642,"remaining":0.4790655339805824},{"seconds":7920.0,"unchecked":0.9489532766990293,"remaining":0.48217536407766975},{"seconds":8100.0,"unchecked":0.962226941747573,"remaining":0.48528519417475713},{"seconds":8280.0,"unchecked":0.9767900485436894,"remaining":0.48862257281553384},{"seconds":8460.0,"unchecked":0.9902912621359224,"remaining":0.491580703883495},{"seconds":8640.0,"unchecked":1.0047026699029127,"remaining":0.4956007281553397},{"seconds":8820.0,"unchecked":1.0174453883495147,"remaining":0.49901395631067946},{"seconds":9000.0,"unchecked":1.0307190533980584,"remaining":0.5018962378640776},{"seconds":9180.0,"unchecked":1.0428549757281556,"remaining":0.5041717233009707},{"seconds":9360.0,"unchecked":1.0553701456310682,"remaining":0.5067506067961164},{"seconds":9540.0,"unchecked":1.0661407766990294,"remaining":0.5091777912621358},{"seconds":9720.0,"unchecked":1.0780491504854373,"remaining":0.5116808252427183},{"seconds":9900.0,"unchecked":1.0895024271844664,"remaining":0.5137287621359222},{"seconds":10080.0,"unchecked":1.0996662621359228,"remaining":0.515700849514563},{"seconds":10260.0,"unchecked":1.1109678398058256,"remaining":0.5186589805825241},{"seconds":10440.0,"unchecked":1.12181432038835,"remaining":0.5209344660194173},{"seconds":10620.0,"unchecked":1.1311438106796121,"remaining":0.523513349514563},{"seconds":10800.0,"unchecked":1.1400940533980588,"remaining":0.52563713592233},{"seconds":10980.0,"unchecked":1.1493476941747578,"remaining":0.5276092233009707},{"seconds":11160.0,"unchecked":1.1602700242718451,"remaining":0.5297330097087377},{"seconds":11340.0,"unchecked":1.1706614077669908,"remaining":0.5323877427184465},{"seconds":11520.0,"unchecked":1.179990898058253,"remaining":0.5342081310679611},{"seconds":11700.0,"unchecked":1.1907615291262141,"remaining":0.5367111650485435},{"seconds":11880.0,"unchecked":1.1995600728155345,"remaining":0.5382281553398057},{"seconds":12060.0,"unchecked":1.2101790048543695,"remaining":0.5402002427184465},{"seconds":12240.0,"unchecked":1.2186741504854375,"remaining":0.5420964805825241},{"seconds":12420.0,"unchecked":1.2271692961165055,"remaining":0.5442202669902911},{"seconds":12600.0,"unchecked":1.236726334951457,"remaining":0.5467233009708736},{"seconds":12780.0,"unchecked":1.2463592233009715,"remaining":0.5482402912621358},{"seconds":12960.0,"unchecked":1.2550819174757288,"remaining":0.5499089805825241},{"seconds":13140.0,"unchecked":1.263728762135923,"remaining":0.5516535194174755},{"seconds":13320.0,"unchecked":1.2704793689320395,"remaining":0.5532463592233008},{"seconds":13500.0,"unchecked":1.2788228155339811,"remaining":0.5549908980582522},{"seconds":13680.0,"unchecked":1.2880764563106801,"remaining":0.5564320388349512},{"seconds":13860.0,"unchecked":1.2967233009708743,"remaining":0.5583282766990288},{"seconds":14040.0,"unchecked":1.3043841019417481,"remaining":0.5596935679611648},{"seconds":14220.0,"unchecked":1.3123483009708743,"remaining":0.56128640776699},{"seconds":14400.0,"unchecked":1.3208434466019423,"remaining":0.5630309466019414},{"seconds":14580.0,"unchecked":1.3283525485436898,"remaining":0.5645479368932036},{"seconds":14760.0,"unchecked":1.3369235436893208,"remaining":0.5661407766990288},{"seconds":14940.0,"unchecked":1.3429915048543692,"remaining":0.5682645631067959},{"seconds":15120.0,"unchecked":1.3502730582524276,"remaining":0.5695540048543687},{"seconds":15300.0,"unchecked":1.3587682038834956,"remaining":0.5716019417475726},{"seconds":15480.0,"unchecked":1.366808252427185,"remaining":0.5736498786407765},{"seconds":15660.0,"unchecked":1.3743173543689324,"remaining":0.575394417475728},{"seconds":15840.0,"unchecked":1.3822815533980586,"remaining":0.5766838592233008},{"seconds":16020.0,"unchecked":1.3900182038834954,"remaining":0.578200849514563},{"seconds":16200.0,"unchecked":1.396920509708738,"remaining":0.5794902912621358},{"seconds":16380.0,"unchecked":1.4037469660194177,"remaining":0.5808555825242717},{"seconds":16560.0,"unchecked":1.4098907766990294,"remaining":0.5816899271844659},{"seconds":16740.0,"unchecked":1.4173998786407769,"remaining":0.5832069174757281},{"seconds":16920.0,"unchecked":1.4249848300970875,"remaining":0.5847239077669902},{"seconds":17100.0,"unchecked":1.4318112864077672,"remaining":0.5861650485436892},{"seconds":17280.0,"unchecked":1.438789441747573,"remaining":0.587378640776699},{"seconds":17460.0,"unchecked":1.4426577669902916,"remaining":0.5881371359223301},{"seconds":17640.0,"unchecked":1.448574029126214,"remaining":0.5891990291262136},{"seconds":17820.0,"unchecked":1.454945388349515,"remaining":0.5904884708737864},{"seconds":18000.0,"unchecked":1.4616201456310682,"remaining":0.5922330097087378},{"seconds":18180.0,"unchecked":1.4676881067961167,"remaining":0.5935983009708737},{"seconds":18360.0,"unchecked":1.4729975728155342,"remaining":0.594508495145631},{"seconds":18540.0,"unchecked":1.4782311893203886,"remaining":0.5956462378640776},{"seconds":18720.0,"unchecked":1.4840716019417477,"remaining":0.5970873786407765},{"seconds":18900.0,"unchecked":1.4893810679611652,"remaining":0.5978458737864076},{"seconds":19080.0,"unchecked":1.4948422330097089,"remaining":0.5988319174757281},{"seconds":19260.0,"unchecked":1.5001516990291264,"remaining":0.5998179611650485},{"seconds":19440.0,"unchecked":1.5047785194174759,"remaining":0.6005764563106796},{"seconds":19620.0,"unchecked":1.5093294902912622,"remaining":0.6017141990291262},{"seconds":19800.0,"unchecked":1.5147148058252426,"remaining":0.6028519417475727},{"seconds":19980.0,"unchecked":1.5188865291262135,"remaining":0.6036104368932038},{"seconds":20160.0,"unchecked":1.5238167475728155,"remaining":0.6042172330097086},{"seconds":20340.0,"unchecked":1.529808859223301,"remaining":0.6054308252427184},{"seconds":20520.0,"unchecked":1.5358768203883495,"remaining":0.606568567961165},{"seconds":20700.0,"unchecked":1.5404277912621358,"remaining":0.6075546116504854},{"seconds":20880.0,"unchecked":1.5449029126213591,"remaining":0.6089199029126213},{"seconds":21060.0,"unchecked":1.5494538834951455,"remaining":0.6097542475728155},{"seconds":21240.0,"unchecked":1.5546874999999998,"remaining":0.610816140776699},{"seconds":21420.0,"unchecked":1.5596177184466018,"remaining":0.611498786407767},{"seconds":21600.0,"unchecked":1.5653064320388348,"remaining":0.6125606796116505}],"by_delay":[{"delay_seconds":0.0,"saved":{"mean":1.2850424757281553,"low":1.2787882809005247,"high":1.2912338455772892}},{"delay_seconds":1800.0,"saved":{"mean":0.9527457524271845,"low":0.9402958515987937,"high":0.9651646399884447}},{"delay_seconds":5400.0,"saved":{"mean":0.5562044902912622,"low":0.5419105258566872,"high":0.5706269311870694}}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":13184,"stopped_because":"target_reached","guarantee":{"ratio":0.9739628201683339,"upper_bound":0.9644494833624794,"confidence":0.95}}	{"exposure":[{"id":"a","unchecked":0.21139259708737865,"remaining":0.21139259708737865},{"id":"b","unchecked":0.7141990291262136,"remaining":0.17763956310679613},{"id":"c","unchecked":0.21048240291262135,"remaining":0.10816140776699029},{"id":"d","unchecked":0.4292324029126214,"remaining":0.11536711165048544}],"contest":{"nodes":[[{"id":"b","unchecked":0.7141990291262136,"remaining":0.17763956310679613},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.4292324029126214,"remaining":0.11536711165048544},"bystander"],[{"id":"c","unchecked":0.21048240291262135,"remaining":0.10816140776699029},"bystander"],[{"id":"a","unchecked":0.21139259708737865,"remaining":0.21139259708737865},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}
01a2ae0d-dbad-7373-9884-25aa8734ef9f	evaluation	succeeded	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	1	\N	sample-7	3e0eb00e3cd2a1b508219d83374952f0d3a9fe0dc3a549aac0ff0190f52c382b	1798216473517273	1798216473526015	1798216473528751	\N	\N	["`positive_seeds`: skipped `7`, not in the graph"]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":true,"random_seed":1,"time_limit_seconds":null,"positive_seeds":["a","7"],"alternatives":[{"name":"x","seeds":[]}],"runs":10000}	{"unchecked":{"mean":2.685,"low":2.677752085142787,"high":2.691842256958341},"remaining":{"mean":1.8721,"low":1.8672578838163956,"high":1.8771005795075515},"saved":{"mean":0.8129,"low":0.8071257946241852,"high":0.8185797511522956},"by_step":[{"step":1,"unchecked":1.5,"remaining":1.0},{"step":2,"unchecked":2.685,"remaining":1.8721}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":10000,"stopped_because":"completed","alternatives":[{"name":"x","remaining":{"mean":2.685,"low":2.677752085142787,"high":2.691842256958341},"saved":{"mean":0.0,"low":0.0,"high":0.0},"difference":{"mean":-0.8129,"low":-0.8185797511522956,"high":-0.8071257946241852}}]}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.0},{"id":"b","unchecked":1.0,"remaining":1.0},{"id":"c","unchecked":0.4343,"remaining":0.1214},{"id":"d","unchecked":0.7507,"remaining":0.7507}],"contest":{"nodes":[[{"id":"a","unchecked":0.5,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"c","unchecked":0.4343,"remaining":0.1214},"bystander"],[{"id":"b","unchecked":1.0,"remaining":1.0},"bystander"],[{"id":"d","unchecked":0.7507,"remaining":0.7507},"bystander"]],"arcs":[[1,0],[0,2],[1,3],[3,4]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}
01a2ae0d-dbc9-771d-a57f-18997e4ace6f	recommendation	succeeded	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	1	\N	sample-8	5271839aeff6b777b8f58d1a1b9e26e2c4358eada5726fe70a45231155a4308a	1798216473545624	1798216473555284	1798216473648853	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","correction_strength":0.5,"delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"title":"Flood","k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95,"sensitivity":true}	{"seeds":[{"id":"b","gain":1.968353271484375}],"unchecked":{"mean":2.6879730224609375,"low":2.685851236607747,"high":2.69012366813069},"remaining":{"mean":0.7196197509765625,"low":0.7175291318737451,"high":0.7217438574153626},"saved":{"mean":1.968353271484375,"low":1.9671744411128358,"high":1.9695219498268024},"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":2.6879730224609375,"remaining":0.7196197509765625}],"assumptions":[],"runs":65536,"stopped_because":"target_reached","guarantee":{"ratio":0.9978593647290913,"upper_bound":1.9713042757519355,"confidence":0.95},"sensitivity":[{"probability_scale":0.5,"unchecked":{"mean":2.001678466796875,"low":1.999530658411415,"high":2.0042519199784277},"saved":{"mean":1.6282806396484375,"low":1.6276596125865406,"high":1.6288827034384417},"share_of_best":1.0,"seeds_kept":["b"]},{"probability_scale":2.0,"unchecked":{"mean":3.44219970703125,"low":3.43995322753167,"high":3.444521598674457},"saved":{"mean":2.25262451171875,"low":2.2508930066377073,"high":2.254337117399621},"share_of_best":1.0,"seeds_kept":["b"]}]}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.4379730224609375,"remaining":0.2196197509765625},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.4379730224609375,"remaining":0.2196197509765625},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}
01a2ae0d-dc3e-75d3-973d-f7a45dd8b779	recommendation	succeeded	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	1	\N	sample-9	1345746a1c307a62ee114f5b6927fa0b209809e63f815a9c1e8853104662f731	1798216473662347	1798216473676398	1798216473725917	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"probability_scale":2.0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"target_saving":0.5,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"b","gain":2.374645520285924}],"unchecked":{"mean":3.4416592608254746,"low":3.4378652544954056,"high":3.4463936134306694},"remaining":{"mean":1.0670137405395508,"low":1.0612484982504415,"high":1.0730027683171526},"saved":{"mean":2.374645520285924,"low":2.3705684526712845,"high":2.378170979471059},"by_step":[{"step":1,"unchecked":1.75,"remaining":0.75},{"step":2,"unchecked":3.4416592608254746,"remaining":1.0670137405395508}],"assumptions":["A correction is as catchy as the rumour, which few are. `correction_strength` sets it lower."],"runs":65536,"stopped_because":"target_reached","guarantee":{"ratio":0.9964037381958871,"upper_bound":2.3786508278618874,"confidence":0.95},"target_met":true}	{"exposure":[{"id":"a","unchecked":0.75,"remaining":0.75},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.752685546875,"remaining":0.315185546875},{"id":"d","unchecked":0.9375,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.9375,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.752685546875,"remaining":0.315185546875},"bystander"],[{"id":"a","unchecked":0.75,"remaining":0.75},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]},"graph":{"nodes":6,"arcs":7,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"}}}
01a2ae0d-dcb0-7398-a37f-28d393432fc2	recommendation	succeeded	01a2ae0d-d9ff-74eb-87db-cfaa32ce7d19	learnt	1	\N	sample-11	38583edd6a5fb859ed77df513bd525dfb67e35a949c0fa1f5277a8d1344044c1	1798216473776488	1798216473783841	1798216473864674	\N	\N	[]	{"graph":"learnt","negative_seeds":["n2","n23","newcomer"],"deadline":null,"tie_break":"negative","action":"suspend","suspend_sources":true,"delay":0,"deadline_seconds":21600.0,"delay_seconds":1800.0,"shared_at":{"n2":"2026-03-14T08:00:00Z","n23":"2026-03-14T08:10:00Z","newcomer":"2026-03-14T08:40:00Z"},"shared_from":{"n23":"n2","newcomer":"n2"},"as_of":"2026-03-14T08:40:00Z","ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":2,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"n2","gain":2.6221485120392374},{"id":"n23","gain":0.4033678194321569}],"unchecked":{"mean":5.087482996185963,"low":5.064752792387409,"high":5.1111495436700585},"remaining":{"mean":2.061966664714572,"low":2.0355277196114323,"high":2.0892161410762964},"saved":{"mean":3.0255163314713958,"low":2.9989682793483983,"high":3.0527182346143524},"by_step":[],"by_time":[{"seconds":180.0,"unchecked":0.12220998567195078,"remaining":0.12220998567195078},{"seconds":360.0,"unchecked":0.24877894949325396,"remaining":0.24877894949325396},{"seconds":540.0,"unchecked":0.36786672831771894,"remaining":0.36786672831771894},{"seconds":720.0,"unchecked":0.47999489782538535,"remaining":0.47999489782538535},{"seconds":900.0,"unchecked":0.5911376472440574,"remaining":0.5911376472440574},{"seconds":1080.0,"unchecked":0.695546558752149,"remaining":0.695546558752149},{"seconds":1260.0,"unchecked":0.7951818190785719,"remaining":0.7951818190785719},{"seconds":1440.0,"unchecked":0.888820736990059,"remaining":0.888820736990059},{"seconds":1620.0,"unchecked":0.9788034128335649,"remaining":0.9788034128335649},{"seconds":1800.0,"unchecked":1.0687406222998022,"remaining":1.0687406222998022},{"seconds":1980.0,"unchecked":1.1578426308037377,"remaining":1.0993370230735575},{"seconds":2160.0,"unchecked":1.244910528361205,"remaining":1.1292847584015355},{"seconds":2340.0,"unchecked":1.3244279165608233,"remaining":1.1563173197052965},{"seconds":2520.0,"unchecked":1.4020243259487875,"remaining":1.180155362543753},{"seconds":2700.0,"unchecked":1.481487563402195,"remaining":1.2047315663772638},{"seconds":2880.0,"unchecked":1.5574013190257257,"remaining":1.2277773436849682},{"seconds":3060.0,"unchecked":1.631956623892152,"remaining":1.2505633672283643},{"seconds":3240.0,"unchecked":1.706432933142031,"remaining":1.2704247219504308},{"seconds":3420.0,"unchecked":1.7747486156368792,"remaining":1.2906338856705473},{"seconds":3600.0,"unchecked":1.8430413433044976,"remaining":1.3101509300465946},{"seconds":3780.0,"unchecked":1.9096909173773682,"remaining":1.3292180012413977},{"seconds":3960.0,"unchecked":1.9712564655111244,"remaining":1.3459888461932903},{"seconds":4140.0,"unchecked":2.0375168778503348,"remaining":1.3627738083702088},{"seconds":4320.0,"unchecked":2.1002098337392576,"remaining":1.3795053340715833},{"seconds":4500.0,"unchecked":2.160030875306473,"remaining":1.3953029191173794},{"seconds":4680.0,"unchecked":2.21543215179912,"remaining":1.4095480186351919},{"seconds":4860.0,"unchecked":2.270022064482756,"remaining":1.4249645429831694},{"seconds":5040.0,"unchecked":2.325358113315403,"remaining":1.439711131236869},{"seconds":5220.0,"unchecked":2.3822148273981454,"remaining":1.4530445920262498},{"seconds":5400.0,"unchecked":2.4376276243187966,"remaining":1.4662843471534412},{"seconds":5580.0,"unchecked":2.490321577493531,"remaining":1.479061924310696},{"seconds":5760.0,"unchecked":2.5435812657619032,"remaining":1.4919347446161573},{"seconds":5940.0,"unchecked":2.592430392312406,"remaining":1.5042237311257434},{"seconds":6120.0,"unchecked":2.6409266339711364,"remaining":1.5159102456478857},{"seconds":6300.0,"unchecked":2.689591497828328,"remaining":1.5282371630256155},{"seconds":6480.0,"unchecked":2.7387305731600695,"remaining":1.5396755645159739},{"seconds":6660.0,"unchecked":2.7860633324448942,"remaining":1.5517109024689648},{"seconds":6840.0,"unchecked":2.8325487344498526,"remaining":1.562497768984438},{"seconds":7020.0,"unchecked":2.880718126116751,"remaining":1.5736565683108712},{"seconds":7200.0,"unchecked":2.9261708528855643,"remaining":1.5843269001788125},{"seconds":7380.0,"unchecked":2.9723290806454488,"remaining":1.5950391572545888},{"seconds":7560.0,"unchecked":3.0158575461151518,"remaining":1.6049143896424776},{"seconds":7740.0,"unchecked":3.058574191396874,"remaining":1.615473645657506},{"seconds":7920.0,"unchecked":3.0991865666833815,"remaining":1.6258899092283028},{"seconds":8100.0,"unchecked":3.1422988687401654,"remaining":1.6360600694617002},{"seconds":8280.0,"unchecked":3.1805094220430044,"remaining":1.644641516485886},{"seconds":8460.0,"unchecked":3.2206185230489046,"remaining":1.6541646639160847},{"seconds":8640.0,"unchecked":3.26016545386997,"remaining":1.6634779840131921},{"seconds":8820.0,"unchecked":3.3011930880968667,"remaining":1.6725400567738966},{"seconds":9000.0,"unchecked":3.3385520711165797,"remaining":1.6816199174192155},{"seconds":9180.0,"unchecked":3.376654308383477,"remaining":1.6900790073410266},{"seconds":9360.0,"unchecked":3.413223727836367,"remaining":1.698980534128984},{"seconds":9540.0,"unchecked":3.4496842157958025,"remaining":1.7078207229738942},{"seconds":9720.0,"unchecked":3.483193868335135,"remaining":1.7157920518424028},{"seconds":9900.0,"unchecked":3.517937311871483,"remaining":1.7238782247146853},{"seconds":10080.0,"unchecked":3.552452460132932,"remaining":1.7313904174537815},{"seconds":10260.0,"unchecked":3.586832750587272,"remaining":1.739212055210556},{"seconds":10440.0,"unchecked":3.619803672519226,"remaining":1.7471815811837863},{"seconds":10620.0,"unchecked":3.6528137395861147,"remaining":1.7547263772720154},{"seconds":10800.0,"unchecked":3.685690831620274,"remaining":1.7621260213636836},{"seconds":10980.0,"unchecked":3.7186589339361973,"remaining":1.7698791169333146},{"seconds":11160.0,"unchecked":3.7499534515407347,"remaining":1.7771547819580813},{"seconds":11340.0,"unchecked":3.7832568689458768,"remaining":1.7839512962280246},{"seconds":11520.0,"unchecked":3.814615829264311,"remaining":1.791515533056587},{"seconds":11700.0,"unchecked":3.8476343697915745,"remaining":1.7982073952270463},{"seconds":11880.0,"unchecked":3.876595325824041,"remaining":1.8056315933994853},{"seconds":12060.0,"unchecked":3.906338306322118,"remaining":1.8119616388013853},{"seconds":12240.0,"unchecked":3.934048167963715,"remaining":1.818512505417096},{"seconds":12420.0,"unchecked":3.9628246897411934,"remaining":1.8252563229205176},{"seconds":12600.0,"unchecked":3.991450319213233,"remaining":1.8314925158376774},{"seconds":12780.0,"unchecked":4.0195481338999555,"remaining":1.837785858397479},{"seconds":12960.0,"unchecked":4.047279022178897,"remaining":1.8437372366723006},{"seconds":13140.0,"unchecked":4.075134994156703,"remaining":1.849566934794259},{"seconds":13320.0,"unchecked":4.101597526044748,"remaining":1.855970850652542},{"seconds":13500.0,"unchecked":4.129763348951005,"remaining":1.8621745637522418},{"seconds":13680.0,"unchecked":4.158717295861329,"remaining":1.86791649201522},{"seconds":13860.0,"unchecked":4.186496004621106,"remaining":1.873622917059734},{"seconds":14040.0,"unchecked":4.212204408656078,"remaining":1.8790739896719488},{"seconds":14220.0,"unchecked":4.23859199511685,"remaining":1.8845556787785673},{"seconds":14400.0,"unchecked":4.265777866566481,"remaining":1.8902410975528454},{"seconds":14580.0,"unchecked":4.2921744189592195,"remaining":1.8956856396444635},{"seconds":14760.0,"unchecked":4.317765842576614,"remaining":1.9005620882748246},{"seconds":14940.0,"unchecked":4.342847087842165,"remaining":1.9059731225191245},{"seconds":15120.0,"unchecked":4.367372832681327,"remaining":1.9115300161359714},{"seconds":15300.0,"unchecked":4.390543831690371,"remaining":1.9171519355516176},{"seconds":15480.0,"unchecked":4.41352542843862,"remaining":1.9219311505362828},{"seconds":15660.0,"unchecked":4.4365527830810505,"remaining":1.9269215139488114},{"seconds":15840.0,"unchecked":4.459355962177032,"remaining":1.932058903818683},{"seconds":16020.0,"unchecked":4.48194109125598,"remaining":1.9370161358698113},{"seconds":16200.0,"unchecked":4.503778381997231,"remaining":1.9415615604457093},{"seconds":16380.0,"unchecked":4.528010844202924,"remaining":1.9460321459330145},{"seconds":16560.0,"unchecked":4.549644038112891,"remaining":1.9504974811108784},{"seconds":16740.0,"unchecked":4.571914657350027,"remaining":1.9547207403680102},{"seconds":16920.0,"unchecked":4.594723020243876,"remaining":1.9593720707280833},{"seconds":17100.0,"unchecked":4.616369600707334,"remaining":1.9636234407226245},{"seconds":17280.0,"unchecked":4.637885920370981,"remaining":1.968007935105157},{"seconds":17460.0,"unchecked":4.659504265974509,"remaining":1.9728171569477297},{"seconds":17640.0,"unchecked":4.6792192887379285,"remaining":1.9774264969800268},{"seconds":17820.0,"unchecked":4.700752131220065,"remaining":1.9815770204032719},{"seconds":18000.0,"unchecked":4.721362545537999,"remaining":1.9855609622388397},{"seconds":18180.0,"unchecked":4.741466250122928,"remaining":1.9893746053102261},{"seconds":18360.0,"unchecked":4.761663050996851,"remaining":1.993770974290942},{"seconds":18540.0,"unchecked":4.781427016526358,"remaining":1.9981217713249513},{"seconds":18720.0,"unchecked":4.801113166844327,"remaining":2.0023014523421208},{"seconds":18900.0,"unchecked":4.8184486305199075,"remaining":2.0063224677775082},{"seconds":19080.0,"unchecked":4.837696844788702,"remaining":2.0103174695867225},{"seconds":19260.0,"unchecked":4.85643282696903,"remaining":2.013853332453878},{"seconds":19440.0,"unchecked":4.87579166079884,"remaining":2.0177956555258083},{"seconds":19620.0,"unchecked":4.894123992382,"remaining":2.0216641600821954},{"seconds":19800.0,"unchecked":4.912892189369762,"remaining":2.025488860231437},{"seconds":19980.0,"unchecked":4.930767009712722,"remaining":2.0292046841102493},{"seconds":20160.0,"unchecked":4.948755959553245,"remaining":2.0329434360883707},{"seconds":20340.0,"unchecked":4.966739255718422,"remaining":2.037149318939333},{"seconds":20520.0,"unchecked":4.9844324011233425,"remaining":2.040677062273831},{"seconds":20700.0,"unchecked":5.003160847795077,"remaining":2.044819865163619},{"seconds":20880.0,"unchecked":5.020268367201542,"remaining":2.0484509166618774},{"seconds":21060.0,"unchecked":5.037350692604158,"remaining":2.051922224814175},{"seconds":21240.0,"unchecked":5.054322151436636,"remaining":2.055257298702395},{"seconds":21420.0,"unchecked":5.070945504117381,"remaining":2.0586388329037066},{"seconds":21600.0,"unchecked":5.087482996185967,"remaining":2.061966664714573}],"by_delay":[{"delay_seconds":0.0,"saved":{"mean":4.433971822454919,"low":4.411543495358508,"high":4.457346016789405}},{"delay_seconds":1800.0,"saved":{"mean":3.0255163314713958,"low":2.9989682793483983,"high":3.0527182346143524}},{"delay_seconds":5400.0,"saved":{"mean":1.6160702528458502,"low":1.5926707551293173,"high":1.6401541521586251}}],"outside_audience":{"unchecked":3.5086759525351536,"remaining":1.5894964266193357,"share":0.6896683399562366},"hop_time":{"median_seconds":2680.0,"spread":1.79},"assumptions":["Accounts that the log never saw have the usual audience, all of it outside: `newcomer`."],"runs":16128,"stopped_because":"target_reached","guarantee":{"ratio":0.9675442615104408,"upper_bound":3.097471673162275,"confidence":0.95}}	{"exposure":[{"id":"n8","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n83","unchecked":0.00043402777777777775,"remaining":0.00006200396825396825},{"id":"n139","unchecked":0.000248015873015873,"remaining":0.00006200396825396825},{"id":"n3","unchecked":0.0009300595238095238,"remaining":0.00043402777777777775},{"id":"n15","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"n18","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n225","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"n175","unchecked":0.000744047619047619,"remaining":0.000248015873015873},{"id":"n47","unchecked":0.022321428571428572,"remaining":0.006448412698412698},{"id":"n297","unchecked":0.0017981150793650793,"remaining":0.0006200396825396825},{"id":"n1","unchecked":0.02132936507936508,"remaining":0.005456349206349206},{"id":"guest228","unchecked":0.00031001984126984125,"remaining":0.0001240079365079365},{"id":"n113","unchecked":0.024553571428571428,"remaining":0.007564484126984127},{"id":"n16","unchecked":0.0008680555555555555,"remaining":0.00031001984126984125},{"id":"n5","unchecked":0.023189484126984128,"remaining":0.006510416666666667},{"id":"n153","unchecked":0.07347470238095238,"remaining":0.0220734126984127},{"id":"guest38657","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"n14","unchecked":0.005952380952380952,"remaining":0.001736111111111111},{"id":"n20","unchecked":0.0011780753968253968,"remaining":0.0003720238095238095},{"id":"n60","unchecked":0.00043402777777777775,"remaining":0.0001240079365079365},{"id":"n217","unchecked":0.005022321428571429,"remaining":0.0013020833333333333},{"id":"n125","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"n110","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"guest83097","unchecked":0.0008060515873015873,"remaining":0.0003720238095238095},{"id":"guest35692","unchecked":0.0006820436507936508,"remaining":0.00018601190476190475},{"id":"n115","unchecked":0.0013640873015873015,"remaining":0.00031001984126984125},{"id":"n41","unchecked":0.000496031746031746,"remaining":0.00018601190476190475},{"id":"n317","unchecked":0.004216269841269841,"remaining":0.0015500992063492063},{"id":"n341","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n12","unchecked":0.020771329365079364,"remaining":0.006262400793650794},{"id":"guest61884","unchecked":0.00043402777777777775,"remaining":0.00018601190476190475},{"id":"n211","unchecked":0.0014260912698412698,"remaining":0.000496031746031746},{"id":"guest74755","unchecked":0.000496031746031746,"remaining":0.00018601190476190475},{"id":"n102","unchecked":0.0003720238095238095,"remaining":0.0001240079365079365},{"id":"guest45587","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n342","unchecked":0.0008060515873015873,"remaining":0.0003720238095238095},{"id":"n162","unchecked":0.07068452380952381,"remaining":0.020647321428571428},{"id":"n187","unchecked":0.020647321428571428,"remaining":0.007068452380952381},{"id":"n31","unchecked":0.0013640873015873015,"remaining":0.0003720238095238095},{"id":"n372","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"n277","unchecked":0.000248015873015873,"remaining":0.00006200396825396825},{"id":"guest59493","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n98","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"n59","unchecked":0.001488095238095238,"remaining":0.000248015873015873},{"id":"n69","unchecked":0.001736111111111111,"remaining":0.0006200396825396825},{"id":"n111","unchecked":0.0006820436507936508,"remaining":0.00018601190476190475},{"id":"n231","unchecked":0.0009300595238095238,"remaining":0.00031001984126984125},{"id":"guest47504","unchecked":0.00018601190476190475,"remaining":0.0},{"id":"n291","unchecked":0.00018601190476190475,"remaining":0.0001240079365079365},{"id":"n391","unchecked":0.000496031746031746,"remaining":0.00006200396825396825},{"id":"guest13305","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"guest50035","unchecked":0.00018601190476190475,"remaining":0.00006200396825396825},{"id":"n168","unchecked":0.0011780753968253968,"remaining":0.000248015873015873},{"id":"n370","unchecked":0.0001240079365079365,"remaining":0.00006200396825396825},{"id":"n22","unchecked":0.0208953373015873,"remaining":0.006014384920634921},{"id":"guest79604","unchecked":0.000248015873015873,"remaining":0.00006200396825396825},{"id":"n201","unchecked":0.00018601190476190475,"remaining":0.0001240079365079365},{"id":"n11","unchecked":0.0017981150793650793,"remaining":0.00043402777777777775},{"id":"n347","unchecked":0.0003720238095238095,"remaining":0.000248015873015873},{"id":"n101","unchecked":0.0005580357142857143,"remaining":0.00006200396825396825},{"id":"n321","unchecked":0.00031001984126984125,"remaining":0.0001240079365079365},{"id":"n117","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n135","unchecked":0.002666170634920635,"remaining":0.0005580357142857143},{"id":"guest2024","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"n226","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n199","unchecked":0.0009300595238095238,"remaining":0.000248015873015873},{"id":"n152","unchecked":0.0010540674603174603,"remaining":0.00043402777777777775},{"id":"n319","unchecked":0.0037822420634920635,"remaining":0.0008680555555555555},{"id":"n271","unchecked":0.0035342261904761905,"remaining":0.0011780753968253968},{"id":"n4","unchecked":0.00031001984126984125,"remaining":0.0001240079365079365},{"id":"n91","unchecked":0.0010540674603174603,"remaining":0.00031001984126984125},{"id":"n29","unchecked":0.00031001984126984125,"remaining":0.0},{"id":"n123","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"n294","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n147","unchecked":0.00018601190476190475,"remaining":0.0},{"id":"n266","unchecked":0.00031001984126984125,"remaining":0.00006200396825396825},{"id":"n210","unchecked":0.0001240079365079365,"remaining":0.00006200396825396825},{"id":"n35","unchecked":0.000744047619047619,"remaining":0.000248015873015873},{"id":"n61","unchecked":0.0003720238095238095,"remaining":0.00006200396825396825},{"id":"n99","unchecked":0.0003720238095238095,"remaining":0.00006200396825396825},{"id":"n134","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"n34","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n181","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n361","unchecked":0.00031001984126984125,"remaining":0.00006200396825396825},{"id":"n209","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n393","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n148","unchecked":0.000496031746031746,"remaining":0.00018601190476190475},{"id":"n154","unchecked":0.000248015873015873,"remaining":0.0001240079365079365},{"id":"n109","unchecked":0.0017981150793650793,"remaining":0.00043402777777777775},{"id":"n349","unchecked":0.0003720238095238095,"remaining":0.00006200396825396825},{"id":"guest1246","unchecked":0.00018601190476190475,"remaining":0.0},{"id":"n388","unchecked":0.0027901785714285715,"remaining":0.000744047619047619},{"id":"n36","unchecked":0.000744047619047619,"remaining":0.0001240079365079365},{"id":"n176","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n386","unchecked":0.001736111111111111,"remaining":0.000496031746031746},{"id":"guest58937","unchecked":0.000248015873015873,"remaining":0.00006200396825396825},{"id":"n106","unchecked":0.0006200396825396825,"remaining":0.000248015873015873},{"id":"n156","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"n126","unchecked":0.0005580357142857143,"remaining":0.0001240079365079365},{"id":"n204","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"n6","unchecked":0.00043402777777777775,"remaining":0.0001240079365079365},{"id":"n276","unchecked":0.0001240079365079365,"remaining":0.00006200396825396825},{"id":"n223","unchecked":0.00018601190476190475,"remaining":0.0001240079365079365},{"id":"n173","unchecked":0.012648809523809524,"remaining":0.004092261904761905},{"id":"n33","unchecked":0.0013020833333333333,"remaining":0.00043402777777777775},{"id":"n97","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"guest34042","unchecked":0.000496031746031746,"remaining":0.0001240079365079365},{"id":"n52","unchecked":0.06665426587301587,"remaining":0.020957341269841268},{"id":"n192","unchecked":0.02101934523809524,"remaining":0.006200396825396825},{"id":"n248","unchecked":0.022507440476190476,"remaining":0.007316468253968254},{"id":"n114","unchecked":0.0018601190476190475,"remaining":0.0006820436507936508},{"id":"n336","unchecked":0.0001240079365079365,"remaining":0.00006200396825396825},{"id":"n94","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"guest12635","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"n198","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n96","unchecked":0.00031001984126984125,"remaining":0.00006200396825396825},{"id":"guest51333","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"n205","unchecked":0.00031001984126984125,"remaining":0.00006200396825396825},{"id":"n112","unchecked":0.11898561507936507,"remaining":0.0363343253968254},{"id":"guest46411","unchecked":0.020833333333333332,"remaining":0.006324404761904762},{"id":"guest11023","unchecked":0.005146329365079365,"remaining":0.0025421626984126985},{"id":"n79","unchecked":0.000496031746031746,"remaining":0.00006200396825396825},{"id":"n40","unchecked":0.02238343253968254,"remaining":0.007626488095238095},{"id":"n191","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n130","unchecked":0.0001240079365079365,"remaining":0.00006200396825396825},{"id":"guest27181","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"n365","unchecked":0.0019221230158730158,"remaining":0.0003720238095238095},{"id":"guest96614","unchecked":0.00018601190476190475,"remaining":0.0},{"id":"n116","unchecked":0.002728174603174603,"remaining":0.0006820436507936508},{"id":"n246","unchecked":0.0003720238095238095,"remaining":0.00006200396825396825},{"id":"n72","unchecked":0.0022941468253968255,"remaining":0.0006820436507936508},{"id":"guest54206","unchecked":0.00031001984126984125,"remaining":0.00006200396825396825},{"id":"n9","unchecked":0.00018601190476190475,"remaining":0.00006200396825396825},{"id":"n389","unchecked":0.00018601190476190475,"remaining":0.00006200396825396825},{"id":"n78","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"n26","unchecked":0.0008680555555555555,"remaining":0.00018601190476190475},{"id":"n21","unchecked":0.0015500992063492063,"remaining":0.00031001984126984125},{"id":"guest64419","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n149","unchecked":0.00018601190476190475,"remaining":0.0},{"id":"n384","unchecked":0.00043402777777777775,"remaining":0.00006200396825396825},{"id":"n289","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"n103","unchecked":0.11836557539682539,"remaining":0.03509424603174603},{"id":"n77","unchecked":0.0679563492063492,"remaining":0.020337301587301588},{"id":"n213","unchecked":0.00043402777777777775,"remaining":0.00006200396825396825},{"id":"n131","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n57","unchecked":0.06770833333333333,"remaining":0.019655257936507936},{"id":"n200","unchecked":0.0023561507936507935,"remaining":0.0008060515873015873},{"id":"n30","unchecked":0.0019221230158730158,"remaining":0.000496031746031746},{"id":"n166","unchecked":0.0005580357142857143,"remaining":0.0001240079365079365},{"id":"n203","unchecked":0.005828373015873016,"remaining":0.0020461309523809525},{"id":"n50","unchecked":0.00248015873015873,"remaining":0.0008680555555555555},{"id":"guest64146","unchecked":0.0001240079365079365,"remaining":0.00006200396825396825},{"id":"n322","unchecked":0.004464285714285714,"remaining":0.0011160714285714285},{"id":"guest43826","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"guest99626","unchecked":0.020833333333333332,"remaining":0.006076388888888889},{"id":"n105","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n90","unchecked":0.0019221230158730158,"remaining":0.0008060515873015873},{"id":"n75","unchecked":0.006324404761904762,"remaining":0.002232142857142857},{"id":"n330","unchecked":0.002232142857142857,"remaining":0.0006820436507936508},{"id":"n245","unchecked":0.003162202380952381,"remaining":0.0010540674603174603},{"id":"n305","unchecked":0.003224206349206349,"remaining":0.0010540674603174603},{"id":"n250","unchecked":0.0006200396825396825,"remaining":0.00006200396825396825},{"id":"guest93615","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n333","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n56","unchecked":0.00018601190476190475,"remaining":0.00006200396825396825},{"id":"n167","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n280","unchecked":0.0015500992063492063,"remaining":0.000496031746031746},{"id":"n293","unchecked":0.000744047619047619,"remaining":0.00006200396825396825},{"id":"n158","unchecked":0.0001240079365079365,"remaining":0.00006200396825396825},{"id":"n43","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n13","unchecked":0.0013640873015873015,"remaining":0.0003720238095238095},{"id":"n53","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n108","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n118","unchecked":0.00031001984126984125,"remaining":0.00018601190476190475},{"id":"guest2766","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"guest97297","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n151","unchecked":0.0003720238095238095,"remaining":0.00006200396825396825},{"id":"n233","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"n334","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n95","unchecked":0.000496031746031746,"remaining":0.0001240079365079365},{"id":"n48","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n179","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"n397","unchecked":0.001984126984126984,"remaining":0.000496031746031746},{"id":"guest37391","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"n145","unchecked":0.000496031746031746,"remaining":0.0},{"id":"n247","unchecked":0.000248015873015873,"remaining":0.0001240079365079365},{"id":"n329","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"guest47127","unchecked":0.0008680555555555555,"remaining":0.00018601190476190475},{"id":"guest67533","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"guest85549","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"guest34688","unchecked":0.001488095238095238,"remaining":0.0005580357142857143},{"id":"guest93892","unchecked":0.00018601190476190475,"remaining":0.0001240079365079365},{"id":"n240","unchecked":0.0016121031746031745,"remaining":0.0006820436507936508},{"id":"n290","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"n136","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n180","unchecked":0.0001240079365079365,"remaining":0.00006200396825396825},{"id":"n146","unchecked":0.00043402777777777775,"remaining":0.00006200396825396825},{"id":"n292","unchecked":0.021205357142857144,"remaining":0.006572420634920635},{"id":"n268","unchecked":0.023313492063492064,"remaining":0.007378472222222222},{"id":"n73","unchecked":0.0014260912698412698,"remaining":0.0003720238095238095},{"id":"n171","unchecked":0.11917162698412699,"remaining":0.035900297619047616},{"id":"n207","unchecked":0.06733630952380952,"remaining":0.020709325396825396},{"id":"n67","unchecked":0.021763392857142856,"remaining":0.006572420634920635},{"id":"n282","unchecked":0.004898313492063492,"remaining":0.001488095238095238},{"id":"guest59706","unchecked":0.004154265873015873,"remaining":0.0008060515873015873},{"id":"n367","unchecked":0.0035342261904761905,"remaining":0.0011780753968253968},{"id":"guest47443","unchecked":0.000744047619047619,"remaining":0.00043402777777777775},{"id":"n339","unchecked":0.0031001984126984125,"remaining":0.000992063492063492},{"id":"n255","unchecked":0.0013020833333333333,"remaining":0.00043402777777777775},{"id":"guest7122","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"guest45949","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n194","unchecked":0.11948164682539683,"remaining":0.034970238095238096},{"id":"guest98538","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"n71","unchecked":0.000248015873015873,"remaining":0.00018601190476190475},{"id":"guest90422","unchecked":0.00018601190476190475,"remaining":0.0},{"id":"n306","unchecked":0.0008060515873015873,"remaining":0.0003720238095238095},{"id":"n46","unchecked":0.00018601190476190475,"remaining":0.0001240079365079365},{"id":"n381","unchecked":0.0030381944444444445,"remaining":0.0008060515873015873},{"id":"n267","unchecked":0.0025421626984126985,"remaining":0.000744047619047619},{"id":"n385","unchecked":0.00961061507936508,"remaining":0.003410218253968254},{"id":"guest26209","unchecked":0.02058531746031746,"remaining":0.005704365079365079},{"id":"n137","unchecked":0.0008680555555555555,"remaining":0.0001240079365079365},{"id":"n382","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"guest50176","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"n49","unchecked":0.000248015873015873,"remaining":0.0},{"id":"guest58682","unchecked":0.00018601190476190475,"remaining":0.00006200396825396825},{"id":"guest23770","unchecked":0.000248015873015873,"remaining":0.0001240079365079365},{"id":"guest79478","unchecked":0.00031001984126984125,"remaining":0.0001240079365079365},{"id":"n164","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"n241","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"guest78379","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"n331","unchecked":0.000248015873015873,"remaining":0.00006200396825396825},{"id":"n244","unchecked":0.000496031746031746,"remaining":0.0},{"id":"guest52945","unchecked":0.0006200396825396825,"remaining":0.00018601190476190475},{"id":"guest40749","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n132","unchecked":0.020957341269841268,"remaining":0.006014384920634921},{"id":"guest18206","unchecked":0.00018601190476190475,"remaining":0.0},{"id":"n10","unchecked":0.0008060515873015873,"remaining":0.000248015873015873},{"id":"guest42865","unchecked":0.0011160714285714285,"remaining":0.00031001984126984125},{"id":"n121","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"n37","unchecked":0.022259424603174604,"remaining":0.006014384920634921},{"id":"guest41602","unchecked":0.021577380952380952,"remaining":0.006882440476190476},{"id":"guest99938","unchecked":0.003162202380952381,"remaining":0.000992063492063492},{"id":"guest67826","unchecked":0.0006820436507936508,"remaining":0.0003720238095238095},{"id":"guest45004","unchecked":0.020957341269841268,"remaining":0.006262400793650794},{"id":"n86","unchecked":0.00031001984126984125,"remaining":0.00018601190476190475},{"id":"guest63039","unchecked":0.021515376984126984,"remaining":0.005828373015873016},{"id":"n307","unchecked":0.004154265873015873,"remaining":0.0011780753968253968},{"id":"guest75980","unchecked":0.00018601190476190475,"remaining":0.0},{"id":"guest23347","unchecked":0.0008680555555555555,"remaining":0.0001240079365079365},{"id":"n38","unchecked":0.0022941468253968255,"remaining":0.0006200396825396825},{"id":"guest57497","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"guest13729","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"n392","unchecked":0.0001240079365079365,"remaining":0.00006200396825396825},{"id":"n390","unchecked":0.022321428571428572,"remaining":0.005704365079365079},{"id":"n208","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"guest60353","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"guest11515","unchecked":0.0001240079365079365,"remaining":0.0},{"id":"n39","unchecked":0.0009300595238095238,"remaining":0.00031001984126984125},{"id":"n215","unchecked":0.00043402777777777775,"remaining":0.00006200396825396825},{"id":"guest33333","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"guest75879","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"guest99943","unchecked":0.000744047619047619,"remaining":0.0003720238095238095},{"id":"guest88479","unchecked":0.00018601190476190475,"remaining":0.0001240079365079365},{"id":"n302","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"guest97366","unchecked":0.00006200396825396825,"remaining":0.0},{"id":"guest74690","unchecked":0.00006200396825396825,"remaining":0.00006200396825396825},{"id":"guest67499","unchecked":0.0001240079365079365,"remaining":0.0}],"contest":{"nodes":[[{"id":"n2","unchecked":1.0,"remaining":1.0},{"chosen":1}],[{"id":"n194","unchecked":0.11948164682539683,"remaining":0.034970238095238096},"bystander"],[{"id":"n171","unchecked":0.11917162698412699,"remaining":0.035900297619047616},"bystander"],[{"id":"n103","unchecked":0.11836557539682539,"remaining":0.03509424603174603},"bystander"],[{"id":"n112","unchecked":0.11898561507936507,"remaining":0.0363343253968254},"bystander"],[{"id":"n162","unchecked":0.07068452380952381,"remaining":0.020647321428571428},"bystander"],[{"id":"n57","unchecked":0.06770833333333333,"remaining":0.019655257936507936},"bystander"],[{"id":"n77","unchecked":0.0679563492063492,"remaining":0.020337301587301588},"bystander"],[{"id":"n207","unchecked":0.06733630952380952,"remaining":0.020709325396825396},"bystander"],[{"id":"n52","unchecked":0.06665426587301587,"remaining":0.020957341269841268},"bystander"],[{"id":"n113","unchecked":0.024553571428571428,"remaining":0.007564484126984127},"bystander"],[{"id":"n5","unchecked":0.023189484126984128,"remaining":0.006510416666666667},"bystander"],[{"id":"n37","unchecked":0.022259424603174604,"remaining":0.006014384920634921},"bystander"],[{"id":"n23","unchecked":1.0,"remaining":1.0},{"chosen":2}],[{"id":"n153","unchecked":0.07347470238095238,"remaining":0.0220734126984127},"bystander"],[{"id":"n390","unchecked":0.022321428571428572,"remaining":0.005704365079365079},"bystander"],[{"id":"n268","unchecked":0.023313492063492064,"remaining":0.007378472222222222},"bystander"],[{"id":"n248","unchecked":0.022507440476190476,"remaining":0.007316468253968254},"bystander"],[{"id":"n40","unchecked":0.02238343253968254,"remaining":0.007626488095238095},"bystander"],[{"id":"n187","unchecked":0.020647321428571428,"remaining":0.007068452380952381},"bystander"],[{"id":"guest41602","unchecked":0.021577380952380952,"remaining":0.006882440476190476},"bystander"]],"arcs":[[0,1],[0,2],[0,3],[0,4],[0,5],[0,6],[0,7],[0,8],[0,9],[0,10],[0,11],[0,12],[13,14],[13,15],[13,16],[13,17],[0,18],[5,19],[0,20]]},"graph":{"nodes":495,"arcs":661,"read_as":{"format":"csv","direction":"forward","probability":"learned","item":"item","account":"account","time":"time","parent":"parent","left_out":"story120"}}}
01a2ae0d-dd4f-7393-9ea8-207370ad38f5	recommendation	canceled	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	0	\N	\N	6d09a6f266e89a1b30e24b3b30c38a2d77d9c38ea7ace7e550a9a341c13ea6d4	1798216473935958	\N	1798216473951516	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":1.0,"k":1,"algorithm":"bis_paper","forward_samples":1000,"reverse_samples":10000000}	\N	\N
01a2ae0d-de67-74c6-9afc-1800c6d6bec6	recommendation	queued	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	0	\N	\N	cf78fbe5957bef4e5b5fe50f01fad61e8ed12c6cac55b2ecaa2567e66090726f	1798216474215129	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":2,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N
01a2ae0d-de77-73f6-a5b2-376fc45b8d21	recommendation	queued	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	0	\N	\N	43bdce1c72138bdc499248fc75f1be2408985577b7b112048d7a05606da1b77f	1798216474231588	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":{"top":1,"by":"pagerank"},"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.9,"confidence":0.99}	\N	\N
01a2ae0d-decd-76ee-b70a-dafcdb41b9c4	recommendation	queued	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	0	\N	\N	5271839aeff6b777b8f58d1a1b9e26e2c4358eada5726fe70a45231155a4308a	1798216474317809	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","correction_strength":0.5,"delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"title":"Flood","k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95,"sensitivity":true}	\N	\N
01a2ae0d-def0-75ae-80d4-6b121050289e	recommendation	queued	01a2ae0d-d9ff-74eb-87db-cfaa32ce7d19	learnt	0	\N	\N	38583edd6a5fb859ed77df513bd525dfb67e35a949c0fa1f5277a8d1344044c1	1798216474352101	\N	\N	\N	\N	[]	{"graph":"learnt","negative_seeds":["n2","n23","newcomer"],"deadline":null,"tie_break":"negative","action":"suspend","suspend_sources":true,"delay":0,"deadline_seconds":21600.0,"delay_seconds":1800.0,"shared_at":{"n2":"2026-03-14T08:00:00Z","n23":"2026-03-14T08:10:00Z","newcomer":"2026-03-14T08:40:00Z"},"shared_from":{"n23":"n2","newcomer":"n2"},"as_of":"2026-03-14T08:40:00Z","ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":2,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N
01a2ae0d-ded8-7646-868e-db4561e1c1f2	recommendation	queued	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	0	\N	\N	1345746a1c307a62ee114f5b6927fa0b209809e63f815a9c1e8853104662f731	1798216474328765	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"probability_scale":2.0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"target_saving":0.5,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N
01a2ae0d-defb-7625-a4fc-8fa2175fc8c3	evaluation	queued	01a2ae0d-d9ff-74eb-87db-cfaa32ce7d19	learnt	0	\N	\N	35c54ce3a09e0009fc098f06e4127ef6fe0deddcfab363fba9338fe48ba8ba07	1798216474363023	\N	\N	\N	\N	[]	{"graph":"learnt","negative_seeds":["n2","n23","newcomer"],"deadline":null,"tie_break":"negative","action":"suspend","suspend_sources":true,"delay":0,"deadline_seconds":21600.0,"delay_seconds":1800.0,"shared_at":{"n2":"2026-03-14T08:00:00Z","n23":"2026-03-14T08:10:00Z","newcomer":"2026-03-14T08:40:00Z"},"shared_from":{"n23":"n2","newcomer":"n2"},"as_of":"2026-03-14T08:40:00Z","ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"positive_seeds":["n2"],"runs":10000}	\N	\N
01a2ae0d-dee6-743b-bbf4-6a34d53c8c67	recommendation	queued	01a2ae0d-d9ad-7078-82a6-f1b34525cc6b	small	0	\N	\N	cbe21e2c36e3cb6a5ac1d9b7c22163b6477e5ebf43cbc738355fed47aedbebea	1798216474342167	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":null,"tie_break":"negative","action":"counter","delay":0,"deadline_seconds":21600.0,"delay_seconds":1800.0,"hop_time":{"median_seconds":2400.0,"spread":2.0},"shared_at":{"s":"2026-03-14T08:00:00Z"},"as_of":"2026-03-14T09:00:00Z","ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N
\.


--
-- Data for Name: upload_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.upload_keys (idempotency_key, fingerprint, graph_id) FROM stdin;
log	0432572ad312291a91838a7a7521ab37e63877057bb69aea210e5080a777c17c	01a2ae0d-d9ff-74eb-87db-cfaa32ce7d19
\.


--
-- Name: job_queues_id_seq; Type: SEQUENCE SET; Schema: counterseed_queue; Owner: -
--

SELECT pg_catalog.setval('counterseed_queue.job_queues_id_seq', 1, false);


--
-- Name: jobs_id_seq1; Type: SEQUENCE SET; Schema: counterseed_queue; Owner: -
--

SELECT pg_catalog.setval('counterseed_queue.jobs_id_seq1', 28, true);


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
-- Name: graphs graphs_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.graphs
    ADD CONSTRAINT graphs_pkey PRIMARY KEY (id);


--
-- Name: job_labels job_labels_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job_labels
    ADD CONSTRAINT job_labels_pkey PRIMARY KEY (job_id);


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
-- Name: upload_keys upload_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.upload_keys
    ADD CONSTRAINT upload_keys_pkey PRIMARY KEY (idempotency_key);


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
-- Name: graphs_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX graphs_by_name ON public.graphs USING btree (name, id);


--
-- Name: job_labels_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX job_labels_by_owner ON public.job_labels USING btree (for_job, job_id);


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
-- Name: jobs_by_status; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX jobs_by_status ON public.jobs USING btree (status, id);


--
-- Name: upload_keys_by_graph; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX upload_keys_by_graph ON public.upload_keys USING btree (graph_id);


--
-- Name: _private_job_retirements _private_job_retirements_id_fkey; Type: FK CONSTRAINT; Schema: counterseed_queue; Owner: -
--

ALTER TABLE ONLY counterseed_queue._private_job_retirements
    ADD CONSTRAINT _private_job_retirements_id_fkey FOREIGN KEY (id) REFERENCES counterseed_queue._private_jobs(id) ON DELETE CASCADE;


--
-- Name: job_labels job_labels_job_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job_labels
    ADD CONSTRAINT job_labels_job_id_fkey FOREIGN KEY (job_id) REFERENCES public.jobs(id) ON DELETE CASCADE;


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


