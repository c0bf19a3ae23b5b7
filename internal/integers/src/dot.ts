import { type Int, narrow, widen } from "./int.js";

const DIGIT = 2 ** 18;
/** Each term adds under 3 x 2^36 to a column, so this many keep every column under 2^53. */
const TERMS_A_ROUND = 2 ** 15;

/**
 * The exact sum of a[i] x b[i]. Safe integers are cut into three 18-bit digits and multiplied as in
 * long multiplication, so products too large for a double still allocate no bigint.
 */
export function dotProduct(a: ArrayLike<Int>, b: ArrayLike<Int>): Int {
  let total = 0n;
  for (let from = 0; from < b.length; from += TERMS_A_ROUND) {
    const to = Math.min(from + TERMS_A_ROUND, b.length);
    const columns = new Float64Array(5);
    for (let i = from; i < to; i++) {
      const x = a[i];
      const y = b[i];
      if (x === 0) continue;
      if (typeof x === "number" && typeof y === "number") addProduct(columns, x, y);
      else total += widen(x) * widen(y);
    }
    total += columns.reduceRight((sum, column) => (sum << 18n) + BigInt(column), 0n);
  }
  return narrow(total);
}

function addProduct(columns: Float64Array, x: number, y: number): void {
  const xUpper = Math.floor(x / DIGIT);
  const yUpper = Math.floor(y / DIGIT);
  const x2 = Math.floor(xUpper / DIGIT);
  const y2 = Math.floor(yUpper / DIGIT);
  const x1 = xUpper - x2 * DIGIT;
  const y1 = yUpper - y2 * DIGIT;
  const x0 = x - xUpper * DIGIT;
  const y0 = y - yUpper * DIGIT;
  columns[0] += x0 * y0;
  columns[1] += x0 * y1 + x1 * y0;
  columns[2] += x0 * y2 + x1 * y1 + x2 * y0;
  columns[3] += x1 * y2 + x2 * y1;
  columns[4] += x2 * y2;
}
