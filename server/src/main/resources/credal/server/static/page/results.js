// Has each version of the draft solved, and shows the answer or what stands in its way.

/** @import { Solution } from "./solving.js" */
/** @import { Fault, Result, Sensitivity } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { drawQuestion, drawShortlist } from "./advice.js";
import { headline, qualification } from "./answer.js";
import { solve } from "./api.js";
import { drawBars } from "./bars.js";
import { drawCriteria, drawKeptByEach } from "./criteria.js";
import { byId, setItems, setText } from "./dom.js";
import { drawDoubt, drawThresholds } from "./doubt.js";
import { toProblem } from "./draft.js";
import { showFaults, solverFaults, typingFaults } from "./faults.js";
import { showJsonError } from "./json-editor.js";
import { Latest } from "./latest.js";
import { isDoubted } from "./loosening.js";
import { canBeDoubted, findSolution, undoubted } from "./solving.js";
import { drawTornado } from "./tornado.js";
import { markTree } from "./tree-drawing.js";
import { drawTriangle } from "./triangle.js";

export class Results {
  #workspace;

  /** @type {Latest<Solution>} */
  #solving = new Latest((outcome, isLatest) => this.#onSolved(outcome, isLatest));

  /** Sensitivity may take far longer than the answer, so it is asked for apart. @type {Latest<Result>} */
  #probing = new Latest((outcome, isLatest) => isLatest && this.#onProbed(outcome));

  /** @type {Solution | null} */
  #solution = null;

  /** @type {Sensitivity | null} */
  #sensitivity = null;
  #probed = "";

  /** @type {Fault[]} */
  #faults = [];

  /** @param {Workspace} workspace */
  constructor(workspace) {
    this.#workspace = workspace;
  }

  /** What a report must ask for, to hold all that the page shows. */
  get reportQuery() {
    return `${this.#solution?.query ?? "explain"}${this.#sensitivity ? "&sensitivity" : ""}`;
  }

  /** Solves the draft as it stands. */
  update() {
    const { draft } = this.#workspace;
    const faults = typingFaults(draft);
    const isReady = !faults.length && !draft.source?.refusal;
    byId("results").setAttribute("aria-busy", String(isReady));
    if (isReady) {
      const problem = toProblem(draft);
      const wantsReasons = byId("why").ariaExpanded === "true";
      const text = draft.json ?? JSON.stringify(problem);
      this.#solving.request((signal) => findSolution(problem, text, wantsReasons, signal));
    } else {
      this.#solving.cancel();
      const text = faults.length ? "Mend the marked cells to see the answer." : "Say how to read your file.";
      this.#showNoAnswer(text, faults, "");
      if (!faults.length) setText("qualification", "Settle the question below, or mend the file and open it again.");
    }
  }

  /** Puts the answer and the faults on editors that were drawn afresh. */
  markEditors() {
    showFaults(this.#faults);
    markTree(this.#solution?.result ?? null);
  }

  /**
   * @param {Solution | Error} outcome
   * @param {boolean} isLatest whether it is for the draft as it stands
   */
  #onSolved(outcome, isLatest) {
    const isSolved = !(outcome instanceof Error) && outcome.result.status === "OK";
    if (isSolved) this.#showSolution(outcome);
    else if (isLatest) this.#showFailure(outcome);
    if (!isLatest) return;
    byId("results").setAttribute("aria-busy", "false");
    if (this.#workspace.draft.json === undefined) return;
    drawCriteria(isSolved ? outcome.problem : null);
    if (isSolved) drawDoubt(outcome.problem.belief?.doubt ?? 1);
  }

  /** @param {Solution} solution */
  #showSolution(solution) {
    const { problem, result, credalSet } = solution;
    this.#solution = solution;
    this.#faults = [];
    this.markEditors();
    showJsonError("");
    showHeadline(headline(problem, result), result.warnings, "");
    byId("doubt").hidden = !canBeDoubted(problem) && !isDoubted(problem.belief ?? {});
    drawBars(problem, result);
    drawKeptByEach(result);
    drawTriangle(problem, credalSet);
    drawShortlist(problem, result);
    drawQuestion(this.#workspace, problem, result);

    const text = undoubted(problem);
    if (!text) {
      this.#probing.cancel();
      this.#onProbed(null);
    } else if (text !== this.#probed) {
      document.body.classList.add("probing");
      this.#probing.request((signal) => solve(text, "", signal));
    } else if (!document.body.classList.contains("probing")) {
      setText("qualification", qualification(problem, result, this.#sensitivity));
    }
    this.#probed = text;
  }

  /** @param {Result | Error | null} outcome */
  #onProbed(outcome) {
    document.body.classList.remove("probing");
    if (outcome instanceof Error) this.#probed = "";
    this.#sensitivity = outcome instanceof Error ? null : (outcome?.sensitivity ?? null);
    if (!this.#solution) return;
    const { problem, result } = this.#solution;
    setText("qualification", qualification(problem, result, this.#sensitivity));
    drawThresholds(problem, this.#sensitivity);
    drawTornado(problem, this.#sensitivity);
    const remarks = outcome instanceof Error ? [outcome.message] : outcome?.error ? [outcome.error] : outcome?.warnings;
    setItems("doubt-remarks", (remarks ?? []).filter((remark) => !result.warnings.includes(remark)));
  }

  /** @param {Solution | Error} outcome */
  #showFailure(outcome) {
    const { draft } = this.#workspace;
    const result = outcome instanceof Error ? null : outcome.result;
    const error = outcome instanceof Error ? outcome.message : (outcome.result.error ?? "");
    const isMistake = result?.status === "INVALID" || result?.status === "SURE_LOSS";
    const faults = result && isMistake ? solverFaults(result, draft) : [];
    const isInText = isMistake && draft.json !== undefined;
    const text = result?.status === "SURE_LOSS" ? "These chances contradict each other." : "There is no answer yet.";
    showJsonError(isInText ? error : "");
    this.#showNoAnswer(text, faults, faults.length || isInText ? "" : error);
  }

  /**
   * @param {string} text
   * @param {Fault[]} faults
   * @param {string} failure
   */
  #showNoAnswer(text, faults, failure) {
    this.#solution = null;
    this.#probed = "";
    this.#faults = faults;
    this.#probing.cancel();
    this.#onProbed(null);
    this.markEditors();
    showHeadline(text, null, failure);
    setText("qualification", "");
  }
}

/**
 * @param {string} text
 * @param {string[] | null} warnings none if there is no answer
 * @param {string} failure
 */
function showHeadline(text, warnings, failure) {
  setText("headline", text);
  setText("following-headline", text);
  document.body.classList.toggle("stale", !warnings);
  document.querySelectorAll(".from-result").forEach((part) => part.toggleAttribute("inert", !warnings));
  byId("failure").hidden = !failure;
  byId("failure-text").textContent = failure;
  setItems("warnings", warnings ?? []);
}
