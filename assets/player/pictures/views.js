// Which of a frame's pictures are in view: the bottom panel's tabs, enlarging, Present, and a witness's pieces.

import { buttonById, byId, isVisible, PHONE, setText } from "../page/dom.js";
import { bindKeys } from "../page/keys.js";
import { showCode } from "./code.js";

const TABS = ["idea", "processors", "memory", "code"];
const PLACES = ["main", "side", "memory"];

/** Give the test id "picture" to the largest picture in view, or to the first of equally large ones. @param {string} enlarged */
function nameLargest(enlarged) {
  const pictures = PLACES.map((place) => byId(`${place}-picture`));
  const areas = pictures.map((picture) =>
    isVisible(picture) ? picture.clientWidth * picture.clientHeight : 0,
  );
  const most = Math.max(...areas);
  const largest = areas[PLACES.indexOf(enlarged)]
    ? PLACES.indexOf(enlarged)
    : areas.findIndex((area) => area >= 0.99 * most);
  pictures.forEach((picture, k) => {
    if (k === largest) picture.dataset.testid = "picture";
    else delete picture.dataset.testid;
  });
}

export class Views {
  /** The tab that the user has chosen in place of each frame's default. */
  #chosen = "";
  #usual = "";
  #isSwapped = false;
  /** @type {Frame | undefined} */
  #frame;
  /** The piece of the witness that is shown, from 1; or 0 for all of it. */
  link = 0;
  enlarged = "";
  isPresenting = false;
  /** Whether the user has pressed Swap in Present, which exchanges the covers and the pictures under them. */
  #areCoversToggled = false;
  /** The meanings that the legend leaves out. @type {string[]} */
  unlisted = [];

