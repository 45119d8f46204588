// Runs requests of one kind, and never lets an older answer follow a newer one.

/** Younger requests are left to finish, so that results keep coming during a drag. */
const PATIENCE_MS = 400;

/** @template Outcome */
export class Latest {
  #asked = 0;
  #shown = 0;
  #onOutcome;

  /** @type {Set<{start: number, controller: AbortController}>} */
  #pending = new Set();

  /** @param {(outcome: Outcome | Error, isLatest: boolean) => void} onOutcome */
  constructor(onOutcome) {
    this.#onOutcome = onOutcome;
  }

  /** @param {(signal: AbortSignal) => Promise<Outcome>} find */
  async request(find) {
    const number = ++this.#asked;
    const request = { start: performance.now(), controller: new AbortController() };
    this.#abortBefore(request.start - PATIENCE_MS);
    this.#pending.add(request);
    const outcome = await find(request.controller.signal).catch((/** @type {Error} */ error) => error);
    this.#pending.delete(request);
    if (number === this.#asked) this.cancel();
    if (number > this.#shown && !request.controller.signal.aborted) {
      this.#shown = number;
      this.#onOutcome(outcome, number === this.#asked);
    }
  }

  /** Gives up every answer still to come. */
  cancel() {
    this.#abortBefore(Infinity);
  }

  /** @param {number} time */
  #abortBefore(time) {
    [...this.#pending].filter(({ start }) => start < time).forEach(({ controller }) => controller.abort());
  }
}
