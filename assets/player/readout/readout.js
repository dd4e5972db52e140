// The readout: the counters, the switches, the narration and the legend.

import { byId, make, setText, settings } from "../page/dom.js";
import { Legend } from "./legend.js";
import { Story } from "./story.js";

const { models } = settings();
const MOST_BUTTONS = 8;
const MOST_LETTERS = 24;

export class Readout {
  #legend = new Legend();
  #choice = -1;

  /** @param {import("../run/run.js").Run} run @param {(pick: OptionPick) => void} pick */
  constructor(run, pick) {
    this.run = run;
    this.pick = pick;
    this.story = new Story(run);
  }

  /** @param {number} round @param {(Panel | undefined)[]} panels those in view @param {{link: number, unlisted: string[]}} views */
  show(round, panels, { link, unlisted }) {
    const { frames, isCounted } = this.run;
    const { counters, step, spotlight, choice } = frames[round];
    const [last, end] = [frames.length - 1, frames[frames.length - 1].counters];
    setText("rounds", isCounted ? last : "…");
    // One cell a round is enough to steer loops. If the host moves more, that count is shown beside the work.
    const hostFigure = end.host_cells > last ? "host-cells" : end.host_cells ? "host-peeks" : "";
    const hasParts = frames[0].counters.part !== end.part;
    const { marks, choices, halo } = this.run.data;
    const { part, part_rounds, part_work, host_cells, ...totals } = counters;
    for (const [id, text] of Object.entries({ round, ...totals })) setText(id, text);
    for (const [k, name] of ["rounds", "processors", "work"].entries()) setText(`step-${name}`, step[k]);
    for (const id of ["host-cells", "host-peeks"]) setText(id, id === hostFigure ? host_cells : "");
    setText("model-rule", models[counters.model.split("-")[0]]);
    setText("part", hasParts ? `${part}\nround ${part_rounds}, work ${part_work}` : "");
    this.story.show(round, link);
    const keys = [...panels.flatMap((panel) => panel?.legend ?? []), ...(spotlight.length ? [halo] : [])];
    this.#legend.show(
      keys.filter(([, mark]) => !unlisted.includes(marks[mark].meaning)),
      marks,
    );
    if (choice !== this.#choice) {
      this.#choice = choice;
      showChoice(choices[choice], this.pick);
    }
  }
}

/** @param {Choice | null} choice @param {(pick: OptionPick) => void} pick */
function showChoice(choice, pick) {
  const box = byId("choice");
  const focused = [...box.children].findIndex((child) => child.matches(":focus"));
  if (!choice) return box.replaceChildren();
  const { label, entries } = choice;
  if (entries.length <= MOST_BUTTONS && entries.map((entry) => entry.label).join("").length <= MOST_LETTERS) {
    const buttons = entries.map((entry) =>
      make(
        "button",
        {
          ariaLabel: `${label} ${entry.label}`.trim(),
          ariaPressed: String(entry.chosen),
          onclick: () => pick(entry.pick),
        },
        entry.label,
      ),
    );
    box.replaceChildren(`${label}\u00a0`, ...buttons);
  } else {
    const chosen = entries.filter((entry) => entry.chosen).map((entry) => entry.label);
    const options = entries.map((entry) => make("option", {}, `${entry.label}${entry.chosen ? " ✓" : ""}`));
    const summary = make("option", { hidden: true }, chosen.join(", ") || "none");
    const select = make("select", { ariaLabel: label });
    select.append(summary, ...options);
    select.onchange = () => pick(entries[select.selectedIndex - 1].pick);
    box.replaceChildren(`${label}\u00a0`, select);
  }
  /** @type {HTMLElement | undefined} */ (box.children[focused])?.focus();
}
