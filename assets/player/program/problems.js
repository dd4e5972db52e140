// Annotations of the program's text: the running lines, and the errors and warnings in it and beneath it.

import { byId, make } from "../page/dom.js";
import { Refusal } from "../page/server.js";
import { withCode } from "./statement.js";
import { hasUnsaved } from "./storage.js";

/** @type {Problem} */
const UNSAVED = {
  severity: "warning",
  message: "This browser's storage is full or blocked, so it keeps no drafts now. Use Save or Copy link.",
};

/** @param {unknown} error @returns {Problem} */
export function problemOf(error) {
  if (!(error instanceof Refusal)) throw error;
  const { line } = error;
  // The server's words start with the file and the line, for those who have no editor.
  const message = error.message.replace(/^.{1,60}?\.pram(, line \d+)?: /, "");
  return { severity: "error", message, line };
}

/** The lines of the source that a frame runs. @param {import("../run/run.js").Run} run @param {number} round */
function linesOf(run, round) {
  const [first, end] = (round && run.data.code[run.frames[round].code]?.[2]) || [0, 0];
  return Array.from({ length: end - first }, (_, k) => first + k + 1);
}

/** @param {import("./code-box.js").CodeBox} box @param {import("../run/player.js").Player} [player] of its text */
export function showRunning(box, player) {
  if (!player) return box.light([], "");
  const { run, round } = player;
  box.light(linesOf(run, round), run.frames[round].isConflict ? "clashing" : "running");
}

/** The conflict that a run ends with, if it does. @param {import("../run/run.js").Run} run @returns {Problem[]} */
export function conflictsOf(run) {
  const frame = run.frames[run.last];
  if (!frame?.isConflict) return [];
  return [
    { severity: "error", message: frame.verdict?.text ?? frame.narration, line: linesOf(run, run.last)[0] },
  ];
}

/** @param {import("./code-box.js").CodeBox} box @param {Problem[]} problems */
export function showProblems(box, problems) {
  box.mark(problems);
  const items = [...problems, ...(hasUnsaved() ? [UNSAVED] : [])].map(({ severity, message, line }) => {
    const place = line ? [make("button", { onclick: () => box.goTo(line) }, `Line ${line}`), " "] : [];
    return make("p", { className: severity }, ...place, ...withCode(message));
  });
  const list = byId("program-problems");
  // A screen reader would read the same words again.
  if (list.textContent !== items.map((item) => item.textContent).join("")) list.replaceChildren(...items);
}
