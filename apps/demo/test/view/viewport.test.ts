import { createMaze } from "@mirror-maze/maze";
import fc from "fast-check";
import { expect, test } from "vitest";
import { point } from "../../src/numbers/exact.js";
import { firstLook, fitAll } from "../../src/view/framing.js";
import { Viewport } from "../../src/view/viewport.js";

const size = { width: 800, height: 600 };
const far = 10n ** 400n;

test("a point and its pixel correspond at any zoom and distance, on both lattices", () => {
  const pixel = fc.tuple(fc.nat(800), fc.nat(600));
  const lattice = fc.constantFrom("square", "triangular");
  fc.assert(
    fc.property(pixel, fc.integer({ min: -3000, max: 3000 }), lattice, (at, zoom, name) => {
      const viewport = new Viewport({ centre: point(far, -far), zoom: zoom + 0.3 }, size, {
        lattice: name,
        yDown: zoom % 2 === 0,
      });
      const [x, y] = viewport.pixel(viewport.pointAt(at));
      expect(Math.hypot(x - at[0], y - at[1])).toBeLessThan(0.05);
    }),
    { seed: 1 },
  );
});

test("the triangular lattice's y axis leans at 60 degrees", () => {
  const [x, y] = new Viewport({ centre: point(far, 0), zoom: 6 }, size, { lattice: "triangular" }).pixel(
    point(far, 1),
  );
  expect(x).toBeCloseTo(400 + 32);
  expect(y).toBeCloseTo(300 - 32 * Math.sqrt(3));
});

test("a diagonal with both ends beyond a double's range crosses the screen in the right place", () => {
  const viewport = new Viewport({ centre: point(0, 0), zoom: 5 }, size, { lattice: "square" });
  const ends = viewport.outline([point(-far, 1n - far), point(far, far + 1n)]);
  expect(ends.map(([x, y]) => Math.round(x + y))).toEqual([668, 668]);
  expect(ends[0][0] < 0 && ends[1][0] > 800).toBe(true);
  expect(viewport.outline([point(-far, far), point(far, far)])).toEqual([]);
});

test("zooming holds the point under the pointer exactly", () => {
  const before = new Viewport({ centre: point(far, 3), zoom: 5.1 }, size, { lattice: "square" });
  const after = new Viewport(before.zoomed(-900.7, [10, 20]), size, { lattice: "square" });
  expect(after.pointAt([10, 20])).toEqual(before.pointAt([10, 20]));
});

test("fitting shows all of a maze, and a thin one opens at its start", () => {
  const maze = createMaze({
    segments: [0, 1].map((y) => ({ from: [far, y], to: [2n * far, y] })),
    ray: { start: [far, "1/2"], direction: [1, 1] },
  });
  const whole = new Viewport(fitAll(maze, size), size, { lattice: "square" });
  expect(maze.segments.every(({ from, to }) => whole.shows(from) && whole.shows(to))).toBe(true);
  const close = new Viewport(firstLook(maze, size), size, { lattice: "square" });
  expect(close.pixel(point(far, 0))[1] - close.pixel(point(far, 1))[1]).toBeGreaterThan(50);
});
