// Has each version of the problem solved, and never lets an older answer follow a newer one.

/** @import { Problem, Result } from "./types.js" */
import { solve } from "./api.js";
import { parseProblem } from "./json-text.js";

/**
 * @typedef {object} Solution
 * @property {Problem} problem empty if its text does not parse
 * @property {Result} result
 * @property {number[][] | null} credalSet distributions whose hull it is, if there are three states
 * @property {string} query what was asked beyond the problem's own fields
 */

export const DEFAULT_SHORTLIST = 2;

/** Younger requests are left to finish, so that results keep coming during a drag. */
const PATIENCE_MS = 400;

const DIRECTIONS = 60;

export class LatestSolution {
  #asked = 0;
  #shown = 0;
  #onOutcome;

  /** @type {Set<{start: number, controller: AbortController}>} */
  #pending = new Set();

  /** @param {(outcome: Solution | Error, isLatest: boolean) => void} onOutcome */
  constructor(onOutcome) {
    this.#onOutcome = onOutcome;
  }

  /** @param {string} text the problem as JSON */
  async request(text) {
    const number = ++this.#asked;
    const request = { start: performance.now(), controller: new AbortController() };
    this.#abortBefore(request.start - PATIENCE_MS);
    this.#pending.add(request);
    const outcome = await solution(text, request.controller.signal).catch((/** @type {Error} */ error) => error);
    this.#pending.delete(request);
    if (number > this.#shown && !request.controller.signal.aborted) {
      this.#shown = number;
      this.#onOutcome(outcome, number === this.#asked);
    }
  }

  /** Gives up every answer still to come. */
  cancel() {
    this.#abortBefore(Infinity);
  }

  /** @param {number} time */
  #abortBefore(time) {
    [...this.#pending].filter(({ start }) => start < time).forEach(({ controller }) => controller.abort());
  }
}

/**
 * @param {string} text
 * @param {AbortSignal} signal
 * @returns {Promise<Solution>}
 */
async function solution(text, signal) {
  const problem = parseProblem(text) ?? {};
  const shortlist = problem.shortlist ? "" : `&shortlist=${DEFAULT_SHORTLIST}`;
  const query = `bounds&explain${shortlist}${problem.questions ? "" : "&questions=1"}`;
  const [result, credalSet] = await Promise.all([solve(text, query, signal), findCredalSet(problem, signal)]);
  if (result.status !== "TOO_LARGE" && result.status !== "TIMED_OUT") return { problem, result, credalSet, query };

  const plain = await solve(text, "bounds", signal);
  plain.warnings.push("The problem is too large for reasons and advice, so they are left out.");
  return { problem, result: plain, credalSet, query: "bounds" };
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
