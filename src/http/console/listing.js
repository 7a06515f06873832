// A page that lists graphs or jobs. Its search is kept in the address.

import { json } from "./api.js";
import { controls, filledIn } from "./controls.js";
import { byId, element, part, whenChanged } from "./dom.js";
import { on, showError } from "./messages.js";

const place = { errorId: "page-error" };

/**
 * Returns what shows the page.
 * @template Item
 * @param {"graphs" | "jobs"} name
 * @param {(item: Item) => HTMLElement} draw
 */
export function listing(name, draw) {
  const [form, rows, older, status] = ["form", ".rows", ".older", "[role=status]"].map((selector) => part(byId(name), selector));
  let [cursor, turn] = ["", 0];

  /** @param {boolean} isFirstPage */
  async function load(isFirstPage) {
    const [own, search] = [++turn, filledIn(form)];
    const page = await json(`v1/${name}?${new URLSearchParams({ ...search, limit: "25", ...(!isFirstPage && { cursor }) })}`);
    if (own !== turn) return;
    if (isFirstPage) rows.replaceChildren();
    rows.append(...page.items.map(draw));
    status.textContent = page.items.length ? "" : Object.keys(search).length ? "Nothing matches." : "There are none yet.";
    cursor = page.next_cursor;
    older.hidden = !cursor;
  }

  whenChanged(form, () => {
    if (byId(name).hidden) return;
    history.replaceState(null, "", `#/${name}?${new URLSearchParams(filledIn(form))}`.replace(/\?$/, ""));
    load(true).catch((error) => showError(error, place));
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  on(older, "click", place, () => load(false));
  return (/** @type {URLSearchParams} */ query) => {
    for (const control of controls(form)) control.value = query.get(control.name) ?? "";
    return load(true);
  };
}

/**
 * @param {HTMLElement} name
 * @param {string} details
 * @param {() => Promise<boolean>} remove Says whether it did.
 */
export function row(name, details, remove) {
  const button = element("button", { ariaLabel: `Delete ${name.textContent}` }, "Delete");
  const item = element("li", {}, element("div", {}, name, element("span", { className: "aside" }, details)), button);
  on(button, "click", place, async () => {
    if (!(await remove())) return;
    const next = (item.nextElementSibling ?? item.previousElementSibling)?.querySelector("button");
    (next ?? item.closest("section")?.querySelector("input"))?.focus();
    item.remove();
  });
  return item;
}
