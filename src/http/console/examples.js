// The first page's examples. Each is stored once, however often it is run.

import { blob, json, submit } from "./api.js";
import { byId } from "./dom.js";
import { addToFeed, feedAddress, findFeed, untilLearnt } from "./feeds.js";
import { on } from "./messages.js";
import { currentVisit, goOn } from "./visit.js";

const FEED = "example stories";
const QUESTION = { title: "The example", negative_seeds: ["n1", "n2", "n3"], k: 5, deadline_seconds: 24 * 3600, sensitivity: true };

/** @param {string} name */
export const exampleFile = async (name) => new File([await blob(`console/${name}`)], name);

async function showFeed() {
  const visit = currentVisit();
  if (!(await findFeed(FEED))?.shares) {
    const past = await exampleFile("example-log.csv");
    const live = await (await exampleFile("example-live.csv")).text();
    await addToFeed(FEED, { file: new File([past, live.slice(live.indexOf("\n") + 1)], FEED), options: {} });
    await untilLearnt(FEED);
  }
  goOn(visit, feedAddress(FEED));
}

async function showPlan() {
  const visit = currentVisit();
  const body = await exampleFile("example.csv");
  const headers = { "Idempotency-Key": `console example of ${body.size} bytes` };
  const graph = await json("v1/graphs?name=example.csv", { method: "POST", body, headers });
  const job = await submit("v1/jobs", { graph: graph.id, ...QUESTION }, `console example on ${graph.id}`);
  goOn(visit, `#/jobs/${job.id}`);
}

on(byId("example"), "click", {}, showFeed);
on(byId("example-plan"), "click", {}, showPlan);
