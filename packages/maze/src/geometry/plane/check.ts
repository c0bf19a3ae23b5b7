import { Real, RealError } from "@mirror-maze/reals";
import type { Limits } from "../../errors/limits.js";
import { MazeError } from "../../errors/maze-error.js";
import type { RealMaze } from "../../model/maze.js";
import type { PlaceOf, Subject } from "../../model/subject.js";
import { requireMaze, requireSides, zeroDirection, zeroLength } from "../../model/validate.js";
import type { Exact } from "../../numbers/exact.js";
import { type Point, samePoint } from "../../numbers/vector.js";
import { type WorkingField, workingField } from "../../numbers/working-field.js";

/** A checked maze's points: both ends of each segment in turn, then the targets. */
export interface PlanePoints {
  /** It holds every coordinate. */
  readonly field: WorkingField;
  readonly points: readonly Point<Real>[];
}

/** Throws the error that tracing this maze would, with a place in the reader's own input. */
export function checkPlane(maze: RealMaze, limits: Limits, placeOf: PlaceOf): void {
  const { field } = readPoints(maze, limits, placeOf);
  if (!maze.ray) return;
  const start = realPoint(maze.ray.start, { kind: "start" }, placeOf);
  const direction = realPoint(maze.ray.direction, { kind: "direction" }, placeOf);
  requireRay(field, start, direction, placeOf);
}

export function readPoints(maze: RealMaze, limits: Limits, placeOf: PlaceOf): PlanePoints {
  requireMaze(maze, limits);
  const points: Point<Real>[] = [];
  for (const [index, segment] of maze.segments.entries()) {
    const subject = { kind: "segment", index } as const;
    points.push(realPoint(segment?.from, subject, placeOf), realPoint(segment?.to, subject, placeOf));
    requireSides(segment, index, placeOf);
  }
  for (const [index, target] of maze.targets.entries()) {
    points.push(realPoint(target, { kind: "target", index }, placeOf));
  }
  const field = fieldFor("the maze's coordinates", () => workingField(points.flat()));
  const held = field.degree === 1 ? points : points.map((point) => embedPoint(field, point));
  for (const [index, segment] of maze.segments.entries()) {
    if (samePoint(held[2 * index], held[2 * index + 1])) throw zeroLength(segment, index, placeOf);
  }
  return { field, points: held };
}

/** Checks a ray, and gives a field that holds it and its maze. */
export function requireRay(
  field: WorkingField,
  start: Point<Real>,
  direction: Point<Real>,
  placeOf: PlaceOf,
  time = Real.from(0),
): WorkingField {
  if (direction[0].sign() === 0 && direction[1].sign() === 0) throw zeroDirection(placeOf);
  return fieldFor("the maze and its ray", () => field.with([...start, ...direction, time]));
}

export function embedPoint(field: WorkingField, [x, y]: Point<Real>): Point<Real> {
  return [field.embed(x), field.embed(y)];
}

function fieldFor(what: string, find: () => WorkingField): WorkingField {
  try {
    return find();
  } catch (error) {
    if (!(error instanceof RealError && error.code === "limit")) throw error;
    const cure = "use fewer different roots, or snap the coordinates to a grid";
    throw new MazeError(
      "limit",
      `${what} have no number field small enough: ${error.problem}`,
      undefined,
      cure,
    );
  }
}

function realPoint(point: Point<Exact>, subject: Subject, placeOf: PlaceOf): Point<Real> {
  if (isCoordinate(point?.[0]) && isCoordinate(point[1])) return [Real.from(point[0]), Real.from(point[1])];
  const cure = "make the maze with createMaze or parseMaze";
  throw new MazeError("bad-value", "a point must be a pair of Rationals or Reals", placeOf(subject), cure);
}

function isCoordinate(value: unknown): boolean {
  const { numerator, denominator } = Object(value);
  return (
    (typeof numerator === "bigint" && typeof denominator === "bigint" && denominator > 0n) ||
    Real.isReal(value)
  );
}
