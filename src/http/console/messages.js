// The service's errors and notes, put beside the control that they are about and in the words of its label.

import { controlFor, labelOf } from "./controls.js";
import { byId, element } from "./dom.js";

/**
 * Where an error goes: beside the control of `form` that it names, or else into the element `errorId`.
 * @typedef {{errorId: string, form?: HTMLFormElement, ownText?: () => string}} Place
 */

/**
 * The service puts backticks round fields and round the user's own words alike, so what is in `ownText` stays as it is.
 * @param {string} message @param {HTMLFormElement} [form] @param {string} [ownText]
 */
export function inWords(message, form, ownText = "") {
  const [forms, own] = [[...(form ? [form] : []), ...document.forms], new Set(ownText.split(/[^\w]+/))];
  const find = (/** @type {string} */ name) => forms.map((form) => controlFor(form, name)).find(Boolean);
  return message.replace(/`([^`]*)`/g, (_, quoted) => {
    const [, name = "", value] = /^([a-z_.]+)(?:(?:=|: )(.+))?$/.exec(quoted) ?? [];
    const control = name && !own.has(quoted) && (find(`${name}=${value}`) ?? find(name));
    if (!control) return `“${quoted}”`;
    const option = control.matches("option") ? control : [...control.querySelectorAll("option")].find((option) => option.value === value);
    return `“${labelOf(control)}${value ? `: ${option?.textContent ?? value}` : ""}”`;
  });
}

/** @param {string[]} warnings @param {HTMLFormElement} [form] @param {string} [ownText] */
export const notes = (warnings, form, ownText) =>
  warnings.map((warning) => element("p", { className: "warning" }, element("strong", {}, "Note: "), inWords(warning, form, ownText)));

/**
 * Runs an action on an event, once at a time, and shows its error.
 * @param {HTMLElement} source @param {string} type @param {Place} place @param {(event: Event) => Promise<unknown>} action
 */
export function on(source, type, place, action) {
  const button = source instanceof HTMLFormElement ? source.querySelector("button:not([type])") : source;
  source.addEventListener(type, async (event) => {
    event.preventDefault();
    if (button?.hasAttribute("aria-busy")) return;
    button?.setAttribute("aria-busy", "true");
    clearErrors();
    try {
      await action(event);
    } catch (error) {
      const shown = showError(error, place);
      if (shown.hasAttribute("aria-invalid")) shown.focus();
      shown.scrollIntoView({ block: "nearest" });
    } finally {
      button?.removeAttribute("aria-busy");
    }
  });
}

export function clearErrors() {
  document.getElementById("field-error")?.remove();
  for (const error of document.querySelectorAll(".error")) error.textContent = "";
  for (const invalid of document.querySelectorAll("[aria-invalid]")) {
    invalid.removeAttribute("aria-invalid");
    invalid.removeAttribute("aria-describedby");
  }
}

/** Returns the control, or else the element, that has it. @param {unknown} error @param {Place} place */
export function showError(error, { errorId, form, ownText }) {
  const message = error instanceof Error ? error.message : String(error);
  // The service starts a message about one field with that field's path.
  const [, path, name, problem] = /^`((\w+)[^`]*)`: (.*)/s.exec(message) ?? [];
  const control = name && form && (controlFor(form, path) ?? controlFor(form, name));
  if (!control || control.disabled) return Object.assign(byId(errorId), { textContent: inWords(message, form, ownText?.()) });
  const entry = path.startsWith(`${name}.`) && control.type === "textarea" ? `“${path.slice(name.length + 1)}” ` : "";
  const text = `${labelOf(control)}: ${entry}${inWords(problem, form, ownText?.())}`;
  control.closest("details")?.setAttribute("open", "");
  control.after(element("span", { id: "field-error", className: "error", role: "alert" }, text));
  control.setAttribute("aria-invalid", "true");
  control.setAttribute("aria-describedby", "field-error");
  return control;
}
