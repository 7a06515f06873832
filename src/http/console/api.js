// The console's only way to the service: the public API. What only reads is tried again until the service is back.

import { byId, openDialog } from "./dom.js";
import { askForKey, isAboutKey, storedKey } from "./key.js";
import { currentVisit, pause } from "./visit.js";

/**
 * @import { Column, Job, Progress } from "./types.js"
 * @typedef {RequestInit & {storesNothing?: boolean}} Options
 */

/** In milliseconds. After so long a silence, a connection is taken to be lost. A job's stream speaks every 15 seconds. */
const LONGEST_SILENCE = 45_000;
const LONGEST_PAUSE = 4000;

const UNREACHABLE = "the service cannot be reached";

/** @type {Record<string, string | undefined>} */
const PLAINER = {
  graph_not_found: "there is no such graph; it may have been deleted",
  job_not_found: "there is no such job; it may have been deleted or have expired",
  feed_not_found: "there is no such feed; it may have been deleted",
  key_required: "this needs a key",
  read_only_key: "this key may only read",
};

export class Refusal extends Error {
  /** @param {{code: string, detail: string}} problem */
  constructor({ code, detail }) {
    super(PLAINER[code] ?? detail);
    this.code = code;
  }
}

/** A refusal that asks which of a table's columns the `options` are to name. */
export class Question extends Refusal {
  /** @param {{code: string, detail: string, columns: Column[], options: string[]}} problem */
  constructor(problem) {
    super(problem);
    this.columns = problem.columns;
    this.options = problem.options;
  }
}

/** A failure that may pass by itself. */
class Outage extends Error {}

/** How many requests wait to be tried again. */
let waiting = 0;

/**
 * @template Value
 * @param {string} path @param {Options} options @param {(reply: Response) => Promise<Value>} read
 * @returns {Promise<Value>}
 */
async function request(path, options, read) {
  const mayRepeat = !options.method || options.storesNothing;
  const wanted = options.signal ?? currentVisit();
  let failures = 0;
  try {
    for (;;) {
      try {
        const reply = await send(path, options);
        if (failures) endWait();
        failures = 0;
        return await read(reply).catch(() => Promise.reject(new Outage(UNREACHABLE)));
      } catch (error) {
        options.signal?.throwIfAborted();
        if (error instanceof Refusal && isAboutKey(error.code) && (await askForKey(error.code))) continue;
        if (!(error instanceof Outage && mayRepeat)) throw error;
        if (failures++ === 0) waiting += 1;
        byId("connection").textContent = `Trying again, since ${error.message}. What you see may be out of date.`;
        await pause(Math.min(500 * failures, LONGEST_PAUSE), wanted);
      }
    }
  } finally {
    if (failures) endWait();
  }
}

function endWait() {
  waiting -= 1;
  if (!waiting) byId("connection").textContent = "";
}

/** @param {string} path @param {Options} options */
async function send(path, options) {
  const key = storedKey();
  const headers = { ...options.headers, ...(key && { Authorization: `Bearer ${key}` }) };
  const silence = new AbortController();
  // A file may take any time to send and to read.
  const timer = options.body instanceof File ? undefined : setTimeout(() => silence.abort(), LONGEST_SILENCE);
  const signal = options.signal ? AbortSignal.any([options.signal, silence.signal]) : silence.signal;
  const reply = await fetch(path, { ...options, headers, signal }).catch(() => undefined);
  clearTimeout(timer);
  if (reply?.ok) return reply;
  if (!reply) throw options.body instanceof File && !signal.aborted ? await whyUnsent(options.body) : new Outage(UNREACHABLE);
  const problem = await reply.json().catch(() => ({ detail: `the service answered ${reply.status}` }));
  if ([429, 502, 503, 504].includes(reply.status)) throw new Outage(problem.detail);
  throw problem.columns ? new Question(problem) : new Refusal(problem);
}

/** A browser gives one error for all of these. @param {File} file */
async function whyUnsent(file) {
  const isReadable = await file.slice(0, 1).arrayBuffer().then(() => true, () => false);
  if (!isReadable) return new Error("the file has changed or moved since it was chosen; choose it again");
  const isUp = await fetch("healthz").then((reply) => reply.ok, () => false);
  return isUp ? new Error("the upload was cut off; the file may be over the limit of the service or of a proxy") : new Outage(UNREACHABLE);
}

/** @param {string} path @param {Options} [options] @returns {Promise<any>} */
export const json = (path, options = {}) => request(path, options, (reply) => reply.json());

/** @param {string} path @param {Options} [options] */
export const blob = (path, options = {}) => request(path, options, (reply) => reply.blob());

/** @param {string} path @param {object} body @param {string} [key] With one, a repeat gets the first reply. */
export function submit(path, body, key) {
  const headers = { "Content-Type": "application/json", ...(key && { "Idempotency-Key": key }) };
  return json(path, { method: "POST", headers, body: JSON.stringify(body) });
}

/** Says whether it did. @param {string} path @param {{question: string, consequence: string}} words */
export async function deleteIfConfirmed(path, { question, consequence }) {
  byId("confirm-title").textContent = question;
  byId("confirm-text").textContent = consequence;
  if ((await openDialog("confirm")) !== "delete") return false;
  await blob(path, { method: "DELETE" }).catch((error) => {
    if (!error.code?.endsWith("_not_found")) throw error;
  });
  return true;
}

/** @param {Job} job */
export const isUnfinished = (job) => ["queued", "running"].includes(job.status);

/**
 * Follows a job's events to its end. `EventSource` cannot send a key, so the stream is read by hand.
 * @param {string} id @param {(progress: Progress | null) => void} onProgress @param {AbortSignal} signal
 * @returns {Promise<Job>}
 */
export async function follow(id, onProgress, signal) {
  for (;;) {
    const job = await request(`v1/jobs/${encodeURIComponent(id)}/events`, { signal }, (reply) => readEvents(reply, onProgress));
    if (job) return job;
    await pause(1000, signal);
  }
}

/** Returns the job, if the stream lasts to its end. @param {Response} reply @param {(progress: Progress | null) => void} onProgress */
async function readEvents(reply, onProgress) {
  const reader = /** @type {ReadableStream} */ (reply.body).pipeThrough(new TextDecoderStream()).getReader();
  let unread = "";
  for (;;) {
    const timer = setTimeout(() => reader.cancel(), LONGEST_SILENCE);
    const chunk = await reader.read().finally(() => clearTimeout(timer));
    if (chunk.done) return undefined;
    const lines = (unread + chunk.value).split("\n");
    unread = lines.pop() ?? "";
    for (const state of lines.filter((line) => line.startsWith("data:")).map((line) => JSON.parse(line.slice(5)))) {
      if (state.id) return /** @type {Job} */ (state);
      onProgress(state.progress);
    }
  }
}
