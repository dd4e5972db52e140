// The buttons and keys that move through a run.

import { dismissNotices } from "../page/dialogs.js";
import { byId, selectById } from "../page/dom.js";
import { bindKeys } from "../page/keys.js";

/** @type {Record<string, (player: import("../run/player.js").Player) => void>} */
const ACTIONS = {
  first: (player) => player.go(0),
  "previous-step": (player) => player.move("step", -1),
  "previous-round": (player) => player.move("round", -1),
  play: (player) => player.toggle(),
  "next-round": (player) => player.move("round", 1),
  "next-step": (player) => player.move("step", 1),
  last: (player) => player.go(player.run.last),
};

/** The page keys are what a lecturer's remote control sends. @type {Record<string, string>} */
const KEYS = {
  Home: "first",
  ArrowLeft: "previous-step",
  PageUp: "previous-step",
  "Shift+ArrowLeft": "previous-round",
  " ": "play",
  "Shift+ArrowRight": "next-round",
  ArrowRight: "next-step",
  PageDown: "next-step",
  End: "last",
};

/** @param {import("../run/session.js").Session} session */
export function bindControls(session) {
  /** The actions that were requested before the first frame had come. @type {string[]} */
  const early = [];
  /** @param {string} name */
  const act = (name) => (session.player ? ACTIONS[name](session.player) : early.push(name));
  // The microtask runs after the other listeners, which set the player up.
  session.addEventListener("run", () => queueMicrotask(() => early.splice(0).map(act)), { once: true });
  for (const name of Object.keys(ACTIONS)) byId(name).onclick = () => act(name);
  byId("play").ariaPressed = "false";
  selectById("speed").value = "1";
  for (const [key, name] of Object.entries(KEYS)) {
    const press = () => {
      dismissNotices();
      act(name);
    };
    bindKeys("transport", { [key]: press });
  }
}
