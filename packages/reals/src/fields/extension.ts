import { bitLength, squareRoot } from "@mirror-maze/integers";
import { type Basis, leadingBits } from "./enclosure.js";
import { addMultiple, blocksOf, type IntVector, sizeOf, vanishesFrom, zeros } from "./vector.js";

/** An algebraic integer that is adjoined to a field, over which its polynomial stays irreducible. */
export interface FieldExtension {
  /**
   * Monic, with the constant first. Each coefficient is an integer, as a vector of one entry, but for a nested
   * root's constant, which is a vector of the field below.
   */
  readonly polynomial: readonly IntVector[];
  /** No conjugate of the number exceeds 2^this in size. */
  readonly rootBits: number;
  /** The number times 2^bits, within 2. */
  approximate(bits: number): bigint;
}

export function radical(radicand: bigint): FieldExtension {
  return {
    polynomial: [[-radicand], [0n], [1n]],
    rootBits: Math.ceil(bitLength(radicand) / 2),
    approximate: (bits) => squareRoot(radicand << BigInt(2 * bits)),
  };
}

/** Adjoins the square root of a positive vector of the field below. */
export function nestedRadical(below: Basis, radicand: IntVector): FieldExtension {
  const sizeBits = bitLength(sizeOf(radicand));
  return {
    polynomial: [radicand.map((value) => -value), [0n], [1n]],
    rootBits: Math.ceil((sizeBits + below.conjugateBits) / 2),
    approximate(bits) {
      // An error in the radicand is divided by the root, so a tiny radicand needs more bits.
      const { centre, precision: coarse } = leadingBits(below, radicand, 1);
      const precision = bits + sizeBits + 4 + Math.max(0, (coarse - bitLength(centre)) >> 1);
      const values = below.values(precision);
      const scaled = radicand.reduce((sum, value, i) => sum + value * values[i], 0n);
      return squareRoot(scaled << BigInt(2 * bits - precision));
    },
  };
}

/** A product in an extension. Each vector has a block for each power of the adjoined number. */
export function multiplyOver(
  { polynomial }: FieldExtension,
  a: IntVector,
  b: IntVector,
  multiplyBlocks: (a: IntVector, b: IntVector) => IntVector,
): bigint[] {
  const degree = polynomial.length - 1;
  const size = a.length / degree;
  const product = zeros((2 * degree - 1) * size);
  const used = (vector: IntVector) =>
    [...blocksOf(vector, size).entries()].filter(([, block]) => !vanishesFrom(block, 0));
  const blocksOfB = used(b);
  for (const [i, x] of used(a)) {
    for (const [j, y] of blocksOfB) addMultiple(product, multiplyBlocks(x, y), 1n, (i + j) * size);
  }
  for (let top = 2 * degree - 2; top >= degree; top--) {
    const block = product.splice(top * size);
    for (let k = 0; k < degree; k++) {
      const offset = (top - degree + k) * size;
      if (polynomial[k].length === 1) addMultiple(product, block, -polynomial[k][0], offset);
      else addMultiple(product, multiplyBlocks(block, polynomial[k]), -1n, offset);
    }
  }
  return product;
}

/** The sums of the 0th to the (degree - 1)th powers of the roots, by Newton's identities. */
export function powerSums({ polynomial }: FieldExtension): bigint[] {
  const degree = polynomial.length - 1;
  const sums = [BigInt(degree)];
  for (let k = 1; k < degree; k++) {
    let sum = BigInt(k) * polynomial[degree - k][0];
    for (let i = 1; i < k; i++) sum += polynomial[degree - i][0] * sums[k - i];
    sums.push(-sum);
  }
  return sums;
}
