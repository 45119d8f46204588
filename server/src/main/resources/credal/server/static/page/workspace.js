// Holds the draft, keeps it across reloads, and remembers the drafts before it.

/** @import { Draft, Grid, Settings } from "./types.js" */
import { notify } from "./dom.js";
import { parseProblem, toText } from "./json-text.js";

const STORAGE_KEY = "credal.draft.v1";
const MOST_UNDOS = 100;
const MOST_UNDOS_STORED = 10;

export class Workspace {
  /** @type {Draft} */
  draft = { grid: null, json: "" };

  /** @type {Draft[]} */
  #earlier = [];
  #lastEdited = "";
  #onChange;
  #warned = false;

  /** @param {(redraw: boolean) => void} onChange told whether the editors must be drawn afresh */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** Takes up the work of the last visit, and returns whether there was any. */
  restore() {
    try {
      const stored = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "[]");
      if (!stored.length) return false;
      this.draft = stored.pop();
      this.#earlier = stored;
      this.#onChange(true);
      return true;
    } catch {
      this.draft = { grid: null, json: "" };
      this.#earlier = [];
      return false;
    }
  }

  get canUndo() {
    return this.#earlier.length > 0;
  }

  /** @param {Draft} draft */
  replace(draft) {
    if (this.draft.grid || this.draft.json) this.#remember("");
    this.draft = draft;
    this.#publish(true);
  }

  /**
   * Changes the draft as one step.
   * @param {(draft: Draft) => void} change
   */
  change(change) {
    this.#remember("");
    change(this.draft);
    this.#publish(true);
  }

  /** @param {(grid: Grid) => void} change */
  changeGrid(change) {
    this.change(({ grid }) => grid && change(grid));
  }

  /** @param {Settings} settings */
  changeSettings(settings) {
    this.change((draft) => {
      if (draft.grid) Object.assign(draft.grid.settings, settings);
      else draft.json = toText({ ...parseProblem(draft.json), ...settings });
    });
  }

  /**
   * Changes the draft from a control that shows the change already. A run of them is one step.
   * @param {string} control
   * @param {() => void} change
   */
  edit(control, change) {
    if (control !== this.#lastEdited) this.#remember(control);
    change();
    this.#publish(false);
  }

  undo() {
    this.draft = this.#earlier.pop() ?? this.draft;
    this.#lastEdited = "";
    this.#publish(true);
  }

  /** @param {string} control */
  #remember(control) {
    this.#earlier = [...this.#earlier.slice(1 - MOST_UNDOS), structuredClone(this.draft)];
    this.#lastEdited = control;
    delete this.draft.answer;
  }

  /** @param {boolean} redraw */
  #publish(redraw) {
    this.#onChange(redraw);
    const saved = store([...this.#earlier.slice(-MOST_UNDOS_STORED), this.draft]) || store([this.draft]);
    if (!saved && !this.#warned) {
      notify("The browser will not store this problem, so a reload would lose it. Download it to keep it.");
    }
    this.#warned = !saved;
  }
}

/** @param {Draft[]} drafts */
function store(drafts) {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(drafts));
    return true;
  } catch {
    return false;
  }
}
