// Plots the options' expectations, and the shortlist's regret.

/**
 * @typedef {{name: string, lower: number, upper: number, label: string, keptBy: string}} Bar
 * @typedef {{length: number, regret: number, label: string}} Point
 */

const MOST_NAMED = 40;

/** @param {Bar} bar */
const describe = (bar) => tip(`${bar.name}: ${bar.label}`);

/**
 * @param {HTMLElement} element
 * @param {Bar[]} bars
 */
function plot(element, bars) {
  const named = bars.length <= MOST_NAMED;
  element.style.height = `${named ? bars.length * ROW_HEIGHT + 70 : 570}px`;
  const series = GROUPS.map((group) => ({
    type: "custom",
    name: group.name,
    color: group.color,
    renderItem: drawBar,
    progressive: 0,
    encode: {x: [0, 1], y: 2},
    data: bars.flatMap((bar, row) => (bar.keptBy === group.keptBy ? [[bar.lower, bar.upper, row]] : [])),
  })).filter((group) => group.data.length > 0);
  draw(element, {
    legend: {left: 0, selectedMode: false},
    tooltip: {confine: true, formatter: (/** @type {Item} */ item) => describe(bars[item.value[2]])},
    grid: {left: LABEL_WIDTH + 15, right: 40, top: 36, bottom: 30},
    xAxis: {type: "value", scale: true, axisLabel: {hideOverlap: true}},
    yAxis: rowAxis(bars.length, {
      formatter: (row) => (named ? bars[row].name : `no. ${Number(row) + 1}`),
      interval: named ? 0 : Math.ceil(bars.length / 10) - 1,
    }),
    series,
  });
}

/**
 * @param {HTMLElement} element
 * @param {Point[]} points
 */
function plotCurve(element, points) {
  element.style.height = "260px";
  draw(element, {
    grid: {left: 70, right: 60, top: 30, bottom: 50},
    xAxis: {type: "value", name: "Length of the list", nameLocation: "middle", nameGap: 30, min: 1, minInterval: 1},
    yAxis: {type: "value", name: "Regret"},
    series: {
      type: "line",
      color: GROUPS[0].color,
      data: points.map((point) => [point.length, point.regret]),
      label: {show: true, align: "left", formatter: (/** @type {Item} */ item) => points[item.dataIndex].label},
      labelLayout: {hideOverlap: true},
    },
  });
}

drawAll(".curve", (element, {curve}) => plotCurve(element, curve));

drawAll(".plot", (element, {bars}) => {
  if (bars.length > MOST_NAMED) {
    // Too many to name: first the leaders, then all of them as an overview.
    const caption = document.createElement("p");
    const overview = document.createElement("div");
    caption.className = "quiet";
    caption.textContent = `Above are the first 20 options. Below are all ${bars.length}: point at a bar for its name.`;
    element.after(caption, overview);
    plot(element, bars.slice(0, 20));
    plot(overview, bars);
  } else {
    plot(element, bars);
  }
});
