// A user's program is encoded as one word, which stands in for an algorithm's name. The server decodes it.

import { settings } from "../page/dom.js";
import { ask } from "../page/server.js";

const { inputs } = settings();

/** The programs that the server has read, keyed by their words. @type {Map<string, Program>} */
export const programs = new Map();

/** @param {string} algorithm */
export const isProgram = (algorithm) => /^program\d+:/.test(algorithm);

/** Return the kind of input that an algorithm takes. @param {string} algorithm */
export const kindOf = (algorithm) => programs.get(algorithm)?.takes ?? inputs.takes[algorithm];

/**
 * @param {{source: string, name: string} | {word: string, exercise: string}} request a text, or what a link has
 * @param {AbortSignal} [signal]
 * @returns {Promise<Program>}
 */
export async function readProgram(request, signal) {
  const { program } = await ask("program/read", JSON.stringify(request), signal);
  programs.set(program.word, program);
  return program;
}
