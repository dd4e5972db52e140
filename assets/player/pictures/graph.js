// A Cytoscape canvas that is updated to show exactly the nodes and edges of a panel.

import { dataOf, idOf, outlineOf, stylesheet } from "./elements.js";
import { animate, update, viewOf } from "./motion.js";

export class GraphCanvas {
  /** @type {Map<string, SceneNode | SceneEdge>} */
  #shown = new Map();
  /** Where the user dragged nodes, by layout and id. @type {Map<string, Drag>} */
  #dragged = new Map();
  /** @type {Panel | undefined} */
  #panel;
  /** @type {Set<string>} */
  #lit = new Set();
  /** Ends the move that is under way, if one is. */
  settle = () => {};
  /** @type {import("cytoscape").CollectionReturnValue | undefined} */
  #outline;

  /** @param {import("cytoscape").Core} cy @param {PictureEvents} events */
  constructor(cy, events) {
    this.cy = cy;
    const container = /** @type {HTMLElement} */ (cy.container());
    const leave = () => {
      container.style.cursor = "";
      events.hover([], "");
    };
    cy.on("mouseover", "*", ({ target, originalEvent }) => {
      const thing = this.#shown.get(target.id());
      container.style.cursor = thing?.pick ? "pointer" : "";
      events.hover(
        thing ? [...thing.refs, ...thing.lights] : [],
        thing?.tip ?? "",
        originalEvent,
        thing?.kind === "node" ? thing.outlines : [],
      );
    });
    cy.on("mouseout grab", "*", leave);
    container.addEventListener("mouseleave", leave);
    cy.on("tap", "*", ({ target }) => {
      const pick = this.#shown.get(target.id())?.pick;
      if (pick) events.pick(pick);
    });
    cy.on("drag", "node", ({ target }) => this.#drag(target));
    cy.on("dragfree dbltap", events.moved);
    cy.on("tapend scrollzoom", () => this.#keepInView());
    cy.on("dbltap", ({ target }) => target === cy && this.#tidy());
  }

  get isZoomed() {
    const [w, h] = this.#panel?.size ?? [1, 1];
    return this.cy.zoom() > 1.05 * Math.min(this.cy.width() / w, this.cy.height() / h);
  }

  /** Whether something in the picture can be chosen by a click. */
  get hasChoices() {
    return [...this.#shown.values()].some((thing) => thing.pick);
  }

  get drags() {
    return [...this.#dragged.values()];
  }

  /** Put a node of a shared layout where a link has it. @param {string} layout @param {string} id @param {Pair} to */
  put(layout, id, to) {
    this.#dragged.set(`${layout} ${id}`, { layout, id, home: to, to });
  }

  /** Start afresh, for another run or theme. @param {boolean} keepDragged */
  clear(keepDragged) {
    this.settle();
    this.cy.elements().remove();
    this.cy.style(stylesheet());
    this.#shown.clear();
    this.#lit.clear();
    if (!keepDragged) {
      this.#dragged.clear();
      this.#panel = undefined;
    }
  }

  /** @param {Panel} panel @param {Style[]} marks @param {Move} [move] that leads to it */
  show(panel, marks, move) {
    const { cy } = this;
    this.settle();
    const view = viewOf(cy);
    const before = this.#panel;
    this.#panel = panel;
    const sameLayout = before?.layout === panel.layout;
    const sameSize = String(before?.size) === String(panel.size);
    /** @type {Map<string, SceneNode | SceneEdge>} */
    const wanted = new Map();
    for (const thing of panel.things) if (thing.kind !== "grid") wanted.set(idOf(thing), thing);

    cy.batch(() => {
      const gone = [...this.#shown.keys()].filter((id) => !wanted.has(id));
      if (gone.length) cy.remove(cy.collection(gone.map((id) => cy.getElementById(id)[0])));
      for (const id of gone) this.#lit.delete(id);
      /** @type {import("cytoscape").ElementDefinition[]} */
      const added = [];
      for (const [id, thing] of wanted) {
        const old = this.#shown.get(id);
        if (old === thing && (sameLayout || !this.#dragged.size)) continue;
        const data = dataOf(thing, marks[thing.mark]);
        const position = thing.kind === "node" ? this.#place(thing, wanted) : undefined;
        if (old) {
          const element = cy.getElementById(id);
          update(element, data);
          if (position && (position.x !== element.position("x") || position.y !== element.position("y")))
            element.position(position);
        } else added.push({ group: position ? "nodes" : "edges", data, position });
      }
      if (added.length) cy.add(added);
    });
    this.#shown = wanted;
    if (!sameSize || !sameLayout || (!panel.layout && before?.title !== panel.title)) this.fit();
    if (move && before) this.settle = animate(cy, move, marks, this.#places([before, panel]), view);
  }

  /** Where the nodes of these panels are, dragged or not. @param {Panel[]} panels */
  #places(panels) {
    /** @type {Map<SceneNode, {x: number, y: number}>} */
    const places = new Map();
    for (const panel of panels) {
      const nodes = new Map(panel.things.flatMap((t) => (t.kind === "node" ? [[t.id, t]] : [])));
      for (const node of nodes.values()) places.set(node, this.#place(node, nodes, panel));
    }
    return (/** @type {SceneNode} */ node) => places.get(node) ?? node;
  }

  /** @param {Set<string>} refs */
  light(refs) {
    if (!refs.size && !this.#lit.size) return;
    this.cy.batch(() => {
      for (const [id, thing] of this.#shown) {
        const lit = thing.refs.some((ref) => refs.has(ref));
        if (lit === this.#lit.has(id)) continue;
        this.cy.getElementById(id).toggleClass("lit", lit);
        if (lit) this.#lit.add(id);
        else this.#lit.delete(id);
      }
    });
  }

  /** Draw a band behind the nodes of a set. An empty list removes the band. @param {[string, string][]} pairs */
  outline(pairs) {
    this.#outline?.remove();
    this.#outline = undefined;
    const present = pairs.filter((pair) => pair.every((id) => this.#shown.has(id)));
    if (!present.length) return;
    const { h } = /** @type {SceneNode} */ (this.#shown.get(present[0][0]));
    this.#outline = this.cy.add(present.flatMap((pair) => outlineOf(pair, h)));
  }

  #keepInView() {
    const { x1, y1, x2, y2 } = this.cy.nodes().renderedBoundingBox({});
    const edge = 40;
    if (x2 < edge || y2 < edge || x1 > this.cy.width() - edge || y1 > this.cy.height() - edge) this.fit();
  }

  fit() {
    if (!this.#panel) return;
    this.settle();
    const { cy } = this;
    const [w, h] = this.#panel.size;
    const zoom = Math.min(cy.width() / w, cy.height() / h);
    const pan = { x: (cy.width() - w * zoom) / 2, y: (cy.height() - h * zoom) / 2 };
    if (zoom !== cy.zoom() || pan.x !== cy.pan().x || pan.y !== cy.pan().y) cy.viewport({ zoom, pan });
  }

  /** @param {SceneNode} node @param {Map<string, SceneNode | SceneEdge>} things */
  #place(node, things, panel = this.#panel) {
    const leader = /** @type {SceneNode} */ (things.get(node.follows) ?? node);
    const to = this.#dragged.get(this.#key(leader, panel))?.to;
    return to ? { x: to[0] + (node.x - leader.x), y: to[1] + (node.y - leader.y) } : { x: node.x, y: node.y };
  }

  /** Return the key of a node's drag. Outside a shared layout, it lasts while the scene keeps the node in place. @param {SceneNode} node */
  #key(node, panel = this.#panel) {
    return `${panel?.layout || `${node.x},${node.y}`} ${node.id}`;
  }

  /** @param {import("cytoscape").NodeSingular} element */
  #drag(element) {
    const node = /** @type {SceneNode} */ (this.#shown.get(element.id()));
    const { x, y } = element.position();
    const layout = this.#panel?.layout ?? "";
    this.#dragged.set(this.#key(node), { layout, id: node.id, home: [node.x, node.y], to: [x, y] });
    this.#replace((other) => other.follows === node.id);
  }

  #tidy() {
    for (const thing of this.#shown.values())
      if (thing.kind === "node") this.#dragged.delete(this.#key(thing));
    this.#replace(() => true);
    this.fit();
  }

  /** @param {(node: SceneNode) => boolean} wanted */
  #replace(wanted) {
    for (const [id, thing] of this.#shown) {
      if (thing.kind === "node" && wanted(thing))
        this.cy.getElementById(id).position(this.#place(thing, this.#shown));
    }
  }
}
