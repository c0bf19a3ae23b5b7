import { Rational } from "@mirror-maze/maze";
import { createMaze } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { fan } from "../../../src/work/jobs/fan.js";

const ray = { start: [0, 0], direction: [1, 0] };

test("the fan fills the lamp's range evenly on the page, and each ray is as long as asked", () => {
  // On the triangular lattice, (-1, 2) points straight up.
  const lamp = { start: [0, 0], range: { facing: [-1, 2], degrees: 90 } };
  const segments = [{ from: [-9, 1], to: [9, 1] }];
  const rays = fan({
    maze: createMaze({ lattice: "triangular", segments, ray, lamp }),
    within: new Rational(5),
  });
  const onPage = ([[a, b], [c, d]]) => [c - a + (d - b) / 2, ((d - b) * Math.sqrt(3)) / 2];
  expect(rays).toHaveLength(180);
  for (const [index, legs] of rays.entries()) {
    const [[x, y], [u, v]] = legs.map(onPage);
    expect((Math.atan2(y, x) * 180) / Math.PI).toBeCloseTo(45.25 + index / 2, 6);
    expect(Math.atan2(-v, u)).toBeCloseTo(Math.atan2(y, x), 9);
    expect(Math.hypot(x, y) + Math.hypot(u, v)).toBeCloseTo(5, 9);
  }
});
