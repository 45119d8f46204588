// Lays out the tree, pans and zooms it, and marks the answer on it.

/** @import { Place } from "./tree.js" */
/** @import { Belief, Branch, Result } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { keptStrategies } from "./answer.js";
import { branchCard, showFields } from "./branch-card.js";
import { byId } from "./dom.js";
import { isDoubted, loosened, loosenedOutcomes } from "./loosening.js";
import { parseRange, readablePercents, readableRange } from "./numbers.js";
import { foldTo, placesOf } from "./tree.js";

/** In pixels. A branch's width takes in its node, and the start is narrower. tree.css agrees. */
const ROW = 60;
const LEVEL = 236;
const BRANCH_WIDTH = 200;
const START_WIDTH = 104;
const MARGIN = 16;
const ROOM_FOR_TOOLS = 28;

const LEAST_LEGIBLE_SCALE = 0.7;
const ZOOM_STEP = 1.3;
const PAN_STEP = 80;
const MOST_ENDS = 1000;
const CONTROLS = "input, button";

/** @type {Record<string, [number, number] | undefined>} */
const PANS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

const viewport = byId("viewport");
const view = d3.select(viewport);
/** @type {d3.ZoomBehavior<HTMLElement, unknown>} */
const zoom = d3.zoom();

/** What is on show. @type {{place: Place, card: HTMLElement, link: Element | null, top: number}[]} */
let drawn = [];
let extent = { top: 0, width: 0, height: 0 };

/**
 * @param {Workspace} workspace
 * @param {() => void} redraw
 */
export function connectTree(workspace, redraw) {
  // A plain wheel scrolls the page, and a drag within a field selects its text.
  zoom.filter((event) => (event.type === "wheel" ? event.ctrlKey : !event.button && !event.target.matches(CONTROLS)));
  zoom.scaleExtent([0.02, 2]).on("zoom", ({ transform: { x, y, k } }) => {
    byId("canvas").style.transform = `translate(${x}px, ${y}px) scale(${k})`;
  });
  view.call(zoom).on("dblclick.zoom", null);
  byId("zoom-in").addEventListener("click", () => zoom.scaleBy(view, ZOOM_STEP));
  byId("zoom-out").addEventListener("click", () => zoom.scaleBy(view, 1 / ZOOM_STEP));
  byId("fit").addEventListener("click", () => fitTree(0));
  for (const [id, ends] of Object.entries({ "fold-all": 1, "unfold-all": MOST_ENDS })) {
    byId(id).addEventListener("click", () => {
      if (workspace.draft.tree) foldTo(workspace.draft.tree, ends);
      redraw();
      fitTree();
    });
  }
  viewport.addEventListener("focusin", ({ target }) => reveal(/** @type {HTMLElement} */ (target).closest(".branch")));
  viewport.addEventListener("keydown", onKey);
  matchMedia("(max-width: 60rem)").addEventListener("change", () => workspace.draft.tree && fitTree());
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const pan = PANS[event.key];
  const target = /** @type {HTMLElement} */ (event.target);
  if (!pan || event.isComposing) return;
  if (target === viewport) {
    const step = PAN_STEP / d3.zoomTransform(viewport).k;
    zoom.translateBy(view, pan[0] * step, pan[1] * step);
  } else if (pan[1]) {
    // Up and down go to the next branch of the same depth.
    const from = drawn.find(({ card }) => card.contains(target));
    const level = drawn.filter(({ card }) => card.style.left === from?.card.style.left);
    const to = from && level[level.indexOf(from) - pan[1]]?.card;
    /** @type {HTMLElement | null | undefined} */
    const control = to?.querySelector(`.${target.classList[0]}`);
    (control?.matches("input, button.node") ? control : to?.querySelector("input"))?.focus();
  } else {
    return;
  }
  event.preventDefault();
}

/**
 * @param {Workspace} workspace
 * @param {Branch} tree
 * @param {() => void} redraw
 */
