// A feed's queue, kept fresh for as long as it is on show.

import { json, submit } from "./api.js";
import { field, filledIn, putValues } from "./controls.js";
import { NOUNS, STRENGTHS } from "./deeds.js";
import { byId, element, formById, inputById } from "./dom.js";
import { recall, remember } from "./drafts.js";
import { entryRow } from "./entry.js";
import { keyOf, showHeading } from "./feed.js";
import { draftOf, feedAddress, feedPath, feedSize, hasEnded, isLearning, latestActions, momentOf } from "./feeds.js";
import { inWords, notes, on } from "./messages.js";
import { openRecord, resumeRecord } from "./record.js";
import { SteadyList, keepFresh } from "./steady.js";
import { goOn } from "./visit.js";
import { clockTime, counted, moment } from "./words.js";

/**
 * @import { Deed } from "./deeds.js"
 * @import { Action, Entry, Feed, Queue } from "./types.js"
 * @typedef {{feed: Feed, queue: Queue, settings: Record<string, string>, asOf?: string}} Reading
 */

/** In milliseconds. A refresh reads the actions only so often, since the service counts what came of each. */
const ACTIONS_LAST = 15_000;
/** By which the service's clock may be ahead of the browser's. */
const CLOCK_SLACK = 600_000;

const USUAL_ROWS = 20;
const MOST_ROWS = 1000;

const form = formById("queue-settings");
const place = { scope: form };

/** @type {{name: string, visit: AbortSignal}} */
let page;
/** What the rows show. @type {Reading} */
let shown;
let turn = 0;
/** The latest first. @type {{items: Action[], readAt: number} | undefined} */
let actions;

/** @type {SteadyList<Entry>} */
const list = new SteadyList({
  list: byId("entries"),
  keyOf: (entry) => shown.settings.by + keyOf(entry),
  draw: (entry) => entryRow(entry, { deed: /** @type {Deed} */ (shown.settings.by), record, plan: shown.feed.knows_senders ? plan : undefined }),
  onWaiting: showWaiting,
});

/** @param {string} name @param {URLSearchParams} query @param {AbortSignal} visit */
export async function showQueue(name, query, visit) {
  page = { name, visit };
  showHeading(name, "queue");
  list.replace([]);
  form.reset();
  inputById("pause").checked = false;
  /** @type {Feed} */
  const feed = await json(feedPath(name), { signal: visit });
  putValues(form, { target: feed.knows_senders ? "post" : "item", ...(query.size ? Object.fromEntries(query) : recall(draftOf(name, "queue"))) });
  await load("replace");
  visit.throwIfAborted();
  byId("queue").hidden = false;
  resumeRecord({ feed: name, visit, onRecorded });
  await keepFresh(visit, async () => inputById("pause").checked || load("refresh"));
}

/** @param {"replace" | "refresh"} how */
const load = async (how) => (await prepare(how))();

/** Returns what shows the queue that it has read. @param {"replace" | "refresh"} how */
async function prepare(how) {
  const own = how === "replace" ? ++turn : turn;
  const { name, visit } = page;
  if (how === "replace") actions = undefined;
  const reading = await read(name, filledIn(form), visit);
  return () => {
    if (own !== turn || visit.aborted) return;
    // A refresh may have overtaken what the user asked for.
    const isAsked = how === "replace" || JSON.stringify(reading.settings) !== JSON.stringify(shown.settings);
    shown = reading;
    list[isAsked ? "replace" : "refresh"](reading.queue.items);
    describe(reading);
  };
}

/** @param {string} name @param {Record<string, string>} settings @param {AbortSignal} signal @returns {Promise<Reading>} */
async function read(name, settings, signal) {
  const { by, as_of: asked, limit, ...others } = settings;
  /** @type {Feed} */
  const feed = await json(feedPath(name), { signal });
  const asOf = asked === "latest" ? (feed.latest_share_at ?? undefined) : asked ? undefined : momentOf(feed);
  const strength = STRENGTHS[/** @type {Deed} */ (by)];
  const taken = await actionsOf(name, signal);
  const settled = new Set(taken.filter((action) => asOf && settlesSince(action, asOf, strength)).map(keyOf));
  const rows = Number(limit ?? USUAL_ROWS);
  const query = new URLSearchParams({ ...others, strength: String(strength), course: "true", ...(asOf && { as_of: asOf }) });
  query.set("limit", String(Math.min(rows + settled.size, MOST_ROWS)));
  /** @type {Queue} */
  const queue = await json(`${feedPath(name)}/queue?${query}`, { signal });
  const latestOn = new Map(taken.toReversed().map((action) => [keyOf(action), action]));
  const open = queue.items.filter((entry) => !settled.has(keyOf(entry))).slice(0, rows);
  queue.items = open.map((entry) => ({ ...entry, earlier: latestOn.get(keyOf(entry)) }));
  return { feed, queue, settings, asOf };
}

