import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Rational, trace, tracePath } from "../../../src/index.js";
import { LATTICES, LEAPING, rooms, seeded, tangles, transformed, wide } from "../../mazes.js";
import { oracle, plain } from "../../oracle.js";

/** A rotation and a reflection generate each lattice's symmetries. */
const TURN = { square: [0, -1, 1, 0], triangular: [0, -1, 1, 1] };
const SWAP = [0, 1, 1, 0];
const SAME = [1, 0, 0, 1];

function expectImage(maze, matrix, factor = new Rational(1n), shift?) {
  const { image, move, turn } = transformed(maze, matrix, factor, shift);
  const { length, ...outcome } = trace(maze, { method: "induction", hits: true });
  expect(trace(image, { method: "induction", hits: true })).toMatchObject({
    ...outcome,
    point: move(outcome.point),
    direction: turn(outcome.direction.map((n) => new Rational(n))).map((value) => value.numerator),
    time: outcome.time.multiply(factor),
  });
  return image;
}

describe.each(LATTICES)("on the %s lattice", { timeout: 120_000 }, (lattice) => {
  const mazes = fc.oneof(tangles(lattice), rooms(lattice, 40));

  it("the answer follows every symmetry of the lattice", () => {
    fc.assert(
      fc.property(mazes, (given) => {
        let maze = given;
        for (let turns = lattice === "square" ? 4 : 6; turns > 0; turns--) {
          expectImage(maze, SWAP);
          maze = expectImage(maze, TURN[lattice]);
        }
      }),
      seeded(12),
    );
  });

  it.each([20, 44, 48, 50, 52, 54, 64, 1100])(
    "the answer follows scaling and translation by %i bits",
    (bits) => {
      const ratio = fc
        .tuple(wide(bits), fc.constantFrom(1n, 1n, 7n))
        .map(([top, bottom]) => new Rational(top, bottom));
      fc.assert(
        fc.property(tangles(lattice), ratio, ratio, (maze, a, b) => {
          expectImage(maze, SAME, a);
          const far = expectImage(maze, SAME, undefined, [a, new Rational(0n).subtract(b)]);
          expect(trace(far, { method: "step" })).toEqual(trace(far, { method: "induction" }));
        }),
        seeded(12),
      );
    },
  );

  describe.each([16, 21, 23, 25, 27, 60, 150])("in rooms of %i bits", (bits) => {
    it("a ray sent back from its end passes its start after the same bounces, hits and time", () => {
      fc.assert(
        fc.property(rooms(lattice, bits), (maze) => {
          for (const method of LEAPING) {
            const there = trace(maze, { method, hits: true });
            const direction = there.direction.map((n) => -n);
            const back = trace(
              { ...maze, targets: [maze.ray.start] },
              { method, hits: true, start: there.point, direction },
            );
            // The start may also lie on a later leg, which the way back then meets first.
            if (back.time.compare(there.time) < 0)
              expect(tracePath(maze).atTime(there.time.subtract(back.time)).point).toEqual(maze.ray.start);
            else expect(back).toMatchObject({ bounces: there.bounces, time: there.time, hits: there.hits });
            expect(back.fate).toBe("target");
            expect(there.hits.reduce((sum, count) => sum + count)).toBe(there.bounces);
          }
        }),
        seeded(3),
      );
    });

    it("naive tracing from a bounce far along the path agrees with the bounces after it", () => {
      fc.assert(
        fc.property(rooms(lattice, bits), fc.bigInt(1n, 99n), (maze, percent) => {
          const path = tracePath(maze, { method: "induction" });
          const k = (path.outcome.bounces * percent) / 100n;
          const here = path.atBounce(k);
          const ray = { start: here.point, direction: here.direction.map((n) => new Rational(n)) };
          for (const { bounces, point, direction, time, segments } of oracle({ ...maze, ray }, 4).moments) {
            const later = path.atBounce(k + bounces);
            expect(plain({ ...later, time: later.time.subtract(here.time) })).toEqual({
              bounces: k + bounces,
              point,
              direction,
              time,
              segments,
            });
          }
          expect(path.atTime(here.time)).toEqual(here);
        }),
        seeded(3),
      );
    });
  });
});
