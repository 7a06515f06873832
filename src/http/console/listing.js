// A page that lists graphs, jobs, feeds or actions, and keeps them fresh. Its search is kept in the address.

import { json } from "./api.js";
import { controls, filledIn } from "./controls.js";
import { element, part, whenChanged } from "./dom.js";
import { on, showError } from "./messages.js";
import { SteadyList, keepFresh } from "./steady.js";

const PAGE = 25;

/**
 * @template Item
 * @typedef {{name: (item: Item) => HTMLElement, details: (item: Item) => (Node | string)[],
 *   remove: (item: Item) => Promise<boolean>, removal?: string}} Look
 */

/**
 * `remove` says whether it did, and `removal` is the word on its button.
 * @template Item
 * @param {Item} item @param {Look<Item>} look @param {() => unknown} onRemoved
 */
export function row(item, { name, details, remove, removal = "Delete" }, onRemoved) {
  const heading = name(item);
  const changing = element("div", { className: "changing" });
  const button = element("button", { ariaLabel: `${removal} ${heading.textContent}` }, removal);
  on(button, "click", {}, async () => (await remove(item)) && onRemoved());
  const update = (/** @type {Item} */ latest) => {
    const next = element("div", { className: "aside" }, ...details(latest));
    if (!changing.firstChild?.isEqualNode(next)) changing.replaceChildren(next);
  };
  update(item);
  return { element: element("li", {}, element("div", {}, heading, changing), button), update };
}

/**
 * Returns what shows the list, for as long as its page is.
 * @template Item
 * @param {HTMLElement} section
 * @param {Look<Item> & {keyOf: (item: Item) => string, mayChange: (item: Item) => boolean, prepare?: () => Promise<unknown>}} look
 */
export function listing(section, look) {
  const form = section.querySelector("form") ?? element("form", {});
  const older = part(section, ".older");
  const status = part(section, "[role=status]");
  let path = "";
  let wanted = PAGE;
  let turn = 0;
  /** @type {Item[]} */
  let items = [];
  /** @type {SteadyList<Item>} */
  const list = new SteadyList({
    list: part(section, ".rows"),
    keyOf: look.keyOf,
    draw: (item) => row(item, look, () => load("replace")),
    onWaiting: ({ fresh }) => (section.dataset.waiting = String(fresh > 0)),
  });

  /** @param {"replace" | "refresh"} how */
  async function load(how) {
    const own = how === "replace" ? ++turn : turn;
    const search = filledIn(form);
    /** @type {Item[]} */
    const loaded = [];
    let cursor = "";
    await look.prepare?.();
    do {
      const page = await json(`${path}?${new URLSearchParams({ ...search, limit: String(PAGE), ...(cursor && { cursor }) })}`);
      loaded.push(...page.items);
      cursor = page.next_cursor;
    } while (cursor && loaded.length < wanted);
    if (own !== turn) return;
    items = loaded;
    list[how](items);
    const none = Object.keys(search).length ? "Nothing matches." : (status.dataset.none ?? "There are none yet.");
    status.textContent = items.length ? "" : none;
    older.hidden = !cursor;
  }

  whenChanged(form, () => {
    if (!section.checkVisibility()) return;
    history.replaceState(null, "", `${location.hash.split("?")[0]}?${new URLSearchParams(filledIn(form))}`.replace(/\?$/, ""));
    wanted = PAGE;
    load("replace").catch((error) => showError(error, { errorId: "page-error" }));
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  on(older, "click", {}, () => {
    wanted = items.length + PAGE;
    return load("replace");
  });

  /** @param {string} from @param {URLSearchParams} query @param {AbortSignal} visit */
  return async (from, query, visit) => {
    path = from;
    wanted = PAGE;
    list.replace([]);
    status.textContent = "";
    older.hidden = true;
    for (const control of controls(form)) control.value = query.get(control.name) ?? "";
    await load("replace");
    await keepFresh(visit, async () => (!items.length || items.some(look.mayChange)) && load("refresh"));
  };
}
