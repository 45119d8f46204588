// Draws each problem's plots. `data` holds a ReportSection.Plots for each section of the page.
const GROUPS = [
  {keptBy: "all", name: "Kept by every criterion", color: "#0b5cad"},
  {keptBy: "some", name: "Kept by some", color: "#e0922f"},
  {keptBy: "none", name: "Dropped", color: "#a7b0ba"},
];
const ROW_HEIGHT = 26;
const MOST_NAMED = 40;
const LABEL_WIDTH = 170;
const INK = "#1f2933";
const QUIET = "#616e7c";
const GREATEST_DOUBT = 1000;
const ROUND_FACTORS = [1.1, 1.2, 1.5, 2, 3, 5, 10, 20, 50, 100, 200, 500, GREATEST_DOUBT];
const TREE_ROW_HEIGHT = 36;
const WIDEST_BRANCH = 230;

function draw(element, option) {
  const chart = echarts.init(element, null, {renderer: "svg"});
  chart.setOption({animation: false, ...option});
  window.addEventListener("resize", () => chart.resize());
}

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

// An element rather than a string, so that a name is never read as HTML.
function tip(text) {
  const element = document.createElement("div");
  element.style.cssText = "max-width: 30rem; white-space: normal";
  element.textContent = text;
  return element;
}

const describe = (bar) => tip(`${bar.name}: ${bar.label}`);
const widthOf = (text) => echarts.format.getTextRect(text, "12px sans-serif").width;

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
    tooltip: {confine: true, formatter: (item) => describe(bars[item.value[2]])},
    grid: {left: LABEL_WIDTH + 15, right: 40, top: 36, bottom: 30},
    xAxis: {type: "value", scale: true, axisLabel: {hideOverlap: true}},
    yAxis: rowAxis(bars.length, {
      formatter: (row) => (named ? bars[row].name : `no. ${Number(row) + 1}`),
      interval: named ? 0 : Math.ceil(bars.length / 10) - 1,
    }),
    series,
  });
}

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
      label: {show: true, align: "left", formatter: (item) => points[item.dataIndex].label},
      labelLayout: {hideOverlap: true},
    },
  });
}

/** Returns round factors from 1 to past the given one, far enough apart to be labelled. */
function factorsUpTo(factor) {
  const end = ROUND_FACTORS.find((round) => round >= factor ** 1.1) ?? GREATEST_DOUBT;
  return [1, ...ROUND_FACTORS.filter((round) => round <= end && round >= end ** 0.13)];
}

/**
 * Draws a bar for each row, from one factor to another, on a logarithmic scale. The library's own such scale marks only
 * powers, so the axis holds logarithms and the marks are lines.
 */
