import type { PartialIntervalExchange } from "@mirror-maze/iet";
import {
  type Beam,
  type BeamEnd,
  createMaze,
  type Direction,
  type Fate,
  type Maze,
  MazeError,
  type Method,
  type Moment,
  type Outcome,
  type PreparedMaze,
  type PrepareOptions,
  type Progress,
  prepare,
  Rational,
  type RayOptions,
  type Reduction,
  reduce,
  type SolveOptions,
  type TracedPath,
  type TraceOptions,
  trace,
  tracePath,
} from "@mirror-maze/maze";
import { type DrawOptions, drawMaze } from "@mirror-maze/maze/draw";

const box = createMaze({
  name: "Box",
  polygons: [
    {
      points: [
        [0, 0],
        [7, 0],
        [7, 4],
        [0, 4],
      ],
      outside: "wall",
    },
  ],
  ray: { start: [0, 0], direction: [1, 1] },
});
const methods: Record<Method, true> = { auto: true, step: true, induction: true, surface: true };
const fates: Record<Fate, number> = { absorbed: 0, corner: 1, target: 2, escaped: 3, periodic: 4 };
const preparing: PrepareOptions = { limits: { maxMemory: 2 ** 30 } };
const aside: RayOptions = { start: [1, "1/2"], direction: { x: 3, y: 10n ** 30n } };
const solving: SolveOptions = {
  hits: true,
  budget: Infinity,
  onProgress: ({ phase, work }: Progress) => void [phase.length, work + 1],
};
const options: TraceOptions = { ...preparing, ...aside, ...solving };

function detail(outcome: Outcome): number | string | bigint | readonly number[] {
  switch (outcome.fate) {
    case "target":
      return outcome.target;
    case "escaped":
      return outcome.direction[0] + outcome.squaredNorm;
    case "periodic":
      return outcome.time.numerator + outcome.point[0].denominator;
    case "absorbed":
      return outcome.segments;
    case "corner":
      return outcome.length;
  }
}

function failure(call: () => unknown): string | undefined {
  try {
    call();
  } catch (error) {
    return error instanceof MazeError ? error.code : String(error);
  }
  return undefined;
}

const solve: (maze: Maze) => Outcome = trace;
const room: PreparedMaze = prepare(box, preparing);
const one = new Rational(1);
const direction: Direction = [1n, 0n];
const moment: Moment = { bounces: 0n, point: [one, one], direction, time: one };
const outcomes: ReturnType<typeof trace>[] = [
  solve(box),
  trace(box, options),
  trace({ ...box, targets: [[new Rational(5), new Rational(3)]] }),
  trace(box, { start: [-1, 1], direction }),
  { ...room.trace({ start: [-1, 1], direction: [-2, 4] }, solving) },
  room.tracePath({ start: [1, "3/2"], direction: [1, 1] }, solving).outcome,
  { ...moment, fate: "escaped", length: "1", squaredNorm: 1n, segments: [] },
];
const byMethod: (readonly bigint[] | undefined)[] = (Object.keys(methods) as Method[]).map(
  (method) => trace(box, { method, hits: true }).hits,
);

const path: TracedPath = tracePath({ ...box, corners: "reflect" });
const [here, next] = path.bouncesFrom(10n ** 60n);
const moments: Moment[] = [path.atBounce(3), path.atTime("1e60"), path.atTime(one), here, { ...next }];
const hits: bigint[] = path.hits();

const reduction: Reduction = reduce(box, { ...preparing, direction: [1, 1] });
const exchange: PartialIntervalExchange = reduction.exchange;
const value: bigint = reduction.valueFor({ start: [4, 4], direction: [1, -1] }) ?? 0n;
const frame: number = reduction.frameOf(value);
const beams: Beam[] = reduction.beams(frame);
const ends: (BeamEnd | undefined)[] = beams.flatMap(({ from, to, piece }) =>
  piece === undefined ? [] : [from, to],
);

const drawing: DrawOptions = { width: 500, yDown: true, legs: 4n, method: "step" };
const pictures: string[] = [drawMaze(box), drawMaze(box, drawing), drawMaze(box, { path: tracePath(box) })];

export default {
  outcomes,
  byMethod,
  moments,
  hits,
  details: outcomes.map((outcome) => [fates[outcome.fate], detail(outcome)]),
  reduction: {
    frames: reduction.directions.length,
    direction: reduction.directions[frame],
    steps: exchange.follow(value).steps,
    exit: reduction.rayOf(exchange.follow(value).value),
    ends: ends.map((end) => `${end?.segment}: ${end?.points}`).sort(),
  },
  pictures: pictures.map((svg) => /^<svg[^>]* width="(\d+)"[\s\S]*<title>(.*)<\/title>/.exec(svg)?.slice(1)),
  failures: [
    () => tracePath(box).atBounce(10),
    () => trace(box, { ...aside, method: "step", budget: 10 }),
    () =>
      trace(box, {
        ...aside,
        method: "step",
        onProgress: () => {
          throw new Error("cancelled");
        },
      }),
    () => drawMaze(box, { width: 5 }),
  ].map(failure),
};
