// The edits of a drawing. Each returns a new drawing and leaves the old one unchanged, for Undo.

/** @type {Drawing} */
export const EMPTY = { names: [], edges: [], at: [] };

/** Return an unused name: a letter if all the names are letters, and otherwise a number. @param {string[]} names */
function freshName(names) {
  const taken = new Set(names);
  for (const alphabet of ["abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"]) {
    const letters = [...alphabet];
    const free = letters.find((letter) => !taken.has(letter));
    if (free && names.length && names.every((name) => letters.includes(name))) return free;
  }
  let k = taken.has("1") ? 1 : 0;
  while (taken.has(String(k))) k++;
  return String(k);
}

/** @param {Drawing} d @param {Pair} point @returns {Drawing} */
export const withVertex = (d, point) => ({
  ...d,
  names: [...d.names, freshName(d.names)],
  at: [...d.at, point],
});

/** @param {Drawing} d @param {number} u @param {number} v */
export const hasEdge = (d, u, v) => d.edges.some(([x, y]) => x === Math.min(u, v) && y === Math.max(u, v));

/** @param {Drawing} d @param {number} u @param {number} v @returns {Drawing} */
export const withEdge = (d, u, v) => ({ ...d, edges: [...d.edges, [Math.min(u, v), Math.max(u, v)]] });

/** @param {Drawing} d @param {number} k @returns {Drawing} */
export const withoutEdge = (d, k) => ({ ...d, edges: d.edges.filter((_, j) => j !== k) });

/** @param {Drawing} d @param {number} v @returns {Drawing} */
export const withoutVertex = (d, v) => ({
  names: d.names.filter((_, u) => u !== v),
  at: d.at.filter((_, u) => u !== v),
  edges: d.edges.filter((ends) => !ends.includes(v)).map(([x, y]) => [x - +(x > v), y - +(y > v)]),
});

/** @param {Drawing} d @param {number} v @param {string} name @returns {Drawing} */
export const renamed = (d, v, name) => ({ ...d, names: d.names.map((old, u) => (u === v ? name : old)) });

/** @param {Drawing} d @param {number} v @param {Pair} point @returns {Drawing} */
export const moved = (d, v, point) => ({ ...d, at: d.at.map((old, u) => (u === v ? point : old)) });

/** @param {Drawing} d @returns {Drawing} */
export function complement(d) {
  const present = new Set(d.edges.map(String));
  /** @type {Pair[]} */
  const edges = [];
  for (let u = 0; u < d.names.length; u++)
    for (let v = u + 1; v < d.names.length; v++) if (!present.has(`${u},${v}`)) edges.push([u, v]);
  return { ...d, edges };
}
