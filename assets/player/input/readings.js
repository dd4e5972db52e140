// The readings of an ambiguous text, as pictures to choose from.

import { byId, make } from "../page/dom.js";

export const QUESTION = "This text has more than one reading. Which graph do you mean?";

/**
 * Show the readings as cards to choose from. Without readings, the element is emptied.
 * @param {string} id @param {Reading[]} [readings] @param {(format: string) => void} [choose]
 */
export function offer(id, readings = [], choose) {
  byId(id).replaceChildren(...readings.map((reading) => card(reading, () => choose?.(reading.format))));
}

/**
 * Make an image for each theme. An image runs no script, whatever the names in it are.
 * @param {Record<string, string>} pictures @param {string} alt
 */
export const images = (pictures, alt) =>
  Object.entries(pictures).map(([theme, svg]) =>
    make("img", { className: `for-${theme}`, alt, src: `data:image/svg+xml,${encodeURIComponent(svg)}` }),
  );

/** @param {Reading} reading @param {() => void} onclick */
function card({ title, size, edges, pictures }, onclick) {
  const drawn = images(pictures, edges);
  const words = [make("strong", {}, title), " ", make("span", {}, size), " "];
  return make("button", { onclick, disabled: !drawn.length }, ...words, ...drawn);
}
