import fc from "fast-check";
import { expect, it } from "vitest";
import { isTurn, Stepper } from "../../../src/core/rules/stepper.js";
import { LatticeGeometry } from "../../../src/geometry/lattice/geometry.js";
import { createMaze, defaultLimits, tracePath } from "../../../src/index.js";
import { latticeRay } from "../../../src/queries/lattice/prepare.js";
import { LATTICES, seeded, tangles } from "../../mazes.js";
import { oracle, plain } from "../../oracle.js";

it.each([0n, 10n ** 20n])("a ray slides past dashes at height %s with a few looks for each", (height) => {
  const count = 400;
  const segments = Array.from({ length: count }, (_, i) => [
    { from: [4 * i + 1, height], to: [4 * i + 2, height] },
    { from: [4 * i + 3, height + 1n], to: [4 * i + 3, height + 2n] },
  ]).flat();
  const geometry = new LatticeGeometry(createMaze({ segments, corners: "reflect" }), defaultLimits);
  const stepper = new Stepper(geometry);
  let event = stepper.next(latticeRay(geometry, "square", { start: [0, height], direction: [1, 0] }).start);
  let corners = 0;
  for (; isTurn(event); corners++) event = stepper.next(event.state);
  expect([event.kind, corners]).toEqual(["escaped", 2 * count]);
  expect(geometry.looks).toBeLessThanOrEqual(2 * count);
  expect(geometry.layout.bits).toBeLessThan(16);
});

it.each(LATTICES)("on the %s lattice a cast is exact on both sides of the bounds for doubles", (lattice) => {
  const near = (bits) => fc.noBias(fc.bigInt(2n ** BigInt(bits - 1), 2n ** BigInt(bits)));
  const sizes = fc.noBias(fc.integer({ min: 34, max: 54 }));
  const signs = fc.constantFrom(1n, -1n);
  const small = fc.noBias(fc.bigInt(1n, 8n));
  // Either the direction is wide or the start is far, and the ray is aimed at a whole point of the maze.
  const aims = fc.oneof(
    fc.record({ dx: sizes.chain(near), dy: sizes.chain(near), back: fc.constant(1n) }),
    fc.record({ dx: small, dy: small, back: sizes.chain(near) }),
  );
  fc.assert(
    fc.property(tangles(lattice), aims, signs, small, small, (tangle, { dx, dy, back }, sign, x, y) => {
      const ray = { start: [x - back * sign * dx, y - back * dy], direction: [sign * dx, dy] };
      const maze = createMaze({ ...tangle, corners: "stop", ray });
      const { moments } = oracle(maze, 3);
      const path = tracePath(maze, { method: "induction" });
      expect(moments.map((_, bounce) => plain(path.atBounce(bounce)))).toEqual(moments);
    }),
    seeded(300),
  );
});
