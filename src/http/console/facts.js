// How a file was read, in words: for the preview, and for a stored graph.

import { element } from "./dom.js";
import { notes } from "./messages.js";
import { amount, counted, duration, percent } from "./words.js";

/** @import { Arc, Facts, Fit } from "./types.js" */

/** @type {Record<string, string | undefined>} */
const CHANCES = {
  column: "The chances are the file’s own.",
  weighted_cascade: "The chances are a guess: 1 over the number of accounts that the listener hears.",
  weight_share: "The chances are a guess: each arc’s share of the weight that the listener hears.",
  trivalency: "The chances are a guess: 0.1, 0.01 or 0.001, at random.",
};

/** @param {Facts} facts */
export const size = ({ nodes, arcs }) => `${counted(nodes, "account")} and ${counted(arcs, "arc")}`;

/** @param {Facts} facts @param {string} [ownText] */
export function describe(facts, ownText = "") {
  const { read_as, first_arcs, warnings, hop_time } = facts;
  const how = hop_time ? ofLog(read_as, hop_time.median_seconds) : ofGraph(read_as);
  return [
    element("p", {}, element("strong", {}, size(facts)), `, ${how}`),
    ...(hop_time ? [] : ofArcs(first_arcs)),
    ...notes(warnings, { ownText: () => `${ownText} ${Object.values(read_as).join(" ")}` }),
    ...(hop_time ? [ofLearning(facts)] : []),
  ];
}

/** @param {Facts} facts */
function ofLearning({ arcs, first_arcs, fit }) {
  const summary = element("summary", {}, fit ? `Forecasts are typically off by a factor of ${amount(fit.typical_factor)}` : "What was learnt");
  return element("details", { className: "learnt" }, summary, ...(arcs ? ofArcs(first_arcs) : []), ...ofFit(fit, arcs > 0));
}

/** A column with no name is known by its position. @param {string} name */
export const column = (name) => (/^\d+$/.test(name) ? `column ${name}` : `“${name}”`);

/** @param {Facts["read_as"]} readAs */
function ofGraph({ format, direction, probability, source, target, weight }) {
  const ends = source && target ? [source, target].map(column) : ["an edge’s first account", "an edge’s second account"];
  const [from, to] = direction === "reverse" ? ends.reverse() : ends;
  const flow = direction === "both" ? "both ways along each edge" : `from ${from} to ${to}`;
  const chances = CHANCES[probability] ?? `The chances are a guess: ${probability} everywhere.`;
  const weights = weight && ["column", "weight_share"].includes(probability) ? ` They come from ${column(weight)}.` : "";
  return `read as ${format.replaceAll("_", " ")}. A rumour runs ${flow}. ${chances}${weights}`;
}

/** @param {Facts["read_as"]} readAs @param {number} median */
function ofLog({ item, account, time, parent, follows, left_out }, median) {
  const named = Object.entries({ what: item, who: account, when: time, "from whom": parent }).filter(([, name]) => name);
  const columns = named.map(([meaning, name]) => `${column(name)} says ${meaning}`).join(", ");
  const rumour = left_out ? ` The rumour “${left_out}” was not learnt from, so that it does not count twice.` : "";
  const following = follows ? " A follow graph says who can see whom." : "";
  return `learnt from a share log in which ${columns}.${following}${rumour} A hop typically takes ${duration(median)}.`;
}

/** @param {Arc[]} arcs */
const ofArcs = (arcs) => [
  element("p", { className: "aside" }, "An arc is a way for a rumour to pass from one account to another. Check the first:"),
  element("ul", { className: "arcs" }, ...arcs.map(arc)),
];

/** @param {Arc} arc */
const arc = ({ source, target, probability }) =>
  element("li", {}, element("bdi", {}, source), " passes it to ", element("bdi", {}, target), ` with a chance of ${percent(probability)}`);

/** @param {Fit | null | undefined} fit @param {boolean} hasArcs */
function ofFit(fit, hasArcs) {
  if (!fit) return notes(["the log is too short to test what was learnt, so its fit is not known"]);
  const rows = {
    "Learnt from": `${counted(fit.shares, "share")} of ${counted(fit.items, "item")}`,
    "Tested on": `the latest ${counted(fit.held_out_items, "item")}, with what the others taught`,
    "Forecasts": `add up to ${amount(fit.forecast_ratio)} times what came, and are typically off by a factor of ${amount(fit.typical_factor)}`,
    ...(fit.in_range !== undefined && { "Likely ranges": `held ${percent(fit.in_range)} of the outcomes, where 80% is right` }),
    ...(hasArcs && {
      "Reshares": `${percent(fit.known_arc_share)} ran along a known arc, and ${percent(fit.known_sender_share)} came from a known sender`,
    }),
  };
  const entries = Object.entries(rows).flatMap(([name, value]) => [element("dt", {}, name), element("dd", {}, value)]);
  return [element("h2", {}, "How well it fits"), element("dl", { className: "facts fit" }, ...entries)];
}
