// Converts between a problem and the table that edits it.

/** @import { Assessment, Belief, Fault, Grid, Problem, Statement } from "./types.js" */
import { exactPercent, parseNumber, parsePercent } from "./numbers.js";

const MOST_STATES = 24;
const MOST_OPTIONS = 100;

/** Fields that pass through the table untouched. Any other needs the JSON editor. */
const SETTINGS = [
  "id", "costs", "criteria", "optimism", "algorithm", "intervalPrefilter", "bounds", "explain",
  "tolerance", "timeLimitMillis", "shortlist", "questions",
];

export const SIDES = /** @type {const} */ (["lower", "upper"]);

/**
 * Returns the table, or else what keeps the problem out of one.
 * @param {Problem} problem as the server read it, with no field at its default
 * @returns {Grid | string}
 */
export function toGrid(problem) {
  const { states = [], options = [], belief = {}, ...settings } = problem;
  const { assessments = [], intervals = {}, ...others } = withPointAsIntervals(belief);
  const foreign = [...Object.keys(settings).filter((key) => !SETTINGS.includes(key)), ...Object.keys(others)];
  if (foreign.length) return foreign.map((key) => `“${key}”`).join(" and ");
  if (states.length > MOST_STATES) return `more than ${MOST_STATES} states`;
  if (options.length > MOST_OPTIONS) return `more than ${MOST_OPTIONS} options`;
  if (assessments.some((each) => each.given)) return "an assessment with “given”";
  const lists = [intervals.lower, intervals.upper, ...options.map((each) => each.utilities)];
  if (!states.length || !options.length || lists.some((list) => list && list.length !== states.length)) {
    return "lists that are empty or differ in length";
  }
  if (!assessments.every((each) => fitsStates(each, states))) return "an assessment that does not fit the states";
  const names = [...states, ...options.map((each) => each.name)];
  if (names.some((name) => /[\r\n]/.test(name))) return "a name of several lines";
  if (!SIDES.every((side) => (intervals[side] ?? []).every(isProbability))) return "a bound that is no probability";

  /** @type {Grid} */
  const grid = {
    states: states.map((name, s) => ({
      name,
      lower: exactPercent(intervals.lower?.[s] ?? 0),
      upper: exactPercent(intervals.upper?.[s] ?? 1),
    })),
    options: options.map(({ name, utilities }) => ({ name, payoffs: utilities.map(String) })),
    statements: [],
    settings,
  };
  assessments.forEach((each) => addAssessment(grid, each));
  return grid;
}

/**
 * @param {Belief} belief
 * @returns {Belief}
 */
function withPointAsIntervals(belief) {
  const { distributions, ...rest } = belief;
  const isPoint = distributions?.length === 1 && Math.abs(d3.fsum(distributions[0]) - 1) <= Number.EPSILON;
  return isPoint && !rest.intervals
    ? { ...rest, intervals: { lower: distributions[0], upper: distributions[0] } }
    : belief;
}

/** @param {number} value */
function isProbability(value) {
  return value >= 0 && value <= 1;
}

/**
 * @param {Assessment} assessment
 * @param {string[]} states
 */
function fitsStates({ event, gamble }, states) {
  return event ? !gamble && event.every((name) => states.includes(name)) : gamble?.length === states.length;
}

/**
 * Narrows a state's range, if that says all that the assessment does, and else lists it.
 * @param {Grid} grid
 * @param {Assessment} assessment
 */
export function addAssessment(grid, { event, gamble, lower = null, upper = null }) {
  const state = event?.length === 1 ? grid.states.find(({ name }) => name === event[0]) : undefined;
  if (state) {
    const [least, most] = SIDES.map((side) => parsePercent(state[side]));
    const [from, to] = [lower ?? least, upper ?? most];
    if (least <= from && from <= to && to <= most) {
      Object.assign(state, { lower: exactPercent(from), upper: exactPercent(to) });
      return;
    }
  }
  const indicator = grid.states.map(({ name }) => (event?.includes(name) ? 1 : 0));
  grid.statements.push({ gamble: gamble ?? indicator, isEvent: !gamble, lower, upper });
}

/**
 * @param {Grid} grid one with no faults
 * @returns {Problem}
 */
export function toProblem(grid) {
  const states = grid.states.map(({ name }) => name);
  const [lower, upper] = SIDES.map((side) => grid.states.map((state) => parsePercent(state[side])));
  const assessments = grid.statements.map((each) => toAssessment(each, states));
  const { id, ...settings } = grid.settings;
  return {
    id,
    states,
    options: grid.options.map(({ name, payoffs }) => ({ name, utilities: payoffs.map(parseNumber) })),
    belief: { intervals: { lower, upper }, ...(assessments.length ? { assessments } : {}) },
    ...settings,
  };
}

/**
 * @param {Statement} statement
 * @param {string[]} states
 * @returns {Assessment}
 */
export function toAssessment({ gamble, isEvent, lower, upper }, states) {
  return {
    ...(isEvent ? { event: states.filter((_, s) => gamble[s]) } : { gamble }),
    lower: lower ?? undefined,
    upper: upper ?? undefined,
  };
}

/** @param {Grid} grid */
export function addOption(grid) {
  grid.options.push({ name: freshName("option", grid.options), payoffs: grid.states.map(() => "0") });
}

/** @param {Grid} grid */
export function addState(grid) {
  grid.states.push({ name: freshName("state", grid.states), lower: "0", upper: "100" });
  grid.options.forEach(({ payoffs }) => payoffs.push("0"));
  grid.statements.forEach(({ gamble }) => gamble.push(0));
}

/**
 * @param {Grid} grid
 * @param {number} index
 */
export function removeState(grid, index) {
  const lists = [grid.states, ...grid.options.map((o) => o.payoffs), ...grid.statements.map((s) => s.gamble)];
  lists.forEach((list) => list.splice(index, 1));
}

/**
 * Writes a block of payoffs from a cell on, adding the options and states that it needs.
 * @param {Grid} grid
 * @param {string[][]} block
 * @param {number} top
 * @param {number} left
 */
export function fillPayoffs(grid, block, top, left) {
  block.forEach((row, down) =>
    row.forEach((text, across) => {
      while (grid.options.length <= top + down) addOption(grid);
      while (grid.states.length <= left + across) addState(grid);
      grid.options[top + down].payoffs[left + across] = text;
    }),
  );
}

/** @param {string[][]} block */
export function fitsGrid(block) {
  return block.length <= MOST_OPTIONS && block.every((row) => row.length <= MOST_STATES);
}

/**
 * @param {string} stem
 * @param {{name: string}[]} others
 */
function freshName(stem, others) {
  let number = others.length + 1;
  while (others.some(({ name }) => name === `${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}
