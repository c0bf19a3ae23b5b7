import { expect, test } from "vitest";
import { Lamination } from "../../src/index.js";
import { Flip } from "../../src/laminations/moves.js";
import { hugeWeights, laminations, words } from "../support/laminations.js";
import { check } from "../support/surfaces.js";

/** The flips that shortening makes, for each binary digit of the weights. */
function flipsPerBit({ triangulation, weights }) {
  let flips = 0;
  const { apply } = Flip.prototype;
  Flip.prototype.apply = function (moved) {
    flips++;
    apply.call(this, moved);
  };
  try {
    const fresh = new Lamination(triangulation, weights);
    fresh.intersection(fresh);
  } finally {
    Flip.prototype.apply = apply;
  }
  return flips / weights.map((weight) => weight.toString(2)).join("").length;
}

test("random weights take a few flips for each bit", () => {
  const property = ([lamination]) => {
    expect(flipsPerBit(lamination)).toBeLessThan(4);
  };
  check([laminations(hugeWeights)], property, 40);
});

test("so do spirals within spirals, of curves and of arcs", () => {
  const property = ({ classes: [f, g], named: [x] }) => {
    const image = f.compose(g).apply(x);
    expect(flipsPerBit(image)).toBeLessThan(4);
    expect(image.components().map(({ multiplicity }) => multiplicity)).toEqual([1n]);
  };
  check([words], property, 100);
});
