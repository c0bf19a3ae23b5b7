import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bands, createMaze, prepare, Real } from "../../../src/real.js";
import { box, LATTICES, rooms, tangles } from "../../mazes.js";
import { areaOf, briefly, regular, smallDirections, sum, turned, written } from "./support.js";

const total = (result) => sum(result.bands.map(({ area }) => area)).add(result.leftOver);
const periods = (result) => result.bands.map(({ bounces }) => bounces);

function expectPeriods(maze, result) {
  const prepared = prepare(maze);
  for (const { start, direction, bounces, time } of result.bands) {
    const outcome = prepared.trace({ start, direction });
    expect([outcome.fate, outcome.bounces, `${outcome.time}`]).toEqual(["periodic", bounces, `${time}`]);
  }
}

/** A tangle's segments, all made mirrors, within a mirrored box that lets nothing out. */
function boxed({ segments, targets, lattice }) {
  const isInside = ({ from, to }) => [...from, ...to].every((value) => Math.abs(value.toNumber() - 4) <= 4);
  const inside = segments.filter(isInside).map(({ from, to }) => ({ from, to }));
  return createMaze({ segments: inside, polygons: [box(8, 8)], targets, lattice });
}

/**
 * For each period, the area of its rays. They are stepped from the middle of every strip that leaves a mirror, and
 * each adds the area of its first leg. Corners lie on sixths, so strips are a sixth wide.
 */
function steppedAreas(maze, directions) {
  const prepared = prepare({ ...maze, targets: [] });
  const areas = {};
  for (const direction of directions) {
    const seen = new Set();
    for (const { from, to } of maze.segments) {
      const run = [0, 1].map((axis) => Real.from(to[axis]).subtract(from[axis]));
      const count = 6 * Math.abs(run[0].toNumber() * direction[1] - run[1].toNumber() * direction[0]);
      const turn = run[0].multiply(direction[1]).compare(run[1].multiply(direction[0]));
      for (let k = 0; k < count; k++) {
        const at = (part) =>
          [0, 1].map((axis) =>
            run[axis].multiply(`(${k} + ${turn > 0 ? part : `1 - ${part}`}) / ${count}`).add(from[axis]),
          );
        const paths = ["1/3", "2/3"].map((part) =>
          prepared.tracePath({ start: at(part), direction }, { method: "step" }),
        );
        if (paths[0].outcome.fate !== "periodic" || seen.has(`${at("1/3")}`)) continue;
        seen.add(`${at("1/3")}`);
        const { bounces } = paths[0].outcome;
        areas[bounces] = `${sum(paths.map((path) => path.atBounce(1).time))
          .divide(12)
          .add(areas[bounces] ?? 0)}`;
      }
    }
  }
  return areas;
}

/** The images of a direction, as found by bouncing it off each mirror alone. */
function imagesOf({ segments, lattice }, direction) {
  const dot = ([a, b], [c, d]) => 2 * (a * c + b * d) + (lattice === "square" ? 0 : a * d + b * c);
  const images = new Map([[`${direction}`, direction]]);
  for (const image of images.values()) {
    for (const { from, to, left, right } of segments) {
      const run = [0, 1].map((axis) => to[axis].toNumber() - from[axis].toNumber());
      const next = image.map((part, axis) => (2 * dot(image, run) * run[axis]) / dot(run, run) - part + 0);
      if (left === "mirror" || right === "mirror") images.set(`${next}`, next);
    }
  }
  return [...images.values()];
}

describe.each(LATTICES)("on the %s lattice", (lattice) => {
  test("each period has the area that stepping finds", () => {
    const directions = fc.constantFrom([1, 0], [0, -1], [1, 1], [2, -1], [-1, -2]);
    fc.assert(
      fc.property(tangles(lattice), directions, (maze, direction) => {
        const [result, images] = [bands(maze, { direction }), imagesOf(maze, direction)];
        const areas = {};
        for (const { bounces, area } of result.bands) areas[bounces] = `${area.add(areas[bounces] ?? 0)}`;
        expect([result.directions, `${result.leftOver}`]).toEqual([images.length, "0"]);
        expect(areas).toEqual(steppedAreas(maze, images));
      }),
      briefly(3),
    );
  });

  test("the areas fill a closed room, whatever the horizon, and a ray of each band has its period", () => {
    fc.assert(
      fc.property(tangles(lattice).map(boxed), smallDirections, (maze, direction) => {
        const result = bands(maze, { direction });
        expect(`${total(result)}`).toBe(`${64 * imagesOf(maze, direction).length}`);
        expectPeriods(maze, result);
        const near = bands(maze, { direction, horizon: 12 });
        expect([periods(near), `${total(near)}`]).toEqual([
          periods(result).filter((period) => period <= 12n),
          `${total(result)}`,
        ]);
      }),
      briefly(20),
    );
  });

  test("so they do at 200 digits, along an axis too", () => {
    fc.assert(
      fc.property(rooms(lattice, 664), (room) => {
        // The free mirrors may reach outside the box, so they get a wider one.
        const side = 2n ** 668n;
        const points = box(2n * side, 2n * side).points.map(([x, y]) => [BigInt(x) - side, BigInt(y) - side]);
        const maze = createMaze({ ...room, polygons: [{ points }] });
        for (const direction of [room.ray.direction, [1, 0]]) {
          const result = bands(maze, { direction });
          expect(`${total(result)}`).toBe(`${areaOf(points).multiply(result.directions)}`);
          expectPeriods(maze, { bands: result.bands.slice(-3) });
        }
      }),
      briefly(1),
    );
  });
});

