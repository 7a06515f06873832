// A form's controls. Each is named as the API's field is, and `data-field` is another field that it stands for.

/** @param {Element} parent @param {string} name */
export const field = (parent, name) => /** @type {HTMLInputElement} */ (parent.querySelector(`[name="${name}"]`));

/** @param {Element} parent */
const named = (parent) => /** @type {HTMLInputElement[]} */ ([...parent.querySelectorAll("[name]")]);

/** Those that have a name and apply. @param {Element} parent */
export const controls = (parent) => named(parent).filter(({ disabled }) => !disabled);

/** The control, or the menu's option, that stands for a field. @param {Element} parent @param {string} name */
export function controlFor(parent, name) {
  const all = /** @type {HTMLInputElement[]} */ ([...parent.querySelectorAll("[name], [data-field]")]);
  return all.find((control) => control.name === name || control.dataset.field === name);
}

/** @param {Element} control */
export function labelOf(control) {
  const parts = [...(control.closest("label")?.childNodes ?? [])];
  return parts.find((part) => part instanceof Text && part.data.trim())?.textContent?.trim() ?? "";
}

/** Hides and disables what does not apply: `data-if="a=x b!=y"` needs both to hold. @param {Element} parent */
export function applyConditions(parent) {
  const values = valuesIn(parent);
  for (const group of /** @type {NodeListOf<HTMLElement>} */ (parent.querySelectorAll("[data-if]"))) {
    const conditions = (group.dataset.if ?? "").split(" ").map((condition) => condition.split(/(!?=)/));
    group.hidden = !conditions.every(([name, relation, value]) => (values[name] === value) === (relation === "="));
  }
  for (const control of named(parent)) control.disabled = Boolean(control.closest("[data-if][hidden]"));
}

/** Refuses the first control that the browser finds fault with, in the service's manner. @param {HTMLFormElement} form */
export function check(form) {
  const faulty = controls(form).find((control) => !control.validity.valid);
  if (faulty) throw new Error(`\`${faulty.name}\`: ${faulty.validationMessage}`);
}

/** @param {HTMLInputElement} control */
const isUnpicked = ({ type, checked }) => type === "radio" && !checked;

/** The texts that are filled in, by name. @param {Element} parent */
export function filledIn(parent) {
  const filled = controls(parent).filter((control) => control.value && !isUnpicked(control));
  return Object.fromEntries(filled.map(({ name, value }) => [name, value]));
}

/** What every control holds, whether or not it applies. @param {Element} parent */
export function valuesIn(parent) {
  const all = named(parent).filter((control) => !isUnpicked(control));
  return Object.fromEntries(all.map(({ name, type, checked, value }) => [name, type === "checkbox" ? checked : value]));
}

/** @param {Element} parent @param {Record<string, string | boolean>} values */
export function putValues(parent, values) {
  for (const control of named(parent).filter(({ name }) => name in values)) {
    const value = values[control.name];
    if (control.type === "radio") control.checked ||= control.value === value;
    else if (typeof value === "boolean") control.checked = value;
    else control.value = value;
  }
}
