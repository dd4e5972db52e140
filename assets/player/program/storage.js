// The editor's records in the browser's storage, which all tabs share. Every read goes to the storage, so
// a tab never works from an old copy. A record that the browser refuses stays in memory, and each later
// write tries it again.

import { tryStorage } from "../page/dom.js";

const UNSAVED = "pramviz-program-unsaved-1";

/** The refused records. The vital ones outlast a reload in the tab's own storage, which has its own quota.
 * @type {Map<string, {value: object, isVital: boolean}>} */
const unsaved = tryStorage(() => new Map(JSON.parse(sessionStorage.getItem(UNSAVED) ?? "[]"))) ?? new Map();

export const hasUnsaved = () => unsaved.size > 0;

/** @param {string} key @returns {any} */
export const readRecord = (key) =>
  unsaved.get(key)?.value ?? tryStorage(() => JSON.parse(localStorage.getItem(key) ?? ""));

/** @param {string} prefix */
export function keysWith(prefix) {
  const keys = new Set([...(tryStorage(() => Object.keys(localStorage)) ?? []), ...unsaved.keys()]);
  return [...keys].filter((key) => key.startsWith(prefix)).sort();
}

/** @param {string} key @param {object} value @param {boolean} [isVital] whether it comes before all others */
export function writeRecord(key, value, isVital = false) {
  unsaved.set(key, { value, isVital });
  flush();
}

/** @param {string} key */
export function removeRecord(key) {
  unsaved.delete(key);
  tryStorage(() => localStorage.removeItem(key));
  flush();
}

/** While a vital record is refused, no other is written: it might replace the only stored copy of that text. */
function flush() {
  const vital = () => [...unsaved].filter(([, { isVital }]) => isVital);
  for (const [key] of vital()) save(key);
  if (!vital().length) for (const key of [...unsaved.keys()]) save(key);
  tryStorage(() => sessionStorage.setItem(UNSAVED, JSON.stringify(vital())));
}

/** @param {string} key */
function save(key) {
  tryStorage(() => {
    localStorage.setItem(key, JSON.stringify(unsaved.get(key)?.value));
    unsaved.delete(key);
  });
}

/** Call a function whenever another tab may have changed a record. @param {() => void} listener */
export function watchStorage(listener) {
  addEventListener("storage", ({ key, newValue }) => {
    if (key && newValue) unsaved.delete(key); // the other tab's record is newer
    listener();
  });
  addEventListener("pageshow", listener); // a page hears of nothing while it waits in the Back button's cache
}

/** A short name for a text in a record's key: its 64-bit FNV-1a hash. @param {string} text */
export function digest(text) {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(36);
}

addEventListener("beforeunload", (event) => hasUnsaved() && event.preventDefault());
