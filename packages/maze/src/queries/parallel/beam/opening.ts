import type { Real } from "@mirror-maze/reals";
import { MazeError } from "../../../errors/maze-error.js";
import type { AnyMaze } from "../../../geometry/any-maze.js";
import type { Segment } from "../../../model/maze.js";
import { divide, type Exact, subtract, toExactPoint } from "../../../numbers/exact.js";
import { NumberReader } from "../../../numbers/number-reader.js";
import { reals } from "../../../numbers/real-kind.js";
import { asReals } from "../../../numbers/real-vector.js";
import { cross, minus, type Point, plus, samePoint, times } from "../../../numbers/vector.js";
import type { Options } from "../../options.js";
import { readParallelDirection } from "../question.js";

/**
 * A beam in its maze. The opening's ends, and its crossings with segments, are added to the targets. That makes
 * them vertices, on whole tracks, though the opening itself is no edge and may lie at any slope.
 */
export interface BeamOpening {
  readonly maze: AnyMaze;
  /** The opening's ends, on the rays' right and left. */
  readonly right: Point<Real>;
  readonly left: Point<Real>;
  readonly direction: Point<Exact>;
}

const KEYS = ["from", "to", "direction"] as const;

export function readOpening(given: AnyMaze, options: Options): BeamOpening {
  const { maze, limits } = given;
  const reader = new NumberReader(reals, limits);
  const written = KEYS.map((key) => options.value(key) ?? maze.beam?.[key]);
  const missing = KEYS.filter((_, i) => written[i] === undefined);
  if (missing.length > 0) throw noBeam(missing);
  const [from, to] = [reader.point(written[0], "beam.from"), reader.point(written[1], "beam.to")];
  const direction = readParallelDirection(given, written[2], "beam.direction");
  if (samePoint(from, to)) {
    const cure = "move one end, or trace a single ray";
    throw new MazeError("zero-length", "the beam's opening has zero length", { path: "beam" }, cure);
  }
  const turn = cross(direction, minus(to, from)).sign();
  if (turn === 0) {
    const problem = "the beam runs along its own opening, so it has no width";
    throw new MazeError("bad-value", problem, { path: "beam.direction" }, "turn it, or trace a single ray");
  }
  const [right, left] = turn > 0 ? [from, to] : [to, from];
  // The opening of a maze that repeats is placed section by section.
  if (maze.repeat?.length) return { maze: given, right: asReals(right), left: asReals(left), direction };
  return placeOpening(given, right, left, direction);
}

/** In a maze that repeats, the opening must lie inside the cell. */
export function placeOpening(
  given: AnyMaze,
  right: Point<Exact>,
  left: Point<Exact>,
  direction: Point<Exact>,
): BeamOpening {
  const { segments } = given.subdivisions.first.subdivision.maze;
  const ends = [toExactPoint(right), toExactPoint(left)] as const;
  const maze = given.withTargets([...ends, ...crossings(segments, ...ends)]);
  return { maze, right: asReals(right), left: asReals(left), direction };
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
  const along = minus(to, from);
  const isApart = (segment: Segment<Exact>, axis: number): boolean => {
    const side = segment.from[axis].compare(from[axis]);
    const others = [
      [segment.to, from],
      [segment.from, to],
      [segment.to, to],
    ];
    return others.every(([one, other]) => one[axis].compare(other[axis]) === side);
  };
  for (const segment of segments) {
    if (isApart(segment, 0) || isApart(segment, 1)) continue;
    const ends = [segment.from, segment.to].map((end) => cross(along, minus(end, from)).sign());
    if (ends[0] * ends[1] >= 0) continue;
    const run = minus(segment.to, segment.from);
    const [before, after] = [from, to].map((end) => cross(run, minus(end, segment.from)));
    if (before.sign() * after.sign() >= 0) continue;
    const share = divide(before, subtract(before, after));
    yield toExactPoint(plus(from, times(along, share)));
  }
}
