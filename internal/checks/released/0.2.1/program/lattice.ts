import {
  type Cure,
  cornerRules,
  createMaze,
  type DirectionOptions,
  defaultStepBudget,
  type FileOptions,
  type Lamp,
  type LegendEntry,
  type LightSource,
  latticeNames,
  type Maze,
  MazeError,
  type MazeFormat,
  type MazeReading,
  type MazeShape,
  methods,
  type Opening,
  type Outcome,
  type Pass,
  parseMaze,
  parseRational,
  prepare,
  Rational,
  type RayInput,
  readMaze,
  readRays,
  sides,
  stringifyMaze,
  trace,
  tracePath,
  type WithHits,
} from "@mirror-maze/maze";
import { drawMaze } from "@mirror-maze/maze/draw";
import { failure, stored } from "./support/values.js";

const room: Maze = parseMaze(stored("lattice.json"));
const opening: Opening | undefined = room.beam;
const lamp: Lamp | undefined = room.lamp;
const shape: MazeShape = {
  lattice: "triangular",
  corners: "graze",
  yDown: true,
  polygons: [{ regular: { sides: 6, from: [0, 0], to: [3, 0] }, outside: "wall" }],
  ray: { start: [1, "1/2"], direction: { degrees: 30 }, meetsStart: false },
  beam: { from: [0, 1], to: [1, 1], direction: "60deg" },
  lamp: { start: [1, 1], range: { facing: "120°", degrees: "45/2" } },
};
const hexagon = createMaze(shape);

const aside: RayInput = { start: [5, 1], direction: [10n ** 20n + 1n, 7n ** 23n], meetsStart: false };
const counted: WithHits<Outcome>[] = [
  trace(room, { hits: true }),
  trace(room, { hits: true, meetsStart: false }),
  // It slips between two blocks that only touch.
  trace(room, { hits: true, start: [5, 1], direction: [-1, 1] }),
  tracePath(hexagon, { hits: true }).outcome,
  prepare({ ...room, segments: room.segments.slice(1) }).trace(aside, { hits: true }),
];
const sums: bigint[] = counted.map(({ hits }) => hits.reduce((sum, count) => sum + count));
const passes: (readonly (Pass | null)[] | undefined)[] = (
  ["auto", "step", "induction", "surface"] as const
).map((method) => trace(room, { method, eachTarget: true, start: [5, 1], direction: [-1, 1] }).passes);

const picking: FileOptions = { ray: "first" };
const readings: MazeReading[] = [
  readMaze(stored("laser-puzzle.txt")),
  readMaze(stored("blocks.txt"), { ...picking, legend: "==wall,o=target" }),
  readMaze(stored("gallery.svg"), { walls: "red", ignore: "#pillar", roundAngles: false }),
  readMaze(stored("l-room.txt")),
  readMaze(stored("screens.csv")),
  readMaze(stored("staircase.json")),
  readMaze(stored("lights.json"), { ray: 1 }),
];
const formats: MazeFormat[] = [readMaze(stored("lattice.json")), ...readings].map(({ format }) => format);
const legend: readonly LegendEntry[] = readings[1].legend ?? [];

function light(source: LightSource): unknown {
  if (source.kind === "ray") return [source.path, source.ray];
  return [source.path, source.kind === "beam" ? source.beam : source.lamp];
}

async function rays(options: DirectionOptions): Promise<unknown[]> {
  const all: unknown[] = [];
  for await (const entry of readRays("1 1/2 60deg\n0 0 150°\n", options)) {
    all.push("ray" in entry ? entry.ray : entry.error.code);
  }
  return all;
}

const cure: Cure = { advice: "raise it", options: ["budget"] };
const own = new MazeError("budget", "a problem", undefined, cure);
const includes = (list: readonly string[], names: string) => names.split(" ").every((n) => list.includes(n));

export default {
  mazes: [room, hexagon],
  lights: [
    opening?.from,
    opening?.to,
    opening?.direction,
    lamp?.start,
    lamp?.range?.facing,
    lamp?.range?.degrees,
  ],
  marks: [room.yDown, room.ray?.meetsStart],
  files: [room, hexagon].map((maze) => JSON.parse(stringifyMaze(maze))),
  counted,
  sums,
  turns: counted.map(({ turns }) => turns),
  passes: passes.map((list) => list?.map((pass) => pass && [pass.bounces, pass.time])),
  // Results write themselves, so a replacer sees text where they hold a bigint.
  json: [
    JSON.parse(JSON.stringify(counted[0])),
    JSON.stringify(tracePath(room).hits(), (_, value) => (typeof value === "bigint" ? "bigint" : value)),
  ],
  formats,
  readings: readings.map(({ maze, sources }) => ({ maze, sources: sources.map(light) })),
  legend: legend.map(({ character, meaning }) => [character, meaning === "target"]),
  solved: [0, 1, 5].map((index) => trace(readings[index].maze)),
  rays: rays({ lattice: "triangular" }),
  numbers: [Rational.fromDouble(0.1), parseRational("(3×10^5 + 1) / 2^-2")],
  text: new Rational(-7, 2)[Symbol.toPrimitive]("string"),
  lists: [
    includes(cornerRules, "stop reflect graze"),
    includes(latticeNames, "square triangular"),
    includes(methods, "auto step induction surface"),
    includes(sides, "mirror wall"),
    defaultStepBudget >= 2_000_000,
  ],
  own: [own.problem, own.cure?.advice, own.cure?.options],
  picture: /^<svg[^>]* width="(\d+)"/.exec(drawMaze(room, { width: 300, eachTarget: true }))?.[1],
  failures: [
    () => parseMaze(stored("everything.json")),
    () => trace(parseMaze(stored("shaky.json"))),
    () => parseMaze(stored("lights.json")),
    () => parseMaze(stored("blocks.txt"), { legend: "==wall" }),
    () => parseMaze(stored("round.svg")),
    () => parseMaze(stored("gallery.svg"), { walls: "#window" }),
    () => Rational.fromDouble(Number.NaN),
  ].map(failure),
};
