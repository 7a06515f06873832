// Steps 2 and 3: name the rumour's accounts, set the options, and submit the job.

import { call, json, submit } from "./api.js";
import { byId, element, field, formById, idsIn, inputById, on } from "./dom.js";
import { graph, useFile } from "./graph.js";

const form = formById("question");
const seeds = field(form, "negative_seeds");

/** The form's fields are named as the API's are, so an empty one is simply left out. */
function request() {
  /** @type {Record<string, unknown>} */
  const asked = { negative_seeds: [] };
  for (const [name, entry] of new FormData(form)) {
    const [input, text] = [field(form, name), String(entry)];
    if (input.validity.badInput) throw new Error(`\`${name}\`: is not a number`);
    if (!text.trim()) continue;
    if (name === "costs" || name === "node_values") asked[name] = amountsIn(name, text);
    else if (input.type === "textarea") asked[name] = idsIn(text);
    else asked[name] = input.type === "number" ? Number(text) : input.type === "checkbox" || text;
  }
  if ("budget" in asked) delete asked.k;
  return asked;
}

/** @param {string} name @param {string} text */
function amountsIn(name, text) {
  const entries = text.split("\n").filter((line) => line.trim()).map((line) => {
    const [, id, amount] = /^(.+)[,\t=]([^,\t=]+)$/.exec(line) ?? [];
    if (!id || !Number.isFinite(Number(amount))) throw new Error(`\`${name}\`: “${line}” is not an account and a number`);
    return [id.trim(), Number(amount)];
  });
  return Object.fromEntries(entries);
}

async function ask() {
  if (!graph) throw new Error("choose a graph first");
  // A name reads better than an id in reports, as long as it still means this graph.
  const named = graph.name && (await json(`v1/graphs/${encodeURIComponent(graph.name)}`));
  const job = await submit("v1/jobs", { graph: named && named.id === graph.id ? graph.name : graph.id, ...request() });
  location.hash = `#/jobs/${job.id}`;
}

async function search() {
  const [text, searched] = [inputById("search").value, graph];
  const found = searched ? (await json(`v1/graphs/${searched.id}/nodes?${new URLSearchParams({ q: text, limit: "8" })}`)).items : [];
  if (text !== inputById("search").value || searched !== graph) return;
  const offer = (/** @type {{id: string, out_degree: number}} */ { id, out_degree }) => {
    const add = () => (seeds.value = [...new Set([...idsIn(seeds.value), id]), ""].join("\n"));
    const reach = element("span", { className: "aside" }, ` reaches ${out_degree.toLocaleString()}`);
    return element("button", { type: "button", onclick: add }, "+ ", element("bdi", {}, id), reach);
  };
  byId("matches").replaceChildren(...(searched && !found.length ? ["No account matches."] : found.map(offer)));
}

on(form, "submit", { errorId: "question-error", form }, ask);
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
