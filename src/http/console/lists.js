// Lists of accounts, typed, pasted or from a file. The service reads them, just as it does for the command line.

import { Question, json } from "./api.js";
import { columnMenu, withoutColumns } from "./columns.js";
import { labelOf } from "./controls.js";
import { element } from "./dom.js";
import { notes, on } from "./messages.js";
import { counted, period } from "./words.js";

/**
 * @import { Place } from "./messages.js"
 * @typedef {{ids: string[], amounts?: Record<string, number>, shared_at?: Record<string, string>,
 *   shared_from?: Record<string, string>, warnings?: string[], readWith?: Record<string, string>}} List
 * @typedef {{graphId: string, options?: Record<string, string>}} Context
 */

/**
 * What a box shows, for as long as nobody edits it. A file is read again, since the options may have changed.
 * @type {WeakMap<Element, {text: string, list: List, file?: File}>}
 */
const written = new WeakMap();

/**
 * The columns that the user has picked, where the service asked.
 * @type {WeakMap<Element, Record<string, string>>}
 */
const picked = new WeakMap();

/** @type {Record<string, string>} */
const COLUMN_LABELS = { account_column: "Account column", time_column: "Time column", parent_column: "Parent column" };

/** @param {HTMLInputElement} box @param {Context} context @returns {Promise<List>} */
export async function listIn(box, context) {
  const kept = written.get(box);
  if (kept?.text !== box.value) return box.value.trim() ? read(box, box.value, context) : { ids: [] };
  // A draft has a file's list, but not the file.
  const { readWith } = kept.list;
  if (!kept.file && readWith && JSON.stringify(readWith) !== JSON.stringify(optionsOf(box, context))) {
    throw new Error(`\`${box.name}\`: choose its file again, since it was read with another time zone or other settings`);
  }
  if (!kept.file) return kept.list;
  const list = await read(box, kept.file, context);
  if (written.get(box) === kept && kept.text === box.value) putList(box, list, kept.file);
  return list;
}

/** Those that were put into their boxes and not edited since. @param {HTMLFormElement} form @returns {Record<string, List>} */
export function listsIn(form) {
  const boxes = [...form.querySelectorAll("textarea")].filter((box) => box.value && written.get(box)?.text === box.value);
  return Object.fromEntries(boxes.map((box) => [box.name, /** @type {List} */ (written.get(box)?.list)]));
}

/** What the service said of the lists that apply. @param {HTMLFormElement} form */
export function notesOnLists(form) {
  const boxes = [...form.querySelectorAll("textarea")].filter((box) => !box.disabled);
  return boxes.flatMap((box) => [...notesOf(box).querySelectorAll(".warning span")].map((note) => `${labelOf(box)}: ${note.textContent}`));
}

/** @param {HTMLInputElement} box @param {List} list @param {File} [file] */
export function putList(box, list, file) {
  const columns = Object.entries({ time: list.shared_at, parent: list.shared_from }).filter(([, cells]) => cells);
  const header = columns.length ? [["account", ...columns.map(([name]) => name)]] : [];
  const tables = box.dataset.kind === "shares" ? columns.map(([, cells]) => cells) : box.dataset.kind ? [list.amounts] : [];
  const cells = tables.map((table) => new Map(Object.entries(table ?? {})));
  const rows = list.ids.map((id) => [id, ...cells.map((column) => column.get(id) ?? "")]);
  box.value = [...header, ...rows].map((row) => `${row.join("\t")}\n`).join("");
  written.set(box, { text: box.value, list, file });
  if (list.warnings && !notesOf(box).hasChildNodes()) showNotes(box, list);
}

/** @param {HTMLFormElement} form */
export function forgetLists(form) {
  for (const box of form.querySelectorAll("textarea")) {
    written.delete(box);
    picked.delete(box);
    notesOf(box).replaceChildren();
  }
}

/**
 * Puts a file picker and a line of notes below each list of a form.
 * @param {Place & {scope: HTMLFormElement}} place
 * @param {() => Context | Promise<Context>} context
 */
export function offerFiles(place, context) {
  for (const area of place.scope.querySelectorAll("textarea")) {
    const box = /** @type {HTMLInputElement} */ (/** @type {unknown} */ (area));
    const label = /** @type {HTMLElement} */ (area.parentElement);
    const picker = element("input", { type: "file", id: `${box.name}-file` });
    const offer = element("label", { className: "aside" }, "Or from a file ", picker);
    const list = element("div", { className: "list" }, offer, element("div", { id: `${box.name}-notes`, role: "status" }));
    if (label.dataset.if) list.dataset.if = label.dataset.if;
    label.replaceWith(list);
    list.prepend(label);
    box.addEventListener("input", () => {
      picked.delete(box);
      notesOf(box).replaceChildren();
    });
    on(picker, "change", place, async () => {
      const file = picker.files?.[0];
      picker.value = "";
      picked.delete(box);
      if (file) putList(box, await read(box, file, await context()), file);
    });
  }
}

/** @param {{name: string}} box */
const notesOf = (box) => /** @type {HTMLElement} */ (document.getElementById(`${box.name}-notes`));

/** Those of the form that apply to a box. @param {HTMLInputElement} box @param {Context} context @returns {Record<string, string>} */
function optionsOf(box, { options = {} }) {
  const kind = box.dataset.kind ?? "ids";
  return { kind, ...(kind === "shares" ? options : options.decimal && { decimal: options.decimal }) };
}

/** @param {HTMLInputElement} box @param {string | File} body @param {Context} context @returns {Promise<List>} */
async function read(box, body, context) {
  const readWith = optionsOf(box, context);
  const query = new URLSearchParams({ ...readWith, ...picked.get(box) });
  /** @type {List} */
  const list = await json(`v1/graphs/${context.graphId}/lists?${query}`, { method: "POST", body, storesNothing: true }).catch((error) => {
    if (error instanceof Question) askForColumns(box, error, async () => {
      const list = await read(box, body, context);
      if (body instanceof File) putList(box, list, body);
    });
    throw new Error(`\`${box.name}\`: ${withoutColumns(error.message)}`);
  });
  list.readWith = readWith;
  showNotes(box, list);
  return list;
}

/** @param {HTMLInputElement} box @param {List} list */
function showNotes(box, list) {
  const zone = list.readWith?.zone ?? "UTC";
  const times = Object.values(list.shared_at ?? {}).sort((a, b) => Date.parse(a) - Date.parse(b));
  const span = times.length ? `, who shared on ${period(times[0], times[times.length - 1], zone)}` : "";
  const count = element("p", { className: "aside" }, `Read as ${counted(new Set(list.ids).size, "account")}${span}.`);
  notesOf(box).replaceChildren(count, ...notes(list.warnings ?? [], { scope: box.form ?? undefined, ownText: () => box.value }));
}

/** @param {HTMLInputElement} box @param {Question} question @param {() => Promise<void>} readAgain */
function askForColumns(box, { options, columns }, readAgain) {
  const labels = options.map((option) => {
    const menu = Object.assign(columnMenu(option, columns), { value: picked.get(box)?.[option] ?? "" });
    menu.dataset.field = option;
    on(menu, "change", { scope: box.form ?? undefined }, async () => {
      const chosen = Object.entries({ ...picked.get(box), [option]: menu.value });
      picked.set(box, Object.fromEntries(chosen.filter(([, column]) => column)));
      await readAgain();
    });
    return element("label", {}, `${COLUMN_LABELS[option]} `, menu);
  });
  notesOf(box).replaceChildren(...labels);
}
