// Okabe and Ito's colours, which stay apart under colour blindness.
const COLOURS = {
  'Algorithm 1': '#e69f00',
  'Algorithm 2': '#0072b2',
  'Algorithm 3': '#d55e00',
  'Algorithm 4': '#cc79a7',
  'Algorithm 5': '#888888',
  WITNESS: '#56b4e9',
  AUTO: '#009e73',
};

function duration(millis) {
  const [size, unit] = millis >= 1000 ? [1000, 's'] : millis >= 1 ? [1, 'ms'] : [0.001, '\u00b5s'];
  return `${Number((millis / size).toPrecision(3))} ${unit}`;
}

function means(line) {
  return {
    name: line.family,
    type: 'line',
    color: COLOURS[line.family],
    symbol: line.prefilter ? 'emptyCircle' : 'circle',
    symbolSize: 5,
    lineStyle: {type: line.prefilter ? 'dashed' : 'solid', width: line.prefilter ? 1 : 2},
    data: line.timings.map(timing => timing.mean),
    tooltip: {valueFormatter: millis => duration(millis) + (line.prefilter ? ' after Algorithm 5' : '')},
  };
}

// An interval that reaches zero has no end on a logarithmic axis, so it runs to the floor.
function errorBars(line, floor) {
  return {
    name: line.family,
    type: 'custom',
    silent: true,
    clip: true,
    encode: {x: 0, y: [1, 2]},
    data: line.timings.map((t, i) => [i, Math.max(floor, t.mean - t.margin), t.mean + t.margin]),
    renderItem: (_, api) => {
      const [x1, y1] = api.coord([api.value(0), api.value(1)]);
      const [x2, y2] = api.coord([api.value(0), api.value(2)]);
      return {type: 'line', shape: {x1, y1, x2, y2}, style: {stroke: COLOURS[line.family], opacity: 0.6}};
    },
  };
}

function draw(element, plot) {
  const all = plot.lines.flatMap(line => line.timings.map(timing => timing.mean));
  const floor = 10 ** Math.floor(Math.log10(Math.min(...all)));
  const ceiling = 10 ** Math.ceil(Math.log10(Math.max(...all)));
  const chart = echarts.init(element, null, {renderer: 'svg'});
  chart.setOption({
    animation: false,
    title: {text: plot.title, left: 'center', top: 0, textStyle: {fontSize: 14}},
    legend: {top: 28, itemWidth: 16, itemGap: 8, textStyle: {fontSize: 11}},
    tooltip: {},
    grid: {top: 76, left: 60, right: 10, bottom: 64},
    xAxis: {type: 'category', data: plot.cases, axisLabel: {lineHeight: 15}},
    yAxis: {type: 'log', min: floor, max: ceiling, axisLabel: {formatter: duration}},
    series: [...plot.lines.map(means), ...plot.lines.map(line => errorBars(line, floor))],
  });
  addEventListener('resize', () => chart.resize());
}

const elements = document.querySelectorAll('.plot');
data.flatMap(figure => figure.plots).forEach((plot, i) => draw(elements[i], plot));
