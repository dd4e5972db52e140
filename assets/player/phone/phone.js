// A phone's tabs, its folded buttons, and stepping by a swipe.

import { byId, PHONE } from "../page/dom.js";

const SWIPE = 50; // pixels
const LEAST_ZOOM = 0.65; // the least zoom of a question's table, which scrolls if it is still too wide
const TABLE_MARGIN = 24; // pixels

/** Size and scroll the wide panel so that a question's table is in view. @param {import("cytoscape").Core} cy */
function frameTable(cy) {
  const [panel, table] = [byId("memory"), cy.elements().boundingBox({})];
  const canvasWidth = (cy.width() - 2 * cy.pan().x) / cy.zoom();
  const zoom = Math.max(LEAST_ZOOM, Math.min(1, (panel.clientWidth - TABLE_MARGIN) / table.w));
  panel.style.setProperty("--table-width", `${canvasWidth * zoom}px`);
  panel.scrollLeft = table.x1 * zoom - Math.max(0, panel.clientWidth - TABLE_MARGIN - table.w * zoom) / 2;
}

/** @param {Element} element @param {string} attribute @param {() => void} changed */
const watch = (element, attribute, changed) =>
  new MutationObserver(changed).observe(element, { attributeFilter: [attribute] });

/** @param {import("../run/session.js").Session} session */
export function bindPhone(session) {
  const tabs = [...byId("phone-tabs").querySelectorAll("button")];
  const more = byId("open-tasks");
  let front = "";
  /** @param {string} name */
  const show = (name) => {
    front = name;
    for (const tab of tabs) {
      tab.ariaPressed = String(tab.value === name);
      byId(tab.value).classList.toggle("in-front", tab.value === name);
    }
  };
  show("main");
  for (const tab of tabs) {
    tab.onclick = () => {
      if (byId("app").matches(".probing")) byId("open-machine").click(); // it lies over the tabs' panels
      show(tab.value);
    };
  }

  byId("program").addEventListener("opened", () => show("program"));
  byId("program").addEventListener("closed", () => show("main"));
  byId("program").addEventListener("ran", () => show("main"));

  let wasEditing = false;
  watch(byId("app"), "class", () => {
    if (byId("app").matches(".editing") === wasEditing) return;
    wasEditing = !wasEditing;
    show(wasEditing ? "editor" : "main");
  });

  const [main, side, memory] = session.panels.graphs;
  const hasTable = () => byId("memory").matches("[data-question] .asked");
  new ResizeObserver(() => PHONE.matches && hasTable() && frameTable(memory.cy)).observe(byId("memory"));
  /** The tab that was in front before a question brought up its own picture. */
  let beforeQuestion = "";
  watch(byId("stage"), "data-question", () => {
    const state = byId("stage").dataset.question;
    if (!state) {
      byId("memory").style.removeProperty("--table-width");
      if (beforeQuestion) show(beforeQuestion);
      beforeQuestion = "";
    } else if (state === "open" && PHONE.matches) {
      beforeQuestion ||= front;
      show(hasTable() ? "memory" : side.hasChoices && !main.hasChoices ? "side" : "main");
      if (hasTable()) frameTable(memory.cy);
    }
  });

  more.onclick = () => {
    more.ariaExpanded = String(more.ariaExpanded !== "true");
  };
  byId("tasks").addEventListener("click", () => {
    more.ariaExpanded = "false";
  });

  // The tour asks for this on the element that it is about to point at.
  byId("app").addEventListener("reveal", (event) => {
    const subject = /** @type {HTMLElement} */ (event.target);
    wasEditing = byId("app").matches(".editing"); // the tour has just closed the editor, and chooses the tab
    more.ariaExpanded = String(byId("tasks").contains(subject));
    show(tabs.some((tab) => tab.value === subject.id) ? subject.id : "main");
  });

  session.addEventListener("round", () => {
    if (!PHONE.matches || !session.player) return;
    const { run, round } = session.player;
    const [now, before] = [run.frames[round].panels, run.frames[run.stepFrom(round, -1)]?.panels];
    const pictures = { main: 0, side: 1, memory: 4 }; // the last one is the idea
    for (const [name, k] of Object.entries(pictures))
      tabs
        .find((tab) => tab.value === name)
        ?.toggleAttribute("data-changed", now[k] !== null && now[k] !== before?.[k]);
    byId("story").scrollTop = 0;
  });

  /** @type {PointerEvent | undefined} */
  let start;
  const graphs = [main, side];
  /** @param {PointerEvent} event */
  const begin = (event) => {
    const isFinger = PHONE.matches || event.pointerType === "touch";
    start = isFinger && event.isPrimary ? event : undefined; // a second finger zooms
  };
  /** A drag that moves a vertex, or a picture that the user has zoomed, is no swipe. @param {PointerEvent} event */
  const end = ({ clientX, clientY }) => {
    if (!start) return;
    const [dx, dy] = [clientX - start.clientX, clientY - start.clientY];
    const graph = graphs.find(({ cy }) => cy.container()?.contains(/** @type {Node} */ (start?.target)));
    start = undefined;
    if (Math.abs(dx) < Math.max(SWIPE, 2 * Math.abs(dy))) return;
    if (graph && (graph.isZoomed || graph.cy.nodes(":grabbed").length)) return;
    session.player?.move("step", dx < 0 ? 1 : -1);
    if (graph) setTimeout(() => graph.fit()); // undo the panning that the swipe caused
  };
  for (const id of ["main-picture", "side-picture", "story"])
    byId(id).addEventListener("pointerdown", begin, true);
  addEventListener("pointerup", end, true);
  addEventListener("pointercancel", () => {
    start = undefined;
  });
}
