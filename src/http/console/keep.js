// Stores the file that was previewed: as a graph to plan on, or as the shares of a feed.

import { json } from "./api.js";
import { handOver } from "./ask.js";
import { byId, formById, inputById, whenChanged } from "./dom.js";
import { recall, remember } from "./drafts.js";
import { addToFeed, draftOf, feedAddress, findFeed, untilLearnt } from "./feeds.js";
import { carryNotes, inWords, on } from "./messages.js";
import { closeFile, place, previewed } from "./preview.js";
import { currentVisit, goOn } from "./visit.js";
import { counted } from "./words.js";

const LONGEST_NAME = 60;

const graphName = inputById("graph-name");
const feedName = inputById("feed-name");

/** The name under which the button has said that it adds to a feed that is there. */
let addsTo = "";

/** A pipeline may have given its feed a name with spaces at the ends. */
const wantedName = () => (feedName.value === new URLSearchParams(location.hash.split("?")[1]).get("feed") ? feedName.value : feedName.value.trim());

/** Two logs in one feed would be learnt from as one, so a feed's name is a new one unless it is given. @param {File} file @param {string} feed */
export async function suggestNames(file, feed) {
  const stem = file.name.replace(/(\.\w{1,7}){1,2}$/, "").slice(0, LONGEST_NAME - 4).trim() || "log";
  graphName.value = file.name.slice(0, LONGEST_NAME);
  feedName.value = feed || stem;
  for (let copy = 2, tried = stem; !feed && (await findFeed(tried).catch(() => undefined)) && feedName.value === tried; copy++) {
    tried = feedName.value = `${stem} ${copy}`;
  }
  await nameButton();
}

export async function nameButton() {
  const name = wantedName();
  const isThere = Boolean(name && (await findFeed(name).catch(() => undefined)));
  if (name !== wantedName()) return;
  addsTo = isThere ? name : "";
  byId("watch").textContent = isThere ? "Add it to that feed" : "Make a feed of it";
}

async function keepAsGraph() {
  const visit = currentVisit();
  const kept = previewed();
  if (!kept?.facts) return;
  const name = graphName.value.trim();
  const query = new URLSearchParams({ ...kept.options, ...(kept.rumour && { rumour: kept.rumour }), ...(name && { name }) });
  const graph = await json(`v1/graphs?${query}`, { method: "POST", body: kept.file });
  if (kept.facts.rumour) handOver(graph.id, kept.facts.rumour);
  closeFile(kept.file);
  goOn(visit, `#/graphs/${graph.id}/ask`);
}

async function keepAsFeed() {
  const visit = currentVisit();
  const kept = previewed();
  if (!kept) return;
  const name = wantedName();
  if (!name) throw new Error("`feed_name`: give it one");
  if (name !== addsTo && (await findFeed(name))) {
    await nameButton();
    throw new Error("`feed_name`: a feed has this name already; press the button again to add to it, or choose another");
  }
  const { added, repeated, warnings } = await addToFeed(name, kept).catch((error) => {
    throw new Error(error.message.replace(/^`name`/, "`feed_name`"));
  });
  const repeats = repeated ? [`it had ${counted(added, "new share")} and ${counted(repeated, "repeat")}. Of a repeat’s two times, the earlier one counts.`] : [];
  carryNotes(feedAddress(name), [...repeats, ...warnings.map((warning) => inWords(warning, place))], kept.file.name);
  remember(draftOf(name, "options"), { firstLine: await firstLineOf(kept.file), options: kept.options });
  if (!visit.aborted) await untilLearnt(name);
  closeFile(kept.file);
  goOn(visit, feedAddress(name));
}

/** Those of the feed's last log, if this one has the same columns. @param {string} feed @param {File} file */
export async function optionsFor(feed, file) {
  const last = recall(draftOf(feed, "options"));
  const isAlike = last && last.firstLine === (await firstLineOf(file));
  return { ...(isAlike && last.options), kind: "log", probability: "" };
}

/** @param {File} file */
const firstLineOf = (file) => file.slice(0, 2000).text().then((head) => head.split("\n")[0], () => undefined);

on(formById("keeping"), "submit", { ...place, errorId: "keep-error" }, keepAsGraph);
on(formById("watching"), "submit", { ...place, errorId: "watch-error" }, keepAsFeed);
whenChanged(feedName, nameButton);
