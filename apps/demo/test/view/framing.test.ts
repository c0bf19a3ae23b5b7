import { createMaze } from "@mirror-maze/maze";
import { expect, test } from "vitest";
import { aimHandle } from "../../src/view/aim-handle.js";
import { fitAll } from "../../src/view/framing.js";
import { Viewport } from "../../src/view/viewport.js";

/** The handle's radius. */
const CLEAR = 11;

test.each([190, 240, 300, 332, 400, 700])(
  "a canvas %i high shows the maze whole and the aim clear",
  (height) => {
    const size = { width: 900, height };
    for (const y of [0, 5, 9, 10]) {
      for (const dy of [-1, 1]) {
        const maze = createMaze({
          segments: [{ from: [0, 0], to: [10, 10] }],
          ray: { start: [3, y], direction: [0, dy] },
        });
        const viewport = new Viewport(fitAll(maze, size), size, { lattice: "square" });
        const [, down] = aimHandle(maze.ray, viewport);
        expect(down).toBeGreaterThan(CLEAR);
        expect(down).toBeLessThan(height);
        const [{ from, to }] = maze.segments;
        expect([viewport.shows(from), viewport.shows(to)]).toEqual([true, true]);
      }
    }
  },
);
