// The slider for p, its figures, and the plot of time against p.

import { byId, make, selectById, setText, withUnbrokenBounds } from "../page/dom.js";
import { loadPlotly } from "../plots/loading.js";
import { Plots } from "../plots/plots.js";
import { brent, written } from "./brent.js";
import { brentPlot } from "./brent-plot.js";

const NOTCHES = 200;
const AND = " and ";

export class BrentView {
  /** @type {import("../run/run.js").Run | undefined} */
  #run;
  /** @type {number[]} */
  #rounds = [];
  /** The menu's entry that the published bound is about, unless the run ends before it. @type {string | undefined} */
  #own;
  #most = 2;
  #paper = 0;
  #p = 1;
  #slider = make("input", {
    type: "range",
    min: "0",
    max: String(NOTCHES),
    ariaLabel: "Real processors, on a log scale",
  });
  #number = make("input", { type: "number", min: "1", id: "brent-p", value: "4" });
  #plots = new Plots(byId("brent-plot"), loadPlotly, (p) => this.#set(p));

  constructor() {
    byId("brent-controls").append(this.#slider, make("label", {}, "p = ", this.#number));
    this.#slider.oninput = () =>
      this.#set(Math.round(this.#most ** (this.#slider.valueAsNumber / NOTCHES)), false);
    this.#number.oninput = () =>
      this.#number.valueAsNumber >= 1 && this.#set(Math.floor(this.#number.valueAsNumber));
    this.#number.onchange = () => this.#set(Math.max(Math.floor(this.#number.valueAsNumber) || 1, 1));
    byId("brent-paper").onclick = () => this.#set(this.#paper);
    selectById("brent-part").onchange = () => this.#choose();
    new MutationObserver(() => this.#draw()).observe(document.documentElement, {
      attributeFilter: ["data-theme"],
    });
  }

  /** Show a run, starting with the parts that the paper's processor count is about. @param {import("../run/run.js").Run} run */
  follow(run) {
    if (run === this.#run) return;
    this.#run = run.isCounted ? run : undefined;
    if (!run.isCounted) {
      this.#rounds = [];
      byId("brent").classList.add("idle");
      selectById("brent-part").hidden = true;
      return setText("brent-about", "This needs the work of all rounds, and some have not come yet.");
    }
    const parts = [...new Set(run.frames.map(({ counters }) => counters.part))];
    const own = parts.filter((part) => run.data.paper_parts.includes(part));
    const isWhole = !run.data.paper_parts.length || own.length === parts.length;
    const offered = new Set([...parts, ...(isWhole || !own.length ? [] : [own.join(AND)])]);
    this.#own = isWhole ? "" : own.join(AND) || undefined;
    const menu = selectById("brent-part");
    menu.replaceChildren(
      make("option", { value: "" }, "The whole run"),
      ...[...offered].map((value) => make("option", { value }, value)),
    );
    menu.hidden = parts.length === 1;
    menu.value = this.#own ?? "";
    this.#choose();
  }

  #choose() {
    const run = /** @type {import("../run/run.js").Run} */ (this.#run);
    const part = selectById("brent-part").value;
    const isSequential = run.unit === "Operations";
    this.#rounds = run.works.filter(
      (work, k) => work && (!part || part.split(AND).includes(run.frames[k].counters.part)),
    );
    byId("brent").classList.toggle("idle", isSequential || !this.#rounds.length);
    const { work } = brent(this.#rounds, 1);
    setText(
      "brent-about",
      isSequential
        ? "This algorithm is sequential, so more processors do not make it faster."
        : `${run.frames[run.last].isConflict ? "Before the conflict" : "Measured"}: T = ${written(this.#rounds.length)} ${this.#rounds.length === 1 ? "round" : "rounds"}, work W = ${written(work)}. A round of k processors takes ⌈k/p⌉ steps on p real ones.`,
    );
    // Both follow from T ≤ time < W/p + T.
    setText(
      "brent-reading",
      `Up to p = W/T ≈ ${written(work / Math.max(this.#rounds.length, 1), 1)}, the processors are busy at least half the time. Beyond it, adding more cannot even halve the time, which never falls below T.`,
    );
    const [formula, count] = run.data.paper_processors ?? ["", 0];
    this.#paper = count;
    byId("brent-paper").hidden = !count;
    setText("brent-paper", `◆ The paper's p: ${formula} ≈ ${written(count)}`);
    const isAbout = count && part === this.#own && !run.frames[run.last].isConflict;
    const { time } = brent(this.#rounds, count || 1);
    setText(
      "brent-claim",
      isAbout
        ? `◆ On p = ${formula} ≈ ${written(count)}, this takes ${written(time)} steps: ${written(time / this.#rounds.length, 1)} times T. ${withUnbrokenBounds(run.data.on_paper_processors)}`
        : "",
    );
    this.#most = 2 * Math.max(...this.#rounds, count, 1);
    this.#plots.reset();
    if (this.#rounds.length) this.#set(this.#number.valueAsNumber || 1);
  }

  /** @param {number} p @param {boolean} [movesSlider] */
  #set(p, movesSlider = true) {
    const { time, bound, speedup, efficiency } = brent(this.#rounds, p);
    if (this.#number.valueAsNumber !== p) this.#number.value = String(p);
    if (movesSlider) this.#slider.value = String((NOTCHES * Math.log(p)) / Math.log(this.#most));
    this.#slider.ariaValueText = written(p);
    setText("brent-time", written(time));
    setText("brent-bound", written(bound, 1));
    setText("brent-speedup", written(speedup, 2));
    setText("brent-efficiency", `${written(100 * efficiency, 1)}%`);
    this.#p = Math.min(p, this.#most);
    this.#draw();
  }

  #draw() {
    if (!this.#rounds.length || byId("brent").matches(".idle")) return;
    const { legend, figure } = brentPlot(this.#rounds, this.#most, this.#p, this.#paper);
    this.#plots.show(legend, [figure]);
  }
}
