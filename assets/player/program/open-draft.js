// Keeps the editor's text and its entry's stored draft in step, also with other tabs. Whenever a text is
// replaced by anything but typing, it is first kept as a version.

import { tell } from "../page/dom.js";
import { watchStorage } from "./storage.js";
import { keepVersion } from "./versions.js";

const OVERTAKEN =
  "Another tab has a newer text, which the editor now shows. This tab's text is under Versions.";

export class OpenDraft {
  /** The open entry, with the draft as this tab last read or wrote it. @type {ProgramEntry | undefined} */
  #entry;
  /** The editor's text before the next edit. It differs from the draft while Back shows an earlier text. */
  #shown = "";
  #wasTypedHere = false;

  /**
   * @param {import("./entries.js").Entries} entries @param {import("./code-box.js").CodeBox} box
   * @param {(hasNewText: boolean) => void} followed is called after another tab has changed a record
   */
  constructor(entries, box, followed) {
    this.entries = entries;
    this.box = box;
    watchStorage(() => this.#entry && followed(this.#followOtherTab()));
  }

  get isOpen() {
    return Boolean(this.#entry);
  }

  get entry() {
    return /** @type {ProgramEntry} */ (this.#entry);
  }

  /** @param {ProgramEntry} entry */
  open(entry) {
    [this.#entry, this.#shown, this.#wasTypedHere] = [entry, entry.source, false];
    this.entries.last = entry;
    this.box.open(entry.source);
  }

  /** Mark the open entry as an exercise's own, under the exercise's title. @param {string} title */
  nameAfterExercise(title) {
    this.#entry = { ...this.entry, title, isExercise: true };
    this.entries.update(this.#entry);
  }

  /** Show a text without changing the draft, until the user edits it. @param {string} text */
  preview(text) {
    this.box.recall(text);
    this.#shown = text;
  }

  /** Store the user's edit, unless this tab has missed a newer text. */
  edited() {
    this.#wasTypedHere = true;
    if (this.#followOtherTab()) return tell("notice", OVERTAKEN);
    if (this.#shown !== this.entry.source) keepVersion(this.entry, this.entry.source, "replaced");
    this.#shown = this.box.text;
    this.#entry = { ...this.entry, source: this.#shown };
    this.entries.save(this.#entry);
  }

  /** Make a text the draft, as an edit that can be undone. @param {string} text */
  replace(text) {
    keepVersion(this.entry, this.box.text, "replaced");
    if (text === this.box.text) this.edited();
    else this.box.text = text;
    this.box.goTo(1); // the focus goes where Ctrl+Z works
  }

  /** @returns {boolean} whether the stored draft was new to this tab */
  #followOtherTab() {
    const entry = this.entries.current(this.entry);
    // If the storage has been cleared, the editor has the only copy.
    if (entry.source === this.entry.source || !this.entries.isStored(entry)) return false;
    if (this.#wasTypedHere) keepVersion(entry, this.box.text, "replaced");
    [this.#entry, this.#shown, this.#wasTypedHere] = [entry, entry.source, false];
    this.box.adopt(entry.source);
    return true;
  }
}
