// The menu of a log's items, and the search that narrows it.

import { byId, inputById, whenChanged } from "./dom.js";
import { amount, counted, period } from "./words.js";

/** @import { FoundItem, FoundItems } from "./types.js" */

const menu = inputById("rumour");
const box = inputById("item-search");

/** What the service last found, and for which text. @type {FoundItems & {text: string}} */
let found = { total: 0, items: [], text: "" };

const searched = () => box.value.trim().toLowerCase();

/** A long log is not read again for a search that can be made here. */
const isAtHand = () => found.text === searched() || (found.total === found.items.length && searched().includes(found.text));

export const rumourOptions = () => ({ rumour: menu.disabled ? "" : menu.value, search: isAtHand() ? found.text : searched() });

/** Starts anew, for another file. @param {string} chosen */
export function offerRumour(chosen) {
  box.value = "";
  menu.replaceChildren(new Option(chosen, chosen));
  offerItems({ total: 0, items: [] }, "");
}

/** @param {FoundItems} items @param {string} text */
export function offerItems(items, text) {
  found = { ...items, text };
  narrow();
}

/** The chosen item stays in the menu, whatever is searched for. */
function narrow() {
  const chosen = menu.value;
  const before = /** @type {HTMLOptionElement | null} */ (menu.querySelector(":checked"));
  const matching = found.items.filter(({ item }) => item.toLowerCase().includes(searched()));
  const kept = chosen && before && !matching.some(({ item }) => item === chosen) ? [before] : [];
  menu.replaceChildren(new Option("is not in this log", ""), ...kept, ...matching.map(option));
  menu.value = chosen;
  const count = found.total > found.items.length ? `${counted(found.total, "item")}, of which the menu has the latest ${amount(matching.length)}` : counted(matching.length, "item");
  byId("items-found").textContent = searched() ? `Found ${count}.` : `The log has ${count}.`;
}

/** @param {FoundItem} item */
function option({ item, shares, first_share_at, latest_share_at }) {
  const dates = first_share_at && latest_share_at ? ` · ${period(first_share_at, latest_share_at)}` : "";
  return new Option(`${item} · ${counted(shares, "share")}${dates}`, item);
}

/** @param {{outdate: () => void, refresh: () => void}} preview */
export function whenRumourChanges({ outdate, refresh }) {
  menu.addEventListener("input", outdate);
  whenChanged(menu, refresh);
  whenChanged(box, () => (isAtHand() ? narrow() : refresh()));
}

box.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
