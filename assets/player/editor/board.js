// The editor's canvas: it shows a drawing, and turns gestures into edits.

import { showTip } from "../page/dom.js";
import { FONT } from "../page/theme.js";
import { dataOf, stylesheet } from "../pictures/elements.js";
import { EMPTY, hasEdge, moved, withEdge, withVertex } from "./drawing.js";

export const MOST_EDGES = 1500; // more would make the canvas too slow to draw on
const SMALLEST_VIEW = [430, 310];
const DRAG_PIXELS = 5; // a shorter move is a click
const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/** @param {string} color @param {number} width @returns {Style} */
const mark = (color, width) => ({ color, width, fill: 0, dashed: false, meaning: "" });

/** @param {string} id @param {string} name @param {number} h @param {Pair} at */
function vertexElement(id, name, h, [x, y]) {
  const letters = [...name];
  const label = letters.length > 10 ? `${letters.slice(0, 9).join("")}…` : name;
  const font = Math.round(0.36 * h + 4.4);
  ruler.font = `${font}px ${FONT}`;
  const { width } = ruler.measureText(label);
  const w = width <= 0.8 * h ? h : width + h / 3;
  const node = /** @type {any} */ ({
    kind: "node",
    id,
    label,
    w,
    h,
    font,
    shape: "round",
    refs: [],
    tip: name,
  });
  return { data: dataOf(node, mark("ink", 1.8)), position: { x, y }, grabbable: false };
}

/** @param {string} id @param {string} source @param {string} target @param {Style} look */
function edgeElement(id, source, target, look) {
  const edge = /** @type {SceneEdge} */ ({ kind: "edge", source, target, label: "", bend: 0, depth: 0 });
  return { data: { ...dataOf(edge, look), id } };
}

export class Board {
  drawing = EMPTY;
  /** @type {"draw" | "move"} */
  tool = "draw";
  /** The selection: "v3" for a vertex, "e7" for an edge, or "" for nothing. */
  selected = "";
  /** @type {{v: number, from: Pair, isMove: boolean, isDrag: boolean} | undefined} */
  #press;

