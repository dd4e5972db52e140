// The code that dialogs share, and the Help dialog, Copy link and the notices.

import { byId, setText, tell } from "./dom.js";
import { bindKeys } from "./keys.js";
import { Refusal } from "./server.js";

/** @param {string} name */
export function bindDialog(name) {
  const dialog = /** @type {HTMLDialogElement} */ (byId(name));
  byId(`open-${name}`).onclick = () => {
    setText(`${name}-error`, "");
    dialog.showModal();
  };
  byId(`${name}-close`).onclick = () => dialog.close();
  return dialog;
}

/** @param {import("../run/session.js").Session} session @param {import("../editor/editor.js").Editor} editor */
export function bindDialogs(session, editor) {
  bindDialog("help");
  byId("share").onclick = async () => {
    try {
      await editor.catchUp();
      if (await copy(await session.linkToShare()))
        tell("notice", "The link to this frame is on the clipboard.");
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      tell("error", `No link was copied. ${error.message}`);
    }
  };
  byId("error-close").onclick = () => tell("error", "");
  byId("notice-close").onclick = () => tell("notice", "");
  byId("transport").addEventListener("pointerdown", dismissNotices);
  bindKeys("notices", { Escape: dismissNotices }, () => !byId("notice").hidden || !byId("error").hidden);
}

/** Hide the notices. They cover part of the pictures, and the user has seen them before stepping on. */
export function dismissNotices() {
  tell("notice", "");
  tell("error", "");
}

/**
 * Plain http has no `navigator.clipboard`, and an iframe may not use it, but both may copy a
 * selection. If that fails too, the link stays selected in its dialog.
 * @param {string} link
 */
async function copy(link) {
  try {
    await navigator.clipboard.writeText(link);
    return true;
  } catch {
    const dialog = /** @type {HTMLDialogElement} */ (byId("copy"));
    const box = /** @type {HTMLTextAreaElement} */ (byId("copy-text"));
    byId("copy-close").onclick = () => dialog.close();
    box.value = link;
    dialog.showModal();
    box.select();
    if (document.execCommand("copy")) dialog.close();
    return !dialog.open;
  }
}
