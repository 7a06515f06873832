// Small helpers for the page. Text from users only ever becomes text nodes.

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} id */
export const inputById = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @param {string} id */
export const formById = (id) => /** @type {HTMLFormElement} */ (byId(id));

/** @param {Element} parent @param {string} selector */
export const part = (parent, selector) => /** @type {HTMLElement} */ (parent.querySelector(selector));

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

/** Names a view, on the page and in the browser's history. @param {string} view @param {string} title */
export function entitle(view, title) {
  part(byId(view), ".title").textContent = title;
  document.title = `${title} · counterseed`;
}

/** @param {string} id @returns {Promise<string>} The value of the button that closed it. */
export function openDialog(id) {
  const dialog = /** @type {HTMLDialogElement} */ (byId(id));
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue)));
}

/** Calls an action once typing has paused, and at once after a menu has changed. @param {HTMLElement} source @param {() => void} action */
export function whenChanged(source, action) {
  let pause = 0;
  source.addEventListener("input", ({ target }) => {
    clearTimeout(pause);
    pause = setTimeout(() => action(), target instanceof HTMLSelectElement ? 0 : 300);
  });
}
