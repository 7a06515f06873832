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
10	\N	1	{"id" : "01a2adfd-a873-702b-8bf1-c2975ba52ce3"}	0	2026-12-25 16:16:51.82747+00	1	32767	\N	2026-12-25 16:16:51.82747+00	2026-12-25 16:16:51.82747+00	\N	2026-12-25 16:16:51.830519+00	graphile_worker_42d80cea04da2ffec6	0	\N
11	\N	1	{"id" : "01a2adfd-a8b0-7780-83a7-94560ecc236d"}	0	2026-12-25 16:16:51.888585+00	0	32767	\N	2026-12-25 16:16:51.888585+00	2026-12-25 16:16:51.888585+00	\N	\N	\N	0	\N
12	\N	1	{"id" : "01a2adfd-a8bc-71a5-8037-def06e415f1d"}	0	2026-12-25 16:16:51.900441+00	0	32767	\N	2026-12-25 16:16:51.900441+00	2026-12-25 16:16:51.900441+00	\N	\N	\N	0	\N
13	\N	1	{"id" : "01a2adfd-a8c6-7083-babb-463e6aa2fc8a"}	0	2026-12-25 16:16:51.911172+00	0	32767	\N	2026-12-25 16:16:51.911172+00	2026-12-25 16:16:51.911172+00	\N	\N	\N	0	\N
14	\N	1	{"id" : "01a2adfd-a8d1-711e-bf03-b18dbd10d06a"}	0	2026-12-25 16:16:51.921234+00	0	32767	\N	2026-12-25 16:16:51.921234+00	2026-12-25 16:16:51.921234+00	\N	\N	\N	0	\N
15	\N	1	{"id" : "01a2adfd-a8d6-74f8-9a1a-038c3d9db34d"}	0	2026-12-25 16:16:51.926318+00	0	32767	\N	2026-12-25 16:16:51.926318+00	2026-12-25 16:16:51.926318+00	\N	\N	\N	0	\N
16	\N	1	{"id" : "01a2adfd-a8da-71d0-8304-67a85cce6ee2"}	0	2026-12-25 16:16:51.930882+00	0	32767	\N	2026-12-25 16:16:51.930882+00	2026-12-25 16:16:51.930882+00	\N	\N	\N	0	\N
17	\N	1	{"id" : "01a2adfd-a8df-71e7-8fae-c236ea495cd5"}	0	2026-12-25 16:16:51.935356+00	0	32767	\N	2026-12-25 16:16:51.935356+00	2026-12-25 16:16:51.935356+00	\N	\N	\N	0	\N
18	\N	1	{"id" : "01a2adfd-a8e4-76f3-b5d9-138c724ebc13"}	0	2026-12-25 16:16:51.940205+00	0	32767	\N	2026-12-25 16:16:51.940205+00	2026-12-25 16:16:51.940205+00	\N	\N	\N	0	\N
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
graphile_worker_42d80cea04da2ffec6	2026-12-25 16:16:51.18133+00	2026-12-25 16:16:51.177508+00	{"pid": 9278}
\.


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: counterseed_queue; Owner: -
--

COPY counterseed_queue.migrations (id, ts, breaking) FROM stdin;
1	2026-12-25 16:16:50.950109+00	t
2	2026-12-25 16:16:50.974529+00	f
3	2026-12-25 16:16:50.987262+00	t
4	2026-12-25 16:16:50.998033+00	f
5	2026-12-25 16:16:51.004468+00	f
6	2026-12-25 16:16:51.010798+00	f
7	2026-12-25 16:16:51.015708+00	f
8	2026-12-25 16:16:51.0192+00	f
9	2026-12-25 16:16:51.024354+00	f
10	2026-12-25 16:16:51.027127+00	f
11	2026-12-25 16:16:51.028599+00	t
12	2026-12-25 16:16:51.078659+00	f
13	2026-12-25 16:16:51.081665+00	t
14	2026-12-25 16:16:51.08671+00	t
15	2026-12-25 16:16:51.091364+00	f
16	2026-12-25 16:16:51.095305+00	t
17	2026-12-25 16:16:51.107622+00	f
18	2026-12-25 16:16:51.111255+00	f
19	2026-12-25 16:16:51.117408+00	f
20	2026-12-25 16:16:51.12118+00	f
21	2026-12-25 16:16:51.131356+00	f
22	2026-12-25 16:16:51.138225+00	f
\.


