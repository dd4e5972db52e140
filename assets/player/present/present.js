// Present: the same elements and canvases, laid out for a lecture hall by present.css.

import { byId, setText } from "../page/dom.js";
import { bindKeys } from "../page/keys.js";

/** @param {import("../run/session.js").Session} session */
export function bindPresent(session) {
  const { views } = session;
  const toggle = () => {
    if (byId("app").matches(".editing")) byId("open-editor").click();
    const hadFocus = document.activeElement?.matches("#present:focus-visible, #present-leave:focus-visible");
    views.present(!views.isPresenting);
    session.player?.redraw();
    if (hadFocus) byId(views.isPresenting ? "present-leave" : "present").focus();
  };
  byId("present").onclick = toggle;
  byId("present-leave").onclick = toggle;
  for (const [id, other] of Object.entries({ back: "previous-step", on: "next-step", predict: "predict" }))
    byId(`present-${id}`).onclick = () => byId(other).click();
  byId("predict").addEventListener("click", () => {
    byId("present-predict").ariaPressed = byId("predict").ariaPressed;
  });

  bindKeys("present", { p: toggle });
  bindKeys("present", { Escape: toggle, s: () => byId("present-swap").click() }, () => views.isPresenting);

  session.addEventListener("round", () => {
    if (!views.isPresenting || !session.player) return;
    const { run, round } = session.player;
    const [phase, line] = run.frames[round].staging.title;
    setText("present-phase", phase);
    setText("present-line", line);
  });
}
