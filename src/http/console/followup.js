// Below a feed's plan: its accounts, each with a button to record that it was suspended.

import { json } from "./api.js";
import { byId, element } from "./dom.js";
import { feedPath, isOld } from "./feeds.js";
import { openRecord, resumeRecord } from "./record.js";

/** @import { Action, Job } from "./types.js" */

const MOST_ROWS = 50;

/** It is put in among the report's panels, and so is not always on the page. */
export const followUp = byId("follow-up");
const picks = byId("picks");

/** @param {Job} job @param {AbortSignal} visit */
export async function showFollowUp({ request, result }, visit) {
  const { feed, action, as_of } = request;
  const accounts = result?.seeds?.slice(0, MOST_ROWS).map(({ id }) => id) ?? [];
  if (!feed || action !== "suspend" || !accounts.length) return;
  const asOf = as_of && isOld(as_of) ? as_of : undefined;
  const rows = accounts.map((account) => {
    const name = element("bdi", {}, account);
    const state = element("span", { className: "aside" });
    const onclick = () => openRecord({ entry: { target: "account", account }, deed: "remove", asOf });
    const button = element("button", { ariaLabel: `Record a suspension of ${account}`, onclick }, "Record a suspension");
    return { account, state, element: element("li", {}, element("div", {}, name, state), button) };
  });
  const markRecorded = async () => {
    /** @type {{items: Action[]}} */
    const { items } = await json(`${feedPath(feed)}/actions?limit=1000`, { signal: visit });
    const suspended = items.filter(({ target, strength }) => target === "account" && strength === 1).map(({ account }) => account);
    for (const { account, state } of rows) state.textContent = suspended.includes(account) ? " · a suspension has been recorded" : "";
  };
  // A job outlives its feed.
  if (!(await markRecorded().then(() => true, () => false))) return;
  picks.replaceChildren(...rows.map((row) => row.element));
  followUp.hidden = false;
  resumeRecord({ feed, visit, onRecorded: markRecorded });
}
