// The page that asks for a plan: a new question about a graph, or an earlier job's to change.

import { json, submit } from "./api.js";
import { applyConditions, field, putValues, valuesIn } from "./controls.js";
import { byId, element, entitle, formById } from "./dom.js";
import { recall, remember, saveOnLeaving } from "./drafts.js";
import { feedPath, momentOf } from "./feeds.js";
import { fetchGraph, offerGraphs } from "./graphs.js";
import { question } from "./jobs.js";
import { forgetLists, listIn, listsIn, notesOnLists, offerFiles, putList } from "./lists.js";
import { carryNotes, on } from "./messages.js";
import { fillForm, listContext, putShares, readForm, usualHop } from "./request.js";
import { searchAccounts } from "./sharers.js";
import { currentVisit, goOn } from "./visit.js";
import { amount } from "./words.js";
import { givenAsOf, putAsOf } from "./zone.js";

/** @import { Fields, Graph, Job, Shares } from "./types.js" */

const form = formById("question");
const sharers = field(form, "negative_seeds");
const place = { errorId: "question-error", scope: form, ownText: () => [...form.querySelectorAll("textarea")].map(({ value }) => value).join("\n") };

/**
 * Controls whose meaning follows a menu, with what they hold at first in each meaning. Steps and hours do not convert,
 * and a count that was an aim would be a cap.
 * @type {{meaning: () => string, usual: Record<string, Record<string, string>>}[]}
 */
const DEPENDENT = [
  {
    meaning: () => (field(form, "unit").value === "steps" ? "steps" : "clock"),
    usual: { steps: { deadline: "3", delay: "" }, clock: { deadline: "24", delay: "" } },
  },
  {
    meaning: () => (field(form, "aim").value === "share" ? "cap" : "count"),
    usual: { cap: { k: "" }, count: { k: "5" } },
  },
];

/** What the job that is being changed asked. @type {Fields} */
let earlier = {};
/** Those of the dependent controls just now, and what they held in the others. */
let meanings = [""];
/** @type {Record<string, Record<string, string>>} */
let setAside = {};
let isActionChosen = false;
/** Puts the form as it was before any edit. */
let startOver = () => {};

/** Remembers who has shared, for the questions about a graph. @param {string} graphId @param {Shares} shares */
export const handOver = (graphId, shares) => remember(`rumour ${graphId}`, shares);

/** @param {string} graphId @param {AbortSignal} visit */
export async function showAsk(graphId, visit) {
  entitle("ask", "Ask for a plan");
  form.hidden = true;
  const graph = await fetchGraph(graphId);
  const shares = await sharesOfRumour(graph);
  await open({ request: {}, graphId: graph.id, visit }, () => {
    chooseUsualAction(graph);
    // A log with no parents has no arcs, and gives only the forecast that comes with an empty plan.
    if (!graph.arcs) field(form, "aim").value = "own";
    if (!shares) return;
    putShares(shares);
    field(form, "title").value = graph.read_as.left_out.slice(0, 200);
  });
}

/** @param {string} jobId @param {AbortSignal} visit */
export async function showAgain(jobId, visit) {
  entitle("ask", "Change and run again");
  form.hidden = true;
  /** @type {Job} */
  const job = await json(`v1/jobs/${encodeURIComponent(jobId)}`);
  const feed = job.request.feed && (await json(feedPath(job.request.feed)));
  await open({ request: job.request, graphId: job.graph_id, visit }, () => {
    fillForm(job);
    // The rumour has moved on since the job was asked.
    if (feed) putAsOf(momentOf(feed));
    if (earlier.title === question(earlier)) field(form, "title").value = "";
  });
}

/** In another tab than the upload's, the graph's latest job has them. @param {Graph} graph @returns {Promise<Shares | undefined>} */
async function sharesOfRumour({ id, read_as }) {
  if (!read_as.left_out) return undefined;
  const shares = recall(`rumour ${id}`) ?? (await json(`v1/jobs?graph=${id}&limit=1`)).items[0]?.request;
  return Array.isArray(shares?.negative_seeds) ? shares : undefined;
}

/** @param {{request: Fields, graphId: string, visit: AbortSignal}} start @param {() => void} fillIn */
async function open({ request, graphId, visit }, fillIn) {
  const name = `question ${location.hash}`;
  const draft = recall(name);
  await offerGraphs(field(form, "graph"), { needed: [graphId, draft?.values.graph], blank: "choose one" }, visit);
  startOver = () => {
    clear(request, graphId);
    fillIn();
    meanings = DEPENDENT.map(({ meaning }) => meaning());
  };
  startOver();
  const untouched = JSON.stringify(valuesIn(form));
  if (draft) resume(draft);
  saveOnLeaving(visit, () => remember(name, JSON.stringify(valuesIn(form)) === untouched ? undefined : takeDraft()));
  await reveal();
}

