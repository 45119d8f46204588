// A problem as text.

/** @import { Problem } from "./types.js" */

const WIDTH = 72;

/**
 * Writes JSON with each short value, and each list of numbers, on one line.
 * @param {unknown} value
 * @param {string} indent
 * @returns {string}
 */
export function toText(value, indent = "") {
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  const isList = Array.isArray(value);
  const items = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => (isList ? "" : `${JSON.stringify(key)}: `) + toText(item, `${indent}  `));
  const [open, close] = isList ? "[]" : "{}";
  const line = open + items.join(", ") + close;
  const isNumbers = isList && value.every((item) => typeof item === "number");
  return isNumbers || (indent.length + line.length <= WIDTH && !line.includes("\n"))
    ? line
    : `${open}\n${items.map((item) => `${indent}  ${item}`).join(",\n")}\n${indent}${close}`;
}

/**
 * Returns null unless the text is one object, alone or in a list. Only the server can say whether
 * its fields are of the right kinds. A field that is null is left out, which means the same.
 * @param {string} text
 * @returns {Problem | null}
 */
export function parseProblem(text) {
  try {
    const value = JSON.parse(text, (_, field) => field ?? undefined);
    const only = Array.isArray(value) && value.length === 1 ? value[0] : value;
    return typeof only === "object" && !Array.isArray(only) ? only : null;
  } catch {
    return null;
  }
}
