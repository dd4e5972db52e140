// A link's `at` names a frame by its step, so that it is found again if the round numbers change.
// "sort.merge-i2-r3" is round 3 of the second iteration of that step; without -r, it is the step's end.

const WORD = /^(.+)-i(\d{1,6})(?:-r(\d{1,6}))?$/u;

/** @param {string[]} path */
const spelled = (path) => path.map((name) => `${name.replace(/[^\p{L}\p{N}_.]+/gu, "-")}.`).join("");

/** The first and last rounds of each step that works under a path. @param {import("./run.js").Run} run @param {string} start */
function stepsUnder({ frames }, start) {
  /** @type {Pair[]} */
  const steps = [];
  let [first, isUnder] = [1, false];
  for (let round = 1; round < frames.length; round++) {
    isUnder ||= spelled(frames[round].path).startsWith(start);
    if (!frames[round].endsStep) continue;
    if (isUnder) steps.push([first, round]);
    [first, isUnder] = [round + 1, false];
  }
  return steps;
}

/** @param {import("./run.js").Run} run @param {number} round */
export function placeOf(run, round) {
  const { line, path } = run.frames[round];
  if (line === null) return "start";
  if (round === run.last) return "end";
  const start = spelled(path.slice(0, run.lines[line].path.length));
  const steps = stepsUnder(run, start);
  const turn = steps.findIndex(([, last]) => last >= round);
  const [first, last] = steps[turn];
  return `${start.slice(0, -1)}-i${turn + 1}${round < last ? `-r${round - first + 1}` : ""}`;
}

/** Return the round that an `at` names. If the step has fewer iterations or rounds, its last is used. @param {import("./run.js").Run} run @param {string} place */
export function roundAt(run, place) {
  if (place === "start" || place === "end") return place === "end" ? run.last : 0;
  const [, name, turn, round] = WORD.exec(place) ?? [];
  const steps = name ? stepsUnder(run, `${name}.`) : [];
  if (!steps.length || (steps.length < Number(turn) && !run.isCounted)) return undefined;
  const [first, last] = steps[Math.min(Math.max(Number(turn), 1), steps.length) - 1];
  return round ? Math.min(first + Math.max(Number(round), 1) - 1, last) : last;
}

/** Return a finder for a link's frame. @param {string} place its `at`, which wins @param {number} round @returns {RoundFinder} */
export function linked(place, round) {
  return (run) => roundAt(run, place) ?? (run.isCounted || !WORD.test(place) ? round : undefined);
}

/**
 * Map a round of another form's run to this run: to the same step, or else to one that does its job. Failing
 * that, use the nearest step that has such a match, or the start.
 * @param {import("./run.js").Run} run @param {import("./run.js").Run} other @param {number} round of the other
 */
export function nearestRound(run, other, round) {
  if (round === 0 || round === other.last) return roundAt(run, placeOf(other, round));
  if (!run.isCounted) return sameStep(run, other, round);
  const ends = other.frames.flatMap(({ endsStep }, k) => (endsStep && k > 0 ? [k] : []));
  const here = ends.filter((end) => end < round).length;
  const nearby = ends.map((end, k) => [Math.abs(k - here), end]).sort(([a], [b]) => a - b);
  for (const candidate of [round, ...nearby.map(([, end]) => end)]) {
    const found = sameStep(run, other, candidate) ?? sameJob(run, other, candidate);
    if (found !== undefined) return found;
  }
  return 0;
}

/** Return a round's line of the outline, the ends of that line's iterations, and the round's iteration. @param {import("./run.js").Run} run @param {number} round */
function turnAt(run, round) {
  const line = run.frames[round].line ?? 0;
  const ends = run.endsOf(line);
  return { line: run.lines[line], ends, turn: ends.findIndex((end) => end >= round) };
}

/** Find the same iteration and round of a step that both forms have. @param {import("./run.js").Run} run @param {import("./run.js").Run} other @param {number} round of the other */
function sameStep(run, other, round) {
  const { line, turn } = turnAt(other, round);
  const ends = run.endsOf(
    run.lines.findIndex(({ path, text }) => text === line.text && spelled(path) === spelled(line.path)),
  );
  const end = ends[turn] ?? (run.isCounted ? ends.at(-1) : undefined);
  if (end === undefined || other.frames[round].endsStep) return end;
  return Math.min(run.stepFrom(end, -1) + round - other.stepFrom(round, -1), end);
}

/** Find the end of a step that does the same job, equally far through its iterations. @param {import("./run.js").Run} run @param {import("./run.js").Run} other @param {number} round of the other */
function sameJob(run, other, round) {
  const { line, ends, turn } = turnAt(other, round);
  for (const wanted of line.counterparts) {
    const own = run.endsOf(run.lines.findIndex(({ path }) => spelled(path) === spelled(wanted)));
    if (own.length) return own[Math.ceil(((turn + 1) * own.length) / ends.length) - 1];
  }
}
