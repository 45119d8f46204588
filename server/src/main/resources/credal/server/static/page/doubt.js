// The slider for doubt, and under it the doubt at which each option comes back.

/** @import { Problem, Sensitivity, Threshold } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { byId, element, inputById } from "./dom.js";
import { loosened } from "./loosening.js";
import { colourOf, mark } from "./marks.js";
import { readable, readablePercents } from "./numbers.js";
import { counted, quoted } from "./wording.js";

/** The slider's stops, evenly spaced. Most are small, since most choices turn on those. */
const STOPS = [
  1, 1.05, 1.1, 1.15, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2, 2.25, 2.5, 2.75,
  3, 3.5, 4, 4.5, 5, 6, 7, 8, 10, 15, 20, 30, 50, 100, 300, 1000,
];
const TICKS = [1, 1.5, 2, 3, 5, 10, 30, 1000];
const MOST_ROWS = 10;

const toStop = d3.scaleLog(STOPS, d3.range(STOPS.length)).clamp(true);
const slider = inputById("doubt-slider");
const typed = inputById("doubt-factor");

/** @param {number} doubt */
function position(doubt) {
  return `${(100 * toStop(doubt)) / (STOPS.length - 1)}%`;
}

/** @param {Workspace} workspace */
export function connectDoubt(workspace) {
  slider.max = String(STOPS.length - 1);
  slider.addEventListener("input", () => workspace.changeDoubt(STOPS[slider.valueAsNumber]));
  typed.addEventListener("input", () => typed.validity.valid && workspace.changeDoubt(typed.valueAsNumber));
  typed.addEventListener("blur", () => (typed.value = slider.dataset.doubt ?? "1"));
  d3.select("#doubt-ticks").selectAll("span").data(TICKS).join("span").style("left", position).text(readable);
}

/** @param {number} doubt */
export function drawDoubt(doubt) {
  // What is half typed stays, until the doubt changes in some other way.
  if (slider.dataset.doubt !== String(doubt) && typed.valueAsNumber !== doubt) typed.valueAsNumber = doubt;
  slider.valueAsNumber = Math.round(toStop(doubt));
  slider.dataset.doubt = String(doubt);
  slider.setAttribute("aria-valuetext", `a factor of ${readable(doubt)}`);
  byId("doubt").style.setProperty("--doubt", position(doubt));
  const [half, tenth] = [0.5, 0.1].map((p) => readablePercents(loosened([p, p], { doubt })));
  byId("doubt-meaning").textContent =
    doubt > 1
      ? `Now 50% stands for ${half}, and 10% for ${tenth}.`
      : "At 1, your numbers are taken as they are. Drag the slider to doubt them.";
  for (const row of byId("thresholds").children) {
    row.className = Number(row.getAttribute("data-threshold")) <= doubt ? "back" : "dropped";
  }
}

/**
 * @param {Problem} problem
 * @param {Sensitivity | null} sensitivity of the problem with no doubt
 */
export function drawThresholds({ tree }, sensitivity) {
  const all = (sensitivity?.thresholds ?? []).map((threshold, index) => ({ ...threshold, index }));
  const sorted = d3.sort(all, ({ doubt }) => doubt ?? Infinity);
  // Those that are in from the start must leave room for those that come back.
  const fromStart = sorted.filter(({ doubt }) => doubt === 1).length;
  const skipped = Math.max(0, Math.min(fromStart - MOST_ROWS / 2, sorted.length - MOST_ROWS));
  const rows = sorted.slice(skipped, skipped + MOST_ROWS);
  byId("thresholds").replaceChildren(...rows.map((row) => thresholdRow(row, tree ? null : row.index)));
  byId("more-thresholds").textContent =
    (rows.length ? "An option is worth considering from where its bar starts. " : "") +
    (rows.length < all.length ? `These are ${rows.length} of the ${counted(all.length, "option")}.` : "");
  drawDoubt(Number(slider.dataset.doubt));
}

/**
 * @param {Threshold} threshold
 * @param {number | null} index the option's; a tree's letters are for its strategies
 */
function thresholdRow({ name, doubt, rival }, index) {
  const words = doubt === null ? "not by 1,000" : doubt === 1 ? "from the start" : `from ${readable(doubt)}`;
  const bar = element("div", { class: "reach" });
  bar.style.left = position(doubt ?? Infinity);
  bar.hidden = doubt === null;
  const title = rival ? `${quoted(rival)} is the last to beat it.` : "";
  const row = element(
    "li",
    { "data-threshold": String(doubt ?? Infinity), title },
    element("span", { class: "name" }, index === null ? "" : mark(index), element("b", {}, name)),
    element("div", { class: "lane" }, bar),
    element("span", { class: "from" }, words),
  );
  row.style.setProperty("--colour", colourOf(index ?? 0));
  return row;
}
