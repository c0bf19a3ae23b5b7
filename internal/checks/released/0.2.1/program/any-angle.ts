import {
  type Classification,
  type CornerRule,
  type Cure,
  classify,
  cornerRules,
  createMaze,
  type DirectionInput,
  type DirectionOptions,
  defaultLimits,
  defaultStepBudget,
  type Exact,
  type ExactInput,
  type Fate,
  type FileOptions,
  type Lamp,
  type LatticeName,
  type LegendEntry,
  type LightSource,
  type Limits,
  latticeNames,
  type Maze,
  MazeError,
  type MazeErrorCode,
  type MazeFormat,
  type MazeReading,
  type MazeShape,
  type Method,
  methods,
  type NearMiss,
  type NumberInput,
  type Opening,
  type ParseOptions,
  type Pass,
  type Place,
  type Point,
  type PrepareOptions,
  type Progress,
  parseDirection,
  parseMaze,
  parseNumber,
  prepare,
  Rational,
  type Ray,
  type RayEntry,
  type ReadOptions,
  Real,
  type RealMaze,
  type RealMoment,
  type RealOutcome,
  type RealPreparedMaze,
  type RealRayInput,
  type RealSolveOptions,
  type RealTracedPath,
  type RealTraceOptions,
  readMaze,
  readRays,
  type Segment,
  type Side,
  type SolveOptions,
  sides,
  snap,
  stringifyMaze,
  trace,
  tracePath,
  type VectorInput,
  type WithHits,
} from "@mirror-maze/maze/real";
import { byValue, cancel, failure, stored } from "./support/values.js";

const limits: Limits = { ...defaultLimits, maxMemory: 2 ** 30 };
const reading: ReadOptions & PrepareOptions = { limits };
const open = (name: string, options: ParseOptions = reading): RealMaze => parseMaze(stored(name), options);
const [everything, pentagon, octagon, triangle, box, shaky] = [
  ...["everything", "pentagon", "octagon"],
  ...["triangle", "box", "shaky"],
].map((name) => open(`${name}.json`));

const coordinates: ExactInput[] = [Real.sqrt(3), new Rational(1, 2), "cos(30deg)", 2n, 0.25];
const [wall, corners, lattice]: [Side, CornerRule, LatticeName] = [sides[1], cornerRules[1], latticeNames[0]];
const start: VectorInput = { x: coordinates[1], y: coordinates[4] };
const degrees: NumberInput = "360/7";
const directions: DirectionInput[] = [{ degrees }, "17deg", "-30°", [coordinates[0], 1]];
const shape: MazeShape<ExactInput> = {
  // A triangle with angles of 30°, 60° and 90°, and a wall at a slope of its own.
  polygons: [{ points: [[0, 0], [coordinates[0], 0], { x: 0, y: 1 }] }],
  segments: [{ from: ["1/10", "1/10"], to: ["1003/10000", "1007/10000"], left: wall, right: wall }],
  targets: [[coordinates[2], 0]],
  corners,
  lattice,
};
const wedge: Maze<Exact> = createMaze(shape, reading);
const [segment]: readonly Segment<Exact>[] = wedge.segments;
const lights: [Ray<Exact>?, Opening<Exact>?, Lamp<Exact>?] = [
  everything.ray,
  everything.beam,
  everything.lamp,
];

const method: Method = methods[0];
const solving: SolveOptions = {
  method,
  budget: 1e9,
  onProgress: ({ phase, work }: Progress) => [phase, work],
};
const bounded: RealSolveOptions = { ...solving, horizon: 300, hits: true };
const ray: RealRayInput = { start, direction: directions[0], meetsStart: false };
const options: RealTraceOptions = { ...ray, ...bounded, ...reading };
const room: RealPreparedMaze = prepare(wedge, reading);
const counted: WithHits<RealOutcome> = trace(pentagon, { hits: true });
const outcomes: RealOutcome[] = [
  counted,
  trace(everything, { hits: true }),
  trace(everything, { meetsStart: false }),
  trace(everything, { start: [2, 1], direction: "18deg", hits: true }),
  trace(octagon, { hits: true }),
  ...(["step", "induction"] as const).map((method) =>
    trace(pentagon, { ...options, direction: [1, 2], method }),
  ),
  trace(box, { start: [1, 1], direction: [1, "sqrt(2)"], horizon: "10^30" }),
  trace(box, { method: "surface", hits: true }),
  trace(box, { horizon: 9 }),
  trace(wedge, options),
  ...directions.map((direction) => room.trace({ start, direction }, { horizon: 10n ** 20n })),
  // Into the corners of 30° and 90°, and straight at the target.
  room.trace({ start: [0, "1/3"], direction: ["sqrt(3)", "-1/3"] }, bounded),
  room.trace({ start: ["1/2", "1/4"], direction: [-2, -1] }, bounded),
  room.trace({ start: [coordinates[2], "1/4"], direction: "-90deg" }),
  room.trace({ start: [coordinates[2], "1/4"], direction: "-90deg" }, { eachTarget: true }),
  trace(triangle, bounded),
  trace(triangle, { start: [1, 1], direction: [3, 4] }),
  trace(triangle, { horizon: 2000, digits: 12 }),
  trace(triangle, { direction: [7, 3], horizon: 40 }),
  trace(snap(shaky, "0.1", reading)),
];
const fates: Record<Fate | RealOutcome["fate"], number> = {
  ...{ absorbed: 0, corner: 1, target: 2 },
  ...{ escaped: 3, periodic: 4, undecided: 5 },
};
const describeMoment = ({ bounces, point, direction, time, rounded }: RealMoment) =>
  ({ bounces, point, direction, time, rounded }) satisfies RealMoment;
