// The page's address: building it for the frame on the screen, and opening the run that it names.

import { byId, settings, tell } from "../page/dom.js";
import { Refusal, ROOT } from "../page/server.js";
import { linked, placeOf, roundAt } from "./places.js";
import { isProgram, programs, readProgram } from "./programs.js";

const { algorithms, formerDefaults } = settings();

/** @param {import("./session.js").Session} session */
export function addressOf(session) {
  const { run, round = 0 } = session.player ?? {};
  const optional = {
    exercise: isProgram(session.algorithm) ? session.exercise : "",
    moved: session.moved.map((numbers) => numbers.join(".")).join("_"),
    present: session.views.isPresenting ? "1" : "",
    enlarge: session.views.enlarged,
    ...session.views.state,
  };
  const given = Object.fromEntries(Object.entries(optional).filter(([, value]) => value));
  const frame = { round: String(round), at: run ? placeOf(run, round) : "start" };
  return `${ROOT}?${new URLSearchParams({ ...session.query, ...given, ...frame })}`;
}

/**
 * If a pasted text is a link to a run, open that run here, whichever server the link names.
 * @param {string} text
 * @returns {boolean} whether the text was such a link
 */
export function openLink(text) {
  const [, search] =
    /^<?(?:https?:\/\/|localhost|[\w.-]+[:/]|\/)[^\s?]*(\?[^\s#>]+)(?:#\S*)?>?$/.exec(text.trim()) ?? [];
  const parameters = new URLSearchParams(search);
  if (!["algorithm", "graph", "exercise"].some((name) => parameters.has(name))) return false;
  history.pushState(null, "", ROOT + search);
  dispatchEvent(new PopStateEvent("popstate"));
  return true;
}

/**
 * Open what the address names. If that fails on an empty screen, open as much of it as works.
 * @param {import("./session.js").Session} session
 * @param {(query: Query, exercise: string) => Promise<boolean>} rescue shows a program that has no run
 */
export async function followAddress(session, rescue) {
  session.leaveAddress();
  const { search } = location;
  const address = new URLSearchParams(search);
  const parameters = Object.fromEntries(address);
  const { round = "0", at = "", moved = "", enlarge = "", exercise = "", present, ...rest } = parameters;
  const { tab, inset, swap, piece, ...query } = rest;
  session.views.enlarge(enlarge);
  session.views.present(present === "1");
  // An old link with a round but no graph refers to the sample that was the default at that time.
  const former = formerDefaults[query.algorithm || Object.keys(algorithms)[0]];
  if (address.has("round") && !query.graph && former) query.graph = former;
  const valid = /^\d+$/.test(round);
  const start = linked(at, valid ? Number(round) : 0);

  const isKnown = await completed(query, exercise);
  if (location.search !== search && session.player) return; // the user has gone on meanwhile
  if (!isKnown && session.player) return void (await rescue(query, exercise));
  const link = { moved, exercise, view: { tab, inset, swap, piece }, hints: { round, at } };
  const opened = isKnown && (await session.open(query, start, "replace", link));
  const run = opened && session.player?.run;
  if (run && roundAt(run, at) === undefined) {
    if (at)
      tell("notice", `This run has no step “${at.slice(0, 40)}”, so this is round ${session.player?.round}.`);
    else if (!valid)
      tell("notice", `“${round.slice(0, 20)}” is not the number of a round, so this is round 0.`);
    else if (Number(round) > run.last)
      tell("notice", `This run ends before round ${round.slice(0, 20)}, so this is its last.`);
  }
  if (opened || session.player || session.isLoading) return;
  const error = byId("error-text").textContent ?? "";
  const { algorithm, graph } = query;
  const first = programs.has(algorithm) ? 0 : start; // a program may fail before the link's frame
  const isSaved = error && isKnown && (await session.open({ algorithm, graph }, first, "push", { exercise }));
  if (!isSaved && error && isProgram(algorithm ?? "") && (await rescue(query, exercise))) return;
  if (!isSaved) await session.open({});
  if (error) tell("error", error);
}

/**
 * Have the server read a link's program. A link with an exercise alone gets that exercise's start.
 * @param {Query} query @param {string} exercise
 * @returns {Promise<boolean>} whether the query can be opened
 */
async function completed(query, exercise) {
  const word = query.algorithm ?? "";
  if (word ? !isProgram(word) || programs.has(word) : !exercise) return true;
  try {
    const program = await readProgram({ word, exercise });
    query.algorithm = program.word;
    if (!query.graph && program.example) query.graph = program.example;
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    tell("error", error.message);
    return false;
  }
}
