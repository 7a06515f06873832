// Small helpers for the page. Text from users only ever becomes text nodes.

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} id */
export const inputById = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @param {string} id */
export const formById = (id) => /** @type {HTMLFormElement} */ (byId(id));

/** @param {HTMLFormElement} form @param {string} name */
export const field = (form, name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * Runs an action on an event, once at a time. An error goes beside the field of `form` that it names, or else
 * into the element `errorId`.
 * @param {HTMLElement} source
 * @param {string} type
 * @param {{errorId: string, form?: HTMLFormElement}} place
 * @param {(event: Event) => Promise<unknown>} action
 */
export function on(source, type, { errorId, form }, action) {
  const button = source instanceof HTMLFormElement ? source.querySelector("button:not([type])") : source;
  source.addEventListener(type, async (event) => {
    event.preventDefault();
    if (button?.hasAttribute("aria-busy")) return;
    button?.setAttribute("aria-busy", "true");
    clearErrors();
    try {
      await action(event);
    } catch (error) {
      showError(error, errorId, form);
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

/** @param {unknown} error @param {string} errorId @param {HTMLFormElement} [form] */
export function showError(error, errorId, form) {
  const message = error instanceof Error ? error.message : String(error);
  // The service starts a message about one field with that field's name.
  const [, name, problem] = /^`(\w+)[^`]*`: (.*)/s.exec(message) ?? [];
  const input = name && form && field(form, name);
  if (!input) {
    byId(errorId).textContent = message;
    return;
  }
  input.closest("details")?.setAttribute("open", "");
  input.after(element("span", { id: "field-error", className: "error", role: "alert" }, problem));
  input.setAttribute("aria-invalid", "true");
  input.setAttribute("aria-describedby", "field-error");
  input.focus();
}
