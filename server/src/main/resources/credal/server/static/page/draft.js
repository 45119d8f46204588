// Splits a problem among the editors that can hold its parts, and joins it again.

/** @import { Assessment, Draft, Problem, Statement } from "./types.js" */
import { fitsTable, fromGrid, toGrid } from "./grid.js";
import { parseProblem } from "./json-text.js";
import { SIDES, exactPercent, parseNumber, parsePercent } from "./numbers.js";
import { fitsDrawing, fromBranch, toTree } from "./tree.js";

const MOST_STATEMENTS = 50;

/**
 * @param {string} json
 * @returns {Draft}
 */
export function jsonDraft(json) {
  return { json, statements: [], rest: {} };
}

/** @param {Draft} draft */
export function viewOf({ grid, tree, json, source }) {
  if (source?.refusal) return "unread";
  return grid ? "table" : tree ? "tree" : json === undefined ? "summary" : "json";
}

/**
 * @param {Problem} problem as the server read it, with no field at its default
 * @returns {Draft}
 */
export function toDraft(problem) {
  const { assessments = [], ...belief } = problem.belief ?? {};
  const isFew = assessments.length <= MOST_STATEMENTS;
  if (isFew && fitsTable(problem)) return tableDraft(problem);
  /** @type {Draft} */
  const draft = { statements: [], rest: isFew ? { ...problem, belief } : problem };
  if (problem.tree && fitsDrawing(problem.tree)) {
    draft.tree = toTree(problem.tree);
    draft.rest = { ...draft.rest, tree: undefined };
  }
  if (isFew) assessments.forEach((each) => addAssessment(draft, each));
  return draft;
}

/**
 * @param {Problem} problem
 * @returns {Draft}
 */
function tableDraft(problem) {
  const { states = [], belief: { assessments = [], intervals, doubt, rounding } = {} } = problem;
  const grid = toGrid(problem);
  const rest = { ...problem, states: undefined, options: undefined, belief: { doubt, rounding } };
  const draft = { grid, statements: [], rest };
  states.forEach((name, s) => {
    const [lower, upper] = [intervals?.lower?.[s] ?? 0, intervals?.upper?.[s] ?? 1];
    if (lower > 0 || upper < 1) addAssessment(draft, { event: [name], lower, upper });
  });
  assessments.forEach((each) => addAssessment(draft, each));
  const isPoint =
    grid.states.every(({ lower, upper }) => lower === upper) &&
    Math.abs(d3.fsum(grid.states, ({ lower }) => parsePercent(lower)) - 1) <= Number.EPSILON;
  if (isPoint && !rounding) {
    grid.states.forEach((state) => (state.chances = [state.lower]));
    grid.model = "exact";
  }
  return draft;
}

/**
 * Narrows a state's range, if that says all that the assessment does, and else lists it.
 * @param {Draft} draft
 * @param {Assessment} assessment
 */
export function addAssessment({ grid, statements }, { lower = null, upper = null, ...about }) {
  const { event, gamble } = about;
  const state = grid?.model === "ranges" && event?.length === 1 && grid.states.find(({ name }) => name === event[0]);
  if (state) {
    const [least, most] = SIDES.map((side) => parsePercent(state[side]));
    const [from, to] = [lower ?? least, upper ?? most];
    if (least <= from && from <= to && to <= most) {
      Object.assign(state, { lower: exactPercent(from), upper: exactPercent(to) });
      return;
    }
  }
  const [from, to] = [lower, upper].map((bound) => (bound === null ? "" : (gamble ? String : exactPercent)(bound)));
  const values = grid?.states.map(({ name }, s) => String(gamble ? gamble[s] : Number(event?.includes(name))));
  statements.push({ isEvent: !gamble, lower: from, upper: to, ...(values ? { values } : { about }) });
}

/**
 * @param {Draft} draft one with no faults
 * @returns {Problem} empty if it is JSON that does not parse
 */
export function toProblem({ grid, tree, json, statements, rest }) {
  if (json !== undefined) return parseProblem(json) ?? {};
  const held = grid ? fromGrid(grid) : tree ? { tree: fromBranch(tree) } : {};
  const assessments = statements.filter(isStated).map((each) => toAssessment(each, held.states ?? []));
  const belief = { ...held.belief, ...(assessments.length ? { assessments } : {}), ...rest.belief };
  const isNeeded = !tree || rest.states || rest.variables || Object.values(belief).some(Boolean);
  const { states, options } = held;
  return { id: rest.id, states, options, ...rest, ...held, belief: isNeeded ? belief : undefined };
}

/**
 * A statement that is still being filled in says nothing.
 * @param {Statement} statement
 */
export function isStated({ lower, upper }) {
  return Boolean(lower.trim() || upper.trim());
}

/**
 * @param {Statement} statement
 * @param {string[]} states the table's
 * @returns {Assessment}
 */
export function toAssessment(statement, states) {
  const { isEvent, values = [], about } = statement;
  const [lower, upper] = SIDES.map((side) => boundOf(statement, side));
  const subject = isEvent ? { event: states.filter((_, s) => values[s] === "1") } : { gamble: values.map(parseNumber) };
  return { ...(about ?? subject), lower, upper };
}

/**
 * Returns NaN for a mistake, and nothing for an empty field.
 * @param {Statement} statement
 * @param {"lower" | "upper"} side
 */
export function boundOf(statement, side) {
  const text = statement[side];
  return text.trim() ? (statement.isEvent ? parsePercent : parseNumber)(text) : undefined;
}
