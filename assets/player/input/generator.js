// The Random dialog, which opens a generated graph.

import { bindDialog } from "../page/dialogs.js";
import { byId, selectById, setText, tell } from "../page/dom.js";

/** @param {string} id */
const field = (id) => /** @type {HTMLTextAreaElement} */ (byId(id));

/** @param {import("../run/session.js").Session} session */
export function bindGenerator(session) {
  const dialog = bindDialog("random");
  const [n, seed] = [field("random-n"), field("random-seed")];
  n.value = "10";
  seed.value = "1";
  byId("open-random").addEventListener("click", () => {
    if (session.kind === "tree") selectById("random-family").value = "tree";
  });
  const generate = async () => {
    if (!/^\d+$/.test(n.value.trim()) || !/^\d*$/.test(seed.value.trim()))
      return setText("random-error", "The number of vertices and the seed must be whole numbers.");
    const graph = `random:${selectById("random-family").value}:${n.value.trim()}:${seed.value.trim() || 1}`;
    dialog.close();
    if (await session.open(session.on(graph))) {
      seed.value = String(Number(seed.value) + 1);
    } else if (!byId("error").hidden) {
      dialog.showModal();
      setText("random-error", byId("error-text").textContent ?? "");
      tell("error", "");
    }
  };
  byId("random-run").onclick = generate;
  for (const box of [n, seed]) {
    box.inputMode = "numeric";
    box.onkeydown = (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      generate();
    };
  }
}
