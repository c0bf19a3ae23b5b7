import fc from "fast-check";
import { expect, test } from "vitest";
import { aim, litRegion, parseMaze, prepare } from "../../../src/real.js";
import { brief, directions, lampIn } from "./rooms.js";

const SIZE = 41;
const MIDDLE = 20;
const cells = fc.sample(fc.constantFrom(..."..../\\#T"), { seed: 1, numRuns: SIZE * SIZE });

/** A large grid round a start. `at` may overrule the cell at an offset from the start. */
function grid(at) {
  const cell = (x, y) => (x === 0 && y === 0 ? "X" : (at(x, y) ?? cells[(y + MIDDLE) * SIZE + x + MIDDLE]));
  const offsets = Array.from({ length: SIZE }, (_, i) => i - MIDDLE);
  const rows = offsets.map((y) => offsets.map((x) => cell(x, y)).join(""));
  return parseMaze(rows.join("\n"), { legend: "T=target" });
}

test("the shots in a part of a large maze are those of the whole, with its numbers", () => {
  const maze = grid(() => undefined);
  expect(lampIn(maze).mesh.points.length).toBeLessThan(maze.segments.length / 3);
  const prepared = prepare(maze);
  const ray = (direction) => ({ start: maze.lamp.start, direction });
  const tried = directions("square", 4)
    .map((direction) => ({ ...prepared.trace(ray(direction)), direction }))
    .filter(({ fate, length }) => fate === "target" && Number(length) <= 4);
  const { shots } = aim(maze, { within: 4, paths: true });
  expect(shots.map(brief).sort()).toEqual(tried.map(brief).sort());
  const bounced = shots.filter(({ bounces }) => bounces > 0n);
  expect(bounced.length).toBeGreaterThan(0);
  for (const { direction, segments } of bounced)
    expect(prepared.tracePath(ray(direction)).atBounce(1).segments).toContain(segments[0]);
});

test("light that gets out of the first part is followed to the far side of the maze", () => {
  const corridor = (x, y) => (Math.abs(y) > 1 ? undefined : y !== 0 ? "#" : x === 19 ? "T" : ".");
  const maze = grid(corridor);
  expect(aim(maze, { first: 1 }).shots).toMatchObject([{ bounces: 0n, length: "19" }]);
  const reached = litRegion(maze, { bounces: 0 }).patches.flatMap(({ outline }) =>
    outline.map(([x]) => x.toNumber()),
  );
  expect(Math.max(...reached)).toBeGreaterThan(SIZE);
});

test("a lamp in a closed cell needs little of the maze", () => {
  const maze = grid((x, y) => (Math.abs(x) <= 1 && Math.abs(y) <= 1 ? "#" : undefined));
  const limits = { maxMemory: 1000 * maze.segments.length };
  expect(aim({ ...maze, corners: "stop" }, { bounces: 2, limits }).shares.undecided).toBe("1");
  expect(aim({ ...maze, corners: "stop" }, { first: 1 }).sealed).toBe(true);
});
