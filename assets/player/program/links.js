// Links and the editor: the link to a text that has not run, and the entry that an opened link belongs to.

import { selectById, tryStorage } from "../page/dom.js";
import { ROOT } from "../page/server.js";
import { hasUnsaved } from "./storage.js";
import { versionsOf } from "./versions.js";

const IN_ADDRESS = "pramviz-program-address-1";
const LONGEST_TEXT = 40_000; // twice the limit for a program that can run
const TOO_LONG = "# This text was too long for a link. Ask its author for the file.\n";

/** Return the text to put in a link. A server would refuse the address of a very long one. @param {string} text */
const linkable = (text) => (text.length > LONGEST_TEXT ? TOO_LONG : text);

/** @typedef {"link" | "reload" | "back"} Navigation */

const [load] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
/** @type {Navigation | undefined} */
let navigation = ["reload", "back_forward"].includes(load?.type) ? "reload" : "link";
addEventListener("popstate", ({ isTrusted }) => {
  navigation = isTrusted ? "back" : "link"; // the page itself sends this event for a pasted link
});

/** How the browser came to the address, if that has happened since the last call. */
export function takeNavigation() {
  const taken = navigation;
  navigation = undefined;
  return taken;
}

/**
 * The entry that an address of this tab was made from, when the user comes back to that address.
 * @param {import("./entries.js").Entries} entries @param {ImportedProgram} program @param {string} [openKey]
 */
export function formerEntry(entries, program, openKey) {
  const text = program.start;
  const noted = tryStorage(() => JSON.parse(sessionStorage.getItem(IN_ADDRESS) ?? ""));
  const alike = entries.like(program).sort((a, b) => Number(b.key === openKey) - Number(a.key === openKey));
  return (
    alike.find(({ key }) => key === noted?.key && text === noted.text) ??
    alike.find(({ source }) => source === text) ??
    alike.find(
      (entry) => entry.start === text || versionsOf(entry, "ran").some(({ source }) => source === text),
    )
  );
}

/** Note which entry the address is about, since its draft may be newer by the next reload.
 * @param {ProgramEntry} entry @param {string} text */
export function noteAddress({ key }, text) {
  // If the draft could not be stored, the address is the newer of the two.
  const noted = hasUnsaved() ? {} : { key, text: linkable(text) };
  tryStorage(() => sessionStorage.setItem(IN_ADDRESS, JSON.stringify(noted)));
}

/**
 * The link to any text, even one with errors. It needs no server.
 * @param {ProgramEntry} entry @param {string} text @param {{graph: string, kind: string}} input on the screen
 */
export async function linkToText({ name, exercise }, text, { graph, kind }) {
  const takes = /^takes\(\s*["'](\w+)/m.exec(text)?.[1];
  const parameters = Object.entries({
    algorithm: await wordOf(name, linkable(text)),
    graph: takes && kind && takes !== kind ? "" : graph,
    model: selectById("program-model").value,
    exercise,
  });
  return `${ROOT}?${new URLSearchParams(parameters.filter(([, value]) => value))}`;
}

/** Encode a program for a link, as algorithms/language/words.py decodes it. @param {string} name @param {string} text */
async function wordOf(name, text) {
  const json = new Blob([JSON.stringify([name, text])]);
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return `program1:${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}
