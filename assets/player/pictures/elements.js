// Nodes and edges of a scene, as Cytoscape's elements and stylesheet.

import { colors, FONT, paint } from "../page/theme.js";

/** Return an element's id. An edge's id includes its ends, because Cytoscape cannot move them. @param {SceneNode | SceneEdge} thing */
export function idOf(thing) {
  return thing.kind === "node"
    ? thing.id
    : `${thing.source}>${thing.target}${thing.bend ? `~${thing.bend}` : thing.depth || ""}`;
}

/** Hash an id to break ties in depth, so that a picture does not depend on the order of drawing. @param {string} id */
function depth(id) {
  let hash = 0;
  for (const letter of id) hash = (hash * 31 + letter.charCodeAt(0)) % 99991;
  return hash;
}

/** @param {SceneNode | SceneEdge} thing @param {Style} mark @param {number} [rank] puts it over its like, in this order */
export function dataOf(thing, mark, rank) {
  const id = idOf(thing);
  const tie = rank === undefined ? depth(id) : 99991 + rank / 1000;
  const shared = {
    id,
    label: thing.label,
    width: mark.width,
    dash: mark.dashed ? "dashed" : "solid",
    ...paint(mark),
  };
  if (thing.kind === "edge") {
    return {
      ...shared,
      source: thing.source,
      target: thing.target,
      arrow: thing.arrow ? "triangle" : "none",
      // Cytoscape's arrowheads grow with the line; this keeps them near one size.
      head: Math.min(1.15, 0.62 + mark.width / 5, 2.1 / Math.sqrt(mark.width)),
      curve: thing.bend ? "unbundled-bezier" : "straight",
      bend: 2 * thing.bend,
      band: thing.depth < 0,
      sign: Boolean(thing.isSign),
      z: 1e5 * (thing.depth ? 2 + thing.depth : 3 + Math.round(mark.width * 2)) + tie,
    };
  }
  const isText = mark.width === 0 && mark.fill === 0;
  const isRound = thing.shape === "round";
  return {
    ...shared,
    w: thing.w,
    h: thing.h,
    font: thing.font,
    shape:
      isRound && thing.w === thing.h
        ? "ellipse"
        : Math.min(thing.w, thing.h) < 18
          ? "rectangle"
          : "round-rectangle",
    align: thing.shape === "text" ? "right" : "center",
    solid: isText ? 0 : 1,
    events: thing.refs.length || thing.tip ? "yes" : "no",
    z: (thing.shape === "backdrop" ? 2e5 : 1e7) + tie,
  };
}

/** The two layers of a band that hovering draws. @param {[string, string]} pair @param {number} diameter */
export function outlineOf([source, target], diameter) {
  return [-2, -1].map((depth) => {
    const edge = /** @type {SceneEdge} */ ({ kind: "edge", source, target, depth, bend: 0, label: "" });
    const width = 1.35 * diameter + (depth === -2 ? 12 : 7);
    const mark = { color: "halo", fill: depth === -2 ? 1 : 0.2, width, dashed: false, meaning: "" };
    return { data: { ...dataOf(edge, mark), id: `outline ${idOf(edge)}` } };
  });
}

/** @returns {any[]} */
export function stylesheet() {
  const { panel, halo, ink } = colors();
  const common = {
    label: "data(label)",
    "font-family": FONT,
    "z-index": "data(z)",
    "z-index-compare": "manual",
    "overlay-opacity": 0,
    "underlay-color": halo,
  };
  const node = {
    width: "data(w)",
    height: "data(h)",
    shape: "data(shape)",
    color: "data(text)",
    events: "data(events)",
    "font-size": "data(font)",
    "text-valign": "center",
    "text-halign": "data(align)",
    "background-color": "data(fill)",
    "background-opacity": "data(solid)",
    "border-color": "data(line)",
    "border-width": "data(width)",
    "border-style": "data(dash)",
  };
  const edge = {
    width: "data(width)",
    color: ink,
    "line-color": "data(line)",
    "line-style": "data(dash)",
    "curve-style": "data(curve)",
    "control-point-distances": "data(bend)",
    "target-arrow-shape": "data(arrow)",
    "target-arrow-color": "data(line)",
    "arrow-scale": "data(head)",
    "font-size": 13,
    "text-background-color": panel,
    "text-background-opacity": 1,
    "text-background-padding": 1.5,
    "text-background-shape": "roundrectangle",
  };
  const band = {
    events: "no",
    "line-color": "data(fill)",
    "line-cap": "round",
    "source-endpoint": "inside-to-node",
    "target-endpoint": "inside-to-node",
  };
  return [
    { selector: "node", style: { ...common, ...node } },
    { selector: "edge", style: { ...common, ...edge } },
    { selector: "node[shape = 'ellipse']", style: { "underlay-shape": "ellipse" } },
    { selector: "edge[?band]", style: band },
    { selector: "edge[?sign]", style: { color: "data(line)", "font-size": 22, "font-weight": "bold" } },
    { selector: ".lit", style: { "underlay-opacity": 0.6, "underlay-padding": 6 } },
    { selector: ".tween", style: { opacity: "data(opacity)", events: "no" } },
    { selector: ".away", style: { opacity: 0, "underlay-opacity": 0 } },
  ];
}
