// The problem as JSON, and the switch between that and the editors.

/** @import { Draft } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { JSON_TYPE, read } from "./api.js";
import { byId, notify } from "./dom.js";
import { jsonDraft, toDraft, toProblem } from "./draft.js";
import { typingFaults } from "./faults.js";
import { toText } from "./json-text.js";

const editor = /** @type {HTMLTextAreaElement} */ (byId("json"));
const PLACE = /line (\d+), column (\d+)/;

/** @param {Workspace} workspace */
export function connectJsonEditor(workspace) {
  editor.addEventListener("input", () => workspace.edit("json", () => (workspace.draft.json = editor.value)));
  byId("go-to-error").addEventListener("click", goToError);
  byId("as-json").addEventListener("click", () => {
    const { draft } = workspace;
    if (draft.json !== undefined) return;
    if (typingFaults(draft).length) notify("Mend the marked cells first.");
    else workspace.replace({ ...jsonDraft(toText(toProblem(draft))), example: draft.example });
  });
  byId("as-editor").addEventListener("click", async () => {
    const { json, example } = workspace.draft;
    if (json === undefined) return;
    try {
      const { problem, error } = await read(JSON_TYPE, json);
      if (!problem) throw new Error(error);
      if (workspace.draft.json === json) workspace.replace({ ...toDraft(problem), example });
    } catch (error) {
      notify(`The problem stays as JSON. ${/** @type {Error} */ (error).message}`);
    }
  });
}

/** @param {Draft} draft */
export function drawJsonEditor({ json }) {
  byId("as-editor").setAttribute("aria-pressed", String(json === undefined));
  byId("as-json").setAttribute("aria-pressed", String(json !== undefined));
  if (editor.value !== json) editor.value = json ?? "";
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
