// Figures and times, as people read them.

/** @param {number} number */
export const amount = (number) => number.toLocaleString("en", number >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${amount(count)} ${noun}${amount(count) === "1" ? "" : "s"}`;

/** @param {number} share */
export const percent = (share) => `${amount(share * 100)}%`;

/** @param {string} time */
export const moment = (time) => new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds > 172_800) return counted(seconds / 86_400, "day");
  if (seconds >= 3600) return counted(seconds / 3600, "hour");
  return seconds >= 60 ? counted(seconds / 60, "minute") : counted(seconds, "second");
}
