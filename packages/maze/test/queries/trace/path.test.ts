import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as lattice from "../../../src/index.js";
import { cross, minus } from "../../../src/numbers/vector.js";
import { createMaze, Real, tracePath } from "../../../src/real.js";
import { real, thickets } from "../../geometry/plane/support.js";
import { box, seeded, tangles } from "../../mazes.js";

/** By trying every segment. */
function segmentsThrough({ segments }, point) {
  return [...segments.keys()].filter((i) => {
    const [from, to] = [segments[i].from, segments[i].to].map((end) => minus(real(end), point));
    return cross(from, to).sign() === 0 && from.every((part, axis) => part.sign() * to[axis].sign() <= 0);
  });
}

const square = { polygons: [box(1, 1)], ray: { start: ["1/2", 0], direction: [7, 13] } };

describe("a moment's segments", { timeout: 120_000 }, () => {
  it("spell the bounce word from any bounce on, in both entries", () => {
    for (const entry of [lattice, { createMaze, tracePath }]) {
      const window = entry.tracePath(entry.createMaze(square)).bouncesFrom(4n * 10n ** 50n + 1n);
      expect(Array.from({ length: 10 }, () => window.next().value.segments).join("")).toBe("1203201203");
    }
  });

  it("are those through its point: at bounces, between them, along a segment and at the stop", () => {
    let along = 0;
    fc.assert(
      fc.property(fc.oneof(thickets, tangles("square")), fc.boolean(), (maze, meetsStart) => {
        const path = tracePath(maze, { horizon: 3, meetsStart });
        const moments = [];
        for (const moment of path.bouncesFrom(0)) if (moments.push(moment) > 2) break;
        const times = [...moments, path.outcome].map(({ time }) => time);
        const between = times.slice(1).map((time, i) => path.atTime(time.add(times[i]).divide(2)));
        along += between.filter(
          ({ time, segments }) => segments.length > 0 && !times.some((t) => t.equals(time)),
        ).length;
        for (const { point, segments } of [
          ...moments,
          ...between,
          ...times.map((time) => path.atTime(time)),
        ]) {
          expect(segments).toEqual(segmentsThrough(maze, point));
        }
      }),
      seeded(100),
    );
    expect(along).toBeGreaterThan(0);
  });
});

describe("atLength", () => {
  it("is the moment at that length over the speed", () => {
    const path = tracePath(createMaze(square));
    expect(path.atLength("10^40 * sqrt(218) / 3").toJSON()).toEqual(path.atTime("10^40 / 3").toJSON());
    const [x, y] = path.atLength("1/2").point;
    expect(x.subtract("1/2").multiply(x.subtract("1/2")).add(y.multiply(y)).equals("1/4")).toBe(true);
    expect(() => path.atLength(-1)).toThrow("the length must be 0 or more, not -1");
  });

  it("measures on the triangular lattice, and at any angle", () => {
    const open = (lattice, direction) => tracePath(createMaze({ lattice }), { start: [0, 0], direction });
    expect(open("triangular", [1, 1]).atLength("sqrt(12)").point.join()).toBe("2,2");
    expect(open("square", "17deg").atLength(3).point[1].equals(Real.sin(17).multiply(3))).toBe(true);
    expect(open("square", [1, "sqrt(3)"]).atLength(2).point.join()).toBe("1,sqrt(3)");
  });
});
