// The text of a program in CodeMirror, which is fetched when it is first needed.

import { Refusal, ROOT } from "../page/server.js";

const HANG = 4; // columns by which the rest of a wrapped line is indented further

let failures = 0;

/** @param {HTMLElement} parent @param {{changed: () => void, left: () => void}} events */
export async function codeBox(parent, events) {
  // A browser remembers a failed import, so another try needs another address.
  const address = `${ROOT}assets/codemirror/codemirror.js${failures ? `?try=${failures}` : ""}`;
  const library = await import(address).catch(() => {
    failures++;
    throw new Refusal("The editor could not be loaded. Is pramviz still running?");
  });
  return new CodeBox(library, parent, events);
}

export class CodeBox {
  #cm;
  #view;
  #extensions;
  #light;
  /** Tab passes through a box that it has only just entered. Once the user works there, it indents. */
  #isEntered = false;
  #isRecalling = false;

  /** @param {any} cm @param {HTMLElement} parent @param {{changed: () => void, left: () => void}} events */
  constructor(cm, parent, { changed, left }) {
    this.#cm = cm;
    this.#light = cm.StateEffect.define();
    /** @param {(view: unknown) => boolean} command */
    const indenting = (command) => (/** @type {unknown} */ view) => this.#isEntered && command(view);
    const keys = [
      { key: "Tab", run: indenting(cm.indentMore), shift: indenting(cm.indentLess) },
      { key: "Escape", run: () => left() ?? true },
      { key: "Mod-Enter", run: () => true }, // the panel around it runs the program
    ];
    this.#extensions = [
      cm.lintGutter(),
      cm.lineNumbers(),
      cm.history(),
      cm.pythonLanguage,
      cm.indentUnit.of("    "),
      cm.indentOnInput(),
      cm.bracketMatching(),
      cm.syntaxHighlighting(colours(cm)),
      cm.EditorView.lineWrapping,
      hangingIndents(cm),
      litLines(cm, this.#light),
      cm.keymap.of([...keys, ...cm.defaultKeymap, ...cm.historyKeymap]),
      cm.EditorView.contentAttributes.of({
        tabindex: "0",
        "aria-label": "Program",
        "aria-describedby": "program-keys",
      }),
      // The page opens a file that is dropped, so it is not to be pasted too.
      cm.EditorView.domEventHandlers({
        drop: (/** @type {DragEvent} */ drop) => drop.dataTransfer?.files.length,
      }),
      cm.EditorView.updateListener.of(
        (/** @type {any} */ update) => update.docChanged && !this.#isRecalling && changed(),
      ),
    ];
    this.#view = new cm.EditorView({ parent });
    for (const type of ["pointerup", "keydown", "focusout"])
      parent.addEventListener(type, (event) => {
        if (!/^(Tab|Shift)$/.test(/** @type {KeyboardEvent} */ (event).key))
          this.#isEntered = type !== "focusout";
      });
  }

  /** @returns {string} */
  get text() {
    return this.#view.state.doc.toString();
  }

  /** Replace the text, as an edit that can be undone. */
  set text(insert) {
    if (insert !== this.text) this.#view.dispatch({ changes: { from: 0, to: this.text.length, insert } });
  }

  /** Replace the text without reporting a change. @param {string} text */
  recall(text) {
    this.#isRecalling = true;
    this.text = text;
    this.#isRecalling = false;
  }

  /** @returns {boolean} */
  get hasFocus() {
    return this.#view.hasFocus;
  }

  /** Open another program, with a fresh undo history. @param {string} doc */
  open(doc) {
    this.#view.setState(this.#cm.EditorState.create({ doc, extensions: this.#extensions }));
    this.#view.scrollDOM.scrollTop = 0;
  }

  /** Show another tab's text. The history starts again, or Ctrl+Z here would undo the work done there. @param {string} doc */
  adopt(doc) {
    const { state, scrollDOM } = this.#view;
    const { scrollTop } = scrollDOM;
    const selection = { anchor: Math.min(state.selection.main.head, doc.length) };
    this.#view.setState(this.#cm.EditorState.create({ doc, selection, extensions: this.#extensions }));
    scrollDOM.scrollTop = scrollTop;
  }

  /** Mark the lines that run, and bring them into view. @param {number[]} numbers @param {string} className */
  light(numbers, className) {
    const lines = numbers.map((number) => this.#line(number));
    const mark = this.#cm.Decoration.line({ class: className });
    const effects = [this.#light.of(this.#cm.Decoration.set(lines.map(({ from }) => mark.range(from))))];
    this.#view.dispatch({ effects });
    if (lines.length) this.reveal(numbers[0], numbers.at(-1));
  }

  /** @param {number} first @param {number} [last] */
  reveal(first, last = first) {
    const { EditorSelection, EditorView } = this.#cm;
    const range = EditorSelection.range(this.#line(last).to, this.#line(first).from);
    if (this.#view.inView) this.#view.dispatch({ effects: EditorView.scrollIntoView(range) });
  }

  /** @param {Problem[]} problems */
  mark(problems) {
    const diagnostics = problems.flatMap(({ severity, message, line }) => {
      if (!line) return [];
      const { from, to, text } = this.#line(line);
      return [{ from: from + text.search(/\S|$/), to, severity, message: message.replaceAll("`", "") }];
    });
    this.#view.dispatch(this.#cm.setDiagnostics(this.#view.state, diagnostics));
  }

  /** Put the cursor at the end of a line. @param {number} number */
  goTo(number) {
    this.#view.dispatch({ selection: { anchor: this.#line(number).to }, scrollIntoView: true });
    this.#view.focus();
  }

  /** @param {number} number @returns {{from: number, to: number, text: string}} */
  #line(number) {
    const { doc } = this.#view.state;
    return doc.line(Math.max(1, Math.min(number, doc.lines)));
  }
}

/** Highlight the syntax with the same CSS classes as the Code tab. @param {any} cm */
function colours({ tagHighlighter, tags }) {
  return tagHighlighter([
    { tag: tags.keyword, class: "keyword" },
    { tag: tags.string, class: "string" },
    { tag: tags.comment, class: "comment" },
    { tag: [tags.number, tags.bool], class: "number" },
    { tag: tags.function(tags.variableName), class: "function" },
  ]);
}

/** Indent the continuation of a wrapped line, since indentation has meaning. @param {any} cm */
function hangingIndents({ Decoration, EditorView }) {
  return EditorView.decorations.compute(["doc"], (/** @type {any} */ { doc }) => {
    const lines = Array.from({ length: doc.lines }, (_, k) => doc.line(k + 1));
    return Decoration.set(
      lines.map(({ from, text }) => {
        const style = `--hang: ${Math.min(text.search(/\S|$/), 24) + HANG}ch`;
        return Decoration.line({ attributes: { style } }).range(from);
      }),
    );
  });
}

/** Track the highlighted lines. An edit clears them, since the run is no longer of this text. @param {any} cm @param {any} light */
function litLines({ Decoration, EditorView, StateField }, light) {
  return StateField.define({
    create: () => Decoration.none,
    update: (/** @type {unknown} */ lit, /** @type {{effects: any[], docChanged: boolean}} */ change) =>
      change.effects.find((effect) => effect.is(light))?.value ?? (change.docChanged ? Decoration.none : lit),
    provide: (/** @type {unknown} */ field) => EditorView.decorations.from(field),
  });
}
