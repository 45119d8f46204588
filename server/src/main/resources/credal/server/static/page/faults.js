// Finds what is wrong in the table, and marks it where it stands.

/** @import { Fault, Grid, Result } from "./types.js" */
import { setItems } from "./dom.js";
import { SIDES, toAssessment } from "./grid.js";
import { parseNumber, parsePercent, readablePercent } from "./numbers.js";
import { describe } from "./wording.js";

const MOST_LISTED = 4;

/**
 * Returns the mistakes that keep the table from being sent.
 * @param {Grid} grid
 */
export function typingFaults(grid) {
  const faults = [...nameFaults("state", grid.states), ...nameFaults("option", grid.options)];
  grid.options.forEach(({ name, payoffs }, o) =>
    payoffs.forEach((text, s) => {
      if (Number.isNaN(parseNumber(text))) {
        const message = `${name}, ${grid.states[s].name}: ${found(text)}. Type a number, such as 1250.5.`;
        faults.push({ cells: [`payoff-${o}-${s}`], message });
      }
    }),
  );
  grid.states.forEach((state, s) => {
    for (const side of SIDES.filter((each) => Number.isNaN(parsePercent(state[each])))) {
      const message = `${state.name}: ${found(state[side])}. Type a percentage from 0 to 100.`;
      faults.push({ cells: [`${side}-${s}`], message });
    }
    if (parsePercent(state.lower) > parsePercent(state.upper)) {
      const message = `${state.name}: the lower bound is above the upper one.`;
      faults.push({ cells: [`lower-${s}`, `upper-${s}`], message });
    }
  });
  return faults;
}

/** @param {string} text */
function found(text) {
  return text.trim() ? `“${text}” will not do` : "this is empty";
}

/**
 * @param {string} kind
 * @param {{name: string}[]} named
 * @returns {Fault[]}
 */
function nameFaults(kind, named) {
  return named.flatMap(({ name }, i) => {
    const cells = [`${kind}-${i}`];
    if (!name.trim()) return [{ cells, message: `Each ${kind} needs a name.` }];
    const isRepeat = named.findIndex((other) => other.name === name) < i;
    return isRepeat ? [{ cells, message: `Two ${kind}s are called “${name}”. Rename one.` }] : [];
  });
}

/**
 * Returns the cells that the solver blames, if it names any.
 * @param {Result} result
 * @param {Grid} grid
 * @returns {Fault[]}
 */
export function solverFaults({ error, explanation }, grid) {
  const conflict = explanation?.conflict?.stakes.map((stake) => cellAt(stake.constraint));
  if (conflict?.length) return conflictFaults(conflict, grid);
  const [path, ...cause] = (error ?? "").split(": ");
  return cellAt(path) === path ? [] : [{ cells: [cellAt(path)], message: `The marked cell: ${cause.join(": ")}` }];
}

/** @param {string} path a place in the problem, which comes back unchanged if it is no cell */
function cellAt(path) {
  return path
    .replace(/^(?:belief\.)?intervals\.(\w+)\[(\d+)]$/, "$1-$2")
    .replace(/^(?:belief\.)?assessments\[(\d+)].*/, "statement-$1")
    .replace(/^options\[(\d+)]\.utilities\[(\d+)]$/, "payoff-$1-$2")
    .replace(/^(option|state)s\[(\d+)].*/, "$1-$2");
}

/**
 * @param {string[]} cells bounds and statements that contradict each other
 * @param {Grid} grid
 * @returns {Fault[]}
 */
function conflictFaults(cells, grid) {
  const side = SIDES.find((each) => cells.every((cell) => cell.startsWith(each)));
  if (!side) {
    const claims = cells.map((cell) => claimOf(cell, grid)).join("; ");
    return [{ cells, message: `These cannot all hold: ${claims}. Loosen or remove one.` }];
  }
  const total = readablePercent(d3.fsum(cells, (cell) => parsePercent(grid.states[Number(cell.slice(6))][side])));
  const message =
    side === "lower"
      ? `The marked lower bounds add up to ${total}, but there is only 100% to share. Lower one.`
      : `The marked upper bounds add up to only ${total}, but some state must happen. Raise one.`;
  return [{ cells, message }];
}

/**
 * @param {string} cell a bound's or a statement's
 * @param {Grid} grid
 */
function claimOf(cell, { states, statements }) {
  const [kind, index] = cell.split("-");
  const names = states.map(({ name }) => name);
  const side = SIDES.find((each) => each === kind);
  const state = states[Number(index)];
  return describe(
    side ? { event: [state.name], [side]: parsePercent(state[side]) } : toAssessment(statements[Number(index)], names),
    names,
  );
}

/** @param {Fault[]} faults all that there are now */
export function showFaults(faults) {
  const byCell = new Map(faults.flatMap((fault) => fault.cells.map((cell) => [cell, fault])));
  for (const control of document.querySelectorAll("[data-cell]")) {
    const fault = byCell.get(control.getAttribute("data-cell") ?? "");
    control.setAttribute("aria-invalid", String(Boolean(fault)));
    control.setAttribute("title", fault?.message ?? "");
  }
  const lists = d3.group(faults, ({ cells }) => (/^(payoff|option|state)-/.test(cells[0]) ? "table" : "belief"));
  for (const place of /** @type {const} */ (["table", "belief"])) {
    setItems(`${place}-errors`, (lists.get(place) ?? []).slice(0, MOST_LISTED).map(({ message }) => message));
  }
}
