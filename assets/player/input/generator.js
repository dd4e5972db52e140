// The Random dialog, which opens a generated graph. It offers only what the algorithm can run.

import { bindDialog } from "../page/dialogs.js";
import { byId, make, selectById, setText, settings, tell } from "../page/dom.js";
import { numberIn, rangeText } from "./ranges.js";

const { families } = settings().inputs;
const SEED_DIGITS = 18; // the most that `random:FAMILY:N:SEED` takes

/** @param {string} id */
const field = (id) => /** @type {HTMLTextAreaElement} */ (byId(id));

/** @param {import("../run/session.js").Session} session */
export function bindGenerator(session) {
  const dialog = bindDialog("random");
  const [menu, n, seed] = [selectById("random-family"), field("random-n"), field("random-seed")];
  n.value = "10";
  seed.value = "1";
  /** @type {Settings["inputs"]["families"][string]} */
  let offered = [];
  const family = () => offered[menu.selectedIndex];

  /** Say what the chosen family allows, and bring the number of vertices into its range. */
  const showFamily = () => {
    const { fewest, most, seeded } = family();
    const wanted = numberIn(n.value, { fewest: 0, most: Number.POSITIVE_INFINITY }) ?? 10;
    n.value = String(Math.max(fewest, Math.min(most, wanted)));
    byId("random-seed-row").hidden = !seeded;
    const sentences = [
      session.kind === "tree" ? "This algorithm takes a tree." : "",
      `Choose ${rangeText(family())} vertices.`,
      seeded ? "The same seed gives the same graph on every computer." : "This family needs no seed.",
    ];
    setText("random-hint", sentences.join(" ").trim());
    setText("random-error", "");
  };
  const fault = () => {
    if (numberIn(n.value, family()) === undefined)
      return `The number of vertices must be a whole number ${rangeText(family())}.`;
    const isSeed = /^\d*$/.test(seed.value.trim()) && seed.value.trim().length <= SEED_DIGITS;
    return isSeed || !family().seeded
      ? ""
      : `The seed must be a whole number of at most ${SEED_DIGITS} digits.`;
  };
  const generate = async () => {
    setText("random-error", fault());
    if (fault()) return;
    const { name, seeded } = family();
    const used = BigInt((seeded && seed.value.trim()) || 1);
    dialog.close();
    if (await session.open(session.on(`random:${name}:${numberIn(n.value, family())}:${used}`))) {
      if (seeded) seed.value = String((used + 1n) % 10n ** BigInt(SEED_DIGITS));
    } else if (!byId("error").hidden) {
      dialog.showModal();
      setText("random-error", byId("error-text").textContent ?? "");
      tell("error", "");
    }
  };

  byId("open-random").addEventListener("click", () => {
    const chosen = menu.value;
    offered = families[session.kind] ?? families.graph;
    menu.replaceChildren(
      ...offered.map(({ name, title }) => make("option", { value: name, selected: name === chosen }, title)),
    );
    showFamily();
  });
  menu.onchange = showFamily;
  byId("random-run").onclick = generate;
  for (const box of [n, seed]) {
    box.inputMode = "numeric";
    box.oninput = () => setText("random-error", "");
    box.onkeydown = (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      generate();
    };
  }
}
