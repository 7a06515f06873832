// The dialog that records what a moderator did. A note that was begun is kept until it has been recorded.

import { Refusal, submit } from "./api.js";
import { applyConditions, field, filledIn, putValues, valuesIn } from "./controls.js";
import { STRENGTHS, wordsFor } from "./deeds.js";
import { byId, element, formById } from "./dom.js";
import { recall, remember, saveOnLeaving } from "./drafts.js";
import { keyOf, nameOf } from "./feed.js";
import { draftOf, feedAddress, feedPath } from "./feeds.js";
import { clearErrors, on } from "./messages.js";
import { pause } from "./visit.js";
import { moment } from "./words.js";

/**
 * @import { Deed } from "./deeds.js"
 * @import { Action, Subject } from "./types.js"
 * @typedef {{subject: Subject, asOf?: string, key: string, sentAt?: number}} Recording
 */

/** In milliseconds. */
const TIME_TO_READ = 8000;
const TIME_TO_CATCH_UP = 3000;
const SAME_TRY = 600_000;

const dialog = /** @type {HTMLDialogElement} */ (byId("record-dialog"));
const form = formById("record-form");

/**
 * `onRecorded` reads what has changed, and returns what shows it.
 * @type {{feed: string, visit: AbortSignal, onRecorded: () => Promise<() => void>}}
 */
let page;
/** @type {Recording | undefined} */
let recording;
let fading = 0;

/** @param {string} feed @param {Subject} subject */
const draftName = (feed, subject) => draftOf(feed, keyOf(subject));

/** With such a key, a second try after a lost reply records nothing twice. */
const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

function keepDraft() {
  if (recording) remember(draftName(page.feed, recording.subject), { note: field(form, "note").value, key: recording.key, sentAt: recording.sentAt });
}

/** For a page that has come on show. If it was left with the dialog open, that opens again. @param {typeof page} own */
export function resumeRecord(own) {
  page = own;
  const open = recall(draftOf(page.feed, "recording"));
  if (open) show(open.recording, open.values);
  remember(draftOf(page.feed, "recording"), undefined);
  saveOnLeaving(page.visit, () => remember(draftOf(own.feed, "recording"), dialog.open ? { recording, values: valuesIn(form) } : undefined));
}

/** `asOf` is the moment of a queue that is not live. @param {{entry: Subject, deed: Deed, asOf?: string}} asked */
export function openRecord({ entry: { target, item, account }, deed, asOf }) {
  const subject = { target, item, account };
  const { note = "", key = newKey(), sentAt } = recall(draftName(page.feed, subject)) ?? {};
  show({ subject, asOf, key, sentAt }, { deed, note });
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
  // The end of a suspension must be the same in a second try, but one that comes much later is a new action.
  if (!own.sentAt || Date.now() - own.sentAt > SAME_TRY) own.sentAt = Date.now();
  keepDraft();
  const time = when === "then" ? own.asOf : undefined;
  const until = hours && new Date((time ? Date.parse(time) : own.sentAt) + Number(hours) * 3_600_000).toISOString();
  const request = { ...own.subject, strength: STRENGTHS[/** @type {Deed} */ (deed)], time, until, note: note?.trim() || undefined };
  /** @type {Action} */
  const action = await submit(`${feedPath(feed)}/actions`, request, own.key).catch((error) => {
    if (!(error instanceof Refusal && error.code === "idempotency_key_reused")) throw error;
    own.key = newKey();
    throw new Error("an earlier try was recorded after all, as “Did it work?” shows; press again to record this one too");
  });
  remember(draftName(feed, own.subject), undefined);
  remember(draftOf(feed, "recording"), undefined);
  // The rows change as the dialog closes, and not later under the pointer. If that takes too long, a refresh sees to it.
  const showChange = await Promise.race([onRecorded(), pause(TIME_TO_CATCH_UP, visit)]).catch(() => undefined);
  if (visit.aborted) return;
  if (recording === own) {
    recording = undefined;
    dialog.close();
    showChange?.();
  }
  confirm(action, /** @type {Deed} */ (deed));
}

const isSending = () => Boolean(form.querySelector("[aria-busy]"));

/** @param {Action} action @param {Deed} deed */
function confirm(action, deed) {
  const link = element("a", { href: `${feedAddress(page.feed)}/actions` }, "Did it work?");
  byId("done").replaceChildren(`Recorded: ${wordsFor(action, deed).done.toLowerCase()} `, ...nameOf(action), ". ", link);
  clearTimeout(fading);
  fading = setTimeout(() => byId("done").matches(":focus-within") || byId("done").replaceChildren(), TIME_TO_READ);
}

on(form, "submit", { errorId: "record-error", scope: form }, send);
form.addEventListener("change", () => applyConditions(form));
field(form, "note").addEventListener("input", keepDraft);
// What has been sent cannot be called back.
dialog.addEventListener("cancel", (event) => isSending() && event.preventDefault());
byId("record-cancel").addEventListener("click", () => isSending() || dialog.close());
