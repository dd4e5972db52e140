// The Open dialog's list of lines, in which the user can see and change how each line is read.

import { byId, make, setText } from "../page/dom.js";
import { ask, Refusal } from "../page/server.js";
import { images } from "./readings.js";

/** @typedef {{number: number, text: string, role: string, isFaulty: boolean, hidden: number}} Line */
/**
 * @typedef {object} Description
 * @property {Line[]} lines
 * @property {string} [data] what a line of the graph is called, such as "edge"
 * @property {boolean} [hasMore] whether lines that are left out can still be asked for
 * @property {string} [result]
 * @property {string} [fault]
 * @property {string} [edges]
 * @property {Record<string, string>} [pictures]
 */

const TYPING_MS = 300; // the text is read after this long a pause in typing
const PAGE = 200; // lines that one click adds to the list
const ROLES = ["data", "vertices", "counts", "heading", "skipped"];
const HINT = "Each line of your text will be listed here with its role, which you can change.";

export class Lines {
  /** The roles that the user has chosen, by the number of the line. @type {Map<number, string>} */
  chosen = new Map();
  #more = 0;
  /** @type {AbortController | undefined} */
  #request;
  /** @type {number | undefined} */
  #typing;

  /** @param {() => Promise<{query: string, body: string | ArrayBuffer}>} input @param {() => void} onchange */
  constructor(input, onchange) {
    this.input = input;
    this.onchange = onchange;
    this.#show({ lines: [], result: HINT });
  }

  /** The chosen roles as the server takes them. */
  get roles() {
    return [...this.chosen].map((pair) => pair.join(":")).join(",");
  }

  /** Forget the chosen roles after an edit, since the line numbers may now mean other lines. */
  reset() {
    this.stop();
    this.chosen.clear();
    this.#more = 0;
    byId("paste-lines").inert = true;
    this.#typing = setTimeout(() => this.update(), TYPING_MS);
  }

  stop() {
    clearTimeout(this.#typing);
    this.#request?.abort();
  }

  async update() {
    this.stop();
    const request = new AbortController();
    this.#request = request;
    try {
      const { query, body } = await this.input();
      const isEmpty = typeof body === "string" && !body.trim();
      const route = `lines?${query}&more=${this.#more}`;
      const description = isEmpty ? { lines: [], result: HINT } : await ask(route, body, request.signal);
      if (!request.signal.aborted) this.#show(description);
    } catch (error) {
      if (request.signal.aborted) return;
      if (!(error instanceof Refusal)) throw error;
      this.#show({ lines: [], fault: error.message });
    }
  }

  /** @param {Description} description */
  #show({ lines, data = "graph", hasMore = false, result = "", fault, edges = "", pictures = {} }) {
    const list = byId("paste-lines");
    const [{ scrollTop }, focused] = [
      list,
      list.contains(document.activeElement) && document.activeElement?.id,
    ];
    const rows = lines.flatMap((line) => [
      ...(line.hidden ? [this.#gap(line, hasMore)] : []),
      this.#row(line, data),
    ]);
    list.replaceChildren(...rows);
    Object.assign(list, { inert: false, scrollTop });
    const nextFocus =
      focused &&
      (document.getElementById(focused) ?? document.getElementById(focused.replace("gap", "role")));
    if (nextFocus) nextFocus.focus({ preventScroll: true });
    else list.querySelector(".faulty")?.scrollIntoView({ block: "nearest" });
    byId("paste-picture").replaceChildren(...images(pictures, edges));
    setText("paste-result", fault ?? result);
    byId("paste-result").classList.toggle("faulty", Boolean(fault));
  }

  /** @param {Line} line @param {string} data */
  #row({ number, text, role, isFaulty }, data) {
    const isComment = /^(#|%|\/\/)/.test(text);
    const options = [...ROLES, ...(isComment ? ["comment"] : [])].map((value) =>
      make("option", { value, selected: value === role }, value === "data" ? data : value),
    );
    const menu = make("select", { id: `paste-role-${number}` }, ...options);
    menu.setAttribute("aria-label", `Role of line ${number}`);
    menu.onchange = () => {
      if (menu.value === "comment") this.chosen.delete(number);
      else this.chosen.set(number, menu.value);
      this.onchange();
      this.update();
    };
    const row = make("li", { className: `role-${role}` }, make("span", {}, String(number)));
    row.classList.toggle("faulty", isFaulty);
    row.append(make("code", { title: text }, text), menu);
    return row;
  }

  /** Make the row that stands for the lines left out above this one. @param {Line} line @param {boolean} hasMore */
  #gap({ number, hidden }, hasMore) {
    const words = `${hidden.toLocaleString("en")} more ${hidden === 1 ? "line" : "lines"}`;
    const onclick = () => {
      this.#more += PAGE;
      this.update();
    };
    const label = hidden > PAGE ? `Show ${PAGE} of ${words}` : `Show ${words}`;
    const button = make("button", { id: `paste-gap-${number}`, onclick }, label);
    return make("li", { className: "gap" }, hasMore ? button : words);
  }
}
