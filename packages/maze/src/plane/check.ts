import { NumberField, Real, RealError } from "@mirror-maze/reals";
import type { PlaceOf, Subject } from "../geometry/subject.js";
import { MazeError } from "../model/errors.js";
import { type Limits, limitError } from "../model/limits.js";
import { cornerRules, type Maze, type Point } from "../model/maze.js";
import { excerpt } from "../model/quote.js";
import type { Rational } from "../model/rational.js";
import { samePoint } from "./vector.js";

type Coordinate = Rational | Real;

/** A checked maze's points: both ends of each segment in turn, then the targets. */
export interface PlanePoints {
  /** It holds every coordinate. */
  readonly field: NumberField;
  readonly points: readonly Point<Real>[];
}

const REMAKE = "make the maze with createMaze or parseMaze";

/** Throws the error that tracing this maze would, with a place in the reader's own input. */
export function checkPlane(maze: Maze<Coordinate>, limits: Limits, placeOf: PlaceOf): void {
  const { field } = readPoints(maze, limits, placeOf);
  if (!maze.ray) return;
  const start = realPoint(maze.ray.start, { kind: "start" }, placeOf);
  const direction = realPoint(maze.ray.direction, { kind: "direction" }, placeOf);
  requireRay(field, start, direction, placeOf);
}

export function readPoints(maze: Maze<Coordinate>, limits: Limits, placeOf: PlaceOf): PlanePoints {
  requireShape(maze, limits);
  const points: Point<Real>[] = [];
  for (const [index, segment] of maze.segments.entries()) {
    const subject = { kind: "segment", index } as const;
    points.push(realPoint(segment?.from, subject, placeOf), realPoint(segment?.to, subject, placeOf));
    if (![segment.left, segment.right].every((side) => side === "mirror" || side === "wall")) {
      const problem = `each side of segment ${index} must be "mirror" or "wall"`;
      throw new MazeError("bad-value", problem, placeOf(subject));
    }
  }
  for (const [index, target] of maze.targets.entries()) {
    points.push(realPoint(target, { kind: "target", index }, placeOf));
  }
  const field = fieldOf(points.flat(), "the maze's coordinates");
  const held = field.degree === 1 ? points : points.map((point) => embedPoint(field, point));
  for (let index = 0; index < maze.segments.length; index++) {
    if (!samePoint(held[2 * index], held[2 * index + 1])) continue;
    const shown = `(${held[2 * index].map((value) => excerpt(`${value}`)).join(", ")})`;
    const problem = `segment ${index}, from ${shown} to ${shown}, has zero length`;
    throw new MazeError(
      "zero-length",
      problem,
      placeOf({ kind: "segment", index }),
      "remove it or move one end",
    );
  }
  return { field, points: held };
}

/** Checks a ray, and gives a field that holds it and its maze. */
export function requireRay(
  field: NumberField,
  start: Point<Real>,
  direction: Point<Real>,
  placeOf: PlaceOf,
  time = Real.from(0),
): NumberField {
  if (direction[0].sign() === 0 && direction[1].sign() === 0) {
    const cure = "give a vector that points somewhere, such as (1, 1)";
    throw new MazeError("zero-direction", "the direction is (0, 0)", placeOf({ kind: "direction" }), cure);
  }
  return fieldOf([field.generator, ...start, ...direction, time], "the maze and its ray");
}

export function embedPoint(field: NumberField, [x, y]: Point<Real>): Point<Real> {
  return [field.embed(x), field.embed(y)];
}

function fieldOf(numbers: readonly Real[], what: string): NumberField {
  try {
    return NumberField.containing(numbers);
  } catch (error) {
    if (!(error instanceof RealError && error.code === "limit")) throw error;
    const cure = "use fewer different roots and angles, or snap the coordinates to a grid";
    throw new MazeError(
      "limit",
      `${what} have no number field small enough: ${error.problem}`,
      undefined,
      cure,
    );
  }
}

function requireShape(maze: Maze<Coordinate>, { maxSegments }: Limits): void {
  const sound =
    Array.isArray(maze?.segments) &&
    Array.isArray(maze.targets) &&
    (maze.lattice === "square" || maze.lattice === "triangular") &&
    cornerRules.includes(maze.corners);
  if (!sound) {
    throw new MazeError(
      "bad-value",
      "a maze needs segments, targets, a corner rule and a lattice",
      undefined,
      REMAKE,
    );
  }
  if (maze.segments.length > maxSegments) {
    const counts = [maze.segments.length, maxSegments].map((count) => count.toLocaleString("en"));
    throw limitError("maxSegments", `the maze has ${counts[0]} segments, more than ${counts[1]}`);
  }
}

function realPoint(point: Point<Coordinate>, subject: Subject, placeOf: PlaceOf): Point<Real> {
  if (isCoordinate(point?.[0]) && isCoordinate(point[1])) return [Real.from(point[0]), Real.from(point[1])];
  throw new MazeError("bad-value", "a point must be a pair of Rationals or Reals", placeOf(subject), REMAKE);
}

function isCoordinate(value: unknown): boolean {
  const { numerator, denominator } = Object(value);
  return (
    (typeof numerator === "bigint" && typeof denominator === "bigint" && denominator > 0n) ||
    Real.isReal(value)
  );
}
