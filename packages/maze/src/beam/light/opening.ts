import type { Real } from "@mirror-maze/reals";
import { MazeError } from "../../model/errors.js";
import {
  coincide,
  compare,
  cross,
  difference,
  divide,
  type Exact,
  multiply,
  sign,
  subtract,
  sum,
} from "../../model/exact.js";
import type { Point, Segment } from "../../model/maze.js";
import { AnyMaze } from "../../real/any-maze.js";
import { asReals, type ParallelQuestion } from "../question.js";
import type { BeamOptions } from "../results.js";

/**
 * A beam in its maze. The opening's ends, and its crossings with segments, are added to the targets. That makes
 * them vertices, on whole tracks, though the opening itself is no edge and may lie at any slope.
 */
export interface BeamDoorway {
  readonly maze: AnyMaze;
  /** The opening's ends, on the rays' right and left. */
  readonly right: Point<Real>;
  readonly left: Point<Real>;
  readonly direction: Point<Exact>;
}

const KEYS = ["from", "to", "direction"] as const;

export function readDoorway(question: ParallelQuestion, options: BeamOptions): BeamDoorway {
  const { maze, reader, limits } = question;
  const given = KEYS.map((key) => options[key] ?? maze.beam?.[key]);
  const missing = KEYS.filter((_, i) => given[i] === undefined);
  if (missing.length > 0) throw noBeam(missing);
  const [from, to] = [reader.point(given[0], "beam.from"), reader.point(given[1], "beam.to")];
  const direction = question.direction(given[2], "beam.direction");
  if (coincide(from, to)) {
    const cure = "move one end, or trace a single ray";
    throw new MazeError("zero-length", "the beam's opening has zero length", { path: "beam" }, cure);
  }
  const turn = sign(cross(direction, difference(to, from)));
  if (turn === 0) {
    const problem = "the beam runs along its own opening, so it has no width";
    throw new MazeError("bad-value", problem, { path: "beam.direction" }, "turn it, or trace a single ray");
  }
  const [right, left] = turn > 0 ? [from, to] : [to, from];
  const targets = [...maze.targets, from, to, ...crossings(maze.segments, from, to)];
  return {
    maze: new AnyMaze({ ...maze, targets }, limits),
    right: asReals(right),
    left: asReals(left),
    direction,
  };
}

function noBeam(options: readonly string[]): MazeError {
  const isWhole = options.length === KEYS.length;
  const problem = isWhole
    ? "there is no beam"
    : `the beam has no ${options.map((key) => `"${key}"`).join(" or ")}`;
  const advice = isWhole ? 'give the maze a "beam", or shine one' : "complete it";
  return new MazeError("no-ray", problem, { path: "beam" }, { advice, options });
}

/** Where the insides of segments cross the inside of the opening. */
function* crossings(
  segments: readonly Segment<Exact>[],
  from: Point<Exact>,
  to: Point<Exact>,
): Generator<Point<Exact>> {
  const along = difference(to, from);
  const isApart = (segment: Segment<Exact>, axis: number): boolean => {
    const side = compare(segment.from[axis], from[axis]);
    const others = [
      [segment.to, from],
      [segment.from, to],
      [segment.to, to],
    ];
    return others.every(([one, other]) => compare(one[axis], other[axis]) === side);
  };
  for (const segment of segments) {
    if (isApart(segment, 0) || isApart(segment, 1)) continue;
    const ends = [segment.from, segment.to].map((end) => sign(cross(along, difference(end, from))));
    if (ends[0] * ends[1] >= 0) continue;
    const run = difference(segment.to, segment.from);
    const [before, after] = [from, to].map((end) => cross(run, difference(end, segment.from)));
    if (sign(before) * sign(after) >= 0) continue;
    const share = divide(before, subtract(before, after));
    yield sum(from, [multiply(along[0], share), multiply(along[1], share)]);
  }
}
