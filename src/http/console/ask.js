// The page that asks for a plan: a new question about a graph, or an earlier job's to change.

import { json, submit } from "./api.js";
import { applyConditions, field } from "./controls.js";
import { byId, element, entitle, formById, inputById, whenChanged } from "./dom.js";
import { fetchGraph, offerGraphs } from "./graphs.js";
import { question } from "./jobs.js";
import { forgetLists, offerFiles } from "./lists.js";
import { on } from "./messages.js";
import { fillForm, listContext, readForm, usualHop } from "./request.js";
import { amount } from "./words.js";

/** @import { Fields, Graph, Job } from "./api.js" */

const form = formById("question");
const sharers = field(form, "negative_seeds");
const place = { errorId: "question-error", form, ownText: () => [...form.querySelectorAll("textarea")].map(({ value }) => value).join("\n") };

/** @type {Graph | undefined} */
let graph;
/** What the job that is being changed asked. @type {Fields} */
let earlier = {};
/** The address that the form was filled for. Coming back to it keeps what was typed. */
let filledFor = "";
let wasInSteps = false;

/** @param {string} graphId @param {AbortSignal} signal */
export async function showAsk(graphId, signal) {
  entitle("ask", "Ask for a plan");
  await prepare(signal, async () => {
    await choose((await fetchGraph(graphId)).id);
    // Most of a learnt rumour's audience is out of any correction's reach.
    if (graph?.hop_time) field(form, "action").value = "suspend";
  });
}

/** @param {string} jobId @param {AbortSignal} signal */
export async function showAgain(jobId, signal) {
  entitle("ask", "Change and run again");
  await prepare(signal, async () => {
    /** @type {Job} */
    const job = await json(`v1/jobs/${encodeURIComponent(jobId)}`);
    await choose(job.graph_id);
    earlier = job.request;
    fillForm(job);
    if (earlier.title === question(earlier)) field(form, "title").value = "";
  });
}

/** @param {AbortSignal} signal @param {() => Promise<void>} fill */
async function prepare(signal, fill) {
  const address = location.hash;
  if (address === filledFor) return choose(field(form, "graph").value);
  form.hidden = true;
  [earlier, filledFor] = [{}, ""];
  form.reset();
  forgetLists(form);
  await fill();
  if (signal.aborted) return;
  const rule = earlier.negative_seeds;
  sharers.placeholder = rule?.top ? `the top ${rule.top} by ${rule.by}` : "";
  for (const fold of form.querySelectorAll("details")) fold.open = false;
  [filledFor, form.hidden] = [address, false];
  adapt();
}

/** @param {string} id */
async function choose(id) {
  await offerGraphs(field(form, "graph"), id, "choose one");
  await useChosenGraph();
}

async function useChosenGraph() {
  const id = field(form, "graph").value;
  graph = id ? await fetchGraph(id) : undefined;
  field(form, "hop_time").placeholder = graph ? amount(usualHop(graph).median_seconds / 60) : "";
  field(form, "spread").placeholder = graph ? amount(usualHop(graph).spread) : "";
  search();
}

function chosenGraph() {
  if (!graph) throw new Error("`graph`: choose one; a job’s own may have been deleted");
  return graph;
}

function adapt() {
  wasInSteps = field(form, "unit").value === "steps";
  field(form, "deadline").placeholder = wasInSteps ? "none" : "";
  field(form, "deadline").step = field(form, "delay").step = wasInSteps ? "1" : "any";
  field(form, "k").placeholder = field(form, "aim").value === "share" ? "no cap" : "";
  byId("find").textContent = field(form, "aim").value === "own" ? "Score the plan" : "Find the plan";
  applyConditions(form);
}

async function ask() {
  const { id, name } = chosenGraph();
  const request = await readForm(chosenGraph());
  // The form has no controls for these, so they stay as the earlier job had them.
  if (earlier.negative_seeds?.top && !request.negative_seeds.length) request.negative_seeds = earlier.negative_seeds;
  if (request.positive_seeds) request.alternatives = earlier.alternatives;
  if (request.algorithm === "bis_paper" && !request.forward_samples && !request.reverse_samples) request.accuracy = earlier.accuracy;
  request.title ??= question(request);
  // A name reads better than an id in lists, as long as it still means this graph.
  const isNewest = name && (await fetchGraph(name).catch(() => undefined))?.id === id;
  const job = await submit(request.positive_seeds ? "v1/evaluations" : "v1/jobs", { graph: isNewest ? name : id, ...request });
  if (earlier.graph) filledFor = "";
  location.hash = `#/jobs/${job.id}`;
}

async function search() {
  const [text, searched] = [inputById("search").value, graph];
  const found = searched && (await json(`v1/graphs/${searched.id}/nodes?${new URLSearchParams({ q: text, limit: "6" })}`).catch((error) => error));
  if (text !== inputById("search").value || searched !== graph) return;
  const offer = (/** @type {{id: string, out_degree: number}} */ { id, out_degree }) => {
    const add = () => (sharers.value = [...new Set([...sharers.value.split("\n").filter(Boolean), id]), ""].join("\n"));
    const reach = element("span", { className: "aside" }, ` heard by ${amount(out_degree)}`);
    return element("button", { type: "button", onclick: add }, "+ ", element("bdi", {}, id), reach);
  };
  byId("matches").replaceChildren(...(found?.items?.length ? found.items.map(offer) : found ? [found.message ?? "No account matches."] : []));
}

offerFiles(place, () => listContext(chosenGraph()));
on(form, "submit", place, ask);
on(field(form, "graph"), "change", place, useChosenGraph);
form.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLSelectElement)) return;
  const isInSteps = field(form, "unit").value === "steps";
  // Steps and hours do not convert, and a count that was an aim would be a cap.
  if (isInSteps !== wasInSteps) [field(form, "deadline").value, field(form, "delay").value] = [isInSteps ? "3" : "6", ""];
  if (target.name === "aim") field(form, "k").value = field(form, "aim").value === "share" ? "" : "5";
  adapt();
});
whenChanged(byId("search"), search);
byId("search").addEventListener("keydown", async (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  await search();
  byId("matches").querySelector("button")?.click();
});
