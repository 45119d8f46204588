// A two-handled range for a state's probability.

/** @import { State } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { element, percentField } from "./dom.js";
import { SIDES, parsePercent } from "./numbers.js";

/**
 * Lays two of the browser's own sliders over one track, which keeps their keys and their roles.
 * @param {Workspace} workspace
 * @param {State} state
 * @param {number} s the state's position
 */
export function rangeControls(workspace, state, s) {
  const track = element("div", { class: "track" });
  const controls = SIDES.map((side) => {
    const cell = `${side}-${s}`;
    const label = `${state.name}: ${side} bound`;
    const typed = percentField(cell, `${label}, in percent`, state[side], (text) => {
      workspace.edit(cell, () => (state[side] = text));
      placeHandles();
    });
    const handle = element("input", { type: "range", class: side, "data-cell": cell, "aria-label": label });
    handle.addEventListener("input", () => {
      workspace.edit(cell, () => {
        state[side] = handle.value;
        // A handle pushes the other ahead of it.
        if (parsePercent(state.lower) > parsePercent(state.upper)) state.lower = state.upper = handle.value;
      });
      controls.forEach((each) => (each.typed.input.value = state[each.side]));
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
  return [lower.typed.label, track, upper.typed.label];
}
