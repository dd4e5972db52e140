// An exercise's title and statement, its hints one at a time, and the link to its lesson.

import { byId, make, setText } from "../page/dom.js";

/** Split a text into strings and <code> elements, which are written in backticks. @param {string} text */
export const withCode = (text) =>
  text.split(/`([^`]+)`/).map((part, k) => (k % 2 ? make("code", {}, part) : part));

/** @param {Exercise | undefined} exercise */
export function showStatement(exercise) {
  byId("program-brief").hidden = !exercise;
  byId("program-check").hidden = !exercise;
  if (!exercise) return;
  const { title, task, demands, hints, lesson } = exercise;
  const [button, link] = [byId("program-hint"), /** @type {HTMLAnchorElement} */ (byId("program-lesson"))];
  setText("program-title", title);
  byId("program-statement").replaceChildren(...withCode(task));
  setText("program-demands", demands);
  link.hidden = !lesson;
  link.search = `?${new URLSearchParams(lesson)}`;

  /** Show this many hints. After the last one, the button hides them. @param {number} count */
  const hint = (count) => {
    const items = hints.slice(0, count).map((text) => make("li", {}, ...withCode(text)));
    byId("program-hints").replaceChildren(...items);
    button.textContent = count < hints.length ? `Hint ${count + 1} of ${hints.length}` : "Hide the hints";
    button.onclick = () => hint((count + 1) % (hints.length + 1));
    items.at(-1)?.scrollIntoView({ block: "nearest" });
  };
  button.hidden = !hints.length;
  hint(0);
}
