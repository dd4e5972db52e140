// The Export dialog. The server draws the file, and sends it after its progress, in pieces.

import { byId, download, make, selectById, setText } from "../page/dom.js";
import { ask, Refusal } from "../page/server.js";

const FIELDS = ["format", "part", "rounds", "every", "panel", "layout", "size", "theme", "speed", "motion"];

/** @param {string} name */
const field = (name) => selectById(`export-${name}`);

/** @param {import("../run/session.js").Session} session @param {import("../editor/editor.js").Editor} editor */
export function bindExport(session, editor) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("export"));
  /** @type {AbortController | undefined} */
  let running;
  let enlarged = "";

  byId("open-export").onclick = () => {
    if (!session.player) return;
    session.player.pause();
    offerParts(session.player);
    field("theme").value = document.documentElement.dataset.theme ?? "light";
    // The dialog follows an enlarged panel, and otherwise keeps what was chosen in it.
    if (session.views.enlarged !== enlarged) field("panel").value = session.views.enlarged || "all";
    enlarged = session.views.enlarged;
    if (session.views.state.swap) field("layout").value = "present";
    showFields();
    setText("export-status", "");
    setText("export-error", "");
    dialog.showModal();
  };
  session.addEventListener("counted", () => dialog.open && session.player && offerPhases(session.player.run));
  field("size").value = "1920x1080";
  field("speed").value = "1";
  field("format").onchange = () => {
    field("motion").value = field("format").value === "mp4" ? "on" : "off";
    showFields();
  };
  field("part").onchange = showFields;
  field("panel").onchange = showFields;
  dialog.onclose = () => running?.abort();
  byId("export-close").onclick = () => (running ? running.abort() : dialog.close());
  byId("export-run").onclick = async () => {
    if (running) return;
    running = new AbortController();
    setText("export-close", "Cancel");
    setText("export-error", "");
    setText("export-status", "Starting…");
    try {
      await editor.catchUp();
      setText("export-status", await exported(session, running.signal));
    } catch (error) {
      setText("export-status", running.signal.aborted ? "Cancelled." : "");
      if (error instanceof Refusal) setText("export-error", error.message);
      else if (!running.signal.aborted) throw error;
    } finally {
      running = undefined;
      setText("export-close", "Close");
    }
  };
}

/** @param {import("../run/player.js").Player} player */
function offerParts({ run, round }) {
  field("part").replaceChildren(
    make("option", { value: "all" }, "The whole run"),
    make("option", { value: "range" }, "A range of rounds"),
    make("optgroup", { label: "One phase" }),
  );
  offerPhases(run);
  field("rounds").value = `${round}:${run.isCounted ? run.last : ""}`;
}

/** Add the phases that have run so far to the menu. @param {import("../run/run.js").Run} run */
function offerPhases(run) {
  const group = /** @type {Element} */ (field("part").lastElementChild);
  const ran = new Set(run.frames.map((_, k) => run.data.outline[run.procedureAt(k)].name));
  for (const name of [...ran].slice(group.childElementCount))
    group.append(make("option", { value: `phase:${name}` }, name));
}

const isOneFrame = () => ["png", "svg"].includes(field("format").value);

/** Only the choices that matter for the format are on offer. */
function showFields() {
  const format = field("format").value;
  const isDrawn = format !== "json";
  const isFilm = format === "gif" || format === "mp4";
  const shown = {
    part: !isOneFrame(),
    rounds: !isOneFrame() && field("part").value === "range",
    every: !isOneFrame() && isDrawn && format !== "html",
    panel: isDrawn,
    layout: isDrawn && field("panel").value === "all",
    size: isDrawn && format !== "html",
    theme: isDrawn,
    speed: isFilm,
    motion: isFilm,
  };
  for (const [name, isShown] of Object.entries(shown)) byId(`export-${name}-row`).hidden = !isShown;
}

/** Request and download the file, and return the final status message. @param {import("../run/session.js").Session} session @param {AbortSignal} signal */
async function exported(session, signal) {
  const values = Object.fromEntries(FIELDS.map((name) => [name, field(name).value]));
  const part = isOneFrame() ? "frame" : values.part;
  const [suffix, frames] = values.format.split(":");
  const request = {
    ...values,
    suffix,
    frames,
    speed: byId("export-speed-row").hidden ? "1" : values.speed,
    rounds: { frame: String(session.player?.round), range: values.rounds }[part],
    phase: part.startsWith("phase:") ? part.slice("phase:".length) : undefined,
    query: session.query,
    view: isOneFrame() ? { ...session.views.state, tab: session.views.tab } : undefined,
    dragged: session.panels.graphs.flatMap((graph, place) => graph.drags.map((drag) => ({ place, ...drag }))),
  };
  /** @type {BlobPart[]} */
  const pieces = [];
  const { name, warning } = await ask("export", JSON.stringify(request), signal, (text, piece) => {
    setText("export-status", text);
    if (piece) pieces.push(Uint8Array.from(atob(piece), (letter) => letter.charCodeAt(0)));
  });
  download(name, pieces);
  return `Saved ${name}. ${warning}`.trim();
}
