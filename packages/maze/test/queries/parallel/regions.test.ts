import fc from "fast-check";
import { expect, test } from "vitest";
import { bandRegions, beamRegion, createMaze, Real, rayRegion, trace, tracePath } from "../../../src/real.js";
import { box, rooms, tangles } from "../../mazes.js";
import { areaOf, briefly, litTangles, regular, smallDirections, sum } from "./support.js";

const near = (point) => point.map((value) => value.toNumber());

/** Whether a point lies strictly inside a convex polygon. */
function holds(outline, [x, y]) {
  const sides = outline.map(near).map(([a, b], i, all) => {
    const [c, d] = all[(i + 1) % all.length];
    return (c - a) * (y - b) - (d - b) * (x - a);
  });
  return sides.every((side) => side > 1e-9) || sides.every((side) => side < -1e-9);
}

const middleOfLeg = (path, leg) => {
  const [from, to] = [leg, leg + 1].map((bounce) => near(path.atBounce(bounce).point));
  return [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
};

test("each leg of a part's example lies in a patch of that part, or of mixed light", () => {
  fc.assert(
    fc.property(litTangles("square"), ([maze, opening]) => {
      const { result, patches, complete } = beamRegion(maze, { ...opening, most: 150 });
      expect(complete || patches.length === 150).toBe(true);
      const shown = complete ? Infinity : patches.at(-1).bounces;
      for (const [index, { example, most }] of result.parts.entries()) {
        const start = example.map((value, axis) =>
          value.add(Real.from(opening.to[axis] - opening.from[axis]).divide(10 ** 6)),
        );
        const path = tracePath(maze, { start, direction: opening.direction });
        for (let leg = 0; leg < most && leg < shown; leg++) {
          const over = patches.filter(
            ({ bounces, outline }) => bounces === leg && holds(outline, middleOfLeg(path, leg)),
          );
          expect(
            over.some(({ part }) => part === index || (part === undefined && result.parts.length > 1)),
          ).toBe(true);
        }
      }
    }),
    briefly(10),
  );
});

test("a beam's patches are coloured by part, and escaping light runs far out", () => {
  const maze = createMaze({
    segments: [
      { from: [0, 2], to: [1, 2] },
      { from: [1, 2], to: [2, 2], right: "wall" },
    ],
  });
  const { patches, complete } = beamRegion(maze, { from: [0, 0], to: [2, 0], direction: [0, 1] });
  expect([complete, ...patches.map(({ part, bounces }) => [part, bounces])]).toEqual([
    true,
    [0, 0],
    [1, 0],
    [1, 1],
  ]);
  expect(patches[0].outline.map(String)).toEqual(["2,0", "1,0", "1,2", "2,2"]);
  expect(patches[2].outline[2][1].toNumber()).toBeLessThan(-500);
});

test("the patches of a band add up to its area, whether it is short or long", () => {
  const check = (maze, direction) => {
    const { result, patches, complete } = bandRegions(maze, { direction });
    expect(complete).toBe(true);
    for (const [index, { area }] of result.bands.entries()) {
      const own = patches.filter(({ band }) => band === index);
      const drawn = own.reduce(
        (total, { outline, cover }) => total + cover * areaOf(outline).divide(area).toNumber(),
        0,
      );
      expect(drawn).toBeCloseTo(1, 8);
    }
  };
  fc.assert(fc.property(tangles("triangular"), smallDirections, check), briefly(10));
  check(regular(3), "60deg");
  check(regular(5), [1, "1001 * sin(72deg) / 1000"]);
  check(fc.sample(rooms("square", 100), briefly(1))[0], undefined);
  expect(bandRegions(regular(4), { direction: [2, 3], most: 15 })).toMatchObject({
    patches: { length: 15 },
    complete: false,
  });
});

test("a ray's crossings are its legs from one mirror's inside to another's", () => {
  fc.assert(
    fc.property(tangles("square"), (maze) => {
      const { outcome, patches } = rayRegion(maze, { horizon: 60 });
      expect(outcome.bounces).toBe(trace(maze, { horizon: 60 }).bounces);
      const path = tracePath(maze);
      const last = Number(outcome.bounces) + (outcome.fate === "periodic" ? 1 : 0);
      const counts = patches.map(() => 0n);
      for (let leg = 1; leg < last; leg++) {
        const [dx, dy] = near(path.atBounce(leg).direction);
        const index = patches.findIndex(({ outline }) => {
          const corners = outline.map(near);
          const offsets = corners.map(([x, y]) => Math.round(1e6 * (dx * y - dy * x)));
          return new Set(offsets).size === 2 && holds(outline, middleOfLeg(path, leg));
        });
        if (index >= 0) counts[index]++;
      }
      const total = (list) => list.reduce((a, b) => a + b, 0n);
      expect(total(patches.map(({ crossings }) => crossings))).toBe(total(counts));
    }),
    briefly(40),
  );
});

test("a period beyond the horizon is counted only as far as the horizon", () => {
  const { outcome, patches } = rayRegion(regular(4), {
    start: ["1/3", "1/7"],
    direction: [8, 13],
    horizon: 20,
  });
  expect([outcome.fate, `${sum(patches.map(({ crossings }) => crossings))}`]).toEqual(["undecided", "19"]);
});

test("a ray's region has JSON, with its counts as text", () => {
  const region = rayRegion(regular(4), { start: ["1/2", "1/3"], direction: [0, 1] });
  expect(JSON.parse(JSON.stringify(region))).toMatchObject({
    outcome: { bounces: "2" },
    patches: [{ crossings: "2" }],
  });
});

test("a path of 10^100 legs is shaded whole", () => {
  const ray = { start: ["1/3", "1/7"], direction: [1, "sqrt(2)"] };
  const { outcome, patches, complete } = rayRegion(createMaze({ polygons: [box(2, 1)], ray }));
  expect([outcome.fate, complete]).toEqual(["undecided", true]);
  expect(`${sum(patches.map(({ crossings }) => crossings))}`).toBe(`${10n ** 100n - 1n}`);
  // An irrational ray fills a box evenly.
  for (const { density } of patches) expect(density).toBeCloseTo(1, 12);
  expect(() =>
    rayRegion(
      createMaze({
        polygons: [
          {
            points: [
              [0, 0],
              [7, 0],
              [3, 4],
            ],
          },
        ],
        ray,
      }),
    ),
  ).toThrow(/rational multiples/);
});
