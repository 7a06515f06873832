// "Did it work?": a feed's actions, each with what was expected of it and what came.

import { deleteIfConfirmed, json } from "./api.js";
import { deedOf, wordsFor } from "./deeds.js";
import { byId, element } from "./dom.js";
import { nameOf, showHeading } from "./feed.js";
import { feedPath } from "./feeds.js";
import { listing } from "./listing.js";
import { notes } from "./messages.js";
import { amount, counted, moment, percent, prevented } from "./words.js";

/** @import { Action, Feed } from "./types.js" */

/** In milliseconds. What was expected and what came are both for an action's first day. */
const DAY = 86_400_000;
const MINUTE = 60_000;

let name = "";
/** Nothing is known of what came after the feed's latest share. */
let knownUntil = 0;

/** @param {Action} action */
function details(action) {
  const { time, until, created_at, strength, note, warnings } = action;
  const dates = [
    moment(time),
    until && `until ${moment(until)}`,
    Math.abs(Date.parse(created_at) - Date.parse(time)) > MINUTE && `recorded ${moment(created_at)}`,
  ];
  const facts = { "Expected": expectation(action), "Came": outcome(action), ...(note && { "Note": note }) };
  const entries = Object.entries(facts).flatMap(([term, value]) => [element("dt", {}, term), element("dd", { dir: "auto" }, value)]);
  const leak = strength === 1 && action.came > 0 ? ["nothing should come through it any more, so check that it took effect on the platform"] : [];
  return [dates.filter(Boolean).join(" · "), element("dl", { className: "facts" }, ...entries), ...notes([...leak, ...warnings], { ownText: () => "item account" })];
}

/** @param {Action} action */
function expectation({ strength, expected }) {
  if (strength === 0) return "No change. It comes back to the queue if its shares double.";
  const { figure, range } = prevented(expected);
  if (strength === 1) return `To prevent ${figure}${range}.`;
  const rest = (/** @type {number} */ count) => amount(Math.round((count * (1 - strength)) / strength));
  return `To prevent ${figure}${range}. It is taken to stop ${percent(strength)}, so ${rest(expected.likely_low)} to ${rest(expected.likely_high)} should still come.`;
}

/** @param {Action} action */
function outcome({ time, until, came }) {
  const start = Date.parse(time);
  const end = Math.min(start + DAY, until ? Date.parse(until) : Infinity);
  if (knownUntil <= start && !came) return "Not known yet, since the feed has no later share.";
  return `${counted(came, "share")}${knownUntil < end ? " so far" : ""}.`;
}

const list = listing(byId("actions"), {
  keyOf: (/** @type {Action} */ { id }) => id,
  name: (action) => element("h3", {}, `${wordsFor(action, deedOf(action.strength)).done} `, ...nameOf(action)),
  details,
  removal: "Take back",
  remove: ({ id }) =>
    deleteIfConfirmed(`${feedPath(name)}/actions/${id}`, {
      question: "Take this action back?",
      consequence: "Its record and its note are deleted, and it may come up in the queue again. Nothing changes on any platform.",
    }),
  mayChange: () => true,
  prepare: async () => {
    /** @type {Feed} */
    const { latest_share_at } = await json(feedPath(name));
    knownUntil = latest_share_at ? Date.parse(latest_share_at) : 0;
  },
});

/** @param {string} feed @param {URLSearchParams} query @param {AbortSignal} visit */
export function showActions(feed, query, visit) {
  name = feed;
  showHeading(feed, "actions");
  byId("actions").hidden = false;
  return list(`${feedPath(feed)}/actions`, query, visit);
}
