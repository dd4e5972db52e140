// The earlier texts of each entry. A version is a record of its own, whose key depends on its text, so no
// tab can write another text over it. Versions that passed an exercise are never removed.

import { digest, keysWith, readRecord, removeRecord, writeRecord } from "./storage.js";

const PREFIX = "pramviz-program-version-1:";
const MOST_OF_A_KIND = 10;

/** @param {ProgramVersion} version */
const keyOf = ({ entry, kind, source }) => `${PREFIX}${entry}:${kind}:${digest(source)}`;

/** Return the stored versions, with the newest first. @param {string} [prefix] of their keys @returns {ProgramVersion[]} */
function stored(prefix = "") {
  return keysWith(PREFIX + prefix)
    .map(readRecord)
    .filter((version) => typeof version?.source === "string")
    .sort((a, b) => b.time - a.time);
}

/** An entry's own versions. @param {ProgramOriginal} entry @param {ProgramVersion["kind"]} [kind] */
export const versionsOf = ({ key }, kind) => stored(kind ? `${key}:${kind}:` : `${key}:`);

/** The texts that have passed an exercise, in whichever entry. @param {string} exercise */
export function solutionsOf(exercise) {
  const wanted = digest(exercise);
  return stored().filter((version) => version.kind === "passed" && version.exercise === wanted);
}

/** @param {ProgramOriginal} entry @param {string} source @param {ProgramVersion["kind"]} kind */
export function keepVersion(entry, source, kind, time = Date.now()) {
  if (kind !== "passed" && (source === entry.start || !source.trim())) return;
  const version = {
    entry: entry.key,
    title: entry.title,
    exercise: digest(entry.exercise),
    source,
    kind,
    time,
  };
  writeRecord(keyOf(version), version, kind === "passed");
  forget(versionsOf(entry, kind).slice(MOST_OF_A_KIND));
}

/** Remove versions, except those that passed. @param {ProgramVersion[]} versions */
export function forget(versions) {
  for (const version of versions) if (version.kind !== "passed") removeRecord(keyOf(version));
}
