// A form's controls. Each is named as the API's field is, and `data-field` is another field that it stands for.

/** @param {HTMLFormElement} form @param {string} name */
export const field = (form, name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name));

/** Those that have a name and apply. @param {Element} parent */
export const controls = (parent) => /** @type {HTMLInputElement[]} */ ([...parent.querySelectorAll("[name]:enabled")]);

/** The control, or the menu's option, that stands for a field. @param {HTMLFormElement} form @param {string} name */
export function controlFor(form, name) {
  const all = /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll("[name], [data-field]")]);
  return all.find((control) => control.name === name || control.dataset.field === name);
}

/** @param {Element} control */
export function labelOf(control) {
  const parts = [...(control.closest("label")?.childNodes ?? [])];
  return parts.find((part) => part instanceof Text && part.data.trim())?.textContent?.trim() ?? "";
}

/** Hides and disables what does not apply: `data-if="a=x b!=y"` needs both to hold. @param {HTMLFormElement} form */
export function applyConditions(form) {
  for (const group of /** @type {NodeListOf<HTMLElement>} */ (form.querySelectorAll("[data-if]"))) {
    const conditions = (group.dataset.if ?? "").split(" ").map((condition) => condition.split(/(!?=)/));
    group.hidden = !conditions.every(([name, relation, value]) => (field(form, name).value === value) === (relation === "="));
    for (const control of group.querySelectorAll("[name]")) control.toggleAttribute("disabled", group.hidden);
  }
}

/** Refuses the first control that the browser finds fault with, in the service's manner. @param {HTMLFormElement} form */
export function check(form) {
  const faulty = controls(form).find((control) => !control.validity.valid);
  if (faulty) throw new Error(`\`${faulty.name}\`: ${faulty.validationMessage}`);
}

/** The texts that are filled in, by name. @param {Element} parent */
export const filledIn = (parent) => Object.fromEntries(controls(parent).filter(({ value }) => value).map(({ name, value }) => [name, value]));
