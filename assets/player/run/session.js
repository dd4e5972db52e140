// The session holds the run on the screen, and the address that names it. Both change once the requested
// frame has come, so a load that fails before that changes neither. Opening a run cancels the previous load.

import { byId, settings, tell } from "../page/dom.js";
import { ask, Refusal } from "../page/server.js";
import { Panels } from "../pictures/panels.js";
import { Views } from "../pictures/views.js";
import { addressOf } from "./address.js";
import { samplesOf, settingFor } from "./forms.js";
import { RunLoader } from "./loader.js";
import { placeOf } from "./places.js";
import { Player } from "./player.js";
import { kindOf } from "./programs.js";
import { showProgress } from "./progress.js";

const { algorithms, inputs } = settings();
const REFRESH_MS = 100; // the interval between redraws of the timeline while a run loads

const GRAPH_LAYOUT = "G"; // the layout that all pictures of the input share

/**
 * It sends the event "opening" when a load begins, "run" when a run has come to the screen, "settled" when a
 * load has ended either way, "counted" once all the rounds are listed, and "round" after each move. "refused"
 * has the error and the query; a listener that shows the error itself cancels that event.
 */
export class Session extends EventTarget {
  /** @type {Player | undefined} */
  player;
  /** @type {Query} */
  query = {};
  /** The exercise that the program on the screen is for. Only links need it. */
  exercise = "";
  /** The link that Copy link gives. An editor may have something newer than the run on the screen. */
  linkToShare = async () => this.link;
  /** The loader of the run that is to come to the screen. @type {RunLoader | undefined} */
  #loading;
  /** The loader of the run that is on the screen. @type {RunLoader | undefined} */
  #shown;
  #isResuming = false;
  /** @type {number | undefined} */
  #addressTimer;

  /** @param {import("cytoscape").Core[]} instances */
  constructor(instances) {
    super();
    this.panels = new Panels(
      instances,
      (pick) => this.#pick(pick),
      () => this.#moved(),
    );
    this.views = new Views(() => this.player?.redraw());
    byId("progress-close").onclick = () => this.cancel();
  }

  get algorithm() {
    return this.query.algorithm ?? Object.keys(algorithms)[0];
  }

  /** The run that the user asked for last. It is the one on the screen, unless another is loading. */
  get intended() {
    return this.#loading?.query ?? this.query;
  }

  /** Return a query for the intended algorithm, form and model on another input. @param {string} graph @returns {Query} */
  on(graph) {
    const { algorithm = this.algorithm, model } = this.intended;
    return { algorithm, graph, ...settingFor(algorithm, this.intended), ...(model && { model }) };
  }

  /** The kind of input that the algorithm takes. */
  get kind() {
    return kindOf(this.algorithm);
  }

  get takesArray() {
    return this.kind in inputs.arrays;
  }

  /** The vertices that the user has dragged, as [number, x, y]. */
  get moved() {
    return this.panels.graphs[0].drags
      .filter(({ layout, id }) => layout === GRAPH_LAYOUT && /^v\d+$/.test(id))
      .map(({ id, to }) => [Number(id.slice(1)), ...to.map(Math.round)]);
  }

  /** The graph as it is on the screen. @param {AbortSignal} [signal] @returns {Promise<Drawing>} */
  async drawing(signal) {
    const { drawing } = await ask("draw", JSON.stringify({ graph: this.query.graph }), signal);
    for (const [v, ...at] of this.moved) if (v in drawing.at) drawing.at[v] = at;
    return drawing;
  }

