// The first page: a file, a preview that follows every change of the menus, and storing it once it is right.

import { Question, call, json, submit } from "./api.js";
import { handOver } from "./ask.js";
import { offerColumns, withdrawColumns, withoutColumns } from "./columns.js";
import { applyConditions, check, controls, field, filledIn } from "./controls.js";
import { byId, entitle, formById, goOn, inputById, part, whenChanged } from "./dom.js";
import { describe } from "./facts.js";
import { offerGraphs } from "./graphs.js";
import { clearErrors, on, showError } from "./messages.js";

/** @import { Facts } from "./api.js" */

const [reading, keeping] = [formById("reading"), formById("keeping")];
const place = { errorId: "file-error", form: reading, ownText: () => head };

let file = new File([], "");
/** The file's first lines, which hold the names of its columns. */
let head = "";
/** Whether the service takes the file for a share log when it is told nothing. */
let seemsLog = false;
let latest = new AbortController();

/** @param {AbortSignal} signal */
export async function showBring(signal) {
  entitle("bring", "Who should stop the rumour?");
  await offerGraphs(field(reading, "follows"), field(reading, "follows").value, "none", signal);
}

/** @param {Record<string, string>} more @param {AbortSignal} [signal] */
async function send(more, signal) {
  check(reading);
  const { kind, same, ...options } = filledIn(reading);
  if (kind === "log" || same) options.probability = same ?? "learned";
  return json(`v1/graphs?${new URLSearchParams({ ...options, ...more })}`, { method: "POST", body: file, signal });
}

/** @param {boolean} isNew Then the service tells a share log from a graph. */
async function preview(isNew) {
  latest.abort();
  const [{ signal }, shown] = [(latest = new AbortController()), byId("preview-facts")];
  shown.setAttribute("aria-busy", "true");
  if (isNew) seemsLog = false;
  // A share log is read as arcs only under a rule for its probabilities.
  if (seemsLog && field(reading, "kind").value === "graph") field(reading, "probability").value ||= "weighted_cascade";
  applyConditions(reading);
  /** @type {Facts | Error} */
  const facts = await send({ dry_run: "true" }, signal).catch((error) => error);
  if (signal.aborted) return;
  if (isNew) seemsLog = facts instanceof Error ? isAboutLog(facts) : Boolean(facts.hop_time);
  if (isNew && seemsLog) field(reading, "kind").value = "log";
  applyConditions(reading);
  clearErrors();
  shown.removeAttribute("aria-busy");
  shown.replaceChildren(...(facts instanceof Error ? [] : describe(facts, head)));
  part(keeping, "button").toggleAttribute("disabled", facts instanceof Error);
  if (facts instanceof Question) {
    offerColumns(facts.columns);
    return void showError(withoutColumns(facts.message), place);
  }
  if (facts instanceof Error) return void showError(facts, place);
  offerItems(facts.latest_items ?? []);
  for (const control of controls(reading)) {
    if (["source", "target", "weight", "item", "account", "time", "parent", "member"].includes(control.name)) {
      control.placeholder = facts.read_as[control.name] ?? "";
    }
  }
}

/** @param {Error} error */
const isAboutLog = (error) =>
  error instanceof Question ? !error.options.includes("source") : error.message.includes("taken for a share log");

/** @param {string[]} items */
function offerItems(items) {
  const menu = field(reading, "rumour");
  const chosen = items.includes(menu.value) ? menu.value : "";
  menu.replaceChildren(new Option("is not in this log", ""), ...items.map((item) => new Option(item, item)));
  menu.value = chosen;
}

/** @param {File} [chosen] */
async function open(chosen) {
  if (!chosen) return;
  [file, head] = [chosen, await chosen.slice(0, 2000).text()];
  withdrawColumns();
  reading.reset();
  offerItems([]);
  field(keeping, "name").value = file.name.slice(0, 60);
  byId("preview").hidden = false;
  byId("preview-facts").textContent = `Reading ${file.name}…`;
  part(keeping, "button").toggleAttribute("disabled", true);
  byId("preview").scrollIntoView({ block: "nearest" });
  // It is not awaited, so that another file can be chosen meanwhile.
  preview(true);
}

/** @param {string} name */
const example = async (name) => new File([await (await call(`console/${name}`)).blob()], name);

on(byId("file"), "change", place, () => open(inputById("file").files?.[0]));
on(byId("drop"), "drop", place, (event) => open(/** @type {DragEvent} */ (event).dataTransfer?.files[0]));
for (const type of ["dragover", "dragleave", "drop"]) {
  byId("drop").addEventListener(type, (event) => {
    event.preventDefault();
    byId("drop").classList.toggle("over", type === "dragover");
  });
}
whenChanged(reading, () => preview(false));
reading.addEventListener("submit", (event) => event.preventDefault());
on(keeping, "submit", place, async () => {
  const from = location.hash;
  const shares = filledIn(reading).rumour && (await send({ dry_run: "true" })).rumour;
  const graph = await send(filledIn(keeping));
  if (shares) handOver(graph.id, shares);
  byId("preview").hidden = true;
  inputById("file").value = "";
  goOn(from, `#/graphs/${graph.id}/ask`);
});
on(byId("example-log"), "click", { errorId: "page-error" }, async () => open(await example("example-log.csv")));
on(byId("example"), "click", { errorId: "page-error" }, async () => {
  const from = location.hash;
  const graph = await json("v1/graphs?name=example.csv", { method: "POST", body: await example("example.csv") });
  const question = { title: "The example", negative_seeds: ["n1", "n2", "n3"], k: 5, deadline_seconds: 24 * 3600, sensitivity: true };
  goOn(from, `#/jobs/${(await submit("v1/jobs", { graph: graph.name, ...question })).id}`);
});
