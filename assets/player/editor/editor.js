// The editor keeps the canvas, the text and the run in step.

import { offer, QUESTION } from "../input/readings.js";
import { buttonById, byId, setText, tell } from "../page/dom.js";
import { bindKeys } from "../page/keys.js";
import { ask, Refusal } from "../page/server.js";
import { openLink } from "../run/address.js";
import { Board, MOST_EDGES } from "./board.js";
import { Drafts } from "./drafts.js";
import { complement, EMPTY, renamed, withoutEdge, withoutVertex } from "./drawing.js";
import { askName } from "./renaming.js";

const TYPING_MS = 450; // the text is read after this long a pause in typing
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
  /** The algorithm, form and model of that request, as JSON. */
  #askedUnder = "";
  /** Whether the current draft has changes that the run on the screen lacks. */
  #isAhead = false;
  /** The server's reading of the current draft. It is empty if the draft is no graph. */
  #reading = Promise.resolve("");
  /** The load of the current draft's run. @type {Promise<unknown> | undefined} */
  #running;
  /** Whether this series of edits has its entry in the browser's history. The whole series shares one. */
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
    session.addEventListener("opening", () => this.#giveWay());
    session.addEventListener("run", () => this.#follow());
    new ResizeObserver(() => this.drafts.isOpen && this.board.fit()).observe(byId("editor-picture"));
  }

  /** After a reload, carry on with the draft of the graph that is on the screen. */
  resume() {
    this.#hasEntry = this.session.query.graph?.startsWith("link") && this.drafts.isOpen;
    this.#setOpen(this.drafts.isOpen && this.drafts.shown === this.session.query.graph);
  }

  /**
   * Return how a link names the edited graph, if it is not on the screen yet. Wait for the latest typing.
   * @returns {Promise<string | undefined>} nothing if there is no such edit, and "" if the draft is no graph
   */
  async editedGraph() {
    for (let reading; this.#isAhead; ) {
      if (this.#typing !== undefined) this.#sync();
      if (reading === this.#reading) return reading;
      reading = this.#reading;
      await reading;
    }
  }

  /** Return how a link names the graph in view: the editor's while it is open, and otherwise the run's. */
  async graph() {
    if (!this.drafts.isOpen) await this.catchUp();
    const edited = this.drafts.isOpen ? await this.editedGraph() : undefined;
    if (edited === "") throw this.#refusal();
    return edited ?? this.session.query.graph;
  }

  /** Return the graph in view with its positions. A drawing that is too large to run can still be saved. */
  async drawing() {
    if (!this.drafts.isOpen) return this.catchUp().then(() => this.session.drawing());
    await this.editedGraph();
    if (this.drafts.now.isUnread) throw this.#refusal();
    return this.drafts.now.drawing;
  }

  /** Wait until the latest edit is on the screen. If the open editor shows a draft with no run, refuse. */
  async catchUp() {
    await this.editedGraph();
    await this.#running;
    if (this.#isAhead && this.drafts.isOpen) throw this.#refusal();
  }

  #refusal() {
    const { isUnread, drawing } = this.drafts.now;
    const status = byId("editor-status");
    if (status.className || isUnread)
      return new Refusal(
        `The editor's ${isUnread ? "text" : "graph"} cannot be used yet. ${status.textContent}`,
      );
    if (!drawing.names.length) return new Refusal("The editor's canvas is empty. Draw a graph first.");
    return new Refusal("The editor's graph has not run with this algorithm.");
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
    this.text.onpaste = (event) => {
      if (openLink(event.clipboardData?.getData("text") ?? "")) event.preventDefault();
    };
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
      this.#warnIfLeftBehind();
      return;
    }
    this.board.repaint();
    if (this.drafts.shown !== this.session.query.graph || this.session.moved.length) this.#load();
    else this.#sync("same", true);
  }

  async #warnIfLeftBehind() {
    await this.catchUp().catch(() => {}); // it refuses only if the editor is open again
    if (this.#isAhead && !this.drafts.isOpen)
      tell("notice", "Your last edit has not run, so this is the graph before it. Edit brings it back.");
  }

  /** The user has chosen another input, which an unfinished edit must not replace. Undo still has that edit. */
  #giveWay() {
    const { graph } = this.session.intended;
    if (graph === this.#asked || graph === this.session.query.graph) return;
    this.#request?.abort();
    this.#stopTyping();
    this.#reading = Promise.resolve("");
  }

  #stopTyping() {
    clearTimeout(this.#typing);
    this.#typing = undefined;
  }

  /** A run has come to the screen. If its graph is not the editor's, it becomes the next draft. */
  async #follow() {
    const { drafts, session } = this;
    const { graph } = session.query;
    if (session.takesArray) {
      this.#setAhead(false);
      this.#setOpen(false);
    } else if (graph === this.#asked || graph === drafts.shown) {
      drafts.shown = graph;
      drafts.store();
      // A change of form or model ends the load of an edit, so the edit is run again under it.
      const reading = this.#reading;
      const edited = this.#isAhead && this.#typing === undefined && (await reading);
      if (!edited || reading !== this.#reading || this.#typing !== undefined) return;
      if (edited === graph) this.#setAhead(false);
      else if (JSON.stringify(session.on("")) !== this.#askedUnder) this.#run(edited);
    } else {
      this.#setAhead(false);
      if (byId("app").matches(".editing")) this.#load();
    }
  }

  /** While the editor is ahead, the run on the screen is marked as out of date. @param {boolean} isAhead */
  #setAhead(isAhead) {
    this.#isAhead = isAhead;
    byId("app").classList.toggle("stale", isAhead);
  }

  #load() {
    const { graph } = this.session.query;
    this.#reading = this.#requestAlone(async (signal) => {
      const drawing = await this.session.drawing(signal);
      if (this.drafts.shown) this.drafts.add({ drawing, graph });
      else this.drafts.all = [{ drawing, graph }];
      this.drafts.shown = graph;
      this.#hasEntry = false;
      this.#sync("same", true);
      return graph;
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
    this.#setAhead(true);
    this.#stopTyping();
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
    const { board, drafts } = this;
    const draft = drafts.now;
    this.#stopTyping();
    drafts.store();
    board.show(draft.drawing);
    if (fit) board.fit();
    if (draft.text !== undefined && draft.text !== this.text.value) this.text.value = draft.text;
    const reading = this.#requestAlone(async (signal) => {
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
      return draft.graph ?? reply.graph;
    });
    this.#reading = reading;
    const graph = await reading;
    if (reading !== this.#reading) return;
    if (graph) this.#run(graph, round);
    else if (this.session.intended.graph === this.#asked && this.session.isLoading) this.session.cancel();
  }

  /** @param {string} graph @param {"same"} [round] */
  #run(graph, round) {
    const { session } = this;
    [this.#asked, this.#askedUnder] = [graph, JSON.stringify(session.on(""))];
    if (graph === session.query.graph) this.#setAhead(false);
    if (graph === session.intended.graph) return;
    this.#running = session
      .open(session.on(graph), round ?? Infinity, this.#hasEntry ? "replace" : "push")
      .then((isShown) => {
        this.#hasEntry ||= isShown && this.drafts.isOpen;
      });
  }

  /**
   * Make one request at a time, and show its refusal under the canvas.
   * @param {(signal: AbortSignal) => Promise<string>} work
   * @returns {Promise<string>} what the work gives, or "" if it is refused or overtaken
   */
  async #requestAlone(work) {
    this.#request?.abort();
    const request = new AbortController();
    this.#request = request;
    this.#setAhead(true);
    tell("error", "");
    offer("editor-readings");
    try {
      return await work(request.signal);
    } catch (error) {
      if (error instanceof Refusal && error.readings) this.#ask(error.readings);
      else if (error instanceof Refusal) this.#say(error.message, "error");
      else if (!request.signal.aborted) throw error;
      return "";
    }
  }

  /** Offer the readings of an ambiguous text. The choice is a new draft, so Undo asks again. @param {Reading[]} readings */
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
