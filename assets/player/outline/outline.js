// The pseudocode: the current procedure unfolded, its line lit, a click to jump.

import { byId, make, setText, withUnbrokenBounds } from "../page/dom.js";

const MOST_IN_VIEW = 9; // procedures; more may need scrolling

/** Return the first round after `after` in which a step of these lines ends. @param {import("../run/run.js").Run} run @param {number[]} lines @param {number} after */
function firstEnd(run, lines, after) {
  const ends = lines.flatMap((line) => run.endsOf(line).find((end) => end > after) ?? []);
  return ends.length ? Math.min(...ends) : undefined;
}

export class Outline {
  /** @type {HTMLButtonElement[]} */
  #lines = [];
  /** @type {HTMLElement[]} */
  #sections;
  /** @type {number | null | undefined} */
  #line;

  /** Each button, and the numbers of the lines that it stands for. @type {Map<HTMLButtonElement, number[]>} */
  #buttons = new Map();

  /** @param {import("../run/run.js").Run} run @param {(find: RoundFinder) => void} go */
  constructor(run, go) {
    this.run = run;
    this.#sections = run.data.outline.map((procedure) => {
      const lines = procedure.lines.map((line) => this.#addLine(line, go));
      const purpose = make("span", {}, procedure.heading[1]);
      const ariaLabel = [...new Set([procedure.name, procedure.heading[0]])].join(": ");
      const onclick = () => go((run, from) => firstEnd(run, lines, 0) ?? (run.isCounted ? from : undefined));
      const head = make(
        "button",
        { className: "procedure", ariaLabel, onclick },
        make("b", {}, procedure.heading[0]),
        purpose,
      );
      this.#buttons.set(head, lines);
      return make("section", {}, head, ...this.#lines.slice(-procedure.lines.length));
    });
    byId("outline").replaceChildren(...this.#sections);
    this.refresh();
  }

  /** Add a line's button. In a loop, a click leads to the next iteration, and from the last to the first. @param {Line} line @param {(find: RoundFinder) => void} go */
  #addLine(line, go) {
    const k = this.#lines.length;
    /** @type {RoundFinder} */
    const find = (run, from) =>
      firstEnd(run, [k], from) ?? (run.isCounted ? (firstEnd(run, [k], 0) ?? from) : undefined);
    const className = line.indent ? "line indented" : "line";
    const properties = { className, disabled: !line.path.length, onclick: () => go(find) };
    this.#lines.push(make("button", properties, make("i", {}, line.number), line.text));
    this.#buttons.set(this.#lines[k], [k]);
    return k;
  }

  /** Disable the lines that never run, once the run's length is known. */
  refresh() {
    if (!this.run.isCounted || !this.#buttons.size) return;
    const ran = new Set(this.run.frames.flatMap(({ line, endsStep }) => (endsStep ? [line] : [])));
    for (const [button, lines] of this.#buttons) {
      button.disabled = !lines.some((line) => ran.has(line));
      if (button.disabled && button.matches(".procedure")) button.title = "It does not run on this graph";
    }
    this.#buttons.clear();
  }

  /** @param {number} round */
  show(round) {
    const { line } = this.run.frames[round];
    const current = this.run.procedureAt(round);
    const { outline, bounds } = this.run.data;
    const isWhole = round === 0 || round === this.run.last;
    const { paper_bound: paper, our_bound: ours } = isWhole ? bounds : outline[current];
    const subject = isWhole ? "The whole algorithm" : outline[current].heading[0];
    setText("bound", withUnbrokenBounds(`${subject}\n${paper && `Paper: ${paper}\n`}Here: ${ours}`));
    if (line === this.#line) return;
    this.#line = line;
    this.#sections.forEach((section, k) => {
      section.classList.toggle("current", k === current);
    });
    this.#lines.forEach((button, k) => {
      button.ariaCurrent = k === line ? "step" : null;
    });
    byId("outline").classList.toggle("crowded", outline[current].lines.length + outline.length > 10);
    const { name, heading } = outline[current];
    setText(
      "paper",
      `After ${this.run.data.paper}${line === null || name === heading[0] ? "" : `: ${name}`}`,
    );
    if (outline.length > MOST_IN_VIEW) this.#sections[current].scrollIntoView({ block: "nearest" });
    byId("keys").hidden = line !== null;
    setText("remark", line === null ? "" : withUnbrokenBounds(this.run.lines[line].remark));
  }
}
