// From the question's form to a request, and back.

import { applyConditions, check, controls, field, filledIn } from "./controls.js";
import { byId, formById } from "./dom.js";
import { listIn, putList } from "./lists.js";
import { moment } from "./words.js";
import { formZone, putAsOf, readAsOf } from "./zone.js";

/** @import { Fields, Graph, Job, Shares } from "./types.js" */

const form = formById("question");
const USUAL_HOP = { median_seconds: 3600, spread: 2.5 };

/** The controls that are not simply the field of their name. */
const OWN_RULES = ["origin", "graph", "negative_seeds", "unit", "deadline", "delay", "as_of", "zone", "hop_time", "spread", "aim", "target_saving"];

const FILLED_IN = ["target_ratio", "confidence", "random_seed", "runs"];

/** @param {HTMLInputElement} control */
const isPlain = (control) => !OWN_RULES.includes(control.name) && !control.closest("#list-options");

/** Without the stray digits that a change of unit leaves. @param {number} number */
const tidy = (number) => Number(number.toPrecision(12));

/** With enough digits to be tidied back. @param {number} seconds @param {number} unit */
const inUnits = (seconds, unit) => Number((seconds / unit).toPrecision(15));

/** @param {Graph} graph */
export const usualHop = (graph) => graph.hop_time ?? USUAL_HOP;

/** @param {Graph} graph */
export function listContext(graph) {
  const unused = { ...(field(form, "unit").value === "steps" && { time_column: "none" }), ...(!graph.hop_time && { parent_column: "none" }) };
  const { zone } = filledIn(form);
  return { graphId: graph.id, options: { ...filledIn(byId("list-options")), ...(zone && { zone }), ...unused } };
}

/** An empty control is left out. @param {Graph} graph @returns {Promise<Fields>} */
export async function readForm(graph) {
  check(form);
  const context = listContext(graph);
  const { origin, unit, aim, target_saving } = filledIn(form);
  /** @type {Fields} */
  const request = { ...(aim === "own" && { positive_seeds: [] }), ...timing(graph) };
  if (unit !== "steps") request.as_of = await readAsOf(graph.id);
  if (origin === "list") {
    const { ids, shared_at, shared_from } = await listIn(field(form, "negative_seeds"), context);
    request.negative_seeds = ids;
    if (unit !== "steps") request.shared_at = shared_at;
    if (graph.hop_time) request.shared_from = shared_from;
    checkAsOf(request);
  }
  if (target_saving) request.target_saving = tidy(Number(target_saving) / 100);
  for (const control of controls(form).filter((control) => isPlain(control) && control.value.trim())) {
    const { name, type, value, checked, dataset } = control;
    if (type === "textarea") request[name] = (await listIn(control, context))[dataset.kind ? "amounts" : "ids"];
    else request[name] = type === "number" ? Number(value) : type === "checkbox" ? checked : value;
  }
  return request;
}

/** @param {Partial<Shares>} shares */
function checkAsOf({ as_of, shared_at = {} }) {
  const later = Object.entries(shared_at).filter(([, time]) => as_of && Date.parse(time) > Date.parse(as_of));
  if (!later.length) return;
  const [account, time] = later.reduce((a, b) => (Date.parse(a[1]) >= Date.parse(b[1]) ? a : b));
  throw new Error(`\`as_of\`: it is before the latest share, which “${account}” made on ${moment(time, formZone())}`);
}

/** @param {Graph} graph */
function timing(graph) {
  const { unit, deadline, delay = "0", hop_time, spread, tie_break } = filledIn(form);
  // In steps, a plan that can win a tie still counts in the last one.
  const isTooLate = Number(delay) > Number(deadline) || (Number(delay) === Number(deadline) && (tie_break ?? "negative") === "negative");
  if (isTooLate && Number(deadline) > 0) throw new Error("`delay`: it must be before the deadline, or the plan can save nobody");
  if (unit === "steps") return { deadline: deadline ? Number(deadline) : null, delay: Number(delay) };
  for (const [name, value] of Object.entries({ deadline, ...(hop_time && { hop_time }) })) {
    if (!(Number(value) > 0)) throw new Error(`\`${name}\`: give a time above 0`);
  }
  const usual = usualHop(graph);
  const hop = { median_seconds: hop_time ? tidy(Number(hop_time) * 60) : usual.median_seconds, spread: Number(spread ?? usual.spread) };
  return {
    deadline_seconds: tidy(Number(deadline) * Number(unit)),
    delay_seconds: tidy(Number(delay) * Number(unit)),
    hop_time: hop_time || spread ? hop : undefined,
  };
}

/** @param {Job} job */
export function fillForm({ request, result }) {
  const set = (/** @type {string} */ name, /** @type {unknown} */ value) => (field(form, name).value = String(value ?? ""));
  for (const control of /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll("[name]")]).filter(isPlain)) {
    const value = request[control.name];
    if (control.type === "checkbox") control.checked = value ?? (control.name === "suspend_sources" && request.action !== "suspend");
    else if (control.type === "textarea") putList(control, control.dataset.kind ? { ids: Object.keys(value ?? {}), amounts: value } : { ids: value ?? [] });
    else if (value !== undefined || control.type !== "select-one") set(control.name, value);
  }
  const { negative_seeds, shared_at, shared_from, deadline_seconds, delay_seconds, as_of, hop_time, target_saving } = request;
  const ids = result?.negative_seeds ?? (Array.isArray(negative_seeds) ? negative_seeds : []);
  if (!request.feed) putShares({ negative_seeds: ids, shared_at, shared_from, as_of });
  const unit = deadline_seconds % 900 === 0 && delay_seconds % 900 === 0 && deadline_seconds >= 3600 ? 3600 : 60;
  set("unit", deadline_seconds ? unit : "steps");
  set("deadline", deadline_seconds ? inUnits(deadline_seconds, unit) : request.deadline);
  set("delay", (deadline_seconds ? inUnits(delay_seconds, unit) : request.delay) || "");
  set("hop_time", hop_time && inUnits(hop_time.median_seconds, 60));
  set("spread", hop_time?.spread);
  set("aim", request.positive_seeds ? "own" : target_saving ? "share" : "most");
  if (target_saving) set("target_saving", tidy(target_saving * 100));
  applyConditions(form);
  // What the job set must not hide in a closed fold. The service filled the others in.
  for (const control of controls(form).filter(({ name }) => !FILLED_IN.includes(name))) {
    const isSet = control.type === "checkbox" ? control.checked : control.type === "select-one" ? !control.matches(":has(:first-child:checked)") : control.value;
    if (isSet) control.closest("details")?.setAttribute("open", "");
  }
}

/** @param {Shares} shares */
export function putShares({ negative_seeds, shared_at, shared_from, as_of }) {
  putList(field(form, "negative_seeds"), { ids: negative_seeds, shared_at, shared_from });
  // A moment that only echoes the latest share is left out, so that later shares can be added.
  const isEcho = Object.values(shared_at ?? {}).some((time) => as_of && Date.parse(time) === Date.parse(as_of));
  putAsOf(isEcho ? undefined : as_of);
}
