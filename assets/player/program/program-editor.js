// The program editor: it opens an entry, runs and checks its text, and follows the run on the screen.

import { byId, download, isVisible, selectById, tell } from "../page/dom.js";
import { ask, Refusal } from "../page/server.js";
import { programs, readProgram } from "../run/programs.js";
import { Checking } from "./checking.js";
import { isImported } from "./entries.js";
import { formerEntry, linkToText, noteAddress, takeNavigation } from "./links.js";
import { OpenDraft } from "./open-draft.js";
import { conflictsOf, problemOf, showProblems, showRunning } from "./problems.js";
import { showStatement } from "./statement.js";
import { Tasks } from "./tasks.js";
import { keepVersion, solutionsOf, versionsOf } from "./versions.js";

const HAS_DRAFT = "The editor has your draft of this program. Reset shows it as it came.";
const ADDRESS_MS = 400; // Safari allows only 100 changes of the address in 30 seconds
/** The parameters that "Run on this input" adds. They stay while the input and the exercise do. */
const OF_A_FAILURE = ["winner_seed", "expected", "labels"];

/** Find the last round, which shows the run's answer or what stopped it. @type {RoundFinder} */
const end = (run) => (run.isCounted ? run.last : undefined);

/** The text that an entry last ran with, or else its start. @param {ProgramEntry} entry */
const lastRun = (entry) => versionsOf(entry, "ran")[0]?.source ?? entry.start;

export class ProgramEditor {
  /** @type {Exercise | undefined} */
  #exercise;
  /** The input that a link has named, for as long as its program has no run. */
  #linkedInput = "";
  #checking = new Checking((verdict) => this.#replay(verdict));

