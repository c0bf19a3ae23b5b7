import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createMaze, Rational, reduce, trace } from "../../../src/index.js";
import { box, LATTICES, seeded, tangles } from "../../mazes.js";
import { oracle } from "../../oracle.js";

const middle = ([p, q]) => [0, 1].map((i) => p[i].add(q[i]).divide(new Rational(2n)));

describe.each(LATTICES)("on the %s lattice", { timeout: 120_000 }, (lattice) => {
  const mazes = tangles(lattice, fc.constant("stop"));

  it("the exchange takes a ray to its next bounce, and exits where there is none", () => {
    fc.assert(
      fc.property(mazes, fc.array(fc.nat(), { minLength: 8, maxLength: 8 }), (maze, draws) => {
        const reduction = reduce(maze);
        const { exchange } = reduction;
        fc.pre(exchange.size > 0n);
        for (const value of draws.map((draw) => BigInt(draw) % exchange.size)) {
          const ray = reduction.rayOf(value);
          const frame = reduction.frameOf(value);
          const found = reduction.valueFor(ray, frame);
          // The first value of each node is the ray from the corner itself.
          if (found === undefined) {
            expect(exchange.apply(value)).toBeUndefined();
            continue;
          }
          expect(found).toBe(value);
          const image = exchange.apply(value);
          const next = oracle({ ...maze, ray }, 1).moments[1];
          const landed = image === undefined ? undefined : reduction.rayOf(image);
          expect(landed && [landed.start.map(String), landed.direction.map(String)]).toEqual(
            next && [next.point, next.direction.map(String)],
          );
        }
      }),
      seeded(80),
    );
  });

  it("each beam's middle ray runs from one end to the other, and each piece has one beam", () => {
    fc.assert(
      fc.property(mazes, (maze) => {
        const reduction = reduce(maze);
        const walled = {
          ...maze,
          segments: maze.segments.map((segment) => ({ ...segment, left: "wall", right: "wall" })),
        };
        const pieces = [];
        for (const [frame, direction] of reduction.directions.entries()) {
          for (const { from, to, piece } of reduction.beams(frame).filter((beam) => beam.from)) {
            const ray = { start: middle(from.points), direction };
            const { fate, point, segments } = trace(walled, { ...ray, method: "step" });
            expect([fate, point, segments[0]]).toEqual(
              to ? ["absorbed", middle(to.points), to.segment] : ["escaped", ray.start, from.segment],
            );
            if (piece === undefined) continue;
            const { start, length } = reduction.exchange.pieces[piece];
            expect(reduction.valueFor(ray, frame)).toBe(start + length / 2n);
            pieces.push(piece);
          }
        }
        expect(pieces.sort((a, b) => a - b)).toEqual([...reduction.exchange.pieces.keys()]);
      }),
      seeded(15),
    );
  });
});

it("has no value for a ray in the open or in a foreign direction, and no ray for a value out of range", () => {
  const reduction = reduce(createMaze({ polygons: [box(7, 4)] }), { direction: [2, 1] });
  expect(reduction.valueFor({ start: [1, 0], direction: [1, 2] })).toBeTypeOf("bigint");
  expect(reduction.valueFor({ start: [1, 1], direction: [1, 2] })).toBeUndefined();
  expect(reduction.valueFor({ start: [1, 0], direction: [1, 3] })).toBeUndefined();
  expect(() => reduction.rayOf(-1)).toThrow(/must lie in/);
  expect(() => reduction.beams(8)).toThrow(/from 0 to 7/);
});
