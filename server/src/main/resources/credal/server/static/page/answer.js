// The answer, in two plain sentences.

/** @import { Bounds, Problem, Result, Sensitivity, Threshold } from "./types.js" */
import { readable, readableFactor, readableRange } from "./numbers.js";
import { CRITERIA, counted, inWords, quoted } from "./wording.js";

const MOST_NAMED = 3;

/**
 * Returns the criterion that the answer follows.
 * @param {Result} result
 */
export function leadCriterion({ choices }) {
  return "MAXIMALITY" in choices ? "MAXIMALITY" : Object.keys(choices)[0];
}

/** @param {Result} result */
export function keptStrategies(result) {
  const kept = new Set(result.choices[leadCriterion(result)]);
  return (result.strategies ?? []).filter(({ name }) => kept.has(name));
}

/** @param {Problem} problem */
function alternatives({ tree, options }) {
  return (tree?.decide ?? options ?? []).map(({ name }) => name ?? "");
}

/**
 * Returns what to choose now: the kept options, or the first steps of a tree's kept strategies.
 * @param {Problem} problem
 * @param {Result} result
 */
function contenders({ tree }, result) {
  if (!tree) return result.choices[leadCriterion(result)];
  const steps = keptStrategies(result).flatMap(({ choices }) => choices.filter(({ node }) => node === "tree"));
  return [...new Set(steps.map(({ choice }) => choice))];
}

/**
 * @param {Problem} problem
 * @param {Result} result
 */
export function headline(problem, result) {
  const kept = contenders(problem, result);
  const all = alternatives(problem).length;
  if (kept.length === 0) {
    const plans = keptStrategies(result);
    if (plans.length > 1) return `${counted(plans.length, "plan")} are worth considering.`;
    return plans[0]?.choices.length ? `Follow the plan ${quoted(plans[0].name)}.` : "There is nothing to choose.";
  }
  const hasLaterSteps = keptStrategies(result).some(({ choices }) => choices.length > 1);
  if (kept.length === 1) return `Choose ${quoted(kept[0])}${hasLaterSteps ? " first" : ""}.`;
  if (kept.length <= MOST_NAMED) return `Choose ${kept.length > 2 ? "among" : "between"} ${inWords(kept.map(quoted))}.`;
  if (kept.length === all) return `None of the ${counted(all, "option")} can be ruled out yet.`;
  return `${kept.length} of the ${counted(all, "option")} are still worth considering.`;
}

/**
 * Returns how firm the answer is, or why it is not one option.
 * @param {Problem} problem
 * @param {Result} result
 * @param {Sensitivity | null} sensitivity of the problem with no doubt
 */
export function qualification(problem, result, sensitivity) {
  const lead = leadCriterion(result);
  if (lead !== "MAXIMALITY") return `That is by the rule “keep an option if it ${CRITERIA.get(lead)?.rule}”.`;
  const kept = contenders(problem, result);
  const bounds = result.bounds.filter(({ name }) => result.choices[lead].includes(name));
  const thresholds = sensitivity?.thresholds ?? [];
  if ((kept.length || bounds.length) > 1) return whySeveral(problem, kept, bounds, thresholds);
  const rivals = thresholds.filter(({ name }) => name !== kept[0]);
  const next = d3.least(rivals, ({ doubt }) => doubt ?? Infinity);
  // A tree's threshold is left out if it passes the limits, and that one might be the least.
  const isComplete = !problem.tree || thresholds.length === problem.tree.decide?.length;
  if (next?.doubt && isComplete) {
    const factor = readableFactor(next.doubt, problem.belief?.doubt);
    return `That holds unless the odds are off by more than a factor of ${factor}, ` +
      `when ${quoted(next.name)} catches up.`;
  }
  if (next && isComplete) return "That holds even if the odds are off by a factor of 1,000.";
  const expected = readableRange(d3.min(bounds, ({ lower }) => lower) ?? 0, d3.max(bounds, ({ upper }) => upper) ?? 0);
  return `Expect a ${problem.costs ? "cost" : "payoff"} of ${expected} on average.`;
}

/**
 * @param {Problem} problem
 * @param {string[]} kept
 * @param {Bounds[]} bounds of the kept options or strategies
 * @param {Threshold[]} thresholds
 */
function whySeveral(problem, kept, bounds, thresholds) {
  const { doubt = 1 } = problem.belief ?? {};
  const undoubted = thresholds.filter((threshold) => threshold.doubt === 1);
  if (doubt > 1 && undoubted.length === 1) {
    return `By your own numbers ${quoted(undoubted[0].name)} is best, but not for certain if the odds may be off ` +
      `by a factor of ${readable(doubt)}.`;
  }
  const ends = bounds.flatMap(({ lower, upper }) => [lower, upper]);
  if (ends.every((end) => Math.abs(end - ends[0]) <= 1e-9 * Math.abs(end) + 1e-12)) return "They tie.";
  const dropped = [...d3.difference(alternatives(problem), kept)];
  if (kept.length > MOST_NAMED) return "What you know of the chances cannot settle which of them is best.";
  const named = dropped.length > MOST_NAMED ? `the other ${dropped.length}` : inWords(dropped.map(quoted));
  return `What you know of the chances ${named && `rules out ${named}, but `}cannot settle which is best.`;
}
