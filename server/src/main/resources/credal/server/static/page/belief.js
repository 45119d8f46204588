// How likely each state is: exactly, within ranges, by several people's lights, or from counts.

/** @import { Range } from "./loosening.js" */
/** @import { Belief, Grid, Model } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { byId, element, field, focusCell, inputById, percentField, removeButton } from "./dom.js";
import { addPerson, changeModel, distributionsOf, shares } from "./grid.js";
import { isDoubted, loosenedOutcomes } from "./loosening.js";
import { parseNumber, parsePercent, readablePercents } from "./numbers.js";
import { rangeControls } from "./ranges.js";

/** @type {Record<Model, string>} */
const HINTS = {
  exact: "Type each probability, or drag one and the others make room.",
  ranges: "Drag a handle or type a number. The narrower the ranges, the fewer options are left.",
  people: "An option is ruled out only if one rival beats it by everyone's probabilities.",
  counts: "Type how often each state was seen. The more you have seen, the narrower the ranges.",
};

/** @param {Workspace} workspace */
export function connectBelief(workspace) {
  for (const choice of byId("models").querySelectorAll("button")) {
    const model = /** @type {Model} */ (choice.value);
    choice.addEventListener("click", () => workspace.changeGrid((grid) => changeModel(grid, model)));
  }
  byId("add-person").addEventListener("click", () => {
    workspace.changeGrid(addPerson);
    focusCell(`chance-0-${(workspace.draft.grid?.states[0].chances.length ?? 0) - 1}`);
  });
  const strength = inputById("strength");
  strength.addEventListener("input", () =>
    workspace.edit("strength", ({ grid }) => grid && (grid.strength = strength.value)),
  );
}

/**
 * @param {Workspace} workspace
 * @param {Grid} grid
 */
export function drawBelief(workspace, grid) {
  const { model, states } = grid;
  for (const choice of byId("models").querySelectorAll("button")) {
    choice.setAttribute("aria-pressed", String(choice.value === model));
  }
  byId("belief-hint").textContent = HINTS[model];
  byId("add-person").hidden = model !== "people";
  byId("caution").hidden = model !== "counts";
  inputById("strength").value = grid.strength;
  const controls = {
    exact: () => exactControls(workspace, grid),
    ranges: () => states.map((state, s) => rangeControls(workspace, state, s)),
    people: () => states.map((_, s) => states[s].chances.map((_, person) => chanceField(workspace, grid, s, person))),
    counts: () => countControls(workspace, grid),
  }[model]();
  const rows = states.map(({ name }, s) => [element("b", {}, name), ...controls[s], element("output", {})]);
  const list = byId("chances");
  list.className = model;
  list.style.setProperty("--people", String(states[0].chances.length));
  list.replaceChildren(
    ...(model === "people" ? [peopleHeading(workspace, grid)] : []),
    ...rows.map((row) => element("div", {}, ...row)),
  );
}

/**
 * @param {Workspace} workspace
 * @param {Grid} grid
 * @param {number} s the state's position
 * @param {number} person
 */
function chanceField(workspace, { states }, s, person) {
  const { name, chances } = states[s];
  const cell = `chance-${s}-${person}`;
  return percentField(cell, `${name}: person ${person + 1}'s probability, in percent`, chances[person], (text) =>
    workspace.edit(cell, () => (chances[person] = text)),
  ).label;
}

/**
 * @param {Workspace} workspace
 * @param {Grid} grid
 */
function peopleHeading(workspace, { states }) {
  const heads = states[0].chances.map((_, person) => {
    const remove = removeButton(`Remove person ${person + 1}`, () => {
      workspace.change(() => states.forEach(({ chances }) => chances.splice(person, 1)));
      focusCell("chance-0-0");
    });
    remove.disabled = states[0].chances.length === 1;
    return element("span", { class: "person" }, `Person ${person + 1}`, remove);
  });
  return element("div", {}, element("span"), ...heads);
}

/**
 * @param {Workspace} workspace
 * @param {Grid} grid
 */
function exactControls(workspace, grid) {
  const { states } = grid;
  // A drag shares out the rest by these, so that rounding does not build up as it goes.
  let [before] = distributionsOf(grid);
  const controls = states.map(({ name, chances }, s) => {
    const cell = `chance-${s}-0`;
    const typed = percentField(cell, `${name}: probability, in percent`, chances[0], (text) => {
      workspace.edit(cell, () => (chances[0] = text));
      [before] = distributionsOf(grid);
      placeHandles();
    });
    const handle = element("input", { type: "range", "data-cell": cell, "aria-label": `${name}: probability` });
    handle.addEventListener("focus", () => ([before] = distributionsOf(grid)));
    handle.addEventListener("input", () => {
      const percents = shares(before.filter((_, other) => other !== s), 100 - handle.valueAsNumber);
      percents.splice(s, 0, handle.value);
      workspace.edit(cell, () => states.forEach((state, i) => (state.chances[0] = percents[i])));
      controls.forEach((each, i) => (each.typed.input.value = percents[i]));
      placeHandles();
    });
    return { typed, handle };
  });

  function placeHandles() {
    distributionsOf(grid)[0].forEach((p, s) => (controls[s].handle.valueAsNumber = 100 * p || 0));
  }

  placeHandles();
  return controls.map(({ typed, handle }) => [typed.label, element("div", { class: "track point" }, handle)]);
}

/**
 * @param {Workspace} workspace
 * @param {Grid} grid
 */
function countControls(workspace, { states }) {
  return states.map((state, s) => {
    const count = field(`count-${s}`, `${state.name}: times seen`, state.count, (text) =>
      workspace.edit(`count-${s}`, () => (state.count = text)),
    );
    count.inputMode = "numeric";
    return [element("label", { class: "percent" }, count, " times"), element("div", { class: "track" })];
  });
}

/**
 * Shows beside each state the range that it has, where that is not just what was typed.
 * @param {Grid} grid
 * @param {Belief} belief its doubt and rounding
 */
export function drawStateRanges(grid, belief) {
  const ranges = stateRanges(grid, belief);
  const isShown = isDoubted(belief) || grid.model === "counts";
  byId("chances").querySelectorAll("output").forEach((output, s) => {
    const [lower, upper] = ranges[s];
    const hasRange = isShown && lower <= upper + 1e-9;
    output.textContent = hasRange ? readablePercents(ranges[s]) : "";
    output.parentElement?.style.setProperty("--least", `${hasRange ? 100 * lower : 100}%`);
    output.parentElement?.style.setProperty("--most", `${hasRange ? 100 * upper : 0}%`);
  });
}

/**
 * @param {Grid} grid
 * @param {Belief} belief
 * @returns {Range[]}
 */
function stateRanges(grid, belief) {
  const { states, model } = grid;
  if (model === "ranges") {
    return loosenedOutcomes(states.map(({ lower, upper }) => [parsePercent(lower), parsePercent(upper)]), belief);
  }
  if (model === "counts") {
    const [strength, ...counts] = [grid.strength, ...states.map(({ count }) => count)].map(parseNumber);
    const total = d3.sum(counts) + strength;
    return counts.map((count) => [count / total, (count + strength) / total]);
  }
  const people = distributionsOf(grid).map((own) => loosenedOutcomes(own.map((p) => [p, p]), { doubt: belief.doubt }));
  return states.map((_, s) => [
    Math.min(...people.map((ranges) => ranges[s][0])),
    Math.max(...people.map((ranges) => ranges[s][1])),
  ]);
}
