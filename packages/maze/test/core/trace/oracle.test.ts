import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { prepare, Rational, trace, tracePath } from "../../../src/index.js";
import { LATTICES, LEAPING, METHODS, seeded, tangles } from "../../mazes.js";
import { oracle, plain } from "../../oracle.js";

describe.each(LATTICES)("on the %s lattice, against a naive tracer", { timeout: 120_000 }, (lattice) => {
  it("every method gives the same fate and hits, in mazes that reach every fate", () => {
    const fates = new Set();
    fc.assert(
      fc.property(tangles(lattice), (maze) => {
        const { outcome } = oracle(maze);
        fc.pre(outcome !== undefined);
        fates.add(outcome.fate);
        for (const method of METHODS) expect(plain(trace(maze, { method, hits: true }))).toEqual(outcome);
      }),
      seeded(400),
    );
    expect([...fates].sort()).toEqual(["absorbed", "corner", "escaped", "periodic", "target"]);
  });

  it("every method finds each bounce, and the instants at and between them", () => {
    fc.assert(
      fc.property(tangles(lattice), fc.nat(), (maze, draw) => {
        const { outcome, moments } = oracle(maze, 150);
        const k = draw % moments.length;
        for (const method of METHODS) {
          const path = tracePath(maze, { method });
          const window = [];
          for (const moment of path.bouncesFrom(k)) if (window.push(plain(moment)) > moments.length) break;
          const goesOn = outcome === undefined || outcome.fate === "periodic";
          expect(goesOn ? window.slice(0, moments.length - k) : window).toEqual(moments.slice(k));
          if (k + 1 === moments.length) continue;

          const [here, next] = [path.atBounce(k), path.atBounce(k + 1)];
          if (moments[k].time === moments[k + 1].time) continue;
          const third = (a, b) => a.add(b.subtract(a).divide(new Rational(3n)));
          const between = {
            ...here,
            point: [0, 1].map((i) => third(here.point[i], next.point[i])),
            time: third(here.time, next.time),
            segments: expect.any(Array),
          };
          expect([path.atTime(here.time), path.atTime(between.time)]).toEqual([here, between]);
        }
      }),
      seeded(150),
    );
  });

  it("leaps to any bounce or time of a longer path as stepping does", () => {
    const slopes = fc.tuple(fc.integer({ min: 200, max: 300 }), fc.integer({ min: 101, max: 199 }));
    let long = 0;
    fc.assert(
      fc.property(tangles(lattice), slopes, fc.noBias(fc.nat()), (maze, direction, draw) => {
        const stepped = tracePath(maze, { direction, method: "step" });
        const { bounces } = stepped.outcome;
        if (bounces > 500n) long++;
        const moment = stepped.atBounce(BigInt(draw) % (bounces + 1n));
        for (const method of LEAPING) {
          const path = tracePath(maze, { direction, method });
          expect([path.outcome, path.hits()]).toEqual([stepped.outcome, stepped.hits()]);
          expect(path.atBounce(moment.bounces)).toEqual(moment);
          expect(path.atTime(moment.time)).toEqual(stepped.atTime(moment.time));
        }
      }),
      seeded(120),
    );
    expect(long).toBeGreaterThan(10);
  });

  it("a prepared maze answers many rays as fresh traces do", () => {
    fc.assert(
      fc.property(tangles(lattice), (maze) => {
        const prepared = prepare(maze);
        const [x, y] = maze.ray.direction;
        for (const start of [maze.ray.start, [1, 1], ["1/7", "3/2"]]) {
          for (const direction of [
            [x, y],
            [y, x],
            [3, -1],
          ]) {
            const expected = trace(maze, { start, direction, method: "step", hits: true });
            for (const method of METHODS)
              expect(prepared.trace({ start, direction }, { method, hits: true })).toEqual(expected);
          }
        }
      }),
      seeded(30),
    );
  });
});
