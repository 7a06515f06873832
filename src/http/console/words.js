// Figures and times, as people read them.

/** @param {number} number */
export const amount = (number) => number.toLocaleString("en", number >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${amount(count)} ${noun}${amount(count) === "1" ? "" : "s"}`;

/** @param {number} share */
export const percent = (share) => `${amount(share * 100)}%`;

export const OWN_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

/** It always names its zone. @param {string} [timeZone] The browser's, if there is none. */
const dates = (timeZone) =>
  new Intl.DateTimeFormat(undefined, { year: "numeric", month: "short", day: "numeric", hour: "numeric", minute: "2-digit", timeZoneName: "short", timeZone });
const LOCAL_DATES = dates();

/** @param {string} [zone] */
const datesIn = (zone) => (zone ? dates(zone) : LOCAL_DATES);

/** @param {string} time @param {string} [zone] */
export const moment = (time, zone) => datesIn(zone).format(new Date(time));

/** @param {string} from @param {string} to @param {string} [zone] */
export const period = (from, to, zone) => datesIn(zone).formatRange(new Date(from), new Date(to));

/** @param {string} time */
export const clockTime = (time) => new Date(time).toLocaleTimeString(undefined, { timeStyle: "long" });

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds > 172_800) return counted(seconds / 86_400, "day");
  if (seconds >= 3600) return counted(seconds / 3600, "hour");
  return seconds >= 60 ? counted(seconds / 60, "minute") : counted(seconds, "second");
}

/** What an action prevents: the typical figure, and a clause for its range. @param {import("./types.js").Likely} likely */
export function prevented({ typical, likely_low, likely_high }) {
  if (typical > 0) return { figure: `about ${counted(typical, "share")}`, range: `, likely ${amount(likely_low)} to ${amount(likely_high)}` };
  return likely_high > 0 ? { figure: `up to ${counted(likely_high, "share")}`, range: ", but most likely none" } : { figure: "next to nothing", range: "" };
}
