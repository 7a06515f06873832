// A row's small chart: its shares so far as a line, and the forecast as a band.

import { amount, counted, duration } from "./words.js";

/** @import { Entry } from "./types.js" */

const WIDTH = 280;
const HEIGHT = 92;
const TOP = 10;
const BOTTOM = 72;
const LEFT = 2;
/** The past and the future each have a scale of their own, since a story may be minutes old. */
const NOW = 110;
const RIGHT = 228;

/** @param {string} tag @param {Record<string, string | number>} attributes @param {...(Node | string)} children */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** @param {number} seconds */
const briefly = (seconds) => (seconds >= 3570 ? `${Math.round(seconds / 3600)} h` : `${Math.round(seconds / 60)} min`);

/** @param {Entry} entry */
export function spark({ shares, course: { so_far, ahead } }) {
  const past = -so_far[0].seconds;
  const end = ahead[ahead.length - 1];
  const most = Math.max(1, shares + end.likely_high);
  const y = (/** @type {number} */ count) => BOTTOM - (count / most) * (BOTTOM - TOP);
  const before = so_far.map((point) => `${NOW + (point.seconds / (past || 1)) * (NOW - LEFT)},${y(point.shares)}`);
  /** @param {"typical" | "likely_low" | "likely_high"} level */
  const after = (level) => [`${NOW},${y(shares)}`, ...ahead.map((point) => `${NOW + (point.seconds / end.seconds) * (RIGHT - NOW)},${y(shares + point[level])}`)];
  const low = shares + end.likely_low;
  const high = shares + end.likely_high;
  const description = `${counted(shares, "share")} so far, and likely ${amount(low)} to ${amount(high)} in all after ${duration(end.seconds)} with no action`;
  const figure = (/** @type {number} */ count) => count.toLocaleString("en", { notation: "compact" });
  const hasRoomForLow = y(low) - y(high) > 12;
  return shape(
    "svg",
    { class: "chart spark", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": description },
    shape("path", { class: "grid", d: `M${LEFT} ${BOTTOM}H${RIGHT}M${NOW} ${TOP - 6}V${BOTTOM + 3}` }),
    shape("polygon", { class: "band look1", points: [...after("likely_low"), ...after("likely_high").reverse()].join(" ") }),
    shape("polyline", { class: "line look1", points: after("typical").join(" ") }),
    shape("polyline", { class: "line look0", points: before.join(" ") }),
    shape("circle", { class: "marker look0", cx: NOW, cy: y(shares), r: 3 }),
    shape("text", { x: RIGHT + 5, y: y(high) + 4 }, `+${figure(end.likely_high)}`),
    hasRoomForLow ? shape("text", { x: RIGHT + 5, y: y(low) + 4 }, `+${figure(end.likely_low)}`) : "",
    shape("text", { x: NOW - 5, y: y(shares) + (y(shares) < TOP + 12 ? 15 : -6), "text-anchor": "end" }, figure(shares)),
    shape("text", { x: LEFT, y: HEIGHT - 4 }, `−${briefly(past)}`),
    shape("text", { x: NOW, y: HEIGHT - 4, "text-anchor": "middle" }, "now"),
    shape("text", { x: RIGHT, y: HEIGHT - 4, "text-anchor": "end" }, `+${briefly(end.seconds)}`),
  );
}
