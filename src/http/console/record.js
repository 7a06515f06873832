// The dialog that records what a moderator did. A note that was begun is kept until it has been recorded.

import { Refusal, submit } from "./api.js";
import { applyConditions, field, filledIn, putValues, valuesIn } from "./controls.js";
import { STRENGTHS, wordsFor } from "./deeds.js";
import { byId, element, formById } from "./dom.js";
import { recall, remember, saveOnLeaving } from "./drafts.js";
import { keyOf, nameOf } from "./feed.js";
import { feedAddress, feedPath } from "./feeds.js";
import { clearErrors, on } from "./messages.js";
import { moment } from "./words.js";

/**
 * @import { Deed } from "./deeds.js"
 * @import { Action, Subject } from "./types.js"
 * @typedef {{subject: Subject, asOf?: string, key: string, sentAt?: number}} Recording
 */

/** In milliseconds. */
const TIME_TO_READ = 8000;

const dialog = /** @type {HTMLDialogElement} */ (byId("record-dialog"));
const form = formById("record-form");

/** @type {{feed: string, visit: AbortSignal, onRecorded: () => Promise<void>}} */
let page;
/** @type {Recording | undefined} */
let recording;
let fading = 0;

/** @param {string} feed @param {Subject} subject */
const draftName = (feed, subject) => `action ${feed} ${keyOf(subject)}`;

/** For a page that has come on show. If it was left with the dialog open, that opens again. @param {typeof page} own */
export function resumeRecord(own) {
  page = own;
  const open = recall(`recording ${page.feed}`);
  if (open) show(open.recording, open.values);
  remember(`recording ${page.feed}`, undefined);
  saveOnLeaving(page.visit, () => remember(`recording ${own.feed}`, dialog.open ? { recording, values: valuesIn(form) } : undefined));
}

/** `asOf` is the moment of a queue that is not live. @param {{entry: Subject, deed: Deed, asOf?: string}} asked */
export function openRecord({ entry: { target, item, account }, deed, asOf }) {
  const subject = { target, item, account };
  const note = recall(draftName(page.feed, subject)) ?? "";
  // With this key, a second press after a lost reply records nothing twice.
  const key = crypto.getRandomValues(new Uint32Array(4)).join("-");
  show({ subject, asOf, key }, { deed, note });
}

/** @param {Recording} opened @param {Record<string, string | boolean>} values */
function show(opened, values) {
  const { subject, asOf } = opened;
  recording = opened;
  form.reset();
  clearErrors();
  putValues(form, { ...values, target: subject.target, queue: asOf ? "old" : "live" });
  byId("record-subject").replaceChildren(...nameOf(subject));
  byId("removed-it").textContent = `${wordsFor(subject, "remove").done} it`;
  byId("then").textContent = asOf ? `${moment(asOf)}, the queue’s moment` : "";
  applyConditions(form);
  dialog.showModal();
  field(form, "note").focus();
}

async function send() {
  const own = /** @type {Recording} */ (recording);
  const { feed, visit, onRecorded } = page;
  const { deed, when, hours, note } = filledIn(form);
  own.sentAt ??= Date.now();
  const time = when === "then" ? own.asOf : undefined;
  const until = hours && new Date((time ? Date.parse(time) : own.sentAt) + Number(hours) * 3_600_000).toISOString();
  const request = { ...own.subject, strength: STRENGTHS[/** @type {Deed} */ (deed)], time, until, note: note?.trim() || undefined };
  /** @type {Action} */
  const action = await submit(`${feedPath(feed)}/actions`, request, own.key).catch((error) => {
    const isRecorded = error instanceof Refusal && error.code === "idempotency_key_reused";
    throw isRecorded ? new Error("it was recorded as you first sent it; to change it, take it back under “Did it work?”") : error;
  });
  remember(draftName(feed, own.subject), undefined);
  remember(`recording ${feed}`, undefined);
  if (recording === own) {
    recording = undefined;
    dialog.close();
  }
  if (visit.aborted) return;
  confirm(action, /** @type {Deed} */ (deed));
  // The next refresh tells of any failure, which is not one of recording.
  onRecorded().catch(() => {});
}

/** @param {Action} action @param {Deed} deed */
function confirm(action, deed) {
  const link = element("a", { href: `${feedAddress(page.feed)}/actions` }, "Did it work?");
  byId("done").replaceChildren(`Recorded: ${wordsFor(action, deed).done.toLowerCase()} `, ...nameOf(action), ". ", link);
  clearTimeout(fading);
  fading = setTimeout(() => byId("done").matches(":focus-within") || byId("done").replaceChildren(), TIME_TO_READ);
}

on(form, "submit", { errorId: "record-error", scope: form }, send);
form.addEventListener("change", () => applyConditions(form));
field(form, "note").addEventListener("input", () => {
  if (recording) remember(draftName(page.feed, recording.subject), field(form, "note").value || undefined);
});
byId("record-cancel").addEventListener("click", () => dialog.close());
