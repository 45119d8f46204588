// Holds the draft, and remembers the drafts before it.

/** @import { Draft, Grid, Problem } from "./types.js" */
import { parseProblem, toText } from "./json-text.js";
import { restoreDrafts, storeDrafts } from "./storage.js";

const MOST_UNDOS = 100;

export class Workspace {
  /** @type {Draft} */
  draft = { statements: [], rest: {} };

  /** @type {Draft[]} */
  #earlier = [];
  #lastEdited = "";
  #onChange;
  #isOpen = false;

  /** @param {(redraw: boolean) => void} onChange told whether the editors must be drawn afresh */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** Takes up the work of the last visit, if there was any. */
  restore() {
    try {
      const drafts = restoreDrafts();
      this.#isOpen = drafts.length > 0;
      this.draft = drafts.pop() ?? this.draft;
      this.#earlier = drafts;
      if (this.#isOpen) this.#onChange(true);
    } catch {
      this.#earlier = [];
      this.#isOpen = false;
    }
  }

  /** Whether any problem has been opened yet. */
  get isOpen() {
    return this.#isOpen;
  }

  get canUndo() {
    return this.#earlier.length > 0;
  }

  /** @param {Draft} draft */
  replace(draft) {
    if (this.#isOpen) this.#remember("");
    this.#isOpen = true;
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

  /** @param {Problem} settings */
  changeSettings(settings) {
    this.change(() => this.#changeRest((rest) => ({ ...rest, ...settings })));
  }

  /** @param {number} doubt */
  changeDoubt(doubt) {
    this.edit("doubt", () =>
      this.#changeRest((rest) => ({ ...rest, belief: { ...rest.belief, doubt: doubt > 1 ? doubt : undefined } })),
    );
  }

  /** @param {(rest: Problem) => Problem} changed */
  #changeRest(changed) {
    const { draft } = this;
    const typed = draft.json === undefined ? null : parseProblem(draft.json);
    if (typed) draft.json = toText(changed(typed));
    else draft.rest = changed(draft.rest);
  }

  /**
   * Changes the draft from a control that shows the change already. A run of them is one step.
   * @param {string} control
   * @param {(draft: Draft) => void} change
   */
  edit(control, change) {
    if (control !== this.#lastEdited) this.#remember(control);
    change(this.draft);
    this.#publish(false);
  }

  undo() {
    this.draft = this.#earlier.pop() ?? this.draft;
    this.#lastEdited = "";
    this.#publish(true);
  }

  /** @param {string} control */
  #remember(control) {
    const { rest, source, ...typed } = this.draft;
    this.#earlier = [...this.#earlier.slice(1 - MOST_UNDOS), { ...structuredClone(typed), rest, source }];
    this.#lastEdited = control;
    delete this.draft.answer;
  }

  /** @param {boolean} redraw */
  #publish(redraw) {
    this.#onChange(redraw);
    storeDrafts([...this.#earlier, this.draft]);
  }
}
