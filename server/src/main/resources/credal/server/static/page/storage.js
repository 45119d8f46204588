// Keeps the latest drafts in the browser, so that they survive a reload.

/** @import { Draft, Grid, Problem } from "./types.js" */
import { notify } from "./dom.js";
import { jsonDraft } from "./draft.js";
import { exactPercent } from "./numbers.js";

/**
 * A draft as the first version of the page stored it.
 * @typedef {object} FirstDraft
 * @property {string} json
 * @property {Grid & {settings: Problem, statements: FirstStatement[]} | null} grid
 */

/** @typedef {{gamble: number[], isEvent: boolean, lower: number | null, upper: number | null}} FirstStatement */

const KEY = "credal.draft.v2";
const FIRST_KEY = "credal.draft.v1";
const MOST_DRAFTS = 10;

/** Earlier drafts are stored only within this many characters, since storing blocks the page. */
const ROOM_FOR_EARLIER = 300_000;

let hasWarned = false;

/** @returns {Draft[]} the latest last */
export function restoreDrafts() {
  const stored = localStorage.getItem(KEY);
  return stored ? JSON.parse(stored) : JSON.parse(localStorage.getItem(FIRST_KEY) ?? "[]").map(upgraded);
}

/** @param {Draft[]} drafts the latest last */
export function storeDrafts(drafts) {
  /** @type {string[]} */
  const texts = [];
  for (const draft of drafts.filter(({ source }) => !source?.refusal).slice(-MOST_DRAFTS).reverse()) {
    const text = JSON.stringify({ ...draft, source: undefined });
    if (texts.length && d3.sum([text, ...texts], ({ length }) => length) > ROOM_FOR_EARLIER) break;
    texts.unshift(text);
    if (text.length > ROOM_FOR_EARLIER) break;
  }
  try {
    localStorage.setItem(KEY, `[${texts.join()}]`);
    hasWarned = false;
  } catch {
    if (!hasWarned) notify("The browser will not store this problem, so a reload would lose it. Save it to keep it.");
    hasWarned = true;
  }
}

/**
 * @param {FirstDraft} first
 * @returns {Draft}
 */
function upgraded({ grid, json }) {
  if (!grid) return jsonDraft(json);
  const states = grid.states.map((state) => ({ ...state, chances: [], count: "0" }));
  const statements = grid.statements.map(({ gamble, isEvent, ...bounds }) => {
    const format = isEvent ? exactPercent : String;
    const [lower, upper] = [bounds.lower, bounds.upper].map((bound) => (bound === null ? "" : format(bound)));
    return { isEvent, values: gamble.map(String), lower, upper };
  });
  return { grid: { states, options: grid.options, model: "ranges", strength: "2" }, statements, rest: grid.settings };
}
