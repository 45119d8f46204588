// Asks the server for all that the page shows of a problem.

/** @import { Problem, Result, TreeNode } from "./types.js" */
import { solve } from "./api.js";

/**
 * @typedef {object} Solution
 * @property {Problem} problem empty if its text does not parse
 * @property {Result} result
 * @property {number[][] | null} credalSet distributions whose hull it is, if there are three states
 * @property {string} query what was asked beyond the problem's own fields
 */

export const DEFAULT_SHORTLIST = 2;

const DIRECTIONS = 60;
const MOST_OPTIONS_FOR_SENSITIVITY = 1000;

/** The characters of JSON past which reasons come only on request, and advice not at all. */
const LONGEST_SMALL_TABLE = 50_000;
const LONGEST_SMALL_TREE = 4000;

/**
 * @param {Problem} problem
 * @param {string} text the same as JSON
 * @param {boolean} wantsReasons
 * @param {AbortSignal} signal
 * @returns {Promise<Solution>}
 */
export async function findSolution(problem, text, wantsReasons, signal) {
  const isSmall = text.length <= (problem.tree ? LONGEST_SMALL_TREE : LONGEST_SMALL_TABLE);
  const query = [
    "bounds",
    ...(isSmall || wantsReasons ? ["explain"] : []),
    ...(isSmall && !problem.shortlist ? [`shortlist=${DEFAULT_SHORTLIST}`] : []),
    ...(isSmall && !problem.questions ? ["questions=1"] : []),
  ].join("&");
  const [result, credalSet] = await Promise.all([solve(text, query, signal), findCredalSet(problem, signal)]);
  if (result.status === "SURE_LOSS" && !result.explanation) {
    return { problem, result: await solve(text, "explain", signal), credalSet, query };
  }
  const isPastLimit = result.status === "TOO_LARGE" || result.status === "TIMED_OUT";
  if (!isPastLimit || query === "bounds") return { problem, result, credalSet, query };

  const plain = await solve(text, "bounds", signal);
  plain.warnings.push("The problem is too large for reasons and advice, so they are left out.");
  return { problem, result: plain, credalSet, query: "bounds" };
}

/**
 * Returns the problem whose sensitivity to show, as JSON, or none. It has no doubt, since thresholds
 * start from the belief's own, and so it stays the same while the slider moves.
 * @param {Problem} problem one that was solved
 */
export function undoubted(problem) {
  if (!canBeDoubted(problem) || (problem.options?.length ?? 0) > MOST_OPTIONS_FOR_SENSITIVITY) return "";
  const unasked = { criteria: undefined, shortlist: undefined, questions: undefined, explain: undefined };
  return JSON.stringify({ ...problem, ...unasked, belief: { ...problem.belief, doubt: undefined }, sensitivity: true });
}

/** @param {Problem} problem one that was solved */
export function canBeDoubted({ belief = {}, tree }) {
  const { distributions, intervals, cumulative, possibility, assessments } = belief;
  const bounds = [...(intervals?.lower ?? []), ...(intervals?.upper ?? [])];
  return Boolean(
    distributions?.length || cumulative || possibility || bounds.some((bound) => bound > 0 && bound < 1) ||
    assessments?.some(({ event }) => event) || (tree && statesProbability(tree)),
  );
}

/**
 * @param {TreeNode} node
 * @returns {boolean}
 */
function statesProbability({ probability, lower, upper, decide, chance, observe }) {
  const isStated = Boolean(probability || lower || upper);
  return isStated || [decide, chance, observe].some((children) => children?.some(statesProbability));
}

/**
 * Asks the solver how far the belief reaches in many directions, so that the page need not know
 * each kind of belief. A corner is missed only if it is within 3 degrees of straight.
 * @param {Problem} problem
 * @param {AbortSignal} signal
 */
async function findCredalSet({ states, options, belief }, signal) {
  if (states?.length !== 3 || !options) return null;
  const directions = d3.range(DIRECTIONS).map((i) => ({
    name: String(i),
    utilities: d3.range(3).map((s) => Math.cos(Math.PI * ((i + 0.5) / DIRECTIONS + (2 * s) / 3))),
  }));
  const probe = JSON.stringify({ states, options: directions, belief, criteria: ["GAMMA_MAXIMIN"] });
  const { status, explanation } = await solve(probe, "bounds&explain", signal);
  return status === "OK" && explanation ? explanation.distributions.map((each) => each.probabilities) : null;
}
