import { expect, it } from "vitest";
import { createMaze, prepare, Rational, trace, tracePath } from "../../src/index.js";
import { box } from "../mazes.js";

const ray = { start: [0, 0], direction: [1, 1] };
const room = createMaze({ polygons: [box(7, 4)], ray });

it("results are plain data whose JSON is the command's", () => {
  const path = tracePath(room, { hits: true });
  const point = [new Rational(0), new Rational(4)];
  const facts = { fate: "corner", length: "39.5979797464467", segments: [2, 3] };
  const exact = { bounces: 9n, point, direction: [-1n, 1n], time: new Rational(28), hits: [3n, 2n, 3n, 1n] };
  expect(path.outcome).toStrictEqual({ ...facts, ...exact, squaredNorm: 2n });
  expect(JSON.parse(JSON.stringify([path.outcome, path.atBounce(1), path.hits()]))).toEqual([
    {
      ...facts,
      bounces: "9",
      point: ["0", "4"],
      direction: ["-1", "1"],
      time: "28",
      hits: ["3", "2", "3", "1"],
    },
    { bounces: "1", point: ["4", "4"], direction: ["1", "-1"], time: "4" },
    ["3", "2", "3", "1"],
  ]);
  expect(structuredClone(path.outcome).bounces).toBe(9n);
});

it("a prepared maze takes what a ray leaves out from the maze's own, or from its lamp", () => {
  const expected = trace(room, { direction: [2, 1] });
  expect(prepare(room).trace({ direction: [2, 1] })).toEqual(expected);
  expect(
    prepare({ ...room, ray: undefined, lamp: { start: room.ray.start } }).trace({ direction: [2, 1] }),
  ).toEqual(expected);
  expect(trace(structuredClone(room), { direction: [2, 1] })).toEqual(expected);
});

it("a ray traced from inside another's progress leaves that one's budget and cancelling on", () => {
  const maze = createMaze({ polygons: [box(10n ** 3000n + 1n, 7n ** 3500n)], ray });
  const outer = (options, hear = () => {}) => {
    const prepared = prepare(maze);
    const onProgress = (progress) => {
      if (progress.phase !== "inducing") return;
      prepared.trace({ start: [1, 0], direction: [-1, 1] }, { method: "induction" });
      expect(() => prepared.trace({ start: [2, 1] }, { method: "induction", budget: 5 })).toThrow(
        /budget of 5 /,
      );
      hear(progress);
    };
    return prepared.trace(ray, { ...options, method: "induction", onProgress });
  };
  const heard = [];
  expect(outer({}, ({ work }) => heard.push(work))).toEqual(trace(maze));
  expect(() => outer({ budget: heard[0] + 1 })).toThrow(/budget/);
  const cancel = ({ work }) => {
    if (work > heard[0]) throw new Error("cancelled");
  };
  expect(() => outer({}, cancel)).toThrow("cancelled");
});
