import { bitLength, squareRoot } from "@mirror-maze/integers";
import { addMultiple, blocksOf, type IntVector, vanishesFrom, zeros } from "./vector.js";

/** An algebraic integer that is adjoined to a field, over which its polynomial stays irreducible. */
export interface FieldExtension {
  /** Monic, with the constant first. */
  readonly polynomial: IntVector;
  /** No root of the polynomial exceeds 2^this in size. */
  readonly rootBits: number;
  /** The number times 2^bits, within 2. */
  approximate(bits: number): bigint;
}

export function radical(radicand: bigint): FieldExtension {
  return {
    polynomial: [-radicand, 0n, 1n],
    rootBits: Math.ceil(bitLength(radicand) / 2),
    approximate: (bits) => squareRoot(radicand << BigInt(2 * bits)),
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
    for (let k = 0; k < degree; k++) addMultiple(product, block, -polynomial[k], (top - degree + k) * size);
  }
  return product;
}

/** The sums of the 0th to the (degree - 1)th powers of the roots, by Newton's identities. */
export function powerSums({ polynomial }: FieldExtension): bigint[] {
  const degree = polynomial.length - 1;
  const sums = [BigInt(degree)];
  for (let k = 1; k < degree; k++) {
    let sum = BigInt(k) * polynomial[degree - k];
    for (let i = 1; i < k; i++) sum += polynomial[degree - i] * sums[k - i];
    sums.push(-sum);
  }
  return sums;
}
