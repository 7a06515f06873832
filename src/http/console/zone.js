// The question's one time zone. It applies to the times of the shares and to "Count from" alike.

import { json } from "./api.js";
import { field } from "./controls.js";
import { byId, formById } from "./dom.js";
import { OWN_ZONE } from "./words.js";

const form = formById("question");
const menu = field(form, "zone");
const asOf = field(form, "as_of");

/**
 * A time that was filled in for the user stays the same moment in any zone, until it is edited.
 * @type {string | undefined}
 */
let given;

export const formZone = () => menu.value || "UTC";

export const givenAsOf = () => given;

/** @param {string} [time] */
export function putAsOf(time) {
  given = time;
  byId("zone-in-use").textContent = formZone();
  if (!time) return;
  // Swedish writes dates as ISO 8601 does.
  asOf.value = new Date(time).toLocaleString("sv", { timeZone: formZone() }).replace(" ", "T");
}

/** The service reads it as it reads the shares, so that they agree even where the clocks change. @param {string} graphId */
export async function readAsOf(graphId) {
  if (!asOf.value) return undefined;
  if (given) return given;
  const query = new URLSearchParams({ kind: "shares", zone: formZone() });
  const options = { method: "POST", body: `account,time\nmoment,${asOf.value}\n`, storesNothing: true };
  const list = await json(`v1/graphs/${graphId}/lists?${query}`, options).catch((error) => {
    throw new Error(`\`as_of\`: ${error.message}`);
  });
  return /** @type {string} */ (list.shared_at.moment);
}

if (OWN_ZONE !== "UTC") menu.append(new Option(`${OWN_ZONE} (yours)`, OWN_ZONE));
menu.append(...Intl.supportedValuesOf("timeZone").filter((zone) => ![OWN_ZONE, "UTC"].includes(zone)).map((zone) => new Option(zone, zone)));
menu.addEventListener("change", () => putAsOf(given));
asOf.addEventListener("input", () => putAsOf(undefined));
