// Plays the tweens of viz_app/scene/motion.py, as viz_app/scene/tweens.py does for films.
// The canvas already has the frame: stand-ins move over it, and at the end they are taken away.

import { dataOf, idOf } from "./elements.js";

const UNSEEN = { color: "ink", fill: 0, width: 0, dashed: false, meaning: "" };

/** @param {number[]} keyframes evenly spaced @param {number} t */
function at(keyframes, t) {
  const place = t * (keyframes.length - 1);
  const first = keyframes[Math.floor(place)];
  return first + (place % 1) * (keyframes[Math.ceil(place)] - first);
}

/** @param {Way} way @param {(node: SceneNode) => {x: number, y: number}} place */
function course({ stops, swing }, place) {
  const points = stops.map(place);
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [ws, hs] = [stops.map(({ w }) => w), stops.map(({ h }) => h)];
  const [dx, dy] = [at(xs, 1) - xs[0], at(ys, 1) - ys[0]];
  return (/** @type {number} */ t) => {
    const aside = (4 * t * (1 - t) * swing) / (Math.hypot(dx, dy) || 1);
    return { x: at(xs, t) - aside * dy, y: at(ys, t) + aside * dx, w: at(ws, t), h: at(hs, t) };
  };
}

/** @param {import("cytoscape").Core} cy @returns {number[]} */
export const viewOf = (cy) => [cy.zoom(), cy.pan().x, cy.pan().y];

/** @param {import("cytoscape").CollectionReturnValue} element @param {Record<string, unknown>} data */
export function update(element, data) {
  const changed = Object.entries(data).filter(([key, value]) => element.data(key) !== value);
  if (changed.length) element.data(Object.fromEntries(changed));
}

/**
 * @param {import("cytoscape").Core} cy
 * @param {Move} move
 * @param {Style[]} marks
 * @param {(node: SceneNode) => {x: number, y: number}} place where a node of either panel is
 * @param {number[]} former the view before the move
 * @returns {() => void} ends it at once
 */
export function animate(cy, { tweens, isBack, ms }, marks, place, former) {
  const [added, hidden, goal] = [cy.collection(), cy.collection(), viewOf(cy)];
  /** @type {((t: number) => void)[]} */
  const parts = [];

  /** @param {SceneNode | SceneEdge} thing @param {Style} mark @param {number} [rank] */
  const add = (thing, mark, rank) => {
    const data = { ...dataOf(thing, mark, rank), id: `tween ${added.length}`, opacity: 0 };
    const element = cy.add({ data, classes: "tween" });
    added.merge(element);
    return element;
  };

  /** @param {SceneNode} node @param {Way} way @param {Style} mark @param {number} [rank] */
  const traveller = (node, way, mark, rank) => {
    const [element, where] = [add(node, mark, rank), course(way, place)];
    const go = (/** @type {number} */ t) => {
      const { x, y, w, h } = where(t);
      element.position({ x, y });
      if (node.id) update(element, { w, h });
    };
    if (way.stops.length > 1) parts.push(go);
    else go(0);
    return { element, where };
  };

  /** The invisible nodes that hold the ends of edges. @type {Map<Way, ReturnType<typeof traveller>>} */
  const ends = new Map();
  /** @param {Way} way */
  const end = (way) => {
    const found = ends.get(way) ?? traveller({ ...way.stops[way.stops.length - 1], label: "" }, way, UNSEEN);
    ends.set(way, found);
    return found;
  };

  /** @param {Tween} tween @param {number} rank */
  const begin = ({ thing, opacity, ways, bend }, rank) => {
    hidden.merge(cy.getElementById(idOf(thing)));
    if (thing.kind === "node") {
      const { element } = traveller(thing, ways[0], marks[thing.mark], rank);
      parts.push((t) => update(element, { opacity: at(opacity, t) }));
      return;
    }
    const [tail, head] = ways.map(end);
    const joined = { source: tail.element.id(), target: head.element.id(), bend: bend.find(Boolean) ?? 0 };
    const element = add({ ...thing, ...joined }, marks[thing.mark], rank);
    parts.push((t) => {
      const [a, b] = [tail.where(t), head.where(t)];
      const isApart = thing.depth || Math.hypot((b.x - a.x) / (a.w + b.w), (b.y - a.y) / (a.h + b.h)) > 0.5;
      const seen = isApart ? at(opacity, t) : 0;
      // Cytoscape erases what lies under a translucent arrowhead.
      const arrow = thing.arrow && seen >= 0.5 ? "triangle" : "none";
      update(element, { opacity: seen, arrow, bend: 2 * at(bend, t) });
    });
  };

  /** @param {number} share */
  const view = (share) => {
    const [zoom, x, y] = goal.map((value, k) => value + (1 - share) * (former[k] - value));
    if (String(goal) !== String(former)) cy.viewport({ zoom, pan: { x, y } });
  };
  /** @param {number} time */
  const draw = (time) => {
    const share = time * time * (3 - 2 * time);
    for (const part of parts) part(isBack ? 1 - share : share);
    view(share);
  };
  const stop = () => {
    if (!request) return;
    cancelAnimationFrame(request);
    request = 0;
    cy.batch(() => {
      added.remove();
      hidden.removeClass("away");
    });
    view(1);
  };
  const tick = () => {
    const time = (performance.now() - start) / ms;
    if (time >= 1) return stop();
    cy.batch(() => draw(time));
    request = requestAnimationFrame(tick);
  };

  cy.batch(() => {
    tweens.forEach(begin);
    hidden.addClass("away");
    draw(0);
  });
  const start = performance.now();
  let request = requestAnimationFrame(tick);
  return stop;
}
