// What a feed's two pages share: the heading, and the names of what is acted on.

import { byId, element, entitle } from "./dom.js";
import { feedAddress, removeFeed } from "./feeds.js";
import { on } from "./messages.js";

/** @import { Subject } from "./types.js" */

let shown = "";

/** It hides both sections. @param {string} name @param {"queue" | "actions"} page */
export function showHeading(name, page) {
  shown = name;
  entitle("feed", name);
  byId("add-log").setAttribute("href", `#/?${new URLSearchParams({ feed: name })}`);
  for (const [section, address] of Object.entries({ queue: feedAddress(name), actions: `${feedAddress(name)}/actions` })) {
    byId(section).hidden = true;
    byId(`to-${section}`).setAttribute("href", address);
    byId(`to-${section}`).ariaCurrent = section === page ? "page" : null;
  }
}

/** @param {Subject} subject */
export const keyOf = ({ target, item, account }) => JSON.stringify([target, item, account]);

/** @param {Subject} subject */
export function nameOf({ target, item = "", account = "" }) {
  const own = (/** @type {string} */ text) => element("bdi", {}, text);
  if (target === "post") return [own(account), element("span", { className: "light" }, "’s post of "), own(item)];
  return [own(target === "item" ? item : account)];
}

on(byId("delete-feed"), "click", {}, async () => (await removeFeed({ name: shown })) && location.replace("#/feeds"));
