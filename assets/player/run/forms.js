// An algorithm's forms: the values of its setting, such as primitives=simple|paper.

import { settings } from "../page/dom.js";
import { programs } from "./programs.js";

const { algorithms, forms } = settings();

/** @param {string} algorithm */
export const formsOf = (algorithm) => (Object.hasOwn(forms, algorithm) ? forms[algorithm] : undefined);

/** Return the setting that a query has for this algorithm's forms, if any. @param {string} algorithm @param {Query} query @returns {Query} */
export function settingFor(algorithm, query) {
  const name = formsOf(algorithm)?.name;
  return name && query[name] ? { [name]: query[name] } : {};
}

/** The samples of the form that a query chooses, its default first. @param {string} algorithm @param {Query} query */
export function samplesOf(algorithm, query) {
  const own = formsOf(algorithm);
  const usual = programs.get(algorithm)?.samples ?? algorithms[algorithm] ?? [];
  return own?.values.find(([value]) => value === query[own.name])?.[1] ?? usual;
}
