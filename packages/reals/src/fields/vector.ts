import { abs, bitLength, gcd } from "@mirror-maze/integers";

/** Integer coordinates in some basis, or a polynomial's coefficients with the constant first. */
export type IntVector = readonly bigint[];

/** Rational coordinates, over one denominator. */
export interface RationalVector {
  readonly numerators: IntVector;
  readonly denominator: bigint;
}

export function zeros(length: number): bigint[] {
  const vector: bigint[] = [];
  for (let i = 0; i < length; i++) vector.push(0n);
  return vector;
}

/** The vector with `values` from `offset` on, and zeros elsewhere. */
export function padded(values: IntVector, length: number, offset = 0): bigint[] {
  const vector = zeros(length);
  for (let i = 0; i < values.length; i++) vector[offset + i] = values[i];
  return vector;
}

/** Whether every entry from `start` on is 0. */
export function vanishesFrom(vector: IntVector, start: number): boolean {
  for (let i = start; i < vector.length; i++) if (vector[i] !== 0n) return false;
  return true;
}

export function sameVector(a: IntVector, b: IntVector): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}

export function scaled(vector: IntVector, factor: bigint): bigint[] {
  return vector.map((value) => value * factor);
}

/** Adds `factor` times `source` to `target`, from `offset` on. */
export function addMultiple(target: bigint[], source: IntVector, factor: bigint, offset = 0): void {
  if (factor === 0n) return;
  for (let i = 0; i < source.length; i++) {
    if (source[i] !== 0n) target[offset + i] += factor === 1n ? source[i] : factor * source[i];
  }
}

/** The vector cut into blocks of one size. */
export function blocksOf(vector: IntVector, size: number): bigint[][] {
  const blocks: bigint[][] = [];
  for (let from = 0; from < vector.length; from += size) blocks.push(vector.slice(from, from + size));
  return blocks;
}

/** The bits of the largest magnitude. */
export function widthOf(vector: IntVector): number {
  let least = 0n;
  let most = 0n;
  for (const value of vector) {
    if (value > most) most = value;
    else if (value < least) least = value;
  }
  return bitLength(most > -least ? most : least);
}

/** The sum of the magnitudes. */
export function sizeOf(vector: IntVector): bigint {
  return vector.reduce((sum, value) => sum + abs(value), 0n);
}

/** The gcd of the entries. */
export function contentOf(vector: IntVector): bigint {
  let common = 0n;
  for (let i = 0; i < vector.length && common !== 1n; i++) common = gcd(common, vector[i]);
  return common;
}
