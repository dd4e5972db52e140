// The editor keeps the canvas, the text and the run in step.

import { offer, QUESTION } from "../input/readings.js";
import { buttonById, byId, setText, tell } from "../page/dom.js";
import { bindKeys } from "../page/keys.js";
import { ask, Refusal } from "../page/server.js";
import { Board, MOST_EDGES } from "./board.js";
import { Drafts } from "./drafts.js";
import { complement, EMPTY, renamed, withoutEdge, withoutVertex } from "./drawing.js";
import { askName } from "./renaming.js";

const TYPING_MS = 450; // of rest, after which the text is read
const KEYS = {
  Delete: "delete",
  Backspace: "delete",
  F2: "rename",
  "Ctrl+z": "undo",
  "Ctrl+Shift+z": "redo",
  "Ctrl+y": "redo",
};
const HINTS = {
  draw: "Click for a vertex. Drag from one vertex to another for an edge.",
  move: "Drag a vertex to move it.",
  dense: "Too many edges to draw here. The text has them all.",
};

export class Editor {
  drafts = new Drafts();
  text = /** @type {HTMLTextAreaElement} */ (byId("editor-text"));
  /** @type {AbortController | undefined} */
  #request;
  /** @type {number | undefined} */
  #typing;
  /** The graph that the editor last asked to run. */
  #asked = "";
  /** A series of edits is one entry of the browser's history. */
  #hasEntry = false;

  /** @param {import("cytoscape").Core} cy @param {import("../run/session.js").Session} session */
  constructor(cy, session) {
    this.session = session;
    this.board = new Board(cy, {
      edit: (drawing, round) => this.#edit({ drawing }, round),
      rename: () => this.#rename(),
      selected: () => this.#showTools(),
    });
    this.#bind();
    session.addEventListener("run", () => this.#follow());
    new ResizeObserver(() => this.drafts.isOpen && this.board.fit()).observe(byId("editor-picture"));
  }

  /** After a reload, carry on with the draft of the graph that is on the screen. */
  resume() {
    this.#hasEntry = this.session.query.graph?.startsWith("link") && this.drafts.isOpen;
    this.#setOpen(this.drafts.isOpen && this.drafts.shown === this.session.query.graph);
  }

  /** What Save should save: the draft while the editor is open, since it may not have run. */
  async drawing() {
    return this.drafts.isOpen ? this.drafts.now.drawing : await this.session.drawing();
  }

  #bind() {
    const { board } = this;
    /** @type {Record<string, () => void>} */
    const actions = {
      draw: () => this.#choose("draw"),
      move: () => this.#choose("move"),
      rename: () => this.#rename(),
      delete: () => this.#delete(),
      undo: () => this.#travel(-1),
      redo: () => this.#travel(1),
      complement: () => this.#edit({ drawing: complement(board.drawing) }),
      tidy: () => this.#edit({ drawing: board.drawing, isUntidy: true }, "same"),
      clear: () => this.#edit({ drawing: EMPTY }),
    };
    for (const [name, action] of Object.entries(actions)) byId(`editor-${name}`).onclick = action;
    byId("open-editor").onclick = () => this.#setOpen(!this.drafts.isOpen && !this.session.takesArray);
    // Cytoscape keeps a press from moving the focus, and the keys would stay in the text.
    byId("editor-picture").addEventListener("pointerdown", ({ target }) => {
      if (target !== document.activeElement) /** @type {HTMLElement} */ (document.activeElement)?.blur();
    });
    this.text.oninput = () => this.#typed();
    for (const [key, tool] of Object.entries(KEYS))
      bindKeys("editor", { [key]: () => byId(`editor-${tool}`).click() }, () => this.drafts.isOpen);
  }

