// One frame of a game: the polylines of 360 rays from a lamp, among free mirrors at any angle.
import { cpuMilliseconds, medianTimes, randomBits } from "@mirror-maze/bench";
import { createMaze, prepare } from "../dist/real.js";
import { doubleTracer } from "./baseline.js";

const ROOM = [
  [0, 0],
  [800, 0],
  [800, 600],
  [0, 600],
];

const SCENES = [
  { mirrors: 20, maze: "built afresh", bounces: 20 },
  { mirrors: 20, maze: "prepared", bounces: 20 },
  { mirrors: 20, maze: "prepared, lamp on a side", bounces: 20, start: [400.5, 0] },
  { mirrors: 20, maze: "prepared", bounces: 200 },
  { mirrors: 500, maze: "built afresh", bounces: 20 },
  { mirrors: 500, maze: "prepared", bounces: 20 },
];

/** The mirrors' ends use all the bits of a double, as those that a program has turned do. */
function roomWith(count) {
  const random = randomBits(count);
  const between = (low, high) => low + ((high - low) * Number(random(53))) / 2 ** 53;
  const segments = Array.from({ length: count }, () => {
    const [x, y, angle] = [between(60, 740), between(60, 540), between(0, 2 * Math.PI)];
    const length = 200 / Math.sqrt(count);
    return { from: [x, y], to: [x + length * Math.cos(angle), y + length * Math.sin(angle)] };
  });
  return { segments, polygons: [{ points: ROOM }] };
}

export function* frames() {
  for (const { mirrors, maze, bounces, start = [400.5, 300.25] } of SCENES) {
    const shape = roomWith(mirrors);
    const build = () => createMaze(shape, { binaryDoubles: true });
    const turn = start[1] === 0 ? Math.PI : 2 * Math.PI;
    const rays = Array.from({ length: 360 }, (_, i) => {
      const angle = (turn * (i + 0.5)) / 360;
      return { start, direction: [Math.cos(angle), Math.sin(angle)] };
    });
    const kept = prepare(build());
    const inDoubles = doubleTracer(build());
    const jobs = {
      ours() {
        const solver = maze === "built afresh" ? prepare(build()) : kept;
        return rays.map((ray) => solver.polyline(ray, { bounces }));
      },
      baseline: () => rays.map(({ start, direction }) => inDoubles(start, direction, bounces - 1)),
    };
    const times = medianTimes(jobs, 4000, cpuMilliseconds);
    yield {
      mirrors,
      maze,
      bounces,
      "ms a frame": times.ours,
      "baseline ms": times.baseline,
      "our speed over theirs": times.baseline / times.ours,
    };
  }
}
