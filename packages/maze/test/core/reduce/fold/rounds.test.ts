import fc from "fast-check";
import { expect, it } from "vitest";
import { createMaze, trace } from "../../../../src/index.js";
import { AXES, box, int, seeded } from "../../../mazes.js";

const CELL = 64;

/** A closed room of some columns, with a short mirror in each cell. */
function gallery(columns, draws, direction) {
  const segments = draws.map((draw, i) => {
    const [x, y] = [
      CELL * (i % columns) + 16 + (draw % 17),
      CELL * Math.floor(i / columns) + 24 + (draw % 13),
    ];
    const [[ex, ey], reach] = [AXES.square[draw % 4], 5 + (draw % 11)];
    return { from: [x, y], to: [x + reach * ex, y + reach * ey] };
  });
  const polygons = [box(CELL * columns + 1, CELL * Math.ceil(draws.length / columns) + 3)];
  return createMaze({ segments, polygons, ray: { start: [1, 2], direction } });
}

const draw = fc.noBias(fc.nat(10 ** 6));

/** The answer, and the work that was reported. */
function induced(maze, options) {
  let work = 0;
  const outcome = trace(maze, { ...options, method: "induction", onProgress: (done) => (work = done.work) });
  return { outcome, work };
}

it.each([1, 2000])(
  "the induction's steps grow with the mirrors, not their square, in rows of %i",
  (columns) => {
    const [few, many] = [250, 2000].map((count) => {
      const maze = gallery(Math.min(columns, count), fc.sample(draw, seeded(count)), [104_729, 75_403]);
      return induced(maze).work / count;
    });
    expect(many).toBeLessThan(2 * few);
  },
);

it("a ray whose last returns are stepped has the fate and the hits that stepping gives it", () => {
  let shortcuts = 0;
  const subgraph = int(500, 4000);
  fc.assert(
    fc.property(
      fc.array(draw, { minLength: 36, maxLength: 36 }),
      fc.tuple(subgraph, subgraph),
      (draws, direction) => {
        const maze = gallery(6, draws, direction);
        const { outcome, work } = induced(maze, { hits: true });
        expect(outcome).toEqual(trace(maze, { method: "step", hits: true }));
        // A budget is charged for the whole induction, so it shows whether a subgraph was spared.
        try {
          induced(maze, { budget: work });
        } catch (error) {
          expect(error.code).toBe("budget");
          shortcuts++;
        }
      },
    ),
    seeded(20),
  );
  expect(shortcuts).toBeGreaterThan(5);
}, 60_000);
