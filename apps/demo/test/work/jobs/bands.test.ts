import { createMaze } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { narrowed } from "../../../src/numbers/exact.js";
import { bands } from "../../../src/work/jobs/bands.js";
import { example } from "../../mazes.js";

test("the ray's own band comes first, and is told from the one that runs the other way", () => {
  const maze = example("periodic");
  const { result, ownCount } = bands({ maze });
  expect([ownCount, result.bands[0].bounces]).toEqual([1, 56n]);
  for (const { start, direction, bounces } of result.bands) {
    const ray = { start: start.map(narrowed), direction: direction.map(narrowed) };
    const own = bands({ maze: { ...maze, ray } });
    expect(own.ownCount).toBeGreaterThan(0);
    for (const band of own.result.bands.slice(0, own.ownCount)) expect(band.bounces).toBe(bounces);
  }
});

test("the middle ray of a band that comes back reversed is in that band", () => {
  const polygons = [
    {
      points: [
        [0, 0],
        [1, 0],
        [0, 1],
      ],
    },
  ];
  const maze = createMaze({ polygons, lattice: "triangular", ray: { start: [0, "1/2"], direction: [1, 0] } });
  const { result, ownCount } = bands({ maze });
  expect([ownCount, result.bands[0].bounces]).toEqual([1, 6n]);
});

test("a ray that meets a corner is in no band, and the largest is shown first", () => {
  expect(bands({ maze: { ...example("box"), corners: "reflect" } }).ownCount).toBe(0);
  const { result, patches, ownCount } = bands({ maze: example("googol") });
  expect([ownCount, ...result.bands.map(({ area }) => area.toNumber())]).toEqual([
    0, 408, 408, 206, 206, 18, 18, 16, 16, 16, 16,
  ]);
  // The four smallest bands pass through 12 trapezoids each, and the others through 144.
  expect([0, 9].map((index) => patches.filter(({ band }) => band === index).length)).toEqual([144, 12]);
});
