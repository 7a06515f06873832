// One job's page: progress, then the result and the ways to take it along. Also the list of past jobs.

import { call, follow, json, reportOf, storedKey } from "./api.js";
import { byId, element, on } from "./dom.js";

/** @import { Job, Progress } from "./api.js" */

const PHASES = { loading: "Loading the graph", sampling: "Simulating the rumour", choosing: "Choosing accounts", scoring: "Checking the plan" };
const place = { errorId: "page-error" };

/** The job on show, once it has ended. @type {Job} */
export let job;
let shownId = "";
/** @type {string | null} */
let cursor = null;

/** @param {string} id @param {AbortSignal} signal */
export async function showJob(id, signal) {
  shownId = id;
  for (const part of ["compare", "take-away", "curl", "running"]) byId(part).hidden = true;
  for (const part of ["result", "comparison", "copied"]) byId(part).replaceChildren();
  const ended = await follow(id, showProgress, signal);
  const report = ended.result && (await reportOf(ended.id));
  if (signal.aborted) return;
  job = ended;
  byId("status").textContent = job.error ? `The job failed: ${job.error.detail}` : `The job was ${job.status}.`;
  byId("under-way").hidden = true;
  byId("running").hidden = Boolean(report);
  if (report) byId("result").replaceChildren(element("div", { className: "report" }, ...report.childNodes));
  byId("take-away").hidden = !report;
  byId("compare").hidden = byId("download-csv").hidden = !job.result?.seeds?.length;
}

/** @param {{status: string, progress: Progress | null}} state */
function showProgress({ progress }) {
  const [bar, words] = [byId("progress"), progress ? `${Reflect.get(PHASES, progress.phase)}…` : "Waiting in the queue…"];
  byId("running").hidden = byId("under-way").hidden = false;
  if (byId("status").textContent !== words) byId("status").textContent = words;
  if (progress && progress.total > 1) bar.setAttribute("value", String(progress.done / progress.total));
  else bar.removeAttribute("value");
}

/** @param {boolean} isFirstPage */
export async function listJobs(isFirstPage) {
  const page = await json(`v1/jobs?limit=25${isFirstPage ? "" : `&cursor=${cursor}`}`);
  if (isFirstPage) byId("job-rows").replaceChildren();
  byId("job-rows").append(...page.items.map(row));
  if (!byId("job-rows").hasChildNodes()) byId("job-rows").append(element("tr", {}, element("td", { colSpan: 4 }, "There are none yet.")));
  cursor = page.next_cursor;
  byId("older").hidden = !cursor;
}

/** @param {Job} job */
function row({ id, kind, status, created_at, request, result }) {
  const round = (/** @type {number} */ number) => number.toLocaleString(undefined, { maximumSignificantDigits: 3 });
  const question = kind === "evaluation" ? "evaluation" : `${request.algorithm}, ${request.k ? `k = ${request.k}` : `budget ${request.budget}`}`;
  const outcome = result ? `saves ${round(result.saved.mean)} of ${round(result.unchecked.mean)}` : status;
  const cells = [element("a", { href: `#/jobs/${id}` }, new Date(created_at).toLocaleString()), request.graph, question, outcome];
  return element("tr", {}, ...cells.map((cell) => element("td", {}, cell)));
}

/** @param {string} route @param {string} name */
async function download(route, name) {
  const href = URL.createObjectURL(await (await call(`v1/jobs/${job.id}/${route}`)).blob());
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function copyCurl() {
  const quoted = (/** @type {string} */ text) => `'${text.replaceAll("'", "'\\''")}'`;
  const url = new URL(job.kind === "evaluation" ? "v1/evaluations" : "v1/jobs", location.href).href;
  const key = storedKey() ? ' -H "Authorization: Bearer $COUNTERSEED_API_KEY"' : "";
  const body = JSON.stringify({ ...job.request, graph: job.graph_id });
  const command = `curl ${quoted(url)}${key} -H 'Prefer: wait=60' -H 'Content-Type: application/json' -d ${quoted(body)}`;
  Object.assign(byId("curl"), { textContent: command, hidden: false });
  // Browsers offer the clipboard only on secure pages.
  const isCopied = await navigator.clipboard?.writeText(command).then(() => true, () => false);
  byId("copied").textContent = isCopied ? "Copied." : "Copy it from below.";
}

on(byId("cancel"), "click", place, () => call(`v1/jobs/${encodeURIComponent(shownId)}/cancel`, { method: "POST" }));
on(byId("older"), "click", place, () => listJobs(false));
on(byId("download-csv"), "click", place, () => download("seeds?format=csv", "seeds.csv"));
on(byId("download-report"), "click", place, () => download("report", "counterseed-report.html"));
on(byId("copy-curl"), "click", place, copyCurl);
