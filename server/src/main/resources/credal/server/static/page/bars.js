// Each option's range of expectations as a bar, with its verdicts and their reasons.

/** @import { Bounds, Problem, Result } from "./types.js" */
import { leadCriterion } from "./answer.js";
import { byId, element } from "./dom.js";
import { colourOf, mark } from "./marks.js";
import { readable } from "./numbers.js";
import { CRITERIA, reason } from "./wording.js";

/** @typedef {Bounds & {index: number, kept: boolean}} Row */

const BEATEN_PLANS = "Every plan that starts so is beaten by another.";
const MOST_ROWS = 100;
const MOST_ROWS_IN_ORDER = 12;

/** The axis only grows while the payoffs stay the same, so that it holds still during a drag. */
let axis = { payoffs: "", least: Infinity, most: -Infinity };

/**
 * @param {Problem} problem
 * @param {Result} result
 */
export function drawBars(problem, result) {
  const kept = new Set(result.choices[leadCriterion(result)]);
  const bounded = [...result.bounds, ...droppedFirstSteps(result)];
  const all = bounded.map((bounds, index) => ({ ...bounds, index, kept: kept.has(bounds.name) }));
  const rows = all.length > MOST_ROWS_IN_ORDER ? d3.sort(all, (row) => !row.kept).slice(0, MOST_ROWS) : all;
  byId("more-options").textContent =
    (problem.tree ? "Not every plan that is ruled out is shown. " : "") +
    (rows.length < all.length ? `${all.length - rows.length} more are not shown. The report has them.` : "");
  const expected = `${problem.costs ? "cost" : "payoff"} to expect on average`;
  byId("bar-meaning").textContent = rows.every((row) => readable(row.lower) === readable(row.upper))
    ? `Each mark is the ${expected}.`
    : `A bar spans the ${expected}, over all the chances that you allow.`;

  const scale = scaleFor(problem, rows);
  /** @param {number} value */
  const position = (value) => `${scale(value)}%`;
  d3.select("#ticks")
    .selectAll("span")
    .data(scale.ticks(3))
    .join("span")
    .style("left", position)
    .text(readable);

  /** @type {d3.Selection<HTMLLIElement, Row, d3.BaseType, unknown>} */
  const shown = d3.select("#options").selectAll(":scope > li");
  const items = shown
    .data(rows, (row) => row.name)
    .join((entering) => entering.append(emptyRow))
    .attr("class", (row) => (row.kept ? "kept" : "dropped"))
    .style("--colour", (row) => colourOf(row.index));
  items.select(".verdict").text((row) => (row.kept ? "✓ Kept" : "✕ Dropped"));
  items
    .select(".span")
    .style("left", (row) => position(row.lower))
    .style("width", (row) => `${scale(row.upper) - scale(row.lower)}%`)
    .attr("data-lower", (row) => readable(row.lower))
    .attr("data-upper", (row) => (readable(row.upper) === readable(row.lower) ? null : readable(row.upper)))
    .attr("aria-label", (row) => `from ${readable(row.lower)} to ${readable(row.upper)}`);
  items.each((row, i, nodes) => {
    nodes[i].querySelector(".name")?.replaceChildren(mark(row.index), element("b", { title: row.name }, row.name));
    nodes[i].querySelector(".reasons")?.replaceChildren(...reasons(row.name, problem, result));
  });
}

/**
 * A tree's result bounds only its maximal strategies, so these give them something to stand beside.
 * @param {Result} result
 */
function droppedFirstSteps({ decisions, bounds }) {
  const steps = decisions?.find(({ node }) => node === "tree")?.choices ?? [];
  return steps.filter(({ name, kept }) => !kept && !bounds.some((each) => each.name === name));
}

/**
 * @param {Problem} problem
 * @param {Row[]} rows
 */
function scaleFor({ options, tree }, rows) {
  const payoffs = JSON.stringify([options?.map(({ utilities }) => d3.sum(utilities)), tree]);
  const before = payoffs === axis.payoffs ? axis : { least: Infinity, most: -Infinity };
  axis = {
    payoffs,
    least: Math.min(before.least, ...rows.map((row) => row.lower)),
    most: Math.max(before.most, ...rows.map((row) => row.upper)),
  };
  return d3.scaleLinear([axis.least, axis.most], [0, 100]).nice();
}

function emptyRow() {
  return element(
    "li",
    {},
    element("span", { class: "name" }),
    element("div", { class: "lane" }, element("div", { class: "span", role: "img" })),
    element("span", { class: "verdict" }),
    element("ul", { class: "reasons" }),
  );
}

/**
 * Returns the lead criterion's reason, and that of any other which disagrees.
 * @param {string} option
 * @param {Problem} problem
 * @param {Result} result
 */
function reasons(option, problem, result) {
  const { choices, explanation } = result;
  const lead = leadCriterion(result);
  const dissenters = Object.keys(choices).filter(
    (criterion) => choices[criterion].includes(option) !== choices[lead].includes(option),
  );
  return [lead, ...dissenters].map((criterion) => {
    const verdict = explanation?.verdicts.find((each) => each.option === option && each.criterion === criterion);
    const isBeaten = problem.tree && !choices[criterion].includes(option);
    const why = verdict && explanation ? reason(verdict, explanation, problem) : isBeaten ? BEATEN_PLANS : "";
    if (criterion === lead) return element("li", {}, why);
    const says = `${CRITERIA.get(criterion)?.term} ${choices[criterion].includes(option) ? "keeps" : "drops"} it. `;
    return element("li", {}, element("b", {}, says), why);
  });
}
