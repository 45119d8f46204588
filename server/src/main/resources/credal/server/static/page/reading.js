// How a table's file was read: each row's and column's role, which a click changes.

/** @import { Source } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { button, byId, element, focusCell, setItems } from "./dom.js";
import { reread } from "./importing.js";
import { counted } from "./wording.js";

/** @typedef {{place: string, role: string, why: string}} Line a row or a column */

/**
 * @typedef {object} Reading
 * @property {number} rowCount
 * @property {number} columnCount
 * @property {Line[]} columns those shown
 * @property {(Line & {cells: string[]})[]} rows those shown
 * @property {string | null} orientation
 * @property {boolean} draws
 * @property {{label: string, settings: Record<string, string[]>}[]} answers
 */

/** @type {Record<string, string | undefined>} */
const ROLE_NAMES = { "left-out": "left out", assessment: "statement", unknown: "role?" };

/** The flags that give a row or a column a role, each with the roles that it leads to. */
const ROLE_FLAGS = [
  { flag: "payoffs", label: "option or state", roles: ["option", "state", "payoffs"] },
  { flag: "probabilities", label: "probabilities", roles: ["probabilities"] },
  { flag: "leave-out", label: "left out", roles: ["left-out"] },
];

/** The flags that are given once at most. */
const SINGLE_FLAGS = ["draws", "orientation", "decimal-mark"];

/** @param {Workspace} workspace */
export function drawReading(workspace) {
  const { source } = workspace.draft;
  byId("reading").hidden = !source?.reading;
  if (!source?.reading) return;
  const { reading, refusal, notes, name } = source;
  const what = name || "what you pasted";
  byId("reading-title").textContent = refusal ? `A question about ${what}` : `How ${what} was read`;
  if (refusal) byId("reading").toggleAttribute("open", true);
  byId("reading-question").hidden = !refusal;
  byId("refusal").textContent = refusal;
  setItems("reading-notes", notes);
  const size = `${counted(reading.rowCount, "row")} and ${counted(reading.columnCount, "column")}`;
  const isWhole = reading.rows.length === reading.rowCount && reading.columns.length === reading.columnCount;
  byId("reading-size").textContent = `It has ${size}${isWhole ? "" : "; some are shown"}. Click a role to change it.`;

  /** @type {(label: string, settings: Record<string, string[]>) => HTMLElement} */
  const setter = (label, settings) =>
    button({}, () => change(workspace, source, withSettings(source, settings)), label);
  byId("reading-answers").replaceChildren(...reading.answers.map(({ label, settings }) => setter(label, settings)));
  const across = reading.orientation === "options-in-rows" ? "columns" : "rows";
  const turn = setter(`Read the ${across} as options`, { orientation: [`options-in-${across}`] });
  const draws = setter(`${reading.draws ? "Do not read" : "Read"} the rows as draws`, { draws: [`${!reading.draws}`] });
  byId("reading-actions").replaceChildren(
    ...(refusal ? [] : reading.draws ? [draws] : [turn, draws]),
    source.flags.length ? button({}, () => change(workspace, source, []), "Forget my changes") : "",
  );
  drawGrid(workspace, source, reading);
}

/**
 * @param {Workspace} workspace
 * @param {Source} source
 * @param {Reading} reading
 */
function drawGrid(workspace, source, { rows, columns, rowCount }) {
  const heads = columns.map((column) => element("th", { scope: "col" }, roleMenu(workspace, source, column)));
  const body = rows.flatMap((row, r) => {
    const cells = row.cells.map((text, c) =>
      element("td", { "data-roles": `${row.role} ${columns[c].role}`, title: text }, text),
    );
    const line = element("tr", {}, element("th", { scope: "row" }, roleMenu(workspace, source, row)), ...cells);
    const followsGap = r > 0 && rows.length < rowCount && Number(numberOf(row)) > Number(numberOf(rows[r - 1])) + 1;
    const gap = element("tr", { class: "gap" }, element("td", { colspan: String(columns.length + 1) }, "⋮"));
    return followsGap ? [gap, line] : [line];
  });
  byId("reading-grid").replaceChildren(
    element("thead", {}, element("tr", {}, element("td"), ...heads)),
    element("tbody", {}, ...body),
  );
}

/** @param {Line} line */
function numberOf({ place }) {
  return place.split(":")[1];
}

/**
 * @param {Workspace} workspace
 * @param {Source} source
 * @param {Line} line
 */
function roleMenu(workspace, source, line) {
  const { place, role, why } = line;
  const name = role === "state" && source.reading?.draws ? "draw" : (ROLE_NAMES[role] ?? role);
  const others = source.flags.filter(([, value]) => value !== place);
  const menu = element(
    "select",
    { "data-cell": place, "data-role": role, "aria-label": `Role of ${place.replace(":", " ")}`, title: why },
    element("option", {}, name),
    ...ROLE_FLAGS.filter(({ roles }) => !roles.includes(role)).map(({ flag, label }) =>
      element("option", { value: flag }, label),
    ),
  );
  menu.style.width = `calc(${name.length}ch + 2.1rem)`;
  menu.addEventListener("change", async () => {
    await reread(workspace, source, [...others, [menu.value, place]]);
    menu.selectedIndex = 0;
    focusCell(place);
  });
  return element("div", {}, element("small", {}, numberOf(line)), menu);
}

/**
 * @param {Source} source
 * @param {Record<string, string[]>} settings
 * @returns {Source["flags"]}
 */
function withSettings({ flags }, settings) {
  /** @type {Source["flags"]} */
  const added = Object.entries(settings).flatMap(([flag, values]) => d3.cross([flag], values));
  const kept = flags.filter(([flag, value]) =>
    SINGLE_FLAGS.includes(flag) ? !(flag in settings) : !added.some(([, place]) => place === value),
  );
  return [...kept, ...added];
}

/**
 * @param {Workspace} workspace
 * @param {Source} source
 * @param {Source["flags"]} flags
 */
async function change(workspace, source, flags) {
  await reread(workspace, source, flags);
  byId("reading-summary").focus({ preventScroll: true });
}
