// Saves the problem and its report as files.

/** @import { Draft } from "./types.js" */
import { JSON_TYPE, report } from "./api.js";
import { element, notify } from "./dom.js";
import { toProblem } from "./draft.js";
import { typingFaults } from "./faults.js";
import { parseProblem, toText } from "./json-text.js";

const LINK_LIFE_MS = 60_000;

/** @param {Draft} draft */
export function downloadProblem(draft) {
  return download(draft, "json", async (text) => new Blob([text], { type: JSON_TYPE }));
}

/**
 * @param {Draft} draft
 * @param {string} query
 */
export function downloadReport(draft, query) {
  return download(draft, "html", (text) => report(text, query));
}

/**
 * @param {Draft} draft
 * @param {string} extension
 * @param {(problem: string) => Promise<Blob>} make
 */
async function download(draft, extension, make) {
  try {
    if (draft.source?.refusal) throw new Error("Say how to read the file first.");
    if (typingFaults(draft).length) throw new Error("Mend the marked cells first.");
    const text = draft.json ?? `${toText(toProblem(draft))}\n`;
    const href = URL.createObjectURL(await make(text));
    element("a", { href, download: `${parseProblem(text)?.id || "problem"}.${extension}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE_MS);
  } catch (error) {
    notify(`There is nothing to save yet. ${/** @type {Error} */ (error).message}`);
  }
}
