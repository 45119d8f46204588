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
 * @property {{observed: number[], strength?: number}} [counts]
 * @property {object} [cumulative]
 * @property {number[]} [possibility]
 * @property {number} [doubt]
 * @property {number} [rounding]
 */

/** @typedef {{name: string, utilities: number[]}} Option */
/** @typedef {"decide" | "chance" | "observe"} NodeKind */

/**
 * @typedef {object} TreeNode
 * @property {string} [name]
 * @property {string[]} [event]
 * @property {string} [variable]
 * @property {number} [reward]
 * @property {number} [probability]
 * @property {number} [lower]
 * @property {number} [upper]
 * @property {TreeNode[]} [decide]
 * @property {TreeNode[]} [chance]
 * @property {TreeNode[]} [observe]
 */

/**
 * The fields that the page reads. A problem may have others.
 * @typedef {object} Problem
 * @property {string} [id]
 * @property {string[]} [states]
 * @property {{name: string, values: string[]}[] | null} [variables]
 * @property {Option[]} [options]
 * @property {TreeNode} [tree]
 * @property {Belief} [belief]
 * @property {string[] | null} [given]
 * @property {boolean} [costs]
 * @property {string[]} [criteria]
 * @property {number} [shortlist]
 * @property {number} [questions]
 * @property {boolean} [sensitivity]
 */

/**
 * An assessment as it was typed. An empty bound is none, and an event's are in percent.
 * @typedef {object} Statement
 * @property {boolean} isEvent
 * @property {string} lower
 * @property {string} upper
 * @property {string[]} [values] beside a table, one for each state; for an event, "1" or "0"
 * @property {Assessment} [about] otherwise
 */

/**
 * A state, with what was typed for it under each model, so that a change of model loses nothing.
 * @typedef {object} State
 * @property {string} name
 * @property {string} lower in percent
 * @property {string} upper in percent
 * @property {string[]} chances one for each person, in percent
 * @property {string} count
 */

/** @typedef {"exact" | "ranges" | "people" | "counts"} Model */

/**
 * A payoff table as it was typed, mistakes and all.
 * @typedef {object} Grid
 * @property {State[]} states
 * @property {{name: string, payoffs: string[]}[]} options
 * @property {Model} model
 * @property {string} strength of the counts
 */

/**
 * A tree's node as it was typed, with the branch that leads to it.
 * @typedef {object} Branch
 * @property {string} name
 * @property {string} reward
 * @property {string} probability
 * @property {NodeKind} kind of no account without children
 * @property {Branch[]} children
 * @property {string[]} [event]
 * @property {string} [variable]
 * @property {boolean} [folded]
 */

/**
 * A table's file, and how it was read.
 * @typedef {object} Source
 * @property {Blob} content
 * @property {string} name the file's, or none
 * @property {[string, string][]} flags
 * @property {import("./reading.js").Reading | null} reading
 * @property {string[]} notes
 * @property {string} refusal why it gave no problem, if it gave none
 */

/**
 * What the user is working on. It has a grid, a tree, JSON, or only the rest.
 * @typedef {object} Draft
 * @property {Grid} [grid]
 * @property {Branch} [tree]
 * @property {string} [json]
 * @property {Statement[]} statements
 * @property {Readonly<Problem>} rest what no editor holds; it may be large, so drafts share it
 * @property {Readonly<Source>} [source]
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
 * @property {string | null} node
 * @property {number} lower
 * @property {number} upper
 * @property {number} split
 * @property {Answer} below
 * @property {Answer} above
 */

/** @typedef {{name: string, lower: number, upper: number}} Bounds */

/** @typedef {{name: string, doubt: number | null, rival: string | null}} Threshold */
/** @typedef {{state: string | null, node: string | null, stated: number, at: number, to: string}} TippingPoint */

/**
 * @typedef {object} Sensitivity
 * @property {Threshold[]} thresholds
 * @property {TippingPoint[]} tippingPoints
 * @property {{lower: number, upper: number} | null} perfectInformation
 */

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
 * @property {{name: string, choices: {node: string, choice: string}[]}[] | null} [strategies]
 * @property {{node: string, choices: (Bounds & {kept: boolean})[]}[] | null} [decisions]
 * @property {Sensitivity | null} [sensitivity]
 */

export {};
