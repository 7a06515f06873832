// Shows the view that the address names.

import { showAgain, showAsk } from "./ask.js";
import { showBring } from "./bring.js";
import { byId, part } from "./dom.js";
import { showGraph, showGraphs } from "./graphs.js";
import { showJob } from "./job.js";
import { showJobs } from "./jobs.js";
import { clearErrors, showError } from "./messages.js";

let visit = new AbortController();

/** @param {string[]} path @param {URLSearchParams} query @param {AbortSignal} signal @returns {[string, () => Promise<void>]} */
function viewAt([section, id, deed], query, signal) {
  if (section === "graphs") {
    if (!id) return ["graphs", () => showGraphs(query)];
    return deed === "ask" ? ["ask", () => showAsk(id, signal)] : ["graph", () => showGraph(id, signal)];
  }
  if (section !== "jobs") return ["bring", () => showBring(signal)];
  if (!id) return ["jobs", () => showJobs(query, signal)];
  return deed === "again" ? ["ask", () => showAgain(id, signal)] : ["job", () => showJob(id, signal)];
}

async function route() {
  visit.abort();
  const { signal } = (visit = new AbortController());
  const [address, query] = (location.hash || "#/").split("?");
  const [view, show] = viewAt(address.split("/").slice(1), new URLSearchParams(query), signal);
  for (const other of document.querySelectorAll(".view")) other.toggleAttribute("hidden", other.id !== view);
  for (const link of document.querySelectorAll("nav a")) link.ariaCurrent = link.getAttribute("href") === address ? "page" : null;
  clearErrors();
  scrollTo(0, 0);
  part(byId(view), ".title").focus({ preventScroll: true });
  await show().catch((error) => signal.aborted || showError(error, { errorId: "page-error" }));
}

addEventListener("hashchange", route);
route();
