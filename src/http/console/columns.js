// Menus of a table's columns, for when the service asks which is which.

import { byId, element } from "./dom.js";

/** @import { Column } from "./types.js" */

/** The options that also take “none”. */
const OPTIONAL = ["weight", "parent", "post", "time_column", "parent_column"];

/** @param {string} option @param {Column[]} columns */
export function columnMenu(option, columns) {
  const entry = (/** @type {Column} */ { name, sample }) =>
    new Option(`${/^\d+$/.test(name) ? `column ${name}` : name}: ${sample || "(empty)"}`, name);
  const none = OPTIONAL.includes(option) ? [new Option("none", "none")] : [];
  return element("select", {}, new Option("not chosen", ""), ...columns.map(entry), ...none);
}

/** The menus show the columns, so the question need not list them. @param {string} question */
export const withoutColumns = (question) => question.replace(/ The columns are `.*/s, "");

/** Puts menus in place of the first page's boxes for columns, and brings them into sight. @param {Column[]} columns */
export function offerColumns(columns) {
  const group = byId("columns");
  const listed = JSON.stringify(columns);
  if (group.dataset.listed === listed) return;
  group.dataset.listed = listed;
  for (const old of /** @type {NodeListOf<HTMLInputElement>} */ (group.querySelectorAll("[name]"))) {
    const menu = Object.assign(columnMenu(old.name, columns), { name: old.name, disabled: old.disabled, value: old.value });
    old.replaceWith(menu);
  }
  byId("more-options").before(group);
}

/** Puts the boxes back, for another file. */
export function withdrawColumns() {
  const group = byId("columns");
  delete group.dataset.listed;
  for (const menu of group.querySelectorAll("select")) menu.replaceWith(element("input", { name: menu.name }));
  byId("more-options").querySelector("summary")?.after(group);
}
