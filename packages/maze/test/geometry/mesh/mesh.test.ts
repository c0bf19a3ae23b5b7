import fc from "fast-check";
import { expect, test } from "vitest";
import { orientation } from "../../../src/geometry/mesh/filter/lazy-vector.js";
import { NONE, next } from "../../../src/geometry/mesh/triangles.js";
import { seeded } from "../../mazes.js";
import { lampIn, rooms } from "../../queries/aim/rooms.js";

test("the triangles are proper, use every vertex and fill the box", () => {
  const property = fc.property(rooms, (maze) => {
    const { origins, twins, points, arms } = lampIn(maze).mesh;
    // Euler's formula, for a hull of four vertices.
    expect(origins.length / 3).toBe(2 * points.length - 6);
    const halves = [...origins.keys()];
    const turns = halves.map((half) =>
      orientation(...[half, next(half), next(next(half))].map((each) => points[origins[each]])),
    );
    expect(new Set(turns)).toEqual(new Set([1]));
    const inner = halves.filter((half) => twins[half] !== NONE);
    expect(inner).toHaveLength(halves.length - 4);
    const isPaired = (half) =>
      origins[twins[half]] === origins[next(half)] && arms[twins[half]]?.span === arms[half]?.span;
    expect(inner.every(isPaired)).toBe(true);
  });
  fc.assert(property, seeded(60));
});
