import { describe, expect, it } from "vitest";
import { classify, createMaze } from "../../src/real.js";
import { ring, torus, windTree } from "../glued-mazes.js";

const surface = (input) => classify(createMaze(input)).surface;
const cones = (...pairs) => pairs.map(([degrees, count]) => ({ degrees: `${degrees}`, count }));
const regular = (sides) => ({ regular: { sides, from: [0, 0], to: [1, 0] } });
const square = (x, y, size) => [
  [x, y],
  [x + size, y],
  [x + size, y + size],
  [x, y + size],
];
const gcd = (a, b) => (b ? gcd(b, a % b) : a);

describe("a closed glued surface", () => {
  it.each([
    [4, 1, []],
    [6, 1, []],
    [8, 2, [[1080, 1]]],
    [10, 2, [[720, 2]]],
    [12, 3, [[1800, 1]]],
  ])("of a regular %i-gon has genus %i", (sides, genus, angles) => {
    const glue = Array.from({ length: sides / 2 }, (_, side) => [side, side + sides / 2]);
    expect(surface({ polygons: [regular(sides)], glue })).toEqual({
      genus,
      coneAngles: cones(...angles),
      isUnfolded: false,
    });
  });

  it("may be a sphere, of one polygon or of two, drawn either way round", () => {
    const glue = [
      [0, 1],
      [2, 3],
    ];
    for (const points of [square(0, 0, 1), square(0, 0, 1).reverse()]) {
      expect(surface({ segments: ring(points), glue })).toMatchObject({
        genus: 0,
        coneAngles: cones([90, 2], [180, 1]),
      });
    }
    const segments = [
      ...ring([
        [0, 0],
        [4, 0],
        [0, 3],
      ]),
      ...ring([
        [-5, 0],
        [-1, 0],
        [-1, 3],
      ]),
    ];
    const { genus, coneAngles } = surface({
      segments,
      glue: [
        [0, 3],
        [1, 5],
        [2, 4],
      ],
    });
    expect(genus).toBe(0);
    expect(coneAngles.map(({ rounded }) => rounded)).toEqual([true, true, undefined]);
    expect(Number(coneAngles[0].degrees)).toBeCloseTo((2 * Math.atan2(3, 4) * 180) / Math.PI, 8);
  });

  it("gains a handle from a glued hole", () => {
    const segments = [...ring(square(0, 0, 3)), ...ring(square(1, 1, 1))];
    const glue = [
      [0, 2],
      [1, 3],
      [4, 6],
      [5, 7],
    ];
    expect(surface({ segments, glue })).toMatchObject({ genus: 2, coneAngles: cones([1080, 1]) });
  });
});

describe("an unfolded polygon", () => {
  it.each([[[1, 1, 1]], [[1, 2, 3]], [[2, 3, 6]], [[1, 1, 3]], [[3, 4, 5]], [[1, 4, 7]]])(
    "with angles %j has the classical genus",
    (angles) => {
      const sum = angles[0] + angles[1] + angles[2];
      const genus = 1 + (sum - angles.reduce((total, angle) => total + gcd(angle, sum), 0)) / 2;
      expect(surface({ polygons: [{ angles }] })).toMatchObject({ genus, isUnfolded: true });
    },
  );

  it("counts its cone points", () => {
    expect(surface({ polygons: [regular(5)] })).toMatchObject({ genus: 6, coneAngles: cones([1080, 5]) });
    const holed = { polygons: [{ points: square(0, 0, 3) }, { points: square(1, 1, 1) }] };
    expect(surface(holed)).toMatchObject({ genus: 5, coneAngles: cones([1080, 4]) });
    expect(surface({ ...torus, glue: [[0, 2]] })).toEqual({ genus: 1, coneAngles: [], isUnfolded: true });
  });
});

it.each([
  ["repeats", windTree],
  [
    "has an irrational angle",
    {
      polygons: [
        {
          points: [
            [0, 0],
            [4, 0],
            [0, 3],
          ],
        },
      ],
    },
  ],
  ["has a wall inside", { polygons: [{ points: square(0, 0, 1), inside: "wall" }] }],
  ["is in two parts", { polygons: [{ points: square(0, 0, 1) }, { points: square(2, 0, 1) }] }],
  ["crosses itself", { polygons: [{ points: square(0, 0, 2) }, { points: square(1, 1, 2) }] }],
  [
    "has a loose segment",
    { segments: [{ from: [1, 1], to: [2, 1] }], polygons: [{ points: square(0, 0, 3) }] },
  ],
])("a maze that %s has no surface", (_, input) => {
  expect(surface(input)).toBeUndefined();
});
