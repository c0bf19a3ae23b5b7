import { cosineRing, type Generators } from "./tower.js";
import { padded, type RationalVector } from "./vector.js";

/**
 * The square root of a positive integer in the basis of the cosines and radicands, if it lies in their field.
 * By Kummer theory it does just when its product with some of the radicands has a root among the cosines.
 */
export function radicalIn({ order, radicands }: Generators, value: bigint): RationalVector | undefined {
  const cosines = cosineRing(order);
  const products = subsetProducts(radicands);
  for (const [subset, product] of products.entries()) {
    const root = cosines.squareRoot(value * product);
    if (!root) continue;
    return {
      numerators: padded(root, products.length * cosines.degree, subset * cosines.degree),
      denominator: product,
    };
  }
  return undefined;
}

/** The product of each subset, at the index whose bits name it. */
export function subsetProducts(radicands: readonly bigint[]): bigint[] {
  const products = [1n];
  for (const radicand of radicands) products.push(...products.map((product) => product * radicand));
  return products;
}
