// The service's errors and notes, put beside the control that they are about and in the words of its label.

import { controlFor, labelOf } from "./controls.js";
import { byId, element } from "./dom.js";
import { recall, remember } from "./drafts.js";

/**
 * Where an error goes: beside the control in `scope` that it names, or else into the element `errorId`, or else below
 * `source`. The service puts backticks round fields and round the user's own words alike, so `ownText` stays as it is.
 * @typedef {{errorId?: string, scope?: Element, source?: Element, ownText?: () => string}} Place
 * @typedef {{source: string, text: string}} Carried
 */

/** @param {string} message @param {Place} [place] */
export function inWords(message, { scope, ownText } = {}) {
  const scopes = [...(scope ? [scope] : []), ...document.querySelectorAll("#reading, #question")];
  const own = new Set(ownText?.().split(/[^\w]+/));
  const find = (/** @type {string} */ name) => scopes.map((scope) => controlFor(scope, name)).find(Boolean);
  return message.replace(/`([^`]*)`/g, (_, quoted) => {
    const [, name = "", value] = /^([a-z_.]+)(?:(?:=|: )(.+))?$/.exec(quoted) ?? [];
    const control = name && !own.has(quoted) && (find(`${name}=${value}`) ?? find(name));
    if (!control) return `“${quoted}”`;
    const option = control.matches("option") ? control : [...control.querySelectorAll("option")].find((option) => option.value === value);
    // A menu on another page may be worded for another file.
    const words = control.closest("label")?.checkVisibility() ? undefined : option?.dataset.words;
    return `“${labelOf(control)}${value ? `: ${words ?? option?.textContent ?? value}` : ""}”`;
  });
}

/** @param {string} text */
const note = (text) => element("p", { className: "warning" }, element("strong", {}, "Note: "), element("span", {}, text));

/** @param {string[]} warnings @param {Place} [place] */
export const notes = (warnings, place) => warnings.map((warning) => note(inWords(warning, place)));

/**
 * Takes notes along to another page, which shows them until they are dismissed. They replace those from the same source.
 * @param {string} address @param {string[]} texts @param {string} source
 */
export function carryNotes(address, texts, source = "") {
  const others = (recall(`${address} notes`) ?? []).filter((/** @type {Carried} */ other) => other.source !== source);
  remember(`${address} notes`, [...others, ...texts.map((text) => ({ source, text }))]);
}

/** @param {string} address @param {HTMLElement} view */
export function showCarriedNotes(address, view) {
  const carried = byId("carried");
  /** @type {Carried[]} */
  const kept = recall(`${address} notes`) ?? [];
  const texts = kept.map(({ source, text }) => (source ? `${source}: ${text}` : text));
  const dismiss = () => {
    remember(`${address} notes`, undefined);
    carried.replaceChildren();
    /** @type {HTMLElement} */ (view.querySelector(".title")).focus();
  };
  carried.replaceChildren(...texts.map(note));
  carried.lastElementChild?.append(" ", element("button", { className: "small", onclick: dismiss }, "Dismiss"));
  view.firstElementChild?.after(carried);
}

/**
 * Runs an action on an event, and shows its error. A button runs it once at a time.
 * @param {HTMLElement} source @param {string} type @param {Place} place @param {(event: Event) => Promise<unknown>} action
 */
export function on(source, type, place, action) {
  const button = source instanceof HTMLButtonElement ? source : type === "submit" ? source.querySelector("button:not([type])") : null;
  source.addEventListener(type, async (event) => {
    event.preventDefault();
    if (button?.hasAttribute("aria-busy")) return;
    button?.setAttribute("aria-busy", "true");
    clearErrors();
    try {
      await action(event);
    } catch (error) {
      if (error instanceof DOMException && error.name === "AbortError") return;
      // The page may have been left meanwhile.
      const shown = showError(error, source.checkVisibility() ? { source: button ?? source, ...place } : { errorId: "page-error" });
      if (shown.hasAttribute("aria-invalid") && button) shown.focus();
      shown.scrollIntoView({ block: "nearest" });
    } finally {
      button?.removeAttribute("aria-busy");
    }
  });
}

export function clearErrors() {
  document.getElementById("field-error")?.remove();
  for (const error of document.querySelectorAll(".error:not(#key-error)")) error.textContent = "";
  for (const invalid of document.querySelectorAll("[aria-invalid]")) {
    invalid.removeAttribute("aria-invalid");
    invalid.removeAttribute("aria-describedby");
  }
}

/** Returns the control, or else the element, that has it. @param {unknown} error @param {Place} place */
export function showError(error, place) {
  const { errorId, scope, source } = place;
  const message = error instanceof Error ? error.message : String(error);
  // The service starts a message about one field with that field's path.
  const [, path, name, problem] = /^`((\w+)[^`]*)`: (.*)/s.exec(message) ?? [];
  const control = name && scope && (controlFor(scope, path) ?? controlFor(scope, name));
  const shown = element("span", { id: "field-error", className: "error", role: "alert" }, inWords(message, place));
  document.getElementById("field-error")?.remove();
  for (const [, mentioned] of message.matchAll(/`(\w+)[^`]*`/g)) {
    const advised = scope && controlFor(scope, mentioned);
    if (advised && !advised.disabled) advised.closest("details")?.setAttribute("open", "");
  }
  if (!control || control.disabled) {
    if (errorId) return Object.assign(byId(errorId), { textContent: shown.textContent });
    (source?.closest(".bar") ?? source)?.after(shown);
    return shown;
  }
  const entry = path.startsWith(`${name}.`) && control.type === "textarea" ? `“${path.slice(name.length + 1)}” ` : "";
  shown.textContent = `${labelOf(control)}: ${entry}${inWords(problem, place)}`;
  control.closest("details")?.setAttribute("open", "");
  control.after(shown);
  control.setAttribute("aria-invalid", "true");
  control.setAttribute("aria-describedby", "field-error");
  return control;
}