  /** @param {boolean} isOpen */
  #setOpen(isOpen) {
    this.drafts.isOpen = isOpen;
    this.drafts.store();
    byId("app").classList.toggle("editing", isOpen);
    byId("open-editor").textContent = isOpen ? "Done" : "Edit";
    byId("open-editor").classList.toggle("primary", isOpen);
    if (!isOpen) {
      this.#hasEntry = false;
      return;
    }
    this.board.repaint();
    if (this.drafts.shown !== this.session.query.graph || this.session.moved.length) this.#load();
    else this.#sync("same", true);
  }

  /** A run has come to the screen. If its graph is not the editor's, it becomes the next draft. */
  #follow() {
    const { graph } = this.session.query;
    if (this.session.takesArray) {
      this.#request?.abort();
      clearTimeout(this.#typing);
      byId("app").classList.remove("stale");
      this.#setOpen(false);
    } else if (graph === this.#asked) {
      this.drafts.shown = graph;
      this.drafts.store();
    } else if (byId("app").matches(".editing") && graph !== this.drafts.shown) this.#load();
  }

  async #load() {
    const { graph } = this.session.query;
    await this.#telling(async (signal) => {
      const drawing = await this.session.drawing(signal);
      if (this.drafts.shown) this.drafts.add({ drawing, graph });
      else this.drafts.all = [{ drawing, graph }];
      this.drafts.shown = graph;
      this.#hasEntry = false;
      this.#sync("same", true);
    });
  }

  /** @param {Draft} draft @param {"same"} [round] */
  #edit(draft, round) {
    this.drafts.add(draft);
    this.#sync(round);
  }

  /** Typing changes the same draft until its text has been read. */
  #typed() {
    const { drafts } = this;
    this.#request?.abort();
    const { drawing, isUnread, text, reading } = drafts.now;
    if (!isUnread) drafts.add({ drawing, isUnread: true });
    // A choice between readings holds while the first line does.
    drafts.now.reading = text?.split("\n")[0] === this.text.value.split("\n")[0] ? reading : undefined;
    drafts.now.text = this.text.value;
    drafts.store();
    clearTimeout(this.#typing);
    this.#typing = setTimeout(() => this.#sync(), TYPING_MS);
  }

  /** @param {1 | -1} direction */
  #travel(direction) {
    this.drafts.position += direction;
    this.#sync();
  }

  #delete() {
    const { drawing, selected } = this.board;
    const without = selected[0] === "v" ? withoutVertex : withoutEdge;
    this.#edit({ drawing: without(drawing, Number(selected.slice(1))) });
  }

  async #rename() {
    const { drawing, selected, cy } = this.board;
    const v = Number(selected.slice(1));
    const name = await askName(drawing.names, v, cy.getElementById(selected).renderedPosition());
    if (name !== drawing.names[v]) this.#edit({ drawing: renamed(drawing, v, name) }, "same");
  }

  /** @param {"draw" | "move"} tool */
  #choose(tool) {
    this.board.tool = tool;
    this.#showTools();
    if (!byId("editor-status").className) this.#say(HINTS[tool]);
  }

  #showTools() {
    const { board, drafts } = this;
    const hasVertices = board.drawing.names.length > 0;
    const enabled = {
      rename: board.selected[0] === "v",
      delete: board.selected,
      undo: drafts.canGo(-1),
      redo: drafts.canGo(1),
      complement: hasVertices,
      tidy: hasVertices,
      clear: hasVertices,
    };
    for (const [name, is] of Object.entries(enabled)) buttonById(`editor-${name}`).disabled = !is;
    for (const tool of ["draw", "move"]) byId(`editor-${tool}`).ariaPressed = String(board.tool === tool);
  }

  /** Show the current draft, and run it. @param {"same"} [round] @param {boolean} [fit] */
  async #sync(round, fit = false) {
    const { board, drafts, session } = this;
    const draft = drafts.now;
    clearTimeout(this.#typing);
    drafts.store();
    board.show(draft.drawing);
    if (fit) board.fit();
    if (draft.text !== undefined && draft.text !== this.text.value) this.text.value = draft.text;
    await this.#telling(async (signal) => {
      const drawing = draft.isUntidy ? { ...draft.drawing, at: [] } : draft.drawing;
      const text = draft.isUnread ? draft.text : undefined;
      const reply = await ask("draw", JSON.stringify({ drawing, text, reading: draft.reading }), signal);
      if (draft.isUntidy || draft.isUnread) board.show(reply.drawing);
      if (draft.isUntidy) board.fit();
      board.keepInView();
      Object.assign(draft, { drawing: board.drawing, isUntidy: false, isUnread: false });
      drafts.store();
      if (draft.text === undefined) this.text.value = reply.text;
      this.#say(reply.notes || HINTS[board.drawing.edges.length > MOST_EDGES ? "dense" : board.tool]);
      this.#asked = draft.graph ?? reply.graph;
      if (!this.#asked) return session.cancel();
      if (this.#asked !== session.query.graph) {
        const query = session.on(this.#asked);
        const isShown = await session.open(query, round ?? Infinity, this.#hasEntry ? "replace" : "push");
        this.#hasEntry ||= isShown;
        if (!isShown) return;
      }
      byId("app").classList.remove("stale");
    });
  }

  /**
   * One request at a time. Until it succeeds, the run on the screen is marked as out of date.
   * @param {(signal: AbortSignal) => Promise<void>} work
   */
  async #telling(work) {
    this.#request?.abort();
    const request = new AbortController();
    this.#request = request;
    byId("app").classList.add("stale");
    tell("error", "");
    offer("editor-readings");
    try {
      await work(request.signal);
    } catch (error) {
      if (error instanceof Refusal && error.readings) this.#ask(error.readings);
      else if (error instanceof Refusal) this.#say(error.message, "error");
      else if (!request.signal.aborted) throw error;
    }
  }

  /** The choice is a draft of its own, so Undo asks again. @param {Reading[]} readings */
  #ask(readings) {
    this.#say(QUESTION);
    offer("editor-readings", readings, (reading) => {
      this.text.focus();
      this.#edit({ ...this.drafts.now, reading });
    });
  }

  /** @param {string} text @param {"" | "error"} [tone] */
  #say(text, tone = "") {
    setText("editor-status", text);
    byId("editor-status").className = tone;
    byId("editor-status").title = text;
  }
}
