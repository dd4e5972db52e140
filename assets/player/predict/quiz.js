// The questions of a run, the grading and the score. Nothing here touches the page.

export class Quiz {
  /** The rounds whose questions have been answered once, and so can earn no more points. @type {Set<number>} */
  #tried = new Set();
  #furthest = 0;
  points = 0;

  /** The questions, in the order of asking. The list is empty until `read` is called. @type {Stop[]} */
  stops = [];
  /** The rounds of the questions that the score is out of. @type {Set<number>} */
  #scored = new Set();

  get total() {
    return this.#scored.size;
  }

  /**
   * A run that is opened again may ask other questions, such as those under another root. They
   * replace the ones that could still earn a point, and the rest of the score stands.
   * @param {import("../run/run.js").Run} run that is counted
   */
  read({ frames, data }) {
    if (data.isPreview) return;
    this.stops = frames.flatMap(({ question }, answered) => {
      if (!question) return [];
      const { after } = question;
      let asked = answered - 1;
      while (after !== null && asked > 0 && !(frames[asked].endsStep && frames[asked].line === after))
        asked--;
      return [{ question, asked, answered }];
    });
    this.stops.sort((a, b) => a.asked - b.asked);
    const settled = [...this.#scored].filter((asked) => !this.counts({ asked }));
    const added = this.total ? this.stops.filter((stop) => this.counts(stop)) : this.stops;
    this.#scored = new Set([...settled, ...added.map(({ asked }) => asked)]);
  }

  /** The first question that a move would pass. @param {number} from @param {number} to */
  between(from, to) {
    return this.stops.find(({ asked }) => from <= asked && asked < to);
  }

  /** Note that the user has seen a round, which may give away the answers to earlier questions. @param {number} round */
  see(round) {
    this.#furthest = Math.max(this.#furthest, round);
  }

  /** Whether a right answer would earn a point. @param {{asked: number}} stop */
  counts({ asked }) {
    return this.#furthest <= asked && !this.#tried.has(asked);
  }

  /** @param {Stop} stop @param {Set<string>} chosen */
  grade(stop, chosen) {
    const findings = compare(chosen, nearest(stop.question.answers, chosen));
    const isRight = [...findings.values()].every(({ state }) => state === "right");
    const earns = isRight && this.counts(stop);
    this.#tried.add(stop.asked);
    if (earns) this.points++;
    return { findings, isRight, earns };
  }
}

/** The answer that shares most with the choice, and of those the smallest. @param {Answer[]} answers @param {Set<string>} chosen */
function nearest(answers, chosen) {
  /** @param {Answer} answer */
  const shared = ({ right }) => Object.keys(right).filter((ref) => chosen.has(ref)).length;
  /** @param {Answer} answer */
  const size = ({ right }) => Object.keys(right).length;
  return [...answers].sort((a, b) => shared(b) - shared(a) || size(a) - size(b))[0];
}

/** @param {Set<string>} chosen @param {Answer} answer */
function compare(chosen, { right, wrong }) {
  /** @type {Map<string, Finding>} */
  const findings = new Map();
  for (const [ref, reason] of Object.entries(wrong))
    if (chosen.has(ref)) findings.set(ref, { state: "wrong", reason });
  for (const [ref, reason] of Object.entries(right))
    findings.set(ref, { state: chosen.has(ref) ? "right" : "missed", reason });
  return findings;
}
