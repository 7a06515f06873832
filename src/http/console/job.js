// One job's page: progress, then the result and the ways to take it along.

import { call, follow, isUnfinished, json, reportOf, storedKey } from "./api.js";
import { planOf, showComparisons } from "./compare.js";
import { byId, element, entitle, formById } from "./dom.js";
import { removeJob, titleOf } from "./jobs.js";
import { inWords, on } from "./messages.js";

/** @import { Job, Progress } from "./api.js" */

const PHASES = { loading: "Loading the graph", sampling: "Simulating the rumour", choosing: "Choosing accounts", scoring: "Checking the plan" };
const place = { errorId: "page-error" };

/** @type {Job} */
let job;

/** @param {string} id @param {AbortSignal} signal */
export async function showJob(id, signal) {
  entitle("job", "Job");
  for (const part of ["job-actions", "running", "compare", "take-away", "curl"]) byId(part).hidden = true;
  for (const part of ["result", "copied"]) byId(part).replaceChildren();
  job = await json(`v1/jobs/${encodeURIComponent(id)}`, { signal });
  entitle("job", titleOf(job));
  byId("again").setAttribute("href", `#/jobs/${job.id}/again`);
  byId("job-actions").hidden = false;
  if (isUnfinished(job)) job = await follow(id, showProgress, signal);
  const ending = job.error ? `The job failed: ${plainly(job.error.detail)}` : `The job was ${job.status}.`;
  byId("status").textContent = job.result ? "Writing the result up…" : ending;
  byId("under-way").hidden = true;
  byId("running").hidden = false;
  if (!job.result) return;
  await showReport(signal);
  byId("running").hidden = true;
  byId("take-away").hidden = false;
  byId("download-csv").hidden = !job.result.seeds?.length;
  byId("compare").hidden = !planOf(job).length;
  await showComparisons(job, signal);
  if (document.getElementById("unexplained")) {
    await call(`v1/jobs/${job.id}/explanation`, { signal }).then(() => showReport(signal), () => {});
  }
}

/** @param {string} message */
const plainly = (message) => inWords(message, formById("question"), String([job.request.negative_seeds, planOf(job)]));

/** @param {AbortSignal} signal */
async function showReport(signal) {
  const report = await reportOf(job.id, signal);
  for (const remark of report.querySelectorAll(".remark")) remark.textContent = plainly(remark.textContent ?? "");
  byId("result").replaceChildren(...report.childNodes);
}

/** @param {{status: string, progress: Progress | null}} state */
function showProgress({ progress }) {
  const [bar, words] = [byId("progress"), progress ? `${Reflect.get(PHASES, progress.phase)}…` : "Waiting in the queue…"];
  byId("running").hidden = byId("under-way").hidden = false;
  if (byId("status").textContent !== words) byId("status").textContent = words;
  if (progress && progress.total > 1) bar.setAttribute("value", String(progress.done / progress.total));
  else bar.removeAttribute("value");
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
  // Releases up to 0.2.0 left this out where it was false.
  const spared = job.request.action === "suspend" && { suspend_sources: job.request.suspend_sources ?? false };
  const body = JSON.stringify({ ...job.request, ...spared, graph: job.graph_id });
  const command = `curl ${quoted(url)}${key} -H 'Prefer: wait=60' -H 'Content-Type: application/json' -d ${quoted(body)}`;
  Object.assign(byId("curl"), { textContent: command, hidden: false });
  // Browsers offer the clipboard only on secure pages.
  const isCopied = await navigator.clipboard?.writeText(command).then(() => true, () => false);
  byId("copied").textContent = isCopied ? "Copied." : "Copy it from below.";
}

on(byId("cancel"), "click", place, () => call(`v1/jobs/${job.id}/cancel`, { method: "POST" }));
on(byId("delete-job"), "click", place, async () => (await removeJob(job)) && location.replace("#/jobs"));
on(byId("download-csv"), "click", place, () => download("seeds?format=csv", "seeds.csv"));
on(byId("download-report"), "click", place, () => download("report", "counterseed-report.html"));
on(byId("copy-curl"), "click", place, copyCurl);
