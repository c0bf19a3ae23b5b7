import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Stepper } from "../../../../src/core/rules/stepper.js";
import { SteppedLeap } from "../../../../src/core/trace/stepped-leap.js";
import { MOST_BITS } from "../../../../src/geometry/lattice/doubles/bounds.js";
import { LatticeGeometry } from "../../../../src/geometry/lattice/geometry.js";
import { createMaze, defaultLimits, prepare, Rational, trace } from "../../../../src/index.js";
import { latticeRay } from "../../../../src/queries/lattice/prepare.js";
import { boards, box, LATTICES, rooms, seeded, tangles, transformed } from "../../../mazes.js";

const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const many = (arbitrary, count) => fc.array(arbitrary, { minLength: count, maxLength: count });
const directions = fc
  .constantFrom(1, 2, 5, 20)
  .chain((most) => fc.tuple(int(-most, most), int(-most, most)))
  .filter(([x, y]) => x !== 0 || y !== 0);
const halves = int(0, 16).map((count) => new Rational(count, 2));
const rays = fc.record({ start: fc.tuple(halves, halves), direction: directions });

/** So large a copy is stepped in bigints, with neither a scan nor a corridor. */
const HUGE = new Rational(2n ** 70n);

describe.each([...LATTICES.map((name) => [`${name} tangles`, tangles(name)]), ["boards", boards]])(
  "in %s",
  { timeout: 120_000 },
  (_, mazes) => {
    it("rays that share corridors go as they do in bigints", () => {
      fc.assert(
        fc.property(mazes, many(rays, 40), (maze, all) => {
          const { image, move } = transformed(maze, [1, 0, 0, 1], HUGE);
          const [small, large] = [prepare(maze), prepare(image)];
          const options = { method: "step", hits: true };
          for (const { start, direction } of all) {
            const { point, time, length, ...rest } = small.trace({ start, direction }, options);
            expect(large.trace({ start: move(start), direction }, options)).toMatchObject({
              ...rest,
              point: move(point),
              time: time.multiply(HUGE),
            });
          }
        }),
        seeded(35),
      );
    });

    it("earlier rays change neither an answer nor the work that it reports", () => {
      const heard = (call) => {
        const reports = [];
        return [call({ budget: 1e9, onProgress: (progress) => reports.push(progress) }), reports];
      };
      const slopes = fc.tuple(int(1000, 3000), int(-999, 999));
      fc.assert(
        fc.property(mazes, many(rays, 30), slopes, (maze, earlier, direction) => {
          const used = prepare(maze);
          for (const ray of earlier) used.trace(ray);
          expect(heard((options) => used.trace({ direction }, options))).toEqual(
            heard((options) => trace(maze, { direction, ...options })),
          );
        }),
        seeded(40),
      );
    });
  },
);

it.each(LATTICES)("corridors on the %s lattice hold at the widest numbers, in every sector", (lattice) => {
  const part = fc.oneof(
    fc.constantFrom(1, -1),
    int(-999, 999).map((share) => share / 1000),
  );
  let bounces = 0n;
  fc.assert(
    fc.property(
      fc.constantFrom(4, 20, 34).chain((bits) => rooms(lattice, bits)),
      many(fc.tuple(part, part), 12),
      (maze, parts) => {
        const geometry = new LatticeGeometry(maze, defaultLimits);
        const widest = 2 ** (MOST_BITS - geometry.layout.bits) - 1;
        const stepper = new Stepper(geometry);
        const state = ({ dx, dy, offset, drops }) => [dx, dy, offset, drops].map(BigInt);
        for (const [x, y] of parts) {
          const direction = [Math.trunc(x * widest) || 1, Math.trunc(y * (widest - 1))];
          const placed = latticeRay(geometry, lattice, { start: maze.ray.start, direction });
          let event = stepper.next(placed.start);
          if (event.kind !== "mirror") continue;
          const { end } = new SteppedLeap(
            placed.stepperInDoubles(event.state, event.spans[0], true, true),
            200,
            () => true,
          );
          while (event.kind === "mirror" && event.state.bounces < end.bounces)
            event = stepper.next(event.state);
          expect(state(end)).toEqual(state(event.state));
          bounces += end.bounces;
        }
      },
    ),
    seeded(30),
  );
  expect(bounces).toBeGreaterThan(30_000n);
});

it("a room's corridors are soon all known, and then spare the scans", () => {
  const maze = createMaze({ polygons: [box(1009, 997)], segments: [{ from: [300, 300], to: [500, 500] }] });
  const geometry = new LatticeGeometry(maze, defaultLimits);
  const looksOf = (direction, mayRemember) => {
    const placed = latticeRay(geometry, "square", { start: ["1/3", "1/7"], direction });
    const { state, spans } = new Stepper(geometry).next(placed.start);
    const nextHits = geometry.nextHits(true, mayRemember);
    const before = nextHits.looks;
    expect(
      new SteppedLeap(placed.stepperInDoubles(state, spans[0], true, mayRemember), 5000, () => true).end
        .bounces,
    ).toBe(5001n);
    return nextHits.looks - before;
  };
  const scanning = looksOf([1234, 567], false);
  expect(looksOf([1234, 567], true)).toBeLessThan(scanning / 20);
  expect(looksOf([1235, 568], true)).toBeLessThan(scanning / 200);
  expect(looksOf([1234, 567], false)).toBe(scanning);
});
