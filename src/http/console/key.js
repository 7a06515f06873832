// The API key, which is kept for as long as the tab is open.

import { byId, inputById, openDialog } from "./dom.js";
import { forgetDrafts } from "./drafts.js";

const STORED_AS = "counterseed-key";
const button = byId("key-button");

/** @type {Promise<boolean> | undefined} */
let asking;
/** A key that may read comes back if no better one is given. @type {string | null} */
let readingKey = null;

export const storedKey = () => sessionStorage.getItem(STORED_AS);

/** @param {string} code */
export const isAboutKey = (code) => code === "key_required" || code === "read_only_key";

/** Says whether one was given. Requests that are refused together share one dialog. @param {string} code */
export function askForKey(code) {
  asking ??= ask(code).finally(() => (asking = undefined));
  return asking;
}

/** @param {string} code */
async function ask(code) {
  const complaint = code === "read_only_key" ? "this key may only read, and that needs a full key" : "the key is not one of this service’s";
  if (code === "read_only_key") readingKey = storedKey();
  byId("key-error").textContent = storedKey() ? complaint : "";
  inputById("key").value = "";
  const isGiven = (await openDialog("key-dialog")) === "use";
  const key = isGiven ? inputById("key").value.trim() : readingKey;
  if (key) sessionStorage.setItem(STORED_AS, key);
  else sessionStorage.removeItem(STORED_AS);
  showButton();
  return isGiven;
}

function showButton() {
  button.textContent = storedKey() ? "Forget the key" : "Give a key";
  button.hidden = false;
}

// A new start drops whatever was read with the old key, and asks for one.
button.addEventListener("click", () => {
  if (storedKey()) forgetDrafts();
  sessionStorage.removeItem(STORED_AS);
  location.reload();
});
if (storedKey()) showButton();
