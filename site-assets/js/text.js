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
 * A name, which gets its noun when it is only a number.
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
export function plain(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/**
 * A test for plain text that has every word of the query, in any order.
 * @param {string} query
 * @returns {(text: string) => boolean}
 */
export function matcher(query) {
  const terms = plain(query).split(/\s+/);
  return (text) => terms.every((term) => text.includes(term));
}

/**
 * @param {number} value
 * @param {{percent?: boolean, decimals?: number}} [notation]
 */
export function numeral(value, { percent = false, decimals = 0 } = {}) {
  const style = percent ? "percent" : "decimal";
  return value.toLocaleString(language, { style, maximumFractionDigits: decimals });
}

/** Puts "District 2" before "District 10". */
export const byName = new Intl.Collator(language, { numeric: true }).compare;
