// The pictures of a question, with its candidates made clickable and marked.

/** Each state has a sign and a word as well as a colour. */
export const STATES = {
  chosen: { color: "accent", sign: "●", word: "Chosen" },
  right: { color: "green", sign: "✓", word: "Right" },
  wrong: { color: "alert", sign: "✗", word: "Wrong" },
  missed: { color: "purple", sign: "!", word: "Missed" },
};
const BADGE = 17; // the diameter of a badge

/** @param {import("../run/run.js").Run} run @param {Stop} stop @param {Map<string, Finding>} findings @param {boolean} isOpen to clicks */
export function picturesOf(run, { question, asked }, findings, isOpen) {
  const marks = [...run.data.marks];
  /** @param {Style} mark */
  const numbered = (mark) => marks.push(mark) - 1;
  const candidates = new Map(question.candidates);

  /** @param {Thing} thing @returns {Thing[]} */
  const dressed = (thing) => {
    if (thing.kind === "grid") return [thing];
    const ref = thing.refs.find((ref) => candidates.has(ref)) ?? "";
    /** @type {SceneNode | SceneEdge} */
    const plain = { ...thing, pick: ref && isOpen ? ["candidate", ref] : null };
    const finding = findings.get(ref);
    return finding ? marked(plain, finding, numbered) : [plain];
  };

  const panels = question.pictures.map((own, k) => {
    const panel = own ?? run.panel(/** @type {number} */ (run.frames[asked].panels[k]));
    const things =
      own?.things.map((thing) =>
        thing.kind === "grid"
          ? { ...thing, marks: thing.marks.map(numbered) }
          : { ...thing, mark: numbered(thing.mark) },
      ) ?? panel.things;
    return { ...panel, things: /** @type {Thing[]} */ (things).flatMap(dressed) };
  });
  return { panels, marks };
}

/** @param {SceneNode | SceneEdge} thing @param {Finding} finding @param {(mark: Style) => number} numbered @returns {Thing[]} */
function marked(thing, { state, reason }, numbered) {
  const { color, sign } = STATES[state];
  const look = { color, fill: 0.25, width: 3.5, dashed: state === "missed", meaning: "" };
  const tip = reason || thing.tip;
  if (thing.kind === "edge") {
    const label = state === "chosen" ? "" : sign;
    return [
      { ...thing, tip, label, isSign: true, mark: numbered({ ...look, width: state === "chosen" ? 7 : 4 }) },
    ];
  }
  const isBox = thing.shape === "backdrop";
  if (state === "chosen" && !isBox) return [{ ...thing, mark: numbered({ ...look, fill: 1 }) }];
  const node = { ...thing, tip, mark: numbered(look) };
  /** @type {SceneNode} */
  const badge = {
    ...node,
    id: `${thing.id} ${state}`,
    x: thing.x + (isBox ? 0 : thing.w / 2 + 2),
    y: thing.y - thing.h / 2 - (isBox ? BADGE / 2 : 2),
    w: BADGE,
    h: BADGE,
    shape: "round",
    font: 13,
    label: sign,
    refs: [],
    tip: "",
    follows: thing.id,
    mark: numbered({ ...look, fill: 1, width: 1, dashed: false }),
  };
  return [node, badge];
}
