// The Check button's results: four verdicts as they arrive, and the reason, input and plot of one of them.

import { buttonById, byId, setText } from "../page/dom.js";
import { ask, Refusal } from "../page/server.js";
import { withCode } from "./statement.js";

const ALL_PASS = "All four checks pass. Growth is measured, not proved.";

export class Checking {
  #buttons = [...byId("program-verdicts").querySelectorAll("button")];
  /** @type {AbortController | undefined} */
  #request;
  /** @type {Verdict[]} */
  #verdicts = [];
  /** The program that the verdicts are about. @type {Program | undefined} */
  #program;

  /** @param {(verdict: Verdict) => void} replay */
  constructor(replay) {
    this.replay = replay;
    for (const button of this.#buttons) button.onclick = () => this.#explain(button.value);
    const plot = /** @type {HTMLDialogElement} */ (byId("verdict-plot"));
    byId("program-plot").onclick = () => plot.showModal();
    byId("verdict-plot-close").onclick = () => plot.close();
  }

  get isRunning() {
    return Boolean(this.#request);
  }

  /** End the check, if it still runs, and take its verdicts away. */
  clear() {
    this.#request?.abort();
    this.#end();
    byId("program-results").hidden = true;
  }

  /** Dim the verdicts if they are about another text than the editor's. @param {string} source in the editor */
  compare(source) {
    byId("program-results").classList.toggle("outdated", source !== this.#program?.source);
  }

  /** @param {Program} program @param {string} exercise @returns {Promise<boolean>} whether it has passed */
  async check(program, exercise) {
    this.clear();
    const request = new AbortController();
    [this.#request, this.#program, this.#verdicts] = [request, program, []];
    this.compare(program.source);
    this.#list();
    this.#explain("", "Starting…");
    byId("program-results").hidden = false;
    setText("program-check", "Cancel");
    const theme = document.documentElement.dataset.theme;
    const body = JSON.stringify({ word: program.word, exercise, theme });
    /** What has stopped the check, such as a fault of the exercise. It is no problem of the text. */
    let obstacle = "";
    try {
      await ask("program/check", body, request.signal, (text, verdict) => {
        if (request.signal.aborted) return;
        if (verdict) this.#verdicts.push(verdict);
        if (verdict) this.#list();
        setText("program-detail", text);
      });
    } catch (error) {
      if (request.signal.aborted) return false;
      if (!(error instanceof Refusal)) throw error;
      obstacle = error.message;
    }
    if (request.signal.aborted) return false;
    this.#end();
    this.#list();
    // A check that was not judged may come before the failed one that is its cause.
    const unmet =
      this.#verdicts.find(({ status }) => status === "failed") ??
      this.#verdicts.find(({ status }) => status === "unjudged");
    this.#explain(obstacle ? "" : (unmet?.name ?? ""), obstacle || ALL_PASS);
    return !obstacle && !unmet;
  }

  #end() {
    this.#request = undefined;
    setText("program-check", "Check");
    byId("program-next").hidden = true;
  }

  #list() {
    const isWrong = this.#verdicts.some(({ name, status }) => name === "answers" && status === "failed");
    byId("program-unjudged").hidden = !isWrong;
    for (const button of this.#buttons) {
      const verdict = this.#verdicts.find(({ name }) => name === button.value);
      const state = verdict?.status ?? (this.isRunning ? "waiting" : "unjudged");
      const label = `${button.textContent}: ${state === "unjudged" ? "not judged" : state}`;
      Object.assign(button, { className: state, ariaLabel: label, title: label });
      button.disabled = this.isRunning || !verdict;
    }
  }

  /** @param {string} name of a verdict @param {string} [otherwise] what to say without one */
  #explain(name, otherwise = "") {
    const verdict = this.#verdicts.find((each) => each.name === name);
    for (const button of this.#buttons) button.ariaPressed = String(button.value === name);
    byId("program-detail").replaceChildren(...withCode(verdict?.detail ?? otherwise));
    buttonById("program-replay").hidden = !verdict?.input;
    buttonById("program-plot").hidden = !verdict?.plot;
    if (!verdict) return;
    byId("program-replay").onclick = () => this.replay(verdict);
    if (!verdict.plot) return;
    const plot = new DOMParser().parseFromString(verdict.plot, "image/svg+xml");
    byId("verdict-plot-picture").replaceChildren(plot.documentElement);
    byId("verdict-plot-detail").replaceChildren(...withCode(verdict.detail));
  }
}
