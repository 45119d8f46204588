// Converts between a problem and the table that edits it.

/** @import { Assessment, Draft, Grid, Model, Problem } from "./types.js" */
import { SIDES, exactPercent, parseNumber, parsePercent } from "./numbers.js";

const MOST_STATES = 24;
const MOST_OPTIONS = 100;
const DEFAULT_STRENGTH = 2;
const BELIEF_FIELDS = ["assessments", "intervals", "distributions", "counts", "doubt", "rounding"];

/** @param {Problem} problem as the server read it, with no field at its default */
export function fitsTable({ states = [], options = [], belief = {}, variables, given, tree }) {
  const { assessments = [], intervals = {}, distributions = [], counts } = belief;
  const probabilities = [intervals.lower, intervals.upper, ...distributions];
  const lists = [...probabilities, counts?.observed, ...options.map((each) => each.utilities)];
  return (
    !(variables || given || tree || (counts && distributions.length)) &&
    Object.keys(belief).every((key) => BELIEF_FIELDS.includes(key)) &&
    states.length > 0 && states.length <= MOST_STATES &&
    options.length > 0 && options.length <= MOST_OPTIONS &&
    distributions.length <= MOST_STATES &&
    lists.every((list) => !list || list.length === states.length) &&
    probabilities.every((list) => !list || list.every((p) => p >= 0 && p <= 1)) &&
    assessments.every((each) => fitsStates(each, states)) &&
    ![...states, ...options.map((each) => each.name)].some((name) => /[\r\n]/.test(name))
  );
}

/**
 * @param {Assessment} assessment
 * @param {string[]} states
 */
function fitsStates({ event, gamble, given }, states) {
  if (given) return false;
  return event ? !gamble && event.every((name) => states.includes(name)) : gamble?.length === states.length;
}

/**
 * Returns the table with the base model, but no bounds yet.
 * @param {Problem} problem one that fits a table
 * @returns {Grid}
 */
export function toGrid({ states = [], options = [], belief: { distributions = [], counts } = {} }) {
  return {
    states: states.map((name, s) => ({
      name,
      lower: "0",
      upper: "100",
      chances: distributions.map((distribution) => exactPercent(distribution[s])),
      count: String(counts?.observed[s] ?? 0),
    })),
    options: options.map(({ name, utilities }) => ({ name, payoffs: utilities.map(String) })),
    model: counts ? "counts" : distributions.length > 1 ? "people" : distributions.length ? "exact" : "ranges",
    strength: String(counts?.strength ?? DEFAULT_STRENGTH),
  };
}

/**
 * @param {Grid} grid one with no faults
 * @returns {Problem}
 */
export function fromGrid(grid) {
  const { states, model } = grid;
  const [lower, upper] = SIDES.map((side) => states.map((state) => parsePercent(state[side])));
  const counts = { observed: states.map(({ count }) => parseNumber(count)), strength: parseNumber(grid.strength) };
  return {
    states: states.map(({ name }) => name),
    options: grid.options.map(({ name, payoffs }) => ({ name, utilities: payoffs.map(parseNumber) })),
    belief:
      model === "ranges" ? { intervals: { lower, upper } }
      : model === "counts" ? { counts }
      : { distributions: distributionsOf(grid) },
  };
}

/**
 * Returns each person's probabilities as typed, under a model that has any.
 * @param {Grid} grid
 */
export function distributionsOf({ states, model }) {
  const people = model === "people" ? states[0].chances.length : Number(model === "exact");
  return d3.range(people).map((person) => states.map(({ chances }) => parsePercent(chances[person])));
}

/**
 * Changes the model. One that has no numbers yet starts from those of the last.
 * @param {Grid} grid
 * @param {Model} model
 */
export function changeModel(grid, model) {
  const { states } = grid;
  const stated = d3.transpose(distributionsOf(grid)).map((chances) => chances.map((p) => 100 * Number(p) || 0));
  if (model === "ranges" && states.every(({ lower, upper }) => lower === "0" && upper === "100")) {
    stated.forEach((percents, s) => {
      states[s].lower = String(Math.floor(Math.min(...percents) + 1e-9));
      states[s].upper = String(Math.ceil(Math.max(...percents) - 1e-9));
    });
  }
  if ((model === "exact" || model === "people") && !states[0].chances.length) {
    const weights = states.map(({ lower, upper, count }) =>
      grid.model === "counts" ? parseNumber(count) : parsePercent(lower) + parsePercent(upper),
    );
    shares(weights, 100).forEach((percent, s) => (states[s].chances = [percent]));
  }
  if (model === "people" && states[0].chances.length === 1) addPerson(grid);
  grid.model = model;
}

/** @param {Grid} grid */
export function addPerson({ states }) {
  states.forEach(({ chances }) => chances.push(chances[0]));
}

/**
 * Shares out a percentage in proportion to the weights, in tenths that add up to it.
 * @param {number[]} weights equal ones stand in, if these will not do
 * @param {number} percent
 */
export function shares(weights, percent) {
  const areSound = weights.every((weight) => weight >= 0) && d3.sum(weights) > 0;
  const running = [0, ...d3.cumsum(weights, (weight) => (areSound ? weight : 1))];
  const tenths = running.map((sum) => Math.round((10 * percent * sum) / running[weights.length]));
  return d3.pairs(tenths, (before, after) => String((after - before) / 10));
}

/** @param {Grid} grid */
export function addOption(grid) {
  grid.options.push({ name: freshName("option", grid.options), payoffs: grid.states.map(() => "0") });
}

/** @param {Draft} draft */
export function addState({ grid, statements }) {
  if (!grid) return;
  const chances = grid.states[0].chances.map(() => "0");
  grid.states.push({ name: freshName("state", grid.states), lower: "0", upper: "100", chances, count: "0" });
  grid.options.forEach(({ payoffs }) => payoffs.push("0"));
  statements.forEach(({ values }) => values?.push("0"));
}

/**
 * @param {Draft} draft
 * @param {number} index
 */
export function removeState({ grid, statements }, index) {
  if (!grid) return;
  const lists = [grid.states, ...grid.options.map((each) => each.payoffs), ...statements.map((each) => each.values)];
  lists.forEach((list) => list?.splice(index, 1));
}

/**
 * Writes a block of payoffs from a cell on, adding the options and states that it needs.
 * @param {Draft} draft
 * @param {string[][]} block
 * @param {number} top
 * @param {number} left
 */
export function fillPayoffs(draft, block, top, left) {
  const { grid } = draft;
  if (!grid) return;
  block.forEach((row, down) =>
    row.forEach((text, across) => {
      while (grid.options.length <= top + down) addOption(grid);
      while (grid.states.length <= left + across) addState(draft);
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
export function freshName(stem, others) {
  let number = others.length + 1;
  while (others.some(({ name }) => name === `${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}
