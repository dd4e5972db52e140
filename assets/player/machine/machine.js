// The Machine panel and its three tabs. Only the one in view is kept up to date.

import { byId, setText } from "../page/dom.js";
import { BrentView } from "./brent-view.js";
import { Inspector } from "./inspector.js";

/** @param {import("../run/session.js").Session} session */
export function bindMachine(session) {
  const inspector = new Inspector(session);
  const brent = new BrentView();
  const models = [...byId("models").querySelectorAll("button")];
  /** @type {Record<string, (player: import("../run/player.js").Player) => void>} */
  const tabs = {
    inspect: (player) => inspector.follow(player),
    models: ({ run }) => {
      const isSequential = run.unit === "Operations";
      for (const button of models) {
        button.ariaPressed = String(button.value === (session.query.model ?? ""));
        button.disabled = isSequential;
      }
      setText(
        "models-hint",
        isSequential
          ? "This algorithm is sequential. One processor has no conflicts."
          : "On too weak a model, the run stops at its first conflict.",
      );
    },
    brent: ({ run }) => brent.follow(run),
  };
  let current = "inspect";
  const isOpen = () => byId("app").matches(".probing");
  const update = () => {
    if (isOpen() && session.player) tabs[current](session.player);
  };
  /** @param {boolean} open @param {string} tab */
  const show = (open, tab = current) => {
    current = tab;
    byId("app").classList.toggle("probing", open);
    byId("open-machine").ariaPressed = String(open);
    for (const name of Object.keys(tabs)) {
      byId(name).hidden = name !== tab;
      byId(`tab-${name}`).ariaPressed = String(name === tab);
    }
    inspector.forget();
    update();
  };

  show(false);
  byId("open-machine").onclick = () => {
    const wasEditing = byId("app").matches(".editing"); // the editor takes the same place
    if (wasEditing) byId("open-editor").click();
    show(wasEditing || !isOpen());
    if (isOpen()) byId("machine").scrollIntoView({ block: "nearest" });
  };
  for (const name of Object.keys(tabs)) byId(`tab-${name}`).onclick = () => show(true, name);
  for (const button of models) {
    button.onclick = () => {
      const { model: _, ...query } = session.query;
      const { player } = session;
      /** @type {RoundFinder} */
      const find = (run) => {
        if (!run.isCounted || !player) return player ? undefined : 0;
        return run.frames[run.last].isConflict ? run.last : run.counterpart(player.run, player.round);
      };
      session.open({ ...query, ...(button.value && { model: button.value }) }, find);
    };
  }
  byId("app").addEventListener("inspect", (event) => {
    const { subject, round } = /** @type {CustomEvent} */ (event).detail;
    if (round && round !== session.player?.round) session.player?.go(round); // a step's end shows its widest
    show(true, "inspect");
    inspector.ask(subject);
  });
  for (const type of ["round", "counted"]) session.addEventListener(type, update);
}
