// The Classes dialog. Each answer is a link to the last frame of the run that gave it.

import { bindDialog } from "../page/dialogs.js";
import { byId, make, setText } from "../page/dom.js";
import { ask, Refusal } from "../page/server.js";

/** @param {import("../run/session.js").Session} session @param {import("../editor/editor.js").Editor} editor */
export function bindClasses(session, editor) {
  const dialog = bindDialog("classes");

  /** @param {string} graph @param {{row: number, query: Query, round: number, yes: boolean}} answer */
  const show = (graph, { row, query, round, yes }) => {
    const href = `?${new URLSearchParams({ ...query, graph, round: String(round) })}`;
    const link = make("a", { href, className: yes ? "yes" : "no" }, yes ? "Yes: see why" : "No: see why");
    link.onclick = (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      dialog.close();
      session.open({ ...query, graph }, round);
    };
    byId(`class-${row}`).replaceChildren(link);
  };

  byId("open-classes").addEventListener("click", async () => {
    const running = new AbortController();
    dialog.onclose = () => running.abort();
    for (const cell of dialog.querySelectorAll("td[id]")) cell.textContent = "…";
    setText("classes-status", "");
    try {
      const graph = await editor.graph();
      await ask(
        "classes",
        new URLSearchParams({ ...session.query, graph }),
        running.signal,
        (text, answer) => {
          setText("classes-status", text);
          if (answer) show(graph, answer);
        },
      );
      const about = session.player?.run.data.graph;
      setText(
        "classes-status",
        graph === session.query.graph ? `${about?.title}: ${about?.size}.` : "The graph in the editor.",
      );
    } catch (error) {
      if (running.signal.aborted) return;
      if (!(error instanceof Refusal)) throw error;
      setText("classes-error", error.message);
      for (const cell of dialog.querySelectorAll("td[id]:not(:has(a))")) cell.textContent = "";
    }
  });
}