  cancel() {
    for (const loader of [this.#loading, this.#shown]) loader?.cancel();
  }

  /** What has ended the run on the screen early, if anything. */
  get error() {
    return this.#shown?.error;
  }

  get isLoading() {
    return Boolean(this.#loading);
  }

  /** Cancel a pending update of the address, because the browser has gone to another one. */
  leaveAddress() {
    clearTimeout(this.#addressTimer);
    this.#addressTimer = undefined;
  }

  /** Put the link to share into the address bar after a moment's rest, since browsers limit such changes. */
  updateAddress(restMs = 150) {
    clearTimeout(this.#addressTimer);
    const timer = setTimeout(async () => {
      const link = await this.linkToShare();
      if (timer === this.#addressTimer) history.replaceState(null, "", link);
    }, restMs);
    this.#addressTimer = timer;
  }

  /**
   * @param {Query} wanted
   * @param {number | "same" | RoundFinder} [round]
   * @param {"push" | "replace"} [history]
   * @param {{moved?: string, exercise?: string, view?: Query, hints?: Query}} [link] its dragged vertices,
   *   its exercise, its choice of pictures, and its `round` and `at`
   * @returns {Promise<boolean>} whether it is on the screen now
   */
  async open(wanted, round = 0, history = "push", { moved, exercise, view, hints } = {}) {
    const algorithm = wanted.algorithm || Object.keys(algorithms)[0];
    const query = { algorithm, graph: "", ...wanted };
    Object.assign(query, { algorithm, graph: wanted.graph || (samplesOf(algorithm, wanted)[0] ?? "") });
    // A link may give an array without its kind, as in graph=3,1,4.
    if (kindOf(algorithm) in inputs.arrays && /^(?:[^a-z:]|max\(|None|NONE|null)+$/.test(query.graph))
      query.graph = `${kindOf(algorithm)}:${query.graph}`;
    // The server may have just one worker to spare, and the new run should get it.
    this.cancel();
    this.player?.pause();
    const { player } = this;
    /** @type {RoundFinder} */
    const same = (run) => (player ? run.counterpart(player.run, player.round) : 0);
    const here = { round: String(player?.round ?? 0), at: player ? placeOf(player.run, player.round) : "" };
    const loading = new RunLoader(
      query,
      hints ?? (typeof round === "number" ? { round: String(round) } : here),
    );
    this.#loading = loading;
    this.dispatchEvent(new Event("opening"));
    loading.addEventListener("change", () => this.#showProgress());
    this.#showProgress();
    const find = round === "same" ? same : typeof round === "number" ? () => round : round;
    if (hints && (hints.at || hints.round) !== (hints.at ? "start" : "0")) loading.requestPreview(find);
    const first = await loading.reach(find);
    if (this.#loading !== loading) return false;
    this.#loading = undefined;
    exercise ??= algorithm === this.query.algorithm ? this.exercise : "";
    if (first !== undefined) this.#start(loading, query, first, history, { moved, exercise, view });
    this.dispatchEvent(new Event("settled"));
    this.#showProgress();
    if (first === undefined) this.#report(loading, query);
    return first !== undefined;
  }

  /** The address of the frame on the screen. */
  get link() {
    return addressOf(this);
  }

  /** @param {RunLoader} loader @param {Query} query @param {number} round @param {"push" | "replace"} how @param {{moved?: string, exercise: string, view?: Query}} link */
  #start(loader, query, round, how, { moved, exercise, view }) {
    const run = /** @type {import("./run.js").Run} */ (loader.run);
    if (how === "push" && this.player) history.replaceState(null, "", this.link);
    this.player?.pause();
    this.panels.clear(query.graph === this.query.graph && moved === undefined);
    for (const [, v, x, y] of (moved ?? "").matchAll(/(\d{1,4})\.(-?\d{1,5})\.(-?\d{1,5})/g))
      this.panels.graphs[0].put(GRAPH_LAYOUT, `v${v}`, [Number(x), Number(y)]);
    [this.query, this.exercise] = [query, exercise];
    this.#shown = loader;
    if (view) this.views.restore(view);
    const player = this.#play(run, round);
    history[`${how}State`](null, "", this.link);
    document.title = `${run.data.title} · pramviz`;
    tell("error", "");
    tell("notice", "");
    this.dispatchEvent(new Event("run"));
    this.#follow(loader, player);
  }

  /** @param {import("./run.js").Run} run @param {number} round */
  #play(run, round) {
    this.player = new Player(run, this.panels, this.views, {
      pick: (pick) => this.#pick(pick),
      moved: () => this.#moved(),
      waits: () => this.#waits(),
    });
    this.player.go(round);
    return this.player;
  }

  /** Replace the preview by the run that has caught up with it, and pass on the moves that wait. @param {RunLoader} loader @param {Player} former */
  #takeOver(loader, former) {
    const { isPlaying, pendingMoves, round } = former;
    former.forget();
    this.views.restore(this.views.state);
    this.panels.clear(true);
    const player = this.#play(/** @type {import("./run.js").Run} */ (loader.run), round);
    this.dispatchEvent(new Event("run"));
    if (isPlaying) player.play();
    else player.catchUp(...pendingMoves);
    this.#follow(loader, player);
  }

  /** Keep up with the rest of the run on the screen. @param {RunLoader} loader @param {Player} player */
  #follow(loader, player) {
    let [wasCounted, refreshedAt] = [false, performance.now()];
    /** @type {number | undefined} */
    let timer;
    const refresh = () => {
      clearTimeout(timer);
      [timer, refreshedAt] = [undefined, performance.now()];
      player.refresh();
    };
    const follow = () => {
      if (loader.run !== player.run && loader.run?.has(player.round)) {
        clearTimeout(timer);
        loader.removeEventListener("change", follow);
        return this.#takeOver(loader, player);
      }
      const isNewlyCounted = player.run.isCounted && !wasCounted;
      wasCounted = player.run.isCounted;
      if (isNewlyCounted || loader.isOver) refresh();
      else timer ??= setTimeout(refresh, refreshedAt + REFRESH_MS - performance.now());
      if (isNewlyCounted) this.dispatchEvent(new Event("counted"));
      if (this.#isCutOff) player.forget();
      player.catchUp();
      byId("track").ariaBusy = String(!loader.isOver);
      this.#report(loader, this.query);
    };
    loader.addEventListener("change", follow);
    follow();
  }

  /** @param {RunLoader} loader @param {Query} query */
  #report({ error }, query) {
    if (!error) return;
    if (!(error instanceof Refusal)) throw error;
    const event = new CustomEvent("refused", { cancelable: true, detail: { error, query } });
    if (this.dispatchEvent(event)) tell("error", error.message);
  }

  /** If the player waits for a run that was cancelled or cut off, the run is asked for again. */
  async #waits() {
    const { player } = this;
    this.#showProgress();
    if (!player?.isWaiting || !this.#isCutOff || this.#loading || this.#isResuming) return;
    const { isPlaying } = player;
    const isOpen = await this.open(this.query, () => player.round, "replace");
    this.#isResuming = true; // a run that has failed again by now must not be asked for without end
    if (isOpen && isPlaying) this.player?.play();
    else if (isOpen) this.player?.catchUp(...player.pendingMoves);
    if (this.#isCutOff) this.player?.forget();
    this.#isResuming = false;
  }

  get #isCutOff() {
    return this.#shown?.isOver && !this.#shown.run?.isWhole;
  }

  #showProgress() {
    showProgress(this.#loading ?? (this.player?.isWaiting ? this.#shown : undefined));
  }

  #moved() {
    this.dispatchEvent(new Event("round"));
    this.updateAddress();
  }

  /** @param {OptionPick} pick */
  #pick([option, value]) {
    const query = { ...this.query, [option]: value };
    if (!value) delete query[option];
    this.open(query, "same", "replace");
  }
}
