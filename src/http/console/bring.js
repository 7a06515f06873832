// The first page, where a file is chosen.

import { field, putValues, valuesIn } from "./controls.js";
import { byId, entitle, inputById } from "./dom.js";
import { recall, remember, saveOnLeaving } from "./drafts.js";
import { exampleFile } from "./examples.js";
import { offerGraphs } from "./graphs.js";
import { nameButton, optionsFor, suggestNames } from "./keep.js";
import { on } from "./messages.js";
import { chosenFile, openFile, reading, refreshPreview } from "./preview.js";
import { offerRumour } from "./rumour.js";

const place = { errorId: "drop-error" };
const section = byId("preview");

/** The feed that the page was opened to add to. */
let feed = "";
/** The file that was chosen last. Once it has been kept, it can be opened again. @type {File | undefined} */
let latest;

/** @param {URLSearchParams} query @param {AbortSignal} visit */
export async function showBring(query, visit) {
  feed = query.get("feed") ?? "";
  entitle("bring", feed ? `Add a log to “${feed}”` : "Who should stop the rumour?");
  const draft = recall("reading");
  // Only the history can hold a file over a reload.
  const reloaded = latest ? undefined : history.state?.file;
  const follows = field(reading, "follows");
  await offerGraphs(follows, { needed: [reloaded ? draft?.follows : follows.value], blank: "none" }, visit);
  if (feed) inputById("feed-name").value = feed;
  if (reloaded && !latest && draft?.file === stampOf(reloaded)) resume(reloaded, draft);
  saveOnLeaving(visit, () => latest && remember("reading", { ...valuesIn(section), file: stampOf(latest) }));
  byId("reopen").hidden = !latest || Boolean(chosenFile() || feed);
  byId("reopen").textContent = `Open “${latest?.name}” again`;
  if (!chosenFile()) return;
  history.replaceState({ file: chosenFile() }, "");
  await nameButton();
}

/** @param {File} file */
const stampOf = ({ name, size }) => `${name} ${size}`;

/** @param {File} file */
function open(file) {
  latest = file;
  openFile(file);
  history.replaceState({ file }, "");
  byId("reopen").hidden = true;
}

/** @param {File} file @param {Record<string, string | boolean>} values */
function resume(file, values) {
  open(file);
  offerRumour(String(values.rumour ?? ""));
  putValues(section, values);
  refreshPreview();
}

/** @param {File} file */
async function choose(file) {
  // Browsers hand a folder over as a file that cannot be read.
  await file.slice(0, 1).arrayBuffer().catch(() => {
    throw new Error(`“${file.name}” cannot be read; if it is a folder, choose a file in it`);
  });
  const options = feed ? await optionsFor(feed, file) : {};
  open(file);
  putValues(reading, options);
  section.scrollIntoView({ block: "nearest" });
  // These are not awaited, so that another file can be chosen meanwhile.
  refreshPreview({ isNew: true });
  suggestNames(file, feed);
}

/** @param {Event} event */
const draggedIn = (event) => /** @type {DataTransfer} */ (/** @type {DragEvent} */ (event).dataTransfer);

/** @param {DataTransfer} dropped */
async function drop({ files, items }) {
  if ([...items].some((item) => item.webkitGetAsEntry()?.isDirectory)) throw new Error("that is a folder; drop a file from it, or pack it as a zip");
  if (files.length !== 1) throw new Error("drop one file");
  await choose(files[0]);
}

on(byId("file"), "change", place, async () => {
  const file = inputById("file").files?.[0];
  // Otherwise choosing the same file again, once it is mended, would be no change.
  inputById("file").value = "";
  if (file) await choose(file);
});
on(byId("example-log"), "click", {}, async () => choose(await exampleFile("example-log.csv")));
on(byId("reopen"), "click", {}, async () => {
  if (latest) resume(latest, recall("reading"));
  field(reading, "kind").focus();
  await nameButton();
});
// The whole view takes a file, since one that just misses the box would take the place of the page.
for (const type of ["dragover", "dragleave", "drop"]) {
  byId("bring").addEventListener(type, (event) => {
    // Dragged text is left to the browser, and kept from the listener below.
    if (!draggedIn(event).types.includes("Files")) return event.stopImmediatePropagation();
    event.preventDefault();
    byId("drop").classList.toggle("over", type === "dragover");
  });
}
on(byId("bring"), "drop", place, (event) => drop(draggedIn(event)));
