// Finds a graph's accounts by name, to add them to those who have shared.

import { json } from "./api.js";
import { field } from "./controls.js";
import { byId, element, formById, inputById, whenChanged } from "./dom.js";
import { amount } from "./words.js";

const form = formById("question");
const box = inputById("search");

export async function searchAccounts() {
  const text = box.value;
  const graph = field(form, "graph").value;
  const query = new URLSearchParams({ q: text, limit: "6" });
  const found = graph && (await json(`v1/graphs/${graph}/nodes?${query}`).catch((error) => error));
  if (text !== box.value || graph !== field(form, "graph").value) return;
  const nothing = found ? [found.message ?? "No account matches."] : [];
  byId("matches").replaceChildren(...(found?.items?.length ? found.items.map(offer) : nothing));
}

/** @param {{id: string, out_degree: number}} account */
function offer({ id, out_degree }) {
  const sharers = field(form, "negative_seeds");
  const add = () => (sharers.value = [...new Set([...sharers.value.split("\n").filter(Boolean), id]), ""].join("\n"));
  const reach = element("span", { className: "aside" }, ` heard by ${amount(out_degree)}`);
  return element("button", { type: "button", onclick: add }, "+ ", element("bdi", {}, id), reach);
}

whenChanged(box, searchAccounts);
box.addEventListener("keydown", async (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  await searchAccounts();
  byId("matches").querySelector("button")?.click();
});
