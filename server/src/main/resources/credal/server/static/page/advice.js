// The shortlist, and the question whose answer would help most.

/** @import { Answer, Assessment, Draft, Problem, Result } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { button, byId, element, inputById } from "./dom.js";
import { addAssessment } from "./grid.js";
import { parseProblem, toText } from "./json-text.js";
import { mark } from "./marks.js";
import { readable } from "./numbers.js";
import { DEFAULT_SHORTLIST } from "./solving.js";
import { describe, inWords, quantity } from "./wording.js";

const LONGEST_LIST = 40;

/** @param {Workspace} workspace */
export function connectAdvice(workspace) {
  const length = inputById("shortlist-length");
  length.addEventListener("input", () => {
    if (length.value && length.validity.valid) workspace.changeSettings({ shortlist: length.valueAsNumber });
  });
  byId("undo-answer").addEventListener("click", () => {
    workspace.undo();
    byId("question").focus({ preventScroll: true });
  });
}

/**
 * @param {Problem} problem
 * @param {Result} result
 */
export function drawShortlist(problem, { shortlist, bounds }) {
  byId("shortlist").hidden = !shortlist;
  if (!shortlist) return;
  const length = inputById("shortlist-length");
  if (document.activeElement !== length) length.valueAsNumber = problem.shortlist || DEFAULT_SHORTLIST;
  byId("shortlisted").replaceChildren(
    ...shortlist.options.map((name) => element("li", {}, mark(bounds.findIndex((each) => each.name === name)), name)),
  );
  byId("shortlist-regret").textContent =
    (shortlist.regret > 0
      ? `Whatever you leave out, something on this list is at most ${readable(shortlist.regret)} worse.`
      : "You lose nothing by leaving out the rest.") + (shortlist.optimal ? "" : " A better list may exist.");
}

/** @param {Draft} draft */
export function drawAnswered({ answer }) {
  byId("answered").hidden = !answer;
  byId("answered-text").textContent = answer ? `You answered that ${answer}.` : "";
}

/**
 * @param {Workspace} workspace
 * @param {Problem} problem
 * @param {Result} result
 */
export function drawQuestion(workspace, problem, { questions }) {
  byId("question").hidden = !questions;
  const question = questions?.[0];
  if (!question) {
    byId("question-text").textContent = "Nothing. No question about the chances would narrow the choice.";
    byId("answers").replaceChildren();
    return;
  }
  const states = question.gamble ? stateNames(problem) : [];
  const about = question.event ? { event: question.event } : { gamble: question.gamble };
  const { name, format } = quantity(about, states);
  const split = Number(question.split.toPrecision(12));
  byId("question-text").textContent = `Is ${name} below or above ${format(split)}?`;

  /**
   * @param {string} side
   * @param {Answer} outcome
   * @param {Assessment} assessment
   */
  const choice = (side, { maximal }, assessment) =>
    button(
      { id: side.toLowerCase() },
      () => answer(workspace, assessment, describe(assessment, states)),
      element("b", {}, `${side} ${format(split)}`),
      element("small", {}, `leaves ${remaining(maximal)}`),
    );
  byId("answers").replaceChildren(
    choice("Below", question.below, { ...about, upper: split }),
    choice("Above", question.above, { ...about, lower: split }),
  );
}

/** @param {string[]} options */
function remaining(options) {
  const names = inWords(options.map((name) => `“${name}”`));
  if (options.length === 1) return `only ${names}`;
  return names.length > LONGEST_LIST ? `${options.length} options` : names;
}

/** @param {Problem} problem */
function stateNames({ states = [], variables }) {
  if (!variables?.length) return states;
  return variables
    .map(({ name, values }) => values.map((value) => `${name}=${value}`))
    .reduce((before, next) => d3.cross(before, next, (first, last) => `${first},${last}`));
}

/**
 * @param {Workspace} workspace
 * @param {Assessment} assessment
 * @param {string} description
 */
function answer(workspace, assessment, description) {
  // Until the new result is in, the question on show is about an older problem.
  if (byId("results").getAttribute("aria-busy") === "true") return;
  workspace.change((draft) => {
    if (draft.grid) {
      addAssessment(draft.grid, assessment);
    } else {
      const problem = parseProblem(draft.json);
      const assessments = [...(problem?.belief?.assessments ?? []), assessment];
      draft.json = toText({ ...problem, belief: { ...problem?.belief, assessments } });
    }
    draft.answer = description;
  });
  byId("undo-answer").focus({ preventScroll: true });
}
