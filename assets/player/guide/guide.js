// The welcome, the tour, and links that open another lesson.

import { byId, isVisible, make, PHONE, setText, tryStorage } from "../page/dom.js";
import { bindKeys } from "../page/keys.js";
import { openLink } from "../run/address.js";

const KEY = "pramviz-welcomed";
const MOST_STEPS = 4;

/**
 * Return the steps that a round is in. A primitive links to its own lesson, unless that lesson is open.
 * @param {string[]} path
 * @param {RunData["primitives"]} primitives
 */
export function linkedPath(path, primitives) {
  // Two lines have room for four steps, so a deeper path ends at its innermost primitive.
  const end = Math.max(path.map((step) => Object.hasOwn(primitives, step)).lastIndexOf(true) + 1, MOST_STEPS);
  return path
    .slice(0, end)
    .slice(-MOST_STEPS)
    .flatMap((step, k) => {
      const lesson = Object.hasOwn(primitives, step) && primitives[step];
      const link =
        lesson &&
        make(
          "a",
          { href: `?${new URLSearchParams(lesson.query)}`, title: `Open the lesson: ${lesson.title}` },
          step,
        );
      return [k ? " › " : "", link || step];
    });
}

/** @param {HTMLElement} stop */
const subjectOf = (stop) => byId(stop.dataset.about ?? "");

/** Ask a phone to bring up the tab with a stop's subject, and tell whether it can be seen. @param {HTMLElement} stop */
function reveal(stop) {
  subjectOf(stop).dispatchEvent(new Event("reveal", { bubbles: true }));
  return isVisible(subjectOf(stop));
}

/** Put away the panels that lie over the usual screen. The editor keeps its draft. */
function uncover() {
  if (byId("app").matches(".editing")) byId("open-editor").click();
  if (byId("app").matches(".probing")) byId("open-machine").click();
  const { enlarged } = byId("app").dataset;
  if (enlarged) byId(`enlarge-${enlarged}`).click();
}

/** On a small screen, guide.css puts the tour's box into the corner opposite its subject. @param {HTMLElement} subject */
function keepClearOf(subject) {
  const { left, right, top, bottom } = subject.getBoundingClientRect();
  const sides = [top + bottom < innerHeight ? "bottom" : "top", left + right < innerWidth ? "right" : "left"];
  byId("tour").dataset.corner = sides.join(" ");
}

/** @param {import("../run/session.js").Session} session */
export function bindGuide(session) {
  const help = /** @type {HTMLDialogElement} */ (byId("help"));
  const stops = [...byId("tour").querySelectorAll("p")];
  let welcomed = Boolean(tryStorage(() => localStorage.getItem(KEY)));
  let position = -1;

  const showWelcome = () => {
    byId("welcome").hidden = welcomed || session.player?.round !== 0;
  };
  /** @param {HTMLParagraphElement | undefined} shown */
  const showOnly = (shown) => {
    position = shown ? stops.indexOf(shown) : -1;
    for (const stop of stops) {
      stop.hidden = stop !== shown;
      subjectOf(stop).classList.toggle("toured", stop === shown);
    }
    byId("tour").hidden = !shown;
    welcomed = true;
    tryStorage(() => localStorage.setItem(KEY, "1"));
    showWelcome();
  };
  const end = () => {
    if (position >= 0) byId("main").dispatchEvent(new Event("reveal", { bubbles: true }));
    showOnly(undefined);
  };
  /** Go to a stop of the tour, skipping any whose subject is not on the screen. @param {number} next */
  const goTo = (next) => {
    uncover();
    const possible = stops.filter(reveal);
    const stop = possible.find((stop) => stops.indexOf(stop) >= next);
    if (!stop) return end();
    showOnly(stop);
    reveal(stop);
    subjectOf(stop).scrollIntoView({ block: "nearest" });
    keepClearOf(subjectOf(stop));
    setText("tour-count", `${possible.indexOf(stop) + 1} of ${possible.length}`);
    setText("tour-next", stop === possible.at(-1) ? "Finish" : "Next");
    byId("tour-next").focus();
  };
  byId("welcome-tour").onclick = () => goTo(0);
  byId("help-tour").onclick = () => {
    help.close();
    goTo(0);
  };
  byId("tour-next").onclick = () => goTo(position + 1);
  for (const id of ["welcome-close", "tour-close"]) byId(id).onclick = end;
  const isTouring = () => isVisible(byId("tour"));
  bindKeys("tour", { Escape: end }, isTouring);
  for (const layout of [PHONE, matchMedia("(orientation: portrait)")])
    layout.addEventListener("change", () => isTouring() && goTo(position));
  session.addEventListener("round", showWelcome);

  for (const box of [help, byId("path"), byId("program-brief")]) {
    box.addEventListener("click", (event) => {
      const { target, ctrlKey, metaKey, shiftKey } = /** @type {MouseEvent} */ (event);
      if (!(target instanceof HTMLAnchorElement) || ctrlKey || metaKey || shiftKey) return;
      event.preventDefault();
      help.close();
      const query = Object.fromEntries(new URL(target.href).searchParams);
      // An exercise's link may name a frame and a view, as any address does.
      if (box.id === "program-brief") openLink(target.href);
      else if (query.algorithm === session.algorithm) session.player?.go(0);
      else session.open(query);
    });
  }
}
