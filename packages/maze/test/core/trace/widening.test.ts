import fc from "fast-check";
import { expect, it } from "vitest";
import { classify, createMaze, trace, tracePath } from "../../../src/real.js";
import { thickets } from "../../geometry/plane/support.js";

const json = (value) => JSON.parse(JSON.stringify(value));
const room = (corners, more = {}) =>
  createMaze({
    polygons: [{ points: corners.split(" ").map((point) => point.split(",")) }],
    ray: { start: ["0.8548", "0.5193"], direction: [20, 27] },
    ...more,
  });
const RIGHT = "0,0 4,0 0,3";
const RHOMBUS = "-4,0 0,-3 4,0 0,3";
const SCALENE = "0,0 7,0 2,4";

/** The outcome, and the ray halfway there, by induction and by certified stepping. */
function expectAsStepped(maze, options) {
  const [induced, stepped] = ["induction", "step"].map((method) => {
    const path = tracePath(maze, { ...options, hits: true, method });
    return json([path.outcome, path.atBounce(path.outcome.bounces / 2n)]);
  });
  expect(induced).toEqual(stepped);
  return stepped[0];
}

it("induction on the directions met agrees with stepping, in mazes full of ties", () => {
  const atOtherSlopes = thickets.filter((maze) => classify(maze).kind === "other-slopes");
  const fates = new Set();
  fc.assert(
    fc.property(atOtherSlopes, fc.boolean(), (maze, eachTarget) => {
      fates.add(expectAsStepped(maze, { horizon: 25, eachTarget }).fate);
    }),
    { seed: 21, numRuns: 30 },
  );
  expect(fates.size).toBeGreaterThanOrEqual(4);
});

it.each(["stop", "reflect", "graze"])(
  "so it does for a ray aimed at a corner or a target, under %s",
  (corners) => {
    const maze = room(RIGHT, { corners });
    for (const [end, targets] of [
      [[0, 0], []],
      [[4, 0], []],
      [[1, 1], [[1, 1]]],
    ]) {
      const out = tracePath(maze, { start: end, direction: [end[0] === 4 ? -29 : 29, 11], horizon: 0 });
      const { point, direction } = out.atTime(2);
      const back = { start: point, direction: direction.map((speed) => speed.negate()), horizon: 70 };
      const { fate, point: stop } = expectAsStepped(
        { ...maze, targets: room(RIGHT, { targets }).targets },
        back,
      );
      if (corners === "stop")
        expect([fate, stop]).toEqual([targets.length ? "target" : "corner", end.map(String)]);
    }
  },
);

it("a ray that bounces once off the outside of a room escapes", () => {
  const outside = { start: [4, 3], direction: [-1, -2], horizon: 9 };
  expect(expectAsStepped(room(RIGHT), outside)).toMatchObject({ fate: "escaped", bounces: "1" });
});

it("going 10^20 bounces and back returns exactly to the start", { timeout: 60_000 }, () => {
  const maze = room(RHOMBUS);
  const far = 10n ** 20n;
  const options = { horizon: 0, method: "induction" };
  const [last, next] = tracePath(maze, options).bouncesFrom(far);
  const back = { start: next.point, direction: last.direction.map((speed) => speed.negate()) };
  const home = tracePath(maze, { ...options, ...back }).atBounce(far);
  // A rational direction is scaled to whole numbers, so the way back is flown at another speed.
  const speed = home.direction[0].divide(-20);
  const rest = next.time.divide(speed).subtract(home.time);
  const end = home.point.map((at, axis) => at.add(home.direction[axis].multiply(rest)));
  expect([...end, home.direction[1].divide(speed)].map(String)).toEqual([...maze.ray.start, -27].map(String));
});

it("auto induces only where directions recur, and its answer says that they do", () => {
  const run = (corners, horizon) => {
    const phases = new Set();
    const outcome = trace(room(corners), {
      horizon,
      digits: 9,
      onProgress: ({ phase }) => phases.add(phase),
    });
    return [phases.has("inducing"), outcome.fewDirections];
  };
  expect(run(RHOMBUS, 10 ** 6)).toEqual([true, true]);
  expect(run(SCALENE, 30_000)).toEqual([false, undefined]);
});

it("a refusal says how many directions the ray has met", () => {
  const far = { horizon: 10n ** 30n, limits: { maxMemory: 300_000 } };
  expect(() => trace(room(SCALENE), { ...far, budget: 2000 })).toThrow(/met \d+ directions or more; raise/);
  expect(() => trace(room(SCALENE), { ...far, method: "induction" })).toThrow(
    /the \d+ directions that it has met/,
  );
});
