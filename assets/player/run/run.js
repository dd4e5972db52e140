// A run as far as it has come: its frames, and its panels rebuilt from keyframes and deltas.

/** The defaults of the fields that the server leaves out of a node or an edge. */
const EMPTY = { label: "", refs: [], tip: "", pick: null, follows: "", outlines: [], lights: [] };

const LISTS = /** @type {const} */ (["panels", "marks", "headings", "code", "choices"]);

/** Append items one by one, since there may be too many to pass as arguments. @param {unknown[]} list @param {unknown[]} items */
function append(list, items) {
  for (const item of items) list.push(item);
}

export class Run {
  /** @type {Map<number, Panel>} */
  #panels = new Map();

  #stubCount = 0;
  /** What each round adds to the work. @type {number[]} */
  works = [];

  /** @param {RunData} first piece */
  constructor(first) {
    const lists = { frames: [], panels: [], things: [], marks: [], headings: [], code: [], choices: [] };
    /** @type {RunData} */
    const data = { ...first, ...lists, motion: { moves: {}, ways: [], keyframes: [] } };
    this.data = data;
    /** The frames. Until the run `has` a frame, it is a `FrameStub`. The list always ends at a step's end. */
    this.frames = data.frames;
    this.add(first);
    /** What the work is counted in. */
    this.unit = data.frames[0].counters.model === "RAM" ? "Operations" : "Processors";
    /** Every line of the outline, with the number of its procedure. */
    this.lines = data.outline.flatMap(({ lines }, procedure) =>
      lines.map((line) => ({ ...line, procedure })),
    );
  }

  /** @param {Piece} piece */
  add(piece) {
    const { data, frames } = this;
    for (const name of LISTS) append(data[name], piece[name]);
    for (const listing of /** @type {any[]} */ (piece.code))
      if (typeof listing?.[1] === "number") listing[1] = data.code[listing[1]]?.[1];
    for (const thing of /** @type {any[]} */ (piece.things))
      data.things.push(
        thing.kind === "grid"
          ? { ...thing, rows: data.headings[thing.rows], columns: data.headings[thing.columns] }
          : { ...EMPTY, ...thing },
      );
    Object.assign(data.motion.moves, piece.motion.moves);
    append(data.motion.ways, piece.motion.ways);
    append(data.motion.keyframes, piece.motion.keyframes);
    for (const frame of piece.frames) {
      this.works.push(frame.counters.work - (frames.at(-1)?.counters.work ?? 0));
      frames.push(frame);
      if (!frame.panels) this.#stubCount++;
    }
    for (const [round, frame] of piece.filled) frames[round] = frame;
    this.#stubCount -= piece.filled.length;
    data.edges ??= piece.edges;
  }

  /** Whether the run's length is known: all rounds are listed, and all steps' ends have come. */
  get isCounted() {
    return Boolean(this.data.edges);
  }

  get isWhole() {
    return this.isCounted && !this.#stubCount;
  }

  /** The last round, or Infinity until the run's length is known. */
  get last() {
    return this.isCounted ? this.frames.length - 1 : Infinity;
  }

  /** Clamp a round to the range that the run may have. @param {number} round */
  within(round) {
    return Math.max(0, Math.min(this.last, round));
  }

  /** Whether it is known yet if the run gets so far. @param {number} round */
  knows(round) {
    return this.within(round) < this.frames.length;
  }

  /** Whether a round can be shown. @param {number} round */
  has(round) {
    return Boolean(this.frames[round]?.panels);
  }

  /** @param {number} version */
  panel(version) {
    let panel = this.#panels.get(version);
    if (!panel) {
      const things = [...this.#contents(version)].sort((a, b) => a - b).map((k) => this.data.things[k]);
      panel = { ...this.data.panels[version], things, version };
      this.#panels.set(version, panel);
    }
    return panel;
  }

  /** The tweens between two panels, if they have any. @param {Panel} from @param {Panel} to @param {number} ms @returns {Move | undefined} */
  motionBetween(from, to, ms) {
    const { motion, things } = /** @type {{motion: Motion, things: any[]}} */ (this.data);
    const forward = motion.moves[`${from.version} ${to.version}`];
    const move = forward ?? motion.moves[`${to.version} ${from.version}`];
    if (!move) return;
    /** @type {Way[]} */
    const known = [];
    /** @param {number} k */
    const way = (k) => {
      const [swing, ...stops] = motion.ways[k];
      known[k] ??= { swing, stops: stops.map((stop) => things[stop]) };
      return known[k];
    };
    const tweens = move.map(([thing, opacity, bend, ...ways]) => ({
      thing: things[thing],
      opacity: motion.keyframes[opacity],
      bend: motion.keyframes[bend],
      ways: ways.map(way),
    }));
    return { tweens, isBack: !forward, ms };
  }

  /** @param {number} version @returns {Set<number>} */
  #contents(version) {
    const { base, add, drop } = this.data.panels[version];
    const contents = base === null ? new Set() : this.#contents(base);
    for (const k of drop) contents.delete(k);
    for (const k of add) contents.add(k);
    return contents;
  }

  /** The nearest round in a direction that ends a step. @param {number} round @param {1 | -1} direction */
  stepFrom(round, direction) {
    let k = round + direction;
    while (this.frames[k] && !this.frames[k].endsStep) k += direction;
    return k;
  }

  /** The rounds in which a line's step ends: several, if it is in a loop. @param {number} line */
  endsOf(line) {
    return this.frames.flatMap((frame, round) => (frame.line === line && frame.endsStep ? [round] : []));
  }

  /** Map a round of another run of the same lesson to this run, or return undefined if it is too early to tell. @param {Run} other @param {number} round */
  counterpart(other, round) {
    if (round === 0) return 0;
    if (!this.isCounted) return undefined;
    if (other.last === this.last) return round;
    if (round === other.last) return this.last;
    // Take the same iteration of the same line, or of the nearest earlier line that this run has.
    const line = other.frames[round].line ?? 0;
    const turn = other.endsOf(line).findIndex((end) => end >= round);
    for (let k = line; k >= 0; k--) {
      const ends = this.endsOf(k);
      if (ends.length) return ends[Math.min(turn, ends.length - 1)];
    }
    return 0;
  }

  /** The number of the procedure that a round belongs to. @param {number} round */
  procedureAt(round) {
    const { line } = this.frames[round];
    return line === null ? 0 : this.lines[line].procedure;
  }
}
