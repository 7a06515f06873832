// The console's only way to the service: the public API, with a key once one has been asked for.

import { byId, inputById } from "./dom.js";

/**
 * @typedef {{id: string, name: string | null, nodes: number, arcs: number, created_at: string,
 *   read_as: Record<string, string | number>, first_arcs: Arc[], warnings: string[]}} Graph
 * @typedef {{source: string, target: string, probability: number}} Arc
 * @typedef {{phase: string, done: number, total: number}} Progress
 * @typedef {{id: string, kind: string, status: string, graph_id: string, created_at: string,
 *   request: Record<string, any>, progress: Progress | null, error: {detail: string} | null,
 *   result: {seeds?: {id: string}[], saved: {mean: number}, unchecked: {mean: number}} | null}} Job
 */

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
  throw new Error(problem.detail);
}

/** @param {string} path @param {RequestInit} [options] */
export const json = async (path, options) => (await call(path, options)).json();

/** @param {string} path @param {object} request @returns {Promise<Job>} */
export const submit = (path, request) =>
  json(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request) });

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

/** The service draws a result once, for the report and for this page. @param {string} id */
export async function reportOf(id) {
  const page = await (await call(`v1/jobs/${id}/report`)).text();
  // The head holds a style sheet and a policy of its own, which this page's policy would report.
  const parsed = new DOMParser().parseFromString(page.slice(page.indexOf("<body>")), "text/html");
  return /** @type {HTMLElement} */ (parsed.querySelector("main"));
}

/** @param {string} complaint @returns {Promise<boolean>} */
function askForKey(complaint) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("key-dialog"));
  byId("key-error").textContent = complaint;
  inputById("key").value = dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      if (dialog.returnValue === "use") sessionStorage.setItem("counterseed-key", inputById("key").value.trim());
      resolve(dialog.returnValue === "use");
    };
  });
}
