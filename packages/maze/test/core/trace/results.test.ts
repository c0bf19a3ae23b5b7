import { expect, it } from "vitest";
import { createMaze, prepare, Rational, trace, tracePath } from "../../../src/index.js";
import { box } from "../../mazes.js";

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
      squaredNorm: "2",
      hits: ["3", "2", "3", "1"],
    },
    { bounces: "1", point: ["4", "4"], direction: ["1", "-1"], time: "4", segments: [2] },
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
  const maze = createMaze({ polygons: [box(10n ** 1000n + 1n, 7n ** 1100n)], ray });
  const method = "induction";
  const outer = (budget, afterwards = () => {}) => {
    const prepared = prepare(maze);
    let hasNested = false;
    const onProgress = ({ phase }) => {
      if (hasNested) return afterwards();
      hasNested = phase === "inducing";
      if (hasNested) expect(prepared.trace({ start: [1, 0] }, { method }).fate).toBe("corner");
    };
    return prepared.trace(ray, { budget, method, onProgress });
  };
  let work = 0;
  const alone = trace(maze, { method, onProgress: (progress) => (work = progress.work) });
  expect(outer(work)).toEqual(alone);
  expect(() => outer(work - 1)).toThrow(`budget of ${(work - 1).toLocaleString("en")} `);
  const cancel = () => {
    throw new Error("cancelled");
  };
  expect(() => outer(undefined, cancel)).toThrow("cancelled");
});

it("a ray of plain numbers is that of the same bigints, up to the largest that are safe", () => {
  const most = Number.MAX_SAFE_INTEGER;
  const parts = [0, -0, 6, -4, 2 ** 31, 3 * 2 ** 31, 2 ** 31 - 1, most, -most, most - 1];
  const open = prepare(createMaze({ segments: [{ from: [3, -9], to: [3, 9] }] }));
  for (const pair of parts.flatMap((x) => parts.map((y) => [x, y])).filter(([x, y]) => x || y)) {
    const [x, y] = pair.map(BigInt);
    expect(open.trace({ start: pair, direction: [-1, 0] })).toEqual(
      open.trace({ start: [x, y], direction: [-1, 0] }),
    );
    expect(open.trace({ start: [0, 0], direction: pair })).toEqual(
      open.trace({ start: [0, 0], direction: [x << 60n, y << 60n] }),
    );
  }
});
