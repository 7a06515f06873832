// One row of a queue.

import { NOUNS, deedOf, wordsFor } from "./deeds.js";
import { element } from "./dom.js";
import { nameOf } from "./feed.js";
import { on } from "./messages.js";
import { spark } from "./spark.js";
import { amount, counted, moment, prevented } from "./words.js";

/**
 * @import { Deed } from "./deeds.js"
 * @import { Action, Entry } from "./types.js"
 * @typedef {{deed: Deed, record: (entry: Entry, deed: Deed) => void, plan?: (item: string) => Promise<void>}} Offers
 */

let drawn = 0;

/** @param {Entry} first @param {Offers} offers */
export function entryRow(first, { deed, record, plan }) {
  let entry = first;
  let shown = "";
  const heading = element("h3", { id: `entry-${++drawn}` }, ...nameOf(entry));
  const words = element("div", { className: "changing words" });
  const chart = element("div", { className: "plot" });
  const button = (/** @type {string} */ text, /** @type {string} */ className) => {
    const made = element("button", { className }, text);
    made.setAttribute("aria-describedby", heading.id);
    return made;
  };
  const act = Object.assign(button(`Record ${wordsFor(entry, deed).noun}`, "act"), { onclick: () => record(entry, deed) });
  const leave = Object.assign(button("Leave it", "leave"), { onclick: () => record(entry, "leave") });
  const buttons = element("div", { className: "bar start" }, act, leave);
  if (plan) {
    const open = button(entry.target === "account" ? "Plan for its main link" : "Plan for this link", "plan");
    on(open, "click", {}, () => plan(entry.item ?? entry.main_item ?? ""));
    buttons.append(open);
  }
  const update = (/** @type {Entry} */ latest) => {
    entry = latest;
    if (JSON.stringify(entry) === shown) return;
    shown = JSON.stringify(entry);
    words.replaceChildren(promise(entry, deed), soFar(entry), entry.earlier ? decision(entry.earlier) : "");
    chart.replaceChildren(spark(entry));
  };
  return { element: element("li", {}, heading, words, chart, buttons), update };
}

/** @param {Entry} entry @param {Deed} deed */
function promise(entry, deed) {
  const { figure, range } = prevented(entry.prevents);
  const acting = `${wordsFor(entry, deed).doing} this ${NOUNS[entry.target]}`;
  return element("p", {}, `${acting} would prevent `, element("strong", {}, figure), ` within 24 hours${range}.`);
}

/** @param {Entry} entry */
function soFar({ target, shares, last_hour, prevents, main_item }) {
  const counts = { post: counted(shares, "reshare"), account: `${counted(shares, "share")} by it or of it`, item: counted(shares, "share") };
  const main = main_item ? [" Its main link is ", element("bdi", {}, main_item), "."] : [];
  const average = ` Ranked by the forecast’s average, ${prevents.mean < 0.1 ? "under 0.1" : amount(Number(prevents.mean.toPrecision(2)))}.`;
  return element("p", { className: "aside" }, `${counts[target]} so far, ${amount(last_hour)} in the last hour.`, average, ...main);
}

/** @param {Action} action */
function decision(action) {
  const note = action.note ? [": “", element("bdi", {}, action.note.length > 200 ? `${action.note.slice(0, 200)}…` : action.note), "”"] : ["."];
  const deed = element("strong", {}, `${wordsFor(action, deedOf(action.strength)).done} before`);
  return element("p", { className: "aside" }, deed, `, on ${moment(action.time)}`, ...note);
}
