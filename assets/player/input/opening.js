// Opening a graph: from a file that is chosen, dropped or pasted, or from text.

import { bindDialog } from "../page/dialogs.js";
import { byId, make, selectById, setText, tell } from "../page/dom.js";
import { isTyping } from "../page/keys.js";
import { ask, MOST_BYTES, Refusal } from "../page/server.js";
import { isForEditor } from "../program/program.js";
import { openLink } from "../run/address.js";
import { Lines } from "./lines.js";
import { offer, QUESTION } from "./readings.js";

const LONGEST_LINK = 300_000; // bytes

/** Read a file that is short enough to be a link, or else return "". @param {File} file */
const textOf = async (file) => (file.size < LONGEST_LINK ? await file.text().catch(() => "") : "");

/** @param {import("../run/session.js").Session} session @param {(file: File) => void} edit takes a program or an exercise */
export function bindOpening(session, edit) {
  const dialog = bindDialog("paste");
  const text = /** @type {HTMLTextAreaElement} */ (byId("paste-text"));
  const menu = selectById("paste-format");
  /** The chosen file. It is kept until text is typed, so that it can be read in another format. @type {File | undefined} */
  let file;

  /** @returns {Promise<{query: string, body: string | ArrayBuffer}>} */
  const input = async (format = menu.value) => {
    if (file && file.size > MOST_BYTES) throw new Refusal("The file is larger than the limit of 5 MB.");
    const query = String(new URLSearchParams({ format, name: file?.name ?? "", roles: lines.roles }));
    const body = await file?.arrayBuffer().catch(() => {
      throw new Refusal("The browser cannot read this file. Is it a folder, or has it changed?");
    });
    return { query, body: body ?? text.value };
  };
  const withdraw = () => {
    offer("paste-readings");
    setText("paste-error", "");
  };
  const lines = new Lines(input, withdraw);
  const show = () => {
    if (!dialog.open) dialog.showModal();
    lines.update();
  };
  /** @param {File | undefined} chosen */
  const hold = (chosen) => {
    file = chosen;
    withdraw();
    lines.reset();
    setText("paste-file", file ? `Run reads the file ${file.name}.` : "");
  };
  /** Say how the text was read, and lead back to its lines. @param {string} notes @param {string} format */
  const announce = (notes, format) => {
    const onclick = () => {
      menu.value = format;
      tell("notice", "");
      show();
    };
    tell("notice", notes);
    byId("notice-text").append(" ", make("button", { onclick }, "Show the lines"));
  };
  /** Open a link, or a file that is not a graph. */
  const handOver = async () => {
    if (file && isForEditor(file)) edit(file);
    else if (!openLink(file ? await textOf(file) : text.value)) return false;
    if (!file) text.value = "";
    dialog.close();
    hold(undefined);
    return true;
  };
  const read = async (format = menu.value) => {
    withdraw();
    lines.stop();
    if (await handOver()) return;
    if (session.takesArray) return tell("notice", "This algorithm takes no graph. Edit changes its input.");
    try {
      const { query, body } = await input(format);
      const { graph, notes } = await ask(`read?${query}`, body);
      dialog.close();
      menu.value = "";
      if (await session.open(session.on(graph))) announce(notes, format);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      show();
      setText("paste-error", error.readings ? QUESTION : error.message);
      offer("paste-readings", error.readings, read);
      if (error.readings) byId("paste-readings").focus();
    }
  };
  /** @param {DataTransfer | null} data */
  const receive = (data) => {
    if (isForEditor(data?.files[0])) return edit(/** @type {DataTransfer} */ (data).files[0]);
    if (!data?.files.length && !data?.getData("text").trim()) return;
    if (!data.files.length && openLink(data.getData("text"))) return;
    hold(data.files[0]);
    if (!file) text.value = data.getData("text");
    if (!dialog.open) menu.value = "";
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
  byId("open-paste").addEventListener("click", show);
  dialog.addEventListener("close", () => dialog.open || withdraw());
  menu.onchange = () => {
    withdraw();
    lines.update();
  };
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