  /** @param {() => void} redraw */
  constructor(redraw) {
    /** @param {string} id @param {() => void} change */
    const bind = (id, change) => {
      byId(id).onclick = () => {
        change();
        redraw();
      };
    };
    for (const tab of TABS) bind(`view-${tab}`, () => this.#choose(tab));
    for (const name of PLACES)
      bind(`enlarge-${name}`, () => this.enlarge(name === this.enlarged ? "" : name));
    bind("enlarge-inset", () => this.#swap());
    bind("present-swap", () => {
      this.#areCoversToggled = !this.#areCoversToggled;
    });
    bind("link-back", () => this.#follow(-1));
    bind("link-on", () => this.#follow(1));
    bindKeys("pictures", { Escape: () => byId(`enlarge-${this.enlarged}`).click() }, () => this.enlarged);
    bindKeys(
      "pictures",
      { ArrowUp: () => byId("link-back").click(), ArrowDown: () => byId("link-on").click() },
      () => !byId("links").hidden,
    );
    PHONE.addEventListener("change", redraw);
    this.enlarge("");
    const sizes = new ResizeObserver(() => nameLargest(this.enlarged));
    byId("phone-tabs").addEventListener("click", () => nameLargest(this.enlarged));
    for (const place of PLACES) sizes.observe(byId(`${place}-picture`));
  }

  /** The user's choices as a link's parameters, each empty where it is the default. @returns {Query} */
  get state() {
    return {
      tab: this.#chosen,
      inset: this.#isSwapped ? "large" : "",
      swap: this.#areCoversToggled ? "1" : "",
      piece: this.link ? String(this.link) : "",
    };
  }

  /** Take a link's choices. Those that belong to one frame hold for the next that is shown. @param {Query} state */
  restore({ tab, inset, swap, piece }) {
    this.#chosen = TABS.includes(tab) ? tab : "";
    if (this.#isSwapped !== (inset === "large")) this.#swap();
    this.#areCoversToggled = swap === "1";
    this.link = /^\d+$/.test(piece) ? Number(piece) : 0;
    this.#frame = undefined;
  }

  /** The tab that the bottom panel shows. */
  get tab() {
    return byId("memory").dataset.view;
  }

  /** Enlarge the named panel over the others. An empty name restores the usual layout. @param {string} name */
  enlarge(name) {
    this.enlarged = PLACES.includes(name) ? name : "";
    byId("app").dataset.enlarged = this.enlarged;
    for (const place of PLACES) {
      byId(`enlarge-${place}`).ariaPressed = String(place === name);
      byId(place).classList.toggle("staged", place === name);
    }
    nameLargest(this.enlarged);
  }

  /** @param {boolean} isOn */
  present(isOn) {
    this.isPresenting = isOn;
    byId("app").classList.toggle("presenting", isOn);
    document.documentElement.classList.toggle("hall", isOn);
    nameLargest(this.enlarged);
  }

  /** Set the controls for a frame, and give the panel of each canvas. @param {import("../run/run.js").Run} run @param {Frame} frame */
  arrange(run, frame) {
    if (this.#frame && frame !== this.#frame) [this.link, this.#areCoversToggled] = [0, false];
    if (this.link > frame.links.length) this.link = 0;
    this.#frame = frame;
    let [main, side, memory, processors, idea, inset] = frame.panels;
    if (this.link) [, main, side] = frame.links[this.link - 1];
    if (PHONE.matches) idea = frame.staging.idea;
    this.unlisted = [];
    if (this.isPresenting) [main, side] = this.#withCovers(frame, [main, side]);
    else if (inset !== null && this.#isSwapped) [side, inset] = [inset, side];
    const listing = run.data.code[frame.code];
    /** @type {Record<string, number | null>} */
    const tabs = { idea, processors, memory, code: listing && frame.code };
    this.#usual = idea !== null ? "idea" : processors === null || frame.showsMemory ? "memory" : "processors";
    const view = (tabs[this.#chosen] ?? null) === null ? this.#usual : this.#chosen;

    for (const tab of TABS) {
      const [button, pressed] = [buttonById(`view-${tab}`), String(tab === view)];
      if (button.ariaPressed !== pressed) button.ariaPressed = pressed;
      if (button.disabled !== (tabs[tab] === null)) button.disabled = tabs[tab] === null;
    }
    if (byId("memory").dataset.view !== view) byId("memory").dataset.view = view;
    if (view === "code" && listing) showCode(listing);
    byId("inset").classList.toggle("absent", inset === null);
    byId("links").toggleAttribute("hidden", !frame.links.length);
    setText("link-place", this.link ? `${this.link} of ${frame.links.length}` : "Step through");
    const inView = (/** @type {number} */ place) =>
      !this.isPresenting || (this.enlarged ? PLACES[place] === this.enlarged : place < 2);
    return [main, side, view === "code" ? null : tabs[view], inset].map((k, place) =>
      k === null || !inView(place) ? undefined : run.panel(k),
    );
  }

  /** Apply Present's covers to the pictures. An enlarged picture or a piece of a witness is never covered. @param {Frame} frame @param {number[]} pictures */
  #withCovers({ staging: { covers, isCovered, unlisted } }, pictures) {
    const hasCovers = !this.enlarged && !this.link && covers.some((cover) => cover !== null);
    buttonById("present-swap").disabled = !hasCovers;
    const showsCovers = hasCovers && isCovered !== this.#areCoversToggled;
    if (!this.enlarged && !this.link) this.unlisted = unlisted[Number(showsCovers)];
    return pictures.map((picture, k) => {
      const cover = showsCovers ? covers[k] : null;
      byId(PLACES[k]).classList.toggle("covered", cover !== null);
      return cover ?? picture;
    });
  }

  /** @param {string} tab */
  #choose(tab) {
    this.#chosen = tab === this.#usual ? "" : tab;
  }

  #swap() {
    this.#isSwapped = !this.#isSwapped;
    byId("enlarge-inset").ariaPressed = String(this.#isSwapped);
  }

  /** Step through the pieces of the witness. Past either end, the whole witness is shown again. @param {1 | -1} direction */
  #follow(direction) {
    const count = (this.#frame?.links.length ?? 0) + 1;
    this.link = (this.link + direction + count) % count;
  }
}
