// The Growth dialog. The server measures, and sends the plot anew after each run.

import { bindDialog } from "../page/dialogs.js";
import { byId, download, make, selectById, setText, settings, tell } from "../page/dom.js";
import { ask, Refusal } from "../page/server.js";
import { loadPlotly } from "../plots/loading.js";
import { settingFor } from "../run/forms.js";
import { isProgram, kindOf, programs } from "../run/programs.js";
import { GrowthResults } from "./results.js";

const ALGORITHMS = ["first", "second", "third"];
const { contests } = settings();

/** @param {string} name */
const field = (name) => selectById(`growth-${name}`);

/** @param {import("../run/session.js").Session} session */
export function bindGrowth(session) {
  const dialog = bindDialog("growth");
  /** @type {AbortController | undefined} */
  let running;
  /** The choices that the plot on the screen was made with. The fields may have changed since. */
  let plotted = new URLSearchParams();
  /** The server's own sizes, as written into their field. They follow the other choices. */
  let suggested = "";
  /** The run whose algorithm and setting the choices started from. @type {Query} */
  let origin = {};
  /** The run that was opened from the plot. While it is on the screen, the choices stay. @type {Query | undefined} */
  let opened;
  /** The kind of input that the family and the sizes were chosen for. */
  let kind = "";
  /** @type {MeasuredRun[][]} */
  let runs = [];
  /** The point that was tapped last. A finger cannot hover, so a first tap only shows the figures. @type {MeasuredRun | undefined} */
  let tapped;

  const results = new GrowthResults(byId("growth-results"), loadPlotly, ([series, place], isFinger) => {
    const run = runs[series][place];
    if (isFinger && run !== tapped && !run.obstacle) {
      tapped = run;
      setText("growth-status", "Tap the point again to open its run.");
    } else open(run);
  });

  /** Open the run at its last round, where its counters show what was measured. @param {MeasuredRun} run */
  async function open({ query, rounds, about, obstacle }) {
    if (obstacle) return setText("growth-status", obstacle);
    dialog.close();
    const hints = { round: String(rounds), at: "end" };
    if (!(await session.open(query, rounds, "push", { hints }))) return;
    opened = session.query;
    tell("notice", about);
  }

  /** Start a request, and cancel the previous one. @param {(signal: AbortSignal) => Promise<string>} job */
  async function start(job) {
    running?.abort();
    const own = new AbortController();
    running = own;
    setText("growth-close", "Cancel");
    setText("growth-error", "");
    setText("growth-status", "Starting…");
    let outcome = "";
    try {
      outcome = await job(own.signal);
    } catch (error) {
      if (own.signal.aborted) outcome = "Cancelled.";
      else if (error instanceof Refusal) setText("growth-error", error.message);
      else throw error;
    } finally {
      if (running === own) {
        running = undefined;
        setText("growth-status", outcome);
        setText("growth-close", "Close");
      }
    }
  }

  const measure = () =>
    start(async (signal) => {
      offerComparison();
      if (kind !== kindOf(field("first").value))
        for (const name of ["family", "sizes"]) field(name).value = "";
      kind = kindOf(field("first").value);
      if (field("sizes").value === suggested) field("sizes").value = "";
      plotted = choices(origin);
      loadPlotly();
      results.plots.reset();
      field("save").disabled = true;
      byId("growth-results").hidden = true;
      const request = new URLSearchParams([...plotted, ["interactive", "1"]]);
      const { inputs } = await ask("growth", request, signal, (text, data) => {
        if (signal.aborted) return;
        setText("growth-status", text);
        if (!data) return;
        runs = data.runs;
        byId("growth-results").hidden = false;
        results.show(
          data,
          runs.map((series) => linksTo(series, open)),
        );
        if (field("sizes").value || document.activeElement === field("sizes")) return;
        suggested = data.sizes.join(", ");
        field("sizes").value = suggested;
      });
      field("save").disabled = false;
      return `Measured on: ${inputs}.`;
    });

  /** @param {string} suffix */
  const save = (suffix) =>
    start(async (signal) => {
      const request = new URLSearchParams([...plotted, ["suffix", suffix]]);
      const file = await ask("growth/file", request, signal, (text) => setText("growth-status", text));
      download(file.name, [Uint8Array.from(atob(file.data), (letter) => letter.charCodeAt(0))]);
      return `Saved ${file.name}.`;
    });

  byId("open-growth").addEventListener("click", () => {
    session.player?.pause();
    if (session.query !== opened) {
      if (session.algorithm !== origin.algorithm || session.algorithm !== field("first").value)
        startFrom(session.algorithm);
      origin = session.query;
    }
    measure();
  });
  for (const menu of dialog.querySelectorAll("select")) menu.onchange = measure;
  for (const box of dialog.querySelectorAll("textarea"))
    box.onkeydown = (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      measure();
    };
  for (const button of byId("growth-save").querySelectorAll("button"))
    button.onclick = () => save(button.value);
  byId("growth-compare").onclick = () => {
    byId("growth-compare").ariaPressed = String(!isComparing());
    measure();
  };
  byId("growth-run").onclick = measure;
  byId("growth-close").onclick = () => (running ? running.abort() : dialog.close());
  dialog.onclose = () => dialog.open || running?.abort();
}

/** Drop the choices that were made for another lesson. @param {string} algorithm */
function startFrom(algorithm) {
  const [program, menu] = [programs.get(algorithm), field("first")];
  // The user's program is on offer only while it is on the screen.
  if (isProgram(menu.options[0].value)) menu.options[0].remove();
  if (program) menu.prepend(make("option", { value: algorithm }, `${program.name}.pram`));
  for (const name of [...ALGORITHMS, "family", "sizes"]) field(name).value = "";
  menu.value = algorithm;
  field("seed").value = "1";
  byId("growth-compare").ariaPressed = "false";
}

const isComparing = () => byId("growth-compare").ariaPressed === "true";

/** Offer to compare the first algorithm's variants, if it has any, in place of two other algorithms. */
function offerComparison() {
  const [button, title] = [byId("growth-compare"), contests[field("first").value]];
  button.hidden = !title;
  button.textContent = title ?? "";
  if (!title) button.ariaPressed = "false";
  for (const name of ALGORITHMS.slice(1)) field(`${name}-row`).hidden = isComparing();
}

/** @param {Query} query of the run on the screen, whose setting the algorithms keep */
function choices(query) {
  const chosen = ALGORITHMS.slice(0, isComparing() ? 1 : undefined)
    .map((name) => field(name).value)
    .filter(Boolean);
  const setting = Object.assign({}, ...chosen.map((algorithm) => settingFor(algorithm, query)));
  return new URLSearchParams([
    ...chosen.map((algorithm) => ["algorithm", algorithm]),
    ...(isComparing() ? [["compare", "1"]] : Object.entries(setting).map((pair) => ["set", pair.join("=")])),
    ...["family", "sizes", "seed"].map((name) => [name, field(name).value]),
    ["theme", document.documentElement.dataset.theme ?? "light"],
  ]);
}

/**
 * Make buttons that open the runs, so that the keyboard can do what a click on a point does.
 * @param {MeasuredRun[]} series @param {(run: MeasuredRun) => void} open
 */
function linksTo(series, open) {
  const buttons = series.map((run) =>
    make("button", { ariaLabel: `${run.name}, n = ${run.n}`, onclick: () => open(run) }, `n = ${run.n}`),
  );
  return make("p", { className: "growth-runs" }, `Open a run of ${series[0].name}:`, ...buttons);
}
