// Brent's schedule: p real processors share out the processors of each measured round.

/** @param {number[]} rounds the processors of each @param {number} p */
export function brent(rounds, p) {
  const work = rounds.reduce((sum, count) => sum + count, 0);
  const time = rounds.reduce((sum, count) => sum + Math.ceil(count / p), 0);
  return { work, time, bound: work / p + rounds.length, speedup: work / time, efficiency: work / time / p };
}

/** @param {number} value @param {number} [digits] */
export const written = (value, digits = 0) => value.toLocaleString("en", { maximumFractionDigits: digits });
