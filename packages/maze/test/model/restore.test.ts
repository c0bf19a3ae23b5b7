import { expect, test } from "vitest";
import { defaultLimits } from "../../src/errors/limits.js";
import { createMaze } from "../../src/formats/real.js";
import { restoreMaze } from "../../src/model/restore.js";
import { NumberReader } from "../../src/numbers/number-reader.js";
import { reals } from "../../src/numbers/real-kind.js";
import { plain } from "../formats/support.js";

const restore = (maze) => restoreMaze(maze, new NumberReader(reals, defaultLimits));
const MAZE = createMaze({
  segments: [{ from: [0, 0], to: ["sqrt(2)", 1], left: "wall" }],
  targets: [[3, 4]],
  ray: { start: [1, 2], direction: "30deg", meetsStart: true },
  beam: { from: [0, 1], to: [0, 2], direction: [1, 1] },
  lamp: { start: [5, 5], range: { facing: [1, 0], degrees: 20 } },
});

test("a maze that lost nothing is the same object", () => {
  expect(restore(MAZE)).toBe(MAZE);
});

test.each(["segments", "targets", "ray", "beam", "lamp"])("a maze whose %s was cloned is restored", (key) => {
  expect(plain(restore({ ...MAZE, [key]: structuredClone(MAZE[key]) }))).toEqual(plain(MAZE));
});
