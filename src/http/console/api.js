// The console's only way to the service: the public API, with a key once one has been asked for.

import { byId, inputById, openDialog } from "./dom.js";

/**
 * @typedef {{nodes: number, arcs: number, read_as: Record<string, string>, first_arcs: Arc[], warnings: string[],
 *   hop_time?: {median_seconds: number, spread: number}, fit?: Fit | null, latest_items?: string[], rumour?: Shares}} Facts
 * @typedef {{negative_seeds: string[], shared_at: Record<string, string>, shared_from?: Record<string, string>, as_of?: string}} Shares
 * @typedef {Facts & {id: string, name: string | null, created_at: string}} Graph
 * @typedef {{name: string, sample: string}} Column
 * @typedef {{source: string, target: string, probability: number}} Arc
 * @typedef {{items: number, shares: number, held_out_items: number, known_arc_share: number, known_sender_share: number,
 *   forecast_ratio: number, typical_factor: number, in_range?: number}} Fit
 * @typedef {{phase: string, done: number, total: number}} Progress
 * @typedef {{mean: number, low: number, high: number, typical?: number, likely_low?: number, likely_high?: number}} Estimate
 * @typedef {Record<string, any>} Fields
 * @typedef {{seeds?: {id: string}[], saved: Estimate, unchecked: Estimate, negative_seeds?: string[],
 *   alternatives?: {saved: Estimate, difference: Estimate}[]}} Result
 * @typedef {{id: string, kind: string, status: string, graph_id: string, created_at: string,
 *   request: Fields, progress: Progress | null, error: {detail: string} | null, result: Result | null}} Job
 */

/** @type {Record<string, string | undefined>} */
const PLAINER = {
  graph_not_found: "there is no such graph; it may have been deleted",
  job_not_found: "there is no such job; it may have been deleted or have expired",
  graph_in_use: "an unfinished job uses this graph; cancel it or wait for it",
};

/** A refusal that asks which of a table's columns the `options` are to name. */
export class Question extends Error {
  /** @param {{detail: string, columns: Column[], options: string[]}} problem */
  constructor({ detail, columns, options }) {
    super(detail);
    this.columns = columns;
    this.options = options;
  }
}

/** @type {Promise<boolean> | undefined} */
let asking;

export const storedKey = () => sessionStorage.getItem("counterseed-key");

/** @param {string} path @param {RequestInit} [options] @returns {Promise<Response>} */
export async function call(path, options = {}) {
  const key = storedKey();
  const headers = { ...options.headers, ...(key && { Authorization: `Bearer ${key}` }) };
  const reply = await fetch(path, { ...options, headers }).catch(() => {
    throw new Error("the service cannot be reached");
  });
  if (reply.ok) return reply;
  const problem = await reply.json().catch(() => ({ detail: `the service answered ${reply.status}` }));
  if (["key_required", "read_only_key"].includes(problem.code)) {
    asking ??= askForKey(key ? problem.detail : "").finally(() => (asking = undefined));
    if (await asking) return call(path, options);
  }
  throw problem.columns ? new Question(problem) : new Error(PLAINER[problem.code] ?? problem.detail);
}

/** @param {string} path @param {RequestInit} [options] */
export const json = async (path, options) => (await call(path, options)).json();

/** @param {string} path @param {object} request @returns {Promise<Job>} */
export const submit = (path, request) =>
  json(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request) });

/** Says whether it did. @param {string} path @param {string} name @param {string} consequence */
export async function deleteIfConfirmed(path, name, consequence) {
  byId("confirm-title").textContent = `Delete “${name}”?`;
  byId("confirm-text").textContent = consequence;
  const isWanted = (await openDialog("confirm")) === "delete";
  if (isWanted) await call(path, { method: "DELETE" });
  return isWanted;
}

/** @param {Job} job */
export const isUnfinished = (job) => ["queued", "running"].includes(job.status);

/**
 * Follows a job's events to its end. `EventSource` cannot send a key, so the stream is read by hand.
 * @param {string} id
 * @param {(state: {status: string, progress: Progress | null}) => void} onProgress
 * @param {AbortSignal} [signal]
 * @returns {Promise<Job>}
 */
export async function follow(id, onProgress, signal) {
  for (;;) {
    const reply = await call(`v1/jobs/${encodeURIComponent(id)}/events`, { signal });
    const reader = reply.body?.pipeThrough(new TextDecoderStream()).getReader();
    let unread = "";
    for (let chunk; (chunk = await reader?.read()) && !chunk.done; ) {
      const lines = (unread + chunk.value).split("\n");
      unread = lines.pop() ?? "";
      for (const state of lines.filter((line) => line.startsWith("data:")).map((line) => JSON.parse(line.slice(5)))) {
        if (state.id) return state;
        onProgress(state);
      }
    }
    await new Promise((resolve) => setTimeout(resolve, 1000));
  }
}

/** The service draws a result once, for the report and for this page. @param {string} id @param {AbortSignal} signal */
export async function reportOf(id, signal) {
  const page = await (await call(`v1/jobs/${id}/report`, { signal })).text();
  // The head holds a style sheet and a policy of its own, which this page's policy would report.
  const parsed = new DOMParser().parseFromString(page.slice(page.indexOf("<body>")), "text/html");
  return /** @type {HTMLElement} */ (parsed.querySelector("main"));
}

/** @param {string} complaint */
async function askForKey(complaint) {
  byId("key-error").textContent = complaint;
  inputById("key").value = "";
  const isGiven = (await openDialog("key-dialog")) === "use";
  if (isGiven) sessionStorage.setItem("counterseed-key", inputById("key").value.trim());
  return isGiven;
}
