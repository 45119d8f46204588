// Plots the thresholds on a scale of doubt, and the tipping points as a tornado.

/**
 * @typedef {{name: string, doubt: number | null, maximal: boolean, label: string}} Entry
 * @typedef {{name: string, factor: number, label: string, sentence: string}} Swing
 */

const GREATEST_DOUBT = 1000;
const ROUND_FACTORS = [1.1, 1.2, 1.5, 2, 3, 5, 10, 20, 50, 100, 200, 500, GREATEST_DOUBT];

/**
 * Returns round factors from 1 to past the given one, far enough apart to be labelled.
 * @param {number} factor
 */
function factorsUpTo(factor) {
  const end = ROUND_FACTORS.find((round) => round >= factor ** 1.1) ?? GREATEST_DOUBT;
  return [1, ...ROUND_FACTORS.filter((round) => round <= end && round >= end ** 0.09)];
}

/**
 * Draws a bar for each row, from one factor to another, on a logarithmic scale. The library's own such scale marks only
 * powers, so the axis holds logarithms and the marks are lines.
 * @param {HTMLElement} element
 * @param {{name: string, from: number, to: number, color: string, label: string, tip: string}[]} rows
 * @param {{marks: {factor: number, label: string}[], title: string, nameWidth: number, labelWidth: number}} layout
 */
function plotFactors(element, rows, {marks, title, nameWidth, labelWidth}) {
  element.style.height = `${rows.length * ROW_HEIGHT + 62}px`;
  const [min, max] = [marks[0].factor, marks[marks.length - 1].factor].map(Math.log);
  const position = (/** @type {number} */ factor) => Math.min(max, Math.max(min, Math.log(factor)));
  draw(element, {
    tooltip: {confine: true, formatter: (/** @type {Item} */ item) => tip(rows[item.value[2]].tip)},
    grid: {left: nameWidth + 15, right: labelWidth + 25, top: 8, bottom: 54},
    xAxis: {
      min,
      max,
      name: title,
      nameLocation: "middle",
      nameGap: 30,
      axisTick: {show: false},
      axisLabel: {show: false},
      splitLine: {show: false},
    },
    yAxis: [
      rowAxis(rows.length, {formatter: (row) => rows[row].name, width: nameWidth}),
      rowAxis(rows.length, {formatter: (row) => rows[row].label, width: labelWidth, color: QUIET}),
    ],
    series: {
      type: "custom",
      renderItem: drawBar,
      encode: {x: [0, 1], y: 2},
      data: rows.map((row, at) => ({value: [position(row.from), position(row.to), at], itemStyle: {color: row.color}})),
      markLine: {
        silent: true,
        symbol: "none",
        precision: 6,
        label: {position: "end", color: QUIET},
        data: marks.map(({factor, label}) => ({
          xAxis: Math.log(factor),
          label: {formatter: () => label},
          lineStyle: {type: "solid", color: factor === 1 ? QUIET : "rgba(97, 110, 124, 0.2)"},
        })),
      },
    },
  });
}

/**
 * @param {HTMLElement} element
 * @param {Entry[]} thresholds
 */
function plotThresholds(element, thresholds) {
  const factors = factorsUpTo(Math.max(2, ...thresholds.map((each) => each.doubt ?? 1)));
  const rows = thresholds.map((each) => ({
    name: each.name,
    from: each.doubt ?? GREATEST_DOUBT,
    to: GREATEST_DOUBT,
    color: each.doubt === null ? "transparent" : GROUPS[each.maximal ? 0 : 1].color,
    label: each.label,
    tip: `${each.name}: ${each.label}`,
  }));
  const marks = factors.map((factor) => ({factor, label: `${factor}`}));
  plotFactors(element, rows, {marks, title: "Doubt", nameWidth: LABEL_WIDTH, labelWidth: 250});
}

/**
 * A probability that tips the choice on both sides has two rows, as each side has its own distance.
 * @param {HTMLElement} element
 * @param {Swing[]} points
 */
function plotTornado(element, points) {
  const factors = factorsUpTo(Math.max(...points.map((point) => Math.max(point.factor, 1 / point.factor)))).slice(1);
  const spaced = factors.filter(
    (factor, at) => factor >= Math.max(...factors) ** 0.2 && (factors.length < 5 || (factors.length - at) % 2 === 1),
  );
  const marks = [
    ...spaced.map((factor) => ({factor: 1 / factor, label: `÷${factor}`})).reverse(),
    {factor: 1, label: "as stated"},
    ...spaced.map((factor) => ({factor, label: `×${factor}`})),
  ];
  const rows = points.map((point) => ({
    name: point.name,
    from: Math.min(1, point.factor),
    to: Math.max(1, point.factor),
    color: GROUPS[0].color,
    label: point.label,
    tip: point.sentence,
  }));
  const nameWidth = Math.min(2 * LABEL_WIDTH, Math.max(LABEL_WIDTH, ...rows.map((row) => widthOf(row.name) + 5)));
  plotFactors(element, rows, {marks, title: "Change in the odds", nameWidth, labelWidth: 130});
}

drawAll(".thresholds", (element, {sensitivity}) => plotThresholds(element, sensitivity.thresholds));
drawAll(".tornado", (element, {sensitivity}) => plotTornado(element, sensitivity.tippingPoints));
