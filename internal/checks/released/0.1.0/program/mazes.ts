import {
  type CornerRule,
  createMaze,
  defaultLimits,
  type LatticeName,
  type Limits,
  type Maze,
  MazeError,
  type MazeErrorCode,
  type MazeInput,
  type NumberInput,
  type ParseOptions,
  type Place,
  type Point,
  type PointInput,
  parseMaze,
  parseRational,
  Rational,
  type Ray,
  type RayEntry,
  type RayInput,
  type ReadOptions,
  readRays,
  type Segment,
  type Side,
  stringifyMaze,
  trace,
} from "@mirror-maze/maze";

const half: Rational = parseRational("0.5", { limits: { maxDigits: 5 } });
const third = new Rational(-2, -6n);
const numbers: Rational[] = [
  half.add(third),
  half.subtract(third),
  half.multiply(third),
  half.divide(third),
  new Rational(4),
];
const order: -1 | 0 | 1 = half.compare(third);
const parts: [bigint, bigint, number, string, string] = [
  third.numerator,
  third.denominator,
  half.toNumber(),
  `${third}`,
  third.toJSON(),
];

const limits: Limits = {
  maxBytes: 1e6,
  maxDepth: 9,
  maxDigits: 99,
  maxSegments: 99,
  maxCrossings: 9,
  maxMemory: Infinity,
};
const reading: ReadOptions = { limits };
const picking: ParseOptions = { limits: defaultLimits, ray: 1 };
const [wall, corners, lattice]: [Side, CornerRule, LatticeName] = ["wall", "reflect", "triangular"];
const coordinates: NumberInput[] = [half, 3n, 4, "1e3"];
const corner: PointInput = { x: coordinates[1], y: 0 };
const shot: RayInput = { start: [coordinates[0], "1/2"], direction: [coordinates[2], coordinates[3]] };
const input: MazeInput = {
  $schema: "schema.json",
  version: 1,
  name: "Triangle",
  description: "On the triangular lattice",
  polygons: [{ points: [[0, 0], corner, [0, 3]], inside: "mirror", outside: wall }],
  segments: [{ from: [5, 0], to: [6, 0], left: wall }],
  ray: shot,
  targets: [[9, 9]],
  corners,
  lattice,
};
const made: Maze = createMaze(input, reading);

const origin: Point = [new Rational(0), new Rational(0)];
const segment: Segment = { from: [half, origin[1]], to: [half, half], left: "mirror", right: wall };
const ray: Ray = { start: origin, direction: [half, third] };
const written: Maze = { segments: [segment], ray, targets: [], corners: "stop", lattice: "square" };

const lasers = [1, 2].map((y) => ({ type: "SingleRay", p1: { x: 0, y }, p2: { x: 0.5, y } }));
const scene = JSON.stringify({
  version: 5,
  objs: [{ type: "Blocker", p1: { x: 3, y: 0 }, p2: { x: 3, y: 5 } }, ...lasers],
});
const mazes: Maze[] = [
  made,
  createMaze(made),
  parseMaze(scene, picking),
  parseMaze(new TextEncoder().encode(stringifyMaze(written))),
];

function failure(call: () => unknown): [string, MazeErrorCode, Place | undefined] | undefined {
  try {
    call();
  } catch (error) {
    if (error instanceof MazeError) return [error.name, error.code, error.place];
  }
  return undefined;
}

async function entries(): Promise<(Ray | [number, MazeErrorCode])[]> {
  const all: RayEntry[] = [];
  for await (const entry of readRays(["x y dx dy\n1 1/2 3", " -4\n1 2 3\n"], reading)) all.push(entry);
  return all.map((entry) => ("error" in entry ? [entry.line, entry.error.code] : entry.ray));
}

export default {
  numbers,
  order,
  parts,
  mazes,
  noRay: parseMaze(scene, { ray: "none" }).ray,
  files: [made, written].map((maze) => JSON.parse(stringifyMaze(maze))),
  keys: Object.keys(JSON.parse(stringifyMaze(made))).sort(),
  fate: trace(written).fate,
  entries: entries(),
  failures: [
    () => parseMaze('{ "targets": [[1, "1,000"]] }'),
    () => parseMaze('{ "segmnets": [] }'),
    () => parseMaze('{ "name": "a", "Name": "b" }'),
    () => parseMaze('{ "version": 99 }'),
    () => parseMaze('{ "name": '),
    () => parseMaze(scene),
    () => createMaze(input, { limits: { maxSegments: 1 } }),
    () => trace(createMaze({})),
    () => trace(made, { direction: [0, 0] }),
    () => half.divide(origin[0]),
    () => {
      throw new MazeError("bad-value", "a caller's own", { path: "a", line: 1, column: 2 });
    },
  ].map(failure),
};
