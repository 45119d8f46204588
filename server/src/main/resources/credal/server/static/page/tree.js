// Converts between a problem's tree and the branches that are typed into its drawing.

/** @import { Branch, NodeKind, TreeNode } from "./types.js" */
import { freshName } from "./grid.js";
import { exactRange, parseNumber, parseRange } from "./numbers.js";
import { quoted } from "./wording.js";

/**
 * A branch where it stands.
 * @typedef {object} Place
 * @property {Branch} branch
 * @property {Place | null} parent
 * @property {string} path as the server names it, such as "tree.decide[1].chance[0]"
 * @property {Branch[]} sameEvent the nodes that are one event with this one, itself included
 */

/** @type {NodeKind[]} */
const KINDS = ["decide", "chance", "observe"];
const ENDS_AT_FIRST = 12;
const MOST_STEPS_NAMED = 4;

/**
 * Returns whether the drawing would lose nothing of this node. What it would lose is a fault.
 * @param {TreeNode} node
 * @returns {boolean}
 */
export function fitsDrawing(node) {
  const lists = KINDS.flatMap((kind) => (node[kind]?.length ? [node[kind]] : []));
  const hasBoth = node.probability !== undefined && (node.lower ?? node.upper) !== undefined;
  return lists.length <= 1 && !hasBoth && !/[\r\n]/.test(node.name ?? "") && lists.flat().every(fitsDrawing);
}

/** @param {TreeNode} root */
export function toTree(root) {
  const tree = toBranch(root);
  for (const place of placesOf(tree)) {
    if (place.branch.probability) twinsOf(place).forEach((twin) => (twin.probability ||= place.branch.probability));
  }
  foldTo(tree, ENDS_AT_FIRST);
  return tree;
}

/**
 * @param {TreeNode} node
 * @returns {Branch}
 */
function toBranch(node) {
  const { name = "", event, variable, reward, probability, lower = probability, upper = probability } = node;
  const kind = KINDS.find((each) => node[each]?.length) ?? "decide";
  return {
    name,
    event,
    variable,
    reward: reward ? String(reward) : "",
    probability: (lower ?? upper) === undefined ? "" : exactRange([lower ?? 0, upper ?? 1]),
    kind,
    children: (node[kind] ?? []).map(toBranch),
  };
}

/**
 * @param {Branch} branch one with no faults
 * @returns {TreeNode}
 */
export function fromBranch({ name, event, variable, reward, probability, kind, children }) {
  const [lower, upper] = parseRange(probability) ?? [];
  return {
    name: name || undefined,
    event,
    ...(lower === upper ? { probability: lower } : { lower, upper }),
    reward: parseNumber(reward) || undefined,
    ...(children.length ? { variable, [kind]: children.map(fromBranch) } : {}),
  };
}

/**
 * Unfolds the tree from its root, as far as leaves this many ends on show.
 * @param {Branch} root
 * @param {number} mostEnds
 */
export function foldTo(root, mostEnds) {
  let ends = 1;
  for (const { data, parent, children } of d3.hierarchy(root)) {
    const more = (children?.length ?? 1) - 1;
    data.folded = Boolean(children && parent && (parent.data.folded || ends + more > mostEnds));
    if (!data.folded) ends += more;
  }
}

/**
 * Returns every branch, each before its children.
 * @param {Branch} root
 */
export function placesOf(root) {
  /** @type {Place[]} */
  const places = [];
  /** Nodes are one event if they have one variable, after the same outcomes. @type {Map<string, Branch[]>} */
  const events = new Map();
  /** @type {(branch: Branch, parent: Place | null, path: string, history: string) => void} */
  const visit = (branch, parent, path, history) => {
    const event = branch.variable ? history + JSON.stringify(branch.variable) : path;
    const place = { branch, parent, path, sameEvent: events.get(event) ?? [] };
    events.set(event, place.sameEvent);
    place.sameEvent.push(branch);
    places.push(place);
    branch.children.forEach((child, i) => {
      const after = branch.kind === "decide" ? history : event + JSON.stringify(child.name);
      visit(child, place, `${path}.${branch.kind}[${i}]`, after);
    });
  };
  visit(root, null, "tree", "");
  return places;
}

/**
 * Returns this outcome at each node of its event, or else the branch alone.
 * @param {Place} place
 */
export function twinsOf({ branch, parent }) {
  const others = (parent?.sameEvent ?? []).filter((node) => node !== parent?.branch);
  return [branch, ...others.flatMap(({ children }) => children.find(({ name }) => name === branch.name) ?? [])];
}

/**
 * Adds a branch. An end gets two, since one would be no choice and no chance.
 * @param {Place} place
 * @param {NodeKind} kind
 */
export function addBranch({ branch, sameEvent }, kind) {
  if (!branch.children.length) delete branch.variable;
  do {
    const name = freshName(kind === "decide" ? "choice" : "outcome", branch.children);
    for (const node of branch.variable ? sameEvent : [branch]) {
      Object.assign(node, { kind, folded: false });
      node.children.push(toBranch({ name }));
    }
  } while (branch.children.length < 2);
}

/** @param {Place} place */
export function removeBranch(place) {
  const twins = twinsOf(place);
  for (const node of place.parent?.sameEvent ?? []) {
    node.children = node.children.filter((child) => !twins.includes(child));
  }
}

/** @param {Pick<TreeNode, "name" | "event">} branch */
export function labelOf({ name, event }) {
  return event?.join(" or ") ?? name ?? "";
}

/**
 * Names a branch by the last steps to it, as in “upheld” after “lose › appeal”.
 * @param {TreeNode | undefined} root
 * @param {string} path
 */
export function branchName(root, path) {
  let node = root;
  const names = [...path.matchAll(/(\w+)\[(\d+)]/g)].map(([, kind, i]) => {
    node = node?.[/** @type {NodeKind} */ (kind)]?.[Number(i)];
    return labelOf(node ?? {});
  });
  const before = names.slice(-1 - MOST_STEPS_NAMED, -1).join(" › ");
  return quoted(names.at(-1) ?? "") + (before && ` after ${quoted(before)}`);
}
