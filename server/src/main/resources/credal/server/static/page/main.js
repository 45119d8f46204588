// Joins the parts: a change to the draft is solved, and the solution is drawn.

/** @import { Solution } from "./solving.js" */
import { connectAdvice, drawAnswered, drawQuestion, drawShortlist } from "./advice.js";
import { askForTokenWhenNeeded } from "./api.js";
import { drawBars, headline } from "./bars.js";
import { connectCriteria, drawCriteria } from "./criteria.js";
import { byId, notify, setItems } from "./dom.js";
import { downloadProblem, downloadReport } from "./downloads.js";
import { solverFaults, showFaults, typingFaults } from "./faults.js";
import { toProblem } from "./grid.js";
import { connectImports, drawExample, openExample } from "./importing.js";
import { connectJsonEditor, drawJsonEditor, showJsonError } from "./json-editor.js";
import { connectPayoffTable, drawPayoffTable } from "./payoff-table.js";
import { drawRanges } from "./ranges.js";
import { LatestSolution } from "./solving.js";
import { drawTriangle } from "./triangle.js";
import { Workspace } from "./workspace.js";

const workspace = new Workspace(draftChanged);
const solver = new LatestSolution(showOutcome);
let reportQuery = "explain";

/** @param {boolean} redraw */
function draftChanged(redraw) {
  const { draft } = workspace;
  const { grid } = draft;
  if (redraw) {
    drawExample(draft);
    drawJsonEditor(draft);
    if (grid) {
      drawPayoffTable(workspace, grid, () => drawRanges(workspace, grid));
      drawRanges(workspace, grid);
      drawCriteria(grid.settings);
    }
  }
  drawAnswered(draft);
  byId("undo").toggleAttribute("disabled", !workspace.canUndo);
  const faults = grid ? typingFaults(grid) : [];
  byId("results").setAttribute("aria-busy", String(!faults.length));
  if (faults.length) {
    solver.cancel();
    showFaults(faults);
    showHeadline("Mend the marked cells to see the result.", { stale: true });
  } else {
    solver.request(grid ? JSON.stringify(toProblem(grid)) : draft.json);
  }
}

/**
 * @param {Solution | Error} outcome
 * @param {boolean} isLatest whether it is for the draft as it stands
 */
function showOutcome(outcome, isLatest) {
  const isSolved = !(outcome instanceof Error) && outcome.result.status === "OK";
  if (isSolved) showSolution(outcome);
  else if (isLatest) showFailure(outcome);
  if (!isLatest) return;
  byId("results").setAttribute("aria-busy", "false");
  if (!workspace.draft.grid) drawCriteria(isSolved ? outcome.problem : null);
}

/** @param {Solution} solution */
function showSolution({ problem, result, credalSet, query }) {
  reportQuery = query;
  showFaults([]);
  showJsonError("");
  showHeadline(headline(problem, result), { warnings: result.warnings });
  drawBars(problem, result);
  drawTriangle(problem, credalSet);
  drawShortlist(problem, result);
  drawQuestion(workspace, problem, result);
}

/** @param {Solution | Error} outcome */
function showFailure(outcome) {
  const { grid } = workspace.draft;
  const result = outcome instanceof Error ? null : outcome.result;
  const error = outcome instanceof Error ? outcome.message : (outcome.result.error ?? "");
  const faults = grid && result ? solverFaults(result, grid) : [];
  const isInText = !grid && (result?.status === "INVALID" || result?.status === "SURE_LOSS");
  showFaults(faults);
  showJsonError(isInText ? error : "");
  const text = result?.status === "SURE_LOSS" ? "These chances contradict each other." : "There is no result yet.";
  showHeadline(text, { stale: true, failure: faults.length || isInText ? "" : error });
}

/**
 * @param {string} text
 * @param {{stale?: boolean, failure?: string, warnings?: string[]}} details
 */
function showHeadline(text, { stale = false, failure = "", warnings = [] }) {
  if (byId("headline").textContent !== text) byId("headline").textContent = byId("summary").textContent = text;
  document.body.classList.toggle("stale", stale);
  document.querySelectorAll(".from-result, #answers").forEach((part) => part.toggleAttribute("inert", stale));
  byId("failure").hidden = !failure;
  byId("failure-text").textContent = failure;
  setItems("warnings", warnings);
}

/** Solves again, or opens the first example if even that has failed so far. */
function resume() {
  if (workspace.draft.grid || workspace.draft.json) draftChanged(false);
  else openExample(workspace);
}

connectImports(workspace);
connectPayoffTable(workspace);
connectJsonEditor(workspace);
connectCriteria(workspace);
connectAdvice(workspace);
askForTokenWhenNeeded(resume);
byId("retry").addEventListener("click", resume);
byId("undo").addEventListener("click", () => workspace.undo());
byId("dismiss").addEventListener("click", () => notify(""));
byId("download-problem").addEventListener("click", () => downloadProblem(workspace.draft));
byId("download-report").addEventListener("click", () => downloadReport(workspace.draft, reportQuery));
if (!workspace.restore()) openExample(workspace);
