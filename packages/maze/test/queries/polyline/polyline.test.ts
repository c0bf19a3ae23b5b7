import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { plus, times } from "../../../src/numbers/vector.js";
import { createMaze, prepare, Rational, tracePath } from "../../../src/real.js";
import { mapped, real, rotation, scattered, thickets } from "../../geometry/plane/support.js";
import { built, gluedRooms, repeatingMazes, ring } from "../../glued-mazes.js";
import { boards, box, int, LATTICES, seeded, tangles } from "../../mazes.js";

const numbers = (point) => point.map((value) => value.toNumber());
const exactly = (vector) =>
  vector.map((value) => (typeof value === "number" ? Rational.fromDouble(value) : value));
/** The same vector in doubles if they hold it, so that both ways to launch a ray are tried. */
const inDoubles = (vector) =>
  vector.every((value) => Rational.fromDouble(value.toNumber()).equals(value)) ? numbers(vector) : vector;

/** Holds a polyline to the exact path, and gives its fate. */
function expectPath(maze, ray, bounces, tolerance = 1e-11) {
  const line = prepare(maze).polyline(ray, { bounces });
  const exact = { ...ray, start: exactly(ray.start), direction: exactly(ray.direction) };
  const path = tracePath(maze, { ...exact, horizon: bounces, digits: 40 });
  const { outcome } = path;
  expect(line.fate).toBe(outcome.fate);
  const count = outcome.fate === "periodic" ? bounces : Number(outcome.bounces);
  const moments = [];
  for (const moment of path.bouncesFrom(0)) if (moments.push(moment) > count) break;
  if (["absorbed", "corner", "target"].includes(outcome.fate)) moments.push(outcome);
  const points = moments.flatMap(({ point }) => numbers(point));
  expect(line.points.length).toBe(points.length);
  const gap = (some, others) =>
    Math.max(...some.map((value, i) => Math.abs(value - others[i]) / (1 + Math.abs(value))));
  expect(gap(points, line.points)).toBeLessThan(tolerance);
  const arrivals = moments.flatMap(({ time }, i) => {
    const { point, direction, time: since } = moments[Math.max(0, i - 1)];
    return numbers(plus(point, times(direction, time.subtract(since))));
  });
  expect("arrivals" in line).toBe(maze.glue?.length > 0);
  expect(gap(arrivals, line.arrivals ?? line.points)).toBeLessThan(tolerance);

  const [dx, dy] = numbers(moments.at(-1).direction);
  const speed = Math.sqrt(dx * dx + dy * dy + (maze.lattice === "square" ? 0 : dx * dy));
  expect(Math.hypot(line.direction[0] - dx / speed, line.direction[1] - dy / speed)).toBeLessThan(1e-9);
  expect(line.segments.length).toBe(count);
  const hits = maze.segments.map(() => 0n);
  for (const segment of line.segments.slice(0, Number(outcome.bounces))) hits[segment]++;
  expect(hits).toEqual([...path.hits()]);
  return line.fate;
}

const square = createMaze({ polygons: [box(1, 1)] });