test("a square's bands are the same with a target in them", () => {
  const square = createMaze({
    polygons: [box(1, 1)],
    targets: [
      ["1/2", 0],
      ["5/6", 0],
    ],
    ray: { start: [0, 0], direction: [2, 3] },
  });
  const band = { bounces: "10", time: "2", area: "2" };
  expect(written(bands(square))).toMatchObject({ bands: [band, band], directions: 4, leftOver: "0" });
  expectPeriods(square, bands(square));
});

test("Fagnano's band is one band, whose middle ray has half its period", () => {
  const onLattice = createMaze({
    polygons: [
      {
        points: [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
      },
    ],
    lattice: "triangular",
  });
  expect(written(bands(onLattice, { direction: [0, 1] }))).toMatchObject({
    bands: [{ bounces: "6", time: "3", area: "3/2" }],
    directions: 3,
  });
  const result = bands(regular(3), { direction: "60deg" });
  expect(written(result).bands).toMatchObject([{ bounces: "6", time: "3", area: "3*sqrt(3)/4" }]);
  expectPeriods(regular(3), result);
});

test("along an axis too, a band reaches a corner on each side", () => {
  const diagonal = [{ from: [2, 3], to: [4, 1] }];
  const maze = createMaze({ segments: diagonal, polygons: [box(4, 4)] });
  const result = bands(maze, { direction: [1, 1] });
  expect(result.bands.map(({ bounces, area }) => `${bounces}: ${area}`)).toEqual([
    "4: 8",
    "4: 8",
    "6: 6",
    "6: 10",
    "10: 32",
  ]);
  const prepared = prepare(maze);
  for (const { start, direction, area, time } of result.bands) {
    const { from, to } = maze.segments[prepared.trace({ start, direction }).segments[0]];
    const run = [0, 1].map((axis) => Real.from(to[axis]).subtract(from[axis]));
    const across = direction[0].multiply(run[1]).subtract(direction[1].multiply(run[0]));
    const fates = ["-1/2", "-0.499", "0.499", "1/2"].map((widths) => {
      const along = area.divide(time).multiply(widths).divide(across);
      return prepared.trace({
        start: start.map((value, axis) => value.add(run[axis].multiply(along))),
        direction,
      }).fate;
    });
    expect(fates).toEqual(["corner", "periodic", "periodic", "corner"]);
  }
});

describe("at rational angles", () => {
  const pentagon = regular(5);
  const area = areaOf(pentagon.segments.map(({ from }) => from));

  test("the pentagon has two bands, whose lengths are in the golden ratio", () => {
    const result = bands(pentagon, { direction: [1, "sin(72deg)"] });
    expect(periods(result)).toEqual([140n, 230n]);
    expect(result.bands[1].time.divide(result.bands[0].time).equals("(1 + sqrt(5)) / 2")).toBe(true);
    expect([`${result.leftOver}`, total(result).equals(area.multiply(10))]).toEqual(["0", true]);
    expectPeriods(pentagon, result);
  });

  test("what has not closed by the horizon is left over", () => {
    const near = bands(pentagon, { direction: [1, "sin(72deg)"], horizon: 229 });
    expect([periods(near), total(near).equals(area.multiply(10))]).toEqual([[140n], true]);
    const never = bands(pentagon, { direction: [1, 1] });
    expect([never.bands, never.leftOver.equals(area.multiply(10))]).toEqual([[], true]);
  });

  test("light that leaves is not left over", () => {
    const segments = [
      { from: [2, 0], to: [2, 1] },
      { from: [2, 1], to: [3, 1] },
    ];
    const result = bands(createMaze({ segments, polygons: [box(1, 1)] }), { direction: [1, "sqrt(2)"] });
    expect(written(result)).toEqual({ bands: [], directions: 4, leftOver: "4", endless: "4" });
  });

  test("a turned lattice maze has the same bands", () => {
    const turn = turned(30);
    const measures = (result) => [
      result.directions,
      result.bands.map(({ bounces, area }) => `${bounces} ${area}`),
    ];
    fc.assert(
      fc.property(tangles("square"), smallDirections, (maze, direction) => {
        const result = bands(turn.maze(maze), { direction: turn.point(direction) });
        expect(measures(result)).toEqual(measures(bands(maze, { direction })));
        expectPeriods(turn.maze(maze), { bands: result.bands.slice(0, 2) });
      }),
      briefly(10),
    );
  });
});

test("other slopes, no direction, a spent budget and a lack of memory are refused", () => {
  const refusal = (code) => expect.objectContaining({ code });
  const scalene = createMaze({
    polygons: [
      {
        points: [
          [0, 0],
          [7, 0],
          [3, 4],
        ],
      },
    ],
  });
  expect(() => bands(scalene, { direction: [1, 7] })).toThrow(refusal("bad-angle"));
  expect(() => bands(regular(4))).toThrow(refusal("no-ray"));
  expect(() => bands(regular(4), { direction: [89, 55], budget: 3 })).toThrow(refusal("budget"));
  expect(() => bands(regular(4), { direction: [89, 55], limits: { maxMemory: 5000 } })).toThrow(
    refusal("limit"),
  );
});
