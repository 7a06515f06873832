// Steps 2 and 3: name the rumour's accounts, set the options, and submit the job.

import { call, json, submit } from "./api.js";
import { byId, element, field, formById, inputById, on } from "./dom.js";
import { graph, useFile } from "./graph.js";
import { listIn, offerFiles } from "./lists.js";

const form = formById("question");
const seeds = field(form, "negative_seeds");
const place = { errorId: "question-error", form };

function chosenGraph() {
  if (!graph) throw new Error("choose a graph first");
  return graph;
}

/** The form's fields are named as the API's are, so an empty one is simply left out. */
async function request() {
  /** @type {Record<string, unknown>} */
  const asked = { negative_seeds: [] };
  for (const [name, entry] of new FormData(form)) {
    const [input, text] = [field(form, name), String(entry)];
    if (input.validity.badInput) throw new Error(`\`${name}\`: is not a number`);
    if (!text.trim()) continue;
    if (input.type === "textarea") asked[name] = await listIn(input, chosenGraph().id);
    else asked[name] = input.type === "number" ? Number(text) : input.type === "checkbox" || text;
  }
  if ("budget" in asked) delete asked.k;
  return asked;
}

async function ask() {
  const { id, name } = chosenGraph();
  // A name reads better than an id in reports, as long as it still means this graph.
  const named = name && (await json(`v1/graphs/${encodeURIComponent(name)}`));
  const job = await submit("v1/jobs", { graph: named && named.id === id ? name : id, ...(await request()) });
  location.hash = `#/jobs/${job.id}`;
}

async function search() {
  const [text, searched] = [inputById("search").value, graph];
  const found = searched ? (await json(`v1/graphs/${searched.id}/nodes?${new URLSearchParams({ q: text, limit: "8" })}`)).items : [];
  if (text !== inputById("search").value || searched !== graph) return;
  const offer = (/** @type {{id: string, out_degree: number}} */ { id, out_degree }) => {
    const add = () => (seeds.value = [...new Set([...seeds.value.split("\n").filter(Boolean), id]), ""].join("\n"));
    const reach = element("span", { className: "aside" }, ` reaches ${out_degree.toLocaleString()}`);
    return element("button", { type: "button", onclick: add }, "+ ", element("bdi", {}, id), reach);
  };
  byId("matches").replaceChildren(...(searched && !found.length ? ["No account matches."] : found.map(offer)));
}

offerFiles(place, () => chosenGraph().id);
on(form, "submit", place, ask);
on(byId("example"), "click", { errorId: "page-error" }, async () => {
  await useFile(new File([await (await call("console/example.csv")).blob()], "example"));
  form.reset();
  seeds.value = "n1\nn2\nn3\n";
  await ask();
});

let pause = 0;
inputById("search").addEventListener("input", () => {
  clearTimeout(pause);
  pause = setTimeout(() => search().catch((error) => (byId("matches").textContent = error.message)), 150);
});
inputById("search").addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  byId("matches").querySelector("button")?.click();
});
