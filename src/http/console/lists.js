// Lists of accounts, typed, pasted or from a file. The service reads them, just as it does for the command line.

import { json } from "./api.js";
import { element, on } from "./dom.js";

/** @typedef {{ids: string[], amounts: Record<string, number>, warnings: string[]}} List */

/** The fields that hold a number for each account. @type {Record<string, string | undefined>} */
const KINDS = { costs: "costs", node_values: "values" };

/** What a field's text stands for in a request. @param {HTMLInputElement} input @param {string} graphId */
export async function listIn(input, graphId) {
  const { ids, amounts } = await read(input, input.value, graphId);
  return KINDS[input.name] ? amounts : ids;
}

/**
 * Puts a file picker and a line of notes below each list of a form.
 * @param {{errorId: string, form: HTMLFormElement}} place
 * @param {() => string} graphId
 */
export function offerFiles(place, graphId) {
  for (const area of place.form.querySelectorAll("textarea")) {
    const input = /** @type {HTMLInputElement} */ (/** @type {unknown} */ (area));
    const label = /** @type {HTMLElement} */ (area.parentElement);
    const picker = element("input", { type: "file", id: `${area.name}-file` });
    const offer = element("label", { className: "aside" }, "or from a file ", picker);
    const status = element("div", { id: `${area.name}-notes`, role: "status" });
    const list = element("div", { className: "list" }, offer, status);
    label.replaceWith(list);
    list.prepend(label);
    area.addEventListener("input", () => notes(input)?.replaceChildren());
    on(picker, "change", place, async () => {
      const file = picker.files?.[0];
      if (!file) return;
      const { ids, amounts } = await read(input, file, graphId()).finally(() => (picker.value = ""));
      area.value = ids.map((id) => (KINDS[area.name] ? `${id}\t${amounts[id]}\n` : `${id}\n`)).join("");
    });
  }
}

/** @param {HTMLInputElement} input */
const notes = (input) => document.getElementById(`${input.name}-notes`);

/** @param {HTMLInputElement} input @param {string | File} body @param {string} graphId @returns {Promise<List>} */
async function read(input, body, graphId) {
  const path = `v1/graphs/${graphId}/lists?kind=${KINDS[input.name] ?? "ids"}`;
  /** @type {List} */
  const list = await json(path, { method: "POST", body }).catch((error) => {
    throw new Error(`\`${input.name}\`: ${error.message}`);
  });
  const count = `${list.ids.length.toLocaleString()} ${list.ids.length === 1 ? "account" : "accounts"}`;
  const warnings = list.warnings.map((warning) => element("p", { className: "warning" }, `Note: ${warning}`));
  notes(input)?.replaceChildren(element("p", { className: "aside" }, `Read as ${count}.`), ...warnings);
  return list;
}
