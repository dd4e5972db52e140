// Plotly figures under one legend, for Growth and Brent. The headings, the legend and the way back
// from a zoom are HTML, so that they wrap on a phone and the keyboard reaches them.
// Growth's HTML file holds this module too, so it must not ask the server for anything.

import { make, svgElement } from "../page/dom.js";

/** Figures give their lengths in pixels at this font size, and are scaled to the page's. */
const FONT_SIZE = 15;
const LENGTHS = new Set(["size", "width", "xshift", "yshift", "standoff", "l", "r", "t", "b"]);

/** The buttons are listed one by one, because Plotly's default ones can send a chart to its makers. */
const CONFIG = {
  modeBarButtons: [["zoom2d", "pan2d", "zoomIn2d", "zoomOut2d"]],
  displayModeBar: true,
  displaylogo: false,
  showSendToCloud: false,
  showTips: false,
  showAxisRangeEntryBoxes: false,
  typesetMath: false,
  doubleClick: false,
};

const TOUCH_SCREEN = matchMedia("(pointer: coarse)");

export class Plots {
  #legend = make("div", { className: "plot-legend" });
  #grid = make("div", { className: "plot-grid" });
  #status = make("p", { className: "plot-status" });
  /** @type {Plot[]} */
  #plots = [];
  /** @type {PlotFigure[]} */
  #figures = [];
  /** @type {LegendEntry[]} */
  #entries = [];
  /** The groups that the user has hidden. @type {Set<string>} */
  #hidden = new Set();
  #isDue = false;
  #load;
  #pick;

