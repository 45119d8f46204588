// The table of payoffs, edited in place.

/** @import { Grid } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { byId, element, field, focusCell, nameField, notify, removeButton } from "./dom.js";
import { addOption, addState, removeState } from "./grid.js";
import { mark } from "./marks.js";

/** In characters. */
const NARROWEST = 4;
const WIDEST = 22;

/** @type {Record<string, number | undefined>} */
const ROW_STEPS = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

/** @param {Workspace} workspace */
export function connectPayoffTable(workspace) {
  byId("add-option").addEventListener("click", () => {
    workspace.changeGrid(addOption);
    focusCell(`option-${(workspace.draft.grid?.options.length ?? 0) - 1}`);
  });
  byId("add-state").addEventListener("click", () => {
    workspace.change(addState);
    focusCell(`state-${(workspace.draft.grid?.states.length ?? 0) - 1}`);
  });
  byId("payoffs").addEventListener("keydown", (event) => {
    const step = ROW_STEPS[event.key];
    const cell = event.target instanceof HTMLElement && event.target.dataset.cell;
    if (step && cell && !event.isComposing) {
      event.preventDefault();
      focusCell(cell.replace(/(?<=^payoff-|^option-)\d+/, (row) => String(Number(row) + step)));
    }
  });
}

/**
 * @param {Workspace} workspace
 * @param {Grid} grid
 * @param {() => void} onStateRenamed
 */
export function drawPayoffTable(workspace, grid, onStateRenamed) {
  const heads = grid.states.map((state, s) => {
    const name = nameField(`state-${s}`, `Name of state ${s + 1}`, state.name, (text) => {
      workspace.edit(`state-${s}`, () => (state.name = text));
      onStateRenamed();
    });
    const words = [...state.name.split(" "), ...grid.options.map(({ payoffs }) => payoffs[s])];
    makeRoom(name, words);
    const remove = removeButton(`Remove state ${s + 1}`, () => removeUnlessCited(workspace, grid, s));
    remove.disabled = grid.states.length === 1;
    return element("th", { scope: "col" }, element("div", {}, name, remove));
  });
  byId("payoffs").replaceChildren(
    element("thead", {}, element("tr", {}, element("td", {}, "Option"), ...heads)),
    element("tbody", {}, ...grid.options.map((_, o) => optionRow(workspace, grid, o))),
  );
}

/**
 * Keeps a column wide enough for these texts, since fields do not grow with what they hold.
 * @param {HTMLElement} head
 * @param {string[]} texts
 */
function makeRoom(head, texts) {
  const longest = Math.max(NARROWEST, ...texts.map(({ length }) => length));
  head.style.setProperty("--characters", String(Math.min(longest, WIDEST)));
}

/**
 * @param {Workspace} workspace
 * @param {Grid} grid
 * @param {number} o the option's position
 */
function optionRow(workspace, grid, o) {
  const option = grid.options[o];
  const name = nameField(`option-${o}`, `Name of option ${o + 1}`, option.name, (text) =>
    workspace.edit(`option-${o}`, () => (option.name = text)),
  );
  makeRoom(name, [option.name]);
  const remove = removeButton(`Remove option ${o + 1}`, () => {
    workspace.changeGrid(({ options }) => options.splice(o, 1));
    focusCell(`option-${Math.max(0, o - 1)}`);
  });
  remove.disabled = grid.options.length === 1;
  const payoffs = option.payoffs.map((payoff, s) => {
    const cell = `payoff-${o}-${s}`;
    const input = field(cell, "", payoff, (text) => workspace.edit(cell, () => (option.payoffs[s] = text)));
    const label = () => input.setAttribute("aria-label", `${option.name}, if ${grid.states[s].name}`);
    label();
    input.addEventListener("focus", label);
    input.addEventListener("input", () => (input.style.minWidth = `${Math.min(input.value.length, WIDEST) + 2.5}ch`));
    return element("td", {}, input);
  });
  return element("tr", {}, element("th", { scope: "row" }, element("div", {}, mark(o), name, remove)), ...payoffs);
}

/**
 * @param {Workspace} workspace
 * @param {Grid} grid
 * @param {number} s the state's position
 */
function removeUnlessCited(workspace, grid, s) {
  if (workspace.draft.statements.some(({ values }) => Number(values?.[s]) !== 0)) {
    notify(`A statement is about “${grid.states[s].name}”. Remove that first.`);
  } else {
    workspace.change((draft) => removeState(draft, s));
    focusCell(`state-${Math.max(0, s - 1)}`);
  }
}
