// The light and dark themes, and the colours that a style gets in them.

import { byId, settings, tryStorage } from "./dom.js";

export const FONT = '"Pramviz Sans", sans-serif';
const KEY = "pramviz-theme";
const themes = settings().colors;

/** @returns {Colors} */
export const colors = () => themes[document.documentElement.dataset.theme ?? "light"];

/** @param {string} color @param {string} ground @param {number} share */
export function mix(color, ground, share) {
  /** @param {string} hex @param {number} at */
  const part = (hex, at) => Number.parseInt(hex.slice(at, at + 2), 16);
  return `rgb(${[1, 3, 5].map((at) => Math.round(part(color, at) * share + part(ground, at) * (1 - share)))})`;
}

/** A cache of colours, since hundreds of elements share a few styles. @type {WeakMap<Style, {theme: Colors, paints: ReturnType<typeof mixed>}>} */
const painted = new WeakMap();

/** @param {Style} mark */
export function paint(mark) {
  const theme = colors();
  const known = painted.get(mark);
  if (known?.theme === theme) return known.paints;
  const paints = mixed(mark, theme);
  painted.set(mark, { theme, paints });
  return paints;
}

/** @param {Style} mark @param {Colors} theme */
function mixed({ color, fill, width }, theme) {
  const line = theme[color];
  const lettering = color === "faint" ? theme.muted : theme.ink;
  return {
    line,
    fill: mix(line, theme.panel, Math.min(fill, 1)),
    text: fill > 0.7 ? theme.panel : width === 0 ? line : lettering,
  };
}

/** Return the theme that the user chose, if one is stored, or else the system's. */
function preferred() {
  const kept = tryStorage(() => localStorage.getItem(KEY));
  if (kept === "light" || kept === "dark") return kept;
  return matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
}

document.documentElement.dataset.theme = preferred();

/** @param {() => void} redraw */
export function bindTheme(redraw) {
  const root = document.documentElement.dataset;
  const label = () => {
    byId("theme").textContent = root.theme === "dark" ? "Light" : "Dark";
  };
  label();
  byId("theme").onclick = () => {
    const theme = root.theme === "dark" ? "light" : "dark";
    root.theme = theme;
    tryStorage(() => localStorage.setItem(KEY, theme));
    label();
    redraw();
  };
}
