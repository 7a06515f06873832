// How the chosen file is read. The preview follows every change of the menus, and stores nothing.

import { Question, json } from "./api.js";
import { offerColumns, withdrawColumns, withoutColumns } from "./columns.js";
import { applyConditions, check, controls, field, filledIn } from "./controls.js";
import { byId, formById, inputById, whenChanged } from "./dom.js";
import { column, describe } from "./facts.js";
import { clearErrors, showError } from "./messages.js";
import { offerItems, offerRumour, rumourOptions, whenRumourChanges } from "./rumour.js";
import { OWN_ZONE } from "./words.js";

/**
 * @import { Facts } from "./types.js"
 * @typedef {{file: File, options: Record<string, string>, rumour?: string, facts?: Facts}} Previewed
 */

export const reading = formById("reading");
export const place = { errorId: "file-error", scope: byId("preview"), ownText: () => head };

const COLUMNS = ["source", "target", "weight", "item", "account", "time", "parent", "member"];

/** @type {File | undefined} */
let file;
/** The file's first lines, which hold the names of its columns. */
let head = "";
/** Whether the service takes the file for a share log when it is told nothing. @type {boolean | undefined} */
let seemsLog;
let latest = new AbortController();
/** @type {Previewed | undefined} */
let shown;

export const chosenFile = () => file;

/** What is on show, and nothing while that is out of date. So only what was previewed can be kept. */
export const previewed = () => shown;

/** @param {File} chosen */
export function openFile(chosen) {
  file = chosen;
  head = "";
  seemsLog = false;
  withdrawColumns();
  reading.reset();
  offerRumour("");
  nameColumns({});
  byId("zone-question").hidden = true;
  byId("preview").hidden = false;
  byId("preview-title").textContent = `How “${file.name}” was read`;
  byId("preview-facts").textContent = `Reading ${file.name}…`;
}

/** Unless another has been chosen since. @param {File} kept */
export function closeFile(kept) {
  if (kept !== file) return;
  outdate();
  file = undefined;
  byId("preview").hidden = true;
}

/** @param {{isNew?: boolean}} how For a new file, the service tells a share log from a graph. */
export async function refreshPreview({ isNew } = {}) {
  outdate();
  const { signal } = latest;
  const asked = file;
  if (!asked) return;
  if (isNew) seemsLog = undefined;
  // A share log is read as arcs only under a rule for its probabilities.
  if (seemsLog && field(reading, "kind").value === "graph") field(reading, "probability").value ||= "weighted_cascade";
  applyConditions(place.scope);
  const { kind, same, ...options } = filledIn(reading);
  if (kind === "log" || same) options.probability = same ?? "learned";
  const { rumour, search } = rumourOptions();
  const query = new URLSearchParams({ ...options, ...(rumour && { rumour }), search, dry_run: "true" });
  /** @type {Facts | Error} */
  const facts = await read(asked, query, signal).catch((error) => error);
  if (signal.aborted) return;
  if (seemsLog === undefined) {
    seemsLog = facts instanceof Error ? isAboutLog(facts) : Boolean(facts.hop_time);
    if (seemsLog) field(reading, "kind").value = "log";
  }
  applyConditions(place.scope);
  if (reading.checkVisibility()) clearErrors();
  byId("preview-facts").removeAttribute("aria-busy");
  if (facts instanceof Error) return showRefusal(facts, { file: asked, options });
  offer({ file: asked, options, rumour, facts });
  nameColumns(facts.read_as);
  byId("preview-facts").replaceChildren(...describe(facts, head));
  if (facts.found_items) offerItems(facts.found_items, search);
}

/** @param {File} asked @param {URLSearchParams} query @param {AbortSignal} signal */
async function read(asked, query, signal) {
  check(reading);
  head = await asked.slice(0, 2000).text().catch(() => "");
  return json(`v1/graphs?${query}`, { method: "POST", body: asked, signal, storesNothing: true });
}

/** @param {Error} error @param {Previewed} asked */
function showRefusal(error, asked) {
  byId("preview-facts").replaceChildren();
  if (error.message.startsWith("the log holds no reshare")) {
    byId("preview-facts").textContent = "This log holds no reshare yet. That is too little for a plan, but enough for a feed.";
    return offer(asked);
  }
  if (error instanceof Question) offerColumns(error.columns);
  // The first menu says that.
  showError(withoutColumns(error.message).replace(/\. The file was taken for a share log;.*/s, ""), place);
}

function outdate() {
  latest.abort();
  latest = new AbortController();
  offer(undefined);
  byId("preview-facts").setAttribute("aria-busy", "true");
}

/** @param {Previewed | undefined} previewed */
function offer(previewed) {
  shown = previewed;
  inputById("keep").disabled = !shown?.facts;
  inputById("watch").disabled = !shown || lacksZone(shown);
  if (shown) byId("zone-question").hidden = !lacksZone(shown);
}

/** Somebody who lives elsewhere may well have exported local times. With no facts, that is not known. @param {Previewed} previewed */
const lacksZone = ({ options, facts }) =>
  OWN_ZONE !== "UTC" && !options.zone && (!facts || facts.warnings.some((warning) => warning.includes("with no zone")));

/** Sets a control, as its user would. @param {string} name @param {string} value @param {string} next The id of what is to get the focus. */
async function answer(name, value, next) {
  field(reading, name).value = value;
  await refreshPreview();
  (inputById(next).disabled ? field(reading, name) : byId(next)).focus();
}

/** @param {Error} error */
const isAboutLog = (error) =>
  error instanceof Question ? !error.options.includes("source") : error.message.includes("taken for a share log");

/** Makes the controls speak of the file's own columns. @param {Record<string, string>} readAs */
function nameColumns(readAs) {
  const { source, target, direction } = readAs;
  const menu = field(reading, "direction");
  const [first, second] = source && target ? [source, target].map(column) : ["an edge’s first account", "its second"];
  const words = { forward: `from ${first} to ${second}`, reverse: `to ${first} from ${second}` };
  if (source && target) words.reverse = `from ${second} to ${first}`;
  for (const [value, text] of Object.entries(words)) menu.querySelector(`[value=${value}]`)?.replaceChildren(text);
  // A column that is named influences, unless the direction was turned round by hand.
  const isTurnedByFile = direction === "reverse" && !menu.value;
  const inUse = isTurnedByFile ? { ...readAs, source: target, target: source } : readAs;
  for (const control of controls(reading).filter(({ name }) => COLUMNS.includes(name))) {
    const name = Reflect.get(inUse, control.name) ?? "";
    if (control instanceof HTMLSelectElement) control.options[0].text = name && !control.value ? `${name}, by its name` : "not chosen";
    else control.placeholder = name;
  }
}

byId("own-zone").textContent = OWN_ZONE;
byId("own-zone").addEventListener("click", () => answer("zone", OWN_ZONE, "watch"));
byId("utc-zone").addEventListener("click", () => answer("zone", "UTC", "watch"));
byId("other-zone").addEventListener("click", () => {
  byId("more-options").setAttribute("open", "");
  field(reading, "zone").focus();
});
byId("as-log").addEventListener("click", () => answer("kind", "log", "watch"));
reading.addEventListener("input", outdate);
whenChanged(reading, refreshPreview);
whenRumourChanges({ outdate, refresh: refreshPreview });
reading.addEventListener("submit", (event) => event.preventDefault());
