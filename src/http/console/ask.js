// The page that asks for a plan: a new question about a graph, or an earlier job's to change.

import { json, submit } from "./api.js";
import { applyConditions, field } from "./controls.js";
import { byId, element, entitle, formById, goOn, inputById, whenChanged } from "./dom.js";
import { fetchGraph, offerGraphs } from "./graphs.js";
import { question } from "./jobs.js";
import { forgetLists, offerFiles, putList } from "./lists.js";
import { on } from "./messages.js";
import { fillForm, listContext, putAsOf, readForm, usualHop } from "./request.js";
import { amount } from "./words.js";

/** @import { Fields, Graph, Job, Shares } from "./api.js" */

const form = formById("question");
const sharers = field(form, "negative_seeds");
const place = { errorId: "question-error", form, ownText: () => [...form.querySelectorAll("textarea")].map(({ value }) => value).join("\n") };

/** What the job that is being changed asked. @type {Fields} */
let earlier = {};
/** The graph that the form was last opened on. Coming back to it keeps what was typed. */
let openedOn = "";
let wasInSteps = false;
let isActionChosen = false;
/** @type {Map<string, Shares>} */
const knownShares = new Map();

/** Remembers who has shared, for the questions about a graph. @param {string} graphId @param {Shares} shares */
export const handOver = (graphId, shares) => knownShares.set(graphId, shares);

/** @param {string} graphId @param {AbortSignal} signal */
export async function showAsk(graphId, signal) {
  entitle("ask", "Ask for a plan");
  form.hidden = true;
  const graph = await fetchGraph(graphId);
  await offerGraphs(field(form, "graph"), graph.id, "choose one", signal);
  if (graph.id !== openedOn) {
    clear({}, graph.id);
    chooseUsualAction(graph);
    // A log with no parents has no arcs, and gives only the forecast that comes with an empty plan.
    if (!graph.arcs) field(form, "aim").value = "own";
    const shares = knownShares.get(graph.id);
    if (shares) {
      putList(sharers, { ...shares, ids: shares.negative_seeds });
      putAsOf(shares);
      field(form, "title").value = graph.read_as.left_out.slice(0, 200);
    }
  }
  await reveal();
}

/** @param {string} jobId @param {AbortSignal} signal */
export async function showAgain(jobId, signal) {
  entitle("ask", "Change and run again");
  form.hidden = true;
  /** @type {Job} */
  const job = await json(`v1/jobs/${encodeURIComponent(jobId)}`);
  await offerGraphs(field(form, "graph"), job.graph_id, "choose one", signal);
  clear(job.request, "");
  fillForm(job);
  if (earlier.title === question(earlier)) field(form, "title").value = "";
  await reveal();
}

/** @param {Fields} request @param {string} graphId */
function clear(request, graphId) {
  [earlier, openedOn] = [request, graphId];
  isActionChosen = "action" in request;
  const { value } = field(form, "graph");
  form.reset();
  field(form, "graph").value = value;
  forgetLists(form);
  for (const fold of form.querySelectorAll("details")) fold.open = false;
  sharers.placeholder = request.negative_seeds?.top ? `the top ${request.negative_seeds.top} by ${request.negative_seeds.by}` : "";
}

/** The one that the service would take, unless somebody has chosen. @param {Graph} graph */
function chooseUsualAction(graph) {
  if (!isActionChosen) field(form, "action").value = graph.hop_time ? "suspend" : "counter";
}

async function reveal() {
  adapt();
  form.hidden = false;
  await Promise.all([search(), showUsuals()]);
}

/** It is fetched whenever it is needed, so that it is always the one in the menu. */
async function chosenGraph() {
  const id = field(form, "graph").value;
  if (!id) throw new Error("`graph`: choose one; a job’s own may have been deleted");
  return fetchGraph(id);
}

async function showUsuals() {
  const graph = await chosenGraph().catch(() => undefined);
  if (graph?.id !== field(form, "graph").value) return;
  field(form, "hop_time").placeholder = amount(usualHop(graph).median_seconds / 60);
  field(form, "spread").placeholder = amount(usualHop(graph).spread);
  if (graph) chooseUsualAction(graph);
  applyConditions(form);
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
  const [from, graph] = [location.hash, await chosenGraph()];
  const [{ id, name }, request] = [graph, await readForm(graph)];
  // The form has no controls for these, so they stay as the earlier job had them.
  if (earlier.negative_seeds?.top && !request.negative_seeds.length) request.negative_seeds = earlier.negative_seeds;
  if (request.positive_seeds) request.alternatives = earlier.alternatives;
  if (request.algorithm === "bis_paper" && !request.forward_samples && !request.reverse_samples) request.accuracy = earlier.accuracy;
  request.title ??= question(request);
  // A name reads better than an id in lists, as long as it still means this graph.
  const isNewest = name && (await fetchGraph(name).catch(() => undefined))?.id === id;
  const job = await submit(request.positive_seeds ? "v1/evaluations" : "v1/jobs", { graph: isNewest ? name : id, ...request });
  goOn(from, `#/jobs/${job.id}`);
}

async function search() {
  const [text, searched] = [inputById("search").value, field(form, "graph").value];
  const found = searched && (await json(`v1/graphs/${searched}/nodes?${new URLSearchParams({ q: text, limit: "6" })}`).catch((error) => error));
  if (text !== inputById("search").value || searched !== field(form, "graph").value) return;
  const offer = (/** @type {{id: string, out_degree: number}} */ { id, out_degree }) => {
    const add = () => (sharers.value = [...new Set([...sharers.value.split("\n").filter(Boolean), id]), ""].join("\n"));
    const reach = element("span", { className: "aside" }, ` heard by ${amount(out_degree)}`);
    return element("button", { type: "button", onclick: add }, "+ ", element("bdi", {}, id), reach);
  };
  byId("matches").replaceChildren(...(found?.items?.length ? found.items.map(offer) : found ? [found.message ?? "No account matches."] : []));
}

offerFiles(place, async () => listContext(await chosenGraph()));
on(form, "submit", place, ask);
field(form, "budget").addEventListener("input", () => (field(form, "k").value = ""));
form.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLSelectElement)) return;
  const isInSteps = field(form, "unit").value === "steps";
  // Steps and hours do not convert, and a count that was an aim would be a cap.
  if (isInSteps !== wasInSteps) [field(form, "deadline").value, field(form, "delay").value] = [isInSteps ? "3" : "24", ""];
  isActionChosen ||= target.name === "action";
  if (target.name === "aim") field(form, "k").value = field(form, "aim").value === "share" ? "" : "5";
  if (target.name === "graph") reveal();
  else adapt();
});
whenChanged(byId("search"), search);
byId("search").addEventListener("keydown", async (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  await search();
  byId("matches").querySelector("button")?.click();
});
