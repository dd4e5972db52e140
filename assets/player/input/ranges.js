// The sizes that a dialog allows: how it states them, and how it checks what was typed.

/** @param {{fewest: number, most: number}} range */
export const rangeText = ({ fewest, most }) => `from ${fewest} to ${most.toLocaleString("en")}`;

/**
 * The whole number that a text holds, if it is in the range. It may be written as the range is, as in 1,024.
 * @param {string} text @param {{fewest: number, most: number}} range
 */
export function numberIn(text, { fewest, most }) {
  const number = /^(\d+|\d{1,3}(,\d{3})+)$/.test(text.trim()) ? Number(text.replaceAll(",", "")) : Number.NaN;
  return fewest <= number && number <= most ? number : undefined;
}
