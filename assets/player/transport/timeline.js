// The work of each round, in bands by procedure. It is drawn anew while the run comes, and the rounds
// that cannot be shown yet are pale. Only the cursor moves with a step.

import { byId, make, showTip, svgElement } from "../page/dom.js";

const WIDTH = 10_000; // the width of the plot in its own coordinates; its height is 100
const COUNTED = 0.8; // the share of the track that the rounds so far fill, until their number is known

export class Timeline {
  /** Where each round starts, from 0 to 1. @type {number[]} */
  #edges = [];
  #round = 0;

  /** @param {import("../run/run.js").Run} run @param {(round: number) => void} go */
  constructor(run, go) {
    this.run = run;
    const scrubber = byId("scrubber");
    /** @param {PointerEvent} event */
    const roundAt = ({ clientX }) => {
      const { left, width } = scrubber.getBoundingClientRect();
      const next = this.#edges.findIndex((edge) => edge > (clientX - left) / width);
      return next < 0 ? this.#edges.length - 2 : Math.max(next - 1, 0);
    };
    scrubber.onpointerdown = (event) => {
      scrubber.setPointerCapture(event.pointerId);
      go(roundAt(event));
    };
    scrubber.onpointermove = (event) => {
      const round = roundAt(event);
      if (scrubber.hasPointerCapture(event.pointerId)) go(round);
      const [phase] = run.data.outline[run.procedureAt(round)].heading;
      showTip(`Round ${round}, ${phase}. ${run.unit}: ${run.works[round].toLocaleString("en")}`, event);
    };
    scrubber.onpointerleave = () => showTip("");
    this.plot();
  }

  /** @param {number} round */
  show(round) {
    this.#round = round;
    if (round + 1 >= this.#edges.length) this.plot();
    byId("cursor").style.translate = `${50 * (this.#edges[round] + this.#edges[round + 1])}%`;
    byId("scrubber").ariaValueNow = String(round);
  }

  plot() {
    const { run } = this;
    const count = run.frames.length;
    this.#edges =
      run.data.edges ?? Array.from({ length: count + 1 }, (_, k) => (COUNTED * k) / Math.max(count, 20));
    Object.assign(byId("scrubber"), { ariaValueMin: "0", ariaValueMax: String(count - 1) });
    const most = run.works.reduce((a, b) => Math.max(a, b), 1);
    const svg = svgElement("svg", { viewBox: `0 0 ${WIDTH} 100`, preserveAspectRatio: "none" });
    svg.append(
      svgElement("path", { class: "coming", d: run.isWhole ? "" : this.#outline(most, () => true) }),
      svgElement("path", { d: this.#outline(most, (round) => run.has(round)) }),
    );
    const caption = `${run.unit} per round, on a log scale up to ${most.toLocaleString("en")}`;
    byId("timeline").replaceChildren(make("div", {}, ...this.#bands()), svg, make("small", {}, caption));
    this.show(this.#round);
  }

  /** @param {number} most work in a round @param {(round: number) => boolean} isDrawn */
  #outline(most, isDrawn) {
    const top = Math.log(Math.max(most, 2));
    const steps = this.run.works.map((work, round) => {
      const height = work && isDrawn(round) ? (100 * (0.15 + Math.log(work) / top)) / 1.8 : 0;
      return `V${(100 - height).toFixed(1)}H${(WIDTH * this.#edges[round + 1]).toFixed(1)}`;
    });
    return `M0 100${steps.join("")}V100`;
  }

  /** Make a band for each procedure. The style sheet shows its name or its number, as room allows. */
  #bands() {
    const { run } = this;
    /** @type {{name: string, from: number, to: number}[]} */
    const bands = [];
    for (let round = 0; round < run.frames.length; round++) {
      const [name] = run.data.outline[run.procedureAt(round)].heading;
      if (bands.at(-1)?.name !== name) bands.push({ name, from: this.#edges[round], to: 0 });
      bands[bands.length - 1].to = this.#edges[round + 1];
    }
    return bands.map(({ name, from, to }) => {
      const number = make("i", {}, name.match(/^\d+/)?.[0] ?? "");
      const band = make("div", {}, make("span", {}, name), number);
      band.style.width = `${100 * (to - from)}%`;
      return band;
    });
  }
}
