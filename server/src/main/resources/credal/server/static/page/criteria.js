// The choice of criteria.

/** @import { Settings } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { byId, element } from "./dom.js";
import { CRITERIA } from "./wording.js";

/** @param {Workspace} workspace */
export function connectCriteria(workspace) {
  for (const [value, { rule, term }] of CRITERIA) {
    const box = element("input", { type: "checkbox", value });
    byId("criteria").append(element("label", {}, box, element("span", {}, rule, element("small", {}, term))));
  }
  byId("criteria").addEventListener("change", () => {
    const chosen = boxes().flatMap((box) => (box.checked ? [box.value] : []));
    workspace.changeSettings({ criteria: chosen.length ? chosen : ["MAXIMALITY"] });
  });
}

/** @param {Settings | null} settings null if the problem's text is wrong, and must not be rewritten */
export function drawCriteria(settings) {
  byId("criteria").toggleAttribute("disabled", !settings);
  if (!settings) return;
  const chosen = (settings.criteria ?? ["MAXIMALITY"]).map((name) => name.toUpperCase().replaceAll("-", "_"));
  boxes().forEach((box) => (box.checked = chosen.includes(box.value)));
}

function boxes() {
  return [...byId("criteria").querySelectorAll("input")];
}
