// The tipping points as a tornado, and what it is worth to know the state.

/** @import { Problem, Sensitivity, TippingPoint } from "./types.js" */
import { byId, element } from "./dom.js";
import { colourOf } from "./marks.js";
import { readablePercent, readableRange } from "./numbers.js";
import { branchName } from "./tree.js";
import { quoted } from "./wording.js";

/**
 * @param {Problem} problem
 * @param {Sensitivity | null} sensitivity
 */
export function drawTornado(problem, sensitivity) {
  // Where options tie already, a probability need not move at all.
  const points = (sensitivity?.tippingPoints ?? []).filter(({ stated, at }) => Math.abs(at - stated) > 1e-6 * stated);
  const worth = sensitivity?.perfectInformation;
  byId("information").textContent = worth
    ? `Knowing what will happen before you choose would be worth ${readableRange(worth.lower, worth.upper)}.`
    : "";
  byId("tipping").hidden = !points.length;
  const width = d3.scaleLinear([0, d3.max(points, ({ stated, at }) => Math.abs(at - stated)) ?? 1], [0, 100]);
  const rows = d3.groups(points, ({ state, node }) => state ?? node).map(([, own]) => {
    const [{ state, node, stated }] = own;
    const [below, above] = [own.find(({ at }) => at < stated), own.find(({ at }) => at >= stated)];
    return element(
      "li",
      {},
      element("b", {}, state ?? branchName(problem.tree, node ?? "")),
      wing("below", below, width, problem),
      element("span", { class: "stated" }, readablePercent(stated)),
      wing("above", above, width, problem),
    );
  });
  byId("tornado").replaceChildren(...rows);
}

/**
 * @param {string} side
 * @param {TippingPoint | undefined} point
 * @param {(distance: number) => number} width in percent
 * @param {Problem} problem
 */
function wing(side, point, width, { options = [] }) {
  if (!point) return element("div");
  const bar = element("div");
  bar.style.width = `${width(Math.abs(point.at - point.stated))}%`;
  bar.style.background = colourOf(Math.max(0, options.findIndex(({ name }) => name === point.to)));
  const words = element("small", { title: point.to }, `${side} ${readablePercent(point.at)}: ${quoted(point.to)}`);
  return element("div", { class: `wing ${side}` }, bar, words);
}
