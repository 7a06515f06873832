// What was typed or picked, and not yet sent. It outlasts a reload, and goes with the tab, since it names accounts.

const PREFIX = "counterseed-draft ";

/** Those that the browser had no room for, which a reload would lose. @type {Map<string, unknown>} */
const unstored = new Map();
/** Each saves a form that is on show. @type {Set<() => void>} */
const savers = new Set();

/** @param {string} name @returns {any} */
export const recall = (name) => unstored.get(name) ?? JSON.parse(sessionStorage.getItem(PREFIX + name) ?? "null") ?? undefined;

/** @param {string} name @param {unknown} draft With none, it is forgotten. */
export function remember(name, draft) {
  unstored.delete(name);
  sessionStorage.removeItem(PREFIX + name);
  if (draft === undefined) return;
  try {
    sessionStorage.setItem(PREFIX + name, JSON.stringify(draft));
  } catch {
    unstored.set(name, draft);
  }
}

/** Calls `save` when the visit ends, be it by a link or a reload. @param {AbortSignal} visit @param {() => void} save */
export function saveOnLeaving(visit, save) {
  if (visit.aborted) return;
  savers.add(save);
  visit.addEventListener("abort", () => savers.delete(save) && save());
}

/** @param {string} start Of their names. */
export function forgetDraftsOf(start) {
  const stored = Object.keys(sessionStorage).filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  for (const name of [...stored, ...unstored.keys()].filter((name) => name.startsWith(start))) remember(name, undefined);
}

export function forgetDrafts() {
  savers.clear();
  forgetDraftsOf("");
  history.replaceState(null, "");
}

// A phone may drop a hidden tab with no further event.
addEventListener("visibilitychange", () => savers.forEach((save) => save()));
addEventListener("beforeunload", (event) => {
  savers.forEach((save) => save());
  if (unstored.size) event.preventDefault();
});
