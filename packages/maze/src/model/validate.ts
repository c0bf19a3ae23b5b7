import { abs } from "@mirror-maze/integers";
import { type Limits, limitError } from "../errors/limits.js";
import { MazeError } from "../errors/maze-error.js";
import { excerpt } from "../errors/quote.js";
import { exceedsDigits } from "../numbers/number-reader.js";
import type { Point } from "../numbers/vector.js";
import { cornerRules, latticeNames, type Maze, type Segment } from "./maze.js";
import type { PlaceOf, Subject } from "./subject.js";

/** Checks what every maze needs, whatever its numbers and angles. */
export function requireMaze(maze: Maze<unknown>, limits: Limits): void {
  const isSound =
    Array.isArray(maze?.segments) &&
    Array.isArray(maze.targets) &&
    Array.isArray(maze.glue ?? []) &&
    Array.isArray(maze.repeat ?? []) &&
    latticeNames.includes(maze.lattice) &&
    cornerRules.includes(maze.corners);
  if (!isSound) {
    const problem = "a maze needs segments, targets, a corner rule and a lattice";
    throw new MazeError("bad-value", problem, undefined, "make it with createMaze or parseMaze");
  }
  if (maze.segments.length > limits.maxSegments) {
    const counts = [maze.segments.length, limits.maxSegments].map((count) => count.toLocaleString("en"));
    throw limitError("maxSegments", `the maze has ${counts[0]} segments, more than ${counts[1]}`);
  }
}

export function requireSides({ left, right }: Segment<unknown>, index: number, placeOf: PlaceOf): void {
  if ((left === "mirror" || left === "wall") && (right === "mirror" || right === "wall")) return;
  const problem = `each side of segment ${index} must be "mirror" or "wall"`;
  throw new MazeError("bad-value", problem, placeOf({ kind: "segment", index }));
}

export function zeroLength(segment: Segment<unknown>, index: number, placeOf: PlaceOf): MazeError {
  const problem = `${describeSegment(segment, index)} has zero length`;
  return new MazeError(
    "zero-length",
    problem,
    placeOf({ kind: "segment", index }),
    "remove it or move one end",
  );
}

/** The subject of a sentence about a segment. */
export function describeSegment({ from, to }: Segment<unknown>, index: number): string {
  return `segment ${index}, from ${describePoint(from)} to ${describePoint(to)},`;
}

function describePoint(point: Point<unknown>): string {
  return `(${point.map((value) => excerpt(describeNumber(value))).join(", ")})`;
}

const DECIMALS = 20;
const DECIMAL_SCALE = 10n ** BigInt(DECIMALS);

/** A short decimal is shown as one, for so it was most likely written. A cloned fraction has lost its methods. */
function describeNumber(value: unknown): string {
  const { numerator, denominator = 1n } = value as { numerator?: bigint; denominator?: bigint };
  if (numerator === undefined || denominator === 1n) return `${numerator ?? value}`;
  if (DECIMAL_SCALE % denominator !== 0n) return `${numerator}/${denominator}`;
  const digits = `${(abs(numerator) * DECIMAL_SCALE) / denominator}`.padStart(DECIMALS + 1, "0");
  return `${numerator < 0n ? "-" : ""}${digits.slice(0, -DECIMALS)}.${digits.slice(-DECIMALS).replace(/0+$/, "")}`;
}

export function zeroDirection(placeOf: PlaceOf): MazeError {
  const cure = "give a vector that points somewhere, such as (1, 1)";
  return new MazeError("zero-direction", "the direction is (0, 0)", placeOf({ kind: "direction" }), cure);
}

export function requireDigits(size: bigint, { maxDigits }: Limits, placeOf: PlaceOf, subject: Subject): void {
  if (!exceedsDigits(size, maxDigits)) return;
  const problem = `with denominators cleared, numbers have more than ${maxDigits.toLocaleString("en")} digits`;
  throw limitError("maxDigits", problem, placeOf(subject));
}

export function sharpCorner(segment: number, bounces: number): MazeError {
  const problem = `the ray meets a corner so sharp that it would bounce there more than ${bounces} times`;
  return new MazeError("limit", problem, { path: `segments[${segment}]` }, 'use the corner rule "stop"');
}
