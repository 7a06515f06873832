// The stored feeds: their list, and how one is made and deleted.

import { Refusal, blob, deleteIfConfirmed, json } from "./api.js";
import { byId, element, entitle, part } from "./dom.js";
import { forgetDraftsOf } from "./drafts.js";
import { listing } from "./listing.js";
import { notes } from "./messages.js";
import { currentVisit, pause } from "./visit.js";
import { counted, moment } from "./words.js";

/** @import { Action, Feed } from "./types.js" */

/** In milliseconds. */
const TIME_TO_LEARN = 20_000;
const HOUR = 3_600_000;

/**
 * The moment to ask about, unless that is now. A log that ended an hour ago has more likely stopped than gone quiet.
 * @param {Feed} feed
 */
export const momentOf = ({ latest_share_at: latest }) => (latest && Date.now() - Date.parse(latest) > HOUR ? latest : undefined);

/** @param {string} name */
export const feedPath = (name) => `v1/feeds/${encodeURIComponent(name)}`;

/** @param {string} name */
export const feedAddress = (name) => `#/feeds/${encodeURIComponent(name)}`;

/** The name of one of a feed's drafts. @param {string} name @param {string} what */
export const draftOf = (name, what) => `${feedAddress(name)} ${what}`;

/** The latest first. @param {string} name @param {AbortSignal} signal @returns {Promise<Action[]>} */
export const latestActions = async (name, signal) => (await json(`${feedPath(name)}/actions?limit=1000`, { signal })).items;

/** @param {Action} action */
export const hasEnded = ({ until }) => until !== null && Date.parse(until) <= Date.now();

/** @param {Feed} feed */
export const feedSize = ({ shares, items, accounts }) => `${counted(shares, "share")} of ${counted(items, "link")} by ${counted(accounts, "account")}`;

/** A feed learns again at once when it has a tenth more shares. @param {Feed} feed */
export const isLearning = ({ shares, learnt_shares, warnings }) => shares > 1.1 * learnt_shares && !warnings.length;

/** @param {string} name @returns {Promise<Feed | undefined>} */
export async function findFeed(name) {
  try {
    return await json(feedPath(name));
  } catch (error) {
    if (error instanceof Refusal && error.code === "feed_not_found") return undefined;
    throw error;
  }
}

/**
 * Makes the feed if it is not there, and otherwise leaves its settings alone.
 * @param {string} name @param {{file: File, options: Record<string, string>}} log
 * @returns {Promise<{added: number, repeated: number, warnings: string[]}>}
 */
export async function addToFeed(name, { file, options: { follows, ...options } }) {
  if ([".", ".."].includes(name)) throw new Error("`name`: it must be more than dots");
  const path = feedPath(name);
  const before = await findFeed(name);
  if (before && follows && follows !== before.follows) throw new Error("`follows`: that feed has another; choose none here, or make a new feed");
  if (!before) await json(path, { method: "PUT", body: JSON.stringify({ follows }) });
  return json(`${path}/shares?${new URLSearchParams(options)}`, { method: "POST", body: file }).catch(async (error) => {
    if (!before && error instanceof Refusal && !(await json(path)).shares) await blob(path, { method: "DELETE" });
    throw error;
  });
}

/** Otherwise a new feed's first queue would be in another order a moment later. @param {string} name */
export async function untilLearnt(name) {
  const visit = currentVisit();
  const started = performance.now();
  while (isLearning(await json(feedPath(name))) && performance.now() - started < TIME_TO_LEARN) await pause(200, visit);
}

/** @param {{name: string}} feed */
export async function removeFeed({ name }) {
  const words = { question: `Delete “${name}”?`, consequence: "Its shares go, and so does the record of its actions. Its plans stay." };
  const isGone = await deleteIfConfirmed(feedPath(name), words);
  if (isGone) forgetDraftsOf(draftOf(name, ""));
  return isGone;
}

const list = listing(part(byId("feeds"), "section"), {
  keyOf: (/** @type {Feed} */ { name }) => name,
  name: ({ name }) => element("a", { href: feedAddress(name) }, name.trim() || `“${name}”`),
  details: (feed) => [feedSize(feed), feed.latest_share_at ? ` · the latest on ${moment(feed.latest_share_at)}` : "", ...notes(feed.warnings)],
  remove: removeFeed,
  mayChange: () => true,
});

/** @param {URLSearchParams} query @param {AbortSignal} visit */
export function showFeeds(query, visit) {
  entitle("feeds", "Feeds");
  return list("v1/feeds", query, visit);
}
