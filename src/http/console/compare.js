// Scores other plans beside a job's own, on the same worlds. Each is an evaluation that is kept with the job.

import { deleteIfConfirmed, follow, isUnfinished, json, submit } from "./api.js";
import { field, putValues, valuesIn } from "./controls.js";
import { byId, element, formById } from "./dom.js";
import { recall, remember, saveOnLeaving } from "./drafts.js";
import { row } from "./listing.js";
import { forgetLists, listIn, offerFiles } from "./lists.js";
import { inWords, notes, on } from "./messages.js";
import { amount, counted, percent } from "./words.js";

/** @import { Job } from "./types.js" */

/** The fields that say what happens, whatever the plan. */
const SITUATION = [
  "deadline", "tie_break", "priority", "action", "correction_strength", "suspend_sources", "delay", "deadline_seconds",
  "delay_seconds", "hop_time", "shared_at", "shared_from", "actions", "as_of", "probability_scale", "node_values", "default_value",
  "ignore_unknown", "time_limit_seconds",
];
const form = formById("compare-form");
const place = { errorId: "compare-error", scope: form, ownText: () => field(form, "alternatives").value };

/** @type {{job: Job, visit: AbortSignal, comparisons: Map<string, Job>}} */
let shown;

/** @param {Job} job @returns {string[]} */
export const planOf = (job) => job.result?.seeds?.map(({ id }) => id) ?? job.request.positive_seeds;

/** @param {Job} comparison @returns {{name: string, seeds: string[]}} */
const otherPlan = (comparison) => comparison.request.alternatives?.[0] ?? { name: "A comparison", seeds: [] };

/** @param {Job} job @param {AbortSignal} visit */
export async function showComparisons(job, visit) {
  shown = { job, visit, comparisons: new Map() };
  form.reset();
  forgetLists(form);
  putValues(form, recall(`comparison ${job.id}`) ?? {});
  saveOnLeaving(visit, () => remember(`comparison ${job.id}`, field(form, "alternatives").value ? valuesIn(form) : undefined));
  byId("comparisons").replaceChildren();
  const { items } = await json(`v1/jobs?for_job=${job.id}&limit=100`, { signal: visit });
  items.reverse().forEach(add);
}

/** An unfinished one is drawn again when it ends. @param {Job} comparison */
function add(comparison) {
  const { comparisons, visit } = shown;
  const { name, seeds } = otherPlan(comparison);
  const members = seeds.length > 5 ? counted(seeds.length, "account") : seeds.join(", ");
  const look = {
    name: () => element("strong", {}, name),
    details: (/** @type {Job} */ latest) => [`${members} · ${outcome(latest)}`, ...notes(newWarnings(latest), { ownText: () => members })],
    remove: () => deleteIfConfirmed(`v1/jobs/${comparison.id}`, { question: `Delete “${name}”?`, consequence: "The job and its own plan stay." }),
  };
  const drawn = row(comparison, look, () => {
    comparisons.delete(comparison.id);
    drawn.element.remove();
    field(form, "alternatives").focus();
  });
  const update = (/** @type {Job} */ ended) => {
    if (comparisons.has(ended.id)) comparisons.set(ended.id, ended);
    drawn.update(ended);
  };
  comparisons.set(comparison.id, comparison);
  byId("comparisons").append(drawn.element);
  if (isUnfinished(comparison)) follow(comparison.id, () => {}, visit).then(update, () => {});
}

/** @param {Job} comparison */
const newWarnings = ({ warnings }) => warnings.filter((warning) => !shown.job.warnings.includes(warning));

/** @param {Job} comparison */
function outcome({ status, error, result }) {
  const other = result?.alternatives?.[0];
  if (!other) return error ? inWords(error.detail) : status;
  const { mean, low, high } = other.difference;
  const beside = low > 0 ? "more than" : high < 0 ? `${percent(mean / (mean - other.saved.mean))} less than` : "much the same as";
  return `saves ${amount(other.saved.mean)} on average, which is ${beside} the plan`;
}

async function compare() {
  const { job, comparisons } = shown;
  const name = field(form, "name").value.trim() || "Another plan";
  const { ids } = await listIn(field(form, "alternatives"), { graphId: job.graph_id });
  if (!ids.length) throw new Error("`alternatives`: name at least one account");
  const members = (/** @type {string[]} */ seeds) => JSON.stringify([...new Set(seeds)].sort());
  const same = [...comparisons.values()].find((it) => (it.result || isUnfinished(it)) && members(otherPlan(it).seeds) === members(ids));
  if (same) throw new Error(`\`alternatives\`: it is in the list already, as “${otherPlan(same).name}”`);
  const comparison = await submit("v1/evaluations", {
    ...Object.fromEntries(SITUATION.map((name) => [name, job.request[name]])),
    graph: job.graph_id,
    for_job: job.id,
    negative_seeds: job.result?.negative_seeds ?? job.request.negative_seeds,
    positive_seeds: planOf(job),
    alternatives: [{ name, seeds: ids }],
  });
  if (job === shown.job) add(comparison);
}

offerFiles(place, () => ({ graphId: shown.job.graph_id }));
on(form, "submit", place, compare);
