// Joins the parts: a change to the draft is drawn in the editors, and solved.

/** @import { Draft } from "./types.js" */
import { connectAdvice, drawAnswered } from "./advice.js";
import { askForTokenWhenNeeded } from "./api.js";
import { connectBelief, drawBelief, drawStateRanges } from "./belief.js";
import { connectCriteria, drawCriteria } from "./criteria.js";
import { byId, focusCell, inputById, notify } from "./dom.js";
import { connectDoubt, drawDoubt } from "./doubt.js";
import { downloadProblem, downloadReport } from "./downloads.js";
import { viewOf } from "./draft.js";
import { connectImports, drawExample, openExample } from "./importing.js";
import { connectJsonEditor, drawJsonEditor } from "./json-editor.js";
import { connectPayoffTable, drawPayoffTable } from "./payoff-table.js";
import { drawReading } from "./reading.js";
import { Results } from "./results.js";
import { connectStatements, drawStatementRanges, drawStatements } from "./statements.js";
import { drawSummary } from "./summary.js";
import { connectTree, drawBranchRanges, drawTree, fitTree } from "./tree-drawing.js";
import { Workspace } from "./workspace.js";

const workspace = new Workspace(draftChanged);
const results = new Results(workspace);

/** @type {Draft | null} */
let lastDrawn = null;

/** @param {boolean} redraw */
function draftChanged(redraw) {
  const { draft } = workspace;
  if (redraw) drawEditors();
  drawRanges();
  drawJsonEditor(draft);
  drawAnswered(draft);
  if (draft.json === undefined) drawDoubt(draft.rest.belief?.doubt ?? 1);
  byId("undo").toggleAttribute("disabled", !workspace.canUndo);
  results.update();
}

function drawEditors() {
  const { draft } = workspace;
  const { grid, tree, rest } = draft;
  document.body.dataset.view = viewOf(draft);
  drawExample(draft);
  drawReading(workspace);
  drawStatements(workspace);
  if (draft.json === undefined) drawCriteria(rest);
  inputById("costs").checked = Boolean(rest.costs);
  if (viewOf(draft) === "summary") drawSummary(rest);
  if (tree) {
    drawTree(workspace, tree, refold);
    // Editing keeps the draft, and undoing an edit keeps its rest. Neither should move the view.
    if (!lastDrawn?.tree || (draft !== lastDrawn && rest !== lastDrawn.rest)) fitTree();
  }
  if (grid) {
    drawBelief(workspace, grid);
    drawPayoffTable(workspace, grid, () => {
      drawBelief(workspace, grid);
      drawStatements(workspace);
      drawRanges();
      results.markEditors();
    });
  }
  lastDrawn = draft;
}

/** Shows the range that each probability comes to. */
function drawRanges() {
  const { draft } = workspace;
  const { belief = {} } = draft.rest;
  if (draft.grid) drawStateRanges(draft.grid, belief);
  if (draft.tree) drawBranchRanges(belief);
  drawStatementRanges(draft);
}

function refold() {
  drawEditors();
  drawRanges();
  results.markEditors();
}

/** Solves again, or opens the first example if even that has failed so far. */
function resume() {
  if (workspace.isOpen) results.update();
  else openExample(workspace);
}

/** @param {KeyboardEvent} event */
function undoOnShortcut(event) {
  const target = /** @type {HTMLElement} */ (event.target);
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === "z";
  if (!isShortcut || target.matches("#json, #token")) return;
  event.preventDefault();
  workspace.undo();
  if (target.dataset.cell) focusCell(target.dataset.cell);
}

connectImports(workspace);
connectPayoffTable(workspace);
connectBelief(workspace);
connectStatements(workspace);
connectTree(workspace, refold);
connectJsonEditor(workspace);
connectDoubt(workspace);
connectCriteria(workspace);
connectAdvice(workspace);
askForTokenWhenNeeded(resume);
document.addEventListener("keydown", undoOnShortcut);
byId("costs").addEventListener("change", () => workspace.changeSettings({ costs: inputById("costs").checked }));
byId("why").addEventListener("click", () => {
  byId("why").ariaExpanded = String(byId("verdicts").classList.toggle("with-reasons"));
  results.update();
});
byId("retry").addEventListener("click", resume);
byId("undo").addEventListener("click", () => workspace.undo());
byId("dismiss").addEventListener("click", () => notify(""));
byId("download-problem").addEventListener("click", () => downloadProblem(workspace.draft));
byId("download-report").addEventListener("click", () => downloadReport(workspace.draft, results.reportQuery));
new IntersectionObserver((seen) => (byId("following-headline").hidden = Boolean(seen.at(-1)?.isIntersecting)))
  .observe(byId("headline"));
workspace.restore();
if (!workspace.isOpen) openExample(workspace);
