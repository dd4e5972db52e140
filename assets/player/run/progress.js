// The progress bar. It shows only while the user waits, and not while a run loads in the background.

import { byId, tell } from "../page/dom.js";

const QUIET_MS = 400; // a wait that is shorter than this shows no bar

/** @type {number | undefined} */
let timer;

/** @param {import("./loader.js").RunLoader | undefined} awaited */
export function showProgress(awaited) {
  const show = () =>
    tell("progress", awaited?.progress ? `Computing. ${awaited.progress}` : "Computing the run…");
  if (!awaited || awaited.isOver) {
    clearTimeout(timer);
    timer = undefined;
    tell("progress", "");
  } else if (!byId("progress").hidden) show();
  else timer ??= setTimeout(show, QUIET_MS);
}
