// Small helpers. Text only ever enters the page as text.

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}`);
  return element;
}

/** @param {string} id */
export const selectById = (id) => /** @type {HTMLSelectElement} */ (byId(id));

/** @param {string} id */
export const buttonById = (id) => /** @type {HTMLButtonElement} */ (byId(id));

/** @param {string} id @param {string | number} text */
export function setText(id, text) {
  const element = byId(id);
  if (element.textContent !== String(text)) element.textContent = String(text);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/** @param {string | Element} text @param {{clientX: number, clientY: number}} [event] */
export function showTip(text, event) {
  const tip = byId("tip");
  tip.hidden = !(text && event);
  if (!text || !event) return;
  tip.replaceChildren(text);
  const left = Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 6);
  const below = event.clientY + 18;
  const top = below + tip.offsetHeight > innerHeight ? event.clientY - tip.offsetHeight - 12 : below;
  Object.assign(tip.style, { left: `${left}px`, top: `${top}px` });
}

/** Show one of the bars at the top, or hide it. @param {"progress" | "error" | "notice"} bar @param {string} text */
export function tell(bar, text) {
  byId(bar).hidden = !text;
  setText(`${bar}-text`, text);
}

/** @returns {Settings} */
export const settings = () => JSON.parse(byId("settings").textContent ?? "");

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
export const prefersReducedMotion = () => reducedMotion.matches;

/** Whether an element takes up room and is not hidden. Safari 16 has no `checkVisibility`. @param {Element} element */
export const isVisible = (element) =>
  element.getClientRects().length > 0 && getComputedStyle(element).visibility === "visible";

/** @param {string} name @param {BlobPart[]} parts */
export function download(name, parts) {
  const href = URL.createObjectURL(new Blob(parts));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {string} tag @param {Record<string, string | number>} attributes */
export function svgElement(tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/** Matches the screens to which phone.css applies. */
export const PHONE = matchMedia("(max-width: 640px), (max-width: 999px) and (max-height: 799px)");

/** Use the storage, and return undefined if that fails. A browser may forbid it. @template T @param {() => T} use */
export function tryStorage(use) {
  try {
    return use();
  } catch {}
}

/** Keep each O(…) on one line. @param {string} text */
export const withUnbrokenBounds = (text) =>
  text.replace(/O\(.*?\)/g, (bound) => bound.replaceAll(" ", "\u00a0"));
