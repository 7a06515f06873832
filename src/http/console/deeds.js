// What a moderator can do, and the words for it.

/** @import { Subject } from "./types.js" */

/** The part of the shares that each stops. Public labels have cut reposts by about half. */
export const STRENGTHS = { remove: 1, label: 0.5, leave: 0 };

/** @typedef {keyof typeof STRENGTHS} Deed */

const WORDS = {
  remove: { doing: "Removing", done: "Removed", noun: "a removal" },
  suspend: { doing: "Suspending", done: "Suspended", noun: "a suspension" },
  label: { doing: "Labelling", done: "Labelled", noun: "a label" },
  leave: { doing: "Leaving", done: "Left", noun: "“leave it”" },
};

export const NOUNS = { post: "post", account: "account", item: "link" };

/** @param {Subject} subject @param {Deed} deed */
export const wordsFor = ({ target }, deed) => WORDS[target === "account" && deed === "remove" ? "suspend" : deed];

/** A pipeline may record any strength. @param {number} strength @returns {Deed} */
export const deedOf = (strength) => (strength === 1 ? "remove" : strength > 0 ? "label" : "leave");
