// Opening a graph: from a file that is chosen, dropped or pasted, or from text.

import { bindDialog } from "../page/dialogs.js";
import { byId, isTyping, make, selectById, setText, tell } from "../page/dom.js";
import { ask, MOST_BYTES, Refusal } from "../page/server.js";
import { isForEditor } from "../program/program.js";
import { offer, QUESTION } from "./readings.js";

/** @param {string} id */
const field = (id) => /** @type {HTMLTextAreaElement} */ (byId(id));

/** @param {import("../run/session.js").Session} session @param {(file: File) => void} edit takes a program or an exercise */
export function bindOpening(session, edit) {
  const dialog = bindDialog("paste");
  const text = field("paste-text");
  /** A file that was refused stays, to be tried again in another format. @type {File | undefined} */
  let file;

  const withdraw = () => {
    offer("paste-readings");
    setText("paste-error", "");
  };
  /** @param {File | undefined} chosen */
  const hold = (chosen) => {
    file = chosen;
    withdraw();
    setText("paste-file", file ? `Run reads the file ${file.name}.` : "");
  };
  const read = async (format = selectById("paste-format").value) => {
    withdraw();
    if (file && isForEditor(file)) {
      dialog.close();
      edit(file);
      return hold(undefined);
    }
    const query = new URLSearchParams({ format, name: file?.name ?? "" });
    try {
      if (file && file.size > MOST_BYTES) throw new Refusal("The file is larger than the limit of 5 MB.");
      const body = await file?.arrayBuffer().catch(() => {
        throw new Refusal("The browser cannot read this file. Is it a folder, or has it changed?");
      });
      const { graph, notes } = await ask(`read?${query}`, body ?? text.value);
      dialog.close();
      hold(undefined);
      selectById("paste-format").value = "";
      if (await session.open(session.on(graph))) tell("notice", notes);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (!dialog.open) dialog.showModal();
      setText("paste-error", error.readings ? QUESTION : error.message);
      offer("paste-readings", error.readings, read);
      if (error.readings) byId("paste-readings").focus();
    }
  };
  /** @param {DataTransfer | null} data */
  const receive = (data) => {
    if (isForEditor(data?.files[0])) return edit(/** @type {DataTransfer} */ (data).files[0]);
    if (session.takesArray) return tell("notice", "This algorithm takes no graph. Edit changes its input.");
    if (!data?.files.length && !data?.getData("text").trim()) return;
    hold(data.files[0]);
    if (!file) text.value = data.getData("text");
    if (!dialog.open) selectById("paste-format").value = "";
    read();
  };

  const chooser = make("input", { type: "file" });
  byId("paste-choose").onclick = () => chooser.click();
  chooser.onchange = () => {
    hold(chooser.files?.[0]);
    chooser.value = ""; // so that the same file can be chosen again
    if (file) read();
  };
  byId("paste-run").onclick = () => read();
  dialog.addEventListener("close", () => dialog.open || withdraw());
  text.oninput = () => hold(undefined);
  text.onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) read();
  };
  document.addEventListener("paste", (event) => {
    if (!isTyping(event) || (dialog.open && event.clipboardData?.files.length)) receive(event.clipboardData);
  });
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  document.addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    receive(event.dataTransfer);
  });
}
