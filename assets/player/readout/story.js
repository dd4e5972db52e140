// The narration: what happened, why that is right, why it is fast, and what is known by now.

import { linkedPath } from "../guide/guide.js";
import { byId, make, setText } from "../page/dom.js";
import { Glossary } from "./terms.js";

export class Story {
  /** What each box holds, so that only those that change are built again. @type {Map<string, string>} */
  #shown = new Map();

  /** @param {import("../run/run.js").Run} run */
  constructor(run) {
    this.run = run;
    this.glossary = new Glossary(run.data.terms);
  }

  /** @param {number} round @param {number} link the piece of the witness that is shown, from 1 */
  show(round, link) {
    const { run, glossary } = this;
    const { narration, detail, reasons, path, verdict, terms, links, endsStep } = run.frames[round];
    /** @param {string} id @param {string} text */
    const tell = (id, text) => this.#fill(id, text, () => glossary.explained(text));
    tell("narration", link ? links[link - 1][0] : narration);

    // Inside a step, its reason stays in view, beside one processor's part in this round.
    const ahead = reasons.length ? "" : (run.frames[run.stepFrom(round, 1)]?.reasons[0]?.[1] ?? "");
    const [why, fast] = reasons.length ? reasons : [["Why, as of the step's end", ahead]];
    for (const [id, [heading, text] = ["", ""]] of Object.entries({ why, fast })) {
      setText(`${id}-heading`, text && heading);
      tell(id, text);
    }
    setText("detail", fast ? "" : detail);
    this.#fill("terms", String(terms), () => terms.map((name) => glossary.card(name)));

    setText("verdict", verdict?.text ?? "Verdict pending");
    const tone = verdict ? (verdict.yes ? "yes" : "no") : "pending";
    byId("stage").classList.toggle("decided", Boolean(verdict));
    if (byId("verdict").className !== tone) byId("verdict").className = tone;
    const [heading, text] = run.frames[round].standing;
    this.#fill("known", heading + text, () =>
      text ? [make("b", {}, heading), " ", ...glossary.explained(text)] : [],
    );
    byId("known").toggleAttribute("data-new", heading === "Now known");
    const place = endsStep ? [] : path;
    this.#fill("path", String(place), () => linkedPath(place, run.data.primitives));
  }

  /** @param {string} id @param {string} key @param {() => (string | Node)[]} parts */
  #fill(id, key, parts) {
    if (this.#shown.get(id) === key) return;
    this.#shown.set(id, key);
    byId(id).replaceChildren(...parts());
  }
}
