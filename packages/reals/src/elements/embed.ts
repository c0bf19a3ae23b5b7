import { remembered, squareRootIn } from "../fields/join.js";
import type { FieldTower } from "../fields/tower.js";
import { addMultiple, type IntVector, padded, zeros } from "../fields/vector.js";
import { element, type FieldElement, isRational } from "./element.js";

/** One field's basis in the coordinates of a larger one, over a common denominator. */
export interface Embedding {
  readonly images: readonly IntVector[];
  readonly denominator: bigint;
}

const embeddings = /* @__PURE__ */ new WeakMap<FieldTower, WeakMap<FieldTower, Embedding>>();

/** `to` must be a join of `from` with some field. */
export function embedding(from: FieldTower, to: FieldTower): Embedding {
  return remembered(embeddings, from, to, () => {
    let denominator = 1n;
    let images: IntVector[] = Array.from({ length: from.cosines.degree }, (_, k) =>
      padded(to.cosines.substitute(padded([1n], k + 1, k), to.order / from.order), to.degree),
    );
    for (const radicand of from.radicands) {
      const root = squareRootIn(to, radicand) as Omit<FieldElement, "tower">;
      const factor = padded(root.numerators, to.degree);
      images = [
        ...images.map((image) => image.map((value) => value * root.denominator)),
        ...images.map((image) => to.multiply(image, factor)),
      ];
      denominator *= root.denominator;
    }
    // The root is the last extension of both, so its powers only move a vector along.
    const powers = from.degree / images.length;
    const size = to.degree / powers;
    const moved = (power: number) =>
      images.map((image) => padded(image.slice(0, size), to.degree, power * size));
    return { images: Array.from({ length: powers }, (_, power) => moved(power)).flat(), denominator };
  });
}

/** The same number, held in a join of its field with another. A rational number stays as it is. */
export function lift(x: FieldElement, to: FieldTower): FieldElement {
  if (x.tower === to || isRational(x)) return x;
  const { images, denominator } = embedding(x.tower, to);
  const numerators = zeros(to.degree);
  for (const [i, image] of images.entries()) addMultiple(numerators, image, x.numerators[i]);
  return element(to, numerators, x.denominator * denominator);
}
