// The offline player. viz_app/export/writers/offline.py puts it into a page with its frames.

import { bindKeys } from "../player/page/keys.js";
import { bindTabs } from "./tabs.js";

/** @typedef {{endsStep: boolean, groups: number[], turned: number[] | null} & Record<string, any>} OfflineFrame */

const PAUSE_MS = { step: 2400, round: 700 };

/** @param {string} id */
const byId = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));

const packed = Uint8Array.from(atob(byId("data").textContent ?? ""), (letter) => letter.charCodeAt(0));
const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
/** @type {{frames: OfflineFrame[], groups: number[][], pieces: string[], edges: number[]}} */
const { frames, groups, pieces, edges } = await new Response(unpacked).json();

const last = frames.length - 1;
const layers = frames[0].groups.map(() =>
  byId("slide").appendChild(document.createElementNS("http://www.w3.org/2000/svg", "g")),
);
let at = -1;
/** @type {number[]} */
let drawn = [];
/** @type {number | undefined} */
let timer;

/** @param {number[]} wanted a group for each layer */
function draw(wanted) {
  wanted.forEach((group, k) => {
    // The export has escaped all text in these pieces.
    if (group !== drawn[k]) layers[k].innerHTML = groups[group].map((piece) => pieces[piece]).join("");
  });
  drawn = wanted;
}

/** @param {number} wanted */
function show(wanted) {
  at = Math.max(0, Math.min(last, wanted));
  draw(frames[at].groups);
  for (const box of document.querySelectorAll("#story [id]:not(div)")) box.textContent = frames[at][box.id];
  byId("playhead").style.left = `${50 * (edges[at] + edges[at + 1])}%`;
  byId("scrubber").value = String(at);
  document.body.style.setProperty("--progress", `${(100 * (at + 1)) / frames.length}%`);
  byId("scrubber").ariaValueText = `Round ${frames[at].round}`;
}

/** @param {string} stride @param {1 | -1} direction */
function next(stride, direction) {
  let k = at + direction;
  while (stride === "step" && frames[k] && !frames[k].endsStep) k += direction;
  return k;
}

/** @param {boolean} playing */
function setPlaying(playing) {
  clearTimeout(timer);
  timer = undefined;
  byId("play").ariaPressed = String(playing);
  byId("play").textContent = playing ? "Pause" : "Play";
  byId("narration").ariaLive = playing ? "off" : "polite";
}

/** @param {boolean} rewind */
function tick(rewind) {
  const stride = byId("stride").value === "round" ? "round" : "step";
  show(rewind ? 0 : next(stride, 1));
  setPlaying(at < last);
  const speed = Number(byId("speed").value) * Number(byId("speed").dataset.base);
  if (at < last) timer = setTimeout(() => tick(false), PAUSE_MS[stride] / speed);
}

/** @param {number} wanted */
function go(wanted) {
  setPlaying(false);
  show(wanted);
}

/** Each button's action, followed by its keys. @type {Record<string, [() => void, ...string[]]>} */
const ACTIONS = {
  first: [() => go(0), "Home"],
  "previous-step": [() => go(next("step", -1)), "ArrowLeft", "PageUp"],
  "previous-round": [() => go(at - 1), "Shift+ArrowLeft"],
  play: [() => (timer === undefined ? tick(at === last) : setPlaying(false)), " "],
  "next-round": [() => go(at + 1), "Shift+ArrowRight"],
  "next-step": [() => go(next("step", 1)), "ArrowRight", "PageDown"],
  last: [() => go(last), "End"],
};

for (const [id, [act, ...keys]] of Object.entries(ACTIONS)) {
  byId(id).onclick = act;
  for (const key of keys) bindKeys("transport", { [key]: act });
}
// In Present, S swaps the idea and the picture under it.
bindKeys("present", {
  s: () => draw((drawn === frames[at].groups && frames[at].turned) || frames[at].groups),
});
byId("scrubber").max = String(last);
byId("scrubber").oninput = () => go(Number(byId("scrubber").value));
byId("timeline").onpointerdown = byId("timeline").onpointermove = (event) => {
  const timeline = byId("timeline");
  if (event.type === "pointerdown") timeline.setPointerCapture(event.pointerId);
  if (!timeline.hasPointerCapture(event.pointerId)) return;
  const { left, width } = timeline.getBoundingClientRect();
  go(edges.filter((edge) => edge <= (event.clientX - left) / width).length - 1);
};
bindTabs();
show(0);
