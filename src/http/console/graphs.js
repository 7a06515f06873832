// The stored graphs: their list, and the page of one.

import { deleteIfConfirmed, json } from "./api.js";
import { byId, element, entitle, part } from "./dom.js";
import { describe, size } from "./facts.js";
import { listing } from "./listing.js";
import { on } from "./messages.js";
import { moment } from "./words.js";

/** @import { Graph } from "./types.js" */

/** @type {Graph} */
let shown;

/** @param {Graph} graph */
const nameOf = ({ id, name }) => name?.trim() || id;

/** @param {string} id @returns {Promise<Graph>} */
export const fetchGraph = (id) => json(`v1/graphs/${encodeURIComponent(id)}`);

/**
 * Fills a menu with the latest graphs and those that are needed, of which the first is chosen. `blank` says what choosing
 * none means. It throws if the page was left meanwhile.
 * @param {HTMLInputElement} menu @param {{needed: (string | undefined)[], blank: string}} entries @param {AbortSignal} visit
 */
export async function offerGraphs(menu, { needed, blank }, visit) {
  /** @type {Graph[]} */
  const graphs = (await json("v1/graphs?limit=200")).items;
  const isOffered = (/** @type {string | undefined} */ wanted) => graphs.some(({ id }) => id === wanted);
  for (const id of needed) {
    if (id && !isOffered(id)) await fetchGraph(id).then((graph) => graphs.push(graph), () => {});
  }
  visit.throwIfAborted();
  menu.replaceChildren(new Option(blank, ""), ...graphs.map((graph) => new Option(`${nameOf(graph)}, ${moment(graph.created_at)}`, graph.id)));
  menu.value = isOffered(needed[0]) ? String(needed[0]) : "";
}

/** @param {Graph} graph */
const remove = (graph) =>
  deleteIfConfirmed(`v1/graphs/${graph.id}`, { question: `Delete “${nameOf(graph)}”?`, consequence: "Its jobs stay readable, but cannot be run again on it." });

const list = listing(part(byId("graphs"), "section"), {
  keyOf: (/** @type {Graph} */ { id }) => id,
  name: (graph) => element("a", { href: `#/graphs/${graph.id}` }, nameOf(graph)),
  details: (graph) => [`${graph.hop_time ? "Learnt from a share log: " : ""}${size(graph)} · ${moment(graph.created_at)}`],
  remove,
  mayChange: () => false,
});

/** @param {URLSearchParams} query @param {AbortSignal} visit */
export function showGraphs(query, visit) {
  entitle("graphs", "Graphs");
  return list("v1/graphs", query, visit);
}

/** @param {string} [id] */
async function followGraph(id) {
  if (!id) return [];
  const graph = await fetchGraph(id).catch(() => undefined);
  const name = graph ? element("a", { href: `#/graphs/${graph.id}` }, nameOf(graph)) : "one that has been deleted since";
  return [element("p", {}, "Its follow graph is ", name, ".")];
}

/** @param {string} id @param {AbortSignal} visit */
export async function showGraph(id, visit) {
  entitle("graph", "Graph");
  byId("graph-facts").hidden = byId("graph-actions").hidden = true;
  const graph = await fetchGraph(id);
  const follows = await followGraph(graph.read_as.follows);
  if (visit.aborted) return;
  shown = graph;
  entitle("graph", nameOf(graph));
  const stored = element("p", { className: "aside" }, `Stored ${moment(graph.created_at)}, with the id ${graph.id}.`);
  byId("graph-facts").replaceChildren(...describe(graph), ...follows, stored);
  byId("graph-facts").querySelector("details")?.setAttribute("open", "");
  byId("ask-here").setAttribute("href", `#/graphs/${graph.id}/ask`);
  byId("its-jobs").setAttribute("href", `#/jobs?graph=${graph.id}`);
  byId("graph-facts").hidden = byId("graph-actions").hidden = false;
}

on(byId("delete-graph"), "click", {}, async () => (await remove(shown)) && location.replace("#/graphs"));
