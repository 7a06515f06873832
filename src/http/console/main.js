// Shows the view that the address names.

import { showActions } from "./actions.js";
import { showAgain, showAsk } from "./ask.js";
import { showBring } from "./bring.js";
import { byId, part } from "./dom.js";
import { showFeeds } from "./feeds.js";
import { showGraph, showGraphs } from "./graphs.js";
import { showJob } from "./job.js";
import { showJobs } from "./jobs.js";
import { clearErrors, showCarriedNotes, showError } from "./messages.js";
import { showQueue } from "./queue.js";
import { beginVisit } from "./visit.js";

/** @param {string[]} path @param {URLSearchParams} query @param {AbortSignal} visit @returns {[string, () => Promise<void>]} */
function viewAt([section, segment, deed], query, visit) {
  const id = () => decodeURIComponent(segment);
  switch (section) {
    case "feeds":
      if (!segment) return ["feeds", () => showFeeds(query, visit)];
      return ["feed", () => (deed === "actions" ? showActions : showQueue)(id(), query, visit)];
    case "graphs":
      if (!segment) return ["graphs", () => showGraphs(query, visit)];
      return deed === "ask" ? ["ask", () => showAsk(id(), visit)] : ["graph", () => showGraph(id(), visit)];
    case "jobs":
      if (!segment) return ["jobs", () => showJobs(query, visit)];
      return deed === "again" ? ["ask", () => showAgain(id(), visit)] : ["job", () => showJob(id(), visit)];
    default:
      return ["bring", () => showBring(query, visit)];
  }
}

async function route() {
  const visit = beginVisit();
  const [address, query] = (location.hash || "#/").split("?");
  const [view, show] = viewAt(address.split("/").slice(1), new URLSearchParams(query), visit);
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  for (const other of document.querySelectorAll(".view")) other.toggleAttribute("hidden", other.id !== view);
  for (const link of document.querySelectorAll("header nav a")) link.ariaCurrent = link.getAttribute("href") === address ? "page" : null;
  for (const notice of ["stale", "done"]) byId(notice).replaceChildren();
  clearErrors();
  showCarriedNotes(address, byId(view));
  scrollTo(0, 0);
  part(byId(view), ".title").focus({ preventScroll: true });
  try {
    await show();
  } catch (error) {
    if (!visit.aborted) showError(error, { errorId: "page-error" });
  }
}

addEventListener("hashchange", route);
route();
