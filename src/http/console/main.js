// Shows the view that the address names: #/ for a new plan, #/jobs for the list, #/jobs/ID for one job.

import "./compare.js";
import "./question.js";
import { byId, clearErrors, showError } from "./dom.js";
import { listGraphs } from "./graph.js";
import { listJobs, showJob } from "./job.js";

let visit = new AbortController();

async function route() {
  visit.abort();
  const { signal } = (visit = new AbortController());
  const [, section, id] = location.hash.split("/");
  const view = section === "jobs" ? (id ? "job" : "jobs") : "new";
  for (const name of ["new", "job", "jobs"]) byId(name).hidden = name !== view;
  clearErrors();
  scrollTo(0, 0);
  byId(view).focus({ preventScroll: true });
  try {
    await (view === "job" ? showJob(id, signal) : view === "jobs" ? listJobs(true) : listGraphs());
  } catch (error) {
    if (!signal.aborted) showError(error, "page-error");
  }
}

addEventListener("hashchange", route);
route();
