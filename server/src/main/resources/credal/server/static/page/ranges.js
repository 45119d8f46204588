// A two-handled range for each state's probability, and the statements that no range can hold.

/** @import { Grid } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { byId, element, field, focusCell, removeButton } from "./dom.js";
import { SIDES, toAssessment } from "./grid.js";
import { parsePercent } from "./numbers.js";
import { describe } from "./wording.js";

/**
 * @param {Workspace} workspace
 * @param {Grid} grid
 */
export function drawRanges(workspace, grid) {
  byId("ranges").replaceChildren(...grid.states.map((state, s) => range(workspace, state, s)));
  const names = grid.states.map(({ name }) => name);
  byId("statements").replaceChildren(
    ...grid.statements.map((statement, i) =>
      element(
        "li",
        { "data-cell": `statement-${i}` },
        element("span", {}, `Also, ${describe(toAssessment(statement, names), names)}.`),
        removeButton(`Remove statement ${i + 1}`, () => {
          workspace.changeGrid(({ statements }) => statements.splice(i, 1));
          focusCell("lower-0");
        }),
      ),
    ),
  );
}

/**
 * Lays two of the browser's own sliders over one track, which keeps their keys and their roles.
 * @param {Workspace} workspace
 * @param {Grid["states"][number]} state
 * @param {number} s the state's position
 */
function range(workspace, state, s) {
  const track = element("div", { class: "track" });
  const controls = SIDES.map((side) => {
    const cell = `${side}-${s}`;
    const label = `${state.name}: ${side} bound`;
    const typed = field(cell, `${label}, in percent`, state[side], (text) => {
      workspace.edit(cell, () => (state[side] = text));
      placeHandles();
    });
    typed.inputMode = "decimal";
    const handle = element("input", { type: "range", class: side, "data-cell": cell, "aria-label": label });
    handle.addEventListener("input", () => {
      workspace.edit(cell, () => {
        state[side] = handle.value;
        // A handle pushes the other ahead of it.
        if (parsePercent(state.lower) > parsePercent(state.upper)) state.lower = state.upper = handle.value;
      });
      controls.forEach((each) => (each.typed.value = state[each.side]));
      placeHandles();
    });
    return { side, typed, handle };
  });

  function placeHandles() {
    for (const { side, handle } of controls) {
      const percent = 100 * parsePercent(state[side]);
      if (!Number.isNaN(percent)) {
        handle.valueAsNumber = percent;
        track.style.setProperty(`--${side}`, `${percent}%`);
      }
    }
  }

  placeHandles();
  const [lower, upper] = controls;
  track.append(lower.handle, upper.handle);
  return element(
    "div",
    { class: "range" },
    element("span", { class: "name" }, state.name),
    element("label", { class: "percent" }, lower.typed, "%"),
    track,
    element("label", { class: "percent" }, upper.typed, "%"),
  );
}