/** @param {string} name @param {AbortSignal} signal @returns {Promise<Action[]>} */
async function actionsOf(name, signal) {
  if (actions && performance.now() - actions.readAt < ACTIONS_LAST) return actions.items;
  const own = turn;
  const items = await latestActions(name, signal);
  if (own === turn) actions = { items, readAt: performance.now() };
  return items;
}

/**
 * The queue of an earlier moment knows nothing of such an action, but nobody should be asked to take it again.
 * @param {Action} action @param {string} asOf @param {number} strength
 */
function settlesSince(action, asOf, strength) {
  const isInForce = Date.parse(action.time) <= Date.now() + CLOCK_SLACK && !hasEnded(action);
  return Date.parse(action.time) >= Date.parse(asOf) && isInForce && (action.strength === 0 || action.strength >= strength);
}

/** @param {Reading} reading */
function describe({ feed, queue, settings, asOf }) {
  const latest = feed.latest_share_at ? `, the latest on ${moment(feed.latest_share_at)}` : "";
  const when = asOf
    ? [element("strong", {}, settings.as_of ? "Not live." : "These shares are old."), ` This is the queue as of the latest one, on ${moment(asOf)}. The feed has ${feedSize(feed)}.`]
    : [element("strong", {}, "Live,"), ` as of ${clockTime(queue.as_of)}. The feed has ${feedSize(feed)}${latest}.`];
  const cautions = [
    feed.future_shares && `Left out, as dated in the future: ${counted(feed.future_shares, "share")}. Was the log read in the right time zone?`,
    isLearning(feed) && "It is still learning from its shares.",
    ...feed.warnings.map((warning) => inWords(warning)),
  ];
  byId("as-of").replaceChildren(...when, ...cautions.filter(Boolean).map((caution) => ` ${caution}`));
  byId("as-of").classList.toggle("caution", Boolean(asOf || feed.future_shares || feed.warnings.length));
  const hasQueue = feed.shares > 0 && (feed.knows_senders || settings.target === "item");
  const noun = NOUNS[/** @type {Entry["target"]} */ (settings.target)];
  const nothing = settings.min_prevents ? `No ${noun} is left in the queue.` : `No ${noun} is worth acting on: none would prevent even one share on average.`;
  const why = feed.shares ? "This feed does not say from whom a share came, so it ranks only links." : "The feed has no shares yet. Add a log, or let your pipeline post them.";
  byId("empty").textContent = queue.items.length ? "" : hasQueue ? nothing : why;
  byId("show-small").hidden = queue.items.length > 0 || !hasQueue || Boolean(settings.min_prevents);
  byId("queue-notes").replaceChildren(...notes(queue.assumptions.filter((it) => hasQueue && !feed.warnings.includes(it)), place));
}

/** @param {{fresh: number, isBehind: boolean}} waiting */
function showWaiting({ fresh, isBehind }) {
  const news = fresh ? `${counted(fresh, "new row")} waiting.` : "The order has changed.";
  const text = isBehind ? `${news} Rows stay put while you are on them.` : "";
  if (byId("held-back").textContent !== text) byId("held-back").textContent = text;
}

/** @param {Entry} entry @param {Deed} deed */
const record = (entry, deed) => openRecord({ entry, deed, asOf: shown.asOf });

const onRecorded = () => prepare("replace");

/** @param {string} item */
async function plan(item) {
  const { name, visit } = page;
  const job = await submit("v1/jobs", { feed: name, item, as_of: shown.asOf, k: 5, sensitivity: true });
  goOn(visit, `#/jobs/${job.id}`);
}

function applySettings() {
  const address = `${feedAddress(page.name)}?${new URLSearchParams(filledIn(form))}`;
  history.replaceState(null, "", address);
  remember(draftOf(page.name, "queue"), filledIn(form));
  return load("replace");
}

on(form, "change", place, applySettings);
form.addEventListener("submit", (event) => event.preventDefault());
on(byId("update"), "click", {}, () => load("replace"));
on(byId("show-small"), "click", {}, async () => {
  field(form, "min_prevents").value = "0";
  await applySettings();
  byId("entries").querySelector("button")?.focus({ preventScroll: true });
});
