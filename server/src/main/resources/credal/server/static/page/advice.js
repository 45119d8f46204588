// The shortlist, and the question whose answer would help most.

/** @import { Draft, Problem, Question, Result } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { button, byId, element, inputById } from "./dom.js";
import { addAssessment } from "./draft.js";
import { parseProblem, toText } from "./json-text.js";
import { isDoubted } from "./loosening.js";
import { mark } from "./marks.js";
import { exactRange, readable, readablePercent } from "./numbers.js";
import { DEFAULT_SHORTLIST } from "./solving.js";
import { branchName, placesOf, twinsOf } from "./tree.js";
import { inWords, quantity, quoted, stateNames } from "./wording.js";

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
export function drawShortlist(problem, { shortlist, bounds, choices }) {
  const isNeedless = !problem.shortlist && choices.MAXIMALITY?.length <= DEFAULT_SHORTLIST;
  byId("shortlist").hidden = !shortlist || isNeedless;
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
  const question = questions?.[0];
  byId("question").hidden = !question && !workspace.draft.answer;
  if (!question) {
    byId("question-text").textContent = "Nothing. No question about the chances would narrow the choice.";
    byId("answers").replaceChildren();
    return;
  }
  const { name, format } = question.node
    ? { name: `the chance of ${branchName(problem.tree, question.node)}`, format: readablePercent }
    : quantity(question, question.gamble ? stateNames(problem) : []);
  const split = format(question.split);
  byId("question-text").textContent = `Is ${name} below or above ${split}?`;

  // Doubt would loosen the answer too, and then it would not leave what it says.
  const takesAnswer = !isDoubted(problem.belief ?? {}) && !(question.node && !workspace.draft.tree);
  const choices = /** @type {const} */ (["below", "above"]).map((side) => {
    const outcome = [
      element("b", {}, `${side === "below" ? "Below" : "Above"} ${split}`),
      element("small", {}, `leaves ${remaining(question[side].maximal, problem)}`),
    ];
    const onClick = () => answer(workspace, question, side, `${name} is ${side} ${split}`);
    return takesAnswer ? button({ id: side }, onClick, ...outcome) : element("p", {}, ...outcome);
  });
  byId("answers").replaceChildren(...choices);
}

/**
 * @param {string[]} options
 * @param {Problem} problem
 */
function remaining(options, { tree }) {
  const names = inWords(options.map(quoted));
  if (options.length === 1) return `only ${names}`;
  return names.length > LONGEST_LIST ? `${options.length} ${tree ? "plans" : "options"}` : names;
}

/**
 * @param {Workspace} workspace
 * @param {Question} question
 * @param {"below" | "above"} side
 * @param {string} description
 */
function answer(workspace, { event, gamble, node, ...range }, side, description) {
  // Until the new result is in, the question on show is about an older problem.
  if (byId("results").getAttribute("aria-busy") === "true") return;
  const [lower, split, upper] = [range.lower, range.split, range.upper].map((value) => Number(value.toPrecision(12)));
  const assessment = { ...(event ? { event } : { gamble }), [side === "below" ? "upper" : "lower"]: split };
  workspace.change((draft) => {
    const place = draft.tree && placesOf(draft.tree).find(({ path }) => path === node);
    if (place) {
      const probability = exactRange(side === "below" ? [lower, split] : [split, upper]);
      twinsOf(place).forEach((twin) => (twin.probability = probability));
    } else if (draft.json === undefined && !draft.rest.belief?.assessments) {
      addAssessment(draft, assessment);
    } else {
      const problem = parseProblem(draft.json ?? "") ?? draft.rest;
      const belief = { ...problem.belief, assessments: [...(problem.belief?.assessments ?? []), assessment] };
      if (draft.json) draft.json = toText({ ...problem, belief });
      else draft.rest = { ...problem, belief };
    }
    draft.answer = description;
  });
  byId("undo-answer").focus({ preventScroll: true });
}