  /** @param {import("../run/session.js").Session} session @param {import("./entries.js").Entries} entries @param {import("./code-box.js").CodeBox} box */
  constructor(session, entries, box) {
    this.session = session;
    this.entries = entries;
    this.box = box;
    this.tasks = new Tasks(box);
    this.draft = new OpenDraft(entries, box, (hasNewText) => {
      this.#showMenu();
      if (!hasNewText) return;
      this.#review();
      session.updateAddress(ADDRESS_MS);
    });
    session.addEventListener("round", () => this.#light());
    new ResizeObserver(() => this.draft.isOpen && !box.hasFocus && this.#light()).observe(
      byId("program-text"),
    );
    session.addEventListener("counted", () => this.#review());
    session.addEventListener("refused", (event) => {
      const { error, query } = /** @type {CustomEvent} */ (event).detail;
      if (query === session.query) return this.#review();
      if (!error.line || programs.get(query.algorithm)?.source !== box.text) return;
      showProblems(box, [problemOf(error)]);
      if (isVisible(byId("program"))) event.preventDefault();
    });
  }

  get entry() {
    return this.draft.entry;
  }

  /** The program on the screen, if it is the one in the editor. */
  get #running() {
    const program = programs.get(this.session.algorithm);
    if (!this.draft.isOpen || program?.source !== this.box.text) return undefined;
    return program.name === this.entry.name && this.session.exercise === this.entry.exercise
      ? program
      : undefined;
  }

  /** The link to the editor's text, unless the run on the screen already is of that text. */
  async link() {
    const { session, box, entry } = this;
    if (!this.draft.isOpen) return undefined;
    noteAddress(entry, box.text);
    if (this.#running) return undefined;
    const input = session.player && { graph: session.query.graph, kind: session.kind };
    return linkToText(entry, box.text, input ?? { graph: this.#linkedInput, kind: "" });
  }

  /** Open an entry, and show its input. @param {ProgramEntry} entry */
  async choose(entry) {
    if (this.session.isLoading) this.session.cancel();
    if (!(await this.#openEntry(entry))) return;
    await this.tasks.run((signal) =>
      this.#showInput({ graph: this.#exercise?.example ?? "" }, "push", signal),
    );
  }

  /** Open the entry for a file's program or exercise. @param {ImportedProgram} original */
  async import(original) {
    const entry = this.entries.place(original);
    await this.choose(entry);
    if (entry.source !== original.start) tell("notice", HAS_DRAFT);
  }

  /**
   * A program's run has come to the screen. Only a change of address changes the editor's text.
   * @param {Program} program @param {import("./links.js").Navigation} [navigation]
   */
  async follow({ name, source }, navigation) {
    const { exercise, query } = this.session;
    selectById("program-model").value = query.model ?? "";
    if (navigation || !this.draft.isOpen) {
      const entry = this.#entryOfLink({ title: `${name}.pram`, name, start: source, exercise }, navigation);
      const isOpen = this.draft.isOpen && entry.key === this.entry.key;
      if (!isOpen) this.#openEntry(entry);
      // Back shows an earlier text, unless the draft has edits that have not run.
      const hasRun = [lastRun(entry), entry.start].includes(entry.source);
      this.draft.preview(navigation === "back" && hasRun ? source : entry.source);
    }
    if (this.#running && source === this.entry.source) keepVersion(this.entry, source, "ran");
    this.#review();
  }

  /**
   * Show a link's program that has no run, and why it has none.
   * @param {ImportedProgram} original @param {Query} query @param {import("./links.js").Navigation} [navigation]
   */
  async rescue(original, { graph = "", model = "" }, navigation) {
    const entry = this.#entryOfLink(original, navigation);
    this.#linkedInput = graph;
    selectById("program-model").value = model;
    if (!(await this.#openEntry(entry))) return;
    const choices = { graph, ...(model && { model }) };
    await this.tasks.run(async (signal) => {
      if (navigation === "reload") return this.#showInput(choices, "replace", signal);
      return this.#openRun(await this.#read(signal), choices, end, "replace");
    });
  }

  /** Take the entry of a link or a file out of the menu. */
  remove() {
    const { entry, entries } = this;
    entries.remove(entry);
    selectById("program-menu").focus();
    return this.choose(entries.get(`exercise:${entry.exercise}`) ?? entries.last);
  }

  /** The user has changed the text. */
  edited() {
    this.draft.edited();
    this.#showState();
    this.#proofread();
    this.session.updateAddress(ADDRESS_MS);
  }

  /** @returns {Promise<boolean | undefined>} whether it ran */
  run() {
    return this.tasks.run(async (signal) => this.#start(await this.#read(signal)));
  }

  async check() {
    if (this.#checking.isRunning) return this.#checking.clear();
    const { entry, entries } = this;
    await this.tasks.run(async (signal) => {
      const program = await this.#read(signal);
      if (this.#running) this.#review();
      else this.#start(program);
      if (!(await this.#checking.check(program, entry.exercise))) return;
      keepVersion(entry, program.source, "passed");
      if (isImported(entry)) entries.save(entries.current(entry)); // so it stays in the menu, even unedited
      this.#showMenu();
      this.#review();
      const next = entries.exerciseAfter(entry);
      byId("program-next").hidden = !next;
      byId("program-next").onclick = () => next && this.choose(entries.current(next));
    });
  }

  save() {
    download(`${this.entry.name}.pram`, [this.box.text]);
  }

  /** Find or make the entry for a link's program. A notice says if the editor will not show what is expected.
   * @param {ImportedProgram} original @param {import("./links.js").Navigation} [navigation] */
  #entryOfLink(original, navigation = "link") {
    const { entries } = this;
    const former = navigation !== "link" && formerEntry(entries, original, this.entry?.key);
    if (former) return former;
    const entry = entries.place(original);
    const edited = entries
      .like(original)
      .find(({ key, source, start }) => key !== entry.key && source !== start);
    if (entry.source !== original.start) tell("notice", HAS_DRAFT);
    else if (edited && entry.source === entry.start && isImported(entry))
      tell(
        "notice",
        `This is the link's text. Your own draft is in the editor's menu, under “${edited.title}”.`,
      );
    return entry;
  }

  /** @param {ProgramEntry} entry @returns {Promise<boolean>} whether it is still open once its exercise has come */
  async #openEntry(entry) {
    this.tasks.cancel();
    this.#exercise = undefined;
    this.draft.open(entry);
    this.session.updateAddress();
    this.#checking.clear();
    this.#showMenu();
    showProblems(this.box, []);
    this.#review();
    /** @type {Exercise | undefined} */
    let exercise;
    try {
      if (entry.exercise)
        ({ exercise } = await ask("program/exercise", JSON.stringify({ exercise: entry.exercise })));
    } catch (error) {
      showProblems(this.box, [problemOf(error)]);
    }
    if (entry.key !== this.entry.key) return false;
    this.#exercise = exercise;
    if (isImported(entry) && exercise?.start === entry.start && exercise.name === entry.name)
      this.draft.nameAfterExercise(exercise.title);
    showStatement(exercise);
    this.#showMenu();
    return true;
  }

  /**
   * Open round 0 of the text. If the text has errors, the one that last ran takes its place on the screen.
   * @param {Query} choices @param {"push" | "replace"} history @param {AbortSignal} signal
   */
  async #showInput(choices, history, signal) {
    const { entry } = this;
    const program = await this.#read(signal).catch((error) => {
      if (!(error instanceof Refusal) || lastRun(entry) === entry.source) throw error;
      return readProgram({ source: lastRun(entry), name: entry.name }, signal).catch(() =>
        Promise.reject(error),
      );
    });
    await this.#openRun(program, choices, 0, history);
  }

  /** Run on the input on the screen, if the program takes its kind. @param {Program} program */
  #start(program) {
    const { kind, query, exercise, player } = this.session;
    const model = selectById("program-model").value;
    const graph = !player ? this.#linkedInput : kind === program.takes ? query.graph : "";
    const isSameCase = graph && exercise === this.entry.exercise;
    const failure = Object.entries(query).filter(([name]) => isSameCase && OF_A_FAILURE.includes(name));
    return this.#openRun(program, { graph, ...(model && { model }), ...Object.fromEntries(failure) }, end);
  }

  /** @param {Program} program @param {Query} choices @param {number | RoundFinder} round @param {"push" | "replace"} [history] */
  #openRun(program, choices, round, history) {
    const { session } = this;
    const { exercise } = this.entry;
    /** @type {Query} */
    const query = { algorithm: program.word, ...choices };
    const isAgain =
      exercise === session.exercise &&
      ["algorithm", "graph", "model", "winner_seed"].every((name) => query[name] === session.query[name]);
    takeNavigation(); // this run does not come from the address
    return session.open(query, round, history ?? (isAgain ? "replace" : "push"), { exercise });
  }

  /** Run the editor's text on the case that failed a check. @param {Verdict} verdict */
  async #replay({ model, replay }) {
    const hasRun = await this.tasks.run(async (signal) => {
      const program = await this.#read(signal);
      return this.#openRun(program, { ...replay, ...(model !== program.model && { model }) }, end);
    });
    if (hasRun) byId("program").dispatchEvent(new Event("ran"));
  }

  /** @param {AbortSignal} signal */
  async #read(signal) {
    const program = await readProgram({ source: this.box.text, name: this.entry.name }, signal);
    showProblems(this.box, program.warnings);
    return program;
  }

  #proofread() {
    this.tasks.whenIdle(async (signal) => (this.#running ? this.#review() : this.#read(signal)));
  }

  /** Update the highlighted lines and the list of problems for the run on the screen. */
  #review() {
    const [program, run] = [this.#running, this.session.player?.run];
    if (!this.draft.isOpen) return;
    this.#showState();
    this.#light();
    if (!program || !run) return this.#proofread();
    this.tasks.cancelIdle();
    const failure = this.session.error;
    showProblems(this.box, [
      ...(failure instanceof Refusal && failure.line ? [problemOf(failure)] : conflictsOf(run)),
      ...program.warnings,
    ]);
  }

  /** Update whatever depends on the editor's text. */
  #showState() {
    const isAtStart = this.box.text === this.entry.start;
    const isRemovable = isAtStart && this.entries.isRemovable(this.entry);
    byId("app").classList.toggle("behind", !this.#running);
    Object.assign(byId("program-reset"), { disabled: isAtStart, hidden: isRemovable });
    byId("program-remove").hidden = !isRemovable;
    this.#checking.compare(this.box.text);
  }

  #light() {
    showRunning(this.box, this.#running && this.session.player);
  }

  #showMenu() {
    const { key, exercise } = this.entry;
    selectById("program-menu").replaceChildren(...this.entries.options());
    selectById("program-menu").value = key;
    byId("program-passed").hidden = !solutionsOf(exercise).length;
  }
}