const describePass = (pass: Pass<Real> | null) => pass && [pass.bounces, pass.time];

function describeOutcome(outcome: RealOutcome): unknown {
  const { fate, length, squaredNorm, segments, target, turns, hits, passes } = outcome;
  const rest = { length, squaredNorm, segments, target, turns, hits, passes: passes?.map(describePass) };
  return { fate: fates[fate], ...describeMoment(outcome), ...rest };
}

const path: RealTracedPath = tracePath(octagon, { horizon: 1000 });
const [here, next] = path.bouncesFrom(10n ** 30n);
const moments: RealMoment[] = [
  path.atBounce(7),
  path.atTime("10^20 * sqrt(2)"),
  here,
  next,
  tracePath(pentagon).atBounce(10n ** 60n),
  tracePath(triangle, { horizon: 10 }).atBounce(50),
  room.tracePath(ray, bounded).atTime(Real.sqrt(5)),
];

const kinds: Record<Classification["kind"], number> = { lattice: 0, "rational-angles": 1, "other-slopes": 2 };
const classes: Classification[] = [
  classify(box),
  classify(box, { ...reading, direction: "30deg" }),
  classify(pentagon),
  classify(triangle),
  classify(shaky),
];
const misses: (NearMiss | undefined)[] = [classes[4].nearMiss, trace(shaky, { horizon: 20 }).nearMiss];

const picking: FileOptions = { walls: ".door", ignore: "#guide", roundAngles: true };
const readings: MazeReading<Exact>[] = [
  readMaze(stored("plan.svg"), picking),
  readMaze(new TextEncoder().encode(stored("scene.link"))),
  readMaze(stored("lights.json"), { ray: 3 }),
];
const format: MazeFormat = readings[0].format;
const unread: [readonly LightSource<Exact>[], (readonly LegendEntry[])?] = [
  readings[0].sources,
  readings[0].legend,
];
const triangular: DirectionOptions = { lattice: latticeNames[1] };
const parsed: (Exact | Point<Exact>)[] = [
  parseNumber("sqrt(4)/6", reading),
  parseNumber("1 + sqrt(2)"),
  parseDirection("1,sqrt(2)"),
  parseDirection("45deg"),
  parseDirection("45deg", triangular),
];

async function rays(): Promise<unknown> {
  const all: RayEntry<Exact>[] = [];
  for await (const entry of readRays(stored("angles.csv"))) all.push(entry);
  return byValue(all.map((entry) => [entry.line, "ray" in entry ? entry.ray : entry.error.code]));
}

const [code, place, cure]: [MazeErrorCode, Place, Cure] = ["bad-value", { path: "a" }, { advice: "mend it" }];

export default {
  ...(byValue({
    stored: [everything, open("written.json"), parseMaze(stringifyMaze(everything))],
    versions: [everything, pentagon, box].map((maze) => JSON.parse(stringifyMaze(maze)).version),
    made: [segment, wedge.targets, lights],
    outcomes: outcomes.map(describeOutcome),
    moments: moments.map(describeMoment),
    hits: [counted.hits, path.hits(), path.outcome.bounces],
    // The time's exact value would have over 100 digits.
    rounded: describeMoment(trace(triangle, { horizon: 3000, limits: { maxDigits: 20 } })),
    json: JSON.parse(JSON.stringify(trace(everything, { digits: 8, hits: true }))),
    classes: classes.map(({ kind, degree, horizon }) => [kinds[kind], degree, horizon]),
    misses: misses.map((miss) => [miss?.segment, miss?.degrees]),
    readings: [format, unread, readings.map(({ maze }) => maze)],
    parsed,
    budget: defaultStepBudget >= 2_000_000,
    failures: [
      () => trace(pentagon, { method: "surface" }),
      () => trace(octagon, { method: "step", budget: 50 }),
      () => trace(octagon, { onProgress: cancel }),
      () => trace(octagon, { limits: { maxMemory: 1 } }),
      () => trace(pentagon, { horizon: -1 }),
      () => trace(pentagon, { digits: 0 }),
      () => trace(pentagon, { direction: [0, "sqrt(2) - sqrt(8)/2"] }),
      () => trace(wedge),
      () => tracePath(box).atBounce(10),
      () => snap(shaky, 5),
      () => parseNumber("cos(72)"),
      () => parseMaze('{ "polygons": [{ "regular": { "sides": 2, "from": [0, 0], "to": [1, 0] } }] }'),
      () => parseMaze('{ "ray": { "start": [0, 0], "direction": [1, "sqrt(-2)"] } }'),
      () => parseMaze('{ "objs": [{ "type": "IdealLens" }], "version": 5 }'),
      () => {
        throw new MazeError(code, "a caller's own", place, cure);
      },
    ].map(failure),
  }) as object),
  rays: rays(),
};
