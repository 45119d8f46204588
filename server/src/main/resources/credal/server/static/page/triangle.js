// With three states: the triangle of all distributions, the credal set, and where each option is best.

/** @import { Option, Problem } from "./types.js" */
import { byId, element } from "./dom.js";
import { colourOf, letterOf, mark } from "./marks.js";

/** @typedef {[number, number]} Point */

/** Where each state is certain. @type {Point[]} */
const CORNERS = [[160, 24], [20, 266], [300, 266]];
const SIMPLEX = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
const NAMES_AT = [
  { x: 160, y: 15, anchor: "middle" },
  { x: 4, y: 284, anchor: "start" },
  { x: 316, y: 284, anchor: "end" },
];
const LONGEST_NAME = 22;
const LEAST_LABELLED_AREA = 250;
const MOST_OPTIONS = 300;
const MOST_IN_LEGEND = 10;

const outline = d3.line().curve(d3.curveLinearClosed);

/**
 * @param {Problem} problem
 * @param {number[][] | null} credalSet distributions whose hull it is
 */
export function drawTriangle(problem, credalSet) {
  const { states = [], options = [] } = problem;
  byId("map").hidden = !credalSet || options.length > MOST_OPTIONS;
  if (!credalSet || byId("map").hidden) return;
  const regions = options
    .map((option, index) => ({ index, name: option.name, points: whereBest(option, problem).map(toPoint) }))
    .filter(({ points }) => area(points) > 1e-6);
  const corners = credalSet.map(toPoint);
  const allowed = outline(d3.polygonHull(corners) ?? corners);

  const svg = d3.select("#triangle");
  svg.attr("aria-label", `The triangle of chances. Somewhere best: ${regions.map(({ name }) => name).join(", ")}.`);
  svg.selectChildren().remove();
  svg.append("clipPath").attr("id", "allowed").append("path").attr("d", allowed);
  for (const layer of [svg.append("g").attr("class", "outside"), svg.append("g").attr("class", "inside")]) {
    layer
      .selectAll("path")
      .data(regions)
      .join("path")
      .attr("d", ({ points }) => outline(points))
      .attr("fill", ({ index }) => colourOf(index))
      .append("title")
      .text(({ name }) => name);
  }
  svg.append("path").attr("class", "edge").attr("d", outline(CORNERS));
  const isPoint = corners.every(([x, y]) => Math.hypot(x - corners[0][0], y - corners[0][1]) < 1);
  if (isPoint) svg.append("circle").attr("r", 3).attr("cx", corners[0][0]).attr("cy", corners[0][1]);
  else svg.append("path").attr("class", "credal-set").attr("d", allowed);
  svg
    .append("g")
    .attr("class", "letters")
    .selectAll("text")
    .data(regions.filter(({ points }) => area(points) >= LEAST_LABELLED_AREA))
    .join("text")
    .attr("transform", ({ points }) => `translate(${d3.polygonCentroid(points)})`)
    .text(({ index }) => letterOf(index));
  svg
    .append("g")
    .attr("class", "corners")
    .selectAll("text")
    .data(NAMES_AT)
    .join("text")
    .attr("transform", ({ x, y }) => `translate(${x},${y})`)
    .attr("text-anchor", ({ anchor }) => anchor)
    .text((_, s) => (states[s].length > LONGEST_NAME ? `${states[s].slice(0, LONGEST_NAME - 1)}…` : states[s]));
  byId("legend").replaceChildren(
    ...regions.slice(0, MOST_IN_LEGEND).map(({ index, name }) => element("li", {}, mark(index), name)),
  );
}

/**
 * Returns the corners of the set of distributions under which no rival does better.
 * @param {Option} option
 * @param {Problem} problem
 */
function whereBest(option, { states = [], options = [], costs, given }) {
  // Conditioning leaves the sign of a lead as it is, once the states ruled out count for nothing.
  const weights = states.map((name) => (given && !given.includes(name) ? 0 : costs ? -1 : 1));
  return options.reduce(
    (polygon, rival) => clip(polygon, weights.map((weight, s) => weight * (option.utilities[s] - rival.utilities[s]))),
    SIMPLEX,
  );
}

/**
 * Keeps the part of a convex polygon of distributions where a gamble's expectation is not negative.
 * @param {number[][]} polygon
 * @param {number[]} gamble
 */
function clip(polygon, gamble) {
  const values = polygon.map((p) => d3.sum(p, (probability, s) => probability * gamble[s]));
  return polygon.flatMap((p, i) => {
    const next = (i + 1) % polygon.length;
    const kept = values[i] >= 0 ? [p] : [];
    if (Math.sign(values[i]) * Math.sign(values[next]) >= 0) return kept;
    return [...kept, d3.interpolateArray(p, polygon[next])(values[i] / (values[i] - values[next]))];
  });
}

/**
 * @param {number[]} distribution
 * @returns {Point}
 */
function toPoint(distribution) {
  const [x, y] = [0, 1].map((axis) => d3.sum(CORNERS, (corner, s) => corner[axis] * distribution[s]));
  return [x, y];
}

/** @param {Point[]} points */
function area(points) {
  return points.length < 3 ? 0 : Math.abs(d3.polygonArea(points));
}