--
-- Data for Name: counterseed_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.counterseed_migrations (version, description, installed_on, success, checksum, execution_time) FROM stdin;
1	graphs and jobs	2026-12-25 16:16:50.91525+00	t	\\x37a555e6f86a78cae2b05d246115fbd40acb7625aabdf6f5a057696e851352e6575f83510401fe8e5ec22d29282ac54d	11192842
\.


--
-- Data for Name: graphs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.graphs (id, name, state, created_at, facts) FROM stdin;
01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	ready	1798215411198419	{"nodes":6,"arcs":7,"bytes":282,"read_as":{"format":"csv","direction":"forward","probability":"column","source":"source","target":"target","weight":"probability"},"warnings":[]}
\.


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.jobs (id, kind, status, graph_id, graph_name, attempts, claim, idempotency_key, fingerprint, created_at, started_at, finished_at, progress, error, warnings, request, result, detail) FROM stdin;
01a2adfd-a617-7191-9ecc-b27670bc3ebb	recommendation	succeeded	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	1	\N	sample-0	cf78fbe5957bef4e5b5fe50f01fad61e8ed12c6cac55b2ecaa2567e66090726f	1798215411225225	1798215411238767	1798215411264879	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":2,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"b","gain":2.0},{"id":"a","gain":0.6879730224609375}],"unchecked":{"mean":2.6879730224609375,"low":2.685851236607747,"high":2.69012366813069},"remaining":{"mean":0.0,"low":0.0,"high":0.000056296586990356445},"saved":{"mean":2.6879730224609375,"low":2.685851236607747,"high":2.69012366813069},"by_step":[{"step":1,"unchecked":1.5,"remaining":0.0},{"step":2,"unchecked":2.6879730224609375,"remaining":0.0}],"runs":65536,"stopped_because":"target_reached","guarantee":{"ratio":0.9980079375501855,"upper_bound":2.6910512993506814,"confidence":0.95}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.0},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.4379730224609375,"remaining":0.0},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.4379730224609375,"remaining":0.0},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.0},{"chosen":2}]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]}}
01a2adfd-a64a-71a1-87b4-824e96833908	recommendation	succeeded	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	1	\N	sample-1	43bdce1c72138bdc499248fc75f1be2408985577b7b112048d7a05606da1b77f	1798215411276302	1798215411288434	1798215411308424	\N	\N	[]	{"graph":"small","negative_seeds":{"top":1,"by":"pagerank"},"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.9,"confidence":0.99}	{"seeds":[{"id":"b","gain":2.0}],"unchecked":{"mean":2.6879730224609375,"low":2.685851236607747,"high":2.69012366813069},"remaining":{"mean":0.6879730224609375,"low":0.6858558909940279,"high":0.6901190137444094},"saved":{"mean":2.0,"low":1.9998874068260193,"high":2.0001125931739807},"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":2.6879730224609375,"remaining":0.6879730224609375}],"runs":65536,"stopped_because":"target_reached","negative_seeds":["s"],"guarantee":{"ratio":0.9998274306422088,"upper_bound":2.0001725852493886,"confidence":0.99}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.4379730224609375,"remaining":0.1879730224609375},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.4379730224609375,"remaining":0.1879730224609375},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]}}
01a2adfd-a69a-725f-8e8b-1de4cf0027de	recommendation	succeeded	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	1	\N	sample-3	c3bd056f94f7a2599793f1c8847a1ddeb8b3b5ba783240ca8f3324291c0200d2	1798215411355398	1798215411361114	1798215411385300	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"fixed","priority":["o"],"action":"counter","delay":1,"node_values":{"c":4.0},"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"b","gain":2.49884033203125}],"unchecked":{"mean":4.00189208984375,"low":3.9934235611430196,"high":4.010476057810729},"remaining":{"mean":1.5030517578125,"low":1.4948395014205695,"high":1.511484971831573},"saved":{"mean":2.49884033203125,"low":2.4925661826719967,"high":2.505070976844229},"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":4.00189208984375,"remaining":1.5030517578125}],"runs":65536,"stopped_because":"target_reached","guarantee":{"ratio":0.9926224984002124,"upper_bound":2.510610936690999,"confidence":0.95}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.4379730224609375,"remaining":0.250762939453125,"value":4.0},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.4379730224609375,"remaining":0.250762939453125,"value":4.0},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[4,3],[1,4]]}}
01a2adfd-a6c1-75b8-ac16-7b510aa4625c	recommendation	succeeded	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	1	\N	sample-4	617326451cc3b345d0bc27d8ae662e8a0c9dcafa9f32ee335ef5019c28bd153c	1798215411394487	1798215411399635	1798215411719292	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":null,"tie_break":"negative","action":"suspend","delay":0,"default_value":2.0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":60.0,"k":1,"algorithm":"bis"}	{"seeds":[{"id":"b","gain":3.876953125}],"unchecked":{"mean":5.36376953125,"low":5.347880241799942,"high":5.379996375581217},"remaining":{"mean":1.48681640625,"low":1.471619011835413,"high":1.5015064656379722},"saved":{"mean":3.876953125,"low":3.8640765791721527,"high":3.889254582287816},"by_step":[{"step":1,"unchecked":3.0,"remaining":1.0},{"step":2,"unchecked":5.36376953125,"remaining":1.48681640625}],"runs":4096,"stopped_because":"completed","guarantee":null}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5,"value":2.0},{"id":"b","unchecked":1.0,"remaining":0.0,"value":2.0},{"id":"c","unchecked":0.431884765625,"remaining":0.243408203125,"value":2.0},{"id":"d","unchecked":0.75,"remaining":0.0,"value":2.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0,"value":2.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0,"value":2.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0,"value":2.0},"bystander"],[{"id":"c","unchecked":0.431884765625,"remaining":0.243408203125,"value":2.0},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5,"value":2.0},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]}}
01a2adfd-a675-70ac-92f2-42e773409845	recommendation	succeeded	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	1	\N	sample-2	2369e973dfdcd57f207185ffeaa14d16f079ef561fdb1212e8fb25d1146c2fe5	1798215411318180	1798215411323908	1798215411344679	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"budget":3.0,"costs":{"a":2.0},"default_cost":1.5,"candidates":["a","b"],"exclude":["o"],"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	{"seeds":[{"id":"b","gain":2.0,"cost":1.5}],"unchecked":{"mean":2.6879730224609375,"low":2.685851236607747,"high":2.69012366813069},"remaining":{"mean":0.6879730224609375,"low":0.6858558909940279,"high":0.6901190137444094},"saved":{"mean":2.0,"low":1.9998874068260193,"high":2.0001125931739807},"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":2.6879730224609375,"remaining":0.6879730224609375}],"runs":65536,"stopped_because":"target_reached","guarantee":{"ratio":0.9998765376003005,"upper_bound":2.000123471021652,"confidence":0.95}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.4379730224609375,"remaining":0.1879730224609375},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.4379730224609375,"remaining":0.1879730224609375},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]}}
01a2adfd-a80f-7080-8564-0793d4bb2e27	recommendation	succeeded	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	1	\N	sample-5	520bd884f1fcfba3a0cf66b9cdf94273a2e5c1c71def1fafc044ae04f5213e1d	1798215411727944	1798215411733501	1798215411736930	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis_paper","forward_samples":100,"reverse_samples":10}	{"seeds":[{"id":"b","gain":2.0}],"unchecked":{"mean":2.681884765625,"low":2.673940120899971,"high":2.6899981877906085},"remaining":{"mean":0.681884765625,"low":0.6742628801579803,"high":0.6896754285325991},"saved":{"mean":2.0,"low":1.9981985092163086,"high":2.0018014907836914},"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":2.681884765625,"remaining":0.681884765625}],"runs":4096,"stopped_because":"completed","guarantee":null,"samples":{"forward_samples":100,"reverse_samples":10}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.431884765625,"remaining":0.181884765625},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.431884765625,"remaining":0.181884765625},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]}}
01a2adfd-a830-72d8-b4f8-63056b938dda	evaluation	succeeded	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	1	\N	sample-7	3e0eb00e3cd2a1b508219d83374952f0d3a9fe0dc3a549aac0ff0190f52c382b	1798215411761107	1798215411765972	1798215411769100	\N	\N	["`positive_seeds`: skipped `7`, not in the graph"]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":true,"random_seed":1,"time_limit_seconds":null,"positive_seeds":["a","7"],"alternatives":[{"name":"x","seeds":[]}],"runs":10000}	{"unchecked":{"mean":2.685,"low":2.6787277496659767,"high":2.6914097417218854},"remaining":{"mean":1.8736,"low":1.868661474583501,"high":1.8784317117787441},"saved":{"mean":0.8114,"low":0.8057203104178111,"high":0.8173858575473409},"by_step":[{"step":1,"unchecked":1.4991,"remaining":1.0},{"step":2,"unchecked":2.685,"remaining":1.8736000000000002}],"runs":10000,"stopped_because":"completed","alternatives":[{"name":"x","remaining":{"mean":2.685,"low":2.6787277496659767,"high":2.6914097417218854},"saved":{"mean":0.0,"low":0.0,"high":0.0},"difference":{"mean":-0.8114,"low":-0.8173858575473409,"high":-0.8057203104178111}}]}	{"exposure":[{"id":"a","unchecked":0.4991,"remaining":0.0},{"id":"b","unchecked":1.0,"remaining":1.0},{"id":"c","unchecked":0.4358,"remaining":0.1235},{"id":"d","unchecked":0.7501,"remaining":0.7501}],"contest":{"nodes":[[{"id":"a","unchecked":0.4991,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"c","unchecked":0.4358,"remaining":0.1235},"bystander"],[{"id":"b","unchecked":1.0,"remaining":1.0},"bystander"],[{"id":"d","unchecked":0.7501,"remaining":0.7501},"bystander"]],"arcs":[[1,0],[0,2],[1,3],[3,4],[3,2]]}}
01a2adfd-a83f-725c-b094-d55f4a7b3484	recommendation	canceled	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	1	\N	\N	6d09a6f266e89a1b30e24b3b30c38a2d77d9c38ea7ace7e550a9a341c13ea6d4	1798215411775859	1798215411781882	1798215411781576	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":1.0,"k":1,"algorithm":"bis_paper","forward_samples":1000,"reverse_samples":10000000}	\N	\N
01a2adfd-a873-702b-8bf1-c2975ba52ce3	recommendation	running	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	1	01a2adfd-a878-77c7-9f66-c198e05c5556	\N	6d09a6f266e89a1b30e24b3b30c38a2d77d9c38ea7ace7e550a9a341c13ea6d4	1798215411827977	1798215411832167	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":1.0,"k":1,"algorithm":"bis_paper","forward_samples":1000,"reverse_samples":10000000}	\N	\N
01a2adfd-a81f-76a2-a89f-9962bc18b104	recommendation	succeeded	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	1	\N	sample-6	9cdc2c9a165d3d9e546b3b4e588a71e9b86fbdfe306a5eb0c29c2e7facb27e42	1798215411743890	1798215411749745	1798215411753389	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis_paper","accuracy":{"epsilon":0.5,"gamma":0.5,"delta":0.1}}	{"seeds":[{"id":"b","gain":2.0}],"unchecked":{"mean":2.681884765625,"low":2.673940120899971,"high":2.6899981877906085},"remaining":{"mean":0.681884765625,"low":0.6742628801579803,"high":0.6896754285325991},"saved":{"mean":2.0,"low":1.9981985092163086,"high":2.0018014907836914},"by_step":[{"step":1,"unchecked":1.5,"remaining":0.5},{"step":2,"unchecked":2.681884765625,"remaining":0.681884765625}],"runs":4096,"stopped_because":"completed","guarantee":null,"samples":{"forward_samples":245,"reverse_samples":71,"optimum_lower_bound":1.0,"susceptibility_floor":0.28867513459481287}}	{"exposure":[{"id":"a","unchecked":0.5,"remaining":0.5},{"id":"b","unchecked":1.0,"remaining":0.0},{"id":"c","unchecked":0.431884765625,"remaining":0.181884765625},{"id":"d","unchecked":0.75,"remaining":0.0}],"contest":{"nodes":[[{"id":"b","unchecked":1.0,"remaining":0.0},{"chosen":1}],[{"id":"s","unchecked":1.0,"remaining":1.0},"source"],[{"id":"d","unchecked":0.75,"remaining":0.0},"bystander"],[{"id":"c","unchecked":0.431884765625,"remaining":0.181884765625},"bystander"],[{"id":"a","unchecked":0.5,"remaining":0.5},"bystander"]],"arcs":[[1,0],[0,2],[0,3],[1,4],[4,3]]}}
01a2adfd-a8b0-7780-83a7-94560ecc236d	recommendation	queued	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	0	\N	\N	cf78fbe5957bef4e5b5fe50f01fad61e8ed12c6cac55b2ecaa2567e66090726f	1798215411889916	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":2,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N
01a2adfd-a8bc-71a5-8037-def06e415f1d	recommendation	queued	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	0	\N	\N	43bdce1c72138bdc499248fc75f1be2408985577b7b112048d7a05606da1b77f	1798215411900798	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":{"top":1,"by":"pagerank"},"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.9,"confidence":0.99}	\N	\N
01a2adfd-a8c6-7083-babb-463e6aa2fc8a	recommendation	queued	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	0	\N	\N	2369e973dfdcd57f207185ffeaa14d16f079ef561fdb1212e8fb25d1146c2fe5	1798215411912269	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"budget":3.0,"costs":{"a":2.0},"default_cost":1.5,"candidates":["a","b"],"exclude":["o"],"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N
01a2adfd-a8d1-711e-bf03-b18dbd10d06a	recommendation	queued	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	0	\N	\N	c3bd056f94f7a2599793f1c8847a1ddeb8b3b5ba783240ca8f3324291c0200d2	1798215411921564	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"fixed","priority":["o"],"action":"counter","delay":1,"node_values":{"c":4.0},"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis","target_ratio":0.95,"confidence":0.95}	\N	\N
01a2adfd-a8d6-74f8-9a1a-038c3d9db34d	recommendation	queued	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	0	\N	\N	617326451cc3b345d0bc27d8ae662e8a0c9dcafa9f32ee335ef5019c28bd153c	1798215411926748	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":null,"tie_break":"negative","action":"suspend","delay":0,"default_value":2.0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":60.0,"k":1,"algorithm":"bis"}	\N	\N
01a2adfd-a8da-71d0-8304-67a85cce6ee2	recommendation	queued	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	0	\N	\N	520bd884f1fcfba3a0cf66b9cdf94273a2e5c1c71def1fafc044ae04f5213e1d	1798215411931213	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis_paper","forward_samples":100,"reverse_samples":10}	\N	\N
01a2adfd-a8df-71e7-8fae-c236ea495cd5	recommendation	queued	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	0	\N	\N	9cdc2c9a165d3d9e546b3b4e588a71e9b86fbdfe306a5eb0c29c2e7facb27e42	1798215411935685	\N	\N	\N	\N	[]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":false,"random_seed":1,"time_limit_seconds":null,"k":1,"algorithm":"bis_paper","accuracy":{"epsilon":0.5,"gamma":0.5,"delta":0.1}}	\N	\N
01a2adfd-a8e4-76f3-b5d9-138c724ebc13	evaluation	queued	01a2adfd-a5fe-7320-8be9-1ef8efd16baf	small	0	\N	\N	3e0eb00e3cd2a1b508219d83374952f0d3a9fe0dc3a549aac0ff0190f52c382b	1798215411940629	\N	\N	\N	\N	["`positive_seeds`: skipped `7`, not in the graph"]	{"graph":"small","negative_seeds":["s"],"deadline":2,"tie_break":"negative","action":"counter","delay":0,"ignore_unknown":true,"random_seed":1,"time_limit_seconds":null,"positive_seeds":["a","7"],"alternatives":[{"name":"x","seeds":[]}],"runs":10000}	\N	\N
\.


--
-- Name: job_queues_id_seq; Type: SEQUENCE SET; Schema: counterseed_queue; Owner: -
--

SELECT pg_catalog.setval('counterseed_queue.job_queues_id_seq', 1, false);


--
-- Name: jobs_id_seq1; Type: SEQUENCE SET; Schema: counterseed_queue; Owner: -
--

SELECT pg_catalog.setval('counterseed_queue.jobs_id_seq1', 18, true);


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
-- Name: graphs_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX graphs_by_name ON public.graphs USING btree (name, id);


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


