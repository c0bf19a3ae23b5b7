import { writeFileSync } from "node:fs";
import { medianTimes } from "@mirror-maze/bench";
import { createMaze, Rational, trace, tracePath } from "../dist/index.js";
import { doubleTracer } from "./baseline.js";
import { CORRIDORS, hall } from "./mazes.js";
import { plot } from "./plot.js";

const MAZES = [
  [8, 20],
  [1000, 20],
  [8, 60],
  [1000, 60],
];
const COUNTS = [
  0n,
  ...[0, 1, 2, 3, 4].flatMap((power) => [1n, 3n].map((n) => n * 10n ** BigInt(power))),
  ...[5n, 6n, 7n, 9n, 12n, 20n, 30n].map((power) => 10n ** power),
];
/** A stepping tracer is left out once it has taken this long. */
const MOST_MS = 20;

/** The hall with its ray started `bounces` bounces before its end, so that all else stays the same. */
function shortened(maze, path, bounces) {
  if (path.outcome.fate === "periodic") throw new Error("this hall's ray has no end to start before");
  const { point, direction } = path.atBounce(path.outcome.bounces - bounces);
  return { ...maze, ray: { start: point, direction: direction.map((n) => new Rational(n)) } };
}

const tracers = (maze) =>
  Object.fromEntries(
    ["step", "induction", "auto"].map((method) => [method, () => trace(maze, { method, budget: Infinity })]),
  );

const inDoubles = (point) => point.map((value) => value.toNumber());

const ratio = ({ step, induction, auto }) => auto / Math.min(step ?? induction, induction);

function reaches(maze, goal) {
  let isReached = false;
  trace(maze, { onProgress: ({ phase }) => (isReached ||= phase === goal) });
  return isReached;
}

/** The least size from `from` on, to within a tenth, at which `auto` reaches a phase. */
function firstReaching(goal, mazeOf, from) {
  let size = from;
  while (!reaches(mazeOf(size), goal)) size += 1n + size / 10n;
  return size;
}

/** The worst cases for `auto`: its time over the better method's, for rays that end near its two decisions. */
export function* switching() {
  // The first row would otherwise be timed while the engine compiles.
  medianTimes(tracers(createMaze(hall(8, 12))), 2000);
  for (const [segments, bits] of [
    [8, 20],
    [20, 20],
    [50, 20],
    [100, 20],
    [1000, 20],
    [10_000, 20],
    [8, 64],
    [100, 64],
    [1000, 64],
    [8, 500],
    [100, 256],
  ]) {
    const whole = createMaze(hall(segments, bits));
    const path = tracePath(whole);
    const mazeOf = (bounces) => shortened(whole, path, bounces);
    let bounces = 2n;
    const ratioOnReaching = (goal) => {
      bounces = firstReaching(goal, mazeOf, bounces);
      return ratio(medianTimes(tracers(mazeOf(bounces)), 400));
    };
    yield {
      segments,
      bits,
      "just swept": ratioOnReaching("reducing"),
      "sweeps from": bounces,
      "just induced": ratioOnReaching("inducing"),
      "induces from": bounces,
      "not quite induced": ratio(medianTimes(tracers(mazeOf((4n * bounces) / 5n)), 400)),
    };
  }
}

/**
 * `auto` at its worst over corridors from 3 to 10^30 long, where the induction has almost nothing to do. One of them
 * ends just after the sweeps.
 */
export function* corridors() {
  for (const { beside, corridor } of CORRIDORS) {
    for (const direction of [
      [1n, 1n],
      [3n, 4n],
    ]) {
      const mazeOf = (length) => createMaze(corridor(length, direction));
      const lengths = [...COUNTS.slice(2), firstReaching("reducing", mazeOf, 2n)].sort((a, b) =>
        Number(a - b),
      );
      // Stepping is left out only beyond a length at which it has been seen to lose clearly.
      let steppingLosesAt = Infinity;
      const rowFor = (length, budget) => {
        const { step, ...leaping } = tracers(mazeOf(length));
        const times = medianTimes(length <= steppingLosesAt ? { step, ...leaping } : leaping, budget);
        if (times.step > 2 * times.induction) steppingLosesAt = length;
        return { length, ms: times.auto, "auto / better": ratio(times) };
      };
      const worstFirst = (rows) => rows.sort((a, b) => b["auto / better"] - a["auto / better"]);
      // The worst of many brief timings is mostly noise, so the leaders are timed again at length.
      const leaders = worstFirst(lengths.map((length) => rowFor(length, 300))).slice(0, 3);
      const [worst] = worstFirst(leaders.map(({ length }) => rowFor(length, 3000)));
      yield { beside, direction: direction.join(", "), ...worst };
    }
  }
}

/** Milliseconds by each method, from 0 bounces to 10^30. With PLOT set to a path, it writes the plot there. */
export function* methods() {
  const panels = new Map();
  for (const [segments, bits] of MAZES) {
    const whole = createMaze(hall(segments, bits));
    const path = tracePath(whole);
    const rows = [];
    for (const bounces of COUNTS.filter((count) => count <= path.outcome.bounces)) {
      const maze = shortened(whole, path, bounces);
      const { start, direction } = maze.ray;
      const jobs = {
        ...tracers(maze),
        doubles: () => doubleTracer(maze)(...[start, direction].map(inDoubles), Number(bounces)),
      };
      for (const name of ["step", "doubles"])
        if (rows.length > 0 && !(rows.at(-1)[name] < MOST_MS)) delete jobs[name];
      // Each has its own turn: a job a thousand times slower would leave the others few and cold runs.
      const { doubles, step, induction, auto } = Object.fromEntries(
        Object.entries(jobs).map(([name, job]) => [name, medianTimes({ job }, 300).job]),
      );
      // The ratio's two jobs are about as long, so they take turns, and a busy spell slows both.
      const better = step < induction ? "step" : "induction";
      const paired = medianTimes({ auto: jobs.auto, better: jobs[better] }, 300);
      rows.push({
        segments,
        bits,
        bounces,
        doubles,
        step,
        induction,
        auto,
        "auto / better": paired.auto / paired.better,
      });
      yield rows.at(-1);
    }
    if (bits === MAZES.at(-1)[1]) panels.set(`${segments.toLocaleString("en")} segments, ${bits} bits`, rows);
  }
  if (process.env.PLOT) writeFileSync(process.env.PLOT, plot(panels));
}
