// One branch of the drawn tree: its fields, its node, and the buttons that change it.

/** @import { Place } from "./tree.js" */
/** @import { Branch, NodeKind } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { button, element, field, focusCell } from "./dom.js";
import { exactRange, parseRange, readablePercents } from "./numbers.js";
import { addBranch, labelOf, removeBranch, twinsOf } from "./tree.js";

const LONGEST_PROBABILITY = 10;

/**
 * @param {Workspace} workspace
 * @param {Place} place
 * @param {() => void} onFold
 */
export function branchCard(workspace, place, onFold) {
  const { branch, parent, path } = place;
  const label = labelOf(branch) || "Start";
  const twins = twinsOf(place);

  /**
   * @param {"name" | "probability" | "reward"} key
   * @param {string} placeholder
   * @param {Branch[]} branches those that share the field
   */
  const input = (key, placeholder, branches) => {
    const cell = `${key}-${path}`;
    const made = field(cell, `${label}: ${key === "reward" ? placeholder : key}`, branch[key], (text) =>
      workspace.edit(cell, () => branches.forEach((each) => (each[key] = text))),
    );
    return Object.assign(made, { className: key, placeholder, title: key === "name" ? label : "" });
  };

  const isOutcome = Boolean(parent) && parent?.branch.kind !== "decide";
  const name = parent && !branch.event ? input("name", "name", twins) : element("b", { title: label }, label);
  const probability = isOutcome ? [input("probability", branch.event ? "chance" : "the rest", twins)] : [];
  probability[0]?.addEventListener("focus", () => {
    if (probability[0].value === branch.probability) return;
    probability[0].value = branch.probability;
    probability[0].select();
  });
  probability[0]?.addEventListener("blur", () => (probability[0].value = briefly(branch.probability)));
  const reward = input("reward", workspace.draft.rest.costs ? "cost" : "payoff", [branch]);
  const card = element(
    "div",
    { class: `branch ${isOutcome ? "outcome" : parent ? "choice" : "start"}`, role: "group", "data-path": path },
    name, ...probability, reward, element("output"), tools(workspace, place), node(place, onFold),
  );
  card.setAttribute("aria-label", parent ? `${label}, after ${labelOf(parent.branch) || "the start"}` : label);
  card.addEventListener("click", ({ target }) => {
    if (target instanceof Element && !target.matches("input, button")) card.querySelector("input")?.focus();
  });
  return card;
}

/**
 * Brings an outcome's fields up to date, since its twins may have been typed into.
 * @param {HTMLElement} card
 * @param {Branch} branch
 */
export function showFields(card, { name, probability }) {
  for (const [key, text] of Object.entries({ name, probability: briefly(probability) })) {
    const input = card.querySelector(`input.${key}`);
    if (input instanceof HTMLInputElement && input !== document.activeElement) input.value = text;
  }
}

/**
 * Returns a probability as it shows at rest: a bare number as it was taken, and a long one rounded.
 * @param {string} typed
 */
function briefly(typed) {
  const range = parseRange(typed);
  if (!range || typed.includes("/")) return typed;
  return exactRange(range).length > LONGEST_PROBABILITY ? `≈${readablePercents(range)}` : exactRange(range);
}

/**
 * @param {Place} place
 * @param {() => void} onFold
 */
function node({ branch, path, sameEvent }, onFold) {
  const { children, kind, folded, variable } = branch;
  if (!children.length) return element("span", { class: "node end" });
  const shared = sameEvent.length > 1 ? ` This is one event, “${variable}”, wherever it stands.` : "";
  const attributes = {
    class: `node ${kind}`,
    "data-cell": `fold-${path}`,
    "aria-expanded": String(!folded),
    "aria-label": `${kind === "decide" ? "Choices" : "Outcomes"} after ${labelOf(branch) || "the start"}`,
    title: `${folded ? "Unfold" : "Fold"}.${shared}`,
  };
  const toggle = () => {
    branch.folded = !folded;
    onFold();
    focusCell(`fold-${path}`);
  };
  return button(attributes, toggle, folded ? "+" : "−");
}

/**
 * @param {Workspace} workspace
 * @param {Place} place
 */
function tools(workspace, place) {
  const { branch, parent, path } = place;
  const { states, variables } = workspace.draft.rest;
  /** @type {NodeKind[]} */
  const kinds = branch.children.length ? [branch.kind] : states || variables ? ["decide"] : ["decide", "chance"];
  // The outcomes of `observe` follow from the problem's variables, so they stay as they are.
  const buttons = kinds.filter((kind) => kind !== "observe").map((kind) => {
    const add = () => {
      const first = branch.children.length;
      workspace.change(() => addBranch(place, kind));
      focusCell(`name-${path}.${kind}[${first}]`);
    };
    return button({ class: `add-${kind}` }, add, kind === "decide" ? "+ Choice" : "+ Outcome");
  });
  if (parent && !branch.event) {
    const remove = () => {
      workspace.change(() => removeBranch(place));
      focusCell(`reward-${parent.path}`);
    };
    buttons.push(button({ class: "remove" }, remove, "Remove"));
  }
  const bar = element("div", { class: "tools" }, ...buttons);
  // The buttons show while the branch has the focus, which some browsers would take from it on a press.
  bar.addEventListener("mousedown", (event) => event.preventDefault());
  return bar;
}
