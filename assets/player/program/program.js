// Opening the program editor, and its controls. Nothing is fetched for the editor until it opens.

import { byId, isVisible, make, selectById, tell } from "../page/dom.js";
import { bindKeys } from "../page/keys.js";
import { ask, MOST_BYTES, Refusal } from "../page/server.js";
import { programs } from "../run/programs.js";
import { codeBox } from "./code-box.js";
import { Entries } from "./entries.js";
import { takeNavigation } from "./links.js";
import { ProgramEditor } from "./program-editor.js";
import { showVersions } from "./versions-dialog.js";

/** Whether a file is for the editor. @param {File | undefined} file */
export const isForEditor = (file) => /\.(pram|toml)$/i.test(file?.name ?? "");

/** @param {import("../run/session.js").Session} session */
export function bindProgram(session) {
  /** @type {Promise<ProgramEditor> | undefined} */
  let loading;

  /** @param {(editor: ProgramEditor) => unknown} task */
  const withEditor = async (task) => {
    loading ??= createEditor(session).catch((error) => {
      loading = undefined;
      throw error;
    });
    try {
      await task(await loading);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      tell("error", error.message);
      session.dispatchEvent(new Event("settled"));
    }
  };
  /** @param {boolean} isOpen */
  const show = (isOpen) => {
    if (byId("app").matches(".programming") === isOpen) return;
    byId("app").classList.toggle("programming", isOpen);
    byId("program").dispatchEvent(new Event(isOpen ? "opened" : "closed"));
  };
  const enter = () => {
    if (byId("app").matches(".editing")) byId("open-editor").click();
    if (byId("app").matches(".probing")) byId("open-machine").click();
    show(true);
  };

  const write = () =>
    withEditor((editor) => {
      enter();
      return editor.choose(editor.entries.last);
    });
  /** A program that is opened beside an exercise is taken as an answer to it. @param {File} file */
  const receive = (file) =>
    withEditor(async (editor) => {
      if (file.size > MOST_BYTES) throw new Refusal("The file is larger than the limit of 5 MB.");
      const bytes = await file.arrayBuffer().catch(() => {
        throw new Refusal("The browser cannot read this file.");
      });
      const { original } = await ask(`program/file?${new URLSearchParams({ name: file.name })}`, bytes);
      if (byId("app").matches(".programming")) original.exercise ||= editor.entry.exercise;
      enter();
      await editor.import(original);
    });

  /**
   * A link's program that cannot be read, or cannot take its input, opens in the editor without a run of its own.
   * @param {Query} query @param {string} exercise
   * @returns {Promise<boolean>} false if the link has no text to show
   */
  const rescue = async (query, exercise) => {
    const [{ player }, navigation] = [session, takeNavigation()];
    const reply = await ask("program/linked", JSON.stringify({ word: query.algorithm })).catch(() => {});
    if (!reply) return false;
    await withEditor((editor) => {
      if (session.player !== player) return; // the user has gone on meanwhile
      tell("error", "");
      session.views.present(false);
      session.views.enlarge("");
      byId("app").classList.toggle("runless", !player);
      enter();
      return editor.rescue({ ...reply.original, exercise }, query, navigation);
    });
    return true;
  };

  const chooser = make("input", { type: "file" });
  byId("program-open").onclick = () => chooser.click();
  chooser.onchange = () => {
    const [file] = chooser.files ?? [];
    chooser.value = ""; // so that the same file can be chosen again
    if (file) receive(file);
  };
  byId("help-program").onclick = () => {
    byId("help-close").click();
    write();
  };
  // A run that fails on the screen says so in its last frame, and the editor marks the line.
  session.addEventListener("refused", (event) => {
    const { error, query } = /** @type {CustomEvent} */ (event).detail;
    if (error.line && query === session.query) event.preventDefault();
  });
  session.addEventListener("run", () => {
    const [program, navigation] = [programs.get(session.algorithm), takeNavigation()];
    byId("app").classList.remove("runless");
    show(Boolean(program));
    if (program)
      withEditor((editor) => session.algorithm === program.word && editor.follow(program, navigation));
  });
  const linkToRun = session.linkToShare;
  session.linkToShare = async () => {
    const editor = byId("app").matches(".programming") ? await loading?.catch(() => undefined) : undefined;
    return (await editor?.link()) ?? linkToRun();
  };
  return { write, receive, rescue };
}

/** @param {import("../run/session.js").Session} session */
async function createEditor(session) {
  const { originals } = await ask("program/originals", "");
  const box = await codeBox(byId("program-text"), {
    changed: () => editor.edited(),
    left: () => byId("program-run").focus(),
  });
  const editor = new ProgramEditor(session, new Entries(originals), box);
  const run = async () => (await editor.run()) && byId("program").dispatchEvent(new Event("ran"));
  const menu = selectById("program-menu");
  menu.onchange = () => editor.choose(editor.entries.get(menu.value) ?? editor.entry);
  byId("program-run").onclick = run;
  byId("program-model").onchange = run;
  byId("program-check").onclick = () => editor.check();
  byId("program-save").onclick = () => editor.save();
  byId("program-remove").onclick = ({ detail }) => detail < 2 && editor.remove(); // no double click on Reset
  byId("program-reset").onclick = () => editor.draft.replace(editor.entry.start);
  byId("program-versions").onclick = byId("program-passed").onclick = () => showVersions(editor.draft);
  bindKeys("program", { "Ctrl+Enter": run }, () => isVisible(byId("program")));
  return editor;
}
