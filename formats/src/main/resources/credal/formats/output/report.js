// Draws each problem's plots. `data` holds a ReportSection.Plots for each section of the page.
const GROUPS = [
  {keptBy: "all", name: "Kept by every criterion", color: "#0b5cad"},
  {keptBy: "some", name: "Kept by some", color: "#e0922f"},
  {keptBy: "none", name: "Dropped", color: "#a7b0ba"},
];
const ROW_HEIGHT = 26;
const MOST_NAMED = 40;
const LABEL_WIDTH = 170;
const TREE_LEVEL_WIDTH = 210;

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
function describe(bar) {
  const tip = document.createElement("div");
  tip.textContent = `${bar.name}: ${bar.label}`;
  return tip;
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
    yAxis: {
      type: "category",
      inverse: true,
      data: bars.map((bar, row) => row),
      axisLine: {show: false},
      axisTick: {show: false},
      axisLabel: {
        formatter: (row) => (named ? bars[row].name : `no. ${Number(row) + 1}`),
        interval: named ? 0 : Math.ceil(bars.length / 10) - 1,
        color: "#1f2933",
        width: LABEL_WIDTH,
        overflow: "truncate",
      },
    },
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

const leavesOf = (node) => node.children.reduce((sum, child) => sum + leavesOf(child), 0) || 1;
const depthOf = (node) => 1 + Math.max(0, ...node.children.map(depthOf));

function styled(node) {
  const color = node.kept ? GROUPS[0].color : GROUPS[2].color;
  return {
    name: node.label,
    symbol: {decide: "rect", observe: "circle", end: "diamond"}[node.kind],
    itemStyle: {color},
    lineStyle: {color, width: node.kept ? 3 : 1},
    label: {color: node.kept ? "#1f2933" : "#616e7c"},
    children: node.children.map(styled),
  };
}

function plotTree(element, root) {
  element.style.height = `${leavesOf(root) * 34 + 50}px`;
  element.style.minWidth = `${depthOf(root) * TREE_LEVEL_WIDTH}px`;
  draw(element, {
    series: {
      type: "tree",
      data: [styled(root)],
      left: 20,
      right: TREE_LEVEL_WIDTH,
      top: 25,
      bottom: 15,
      edgeShape: "polyline",
      edgeForkPosition: "8%",
      expandAndCollapse: false,
      symbolSize: 11,
      label: {position: "top", align: "right", distance: 2, width: TREE_LEVEL_WIDTH - 20, overflow: "truncate"},
      leaves: {label: {position: "right", align: "left", distance: 5}},
    },
  });
}

for (const element of document.querySelectorAll(".tree > div")) {
  plotTree(element, data[element.dataset.section].tree);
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
