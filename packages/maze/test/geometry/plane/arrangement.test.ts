import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { defaultLimits } from "../../../src/errors/limits.js";
import { PlaneGeometry } from "../../../src/geometry/plane/geometry.js";
import { placeInMaze } from "../../../src/model/subject.js";
import { cross, minus, plus, times } from "../../../src/numbers/vector.js";
import { seeded } from "../../mazes.js";
import { mapped, mazeOf, planeOf, real, rotation, thickets } from "./support.js";

const compare = (p, q) => p[0].compare(q[0]) || p[1].compare(q[1]);
const area = (a, b, p) => cross(minus(b, a), minus(p, a));
const holds = ([a, b], p) => area(a, b, p).sign() === 0 && compare(a, p) * compare(b, p) <= 0;

/** By trying all pairs. */
function graphOf(maze, withTargets) {
  const segments = maze.segments.map(({ from, to }) => [real(from), real(to)]);
  const crossings = segments.flatMap(([a, b]) =>
    segments.flatMap(([c, d]) => {
      const slant = cross(minus(b, a), minus(d, c));
      if (slant.sign() === 0) return [];
      const point = plus(a, times(minus(b, a), area(c, d, a).divide(slant)));
      return holds([a, b], point) && holds([c, d], point) ? [point] : [];
    }),
  );
  const points = [...segments.flat(), ...crossings, ...(withTargets ? maze.targets.map(real) : [])]
    .sort(compare)
    .filter((point, i, all) => i === 0 || compare(point, all[i - 1]) !== 0);
  const owners = new Map();
  for (const [owner, segment] of [...segments.entries()].reverse()) {
    const stops = [...points.keys()].filter((i) => holds(segment, points[i]));
    for (let i = 1; i < stops.length; i++) owners.set(`${stops[i - 1]},${stops[i]}`, owner);
  }
  return { points, owners };
}

describe("the plane's arrangement", () => {
  it("is the graph that all pairs give", () => {
    fc.assert(
      fc.property(thickets, fc.constantFrom(0, 0, 30), fc.boolean(), (drawn, degrees, withTargets) => {
        const maze = mapped(drawn, rotation(degrees));
        const plane = planeOf(maze);
        const graph = plane.arrangement(withTargets);
        const { points, owners } = graphOf(maze, withTargets);
        const endsOf = (edge) => [...graph.ends.subarray(2 * edge, 2 * edge + 2)];
        expect(graph.points.map(String)).toEqual(points.map(String));
        expect(graph.spans).toHaveLength(owners.size);
        expect(new Map(graph.spans.map(({ owner }, edge) => [`${endsOf(edge)}`, owner]))).toEqual(owners);
        for (const span of plane.spans) {
          const [first, last] = graph.edgesOf(span);
          expect(`${[points[endsOf(first)[0]], points[endsOf(last)[1]]]}`).toBe(`${[span.from, span.to]}`);
          expect(points.map((_, i) => graph.isLeftOf(i, last))).toEqual(
            points.map((p) => area(span.from, span.to, p).sign() > 0),
          );
        }
      }),
      seeded(60),
    );
  });

  it("counts crossings against the limit", () => {
    const maze = mazeOf(
      [1, 2, 3].flatMap((i) => [
        [0, i, 5, i + 1],
        [i, 0, i + 1, 5],
      ]),
    );
    const arrange = (maxCrossings) =>
      new PlaneGeometry(maze, { ...defaultLimits, maxCrossings }, placeInMaze).arrangement(false);
    expect(arrange(9).vertexCount).toBe(21);
    expect(() => arrange(8)).toThrow(/cross more than 8 times/);
  });
});
