// Statements such as "the mean is between 72 and 78", edited as sentences.

/** @import { Draft, Statement } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { byId, element, field, focusCell, removeButton } from "./dom.js";
import { boundOf, isStated } from "./draft.js";
import { isDoubted, loosened } from "./loosening.js";
import { SIDES, parseNumber, readablePercents } from "./numbers.js";
import { quantity, quoted, stateNames } from "./wording.js";

const MOST_STATES_UNFOLDED = 8;

/** @param {Workspace} workspace */
export function connectStatements(workspace) {
  for (const isEvent of [true, false]) {
    byId(isEvent ? "add-event" : "add-mean").addEventListener("click", () => {
      const { grid, statements } = workspace.draft;
      // States that are named by numbers are most likely what the mean is of.
      const values = (grid?.states ?? []).map(({ name }, s) =>
        String(isEvent ? Number(s === 0) : Number.isNaN(parseNumber(name)) ? s + 1 : parseNumber(name)),
      );
      workspace.change(() => statements.push({ isEvent, values, lower: "", upper: "" }));
      focusCell(`statement-${statements.length - 1}-value-0`);
    });
  }
}

/** @param {Workspace} workspace */
export function drawStatements(workspace) {
  const { grid, statements, rest } = workspace.draft;
  const needsNames = statements.some(({ about }) => about?.gamble);
  const states = grid?.states.map(({ name }) => name) ?? (needsNames ? stateNames(rest) : []);
  byId("belief").hidden = !grid && !statements.length;
  byId("statements").replaceChildren(...statements.map((each, i) => sentence(workspace, each, i, states)));
}

/**
 * @param {Workspace} workspace
 * @param {Statement} statement
 * @param {number} i its position
 * @param {string[]} states
 */
function sentence(workspace, statement, i, states) {
  const { isEvent, about } = statement;
  const [lower, upper] = SIDES.map((side) => {
    const cell = `statement-${i}-${side}`;
    const input = field(cell, `Statement ${i + 1}: ${side} bound`, statement[side], (text) =>
      workspace.edit(cell, () => (statement[side] = text)),
    );
    input.placeholder = "any";
    return element("label", { class: "percent" }, input, isEvent ? "%" : "");
  });
  const subject = about
    ? [element("span", { class: "subject" }, quantity(about, states).name)]
    : [isEvent ? "The chance of any of" : "The mean of a quantity that is", values(workspace, statement, i, states)];
  const remove = removeButton(`Remove statement ${i + 1}`, () => {
    workspace.change(({ statements }) => statements.splice(i, 1));
    byId("belief").focus();
  });
  const bounds = element("span", {}, "is between ", lower, " and ", upper);
  return element("li", { "data-cell": `statement-${i}` }, ...subject, bounds, element("output"), remove);
}

/**
 * @param {Workspace} workspace
 * @param {Statement} statement
 * @param {number} i its position
 * @param {string[]} states
 */
function values(workspace, statement, i, states) {
  const { isEvent, values = [] } = statement;
  const brief = () => (isEvent ? states.filter((_, s) => values[s] === "1").map(quoted) : values).join(", ");
  const summary = element("summary", {}, brief());
  const labels = states.map((name, s) => {
    const cell = `statement-${i}-value-${s}`;
    /** @param {string} text */
    const onInput = (text) => {
      workspace.edit(cell, () => (values[s] = text));
      summary.textContent = brief();
    };
    if (!isEvent) {
      return element("label", { class: "percent" }, field(cell, `Value if ${name}`, values[s], onInput), `if ${name}`);
    }
    const box = element("input", { type: "checkbox", "data-cell": cell });
    box.checked = values[s] === "1";
    box.addEventListener("change", () => onInput(box.checked ? "1" : "0"));
    return element("label", {}, box, name);
  });
  const list = element("div", { class: "values" }, ...labels);
  if (states.length <= MOST_STATES_UNFOLDED) return list;
  return element("details", isStated(statement) ? {} : { open: "" }, summary, list);
}

/** @param {Draft} draft */
export function drawStatementRanges({ statements, rest: { belief = {} } }) {
  byId("statements").querySelectorAll("output").forEach((output, i) => {
    const [lower = 0, upper = 1] = SIDES.map((side) => boundOf(statements[i], side));
    const isShown = statements[i].isEvent && isDoubted(belief) && lower <= upper;
    output.textContent = isShown ? readablePercents(loosened([lower, upper], belief)) : "";
  });
}
