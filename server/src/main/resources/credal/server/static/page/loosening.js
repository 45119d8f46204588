// The range that rounding and doubt give a stated probability, to be shown beside it.

/** @import { Belief } from "./types.js" */

/** @typedef {[number, number]} Range */

/** Exact probabilities are rescaled if their total is this near to 1. */
export const TOTAL_TOLERANCE = 0.025 + 1e-9;

/**
 * @param {Range} range
 * @param {Belief} belief
 * @returns {Range}
 */
export function loosened([lower, upper], { doubt = 1, rounding = 0 }) {
  const [l, u] = [Math.max(0, lower - rounding), Math.min(1, upper + rounding)];
  return [l / (l + doubt * (1 - l)), (doubt * u) / (doubt * u + 1 - u)];
}

/**
 * Returns what each of several outcomes can have, given that just one of them happens.
 * @param {Range[]} stated
 * @param {Belief} belief
 * @returns {Range[]}
 */
export function loosenedOutcomes(stated, belief) {
  const total = d3.fsum(stated, ([lower]) => lower);
  const isRescaled = stated.every(([lower, upper]) => lower === upper) && Math.abs(total - 1) <= TOTAL_TOLERANCE;
  const ranges = stated.map((range) => loosened(isRescaled ? [range[0] / total, range[1] / total] : range, belief));
  const [least, most] = [0, 1].map((side) => d3.fsum(ranges, (range) => range[side]));
  return ranges.map(([lower, upper]) => [Math.max(lower, 1 - (most - upper)), Math.min(upper, 1 - (least - lower))]);
}

/** @param {Belief} belief */
export function isDoubted({ doubt = 1 }) {
  return doubt > 1;
}
