// The player decides which round is on the screen. Moving makes no request, and a frame depends only on its
// round. A move to a frame that has not come yet waits for it, and later moves go on from there.

import { Outline } from "../outline/outline.js";
import { byId, prefersReducedMotion, selectById } from "../page/dom.js";
import { Readout } from "../readout/readout.js";
import { Timeline } from "../transport/timeline.js";

const PAUSE_MS = { step: 2400, round: 700 }; // between frames, at normal speed
const MOVE_MS = 800;
const FAST_MS = 300; // frames that follow each other this fast are not animated
const RETRY_MS = 50; // while Play waits for a frame

/** @typedef {{find: RoundFinder, isSmooth: boolean, isForward: boolean}} PendingMove */

export class Player {
  round = 0;
  /** The round that the moves so far lead to. */
  #goal = 0;
  /** The further moves, whose rounds are not known yet. @type {PendingMove[]} */
  #pendingMoves = [];
  #isSmooth = false;
  #isBuffering = false;
  /** @type {number | undefined} */
  #timer;
  #steppedAt = -Infinity;
  /** @type {(Panel | undefined)[]} */
  #inView = [];
  /**
   * A hook that is called before each step or round forward. It returns true to take the move over.
   * @type {(goal: number, isPlaying: boolean) => boolean}
   */
  intercept = () => false;
  /** A hook that makes moves forward wait for as long as it returns true. */
  holds = () => false;

  /**
   * @param {import("./run.js").Run} run
   * @param {import("../pictures/panels.js").Panels} panels
   * @param {import("../pictures/views.js").Views} views
   * @param {{pick: (pick: OptionPick) => void, moved: () => void, waits: () => void}} events `waits` is
   *   called whenever `isWaiting` may have changed
   */
  constructor(run, panels, views, events) {
    this.run = run;
    this.panels = panels;
    this.views = views;
    this.events = events;
    this.outline = new Outline(run, (find) => this.go(find));
    this.timeline = new Timeline(run, (round) => this.go(round));
    this.readout = new Readout(run, events.pick);
  }

  get isPlaying() {
    return this.#timer !== undefined;
  }

  get isWaiting() {
    return this.#isBuffering || this.#goal !== this.round || this.#pendingMoves.length > 0;
  }

  /** Jump to a round. This stops playing, and drops the moves that wait. @param {number | RoundFinder} round @param {boolean} [isSmooth] */
  go(round, isSmooth = false) {
    this.forget();
    this.catchUp({ find: typeof round === "number" ? () => round : round, isSmooth, isForward: false });
  }

  /** @param {"step" | "round"} stride @param {1 | -1} direction */
  move(stride, direction) {
    this.pause();
    /** @type {RoundFinder} */
    const find = (run, from) => (stride === "step" ? run.stepFrom(from, direction) : from + direction);
    this.catchUp({ find, isSmooth: true, isForward: direction > 0 });
  }

  /** Stop playing, and give up the moves that wait. */
  forget() {
    this.pause();
    [this.#goal, this.#pendingMoves] = [this.round, []];
  }

  /** The moves that wait, in a form that another player of the same run can take over. @returns {PendingMove[]} */
  get pendingMoves() {
    const goal = this.#goal;
    return [{ find: () => goal, isSmooth: false, isForward: false }, ...this.#pendingMoves];
  }

  /**
   * Queue further moves, and make all whose frames have arrived. Every key press and click comes through here.
   * @param {PendingMove[]} further
   */
  catchUp(...further) {
    const { run } = this;
    this.#pendingMoves.push(...further);
    let isMoved = false;
    const arrive = () => {
      if (!run.has(this.#goal) || !(isMoved || this.#goal !== this.round)) return;
      this.pause();
      const isSlow = performance.now() - this.#steppedAt > FAST_MS;
      this.#show(this.#goal, this.#isSmooth && isSlow ? MOVE_MS : 0);
      if (this.#isSmooth) this.#steppedAt = performance.now();
    };
    while (this.#pendingMoves.length) {
      const [{ find, isSmooth, isForward }] = this.#pendingMoves;
      const found = find(run, this.#goal);
      if (found === undefined || !run.knows(found) || (isForward && this.holds())) break;
      this.#pendingMoves.shift();
      arrive();
      isMoved = !(isForward && this.intercept(found, false));
      if (isMoved) [this.#goal, this.#isSmooth] = [run.within(found), isSmooth];
    }
    arrive();
    this.events.waits();
  }

  /** Update the timeline, outline and counters after more of the run has come. The pictures are left alone. */
  refresh() {
    this.timeline.plot();
    this.outline.refresh();
    this.readout.show(this.round, this.#inView, this.views);
  }

  toggle() {
    if (this.isPlaying) this.pause();
    else this.play(this.round === this.run.last ? 0 : undefined);
  }

  /** @param {number} [first] the round to start with, in place of the next one */
  play(first) {
    this.forget();
    byId("play").ariaPressed = "true";
    // A screen reader cannot keep up with a film.
    byId("narration").ariaLive = "off";
    this.#tick(first);
  }

  pause() {
    if (!this.isPlaying) return;
    clearTimeout(this.#timer);
    [this.#timer, this.#isBuffering] = [undefined, false];
    byId("play").ariaPressed = "false";
    byId("narration").ariaLive = "polite";
    this.events.waits();
  }

  /** Draw everything again after a change of theme. */
  repaint() {
    this.panels.clear(true);
    this.readout = new Readout(this.run, this.events.pick);
    this.redraw();
  }

  redraw() {
    this.#show(this.round, 0);
  }

  /** @param {number} [round] in place of the next one */
  #tick(round) {
    const { run } = this;
    const stride = selectById("stride").value === "round" ? "round" : "step";
    const wait = PAUSE_MS[stride] / Number(selectById("speed").value);
    const goal = round ?? (stride === "step" ? run.stepFrom(this.round, 1) : this.round + 1);
    this.#isBuffering = !run.has(run.within(goal)) || this.holds();
    this.#timer = this.#isBuffering
      ? setTimeout(() => this.#tick(round), RETRY_MS)
      : setTimeout(() => this.#tick(), wait);
    this.events.waits();
    if (!this.isPlaying || this.#isBuffering) return;
    if (round === undefined && this.intercept(goal, true)) return;
    this.#goal = run.within(goal);
    this.#show(this.#goal, wait > FAST_MS ? Math.min(MOVE_MS, 0.6 * wait) : 0);
    if (this.round === run.last) this.pause();
  }

  /** @param {number} round @param {number} ms that the move takes */
  #show(round, ms) {
    this.round = round;
    const { run, views } = this;
    const frame = run.frames[round];
    const panels = views.arrange(run, frame);
    this.#inView = panels.slice(0, 3);
    // The words come first: a canvas that sets its font makes the browser work out all styles.
    this.readout.show(round, this.#inView, views);
    for (const part of [this.outline, this.timeline]) part.show(round);
    /** @type {Mover} */
    const mover = (from, to) => run.motionBetween(from, to, ms);
    this.panels.show(
      panels,
      run.data.marks,
      frame.spotlight,
      ms && !prefersReducedMotion() ? mover : undefined,
    );
    this.events.moved();
  }
}
