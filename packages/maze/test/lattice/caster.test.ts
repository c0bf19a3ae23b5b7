import { expect, it } from "vitest";
import { createMaze, defaultLimits } from "../../src/index.js";
import { LatticeGeometry } from "../../src/lattice/geometry.js";
import { isTurn, Stepper } from "../../src/rules/stepper.js";
import { latticePhoton } from "../../src/solve/solver.js";

it.each([0n, 10n ** 20n])("a ray slides past dashes at height %s with a few looks for each", (height) => {
  const count = 400;
  const segments = Array.from({ length: count }, (_, i) => [
    { from: [4 * i + 1, height], to: [4 * i + 2, height] },
    { from: [4 * i + 3, height + 1n], to: [4 * i + 3, height + 2n] },
  ]).flat();
  const geometry = new LatticeGeometry(createMaze({ segments, corners: "reflect" }), defaultLimits);
  const stepper = new Stepper(geometry);
  let event = stepper.next(
    latticePhoton(geometry, "square", { start: [0, height], direction: [1, 0] }).start,
  );
  let corners = 0;
  for (; isTurn(event); corners++) event = stepper.next(event.flight);
  expect([event.kind, corners]).toEqual(["escaped", 2 * count]);
  expect(geometry.looks).toBeLessThanOrEqual(2 * count);
  expect(geometry.layout.bits).toBeLessThan(16);
});
