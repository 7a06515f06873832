// The list of jobs.

import { deleteIfConfirmed, isUnfinished } from "./api.js";
import { field } from "./controls.js";
import { byId, element, entitle, part } from "./dom.js";
import { offerGraphs } from "./graphs.js";
import { listing } from "./listing.js";
import { amount, counted, duration, moment, percent } from "./words.js";

/** @import { Fields, Job } from "./types.js" */

/** @param {Job} job */
export const titleOf = ({ request }) => request.title?.trim() || question(request);

/** The title of a job that is given none. @param {Fields} request */
export const question = (request) => (request.feed ? `${[...request.item].slice(0, 120).join("").replace(/\p{Cc}/gu, " ")}: ` : "") + aim(request);

/** @param {Fields} request */
function aim({ action, positive_seeds, target_saving, k, budget = 0, deadline, deadline_seconds }) {
  const when = deadline_seconds ? `, looking ${duration(deadline_seconds)} ahead` : deadline ? `, looking ${counted(deadline, "step")} ahead` : "";
  if (positive_seeds?.length === 0) return `Forecast the spread${when}`;
  if (positive_seeds) return `Score a plan of ${counted(positive_seeds.length, "account")}${when}`;
  if (target_saving) return `Save ${percent(target_saving)}${when}`;
  const size = k ? counted(k, "account") : `accounts that cost ${amount(budget)}`;
  return `${action === "suspend" ? "Suspend" : "A correction from"} ${size}${when}`;
}

/** @param {Job} job */
export const removeJob = (job) =>
  deleteIfConfirmed(`v1/jobs/${job.id}`, { question: `Delete “${titleOf(job)}”?`, consequence: "Its result and its comparisons go with it." });

/** @param {NonNullable<Job["result"]>} result */
function figures({ saved, unchecked }) {
  const reach = amount(unchecked.typical ?? unchecked.mean);
  const { likely_low = 0, likely_high = 0 } = unchecked;
  const range = likely_low < likely_high ? ` (likely ${amount(likely_low)} to ${amount(likely_high)})` : "";
  return saved.mean > 0 ? `saves ${amount(saved.typical ?? saved.mean)} of ${reach}${range}` : `reaches ${reach}${range}`;
}

/** @param {Job} job */
function details(job) {
  const { status, created_at, request, result } = job;
  const asked = titleOf(job) !== question(request) && aim(request);
  const source = request.feed ? `the feed ${request.feed}` : request.graph;
  return [[asked, result ? figures(result) : status, source, moment(created_at)].filter(Boolean).join(" · ")];
}

const list = listing(part(byId("jobs"), "section"), {
  keyOf: (/** @type {Job} */ { id }) => id,
  name: (job) => element("a", { href: `#/jobs/${job.id}` }, titleOf(job)),
  details,
  remove: removeJob,
  mayChange: isUnfinished,
});

/** @param {URLSearchParams} query @param {AbortSignal} visit */
export async function showJobs(query, visit) {
  entitle("jobs", "Jobs");
  await offerGraphs(field(byId("jobs"), "graph"), { needed: [query.get("graph") ?? ""], blank: "any" }, visit);
  await list("v1/jobs", query, visit);
}
