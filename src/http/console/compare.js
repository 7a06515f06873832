// Scores the plan on show beside the biggest accounts, or beside a pasted plan, on the same worlds.

import { follow, reportOf, submit } from "./api.js";
import { byId, field, formById, on } from "./dom.js";
import { job } from "./job.js";
import { listIn, offerFiles } from "./lists.js";

const SITUATION = ["negative_seeds", "deadline", "tie_break", "priority", "action", "correction_strength", "suspend_sources", "delay", "deadline_seconds", "delay_seconds", "hop_time", "shared_at", "as_of", "node_values", "default_value", "ignore_unknown"];
const form = formById("compare-form");
const place = { errorId: "compare-error", form };

const plan = () => job.result?.seeds?.map(({ id }) => id) ?? [];

/** Runs a job with some fields of the one on show. @param {string} path @param {string[]} kept @param {object} added */
async function run(path, kept, added) {
  byId("comparison").textContent = "Comparing…";
  try {
    const request = { ...Object.fromEntries(kept.map((name) => [name, job.request[name]])), graph: job.graph_id, ...added };
    const ended = await follow((await submit(path, request)).id, () => {});
    if (!ended.result) throw new Error(ended.error?.detail ?? `the comparison was ${ended.status}`);
    return ended;
  } finally {
    byId("comparison").replaceChildren();
  }
}

/** @param {string} name @param {string[]} seeds */
async function compare(name, seeds) {
  const compared = job;
  const evaluation = await run("v1/evaluations", SITUATION, { positive_seeds: plan(), alternatives: [{ name, seeds }] });
  const table = (await reportOf(evaluation.id)).querySelector("#alternatives");
  if (table && compared === job) byId("comparison").replaceChildren(table);
}

on(byId("biggest"), "click", place, async () => {
  const kept = ["negative_seeds", "deadline", "candidates", "exclude", "ignore_unknown"];
  const biggest = await run("v1/jobs", kept, { algorithm: "degree", k: plan().length });
  await compare(`The ${plan().length} biggest accounts`, biggest.result?.seeds?.map(({ id }) => id) ?? []);
});
offerFiles(place, () => job.graph_id);
on(form, "submit", place, async () => {
  const seeds = /** @type {string[]} */ (await listIn(field(form, "alternatives"), job.graph_id));
  if (!seeds.length) throw new Error("`alternatives`: paste at least one account");
  await compare("The pasted plan", seeds);
});
