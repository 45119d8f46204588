// The shapes that the page's modules share.

/**
 * @typedef {object} Assessment
 * @property {string[] | null} [event]
 * @property {number[] | null} [gamble]
 * @property {string[] | null} [given]
 * @property {number | null} [lower]
 * @property {number | null} [upper]
 */

/**
 * @typedef {object} Belief
 * @property {Assessment[]} [assessments]
 * @property {{lower?: number[] | null, upper?: number[] | null}} [intervals]
 * @property {number[][]} [distributions]
 */

/** @typedef {{name: string, utilities: number[]}} Option */

/**
 * The fields of a problem that mean the same in the table and in JSON.
 * @typedef {object} Settings
 * @property {string} [id]
 * @property {boolean} [costs]
 * @property {string[]} [criteria]
 * @property {number} [shortlist]
 * @property {number} [questions]
 */

/**
 * The fields that the page reads. A problem may have others.
 * @typedef {Settings & {
 *   states?: string[], options?: Option[], belief?: Belief, given?: string[] | null, tree?: object,
 *   variables?: {name: string, values: string[]}[] | null
 * }} Problem
 */

/**
 * An assessment that refers to states by position, so that they can be renamed.
 * @typedef {object} Statement
 * @property {number[]} gamble for an event, 1 in its states and 0 elsewhere
 * @property {boolean} isEvent
 * @property {number | null} lower
 * @property {number | null} upper
 */

/**
 * A problem as it was typed into the table, mistakes and all.
 * @typedef {object} Grid
 * @property {{name: string, lower: string, upper: string}[]} states with bounds in percent
 * @property {{name: string, payoffs: string[]}[]} options
 * @property {Statement[]} statements
 * @property {Settings} settings
 */

/**
 * What the user is working on.
 * @typedef {object} Draft
 * @property {Grid | null} grid or null, if the problem is edited as JSON
 * @property {string} json the text, if it is
 * @property {string} [whyJson] what the table cannot hold
 * @property {string} [example] the file that it came from
 * @property {string} [answer] the answer that made it from the draft before
 */

/**
 * A mistake, and where to mark it.
 * @typedef {object} Fault
 * @property {string[]} cells the `data-cell` of each control to mark
 * @property {string} message
 */

/**
 * @typedef {object} Verdict
 * @property {string} criterion
 * @property {string} option
 * @property {boolean} kept
 * @property {{option: string, weight: number}[]} rivals
 * @property {number} margin
 * @property {number[]} distributions
 */

/**
 * @typedef {object} Explanation
 * @property {{probabilities: number[]}[]} distributions
 * @property {Verdict[]} verdicts
 * @property {{stakes: {constraint: string}[]} | null} conflict
 */

/** @typedef {{maximal: string[], regret: number}} Answer */

/**
 * @typedef {object} Question
 * @property {string[] | null} event
 * @property {number[] | null} gamble
 * @property {number} split
 * @property {Answer} below
 * @property {Answer} above
 */

/** @typedef {{name: string, lower: number, upper: number}} Bounds */

/**
 * @typedef {object} Result
 * @property {string} status
 * @property {string | null} error
 * @property {string[]} warnings
 * @property {Record<string, string[]>} choices
 * @property {Bounds[]} bounds
 * @property {Explanation | null} explanation
 * @property {{options: string[], regret: number, optimal: boolean} | null} [shortlist]
 * @property {Question[] | null} [questions]
 */

export {};
