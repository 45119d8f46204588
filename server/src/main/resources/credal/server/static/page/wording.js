// Puts criteria, verdicts and assessments into plain sentences.

/** @import { Assessment, Explanation, Problem, Verdict } from "./types.js" */
import { readable, readablePercent } from "./numbers.js";

const MOST_STATES_CITED = 4;
const MOST_TERMS = 12;
const LONGEST_NAME = 70;

/** For each criterion: how "Keep an option if it" ends, and its name in the literature. */
export const CRITERIA = new Map([
  ["MAXIMALITY", { rule: "is not always beaten", term: "Maximality" }],
  ["E_ADMISSIBILITY", { rule: "could be the best", term: "E-admissibility" }],
  ["INTERVAL_DOMINANCE", { rule: "at best matches every worst", term: "Interval dominance" }],
  ["GAMMA_MAXIMIN", { rule: "has the best worst case", term: "Γ-maximin" }],
  ["GAMMA_MAXIMAX", { rule: "has the best best case", term: "Γ-maximax" }],
  ["HURWICZ", { rule: "has the best blend of the two", term: "Hurwicz" }],
  ["MINIMAX_REGRET", { rule: "risks least regret", term: "Minimax regret" }],
]);

/** @param {string[]} items */
export function inWords(items) {
  return new Intl.ListFormat("en-GB").format(items);
}

/** @param {string} name */
export function quoted(name) {
  return `“${name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name}”`;
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${d3.format(",")(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * @param {Verdict} verdict
 * @param {Explanation} evidence
 * @param {Problem} problem
 */
export function reason(verdict, evidence, problem) {
  return verdict.kept ? whyKept(verdict, evidence, problem) : whyDropped(verdict);
}

/** @param {Verdict} verdict */
function whyDropped({ criterion, rivals, margin }) {
  const shares = rivals.map(({ option, weight }) => `${readablePercent(weight)} ${quoted(option)}`);
  const rival = rivals.length === 1 ? quoted(rivals[0].option) : `A mix of ${inWords(shares)}`;
  const by = readable(margin);
  switch (criterion) {
    case "INTERVAL_DOMINANCE":
      return `${rival} at its worst beats this at its best, by ${by}.`;
    case "GAMMA_MAXIMIN":
      return `${rival} has a better worst case, by ${by}.`;
    case "GAMMA_MAXIMAX":
      return `${rival} has a better best case, by ${by}.`;
    case "HURWICZ":
      return `${rival} has a better blend of worst and best case, by ${by}.`;
    case "MINIMAX_REGRET":
      return `${rival} risks less regret, by ${by}.`;
    default:
      return `${rival} beats it by at least ${by}, under all the chances that you allow.`;
  }
}

/**
 * @param {Verdict} verdict
 * @param {Explanation} evidence
 * @param {Problem} problem
 */
function whyKept(verdict, evidence, problem) {
  switch (verdict.criterion) {
    case "INTERVAL_DOMINANCE":
      return "No rival at its worst beats this at its best.";
    case "GAMMA_MAXIMIN":
      return "No rival has a better worst case.";
    case "GAMMA_MAXIMAX":
      return "No rival has a better best case.";
    case "HURWICZ":
      return "No rival has a better blend of worst and best case.";
    case "MINIMAX_REGRET":
      return "No rival risks less regret.";
    default:
      return whenBest(verdict, evidence, problem);
  }
}

/**
 * @param {Verdict} verdict
 * @param {Explanation} evidence
 * @param {Problem} problem
 */
function whenBest({ option, distributions }, evidence, problem) {
  const { states = [] } = problem;
  const isShort = states.length > 0 && states.length <= MOST_STATES_CITED && !problem.given;
  const witness =
    distributions.length === 1
      ? evidence.distributions[distributions[0]]
      : evidence.distributions.find(({ probabilities }) => isShort && bestUnder(probabilities, problem) === option);
  if (!witness) return "No one rival beats it under all the chances that you allow.";
  if (!isShort) return "It is best under some of the chances that you allow.";
  return `Best at ${states.map((name, s) => `${readablePercent(witness.probabilities[s])} ${name}`).join(", ")}.`;
}

/**
 * @param {number[]} probabilities
 * @param {Problem} problem
 */
function bestUnder(probabilities, { options = [], costs }) {
  const sign = costs ? -1 : 1;
  return d3.greatest(options, ({ utilities }) => sign * d3.sum(utilities, (u, s) => u * probabilities[s]))?.name;
}

/**
 * Names the quantity that an assessment bounds, or a question asks about.
 * @param {Assessment} about
 * @param {string[]} states
 */
export function quantity({ event, gamble, given }, states) {
  const condition = given ? `, given ${listed(given.map(quoted), " or ")},` : "";
  if (event) return { name: `the chance of ${listed(event.map(quoted), " or ")}${condition}`, format: readablePercent };
  const terms = (gamble ?? []).flatMap((value, s) => {
    const size = Math.abs(value) === 1 ? "" : `${readable(Math.abs(value))} × `;
    return value ? [`${value < 0 ? "−" : "+"} ${size}P(${states[s] ?? `state ${s + 1}`})`] : [];
  });
  return { name: (listed(terms, " ").replace(/^\+ /, "") || "0") + condition, format: readable };
}

/**
 * @param {string[]} terms
 * @param {string} separator
 */
function listed(terms, separator) {
  return [...terms.slice(0, MOST_TERMS), ...(terms.length > MOST_TERMS ? ["…"] : [])].join(separator);
}

/** @param {Problem} problem */
export function stateNames({ states = [], variables }) {
  if (!variables?.length) return states;
  return variables
    .map(({ name, values }) => values.map((value) => `${name}=${value}`))
    .reduce((before, next) => d3.cross(before, next, (first, last) => `${first},${last}`));
}

/**
 * @param {Assessment} assessment
 * @param {string[]} states
 */
export function describe(assessment, states) {
  const { name, format } = quantity(assessment, states);
  const { lower = null, upper = null } = assessment;
  const bounds = [
    ...(lower === null ? [] : [`at least ${format(lower)}`]),
    ...(upper === null ? [] : [`at most ${format(upper)}`]),
  ];
  return `${name} is ${bounds.join(" and ") || "unbounded"}`;
}
