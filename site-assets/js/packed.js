// Decodes columns. PackedIntegers.java and PackedNames.java write them and describe the format.

/** @import { Names } from "./format.js" */

const BASE = 45;

/**
 * @param {string} text
 * @param {ArrayLike<number>} [base] what a column of the form `b` is added to
 */
export function unpack(text, base = []) {
  let at = 1;
  const next = () => {
    let number = 0;
    for (let place = 1; ; place *= BASE) {
      const code = text.charCodeAt(at++);
      const digit = code - 35 - (code > 60 ? 1 : 0) - (code > 92 ? 1 : 0);
      if (!(digit >= BASE)) return number + digit * place;
      number += (digit - BASE) * place;
    }
  };

  let length = 0;
  while (at < text.length) length += next() === 0 ? 1 + next() : 1;

  const numbers = new Float64Array(length);
  at = 1;
  for (let i = 0; i < length; i++) {
    const zigzag = next();
    if (zigzag === 0) i += next();
    else numbers[i] = zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
  }
  if (text[0] === "d") for (let i = 1; i < length; i++) numbers[i] += numbers[i - 1];
  if (text[0] === "b") for (let i = 0; i < length; i++) numbers[i] += base[i];
  return numbers;
}

/**
 * For a column of indices or coordinates, which are faster to use as integers.
 * @param {string} text
 * @param {ArrayLike<number>} [base]
 */
export function unpackIntegers(text, base) {
  return new Int32Array(unpack(text, base));
}

/** @param {Names} names */
export function unpackNames(names) {
  const [stem, digits, number] = [names.stem, names.digits, names.number].map((text) =>
    unpack(text),
  );
  return Array.from(
    stem,
    (each, i) =>
      names.stems[each] + (digits[i] > 0 ? String(number[i]).padStart(digits[i], "0") : ""),
  );
}
