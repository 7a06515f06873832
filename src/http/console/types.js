// The parts of the API's replies that the console reads. Only the type checker loads this.

/**
 * @typedef {Record<string, any>} Fields
 *
 * @typedef {{name: string, sample: string}} Column
 * @typedef {{source: string, target: string, probability: number}} Arc
 * @typedef {{items: number, shares: number, held_out_items: number, known_arc_share: number, known_sender_share: number,
 *   forecast_ratio: number, typical_factor: number, in_range?: number}} Fit
 * @typedef {{negative_seeds: string[], shared_at?: Record<string, string>, shared_from?: Record<string, string>, as_of?: string}} Shares
 * @typedef {{item: string, shares: number, first_share_at: string | null, latest_share_at: string | null}} FoundItem
 * @typedef {{total: number, items: FoundItem[]}} FoundItems
 * @typedef {{nodes: number, arcs: number, read_as: Record<string, string>, first_arcs: Arc[], warnings: string[],
 *   hop_time?: {median_seconds: number, spread: number}, fit?: Fit | null, found_items?: FoundItems, rumour?: Shares}} Facts
 * @typedef {Facts & {id: string, name: string | null, created_at: string}} Graph
 *
 * @typedef {{phase: string, done: number, total: number}} Progress
 * @typedef {{typical: number, likely_low: number, likely_high: number}} Likely
 * @typedef {{mean: number, low: number, high: number} & Partial<Likely>} Estimate
 * @typedef {{seeds?: {id: string}[], saved: Estimate, unchecked: Estimate, negative_seeds?: string[],
 *   alternatives?: {saved: Estimate, difference: Estimate}[]}} Result
 * @typedef {{id: string, kind: string, status: string, graph_id: string, created_at: string, request: Fields,
 *   progress: Progress | null, error: {detail: string} | null, warnings: string[], result: Result | null}} Job
 *
 * @typedef {{name: string, follows: string | null, shares: number, items: number, accounts: number,
 *   latest_share_at: string | null, future_shares: number, knows_senders: boolean, learnt_shares: number, warnings: string[]}} Feed
 * @typedef {{target: "post" | "account" | "item", item?: string, account?: string}} Subject
 * @typedef {Likely & {mean: number}} Prevents
 * @typedef {{so_far: {seconds: number, shares: number}[], ahead: (Likely & {seconds: number})[]}} Course
 * @typedef {Subject & {main_item?: string, shares: number, last_hour: number, prevents: Prevents, course: Course,
 *   earlier?: Action}} Entry
 * @typedef {{as_of: string, items: Entry[], assumptions: string[]}} Queue
 * @typedef {Subject & {id: string, time: string, until: string | null, strength: number, note: string | null,
 *   created_at: string, expected: Prevents, came: number, warnings: string[]}} Action
 */

export {};
