// What Growth has measured: the plots, the notes and the numbers.
// Growth's HTML file holds this module too, so it must not ask the server for anything.

import { make } from "../page/dom.js";
import { Plots } from "../plots/plots.js";

export class GrowthResults {
  #notes = make("ul", { id: "growth-notes" });
  #tables = make("div", { id: "growth-tables", tabIndex: 0 });

  /**
   * @param {HTMLElement} holder
   * @param {() => Promise<void>} [load] loads plotly.js
   * @param {PointListener<Pair>} [pick] gets the place of a point in `runs`
   */
  constructor(holder, load, pick) {
    const plots = make("div", { id: "growth-plot" });
    const numbers = make("details", {}, make("summary", {}, "The numbers"), this.#tables);
    numbers.ontoggle = () => numbers.open && numbers.scrollIntoView({ block: "nearest" });
    holder.append(plots, this.#notes, numbers);
    this.plots = new Plots(plots, load, pick);
  }

  /** @param {GrowthData} data @param {HTMLElement[]} links go below the tables */
  show({ legend, plots, notes, tables }, links = []) {
    this.plots.show(legend, plots);
    this.#notes.replaceChildren(...notes.map((note) => make("li", {}, note)));
    this.#tables.replaceChildren(...tables.map(tableOf), ...links);
  }
}

/** @param {GrowthData["tables"][number]} table */
function tableOf({ caption, rows: [headings, ...rows] }) {
  return make(
    "table",
    {},
    make("caption", {}, caption),
    make("tr", {}, ...headings.map((text) => make("th", { scope: "col" }, text))),
    ...rows.map((row) => make("tr", {}, ...row.map((text) => make("td", {}, text)))),
  );
}
