// A visit is the time for which one address is on show. What a page starts ends with its visit.

let visit = new AbortController();

export const currentVisit = () => visit.signal;

export function beginVisit() {
  visit.abort();
  visit = new AbortController();
  return visit.signal;
}

/** It throws once the signal has been aborted. @param {number} milliseconds @param {AbortSignal} signal */
export async function pause(milliseconds, signal) {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  signal.throwIfAborted();
}

/** Goes to an address, unless the user has left meanwhile. @param {AbortSignal} from @param {string} to */
export function goOn(from, to) {
  if (!from.aborted) location.hash = to;
}
