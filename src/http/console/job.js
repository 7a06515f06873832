// One job's page: progress, then the result and the ways to take it along.

import { blob, follow, isUnfinished, json } from "./api.js";
import { planOf, showComparisons } from "./compare.js";
import { byId, element, entitle, formById } from "./dom.js";
import { feedAddress } from "./feeds.js";
import { followUp, showFollowUp } from "./followup.js";
import { removeJob, titleOf } from "./jobs.js";
import { storedKey } from "./key.js";
import { inWords, notes, on } from "./messages.js";

/** @import { Job, Progress } from "./types.js" */

const PHASES = { loading: "Loading the graph", sampling: "Simulating the rumour", choosing: "Choosing accounts", scoring: "Checking the plan" };

/** @type {Job} */
let job;

/** @param {string} id @param {AbortSignal} visit */
export async function showJob(id, visit) {
  entitle("job", "Job");
  for (const part of ["job-actions", "running", "compare", "take-away", "curl"]) byId(part).hidden = true;
  followUp.hidden = true;
  for (const part of ["result", "copied"]) byId(part).replaceChildren();
  job = await json(`v1/jobs/${encodeURIComponent(id)}`, { signal: visit });
  entitle("job", titleOf(job));
  byId("again").setAttribute("href", `#/jobs/${job.id}/again`);
  byId("its-queue").setAttribute("href", feedAddress(job.request.feed ?? ""));
  byId("its-queue").hidden = !job.request.feed;
  byId("job-actions").hidden = false;
  showWarnings();
  if (isUnfinished(job)) job = await follow(id, showProgress, visit);
  showWarnings();
  const ending = job.error ? `The job failed: ${inWords(job.error.detail, wording)}` : `The job was ${job.status}.`;
  byId("status").textContent = job.result ? "Writing the result up…" : ending;
  byId("under-way").hidden = true;
  byId("running").hidden = false;
  if (!job.result) return;
  await showReport(visit);
  byId("running").hidden = true;
  byId("take-away").hidden = false;
  byId("download-csv").hidden = !job.result.seeds?.length;
  byId("compare").hidden = !planOf(job).length;
  await Promise.all([showComparisons(job, visit), showFollowUp(job, visit)]);
  if (document.getElementById("unexplained")) {
    await json(`v1/jobs/${job.id}/explanation`, { signal: visit }).then(() => showReport(visit), () => {});
  }
}

const wording = { scope: formById("question"), ownText: () => String([job.request.negative_seeds, planOf(job)]) };

/** Until the report takes their place. */
const showWarnings = () => byId("result").replaceChildren(...notes(job.warnings, wording));

/** The service draws a result once, for the report and for this page. @param {AbortSignal} visit */
async function showReport(visit) {
  const page = await (await blob(`v1/jobs/${job.id}/report`, { signal: visit })).text();
  visit.throwIfAborted();
  // The head holds a style sheet and a policy of its own, which this page's policy would report.
  const report = new DOMParser().parseFromString(page.slice(page.indexOf("<body>")), "text/html");
  const focused = /** @type {HTMLElement} */ (document.activeElement);
  // This page lists them itself.
  report.getElementById("compared")?.remove();
  byId("result").replaceChildren(...(report.querySelector("main")?.childNodes ?? []));
  byId("result").querySelector(".panels")?.after(followUp);
  if (followUp.contains(focused)) focused.focus();
}

/** @param {Progress | null} progress */
function showProgress(progress) {
  const bar = byId("progress");
  const words = progress ? `${Reflect.get(PHASES, progress.phase)}…` : "Waiting in the queue…";
  byId("running").hidden = byId("under-way").hidden = false;
  if (byId("status").textContent !== words) byId("status").textContent = words;
  if (progress && progress.total > 1) bar.setAttribute("value", String(progress.done / progress.total));
  else bar.removeAttribute("value");
}

/** @param {string} route @param {string} name */
async function download(route, name) {
  const href = URL.createObjectURL(await blob(`v1/jobs/${job.id}/${route}`));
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

on(byId("cancel"), "click", {}, () => json(`v1/jobs/${job.id}/cancel`, { method: "POST" }));
on(byId("delete-job"), "click", {}, async () => (await removeJob(job)) && location.replace("#/jobs"));
on(byId("download-csv"), "click", {}, () => download("seeds?format=csv", "seeds.csv"));
on(byId("download-report"), "click", {}, () => download("report", "counterseed-report.html"));
on(byId("copy-curl"), "click", {}, copyCurl);
