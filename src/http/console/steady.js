// A list that keeps itself fresh, and never moves a row from under the pointer or the keyboard.
//
// While somebody is using it, its rows keep their places, and whatever has the class `changing` keeps its height. Only
// the figures change then. The new order comes once the list is let go.

import { Refusal } from "./api.js";
import { byId } from "./dom.js";
import { inWords } from "./messages.js";
import { pause } from "./visit.js";

/** In milliseconds. A finger has no hover, so a touch holds the list for a while. */
const AFTER_TOUCH = 5000;
const AFTER_LEAVING = 500;
const SHORTEST_PAUSE = 2000;
const LONGEST_PAUSE = 15_000;

/**
 * @template Item
 * @typedef {{element: HTMLElement, update: (item: Item) => void}} Row
 */

/** @template Item */
export class SteadyList {
  /** In the order in which they stand. @type {Map<string, Row<Item>>} */
  #rows = new Map();
  /** What it is to show. @type {Item[]} */
  #items = [];
  #touchedAt = -Infinity;
  #parts;

  /**
   * `onWaiting` is told what the list holds back: how many new rows, and whether anything at all.
   * @param {{list: HTMLElement, keyOf: (item: Item) => string, draw: (item: Item) => Row<Item>,
   *   onWaiting: (waiting: {fresh: number, isBehind: boolean}) => void}} parts
   */
  constructor(parts) {
    this.#parts = parts;
    const catchUp = () => setTimeout(() => this.isHeld() || this.replace(this.#items), AFTER_LEAVING);
    parts.list.addEventListener("pointerleave", catchUp);
    parts.list.addEventListener("focusout", catchUp);
    parts.list.addEventListener("touchstart", () => (this.#touchedAt = performance.now()), { passive: true });
    addEventListener("resize", () => this.#keepHeights(false));
  }

  isHeld() {
    const { list } = this.#parts;
    const selection = getSelection();
    const isPointedAt = list.matches(":hover") && matchMedia("(hover: hover)").matches;
    const isSelected = selection?.type === "Range" && list.contains(selection.anchorNode);
    const isTouched = performance.now() - this.#touchedAt < AFTER_TOUCH;
    const isWorkedIn = Boolean(list.querySelector(":focus-visible") ?? document.querySelector("dialog[open]"));
    return this.#rows.size > 0 && (isPointedAt || isSelected || isTouched || isWorkedIn);
  }

  /** For news that nobody asked for. @param {Item[]} items */
  refresh(items) {
    if (!this.isHeld()) return this.replace(items);
    this.#items = items;
    this.#keepHeights(true);
    const keys = items.map(this.#parts.keyOf);
    const shown = [...this.#rows.keys()];
    items.forEach((item, rank) => this.#rows.get(keys[rank])?.update(item));
    for (const [key, row] of this.#rows) row.element.classList.toggle("gone", !keys.includes(key));
    const fresh = keys.filter((key) => !this.#rows.has(key)).length;
    this.#parts.onWaiting({ fresh, isBehind: JSON.stringify(keys) !== JSON.stringify(shown) });
  }

  /** For what the user asked for. If the focused row goes, the one that takes its place gets the focus. @param {Item[]} items */
  replace(items) {
    const { list, keyOf, draw, onWaiting } = this.#parts;
    const focused = /** @type {HTMLElement} */ (document.activeElement);
    const place = [...list.children].findIndex((row) => row.contains(focused));
    this.#items = items;
    this.#rows = new Map(items.map((item) => [keyOf(item), this.#rows.get(keyOf(item)) ?? draw(item)]));
    for (const item of items) this.#rows.get(keyOf(item))?.update(item);
    const elements = [...this.#rows.values()].map((row) => row.element);
    for (const element of elements) element.classList.remove("gone");
    const isSame = elements.length === list.children.length && elements.every((row, rank) => list.children[rank] === row);
    if (!isSame) list.replaceChildren(...elements);
    this.#keepHeights(false);
    onWaiting({ fresh: 0, isBehind: false });
    if (place < 0 || isSame) return;
    const heir = (elements[place] ?? elements.at(-1))?.querySelector("button") ?? list.closest(".view")?.querySelector(".title");
    /** @type {HTMLElement | null} */ (focused.isConnected ? focused : heir)?.focus({ preventScroll: true });
  }

  /** @param {boolean} areKept */
  #keepHeights(areKept) {
    const view = this.#parts.list.closest(".view:not([hidden])");
    const changing = /** @type {HTMLElement[]} */ ([...(view?.querySelectorAll(".changing") ?? [])]);
    const heights = changing.map((part) => (areKept && part.offsetParent ? `${part.getBoundingClientRect().height}px` : ""));
    changing.forEach((part, position) => (part.style.height = heights[position]));
  }
}

/**
 * Refreshes a page until it is left, and less often the longer that takes. Nothing is asked while the tab is hidden.
 * @param {AbortSignal} visit @param {() => Promise<unknown>} refresh
 */
export async function keepFresh(visit, refresh) {
  let took = 0;
  for (;;) {
    await pause(Math.min(Math.max(SHORTEST_PAUSE, 10 * took), LONGEST_PAUSE), visit);
    if (document.hidden) continue;
    const started = performance.now();
    const failure = await refresh().then(() => undefined, (error) => error);
    took = performance.now() - started;
    visit.throwIfAborted();
    if (failure instanceof Refusal && ["key_required", "feed_not_found"].includes(failure.code)) throw failure;
    byId("stale").textContent = failure ? `This page is out of date: ${inWords(failure.message)}.` : "";
  }
}
