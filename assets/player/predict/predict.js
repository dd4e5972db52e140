// Predict mode: a move forward stops before a key step, and asks what the step will do.

import { byId, setText, tell } from "../page/dom.js";
import { hideCard, showChosen, showGrade, showQuestion } from "./card.js";
import { picturesOf } from "./pictures.js";
import { Quiz } from "./quiz.js";

const NO_QUESTIONS =
  "This run has no questions: its algorithm has none, or its input is too large or too simple.";

/** @param {import("../run/session.js").Session} session */
export function bindPredict(session) {
  let isOn = false;
  /** @type {QuizController | undefined} */
  let controller;
  /** The quizzes by their runs' `scoreKey`, so that a run that is opened again keeps its score. @type {Map<string, Quiz>} */
  const quizzes = new Map();

  const announce = () => {
    const run = controller?.player.run;
    const isKnown = run && ((run.isCounted && !run.data.isPreview) || !run.data.mayAsk);
    if (isOn && !controller?.quiz.stops.length && isKnown) tell("notice", NO_QUESTIONS);
    else if (byId("notice-text").textContent === NO_QUESTIONS) tell("notice", "");
    controller?.switchOn(isOn);
  };
  byId("predict").onclick = () => {
    isOn = !isOn;
    byId("predict").ariaPressed = String(isOn);
    announce();
    controller?.player.catchUp();
  };
  session.addEventListener("run", () => {
    const { player } = session;
    if (!player) return;
    const key = player.run.data.scoreKey;
    const quiz = quizzes.get(key) ?? new Quiz();
    quizzes.set(key, quiz);
    quiz.stops = []; // those of the former run; this one's are read once it is counted
    hideCard();
    controller = new QuizController(player, quiz);
    controller.follow();
    announce();
  });
  session.addEventListener("counted", () => {
    controller?.quiz.read(controller.player.run);
    announce();
  });
  session.addEventListener("round", () => controller?.player === session.player && controller?.follow());
  byId("question-check").onclick = () => controller?.check();
  byId("question-none").onclick = () => controller?.check(new Set());
  byId("question-skip").onclick = () => controller?.goOn();
  // It appears where Check was, so the second half of a double click is not meant for it.
  byId("question-continue").onclick = ({ detail }) => detail < 2 && controller?.goOn();
}

/** Asks the questions of one run. */
class QuizController {
  #isOn = false;
  /**
   * The question on the screen, and the move that it holds up.
   * @type {{stop: Stop, goal: number, isPlaying: boolean, chosen: Set<string>, findings?: Map<string, Finding>} | undefined}
   */
  #open;

  /** @param {import("../run/player.js").Player} player @param {Quiz} quiz */
  constructor(player, quiz) {
    this.player = player;
    this.quiz = quiz;
    player.intercept = (goal, isPlaying) => this.#isOn && this.#intercept(goal, isPlaying);
    // A question may be put long before the round that brings it, and inside a step.
    player.holds = () => this.#isOn && player.run.data.mayAsk && !player.run.isWhole;
  }

  /** @param {boolean} isOn */
  switchOn(isOn) {
    this.#isOn = isOn;
    this.#showScore();
    if (isOn || !this.#open) return;
    this.#close();
    this.player.go(this.player.round);
  }

  /** Follow the player to a new frame. The question closes on any round but its own. */
  follow() {
    // The verdict ends the quiz, even for a longer run that shares the score. But the editor shows the
    // verdict unasked, which is not looking ahead.
    const { round, run } = this.player;
    if (round < run.last || run.frames[round].isConflict) this.quiz.see(round);
    else if (!byId("app").matches(".editing")) this.quiz.see(Infinity);
    if (this.#open?.stop.asked === this.player.round) this.#draw();
    else if (this.#open) this.#close();
  }

  /** @param {Set<string>} [answer] in place of what is chosen */
  check(answer) {
    if (!this.#open) return;
    const grade = this.quiz.grade(this.#open.stop, answer ?? this.#open.chosen);
    this.#open.findings = grade.findings;
    showGrade(grade, this.#open.stop.question);
    this.#showScore();
    this.#draw();
  }

  /** Make the move that was held up. */
  goOn() {
    if (!this.#open) return;
    const { goal, isPlaying } = this.#open;
    if (isPlaying) this.player.play(goal);
    else this.player.go(goal, true);
  }

  /** @param {number} goal @param {boolean} isPlaying */
  #intercept(goal, isPlaying) {
    const { player, quiz } = this;
    const stop = quiz.between(player.round, goal);
    if (!stop) return false;
    player.pause();
    const move = { goal: Math.min(goal, stop.answered), isPlaying };
    if (this.#open) {
      // One key press too many must not throw a question away.
      Object.assign(this.#open, move);
      if (this.#open.findings) this.goOn();
      else byId("question-prompt").focus();
      return true;
    }
    player.go(stop.asked);
    this.#open = { stop, ...move, chosen: new Set() };
    showQuestion(stop.question, (ref) => this.#toggle(ref));
    this.#showScore();
    this.#draw();
    return true;
  }

  /** @param {string} ref */
  #toggle(ref) {
    if (!this.#open) return;
    const { stop, chosen } = this.#open;
    if (!chosen.delete(ref)) {
      if (stop.question.isSingle) chosen.clear();
      chosen.add(ref);
    }
    this.#draw();
  }

  #draw() {
    if (!this.#open) return;
    const { stop, chosen, findings } = this.#open;
    const shown = findings ?? new Map([...chosen].map((ref) => [ref, { state: "chosen", reason: "" }]));
    const { panels, marks } = picturesOf(this.player.run, stop, shown, !findings);
    this.player.panels.cover(panels, marks, ([, ref]) => this.#toggle(ref));
    byId("memory").classList.toggle("asked", stop.question.pictures[2] !== null);
    showChosen(chosen);
  }

  #close() {
    this.#open = undefined;
    hideCard();
  }

  #showScore() {
    const { points, stops, total } = this.quiz;
    setText("predict", this.#isOn && total ? `Predict ${points}/${total}` : "Predict");
    if (!this.#open) return;
    const { stop, findings } = this.#open;
    const practice = findings || this.quiz.counts(stop) ? "" : "\nSeen already, so it earns nothing";
    const place = `Question ${stops.indexOf(stop) + 1} of ${stops.length}`;
    setText("question-score", `${place} · score ${points}${practice}`);
  }
}
