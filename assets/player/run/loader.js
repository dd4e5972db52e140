// Loads a run from the server, piece by piece. Cancelling closes the connection, which ends the server's job.

import { ask } from "../page/server.js";
import { Run } from "./run.js";

const PREVIEW_MS = 150; // a frame that comes sooner than this needs no preview

/** Return the round that `find` looks for, if it can be shown yet. @param {Run} run @param {RoundFinder} find */
function reached(run, find) {
  const round = find(run, 0);
  return round !== undefined && run.has(run.within(round)) ? run.within(round) : undefined;
}

/** A loader sends the event "change" soon after a piece or progress, and at once when the load ends. */
export class RunLoader extends EventTarget {
  /** @type {Run | undefined} */
  #run;
  /** A preview, which is a run with little more than a link's frame. @type {{run: Run, round: number} | undefined} */
  #preview;
  #previewRequest = new AbortController();
  #asked;
  progress = "";
  isOver = false;
  /** The error that ended the load early. Cancelling sets none. @type {unknown} */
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

  /** The run so far. The preview stands in for it until the run has the preview's frame. */
  get run() {
    return this.#preview && !this.#run?.has(this.#preview.round) ? this.#preview.run : this.#run;
  }

  /** Ask for a link's frame alone if it is slow to come. A failed preview is not reported. @param {RoundFinder} find */
  requestPreview(find) {
    const { signal } = this.#previewRequest;
    setTimeout(async () => {
      const reply = await ask("glimpse", this.#asked, signal).catch(() => undefined);
      if (!reply || signal.aborted) return;
      const run = new Run({ ...reply.glimpse, isPreview: true });
      const round = reached(run, find);
      if (round !== undefined) this.#preview = { run, round };
      this.#tell();
    }, PREVIEW_MS);
  }

  cancel() {
    this.#end();
    this.#request.abort();
  }

  /**
   * Wait for a frame. There is none if the run is cancelled, or fails before it.
   * @param {RoundFinder} find
   * @returns {Promise<number | undefined>} its round
   */
  async reach(find) {
    for (;;) {
      if (this.#request.signal.aborted) return;
      const round = this.run && reached(this.run, find);
      if (round !== undefined) this.#previewRequest.abort();
      if (round !== undefined || this.isOver) return round;
      await new Promise((resolve) => this.addEventListener("change", resolve, { once: true }));
    }
  }

  /** @param {unknown} [error] */
  #end(error) {
    if (this.isOver) return;
    [this.isOver, this.error] = [true, error];
    this.#previewRequest.abort();
    this.#tell();
  }

  #tell() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.dispatchEvent(new Event("change"));
  }
}