describe("a polyline", { timeout: 120_000 }, () => {
  it("is the exact path, in mazes full of ties and under every corner rule", () => {
    const fates = new Set();
    const mazes = fc.oneof(thickets, thickets, tangles("square"), tangles("triangular"), boards);
    fc.assert(
      fc.property(mazes, int(0, 14), fc.boolean(), (maze, bounces, meetsStart) => {
        const ray = {
          start: inDoubles(maze.ray.start),
          direction: inDoubles(maze.ray.direction),
          meetsStart,
        };
        fates.add(expectPath(maze, ray, bounces));
      }),
      seeded(120),
    );
    expect([...fates].sort()).toEqual(["absorbed", "corner", "escaped", "periodic", "target", "undecided"]);
  });

  it("is the exact path of a ray that misses a tie by the last bits of a double", () => {
    const nudge = fc.tuple(int(-2, 2), int(40, 53)).map(([steps, bits]) => steps * 2 ** -bits);
    fc.assert(
      fc.property(thickets, nudge, nudge, (maze, shift, turn) => {
        const [[x, y], [dx, dy]] = [numbers(maze.ray.start), numbers(maze.ray.direction)];
        expectPath(maze, { start: [x + shift, y], direction: [dx, dy + turn] }, 8);
      }),
      seeded(40),
    );
  });

  it("keeps the ties of a maze that is turned, shrunk and moved to where doubles lose them", () => {
    const move = (point) => real(point).map((value) => value.divide(1000).add("1/3"));
    fc.assert(
      fc.property(thickets, (flat) => {
        const maze = mapped({ ...flat, lattice: "square" }, rotation(30), move);
        expectPath(maze, maze.ray, 6, 1e-14);
      }),
      seeded(12),
    );
  });

  it.each([
    ["glued", gluedRooms],
    ["repeating", repeatingMazes],
  ])("is the exact path in %s mazes, and tells where it jumps", (_, shapes) => {
    const fates = new Set();
    const lattices = fc.constantFrom(...LATTICES).chain((lattice) => shapes(lattice));
    const turns = fc.constantFrom(0, 0, 0, 2 ** -50, Math.SQRT1_2);
    fc.assert(
      fc.property(lattices, int(0, 10), fc.boolean(), turns, (shape, bounces, meetsStart, turn) => {
        const maze = built(shape);
        const [dx, dy] = numbers(maze.ray.direction);
        const ray = { start: inDoubles(maze.ray.start), direction: [dx, dy + turn], meetsStart };
        fates.add(expectPath(maze, ray, bounces));
      }),
      seeded(30),
    );
    expect([...fates]).toEqual(expect.arrayContaining(["corner", "periodic", "undecided"]));
  });

  it("crosses 10^15 cells of a maze that repeats, and sees a period that ends beyond a seam", () => {
    const segments = ring(box(2, 2).points.map(([x, y]) => [x + 1, y + 1]));
    const windTree = createMaze({
      segments,
      repeat: [
        [4, 0],
        [0, 4],
      ],
    });
    const upwards = { start: [0, 0.5], direction: [Math.cos(Math.PI / 2), 1] };
    expect(expectPath(windTree, upwards, 3)).toBe("undecided");
    expect(prepare(windTree).polyline(upwards, { bounces: 1 }).points[3]).toBeGreaterThan(1e16);
    expect(expectPath(windTree, { start: [0, 0.5], direction: [0, 1] }, 3)).toBe("escaped");
    const drifting = { start: ["1/7", 0], direction: [3, 2] };
    expect([3, 4, 9].map((bounces) => expectPath(windTree, drifting, bounces))).toEqual([
      "undecided",
      "periodic",
      "periodic",
    ]);
  });

  it("stays on the exact path long after plain doubles would have left it", () => {
    const maze = scattered(12);
    const ray = { start: [500.25, 499.5], direction: [Math.cos(1), Math.sin(1)] };
    const { points } = prepare(maze).polyline(ray, { bounces: 3000 });
    const path = tracePath(maze, { ...ray, direction: exactly(ray.direction), horizon: 0, digits: 20 });
    for (const bounce of [3000, 1700, 350]) {
      const [x, y] = numbers(path.atBounce(bounce).point);
      expect(Math.hypot(points[2 * bounce] - x, points[2 * bounce + 1] - y)).toBeLessThan(1e-7);
    }
  });

  it("gives the bounce word, and goes round a period", () => {
    const line = prepare(square).polyline({ start: [0.5, 0], direction: [7, 13] }, { bounces: 50 });
    expect(line.segments.slice(0, 10).join("")).toBe("1203201203");
    expect(line.fate).toBe("periodic");
    expect(line.segments.slice(40)).toEqual(line.segments.slice(0, 10));
    const fateBy = (bounces) =>
      prepare(square).polyline({ start: [0.5, 0], direction: [7, 13] }, { bounces }).fate;
    expect([39, 40].map(fateBy)).toEqual(["undecided", "periodic"]);
  });

  it("takes a double at its binary value, and text at its decimal value", () => {
    const solver = prepare(square);
    const fateFrom = (start) => solver.polyline({ start, direction: [9, 7] }, { bounces: 1 }).fate;
    expect([["0.1", "0.3"], [0.1, 0.3], { x: 0.1, y: "0.3" }].map(fateFrom)).toEqual([
      "corner",
      "undecided",
      "undecided",
    ]);
  });

  it.each([
    [[-1e300, 0.5], [1, 0], 0],
    [[-1e5, 0.5], [5e-324, 0], 0],
    [[0.5, 0.5], [1.7e308, 1e-300], 1],
    [{ x: 0.5, y: 0.5 }, "0deg", 1],
    [[0.5, 0.5], { degrees: 180 }, 0],
  ])("follows the ray from %j along %j", (start, direction, x) => {
    const { points } = prepare(square).polyline({ start, direction }, { bounces: 1 });
    expect([...points.slice(2)]).toEqual([x, 0.5]);
  });

  it("takes any double as an angle in degrees", () => {
    const { points } = prepare(square).polyline(
      { start: [0, 0.5], direction: { degrees: 100 / 7 } },
      { bounces: 1 },
    );
    expect(points[3]).toBeCloseTo(0.5 + Math.tan((100 / 7 / 180) * Math.PI), 14);
  });

  it("names what is wrong with a call, and still answers the next", () => {
    const solver = prepare(square, { limits: { maxMemory: 100_000 } });
    const ray = { start: [0.5, 0.25], direction: [1, Math.SQRT2] };
    expect(() => solver.polyline(ray)).toThrow(/needs a number of bounces/);
    expect(() => solver.polyline(ray, { bounces: -1 })).toThrow(/0 or more/);
    expect(() => solver.polyline(ray, { bounces: 1.5 })).toThrow(/safe integer/);
    expect(() => solver.polyline(ray, { bounces: 1, horizon: 1 })).toThrow(/no use here/);
    expect(() => solver.polyline({ ...ray, eachTarget: true }, { bounces: 1 })).toThrow(/no use here/);
    expect(() => solver.polyline(ray, { bounces: 1e9 })).toThrow(/a polyline of more than .* memory/);
    expect(() => solver.polyline({ ...ray, start: [Number.NaN, 0] }, { bounces: 1 })).toThrow(/found NaN/);
    expect(() => solver.polyline({ ...ray, direction: [0, 0] }, { bounces: 1 })).toThrow(/\(0, 0\)/);
    expect(() => solver.polyline({ ...ray, start: ["1e400", 0] }, { bounces: 1 })).toThrow(
      /no double can hold/,
    );
    expect(() => solver.polyline({ start: [0, 0], directoin: [1, 1] }, { bounces: 1 })).toThrow(
      /"direction"/,
    );
    expect([...solver.polyline({ ...ray, colour: "red" }, { bounces: 2n }).segments]).toEqual([1, 2]);
  });
});

describe("binaryDoubles", () => {
  it("makes createMaze take any finite coordinate at its binary value", () => {
    const segments = [{ from: [0.1, Math.PI], to: { x: "0.1", y: 2 ** 80 } }];
    expect(() => createMaze({ segments })).toThrow(/more than 15 digits/);
    const [{ from, to }] = createMaze({ segments }, { binaryDoubles: true }).segments;
    expect([...from, ...to]).toEqual([
      ...exactly([0.1, Math.PI]),
      new Rational(1, 10),
      new Rational(2n ** 80n),
    ]);
    expect(() => createMaze({ targets: [[Infinity, 0]] }, { binaryDoubles: true })).toThrow(/Infinity/);
  });
});
