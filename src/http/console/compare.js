// Scores other plans beside a job's own, on the same worlds. Each is an evaluation that is kept with the job.

import { deleteIfConfirmed, follow, isUnfinished, json, submit } from "./api.js";
import { field } from "./controls.js";
import { byId, element, formById } from "./dom.js";
import { row } from "./listing.js";
import { forgetLists, listIn, offerFiles } from "./lists.js";
import { inWords, on } from "./messages.js";
import { amount, counted, percent } from "./words.js";

/** @import { Job } from "./api.js" */

/** The fields that say what happens, whatever the plan. */
const SITUATION = [
  "deadline", "tie_break", "priority", "action", "correction_strength", "suspend_sources", "delay", "deadline_seconds",
  "delay_seconds", "hop_time", "shared_at", "shared_from", "actions", "as_of", "probability_scale", "node_values", "default_value",
  "ignore_unknown", "time_limit_seconds",
];
const form = formById("compare-form");
const place = { errorId: "compare-error", form, ownText: () => field(form, "alternatives").value };

/** @type {{job: Job, signal: AbortSignal}} */
let shown;

/** @param {Job} job @returns {string[]} */
export const planOf = (job) => job.result?.seeds?.map(({ id }) => id) ?? job.request.positive_seeds;

/** @param {Job} job @param {AbortSignal} signal */
export async function showComparisons(job, signal) {
  shown = { job, signal };
  form.reset();
  forgetLists(form);
  byId("comparisons").replaceChildren();
  const { items } = await json(`v1/jobs?for_job=${job.id}&limit=100`, { signal });
  byId("comparisons").replaceChildren(...items.reverse().map(draw));
}

/** An unfinished one is drawn again when it ends. @param {Job} comparison */
function draw(comparison) {
  const { name = "A comparison", seeds = [] } = comparison.request.alternatives?.[0] ?? {};
  const members = seeds.length > 5 ? counted(seeds.length, "account") : seeds.join(", ");
  const remove = () => deleteIfConfirmed(`v1/jobs/${comparison.id}`, name, "The job and its own plan stay.");
  const item = row(element("strong", {}, name), `${members} · ${outcome(comparison)}`, remove);
  if (isUnfinished(comparison)) {
    follow(comparison.id, () => {}, shown.signal).then((ended) => item.replaceWith(draw(ended)), () => {});
  }
  return item;
}

/** @param {Job} comparison */
function outcome({ status, error, result }) {
  const other = result?.alternatives?.[0];
  if (!other) return error ? inWords(error.detail) : status;
  const { mean, low, high } = other.difference;
  const beside = low > 0 ? "more than" : high < 0 ? `${percent(mean / (mean - other.saved.mean))} less than` : "much the same as";
  return `saves ${amount(other.saved.mean)} on average, which is ${beside} the plan`;
}

offerFiles(place, () => ({ graphId: shown.job.graph_id }));
on(form, "submit", place, async () => {
  const { job } = shown;
  const { ids } = await listIn(field(form, "alternatives"), { graphId: job.graph_id });
  if (!ids.length) throw new Error("`alternatives`: name at least one account");
  const comparison = await submit("v1/evaluations", {
    ...Object.fromEntries(SITUATION.map((name) => [name, job.request[name]])),
    graph: job.graph_id,
    for_job: job.id,
    negative_seeds: job.result?.negative_seeds ?? job.request.negative_seeds,
    positive_seeds: planOf(job),
    alternatives: [{ name: field(form, "name").value.trim() || "Another plan", seeds: ids }],
  });
  if (job === shown.job) byId("comparisons").append(draw(comparison));
});
