// Finds what is wrong in the editors, and marks it where it stands.

/** @import { Branch, Draft, Fault, Grid, Result, Statement } from "./types.js" */
import { setItems } from "./dom.js";
import { boundOf, isStated, toAssessment } from "./draft.js";
import { distributionsOf } from "./grid.js";
import { TOTAL_TOLERANCE } from "./loosening.js";
import { SIDES, parseNumber, parsePercent, parseRange, readablePercent } from "./numbers.js";
import { labelOf, placesOf } from "./tree.js";
import { describe } from "./wording.js";

const MOST_LISTED = 4;
const NUMBER = "a number, such as 1250.5";
const PERCENT = "a percentage from 0 to 100";
const TREE_PATH = /\btree(?:\.\w+\[\d+])*/g;

/**
 * Returns the mistakes that keep the draft from being sent.
 * @param {Draft} draft
 */
export function typingFaults({ grid, tree, statements }) {
  return [
    ...(grid ? [...tableFaults(grid), ...beliefFaults(grid)] : []),
    ...(tree ? treeFaults(tree) : []),
    ...statements.flatMap(statementFaults),
  ];
}

/**
 * @param {boolean} isWrong
 * @param {string} cell
 * @param {string} place
 * @param {string} text
 * @param {string} expected
 * @returns {Fault[]}
 */
function faultIf(isWrong, cell, place, text, expected) {
  const found = text.trim() ? `“${text}” will not do` : "this is empty";
  return isWrong ? [{ cells: [cell], message: `${place}: ${found}. Type ${expected}.` }] : [];
}

/** @param {Grid} grid */
function tableFaults({ states, options }) {
  return [
    ...nameFaults("state", states, (s) => `state-${s}`),
    ...nameFaults("option", options, (o) => `option-${o}`),
    ...options.flatMap(({ name, payoffs }, o) =>
      payoffs.flatMap((text, s) =>
        faultIf(Number.isNaN(parseNumber(text)), `payoff-${o}-${s}`, `${name}, ${states[s].name}`, text, NUMBER),
      ),
    ),
  ];
}

/**
 * @param {string} kind
 * @param {{name: string}[]} named
 * @param {(index: number) => string} cellOf
 * @returns {Fault[]}
 */
function nameFaults(kind, named, cellOf) {
  const seen = new Set();
  return named.flatMap(({ name }, i) => {
    const cells = [cellOf(i)];
    if (!name.trim()) return [{ cells, message: `Each ${kind} needs a name.` }];
    const isRepeat = seen.has(name);
    seen.add(name);
    return isRepeat ? [{ cells, message: `Two ${kind}s are called “${name}”. Rename one.` }] : [];
  });
}

/** @param {Grid} grid */
function beliefFaults(grid) {
  const { states, model, strength } = grid;
  if (model === "counts") {
    return [
      ...states.flatMap(({ name, count }, s) =>
        faultIf(!(parseNumber(count) >= 0), `count-${s}`, name, count, "a count, such as 12"),
      ),
      ...faultIf(!(parseNumber(strength) >= 0), "strength", "Further observations", strength, "a number, such as 2"),
    ];
  }
  if (model === "ranges") {
    return states.flatMap((state, s) => [
      ...SIDES.flatMap((side) =>
        faultIf(Number.isNaN(parsePercent(state[side])), `${side}-${s}`, state.name, state[side], PERCENT),
      ),
      ...orderFaults(state.name, parsePercent(state.lower), parsePercent(state.upper), [`lower-${s}`, `upper-${s}`]),
    ]);
  }
  return distributionsOf(grid).flatMap((distribution, person) => {
    const cells = states.map((_, s) => `chance-${s}-${person}`);
    const faults = states.flatMap(({ name, chances }, s) =>
      faultIf(Number.isNaN(distribution[s]), cells[s], name, chances[person], PERCENT),
    );
    const total = d3.fsum(distribution);
    if (faults.length || Math.abs(total - 1) <= TOTAL_TOLERANCE) return faults;
    return [{ cells, message: `The marked probabilities add up to ${readablePercent(total)}. Make that 100%.` }];
  });
}

/**
 * @param {string} place
 * @param {number} lower
 * @param {number} upper
 * @param {string[]} cells
 */
function orderFaults(place, lower, upper, cells) {
  return lower > upper ? [{ cells, message: `${place}: the lower bound is above the upper one.` }] : [];
}

/**
 * @param {Statement} statement
 * @param {number} i its position
 */
function statementFaults(statement, i) {
  const place = `Statement ${i + 1}`;
  const cells = SIDES.map((side) => `statement-${i}-${side}`);
  const bounds = SIDES.map((side) => boundOf(statement, side));
  return [
    ...(statement.values ?? []).flatMap((text, s) =>
      faultIf(Number.isNaN(parseNumber(text)), `statement-${i}-value-${s}`, place, text, NUMBER),
    ),
    ...SIDES.flatMap((side, b) =>
      faultIf(Number.isNaN(bounds[b]), cells[b], place, statement[side], statement.isEvent ? PERCENT : NUMBER),
    ),
    ...orderFaults(place, bounds[0] ?? -Infinity, bounds[1] ?? Infinity, cells),
  ];
}

