// Many short rays in one prepared maze, and one ray past many targets.
import { medianTimes, randomBits } from "@mirror-maze/bench";
import { createMaze, prepare, trace } from "../dist/index.js";
import { doubleTracer } from "./baseline.js";

const RAYS = 1000;
const ROOM = [
  [0, 0],
  [9, 0],
  [9, 3],
  [6, 6],
  [6, 8],
  [4, 8],
  [4, 5],
  [2, 5],
  [2, 7],
  [0, 7],
];

/** Each ray has a direction of its own, so none shares another's reduction. */
export function* rays() {
  const room = createMaze({ polygons: [{ points: ROOM }] });
  const inDoubles = doubleTracer(room);
  for (const bits of [3, 7, 10, 13]) {
    const random = randomBits(bits);
    const part = () => 1 + Number(random(bits));
    const all = Array.from({ length: RAYS }, () => ({ start: [1, 1], direction: [part(), part()] }));
    const exactly = () => {
      const prepared = prepare(room);
      return all.map((ray) => Number(prepared.trace(ray).bounces));
    };
    const bounces = exactly();
    const doubles = () => all.map(({ start, direction }, i) => inDoubles(start, direction, bounces[i]));
    const [exactMs, doublesMs] = [exactly, doubles].map((job) => medianTimes({ job }, 2000).job);
    yield {
      "mean bounces": Math.round(bounces.reduce((sum, count) => sum + count) / RAYS),
      "exact, µs a ray": (1000 * exactMs) / RAYS,
      "doubles, µs a ray": (1000 * doublesMs) / RAYS,
      "our speed over theirs": doublesMs / exactMs,
    };
  }
}

/** The first pass of every target in a box. */
export function* targets() {
  const [width, height] = [99_991, 99_989];
  const points = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
  for (const count of [10_000, 100_000]) {
    const random = randomBits(count);
    const inside = (side) => 1n + (random(32) % BigInt(side - 1));
    const maze = createMaze({
      polygons: [{ points }],
      ray: { start: [0, 0], direction: [1, 1] },
      targets: Array.from({ length: count }, () => [inside(width), inside(height)]),
    });
    yield { targets: count, ...medianTimes({ ms: () => trace(maze, { eachTarget: true }) }) };
  }
}
