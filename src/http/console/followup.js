// Below a feed's plan: its accounts, each with a button to record that it was suspended.

import { json } from "./api.js";
import { byId, element } from "./dom.js";
import { feedPath, hasEnded, latestActions, momentOf } from "./feeds.js";
import { openRecord, resumeRecord } from "./record.js";

/** @import { Job } from "./types.js" */

const MOST_ROWS = 50;

/** It is put in among the report's panels, and so is not always on the page. */
export const followUp = byId("follow-up");
const picks = byId("picks");

/** @param {Job} job @param {AbortSignal} visit */
export async function showFollowUp({ request, result }, visit) {
  const { feed, action } = request;
  const accounts = result?.seeds?.slice(0, MOST_ROWS).map(({ id }) => id) ?? [];
  if (!feed || action !== "suspend" || !accounts.length) return;
  // A job outlives its feed.
  const stored = await json(feedPath(feed), { signal: visit }).catch(() => undefined);
  if (!stored) return;
  const asOf = momentOf(stored);
  const rows = accounts.map((account) => {
    const name = element("bdi", {}, account);
    const state = element("span", { className: "aside" });
    const onclick = () => openRecord({ entry: { target: "account", account }, deed: "remove", asOf });
    const button = element("button", { ariaLabel: `Record a suspension of ${account}`, onclick }, "Record a suspension");
    return { account, state, element: element("li", {}, element("div", {}, name, state), button) };
  });
  const onRecorded = async () => {
    const suspensions = (await latestActions(feed, visit)).filter((it) => it.target === "account" && it.strength === 1 && !hasEnded(it));
    return () => {
      for (const { account, state } of rows) {
        state.textContent = suspensions.some((it) => it.account === account) ? " · a suspension has been recorded" : "";
      }
    };
  };
  (await onRecorded())();
  picks.replaceChildren(...rows.map((row) => row.element));
  followUp.hidden = false;
  resumeRecord({ feed, visit, onRecorded });
}
