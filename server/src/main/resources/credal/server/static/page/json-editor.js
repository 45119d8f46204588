// The problem as JSON, and the switch between that and the table.

/** @import { Draft } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { JSON_TYPE, read } from "./api.js";
import { byId, notify } from "./dom.js";
import { typingFaults } from "./faults.js";
import { toGrid, toProblem } from "./grid.js";
import { toText } from "./json-text.js";

const editor = /** @type {HTMLTextAreaElement} */ (byId("json"));
const PLACE = /line (\d+), column (\d+)/;

/** @param {Workspace} workspace */
export function connectJsonEditor(workspace) {
  editor.addEventListener("input", () => workspace.edit("json", () => (workspace.draft.json = editor.value)));
  byId("go-to-error").addEventListener("click", goToError);
  byId("as-json").addEventListener("click", () => {
    const { grid, example } = workspace.draft;
    if (!grid) return;
    if (typingFaults(grid).length) notify("Mend the marked cells first.");
    else workspace.replace({ grid: null, json: toText(toProblem(grid)), example });
  });
  byId("as-table").addEventListener("click", async () => {
    const { grid, json, example } = workspace.draft;
    if (grid) return;
    try {
      const converted = toGrid((await read(JSON_TYPE, json)).problem);
      if (typeof converted === "string") notify(`The table cannot hold ${converted}, so the problem stays as JSON.`);
      else if (workspace.draft.json === json) workspace.replace({ grid: converted, json: "", example });
    } catch (error) {
      notify(`The problem stays as JSON. ${/** @type {Error} */ (error).message}`);
    }
  });
}

/** @param {Draft} draft */
export function drawJsonEditor({ grid, json, whyJson }) {
  byId("table-editor").hidden = byId("belief").hidden = !grid;
  byId("json-editor").hidden = Boolean(grid);
  byId("as-table").setAttribute("aria-pressed", String(Boolean(grid)));
  byId("as-json").setAttribute("aria-pressed", String(!grid));
  document.body.classList.toggle("as-json", !grid);
  byId("json-reason").textContent =
    (whyJson ? `The table cannot hold ${whyJson}, so this problem is edited as JSON. ` : "") +
    "Every change is solved at once.";
  editor.value = json;
}

/** @param {string} error the server's, or none */
export function showJsonError(error) {
  editor.setAttribute("aria-invalid", String(Boolean(error)));
  byId("json-error").hidden = !error;
  byId("json-error-text").textContent = error;
  byId("go-to-error").hidden = !PLACE.test(error);
}

function goToError() {
  const [, line, column] = (PLACE.exec(byId("json-error-text").textContent ?? "") ?? []).map(Number);
  const before = editor.value.split("\n").slice(0, line - 1);
  const offset = d3.sum(before, (text) => text.length + 1) + column - 1;
  editor.setSelectionRange(offset, offset + 1);
  editor.focus();
}