/** @param {Branch} tree */
function treeFaults(tree) {
  return placesOf(tree).flatMap(({ branch, path }) => {
    const { reward, probability, kind, children } = branch;
    const place = labelOf(branch) || "Start";
    const isNoRange = Boolean(probability.trim()) && !parseRange(probability);
    const noun = kind === "decide" ? "choice" : "outcome";
    return [
      ...faultIf(Boolean(reward.trim()) && Number.isNaN(parseNumber(reward)), `reward-${path}`, place, reward, NUMBER),
      ...faultIf(isNoRange, `probability-${path}`, place, probability, "30%, 1/3, or a range such as 20-40%"),
      ...(kind === "observe" ? [] : nameFaults(noun, children, (i) => `name-${path}.${kind}[${i}]`)),
    ];
  });
}

/**
 * Returns the cells that the solver blames, if it names any.
 * @param {Result} result
 * @param {Draft} draft
 * @returns {Fault[]}
 */
export function solverFaults({ error, explanation }, draft) {
  const constraints = explanation?.conflict?.stakes.map((stake) => stake.constraint) ?? [];
  const cells = constraints.map((path) => cellAt(path, draft));
  const side = SIDES.find((each) => constraints.length && constraints.every((path) => path.includes(`.${each}`)));
  const isOneNode = new Set(cells.map((cell) => cell.replace(/\[?\d+]?$/, ""))).size === 1;
  if (side && isOneNode && /^(?:lower-|upper-|probability-.*chance\[\d+]$)/.test(cells[0])) {
    return [{ cells, message: totalMessage(cells, side, draft) }];
  }
  if (draft.grid && cells.length) {
    const claims = cells.flatMap((cell) => claimOf(cell, draft));
    const beside = draft.grid.model === "ranges" ? "" : ", beside the numbers above";
    return [{ cells, message: `These cannot all hold${beside}: ${claims.join("; ")}. Loosen or remove one.` }];
  }
  const message = error ?? "";
  if (draft.tree) {
    const named = (message.match(TREE_PATH) ?? []).filter((path) => path !== "tree").map((path) => `name-${path}`);
    return cells.length || named.length ? [{ cells: cells.length ? cells : named, message }] : [];
  }
  const [path, ...cause] = message.split(": ");
  const cell = cellAt(path, draft);
  return draft.grid && cell !== path ? [{ cells: [cell], message: `The marked cell: ${cause.join(": ")}` }] : [];
}

/**
 * @param {string} path a place in the problem, which comes back unchanged if it is no cell
 * @param {Draft} draft
 */
function cellAt(path, { statements }) {
  const sent = statements.filter(isStated);
  return path
    .replace(/^(?:belief\.)?intervals\.(\w+)\[(\d+)]$/, "$1-$2")
    .replace(/^(?:belief\.)?assessments\[(\d+)].*/, (_, i) => `statement-${statements.indexOf(sent[Number(i)])}`)
    .replace(/^options\[(\d+)]\.utilities\[(\d+)]$/, "payoff-$1-$2")
    .replace(/^(option|state)s\[(\d+)].*/, "$1-$2")
    .replace(/^(tree.*)\.(?:lower|upper)$/, "probability-$1");
}

/**
 * @param {string[]} cells the bounds, all on one side, of outcomes of which just one happens
 * @param {"lower" | "upper"} side
 * @param {Draft} draft
 */
function totalMessage(cells, side, { grid, tree }) {
  const branches = (tree ? placesOf(tree) : []).filter(({ path }) => cells.includes(`probability-${path}`));
  const bounds = grid
    ? cells.map((cell) => parsePercent(grid.states[Number(cell.split("-")[1])][side]))
    : branches.map(({ branch }) => parseRange(branch.probability)?.[SIDES.indexOf(side)]);
  const node = labelOf(branches[0]?.parent?.branch ?? {}) || "Start";
  const what = grid ? `${side} bounds` : `probabilities after “${node}”`;
  const total = readablePercent(d3.fsum(bounds));
  return side === "lower"
    ? `The marked ${what} add up to ${total}, but there is only 100% to share. Lower one.`
    : `The marked ${what} add up to only ${total}, but something must happen. Raise one.`;
}

/**
 * @param {string} cell a bound's or a statement's
 * @param {Draft} draft
 */
function claimOf(cell, { grid, statements }) {
  const [kind, index] = cell.split("-");
  const names = grid?.states.map(({ name }) => name) ?? [];
  const side = SIDES.find((each) => each === kind);
  const state = grid?.states[Number(index)];
  if (side && state) return describe({ event: [state.name], [side]: parsePercent(state[side]) }, names);
  return kind === "statement" ? describe(toAssessment(statements[Number(index)], names), names) : [];
}

/** @param {Fault[]} faults all that there are now */
export function showFaults(faults) {
  const byCell = new Map(faults.flatMap((fault) => fault.cells.map((cell) => [cell, fault])));
  for (const control of document.querySelectorAll("[data-cell]")) {
    const fault = byCell.get(control.getAttribute("data-cell") ?? "");
    control.setAttribute("aria-invalid", String(Boolean(fault)));
  }
  const inProblem = /^(?:payoff|option|state|name|reward|probability)-/;
  const lists = d3.group(faults, ({ cells }) => (inProblem.test(cells[0]) ? "problem" : "belief"));
  for (const place of /** @type {const} */ (["problem", "belief"])) {
    setItems(`${place}-errors`, (lists.get(place) ?? []).slice(0, MOST_LISTED).map(({ message }) => message));
  }
}
