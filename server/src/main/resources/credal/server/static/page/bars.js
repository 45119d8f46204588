// Each option's range of expectations as a bar, with its verdicts and their reasons.

/** @import { Bounds, Problem, Result } from "./types.js" */
import { byId, element } from "./dom.js";
import { colourOf, mark } from "./marks.js";
import { readable } from "./numbers.js";
import { CRITERIA, reason } from "./wording.js";

/** @typedef {Bounds & {index: number, kept: boolean}} Row */

const MOST_ROWS = 100;
const MOST_ROWS_IN_ORDER = 12;

/** The axis only grows while the payoffs stay the same, so that it holds still during a drag. */
let axis = { payoffs: "", least: Infinity, most: -Infinity };

/**
 * Returns the result in one sentence.
 * @param {Problem} problem
 * @param {Result} result
 */
export function headline({ options }, result) {
  const kept = [...keptByAny(result)];
  if (kept.length === 1) return `Choose “${kept[0]}”.`;
  if (!options?.length) return `${kept.length} strategies are worth considering.`;
  if (kept.length === options.length) return `None of the ${kept.length} options can be ruled out yet.`;
  return `${kept.length} of the ${options.length} options are still worth considering.`;
}

/** @param {Result} result */
function keptByAny({ choices }) {
  return new Set(Object.values(choices).flat());
}

/**
 * @param {Problem} problem
 * @param {Result} result
 */
export function drawBars(problem, result) {
  const kept = keptByAny(result);
  const all = result.bounds.map((bounds, index) => ({ ...bounds, index, kept: kept.has(bounds.name) }));
  const rows = all.length > MOST_ROWS_IN_ORDER ? d3.sort(all, (row) => !row.kept).slice(0, MOST_ROWS) : all;
  byId("more-options").textContent =
    (problem.tree ? "Strategies that another always beats are not shown. " : "") +
    (rows.length < all.length ? `${all.length - rows.length} more are not shown. The report has them.` : "");
  byId("bar-meaning").textContent =
    `A bar spans the ${problem.costs ? "cost" : "payoff"} to expect on average, over all the chances that you allow.`;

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
    nodes[i].querySelector(".name")?.replaceChildren(mark(row.index), element("b", {}, row.name));
    nodes[i].querySelector(".reasons")?.replaceChildren(...reasons(row.name, problem, result));
  });
}

/**
 * @param {Problem} problem
 * @param {Row[]} rows
 */
function scaleFor({ options, tree }, rows) {
  const payoffs = JSON.stringify([options, tree]);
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
 * @param {string} option
 * @param {Problem} problem
 * @param {Result} result
 */
function reasons(option, problem, { choices, explanation }) {
  const criteria = Object.keys(choices);
  return criteria.map((criterion) => {
    const verdict = explanation?.verdicts.find((each) => each.option === option && each.criterion === criterion);
    const why = verdict && explanation ? reason(verdict, explanation, problem) : "";
    if (criteria.length === 1) return element("li", {}, why);
    const [sign, word] = choices[criterion].includes(option) ? ["✓", "keeps"] : ["✕", "drops"];
    const term = CRITERIA.get(criterion)?.term ?? criterion;
    return element("li", {}, element("b", {}, `${sign} ${term} ${word} it. `), why);
  });
}