/** @param {Fields} request @param {string} graphId */
function clear(request, graphId) {
  earlier = request;
  setAside = {};
  isActionChosen = "action" in request;
  form.reset();
  field(form, "graph").value = graphId;
  field(form, "origin").value = request.feed ? "feed" : "list";
  putAsOf(undefined);
  forgetLists(form);
  for (const fold of form.querySelectorAll("details")) fold.open = false;
  sharers.placeholder = request.negative_seeds?.top ? `the top ${request.negative_seeds.top} by ${request.negative_seeds.by}` : "";
  byId("feed-item").replaceChildren("“", element("bdi", {}, request.item ?? ""), "” in the feed “", element("bdi", {}, request.feed ?? ""), "”");
  byId("resumed").hidden = true;
}

function takeDraft() {
  const folds = [...form.querySelectorAll("details")].map(({ open }) => open);
  return { values: valuesIn(form), lists: listsIn(form), asOf: givenAsOf(), setAside, isActionChosen, folds };
}

/** @param {ReturnType<typeof takeDraft>} draft */
function resume(draft) {
  forgetLists(form);
  putValues(form, draft.values);
  for (const [name, list] of Object.entries(draft.lists)) putList(field(form, name), list);
  putAsOf(draft.asOf);
  ({ setAside, isActionChosen } = draft);
  meanings = DEPENDENT.map(({ meaning }) => meaning());
  form.querySelectorAll("details").forEach((fold, position) => (fold.open = draft.folds[position]));
  byId("resumed").hidden = false;
}

/** The one that the service would take, unless somebody has chosen. @param {Graph} graph */
function chooseUsualAction(graph) {
  if (!isActionChosen) field(form, "action").value = graph.hop_time ? "suspend" : "counter";
}

async function reveal() {
  adapt();
  form.hidden = false;
  await Promise.all([searchAccounts(), showUsuals()]);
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

function followMenus() {
  DEPENDENT.forEach(({ meaning, usual }, position) => {
    const now = meaning();
    if (now === meanings[position]) return;
    setAside[meanings[position]] = Object.fromEntries(Object.keys(usual[now]).map((name) => [name, field(form, name).value]));
    putValues(form, setAside[now] ?? usual[now]);
    meanings[position] = now;
  });
}

function adapt() {
  const isInSteps = field(form, "unit").value === "steps";
  field(form, "deadline").placeholder = isInSteps ? "none" : "";
  field(form, "deadline").step = field(form, "delay").step = isInSteps ? "1" : "any";
  field(form, "k").placeholder = field(form, "aim").value === "share" ? "no cap" : "";
  byId("find").textContent = field(form, "aim").value === "own" ? "Score the plan" : "Find the plan";
  applyConditions(form);
}

async function ask() {
  const visit = currentVisit();
  const graph = await chosenGraph();
  const request = await readForm(graph);
  // By now the form may hold another question.
  visit.throwIfAborted();
  const notes = notesOnLists(form);
  addFieldsWithNoControl(request);
  request.title ??= question(request);
  const source = earlier.feed ? { feed: earlier.feed, item: earlier.item } : { graph: await handleOf(graph) };
  /** @type {Job} */
  const job = await submit(request.positive_seeds ? "v1/evaluations" : "v1/jobs", { ...source, ...request });
  carryNotes(`#/jobs/${job.id}`, notes);
  goOn(visit, `#/jobs/${job.id}`);
}

/** They stay as the earlier job had them. @param {Fields} request */
function addFieldsWithNoControl(request) {
  if (earlier.negative_seeds?.top && !request.negative_seeds.length) request.negative_seeds = earlier.negative_seeds;
  if (request.positive_seeds) request.alternatives = earlier.alternatives;
  if (request.algorithm === "bis_paper" && !request.forward_samples && !request.reverse_samples) request.accuracy = earlier.accuracy;
  if (!earlier.feed) request.actions = earlier.actions;
}

/** A name reads better than an id in lists, as long as it still means this graph. @param {Graph} graph */
async function handleOf({ id, name }) {
  const isNewest = name?.trim() && (await fetchGraph(name).catch(() => undefined))?.id === id;
  return isNewest ? name : id;
}

offerFiles(place, async () => listContext(await chosenGraph()));
on(form, "submit", place, ask);
on(field(form, "zone"), "change", place, async () => sharers.disabled || listIn(sharers, listContext(await chosenGraph())));
on(byId("start-over"), "click", {}, () => {
  startOver();
  field(form, "deadline").focus();
  return reveal();
});
field(form, "budget").addEventListener("input", () => (field(form, "k").value = ""));
form.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLSelectElement)) return;
  followMenus();
  isActionChosen ||= target.name === "action";
  if (target.name === "graph") reveal();
  else adapt();
});
