// Step 1: upload a file or pick a stored graph, show how it was read, and read it again another way.

import { call, json } from "./api.js";
import { byId, element, field, formById, inputById, on } from "./dom.js";

/** @import { Arc, Graph } from "./api.js" */

const DIRECTIONS = { forward: "from the first column to the second", reverse: "from the second column to the first", both: "both ways" };
const PROBABILITIES = {
  column: "taken from the file",
  weighted_cascade: "1 / the number of accounts that the listener hears",
  weight_share: "each arc’s share of the weight that the listener hears",
  trivalency: "0.1, 0.01 or 0.001",
  learned: "learnt from the shares",
};

const reading = formById("reading");
const place = { errorId: "file-error", form: reading };

/** @type {Graph | undefined} */
export let graph;
/** @type {Graph[]} */
let stored = [];
/** The last file, and the graph that it last became. @type {{file: File, id?: string} | undefined} */
let upload;

/** @param {File} file */
export async function useFile(file) {
  upload = { file };
  reading.reset();
  byId("same").hidden = true;
  await read();
}

export async function listGraphs() {
  stored = (await json("v1/graphs?limit=200")).items;
  const describe = (/** @type {Graph} */ { id, name, nodes, created_at }) =>
    new Option(`${name ?? id} (${nodes.toLocaleString()} accounts, ${new Date(created_at).toLocaleString()})`, id);
  byId("graphs").replaceChildren(new Option("", ""), ...stored.map(describe));
  inputById("graphs").value = graph?.id ?? "";
  byId("stored").hidden = stored.length === 0;
}

async function read() {
  if (!upload) return;
  const { same, ...options } = Object.fromEntries(new FormData(reading));
  if (options.probability === "same") options.probability = same;
  const query = new URLSearchParams({ name: upload.file.name.slice(0, 60) });
  for (const [name, value] of Object.entries(options)) if (value) query.set(name, String(value));
  show(undefined);
  reading.hidden = false;
  byId("graph-facts").textContent = `Reading ${upload.file.name}…`;
  const uploaded = await json(`v1/graphs?${query}`, { method: "POST", body: upload.file }).finally(() => show(undefined));
  // The earlier reading was a mistake. It stays only if a job is still using it.
  if (upload.id) await call(`v1/graphs/${upload.id}`, { method: "DELETE" }).catch(() => {});
  upload.id = uploaded.id;
  show(uploaded);
  await listGraphs();
}

/** @param {Graph | undefined} chosen */
function show(chosen) {
  graph = chosen;
  byId("graph-facts").replaceChildren(...(graph ? facts(graph) : []));
  inputById("search").dispatchEvent(new Event("input"));
}

/** @param {Graph} graph */
function facts({ nodes, arcs, read_as, first_arcs, warnings }) {
  const { format, direction, probability, source = read_as.parent, target = read_as.account } = read_as;
  const [from, to] = direction === "reverse" ? [target, source] : [source, target];
  const flow = from && direction !== "both" ? `from “${from}” to “${to}”` : Reflect.get(DIRECTIONS, direction);
  const size = element("strong", {}, `${nodes.toLocaleString()} accounts and ${arcs.toLocaleString()} arcs`);
  const how = `, read as ${format}. Influence runs ${flow}, and its chance is ${Reflect.get(PROBABILITIES, probability) ?? probability}.`;
  const notes = warnings.map((warning) => element("p", { className: "warning" }, `Note: ${warning}`));
  return [element("p", {}, size, how), element("ul", { id: "first-arcs" }, ...first_arcs.slice(0, 3).map(inWords)), ...notes];
}

/** @param {Arc} arc */
function inWords({ source, target, probability }) {
  const chance = probability.toLocaleString(undefined, { maximumSignificantDigits: 3 });
  return element("li", {}, element("bdi", {}, source), " influences ", element("bdi", {}, target), ` with probability ${chance}`);
}

/** @param {FileList | null | undefined} files */
const useFirst = async (files) => files?.[0] && useFile(files[0]);

on(byId("file"), "change", place, () => useFirst(inputById("file").files));
on(reading, "submit", place, read);
on(byId("drop"), "drop", place, (event) => useFirst(/** @type {DragEvent} */ (event).dataTransfer?.files));
for (const type of ["dragover", "dragleave", "drop"]) {
  byId("drop").addEventListener(type, (event) => {
    event.preventDefault();
    byId("drop").classList.toggle("over", type === "dragover");
  });
}
on(byId("graphs"), "change", place, async () => {
  reading.hidden = true;
  show(stored.find(({ id }) => id === inputById("graphs").value));
});
field(reading, "probability").addEventListener("change", () => (byId("same").hidden = field(reading, "probability").value !== "same"));
