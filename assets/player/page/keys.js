// The one place that decides who gets a key. The offline player includes this file too, so it imports nothing.
//
// 1. An open dialog keeps every key.
// 2. A text box keeps every key but Ctrl+Enter.
// 3. A control that was reached with the keyboard keeps the keys that operate it. One that was merely
//    clicked does not, or Space would press it again and a letter would choose from its menu.
// 4. Any other key goes to the first of `OWNERS` that has an action for it at the moment.

const OWNERS = /** @type {const} */ ([
  "tour",
  "notices",
  "program",
  "editor",
  "pictures",
  "present",
  "transport",
]);

const TEXT_BOXES = "textarea, input:not([type=range], [type=checkbox], [type=radio]), .cm-editor";

/** The kinds of control, each with the keys that operate it. @type {[string, RegExp][]} */
const CONTROLS = [
  ["select", /^(Arrow.*|Page.*|Home|End|.)$/],
  ["input[type=range], input[type=radio]", /^(Arrow.*|Page.*|Home|End)$/],
  ["button, summary, input[type=checkbox]", /^ $/],
  ["pre", /^Arrow(Up|Down)$/],
];

/** The page puts the focus on these, and they are operated with keys however it got there. */
const PROMPTS = "#question";

/** @type {{owner: string, actions: Record<string, () => unknown>, isActive: () => unknown}[]} */
const bindings = [];
let isUsingPointer = false;

/**
 * Ask for keys. They are named as in `KeyboardEvent.key`, with letters in lower case: "p", " ", "Escape",
 * "Shift+ArrowLeft", "Ctrl+Shift+z". Ctrl also stands for the Mac's command key.
 * @param {(typeof OWNERS)[number]} owner
 * @param {Record<string, () => unknown>} actions
 * @param {() => unknown} [isActive] whether the owner wants these keys at the moment
 */
export function bindKeys(owner, actions, isActive = () => true) {
  bindings.push({ owner, actions, isActive });
}

/** Whether a key or a paste is meant for a text box or a dialog. @param {Event} event */
export const isTyping = ({ target }) =>
  isDialogOpen() || (target instanceof Element && Boolean(target.closest(TEXT_BOXES)));

const isDialogOpen = () => Boolean(document.querySelector("dialog[open]"));

/** Return a key's name for `bindKeys`. A letter alone has the same name with and without Shift. @param {KeyboardEvent} event */
function nameOf({ key = "", ctrlKey, metaKey, shiftKey }) {
  const [hasControl, isCharacter] = [ctrlKey || metaKey, /^\S$/.test(key)];
  const hasShift = shiftKey && (hasControl || !isCharacter);
  return `${hasControl ? "Ctrl+" : ""}${hasShift ? "Shift+" : ""}${isCharacter ? key.toLowerCase() : key}`;
}

/** @param {string} name */
function actionFor(name) {
  return OWNERS.flatMap((owner) => bindings.filter((binding) => binding.owner === owner)).find(
    ({ actions, isActive }) => Object.hasOwn(actions, name) && isActive(),
  )?.actions[name];
}

/** The control with the focus, if the key would operate it. @param {KeyboardEvent} event */
function controlFor({ target, key, ctrlKey, metaKey }) {
  if (!(target instanceof HTMLElement) || ctrlKey || metaKey) return undefined;
  return CONTROLS.some(([selector, keys]) => keys.test(key) && target.matches(selector)) ? target : undefined;
}

/** @param {KeyboardEvent} event */
function dispatch(event) {
  if (event.key === "Tab") isUsingPointer = false;
  const name = nameOf(event);
  if (event.altKey || isDialogOpen() || (isTyping(event) && name !== "Ctrl+Enter")) return;
  const [control, action] = [controlFor(event), actionFor(name)];
  if (control && (!isUsingPointer || control.closest(PROMPTS))) return;
  // A menu that was clicked must not act on a key even if nobody else wants that key.
  if (!action && !control?.matches("select")) return;
  event.preventDefault();
  const focused = document.activeElement;
  if (isUsingPointer && focused instanceof HTMLElement && focused.matches("select, button"))
    if (!focused.closest(PROMPTS)) focused.blur();
  const isToggle = /^(\S|Escape)$/.test(name); // holding it down would make the screen flicker
  if (!(event.repeat && isToggle)) action?.();
}

document.addEventListener("keydown", dispatch);
addEventListener(
  "pointerdown",
  () => {
    isUsingPointer = true;
  },
  true,
);
