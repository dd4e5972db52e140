// The card that takes the narration's place while a question is asked.

import { buttonById, byId, make, setText } from "../page/dom.js";
import { STATES } from "./pictures.js";

/** Show a question, and focus its prompt so that screen readers announce it. @param {Question} question @param {(ref: string) => void} toggle */
export function showQuestion({ kind, prompt, rule, candidates, isSingle }, toggle) {
  setText("question-prompt", prompt);
  setText("question-rule", rule);
  byId("question-candidates").replaceChildren(
    ...candidates.map(([value, label]) => make("button", { value, onclick: () => toggle(value) }, label)),
  );
  byId("question-reasons").replaceChildren();
  byId("question-none").hidden = isSingle;
  showOutcome("open", isSingle ? "Choose one." : "Choose all that apply.");
  byId("question").dataset.kind = byId("stage").dataset.kind = kind;
  byId("question").hidden = false;
  byId("question-prompt").focus();
}

/** @param {Set<string>} chosen */
export function showChosen(chosen) {
  for (const button of byId("question-candidates").querySelectorAll("button"))
    button.ariaPressed = String(chosen.has(button.value));
  buttonById("question-check").disabled = !chosen.size;
}

/**
 * After a wrong answer, the card gives the right one and then the faults. After a right answer, it gives
 * the grounds. Each row names the choice that it is about.
 * @param {ReturnType<import("./quiz.js").Quiz["grade"]>} grade @param {Question} question
 */
export function showGrade({ findings, isRight, earns }, { candidates, answers, isSingle }) {
  const listed = candidates.flatMap(([ref, label]) => {
    const finding = findings.get(ref);
    return finding ? [{ ...finding, label }] : [];
  });
  const solution = listed.filter(({ state }) => state !== "wrong");
  const shown = isRight ? ["right"] : ["wrong", ...(isSingle ? [] : ["missed"])];
  const rows = shown
    .flatMap((wanted) => listed.filter(({ state }) => state === wanted))
    .map(({ state, label, reason }) =>
      row(state, `${STATES[state].sign} ${STATES[state].word}`, label, reason),
    );
  if (!solution.length) rows.unshift(row("right", "Answer", "None", "No choice fits."));
  else if (!isRight) {
    const labels = solution.map(({ label }) => label).join(", ");
    const others = answers.length > 1 ? "There are other right answers too." : "";
    rows.unshift(row("right", "Answer", labels, `${isSingle ? solution[0].reason : ""} ${others}`.trim()));
  }
  byId("question-reasons").replaceChildren(...rows);
  const faults = ["wrong", "missed"].flatMap((fault) => {
    const count = listed.filter(({ state }) => state === fault).length;
    return count ? [`${count} ${fault}`] : [];
  });
  if (isRight) showOutcome("right", earns ? "Right: one point" : "Right, but no point");
  else showOutcome("wrong", isSingle ? "No" : `No: ${faults.join(", ")}`);
  byId("question-continue").focus();
}

/** @param {string} className @param {string} heading @param {string} choice @param {string} reason */
function row(className, heading, choice, reason) {
  const text = make("span", {}, make("strong", {}, choice), reason && `: ${reason}`);
  return make("li", {}, make("b", { className }, heading), " ", text);
}

export function hideCard() {
  const hadFocus = byId("question").contains(document.activeElement);
  byId("question").hidden = true;
  delete byId("stage").dataset.question;
  if (hadFocus) byId("next-step").focus({ preventScroll: true });
}

/** @param {"open" | "right" | "wrong"} state @param {string} text */
function showOutcome(state, text) {
  byId("question").dataset.state = byId("stage").dataset.question = state;
  setText("question-outcome", text);
}
