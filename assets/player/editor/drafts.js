// Undo and redo. The tab's storage keeps the drafts over a reload, even those that cannot be run.

import { tryStorage } from "../page/dom.js";
import { EMPTY } from "./drawing.js";

const KEY = "pramviz-drafts-1";
const MOST_DRAFTS = 200;
const MOST_STORED = 2_000_000; // characters

export class Drafts {
  /** @type {Draft[]} */
  all = [{ drawing: EMPTY }];
  position = 0;
  isOpen = false;
  /** The graph that was on the screen, as a link names it, when the editor last saw it. */
  shown = "";

  constructor() {
    tryStorage(() => Object.assign(this, JSON.parse(sessionStorage.getItem(KEY) ?? "{}")));
  }

  get now() {
    return this.all[this.position];
  }

  /** @param {Draft} draft */
  add(draft) {
    this.all = [...this.all.slice(0, this.position + 1), draft].slice(-MOST_DRAFTS);
    this.position = this.all.length - 1;
  }

  /** @param {1 | -1} direction */
  canGo(direction) {
    return this.position + direction in this.all;
  }

  /** If all drafts are too large to store, the current one is stored alone. */
  store() {
    const size = this.all.reduce(
      (sum, { drawing, text }) => sum + 10 * drawing.edges.length + (text?.length ?? 0),
      0,
    );
    const kept = size < MOST_STORED ? this : { ...this, all: [this.now], position: 0 };
    tryStorage(() => sessionStorage.setItem(KEY, JSON.stringify(kept)));
  }
}
