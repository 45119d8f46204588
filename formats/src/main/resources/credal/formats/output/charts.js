// What the report's plots share. HtmlReport joins the scripts in this folder into one.
const GROUPS = [
  {keptBy: "all", name: "Kept by every criterion", color: "#0b5cad"},
  {keptBy: "some", name: "Kept by some", color: "#e0922f"},
  {keptBy: "none", name: "Dropped", color: "#a7b0ba"},
];
const ROW_HEIGHT = 26;
const LABEL_WIDTH = 170;
const INK = "#1f2933";
const QUIET = "#616e7c";

/**
 * @param {HTMLElement} element
 * @param {object} option
 */
function draw(element, option) {
  const chart = echarts.init(element, undefined, {renderer: "svg"});
  chart.setOption({animation: false, ...option});
  window.addEventListener("resize", () => chart.resize());
}

/**
 * @param {unknown} params
 * @param {{coord: (at: number[]) => number[], size: (of: number[]) => number[], value: (dimension: number) => number,
 *   visual: (name: string) => string}} api
 */
function drawBar(params, api) {
  const [left, middle] = api.coord([api.value(0), api.value(2)]);
  const [right] = api.coord([api.value(1), api.value(2)]);
  const row = api.size([0, 1])[1];
  const height = row > 8 ? row * 0.6 : Math.max(row, 1);
  const width = Math.max(right - left, 3);
  return {
    type: "rect",
    shape: {x: (left + right - width) / 2, y: middle - height / 2, width, height},
    style: {fill: api.visual("color")},
  };
}

/**
 * An element rather than a string, so that a name is never read as HTML.
 * @param {string} text
 */
function tip(text) {
  const element = document.createElement("div");
  element.style.cssText = "max-width: 30rem; white-space: normal";
  element.textContent = text;
  return element;
}

/** @param {string} text */
const widthOf = (text) => echarts.format.getTextRect(text, "12px sans-serif").width;

/**
 * @param {number} count
 * @param {{formatter: (row: number) => string, interval?: number, width?: number, color?: string}} axisLabel
 */
function rowAxis(count, axisLabel) {
  return {
    type: "category",
    inverse: true,
    data: Array.from({length: count}, (unused, row) => row),
    axisLine: {show: false},
    axisTick: {show: false},
    axisLabel: {interval: 0, color: INK, width: LABEL_WIDTH, overflow: "truncate", ...axisLabel},
  };
}

/**
 * Draws in each element that a selector finds. `data` holds a ReportSection.Plots for each section of the page.
 * @param {string} selector
 * @param {(element: HTMLElement, plots: Plots) => void} plotIn
 */
function drawAll(selector, plotIn) {
  for (const element of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(selector))) {
    plotIn(element, data[Number(element.dataset.section)]);
  }
}

/**
 * @typedef {{dataIndex: number, value: number[]}} Item what the library says of a mark
 * @typedef {{bars: Bar[], curve: Point[], tree: Branch, sensitivity: {thresholds: Entry[], tippingPoints: Swing[]}}} Plots
 */
