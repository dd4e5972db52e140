// A run on its way from the server.

import { ask } from "../page/server.js";
import { Run } from "./run.js";

const GLIMPSE_MS = 150; // a frame that comes sooner than this needs no glimpse

/** The round that is looked for, if it can be shown. @param {Run} run @param {Finder} find */
function reached(run, find) {
  const round = find(run, 0);
  return round !== undefined && run.has(run.within(round)) ? run.within(round) : undefined;
}

/** It sends the event "change" soon after pieces or progress, and at once when it has ended in any way. */
export class Arrival extends EventTarget {
  /** @type {Run | undefined} */
  #run;
  /** A run with little more than a link's frame. @type {{run: Run, round: number} | undefined} */
  #glimpse;
  #glimpseRequest = new AbortController();
  #asked;
  progress = "";
  isOver = false;
  /** Why it has ended early, unless it was cancelled. @type {unknown} */
  error;
  #request = new AbortController();
  /** @type {number | undefined} */
  #timer;

  /** @param {Query} query @param {Query} hints a link's `round` and `at`, for the server to make that frame early */
  constructor(query, hints) {
    super();
    this.query = query;
    this.#asked = new URLSearchParams({ ...query, ...hints, pieces: "1" });
    ask("run", this.#asked, this.#request.signal, (text, piece) => {
      if (this.isOver) return;
      this.progress = text;
      if (piece && this.#run) this.#run.add(piece);
      else if (piece) this.#run = new Run(piece);
      this.#timer ??= setTimeout(() => this.#tell());
    }).then(
      () => this.#end(),
      (error) => this.#end(error),
    );
  }

  /** A glimpse stands in for it, until it has that frame itself. */
  get run() {
    return this.#glimpse && !this.#run?.has(this.#glimpse.round) ? this.#glimpse.run : this.#run;
  }

  /** If a link's frame is slow to come, ask for it alone. Only the run's own failure is told. @param {Finder} find */
  hasten(find) {
    const { signal } = this.#glimpseRequest;
    setTimeout(async () => {
      const reply = await ask("glimpse", this.#asked, signal).catch(() => undefined);
      if (!reply || signal.aborted) return;
      const run = new Run({ ...reply.glimpse, isGlimpse: true });
      const round = reached(run, find);
      if (round !== undefined) this.#glimpse = { run, round };
      this.#tell();
    }, GLIMPSE_MS);
  }

  cancel() {
    this.#end();
    this.#request.abort();
  }

  /**
   * Wait for a frame. There is none if the run is cancelled, or fails before it.
   * @param {Finder} find
   * @returns {Promise<number | undefined>} its round
   */
  async reach(find) {
    for (;;) {
      if (this.#request.signal.aborted) return;
      const round = this.run && reached(this.run, find);
      if (round !== undefined) this.#glimpseRequest.abort();
      if (round !== undefined || this.isOver) return round;
      await new Promise((resolve) => this.addEventListener("change", resolve, { once: true }));
    }
  }

  /** @param {unknown} [error] */
  #end(error) {
    if (this.isOver) return;
    [this.isOver, this.error] = [true, error];
    this.#glimpseRequest.abort();
    this.#tell();
  }

  #tell() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.dispatchEvent(new Event("change"));
  }
}