  /**
   * @param {HTMLElement} holder
   * @param {() => Promise<void>} [load] loads plotly.js, unless the page holds it already
   * @param {PointListener} [pick]
   */
  constructor(holder, load, pick) {
    this.#load = load;
    this.#pick = pick;
    this.#status.setAttribute("role", "status");
    holder.classList.add("plots");
    holder.append(this.#legend, this.#status, this.#grid);
  }

  /** Show these figures, keeping the user's hidden curves and zooms. @param {LegendEntry[]} entries @param {PlotFigure[]} figures */
  show(entries, figures) {
    if (JSON.stringify(entries) !== JSON.stringify(this.#entries))
      this.#legend.replaceChildren(...entries.map((entry) => this.#key(entry)));
    [this.#entries, this.#figures] = [entries, figures];
    this.#drawSoon();
  }

  /** Forget the zooms and the hidden curves, before other data is shown. */
  reset() {
    this.#hidden.clear();
    this.#entries = [];
    for (const plot of this.#plots) plot.forgetZoom();
  }

  /** @param {LegendEntry} entry */
  #key({ group, words, sample }) {
    const picture = svgElement("svg", { viewBox: "-20 -9 40 18", "aria-hidden": "true" });
    picture.innerHTML = sample;
    if (!group) return make("span", {}, picture, words);
    const button = make("button", { title: "Hide or show these curves" }, picture, words);
    button.ariaPressed = String(!this.#hidden.has(group));
    button.onclick = () => {
      if (!this.#hidden.delete(group)) this.#hidden.add(group);
      button.ariaPressed = String(!this.#hidden.has(group));
      this.#drawSoon();
    };
    return button;
  }

  /** Draw once for all the changes that come before the next paint. */
  async #drawSoon() {
    if (this.#isDue) return;
    this.#isDue = true;
    if (!globalThis.Plotly) {
      this.#status.textContent = "Loading the plot…";
      await this.#load?.();
    }
    await new Promise(requestAnimationFrame);
    this.#isDue = false;
    if (globalThis.Plotly) this.#draw();
    else
      this.#status.replaceChildren(
        "The plot needs plotly.js, which could not be loaded. Is pramviz still running? ",
        make("button", { onclick: () => this.#drawSoon() }, "Try again"),
      );
  }

  #draw() {
    this.#status.textContent = "";
    while (this.#plots.length < this.#figures.length) {
      const plot = new Plot(() => this.#drawSoon(), this.#pick);
      this.#plots.push(plot);
      this.#grid.append(plot.element);
    }
    // All headings come first, since they decide how much room the figures get.
    for (const [k, plot] of this.#plots.entries()) plot.head(this.#figures[k]);
    for (const [k, figure] of this.#figures.entries()) this.#plots[k].draw(figure, this.#hidden);
  }
}

class Plot {
  #caption = make("figcaption");
  #canvas = make("div", { className: "plot-canvas" });
  #back = make("button", { className: "plot-back", hidden: true }, "Reset zoom");
  #frame = make("div", { className: "plot-frame" }, this.#canvas, this.#back);
  element = make("figure", { className: "plot" }, this.#caption, this.#frame);
  /** Plotly keeps the user's zoom for as long as this number stays the same. */
  #revision = 1;
  #isListening = false;
  #redraw;
  #pick;

  /** @param {() => void} redraw @param {PointListener} [pick] */
  constructor(redraw, pick) {
    this.#redraw = redraw;
    this.#pick = pick;
    this.#back.onclick = () => {
      this.#canvas.querySelector("button")?.focus({ preventScroll: true }); // this button now hides
      this.forgetZoom();
      redraw();
    };
    new ResizeObserver(redraw).observe(this.#frame);
  }

  forgetZoom() {
    this.#revision++;
    this.#back.hidden = true;
  }

  /** @param {PlotFigure | undefined} figure */
  head(figure) {
    this.element.hidden = !figure;
    const remarks = (figure?.remarks ?? []).map((remark) => make("span", {}, remark));
    this.#caption.replaceChildren(make("b", {}, figure?.title ?? ""), ...remarks);
  }

  /** @param {PlotFigure} figure @param {Set<string>} hidden */
  async draw({ data, layout }, hidden) {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    if (!width || !Plotly) return;
    const style = getComputedStyle(this.#frame);
    /** @param {{name: string}} part */
    const isShown = ({ name }) => !name.split(" ").some((group) => hidden.has(group));
    const annotations = layout.annotations?.filter(isShown);
    const figure = scaled(
      { data: data.filter(isShown), layout: { ...layout, annotations, template: templateOf(style) } },
      Number.parseFloat(style.fontSize) / FONT_SIZE,
    );
    Object.assign(figure.layout, { width, height, uirevision: this.#revision });
    // The figure's own ticks suit only the whole view.
    for (const axis of [figure.layout.xaxis, figure.layout.yaxis])
      axis.tickmode = this.#back.hidden ? "array" : "auto";
    this.#listen(await Plotly.react(this.#canvas, { ...figure, config: CONFIG }));
    // A screen reader would read out only the ticks. The figures are also on the page as text.
    for (const layer of this.#canvas.querySelectorAll(".main-svg")) layer.setAttribute("aria-hidden", "true");
  }

  /** @param {PlotlyElement} canvas */
  #listen(canvas) {
    if (this.#isListening) return;
    this.#isListening = true;
    // Plotly reports a tap twice, and also takes the end of a scroll for one. So each press counts once.
    let pointer = "";
    for (const type of /** @type {const} */ (["pointerdown", "pointercancel"]))
      canvas.addEventListener(type, ({ pointerType }) => {
        pointer = type === "pointerdown" ? pointerType : "";
      });
    canvas.on("plotly_click", ({ points }) => {
      if (pointer) this.#pick?.(points[0].customdata, pointer === "touch");
      pointer = "";
    });
    canvas.on("plotly_relayout", (changes) => {
      if (!Object.keys(changes).some((name) => name.includes("range"))) return;
      this.#back.hidden = false;
      this.#redraw();
    });
  }
}

/** Return a copy, which Plotly is free to change. @param {object} figure @param {number} factor */
const scaled = (figure, factor) =>
  JSON.parse(JSON.stringify(figure), (name, value) =>
    LENGTHS.has(name) && typeof value === "number" ? value * factor : value,
  );

/** The look of all plots, in the page's font and theme. @param {CSSStyleDeclaration} style */
function templateOf(style) {
  const [ink, muted, rule, panel, accent] = ["ink", "muted", "rule", "panel", "accent"].map((name) =>
    style.getPropertyValue(`--${name}`).trim(),
  );
  const font = { family: style.fontFamily, size: FONT_SIZE, color: ink };
  const axis = {
    color: muted,
    gridcolor: rule,
    zerolinecolor: rule,
    tickangle: 0,
    nticks: 4,
    ticklabelstandoff: 4,
    minorloglabels: "complete",
    exponentformat: "SI",
    separatethousands: true,
    automargin: true,
    title: { font: { size: FONT_SIZE - 1 }, standoff: 6 },
  };
  const layout = {
    font,
    xaxis: axis,
    yaxis: axis,
    margin: { l: 56, r: 10, t: 10, b: 48 },
    paper_bgcolor: panel,
    plot_bgcolor: panel,
    showlegend: false,
    hovermode: "closest",
    hoverlabel: { font, align: "left", bgcolor: panel, bordercolor: muted },
    modebar: { bgcolor: panel, color: muted, activecolor: accent },
    // A finger scrolls the page, until the user picks a tool.
    dragmode: TOUCH_SCREEN.matches ? false : "zoom",
  };
  return { layout };
}
