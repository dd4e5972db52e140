// The entries of the editor's menu, each with its draft. docs/students/programs.md describes the stored records.

import { make, tryStorage } from "../page/dom.js";
import { digest, hasUnsaved, keysWith, readRecord, removeRecord, writeRecord } from "./storage.js";
import { forget, keepVersion, solutionsOf, versionsOf } from "./versions.js";

const PREFIX = "pramviz-program-2:";
const PREFIX_1 = "pramviz-program-1:";
const LAST = "pramviz-last-program-1";
const FIELDS = ["key", "title", "name", "start", "exercise", "source"];
const GROUPS = { own: "Your own", example: "Examples", exercise: "Exercises", guest: "From links and files" };
const MOST_UNUSED = 5;

/** @param {any} record @param {string[]} [fields] */
const isDraft = (record, fields = FIELDS) => fields.every((field) => typeof record?.[field] === "string");

/** Whether an entry came from a link or a file. @param {ProgramOriginal} entry */
export const isImported = ({ key }) => key.startsWith("guest:");

export class Entries {
  /** What each entry starts from, in the menu's order. @type {Map<string, ProgramOriginal>} */
  #originals;

  /** @param {ProgramOriginal[]} originals that come with pramviz */
  constructor(originals) {
    this.#originals = new Map(originals.map((original) => [original.key, original]));
    migrateVersion1();
  }

  /** Every entry, with those that other tabs have stored. */
  get all() {
    for (const draft of keysWith(PREFIX).map(readRecord))
      if (isDraft(draft) && !this.#originals.has(draft.key)) this.#originals.set(draft.key, draft);
    return [...this.#originals.values()].map((original) => this.current(original));
  }

  /** An entry with the draft that is stored now. @param {ProgramOriginal} original @returns {ProgramEntry} */
  current(original) {
    const draft = readRecord(PREFIX + original.key);
    return {
      ...original,
      source: isDraft(draft) && draft.source !== draft.start ? draft.source : original.start,
    };
  }

  /** @param {ProgramOriginal} entry */
  isStored({ key }) {
    return isDraft(readRecord(PREFIX + key));
  }

  /** @param {string | null | undefined} key */
  get(key) {
    return this.all.find((entry) => entry.key === key);
  }

  /** The entry that was open last, or else the first example. */
  get last() {
    const first = this.all.find(({ key }) => key.startsWith("example:"));
    return /** @type {ProgramEntry} */ (this.get(tryStorage(() => localStorage.getItem(LAST))) ?? first);
  }

  set last({ key }) {
    tryStorage(() => localStorage.setItem(LAST, key));
  }

  /** The exercise that follows an entry's, if that is one of ours. @param {ProgramOriginal} entry */
  exerciseAfter({ exercise }) {
    const exercises = this.all.filter(({ key }) => key.startsWith("exercise:"));
    const index = exercises.findIndex((entry) => entry.exercise === exercise);
    return index < 0 ? undefined : exercises[index + 1];
  }

  /** The entries with this name and exercise. @param {ImportedProgram} program */
  like({ name, exercise }) {
    return this.all.filter((entry) => entry.name === name && entry.exercise === exercise);
  }

  /**
   * The entry for a program from a link or a file. A new text gets a new entry, and so replaces no draft.
   * Its key depends only on the program, so two tabs that open one link share the entry.
   * @param {ImportedProgram} program
   */
  place(program) {
    const { name, start, exercise } = program;
    const alike = this.like(program);
    const known =
      alike.find(({ source }) => source === start) ?? alike.find((entry) => entry.start === start);
    if (known) return known;
    const unused = this.all.filter((entry) => this.isRemovable(entry) && !versionsOf(entry).length);
    for (const entry of unused.slice(0, 1 - MOST_UNUSED)) this.remove(entry);
    return this.update({ ...program, key: `guest:${digest(JSON.stringify([name, exercise, start]))}` });
  }

  /** Add an entry to this tab's menu, or change its title. @param {ProgramOriginal} original */
  update(original) {
    this.#originals.set(original.key, original);
    return this.current(original);
  }

  /** @param {ProgramEntry} entry */
  save(entry) {
    writeRecord(PREFIX + entry.key, entry);
  }

  /** An entry stays if it has edits, or may be the only way to a text that passed. @param {ProgramEntry} entry */
  isRemovable(entry) {
    if (!isImported(entry) || entry.source !== entry.start) return false;
    return this.#originals.has(`exercise:${entry.exercise}`) || !this.#hasPassed(entry);
  }

  /** @param {ProgramOriginal} entry */
  remove(entry) {
    this.#originals.delete(entry.key);
    removeRecord(PREFIX + entry.key);
    forget(versionsOf(entry));
  }

  /** The menu's options. Equal titles are numbered. */
  options() {
    const entries = this.all;
    return Object.entries(GROUPS).flatMap(([kind, label]) => {
      const group = entries.filter(({ key }) => key.startsWith(`${kind}:`));
      const options = group.map((entry) => {
        const number = group.filter(({ title }) => title === entry.title).indexOf(entry) + 1;
        const text = `${entry.title}${number > 1 ? ` (${number})` : ""}${this.#hasPassed(entry) ? " ✓" : ""}`;
        return make("option", { value: entry.key }, text);
      });
      return options.length ? [make("optgroup", { label }, ...options)] : [];
    });
  }

  /** An exercise's own entry also counts the answers from files and links. @param {ProgramOriginal} entry */
  #hasPassed(entry) {
    return (entry.isExercise ? solutionsOf(entry.exercise) : versionsOf(entry, "passed")).length > 0;
  }
}

/** Version 1 held the last texts that ran and passed inside the draft. They become versions without a date. */
function migrateVersion1() {
  for (const oldKey of keysWith(PREFIX_1)) {
    const record = readRecord(oldKey);
    if (!isDraft(record, [...FIELDS, "ran", "passed"])) continue;
    const { ran, passed, ...draft } = record;
    draft.isExercise = Boolean(draft.exercise) && !/\.pram( \(\d+\))?$/.test(draft.title);
    if (passed) keepVersion(draft, passed, "passed", 0);
    keepVersion(draft, ran, "ran", 0);
    if (readRecord(PREFIX + draft.key)) keepVersion(draft, draft.source, "replaced");
    else writeRecord(PREFIX + draft.key, draft);
    if (!hasUnsaved()) removeRecord(oldKey);
  }
}
