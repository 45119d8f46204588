// Gives each option a letter and a colour, the same in the table, the bars and the triangle.

import { element } from "./dom.js";

const COLOURS = ["#1f6fb2", "#c2570c", "#0b7f62", "#a23b8c", "#8a6d00", "#5b55c4", "#0e7c93", "#b3323f"];

/** @param {number} index */
export function colourOf(index) {
  return COLOURS[index % COLOURS.length];
}

/**
 * Counts A to Z, then AA, as a spreadsheet does.
 * @param {number} index
 * @returns {string}
 */
export function letterOf(index) {
  return (index < 26 ? "" : letterOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** @param {number} index */
export function mark(index) {
  const made = element("span", { class: "mark", "aria-hidden": "true" }, letterOf(index));
  made.style.setProperty("--colour", colourOf(index));
  return made;
}