export function drawTree(workspace, tree, redraw) {
  const places = new Map(placesOf(tree).map((place) => [place.branch, place]));
  /** @type {d3.TreeLayout<Branch>} */
  const layout = d3.tree();
  layout.nodeSize([ROW, LEVEL]).separation((a, b) => (a.parent === b.parent ? 1 : 1.15));
  const root = layout(d3.hierarchy(tree, ({ folded, children }) => (folded ? [] : children)));
  /** @param {{y: number}} node */
  const right = ({ y }) => y + START_WIDTH;

  const links = d3.select("#links");
  links.selectChildren().remove();
  const curve = d3.linkHorizontal();
  const before = drawn.find(({ card }) => card.contains(document.activeElement));
  drawn = [];
  root.eachBefore((node) => {
    const place = /** @type {Place} */ (places.get(node.data));
    const card = branchCard(workspace, place, redraw);
    const left = node.parent ? right(node) - BRANCH_WIDTH : 0;
    Object.assign(card.style, { left: `${left}px`, top: `${node.x}px` });
    const ends = node.parent && curve({ source: [right(node.parent), node.parent.x], target: [left, node.x] });
    drawn.push({ place, card, link: ends ? links.append("path").attr("d", ends).node() : null, top: node.x });
  });
  byId("branches").replaceChildren(...drawn.map(({ card }) => card));

  const [top = 0, bottom = 0] = d3.extent(drawn, (each) => each.top);
  const height = bottom - top + ROW + ROOM_FOR_TOOLS;
  extent = { top: top - ROW / 2, width: right({ y: root.height * LEVEL }), height };
  viewport.style.setProperty("--height", `${extent.height + 2 * MARGIN}px`);
  // The branch in hand stays where it was, and the others move around it.
  const after = drawn.find(({ place }) => place.path === before?.place.path);
  if (before && after) zoom.translateBy(view, 0, before.top - after.top);
  const { k } = d3.zoomTransform(viewport);
  if (k * extent.height <= viewport.clientHeight) {
    zoom.transform(view, d3.zoomIdentity.translate(d3.zoomTransform(viewport).x, centredTop(k)).scale(k));
  }
}

/** @param {number} scale */
function centredTop(scale) {
  return (viewport.clientHeight - scale * extent.height) / 2 - scale * extent.top;
}

/** Shows the whole tree, or its start if the whole would be smaller than this scale. */
export function fitTree(leastScale = LEAST_LEGIBLE_SCALE) {
  const [width, height] = [viewport.clientWidth - 2 * MARGIN, viewport.clientHeight - 2 * MARGIN];
  const whole = Math.min(1, width / extent.width, height / extent.height);
  const scale = Math.max(leastScale, whole);
  const top = scale * extent.height <= viewport.clientHeight ? centredTop(scale) : viewport.clientHeight / 2;
  zoom.transform(view, d3.zoomIdentity.translate(MARGIN, top).scale(scale));
}

/** @param {Element | null} card */
function reveal(card) {
  if (!card) return;
  const [inner, outer] = [card, viewport].map((each) => each.getBoundingClientRect());
  const across = Math.max(0, outer.left + MARGIN - inner.left) || Math.min(0, outer.right - 2 * MARGIN - inner.right);
  const down = Math.max(0, outer.top + MARGIN - inner.top) || Math.min(0, outer.bottom - ROOM_FOR_TOOLS - inner.bottom);
  const { k } = d3.zoomTransform(viewport);
  zoom.translateBy(view, across / k, down / k);
}

/**
 * Shows what each outcome's probability comes to, and keeps the nodes of one event alike.
 * @param {Belief} belief its doubt and rounding
 */
export function drawBranchRanges(belief) {
  const outcomes = drawn.filter(({ card }) => card.matches(".outcome"));
  for (const [parent, siblings] of d3.group(outcomes, ({ place }) => place.parent?.branch)) {
    const stated = siblings.map(({ place }) => parseRange(place.branch.probability));
    const ranges = loosenedOutcomes(stated.map((range) => range ?? [0, 1]), belief);
    siblings.forEach(({ card, place: { branch } }, i) => {
      showFields(card, branch);
      const own = stated[i];
      // Under `observe`, the belief's statements bound an outcome too.
      const range = parent?.kind === "chance" ? ranges[i] : own && loosened(own, belief);
      const isShown = range && range[0] <= range[1] + 1e-9 && (!own || isDoubted(belief));
      setOutput(card, isShown ? readablePercents(range) : "");
    });
  }
}

/**
 * Marks the branches that a kept strategy takes, and gives each choice its value.
 * @param {Result | null} result none while there is no answer
 */
export function markTree(result) {
  const steps = (result ? keptStrategies(result) : []).flatMap(({ choices }) => choices);
  const made = new Set(steps.map(({ node, choice }) => `${node} ${choice}`));
  const values = new Map(result?.decisions?.map(({ node, choices }) => [node, choices]));
  /** @type {Set<Place | null>} */
  const kept = new Set([null]);
  for (const { place, card, link } of drawn) {
    const { parent, branch } = place;
    const isChoice = parent?.branch.kind === "decide";
    if (kept.has(parent) && (!isChoice || made.has(`${parent.path} ${branch.name}`))) kept.add(place);
    const verdict = !result ? "" : kept.has(place) ? "kept" : "dropped";
    [card, link].forEach((each) => each?.setAttribute("data-verdict", verdict));
    if (!isChoice) continue;
    const value = values.get(parent.path)?.find(({ name }) => name === branch.name);
    const worth = value ? readableRange(value.lower, value.upper) : "";
    setOutput(card, verdict === "kept" ? `✓ ${worth || "kept"}` : worth);
  }
}

/**
 * @param {HTMLElement} card
 * @param {string} text
 */
function setOutput(card, text) {
  card.querySelector("output")?.replaceChildren(text);
}
