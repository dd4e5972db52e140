// Tables and heat maps, painted on a plain canvas: hundreds of cells change with every round.

import { colors, FONT, paint } from "../page/theme.js";

const EMPTY = new Set(["·", "∞"]); // drawn paler, like a zero, so that the rest stands out

export class GridCanvas {
  /** @type {Grid[]} */
  #grids = [];
  /** @type {Style[]} */
  #marks = [];
  /** @type {Pair} */
  #size = [1, 1];
  /** @type {Set<string>} */
  #lit = new Set();
  #view = { scale: 1, x: 0, y: 0 };

  /** @param {HTMLCanvasElement} canvas @param {PictureEvents} events */
  constructor(canvas, events) {
    this.canvas = canvas;
    this.pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    canvas.onmousemove = (event) => events.hover(...this.#at(event), event);
    canvas.onclick = (event) => this.#click(event);
    canvas.onmouseleave = () => events.hover([], "");
  }

  /** @param {Panel} panel @param {Style[]} marks */
  show(panel, marks) {
    const had = this.#grids.length;
    this.#grids = panel.things.filter((thing) => thing.kind === "grid");
    this.#marks = marks;
    this.#size = panel.size;
    if (had || this.#grids.length) this.#draw();
  }

  /** @param {Set<string>} refs */
  light(refs) {
    if (!refs.size && !this.#lit.size) return;
    this.#lit = refs;
    if (this.#grids.length) this.#draw();
  }

  resize() {
    this.canvas.width = Math.round(this.canvas.clientWidth * devicePixelRatio);
    this.canvas.height = Math.round(this.canvas.clientHeight * devicePixelRatio);
    this.#draw();
  }

  #draw() {
    const { pen, canvas } = this;
    const [w, h] = this.#size;
    const scale = Math.min(canvas.width / w, canvas.height / h);
    this.#view = { scale, x: (canvas.width - w * scale) / 2, y: (canvas.height - h * scale) / 2 };
    pen.resetTransform();
    pen.clearRect(0, 0, canvas.width, canvas.height);
    pen.setTransform(scale, 0, 0, scale, this.#view.x, this.#view.y);
    pen.textBaseline = "middle";
    for (const grid of this.#grids) {
      this.#cells(grid);
      this.#highlights(grid);
      this.#words(grid);
    }
  }

  /** @param {Grid} grid */
  #cells({ x, y, cell_w: w, cell_h: h, rows, columns, marks, shades, texts, round }) {
    const { pen } = this;
    const inset = texts.length || (round && Math.min(w, h) >= 6) ? 1 : 0;
    pen.setLineDash([]);
    pen.lineWidth = 1;
    pen.strokeStyle = colors().rule;
    pen.strokeRect(x, y, w * columns.length, h * rows.length);
    marks.forEach((number, shade) => {
      const mark = this.#marks[number];
      const letter = String.fromCharCode(97 + shade);
      if (!mark.fill && !mark.width) return;
      ({ fill: pen.fillStyle, line: pen.strokeStyle } = paint(mark));
      pen.lineWidth = mark.width;
      pen.setLineDash(mark.dashed ? [3, 2] : []);
      for (let k = shades.indexOf(letter); k >= 0; k = shades.indexOf(letter, k + 1)) {
        const left = x + (k % columns.length) * w + inset;
        const top = y + Math.floor(k / columns.length) * h + inset;
        pen.fillRect(left, top, w - 2 * inset, inset ? h - 2 : h + 0.6); // the overlap leaves no seam
        if (mark.width) pen.strokeRect(left, top, w - 2 * inset, h - 2 * inset);
      }
    });
  }

  /** @param {Grid} grid */
  #highlights({ left, x, y, cell_w: w, cell_h: h, rows, columns }) {
    if (!this.#lit.size) return;
    const { pen } = this;
    /** @param {Heading} heading */
    const isLit = ([, refs]) => refs.some((ref) => this.#lit.has(ref));
    pen.fillStyle = `${colors().halo}66`;
    rows.forEach((row, r) => {
      if (isLit(row)) pen.fillRect(left, y + r * h, x - left + w * columns.length, h);
    });
    columns.forEach((column, c) => {
      const header = column[0].includes("\n") ? 26 : 15;
      if (isLit(column)) pen.fillRect(x + c * w, y - header, w, header + h * rows.length);
    });
  }

  /** @param {Grid} grid */
  #words({ title, left, top, x, y, cell_w: w, cell_h: h, rows, columns, texts, numeric }) {
    const { pen } = this;
    const { ink, muted } = colors();
    pen.font = `bold 12px ${FONT}`;
    pen.fillStyle = ink;
    pen.textAlign = "left";
    pen.fillText(title, left, top + 9);
    const size = texts.length && h > 24 ? 15 : 12;
    pen.font = `${Math.min(size, h - 1.5)}px ${FONT}`;
    pen.textAlign = "right";
    rows.forEach(([label], r) => {
      if (label) pen.fillText(label, x - 4, y + (r + 0.55) * h, x - left - 4);
    });
    pen.textAlign = "center";
    if (!texts.length) pen.font = `${size}px ${FONT}`;
    columns.forEach(([label], c) => {
      label
        .split("\n")
        .reverse()
        .forEach((line, k) => {
          if (line) pen.fillText(line, x + (c + 0.5) * w, y - 7 - 12 * k, w - 1);
        });
    });
    for (const pale of [false, true]) {
      pen.fillStyle = pale ? `${muted}b0` : ink;
      texts.forEach((text, k) => {
        if ((text === "0" ? numeric[Math.floor(k / columns.length)] : EMPTY.has(text)) !== pale) return;
        pen.fillText(
          text,
          x + ((k % columns.length) + 0.5) * w,
          y + (Math.floor(k / columns.length) + 0.55) * h,
          w - 2,
        );
      });
    }
  }

  /** The cell of a table under the mouse. @param {MouseEvent} event */
  #cellAt({ offsetX, offsetY }) {
    const { scale, x, y } = this.#view;
    for (const grid of this.#grids) {
      const c = Math.floor(((offsetX * devicePixelRatio - x) / scale - grid.x) / grid.cell_w);
      const r = Math.floor(((offsetY * devicePixelRatio - y) / scale - grid.y) / grid.cell_h);
      if (grid.rows[r] && grid.columns[c] && (grid.texts.length || grid.round)) return { grid, r, c };
    }
  }

  /** Return the refs and the tooltip of the cell under the mouse. @param {MouseEvent} event @returns {[string[], string]} */
  #at(event) {
    const found = this.#cellAt(event);
    this.canvas.style.cursor = found?.grid.sources.length || found?.grid.round ? "pointer" : "";
    if (!found) return [[], ""];
    const { grid, r, c } = found;
    const [row, column] = [grid.rows[r], grid.columns[c]];
    if (grid.round) {
      const { meaning } = this.#marks[grid.marks[grid.shades.charCodeAt(r * grid.columns.length + c) - 97]];
      const name = [row[2], column[2]].filter(Boolean).join(", ") || "the only processor";
      return [[...row[1], ...column[1]], `${name}: ${meaning}`];
    }
    const place = [row[0], column[0].replace("\n", "→")].filter(Boolean).join(", ");
    return [[...row[1], ...column[1]], `${place}: ${grid.texts[r * grid.columns.length + c]}`];
  }

  /** A click on a cell of memory or on a processor sends the event "inspect" up the page. @param {MouseEvent} event */
  #click(event) {
    const found = this.#cellAt(event);
    if (!found) return;
    const { grid, r, c } = found;
    const [array, first, stride] = grid.sources[r] ?? [];
    const subject = grid.round
      ? { processor: grid.rows[r][3] + grid.columns[c][3] }
      : { array, cell: first + c * stride };
    const detail = { subject, round: grid.round };
    if (grid.round || array) this.canvas.dispatchEvent(new CustomEvent("inspect", { detail, bubbles: true }));
  }
}
