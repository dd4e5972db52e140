// The inspector shows one processor or one cell of a round. The server replays the round to answer.

import { byId, make, setText } from "../page/dom.js";
import { ask, Refusal } from "../page/server.js";

const REST_MS = 120; // while the user steps faster than this, nothing is asked

export class Inspector {
  /** @type {Frame | undefined} */
  #frame;
  /** @type {AbortController | undefined} */
  #request;
  /** @type {number | undefined} */
  #timer;

  /** @param {import("../run/session.js").Session} session */
  constructor(session) {
    this.session = session;
  }

  forget() {
    this.#frame = undefined;
    this.#stop();
  }

  /** Follow the player to a new round, and inspect the processor that the narration follows. @param {import("../run/player.js").Player} player */
  follow({ run, round }) {
    if (this.#frame === run.frames[round]) return;
    const frame = run.frames[round];
    this.#frame = frame;
    this.#stop();
    byId("inspect-choice").replaceChildren();
    this.#say("", round ? "Replaying the round…" : "Round 0 is the input. No processor has run yet.");
    if (round) this.#timer = setTimeout(() => this.ask({ processor: frame.example }), REST_MS);
  }

  /** @param {Subject} subject */
  async ask(subject) {
    const { query, player, panels } = this.session;
    if (!player?.round) return;
    this.#stop();
    const request = new AbortController();
    this.#request = request;
    try {
      const report = await ask(
        "inspect",
        JSON.stringify({ query, round: player.round, ...subject }),
        request.signal,
      );
      this.#show(report);
      if (byId("question").hidden) panels.graphs[0].light(new Set(report.refs));
    } catch (error) {
      if (error instanceof Refusal) this.#say("", error.message);
      else if (!request.signal.aborted) throw error;
    }
  }

  #stop() {
    clearTimeout(this.#timer);
    this.#request?.abort();
  }

  /** @param {string} title @param {string} about @param {HTMLElement[]} items */
  #say(title, about, items = []) {
    setText("inspect-title", title);
    setText("inspect-about", about);
    byId("inspect-list").replaceChildren(...items);
  }

  /** @param {Inspection} report */
  #show(report) {
    const { processor, accesses, count } = report;
    const isCell = processor === undefined;
    const items = accesses.map(({ kind, name, value, ask: subject }) => {
      const button = make("button", { onclick: () => this.ask(subject) }, name);
      const words = isCell
        ? [button, ` ${kind}s ${value}`]
        : [`${kind}s `, button, ` ${kind === "read" ? "=" : ":="} ${value}`];
      return make("li", { className: kind }, ...words);
    });
    if (count > items.length)
      items.push(make("li", {}, `and ${(count - items.length).toLocaleString("en")} more`));
    if (!count) items.push(make("li", {}, isCell ? "No processor touched it." : "It had nothing to do."));
    const change =
      report.before === report.after
        ? `It holds ${report.after}.`
        : `It held ${report.before}, and now holds ${report.after}.`;
    if (isCell) this.#say(`Cell ${report.name}`, change, items);
    else this.#say(`Processor ${processor}\n${report.name}`, report.purpose, items);
    this.#offer(report.axes, processor ?? 0);
  }

  /** Show a menu for each axis of the round's grid of processors. @param {Inspection["axes"]} axes @param {number} processor */
  #offer(axes, processor) {
    const box = byId("inspect-choice");
    if (!box.children.length) {
      const fields = axes.map(({ size, labels }) =>
        labels.length
          ? make("select", {}, ...labels.map((label, k) => make("option", { value: String(k) }, label)))
          : make("input", { type: "number", min: "0", max: String(size - 1), required: true }),
      );
      box.replaceChildren(...fields.map((field, k) => make("label", {}, axes[k].kind, field)));
      box.onchange = () => {
        if (fields.every((field) => field.reportValidity()))
          this.ask({
            processor: fields.reduce((id, field, k) => id * axes[k].size + Number(field.value), 0),
          });
      };
    }
    let rest = processor;
    for (let k = axes.length - 1; k >= 0; k--) {
      /** @type {HTMLInputElement} */ (box.children[k].lastChild).value = String(rest % axes[k].size);
      rest = Math.floor(rest / axes[k].size);
    }
  }
}
