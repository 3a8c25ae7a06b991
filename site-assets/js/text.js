const language = document.documentElement.lang || "en";

/**
 * Fills the blanks {0}, {1}, … of a pattern.
 * @param {string} pattern
 * @param {string[]} values
 */
export function fill(pattern, ...values) {
  return pattern.replace(/\{(\d)\}/g, (_, index) => values[index]);
}

/**
 * A name, with a noun such as "District" added when it has no letter.
 * @param {string} pattern
 * @param {string} name
 */
export function withNoun(pattern, name) {
  return /\p{L}/u.test(name) ? name : fill(pattern, name);
}

/**
 * Text as it is searched: without case or accents.
 * @param {string} text
 */
export function normalise(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/**
 * A test for normalised text that has every word of the query, in any order.
 * @param {string} query
 * @returns {(text: string) => boolean}
 */
export function matcher(query) {
  const terms = normalise(query).split(/\s+/);
  return (text) => terms.every((term) => text.includes(term));
}

/**
 * @param {number} value
 * @param {{percent?: boolean, decimals?: number}} [notation]
 */
export function formatNumber(value, { percent = false, decimals = 0 } = {}) {
  const style = percent ? "percent" : "decimal";
  return value.toLocaleString(language, { style, maximumFractionDigits: decimals });
}

/** Puts "District 2" before "District 10". */
export const byName = new Intl.Collator(language, { numeric: true }).compare;
