import { MazeError } from "../errors/maze-error.js";
import { quote } from "../errors/quote.js";
import { toBigInt } from "../numbers/integer.js";
import type { Point } from "../numbers/vector.js";
import type { Fate } from "../queries/lattice/results.js";
import type { Coordinate, Projection } from "./projection.js";
import type { Pixel, View } from "./view.js";

interface Position {
  readonly point: Point<Coordinate>;
  readonly direction: Point<Coordinate>;
}

/** How a path ends, or how far it was followed. */
export interface PathEnd extends Position {
  readonly fate: Fate | "undecided";
  readonly bounces: bigint;
  readonly turns?: bigint | undefined;
}

/** What a drawing needs of a traced path, on a lattice or at any angle. */
export interface DrawablePath<Time> {
  readonly outcome: PathEnd & { readonly time: Time };
  atBounce(k: bigint | number): Position & { readonly time: { compare(other: Time): number } };
  bouncesFrom(k: bigint): Iterable<Position>;
}

/** The flight from the start or a bounce to the next bounce or the end, in Cartesian coordinates. */
export interface Leg {
  readonly from: Point;
  /** Undefined if the ray escapes. */
  readonly to: Point | undefined;
  readonly vector: Point;
}

/** The part of a path that is drawn, in Cartesian coordinates. */
export interface Sketch {
  readonly outcome: PathEnd;
  readonly start: Point;
  readonly end: Point;
  /** The ray's last direction. */
  readonly leaving: Point;
  /** The whole path, if no leg is left out. */
  readonly first: readonly Leg[];
  readonly leftOut: bigint;
  readonly last: readonly Leg[];
}

export const LEGS = 80;
const MOST_LEGS = 1_000_000n;

/** The legs option as a count. */
export function legLimit(legs: bigint | number = LEGS): bigint {
  const limit = toBigInt(legs, "legs");
  if (limit >= 0n && limit <= MOST_LEGS) return limit;
  throw new MazeError("bad-value", `legs must be from 0 to 1,000,000, not ${quote(legs)}`, { path: "legs" });
}

/** All of a path's legs, or `limit` of them shared between its two ends. */
export function sketchOf<Time>(path: DrawablePath<Time>, projection: Projection, limit: bigint): Sketch {
  const { outcome } = path;
  // A period that starts on a mirror ends with a bounce, as does a horizon, and no leg follows that.
  const endsAtBounce =
    outcome.fate === "undecided" ||
    (outcome.fate === "periodic" && path.atBounce(outcome.bounces).time.compare(outcome.time) === 0);
  const total = endsAtBounce ? outcome.bounces : outcome.bounces + 1n;
  const leftOut = total > limit ? total - limit : 0n;
  const lastCount = leftOut > 0n ? limit / 2n : 0n;
  return {
    outcome,
    start: projection.point(path.atBounce(0).point),
    end: projection.point(outcome.point),
    leaving: projection.point(outcome.direction),
    first: legsBetween(path, projection, 0n, total - leftOut - lastCount),
    leftOut,
    last: legsBetween(path, projection, total - lastCount, total),
  };
}

/** The legs numbered from `first` up to, but without, `end`. Leg k follows bounce k. */
function legsBetween<Time>(
  path: DrawablePath<Time>,
  projection: Projection,
  first: bigint,
  end: bigint,
): Leg[] {
  if (first === end) return [];
  const { fate, bounces, point: stop } = path.outcome;
  const count = Number(end - first);
  const points: Point[] = [];
  const directions: Point<Coordinate>[] = [];
  for (const { point, direction } of path.bouncesFrom(first)) {
    points.push(projection.point(point));
    directions.push(direction);
    if (points.length > count) break;
  }
  if (end > bounces && fate !== "escaped") points[count] = projection.point(stop);
  return directions.slice(0, count).map((direction, i) => ({
    from: points[i],
    to: points.at(i + 1),
    vector: projection.point(direction),
  }));
}

/** The parts of the legs that are in a view. */
export function visible(view: View, legs: readonly Leg[]): [Pixel, Pixel][] {
  return legs
    .map(({ from, to, vector }) => (to ? view.line(from, to) : view.ray(from, vector)))
    .filter((line) => line !== undefined);
}
