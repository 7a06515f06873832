// The list of jobs.

import { deleteIfConfirmed } from "./api.js";
import { field } from "./controls.js";
import { byId, element, entitle, part } from "./dom.js";
import { offerGraphs } from "./graphs.js";
import { listing, row } from "./listing.js";
import { amount, counted, duration, moment, percent } from "./words.js";

/** @import { Fields, Job } from "./api.js" */

/** @param {Job} job */
export const titleOf = (job) => job.request.title?.trim() || question(job.request);

/** The title of a job that is given none. @param {Fields} request */
export function question({ action, positive_seeds, target_saving, k, budget = 0, deadline, deadline_seconds }) {
  const when = deadline_seconds ? `, looking ${duration(deadline_seconds)} ahead` : deadline ? `, looking ${counted(deadline, "step")} ahead` : "";
  if (positive_seeds?.length === 0) return `Forecast the spread${when}`;
  if (positive_seeds) return `Score a plan of ${counted(positive_seeds.length, "account")}${when}`;
  if (target_saving) return `Save ${percent(target_saving)}${when}`;
  const size = k ? counted(k, "account") : `accounts that cost ${amount(budget)}`;
  return `${action === "suspend" ? "Suspend" : "A correction from"} ${size}${when}`;
}

/** @param {Job} job */
export const removeJob = (job) => deleteIfConfirmed(`v1/jobs/${job.id}`, titleOf(job), "Its result and its comparisons go with it.");

/** @param {NonNullable<Job["result"]>} result */
function figures({ saved, unchecked }) {
  const reach = amount(unchecked.typical ?? unchecked.mean);
  const { likely_low = 0, likely_high = 0 } = unchecked;
  const range = likely_low < likely_high ? ` (likely ${amount(likely_low)} to ${amount(likely_high)})` : "";
  return saved.mean > 0 ? `saves ${amount(saved.typical ?? saved.mean)} of ${reach}${range}` : `reaches ${reach}${range}`;
}

const list = listing("jobs", (/** @type {Job} */ job) => {
  const { id, status, created_at, request, result } = job;
  const outcome = result ? figures(result) : status;
  const details = [titleOf(job) !== question(request) && question(request), outcome, request.graph, moment(created_at)].filter(Boolean);
  return row(element("a", { href: `#/jobs/${id}` }, titleOf(job)), details.join(" · "), () => removeJob(job));
});

/** @param {URLSearchParams} query @param {AbortSignal} signal */
export async function showJobs(query, signal) {
  entitle("jobs", "Jobs");
  await offerGraphs(field(/** @type {HTMLFormElement} */ (part(byId("jobs"), "form")), "graph"), query.get("graph") ?? "", "any", signal);
  await list(query);
}
