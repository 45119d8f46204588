// Draws a decision tree. The library's own tree chart gives all of a node's branches one style, so this uses lines.

/**
 * @typedef {{name: string, numbers: string, kind: string, kept: boolean, omitted: number, children: Branch[]}} Branch
 * @typedef {Branch & {depth: number, row: number, rows: number, parentRow: number}} Placed
 */

const TREE_ROW_HEIGHT = 44;
const ROWS_ON_A_SCREEN = 16;
const WIDEST_BRANCH = 230;

/**
 * Gives each leaf a row of its own, so that no label can cover another. Returns the nodes, with the root first.
 * @param {Branch} node
 * @param {number} depth
 * @param {number} row
 * @returns {Placed[]}
 */
function placed(node, depth, row) {
  const name = node.omitted ? `${node.name} (${node.omitted} more not drawn)` : node.name;
  const top = {...node, name, depth, row, rows: 0, parentRow: row};
  const subtrees = node.children.map((child) => {
    const below = placed(child, depth + 1, row + top.rows);
    top.rows += below[0].rows;
    return below;
  });
  const rows = subtrees.map(([branch]) => branch.row);
  if (rows.length > 0) {
    // A fork that spans more than a screen stands by its first branch, where the reader starts.
    top.row = top.rows > ROWS_ON_A_SCREEN ? rows[0] : (rows[0] + rows[rows.length - 1]) / 2;
  }
  top.rows ||= 1;
  subtrees.forEach(([branch]) => (branch.parentRow = top.row));
  return [top, ...subtrees.flat()];
}

/**
 * @param {HTMLElement} element
 * @param {Branch} root
 */
function plotTree(element, root) {
  const nodes = placed(root, 0, 0);
  /** @type {number[]} */
  const widths = [];
  for (const {depth, name, numbers} of nodes) {
    widths[depth] = Math.min(WIDEST_BRANCH, Math.max(widths[depth] ?? 0, widthOf(name), widthOf(numbers)));
  }
  /** @type {number[]} */
  const columns = [];
  widths.forEach((width, depth) => columns.push((columns[depth - 1] ?? -30) + width + 45));
  const width = Math.max(...columns) + 20;
  const colorOf = (/** @type {{kept: boolean}} */ node) => GROUPS[node.kept ? 0 : 2].color;
  const branch = (/** @type {Placed} */ {parentRow, depth, row}) => {
    const fork = columns[depth - 1] + 16;
    return [[columns[depth - 1], parentRow], [fork, parentRow], [fork, row], [columns[depth], row]];
  };
  element.style.cssText = `width: ${width}px; height: ${nodes[0].rows * TREE_ROW_HEIGHT + 10}px`;
  draw(element, {
    tooltip: {
      confine: true,
      formatter: (/** @type {Item} */ {dataIndex}) => tip(`${nodes[dataIndex].name} ${nodes[dataIndex].numbers}`),
    },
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
        data: nodes.filter((node) => node.depth > 0 && node.kept === kept).map((node) => ({coords: branch(node)})),
      })),
      {
        type: "scatter",
        progressive: 0,
        z: 3,
        data: nodes.map((node) => ({
          value: [columns[node.depth], node.row],
          symbol: node.kind === "decide" ? "rect" : node.kind === "end" ? "triangle" : "circle",
          symbolRotate: node.kind === "end" ? 90 : 0,
          symbolSize: node.kind === "end" ? 9 : 13,
          itemStyle: {color: colorOf(node), opacity: 1},
          label: {
            show: true,
            position: "left",
            formatter: () => `${node.name || " "}\n${node.numbers || " "}`,
            color: node.kept ? INK : QUIET,
            lineHeight: 19,
            width: widths[node.depth] + 4,
            overflow: "truncate",
          },
        })),
      },
    ],
  });
}

drawAll(".tree > div", (element, {tree}) => plotTree(element, tree));
