// The choice of criteria.

/** @import { Problem, Result } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { byId, element } from "./dom.js";
import { CRITERIA, counted, inWords, quoted } from "./wording.js";

const MOST_NAMED = 3;

/** @param {Workspace} workspace */
export function connectCriteria(workspace) {
  for (const [value, { rule, term }] of CRITERIA) {
    const box = element("input", { type: "checkbox", value });
    const name = element("span", {}, rule, element("small", {}, term));
    byId("criteria").append(element("label", {}, box, name, element("span", { id: `kept-by-${value}` })));
  }
  byId("criteria").addEventListener("change", () => {
    const chosen = boxes().flatMap((box) => (box.checked ? [box.value] : []));
    workspace.changeSettings({ criteria: chosen.length ? chosen : ["MAXIMALITY"] });
  });
}

/** @param {Problem | null} settings null if the problem's text is wrong, and must not be rewritten */
export function drawCriteria(settings) {
  byId("criteria").toggleAttribute("disabled", !settings);
  if (!settings) return;
  const chosen = (settings.criteria ?? ["MAXIMALITY"]).map((name) => name.toUpperCase().replaceAll("-", "_"));
  boxes().forEach((box) => (box.checked = chosen.includes(box.value)));
}

/** @param {Result} result */
export function drawKeptByEach({ choices }) {
  for (const criterion of CRITERIA.keys()) {
    const kept = choices[criterion] ?? [];
    byId(`kept-by-${criterion}`).textContent =
      kept.length > MOST_NAMED ? counted(kept.length, "option") : inWords(kept.map(quoted));
  }
}

function boxes() {
  return [...byId("criteria").querySelectorAll("input")];
}
