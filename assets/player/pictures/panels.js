// The pictures, and the hovering that links them.

import { byId, setText, showTip } from "../page/dom.js";
import { GraphCanvas } from "./graph.js";
import { GridCanvas } from "./grids.js";

export const NAMES = ["main", "side", "memory", "inset"];

const INVITATION = /\b(Click|Hover|Drag) [^.]*\./g; // Present omits these, since an audience cannot click

export class Panels {
  /** @type {(Panel | undefined)[]} */
  #shown = [];
  /** @type {string[]} */
  #spotlight = [];
  #hovered = "";
  /** What a click does while other pictures cover the frame's. @type {((pick: OptionPick) => void) | undefined} */
  #pickInstead;

  /** @param {import("cytoscape").Core[]} instances @param {(pick: OptionPick) => void} pick @param {() => void} moved */
  constructor(instances, pick, moved) {
    /** @type {PictureEvents} */
    const events = {
      pick: (picked) => (this.#pickInstead ?? pick)(picked),
      moved,
      hover: (...what) => this.#hover(...what),
    };
    this.graphs = instances.map((cy) => new GraphCanvas(cy, events));
    this.grids = NAMES.map(
      (name) => new GridCanvas(/** @type {HTMLCanvasElement} */ (byId(`${name}-grids`)), events),
    );
    for (const type of ["keydown", "pointerdown", "wheel"])
      addEventListener(type, () => this.#settle(), { capture: true, passive: true });
    NAMES.forEach((name, k) => {
      this.grids[k].resize();
      new ResizeObserver(() => {
        this.grids[k].resize();
        this.graphs[k].cy.resize();
        this.graphs[k].fit();
      }).observe(byId(`${name}-picture`));
    });
  }

  #settle() {
    for (const graph of this.graphs) graph.settle();
  }

  /** @param {boolean} keepDragged */
  clear(keepDragged) {
    this.#shown = [];
    for (const graph of this.graphs) graph.clear(keepDragged);
  }

  /** @param {(Panel | undefined)[]} panels @param {Style[]} marks @param {string[]} spotlight @param {Mover} [mover] */
  show(panels, marks, spotlight, mover) {
    this.#pickInstead = undefined;
    this.#draw(panels, marks, spotlight, mover);
  }

  /** Show other pictures, until the next frame. @param {Panel[]} panels @param {Style[]} marks @param {(pick: OptionPick) => void} pick */
  cover(panels, marks, pick) {
    this.#pickInstead = pick;
    byId("memory").dataset.view = "memory";
    this.#draw(panels, marks, []);
  }

  /** Draw the panels. A canvas without a panel is out of sight, and is left alone. @param {(Panel | undefined)[]} panels @param {Style[]} marks @param {string[]} spotlight @param {Mover} [mover] */
  #draw(panels, marks, spotlight, mover) {
    this.#settle();
    this.#hover([], "");
    const isPresenting = byId("app").matches(".presenting");
    NAMES.forEach((name, k) => {
      const panel = panels[k];
      if (!panel) return;
      setText(`${name}-note`, isPresenting ? panel.note.replace(INVITATION, "") : panel.note);
      if (panel === this.#shown[k]) return;
      const before = this.#shown[k];
      this.#shown[k] = panel;
      setText(`${name}-title`, panel.title);
      const { dataset } = byId(`${name}-picture`);
      const grids = panel.things.filter(({ kind }) => kind === "grid").length;
      const shows = !grids ? "graph" : grids < panel.things.length ? "both" : "grids";
      if (dataset.shows !== shows) dataset.shows = shows;
      this.graphs[k].show(panel, marks, before && mover?.(before, panel));
      this.grids[k].show(panel, marks);
    });
    this.#spotlight = spotlight;
    this.#light([]);
  }

  /** @param {string[]} refs @param {string} tip @param {MouseEvent} [event] @param {[string, string][]} outlines */
  #hover(refs, tip, event, outlines = []) {
    showTip(tip, event);
    if (String(refs) === this.#hovered) return;
    this.#hovered = String(refs);
    this.graphs[0].outline(outlines);
    this.#light(refs);
  }

  /** Highlight these refs. Without any, the left picture highlights what the round's example processor touched. @param {string[]} refs */
  #light(refs) {
    const hovered = new Set(refs);
    this.graphs[0].light(refs.length ? hovered : new Set(this.#spotlight));
    for (const picture of [...this.graphs.slice(1), ...this.grids]) picture.light(hovered);
  }
}