function plotFactors(element, rows, {marks, title, nameWidth, labelWidth}) {
  element.style.height = `${rows.length * ROW_HEIGHT + 62}px`;
  const [min, max] = [marks[0].factor, marks.at(-1).factor].map(Math.log);
  const position = (factor) => Math.min(max, Math.max(min, Math.log(factor)));
  draw(element, {
    tooltip: {confine: true, formatter: (item) => tip(rows[item.value[2]].tip)},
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

function plotThresholds(element, thresholds) {
  const factors = factorsUpTo(Math.max(2, ...thresholds.map((each) => each.doubt ?? GREATEST_DOUBT)));
  const rows = thresholds.map((each) => ({
    name: each.name,
    from: each.doubt ?? GREATEST_DOUBT,
    to: GREATEST_DOUBT,
    color: GROUPS[each.maximal ? 0 : each.doubt === null ? 2 : 1].color,
    label: each.label,
    tip: `${each.name}: ${each.label}`,
  }));
  const marks = factors.map((factor) => ({factor, label: `${factor}`}));
  plotFactors(element, rows, {marks, title: "Doubt", nameWidth: LABEL_WIDTH, labelWidth: 250});
}

/** A probability that tips the choice on both sides has two rows, as each side has its own distance. */
function plotTornado(element, points) {
  const factors = factorsUpTo(Math.max(...points.map((point) => Math.max(point.factor, 1 / point.factor)))).slice(1);
  const spaced = factors.filter((factor, at) => (factors.length - at) % 2 === 1 || factors.length < 5);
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

/** Gives each leaf a row of its own, so that no label can cover another. Returns the nodes, with the root first. */
function placed(node, depth, row) {
  const nodes = [{...node, depth, row, rows: 0, name: node.name + (node.omitted ? ` (${node.omitted} more not drawn)` : "")}];
  const [top] = nodes;
  const branches = node.children.map((child) => {
    const below = placed(child, depth + 1, row + top.rows);
    top.rows += below[0].rows;
    nodes.push(...below);
    return Object.assign(below[0], {parent: top});
  });
  if (branches.length > 0) {
    // A fork that spans more than a screen stands by its first branch, where the reader starts.
    top.row = top.rows > 16 ? branches[0].row : (branches[0].row + branches.at(-1).row) / 2;
  }
  top.rows ||= 1;
  return nodes;
}

function plotTree(element, root) {
  const nodes = placed(root, 0, 0);
  const widths = [];
  for (const {depth, name, numbers} of nodes) {
    widths[depth] = Math.min(WIDEST_BRANCH, Math.max(widths[depth] ?? 0, widthOf(name), widthOf(numbers)));
  }
  const columns = [];
  widths.forEach((width, depth) => columns.push((columns[depth - 1] ?? -30) + width + 45));
  const width = columns.at(-1) + 20;
  const colorOf = (node) => GROUPS[node.kept ? 0 : 2].color;
  const branch = ({parent, depth, row}) => {
    const fork = columns[depth - 1] + 16;
    return [[columns[depth - 1], parent.row], [fork, parent.row], [fork, row], [columns[depth], row]];
  };
  element.style.cssText = `width: ${width}px; height: ${nodes[0].rows * TREE_ROW_HEIGHT + 10}px`;
  draw(element, {
    tooltip: {confine: true, formatter: ({dataIndex}) => tip(`${nodes[dataIndex].name} ${nodes[dataIndex].numbers}`)},
    grid: {left: 0, right: 0, top: 5, bottom: 5},
    xAxis: {show: false, min: 0, max: width},
    yAxis: {show: false, inverse: true, min: -0.5, max: nodes[0].rows - 0.5},
    series: [
      ...[false, true].map((kept) => ({
        type: "lines",
        coordinateSystem: "cartesian2d",
        polyline: true,
        silent: true,
        progressive: 0,
        lineStyle: {color: colorOf({kept}), width: kept ? 2.5 : 1, opacity: 1},
        data: nodes.filter((node) => node.parent && node.kept === kept).map((node) => ({coords: branch(node)})),
      })),
      {
        type: "scatter",
        progressive: 0,
        z: 3,
        data: nodes.map((node) => ({
          value: [columns[node.depth], node.row],
          symbol: {decide: "rect", end: "triangle"}[node.kind] ?? "circle",
          symbolRotate: node.kind === "end" ? 90 : 0,
          symbolSize: node.kind === "end" ? 9 : 13,
          itemStyle: {color: colorOf(node), opacity: 1},
          label: {
            show: true,
            position: "left",
            formatter: () => `${node.name || " "}\n${node.numbers || " "}`,
            color: node.kept ? INK : QUIET,
            lineHeight: 17,
            width: widths[node.depth] + 4,
            overflow: "truncate",
          },
        })),
      },
    ],
  });
}

for (const element of document.querySelectorAll(".tree > div")) {
  plotTree(element, data[element.dataset.section].tree);
}

for (const element of document.querySelectorAll(".thresholds")) {
  plotThresholds(element, data[element.dataset.section].sensitivity.thresholds);
}

for (const element of document.querySelectorAll(".tornado")) {
  plotTornado(element, data[element.dataset.section].sensitivity.tippingPoints);
}

for (const element of document.querySelectorAll(".curve")) {
  plotCurve(element, data[element.dataset.section].curve);
}

for (const element of document.querySelectorAll(".plot")) {
  const {bars} = data[element.dataset.section];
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
}
