// Input that is an array: the dialog that edits it, and the buttons that it has no use for.

import { buttonById, byId, make, setText, settings, tell } from "../page/dom.js";
import { ask, Refusal } from "../page/server.js";
import { numberIn, rangeText } from "./ranges.js";

const { inputs } = settings();
const GRAPH_BUTTONS = ["open-paste", "open-random", "open-save", "open-classes"];

/** @param {string} graph */
const fitsLink = (graph) => String(new URLSearchParams({ graph })).length <= inputs.longest;

/** @param {import("../run/session.js").Session} session */
export function bindValues(session) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("values"));
  const [text, count] = ["values-text", "values-n"].map(
    (id) => /** @type {HTMLTextAreaElement} */ (byId(id)),
  );

  /** The input that the dialog last opened on, and the text that it showed for it. */
  let opened = { graph: "", text: "" };
  const restore = make("button", { onclick: () => showRunning() }, "Show the running input");
  const leftOver = make("p", { id: "values-left", hidden: true }, "This text has not been run. ", restore);
  text.after(leftOver);

  /** The input that the text was last filled from. Its name may fit into a link where its items do not. */
  let filled = { graph: "", text: "" };
  /** The lengths of a random input that the algorithm takes. */
  const lengths = () => {
    const { fewest, most, ownLimits } = inputs.randomItems;
    return { fewest, most: ownLimits[session.algorithm] ?? most };
  };

  /** Show the items that a word stands for, unless the server refuses it. @param {string} graph */
  const fill = async (graph) => {
    setText("values-error", "");
    try {
      const reply = await ask("items", JSON.stringify({ graph }));
      text.value = reply.text;
      count.value = String(Math.max(reply.count, lengths().fewest));
      filled = { graph, text: text.value };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setText("values-error", error.message);
    }
  };
  const showRunning = async () => {
    const { graph } = session.query;
    await fill(graph);
    opened = { graph, text: text.value };
    leftOver.hidden = true;
    text.focus();
  };
  const run = async () => {
    const typed = text.value.trim();
    const spelledOut = /^[a-z]+:/.test(typed) ? typed : `${session.kind}:${typed}`;
    const graph = !fitsLink(spelledOut) && text.value === filled.text ? filled.graph : spelledOut;
    if (!fitsLink(graph)) {
      const most = inputs.longest.toLocaleString("en");
      return setText("values-error", `A link holds ${most} characters. Try random:${session.kind}:N here.`);
    }
    dialog.close();
    const { expected: _, ...query } = session.query; // a program's expected answer belongs to the old input
    if (await session.open({ ...query, graph })) opened.graph = "";
    if (!opened.graph || byId("error").hidden) return;
    dialog.showModal();
    setText("values-error", byId("error-text").textContent ?? "");
    tell("error", "");
  };

  byId("open-editor").addEventListener("click", async () => {
    if (!session.takesArray) return;
    setText("values-hint", inputs.arrays[session.kind]);
    setText("values-range", `The length may be ${rangeText(lengths())}.`);
    // A text that was left without running stays, for as long as the input does.
    leftOver.hidden = opened.graph !== session.query.graph || opened.text === text.value;
    if (leftOver.hidden) await showRunning();
    if (!dialog.open) dialog.showModal();
  });
  byId("values-random").onclick = () => {
    const length = numberIn(count.value, lengths());
    if (length) fill(`random:${session.kind}:${length}:${Math.floor(Math.random() * 1e6)}`);
    else setText("values-error", `The length must be a whole number ${rangeText(lengths())}.`);
  };
  byId("values-run").onclick = run;
  byId("values-close").onclick = () => dialog.close();
  dialog.onkeydown = (event) => {
    if (event.key !== "Enter" || !(event.target instanceof HTMLTextAreaElement)) return;
    event.preventDefault();
    byId(event.target === text ? "values-run" : "values-random").click();
  };
  session.addEventListener("run", () => {
    for (const id of GRAPH_BUTTONS) buttonById(id).disabled = session.takesArray;
    byId("open-editor").title = session.takesArray ? "Change the input" : "Draw on this graph";
  });
}
