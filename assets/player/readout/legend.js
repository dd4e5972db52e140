// The legend, which has a key for each style in view.

import { byId, make, svgElement } from "../page/dom.js";
import { colors, mix, paint } from "../page/theme.js";

export class Legend {
  #shown = "?";

  /** @param {Key[]} keys @param {Style[]} marks */
  show(keys, marks) {
    if (String(keys) === this.#shown) return;
    this.#shown = String(keys);
    const distinct = keys.filter(
      ([, k], at) => keys.findIndex(([, j]) => marks[j].meaning === marks[k].meaning) === at,
    );
    byId("legend").replaceChildren(
      ...distinct.map(([shape, k]) => make("li", {}, swatch(shape, marks[k]), marks[k].meaning)),
    );
  }
}

const SHAPES = {
  round: "M7 8a6 6 0 1 0 12 0a6 6 0 1 0-12 0",
  halo: "M5 8a8 8 0 1 0 16 0a8 8 0 1 0-16 0",
  box: "M4 2h18v12H4z",
  line: "M1 8h24",
  arrow: "M1 8h17",
};

/** @param {string} shape @param {Style} mark */
function swatch(shape, mark) {
  const { line, fill } = paint(mark);
  const svg = svgElement("svg", { viewBox: "0 0 26 16", "aria-hidden": "true" });
  const isHalo = shape === "halo";
  svg.append(
    svgElement("path", {
      d: SHAPES[/** @type {keyof SHAPES} */ (shape)],
      fill: isHalo ? mix(line, colors().panel, 0.6) : fill,
      stroke: line,
      "stroke-width": isHalo ? 0 : Math.min(mark.width, 4.5),
      "stroke-dasharray": mark.dashed ? "4 2" : "none",
    }),
  );
  if (shape === "arrow") svg.append(svgElement("path", { d: "M16 3l10 5-10 5z", fill: line }));
  return svg;
}
