// The stored graphs: their list, and the page of one.

import { deleteIfConfirmed, json } from "./api.js";
import { byId, element, entitle } from "./dom.js";
import { describe, size } from "./facts.js";
import { listing, row } from "./listing.js";
import { on } from "./messages.js";
import { moment } from "./words.js";

/** @import { Graph } from "./api.js" */

/** @type {Graph} */
let shown;

/** @param {Graph} graph */
const nameOf = ({ id, name }) => name ?? id;

/** @param {string} id @returns {Promise<Graph>} */
export const fetchGraph = (id) => json(`v1/graphs/${encodeURIComponent(id)}`);

/**
 * Fills a menu with the latest graphs and the chosen one. It throws if the page was left meanwhile.
 * @param {HTMLInputElement} menu @param {string} chosen @param {string} blank What choosing none means.
 * @param {AbortSignal} signal
 */
export async function offerGraphs(menu, chosen, blank, signal) {
  /** @type {Graph[]} */
  const graphs = (await json("v1/graphs?limit=200")).items;
  if (chosen && !graphs.some(({ id }) => id === chosen)) await fetchGraph(chosen).then((graph) => graphs.push(graph), () => {});
  signal.throwIfAborted();
  menu.replaceChildren(new Option(blank, ""), ...graphs.map((graph) => new Option(`${nameOf(graph)}, ${moment(graph.created_at)}`, graph.id)));
  menu.value = graphs.some(({ id }) => id === chosen) ? chosen : "";
}

/** @param {Graph} graph */
const remove = (graph) => deleteIfConfirmed(`v1/graphs/${graph.id}`, nameOf(graph), "Its jobs stay readable, but cannot be run again on it.");

const list = listing("graphs", (/** @type {Graph} */ graph) => {
  const details = `${graph.hop_time ? "Learnt from a share log: " : ""}${size(graph)} · ${moment(graph.created_at)}`;
  return row(element("a", { href: `#/graphs/${graph.id}` }, nameOf(graph)), details, () => remove(graph));
});

/** @param {URLSearchParams} query */
export function showGraphs(query) {
  entitle("graphs", "Graphs");
  return list(query);
}

/** @param {string} id @param {AbortSignal} signal */
export async function showGraph(id, signal) {
  entitle("graph", "Graph");
  byId("graph-facts").hidden = byId("graph-actions").hidden = true;
  const graph = await fetchGraph(id);
  if (signal.aborted) return;
  entitle("graph", nameOf((shown = graph)));
  const stored = element("p", { className: "aside" }, `Stored ${moment(graph.created_at)}, with the id ${graph.id}.`);
  byId("graph-facts").replaceChildren(...describe(graph), stored);
  byId("ask-here").setAttribute("href", `#/graphs/${graph.id}/ask`);
  byId("its-jobs").setAttribute("href", `#/jobs?graph=${graph.id}`);
  byId("graph-facts").hidden = byId("graph-actions").hidden = false;
}

on(byId("delete-graph"), "click", { errorId: "page-error" }, async () => (await remove(shown)) && location.replace("#/graphs"));
