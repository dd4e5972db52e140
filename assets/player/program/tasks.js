// The editor's requests: one that the user has asked for, and one that waits for a pause in the typing.
// A new task cancels the one before it, and a task's error is listed under the text.

import { problemOf, showProblems } from "./problems.js";

const PAUSE_MS = 900;

export class Tasks {
  #asked = new AbortController();
  #idle = new AbortController();
  /** @type {number | undefined} */
  #timer;

  /** @param {import("./code-box.js").CodeBox} box */
  constructor(box) {
    this.box = box;
  }

  /** Do what the user has asked for. Typing does not cancel it. @template T @param {(signal: AbortSignal) => Promise<T>} task */
  run(task) {
    this.cancel();
    this.#asked = new AbortController();
    return this.#attempt(task, this.#asked.signal, true);
  }

  /** Do something soon, unless the user types on or asks for anything. @param {(signal: AbortSignal) => Promise<unknown>} task */
  whenIdle(task) {
    this.cancelIdle();
    this.#idle = new AbortController();
    this.#timer = setTimeout(() => this.#attempt(task, this.#idle.signal, false), PAUSE_MS);
  }

  cancel() {
    this.#asked.abort();
    this.cancelIdle();
  }

  cancelIdle() {
    clearTimeout(this.#timer);
    this.#idle.abort();
  }

  /** @template T @param {(signal: AbortSignal) => Promise<T>} task @param {AbortSignal} signal @param {boolean} revealsError */
  async #attempt(task, signal, revealsError) {
    try {
      return await task(signal);
    } catch (error) {
      if (signal.aborted) return;
      const problem = problemOf(error);
      showProblems(this.box, [problem]);
      if (problem.line && revealsError) this.box.reveal(problem.line);
    }
  }
}
