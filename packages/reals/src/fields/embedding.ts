import { radicalIn } from "./radicals.js";
import { type PairCache, remembered } from "./remembered.js";
import { squareRootIn } from "./square-root.js";
import type { FieldTower } from "./tower.js";
import { addMultiple, type IntVector, padded, type RationalVector, scaled, zeros } from "./vector.js";

/** One field's basis in the coordinates of a larger one, over a common denominator. */
export interface Embedding {
  readonly images: readonly IntVector[];
  readonly denominator: bigint;
}

const embeddings: PairCache<Embedding> = /* @__PURE__ */ new WeakMap();

/** `to` must be a join of `from` with some field. */
export function embedding(from: FieldTower, to: FieldTower): Embedding {
  return remembered(embeddings, from, to, () => {
    if (from.nested.length === 0) return unnestedEmbedding(from, to);
    const { numerators, denominator } = imageOf(from.below, to, from.topRadicand);
    const root = squareRootIn(to, scaled(numerators, denominator)) as RationalVector;
    return withRoot(embedding(from.below, to), { ...root, denominator: root.denominator * denominator }, to);
  });
}

/** A vector of one field in the coordinates of a join with it. They need not be in lowest terms. */
export function imageOf(from: FieldTower, to: FieldTower, vector: IntVector): RationalVector {
  const { images, denominator } = embedding(from, to);
  const numerators = zeros(to.degree);
  for (const [i, image] of images.entries()) addMultiple(numerators, image, vector[i]);
  return { numerators, denominator };
}

function unnestedEmbedding(from: FieldTower, to: FieldTower): Embedding {
  const cosines = Array.from({ length: from.cosines.degree }, (_, k) =>
    padded(to.cosines.substitute(padded([1n], k + 1, k), to.order / from.order), to.degree),
  );
  const { images, denominator } = from.radicands.reduce<Embedding>(
    (lower, radicand) => withRoot(lower, radicalIn(to, radicand) as RationalVector, to),
    { images: cosines, denominator: 1n },
  );
  // In both fields a polynomial's root comes after the radicals, so its powers only move a vector along.
  const size = to.cosines.degree * 2 ** to.radicands.length;
  const moved = (power: number) =>
    images.map((image) => padded(image.slice(0, size), to.degree, power * size));
  const powers = from.degree / images.length;
  return { images: Array.from({ length: powers }, (_, power) => moved(power)).flat(), denominator };
}

/** The images of a basis, and then their products with a square root. */
function withRoot({ images, denominator }: Embedding, root: RationalVector, to: FieldTower): Embedding {
  const factor = padded(root.numerators, to.degree);
  return {
    images: [
      ...images.map((image) => scaled(image, root.denominator)),
      ...images.map((image) => to.multiply(image, factor)),
    ],
    denominator: denominator * root.denominator,
  };
}