  /** @param {import("cytoscape").Core} cy @param {BoardEvents} events */
  constructor(cy, events) {
    this.cy = cy;
    this.events = events;
    /** @param {import("cytoscape").EventObject} event @returns {Pair} */
    const point = ({ position }) => [Math.round(position.x), Math.round(position.y)];
    cy.boxSelectionEnabled(false);
    cy.on("tapstart", "node", (event) => {
      const isMove = this.tool === "move" || event.originalEvent.shiftKey;
      this.#press = { v: Number(event.target.id().slice(1)), from: point(event), isMove, isDrag: false };
      cy.userPanningEnabled(false);
    });
    cy.on("tapdrag", (event) => this.#drag(point(event)));
    cy.on("tapend", (event) => this.#release(point(event)));
    cy.on("tap", (event) => {
      if (event.target !== cy) this.select(event.target.id());
      else if (this.tool === "draw") events.edit(withVertex(this.drawing, point(event)));
      else this.select("");
    });
    cy.on("mouseover", "node", ({ target, originalEvent }) => {
      const name = drawnName(this.drawing, target.id());
      if (name !== target.data("label")) showTip(name, originalEvent);
    });
    cy.on("mouseout tapstart", () => showTip(""));
    cy.container()?.addEventListener("dblclick", () => this.selected[0] === "v" && events.rename());
  }

  /** @param {Drawing} drawing */
  show(drawing) {
    const { cy } = this;
    const { names, edges, at } = drawing;
    const h = names.length <= 20 ? 28 : names.length <= 64 ? 22 : 11;
    this.drawing = drawing;
    cy.batch(() => {
      cy.elements().remove();
      cy.add([
        ...names.map((name, v) => vertexElement(`v${v}`, name, h, at[v])),
        ...(edges.length > MOST_EDGES ? [] : edges).map(([u, v], k) =>
          edgeElement(`e${k}`, `v${u}`, `v${v}`, mark("muted", edges.length > 60 ? 1.2 : 2)),
        ),
      ]);
    });
    this.select("");
  }

  repaint() {
    this.cy.style(stylesheet());
    this.show(this.drawing);
  }

  /** @param {string} id */
  select(id) {
    this.selected = id;
    this.cy.elements(".lit").removeClass("lit");
    this.cy.getElementById(id).addClass("lit");
    this.events.selected();
  }

  /** Show all of the drawing, with room around it for more. */
  fit() {
    const { cy } = this;
    cy.resize();
    const { x1, y1, w, h } = this.drawing.names.length
      ? cy.nodes().boundingBox({})
      : { x1: 215, y1: 155, w: 0, h: 0 };
    const zoom = Math.min(
      cy.width() / Math.max(w + 60, SMALLEST_VIEW[0]),
      cy.height() / Math.max(h + 60, SMALLEST_VIEW[1]),
    );
    cy.viewport({
      zoom,
      pan: { x: cy.width() / 2 - zoom * (x1 + w / 2), y: cy.height() / 2 - zoom * (y1 + h / 2) },
    });
  }

  keepInView() {
    const { x1, y1, x2, y2 } = this.cy.extent();
    if (this.drawing.at.some(([x, y]) => x < x1 || x > x2 || y < y1 || y > y2)) this.fit();
  }

  /** The vertex under a point, or -1. @param {Pair} point */
  #vertexAt([x, y]) {
    return this.drawing.at.findIndex(([vx, vy], v) => {
      const { w, h } = this.cy.getElementById(`v${v}`).data();
      return Math.abs(x - vx) < w / 2 + 4 && Math.abs(y - vy) < h / 2 + 4;
    });
  }

  /** @param {Pair} point */
  #drag([x, y]) {
    const { cy } = this;
    const press = this.#press;
    if (!press) return;
    const [dx, dy] = [x - press.from[0], y - press.from[1]];
    press.isDrag ||= Math.hypot(dx, dy) * cy.zoom() > DRAG_PIXELS;
    if (!press.isDrag) return;
    const [homeX, homeY] = this.drawing.at[press.v];
    if (press.isMove) {
      cy.getElementById(`v${press.v}`).position({ x: homeX + dx, y: homeY + dy });
      return;
    }
    if (cy.getElementById("pointer").empty()) {
      const band = edgeElement("band", `v${press.v}`, "pointer", { ...mark("accent", 2.4), dashed: true });
      cy.add([vertexElement("pointer", "", 6, [x, y]), band]);
    }
    cy.getElementById("pointer").position({ x, y });
    this.select(`v${this.#vertexAt([x, y])}`.replace("v-1", ""));
  }

  /** An edge that is let go over nothing gets a new vertex there. @param {Pair} point */
  #release(point) {
    const { cy, drawing, events } = this;
    const press = this.#press;
    this.#press = undefined;
    cy.userPanningEnabled(true);
    cy.getElementById("pointer").remove();
    if (!press?.isDrag) return;
    const { x, y } = cy.getElementById(`v${press.v}`).position();
    const { x1, y1, x2, y2 } = cy.extent();
    const isInside = x1 < point[0] && point[0] < x2 && y1 < point[1] && point[1] < y2;
    const target = this.#vertexAt(point);
    if (press.isMove) events.edit(moved(drawing, press.v, [Math.round(x), Math.round(y)]), "same");
    else if (target < 0 && isInside)
      events.edit(withEdge(withVertex(drawing, point), press.v, drawing.names.length));
    else if (target >= 0 && target !== press.v && !hasEdge(drawing, press.v, target))
      events.edit(withEdge(drawing, press.v, target));
  }
}

/** @param {Drawing} drawing @param {string} id */
const drawnName = (drawing, id) => drawing.names[Number(id.slice(1))] ?? "";
