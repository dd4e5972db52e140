// Pasting a graph, copying a link, and the help.

import { byId, setText, tell } from "./dom.js";
import { ask, Refusal } from "./server.js";

/** @param {import("./session.js").Session} session */
export function bindDialogs(session) {
  /** @param {string} name */
  const bind = (name) => {
    const dialog = /** @type {HTMLDialogElement} */ (byId(name));
    byId(`open-${name}`).onclick = () => dialog.showModal();
    byId(`${name}-close`).onclick = () => dialog.close();
    return dialog;
  };
  bind("help");
  const paste = bind("paste");
  const text = /** @type {HTMLTextAreaElement} */ (byId("paste-text"));

  const run = async () => {
    setText("paste-error", "");
    try {
      const { graph, notes } = await ask("graph", text.value);
      paste.close();
      if (await session.open({ algorithm: session.algorithm, graph })) tell("notice", notes);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setText("paste-error", error.message);
    }
  };
  byId("paste-run").onclick = run;
  text.onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) run();
  };

  byId("share").onclick = async () => {
    try {
      await navigator.clipboard.writeText(session.link);
      tell("notice", "The link to this frame is on the clipboard.");
    } catch {
      tell("notice", "This browser keeps its clipboard closed. The address bar has the link to this frame.");
    }
  };
  byId("error-close").onclick = () => tell("error", "");
  byId("notice-close").onclick = () => tell("notice", "");
  // A notice has been seen by the time the user steps on, and it covers part of the pictures.
  const dismiss = () => {
    tell("notice", "");
    tell("error", "");
  };
  byId("transport").addEventListener("pointerdown", dismiss);
  document.addEventListener(
    "keydown",
    ({ key }) => /^(Arrow|Page|Home|End|Escape| $)/.test(key) && dismiss(),
  );
}
