import { MazeError } from "../errors/maze-error.js";
import { quote } from "../errors/quote.js";
import { toBigInt } from "../numbers/integer.js";
import { type Point, plus } from "../numbers/vector.js";
import type { Fate } from "../queries/lattice/results.js";
import { along } from "./plane.js";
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
  /** In a maze that repeats, the vector from the start to the copy of it where a period ends. */
  readonly shift?: Point<Coordinate> | undefined;
}

/** What a drawing needs of a traced path, on a lattice or at any angle. */
export interface DrawablePath<Time extends Coordinate> {
  readonly outcome: PathEnd & { readonly time: Time };
  atBounce(k: bigint | number): Position & { readonly time: { compare(other: Time): number } };
  bouncesFrom(k: bigint): Iterable<Position & { readonly time: Time }>;
}

/**
 * The flight from the start or a bounce to the next bounce or the end, in Cartesian coordinates. After a glued segment
 * a leg does not begin where the last one ended. A ray that escapes has a vector in place of an end.
 */
export type Leg =
  | { readonly from: Point; readonly to: Point }
  | { readonly from: Point; readonly to?: undefined; readonly vector: Point };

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
export const MOST_LEGS = 1_000_000n;

/** The legs option as a count. */
export function legLimit(legs: bigint | number = LEGS): bigint {
  const limit = toBigInt(legs, "legs");
  if (limit >= 0n && limit <= MOST_LEGS) return limit;
  throw new MazeError("bad-value", `legs must be from 0 to 1,000,000, not ${quote(legs)}`, { path: "legs" });
}

/** All of a path's legs, or `limit` of them shared between its two ends. `firstLegs` may know a quicker way to those. */
export function sketchOf<Time extends Coordinate>(
  path: DrawablePath<Time>,
  projection: Projection,
  limit: bigint,
  firstLegs?: (count: bigint) => readonly Leg[],
): Sketch {
  const { outcome } = path;
  // A period that starts on a mirror ends with a bounce, as does a horizon, and no leg follows that.
  const endsAtBounce =
    outcome.fate === "undecided" ||
    (outcome.fate === "periodic" && path.atBounce(outcome.bounces).time.compare(outcome.time) === 0);
  const total = endsAtBounce ? outcome.bounces : outcome.bounces + 1n;
  const leftOut = total > limit ? total - limit : 0n;
  const lastCount = leftOut > 0n ? limit / 2n : 0n;
  const firstCount = total - leftOut - lastCount;
  // The leg that ends the path is always found exactly, since a period ends in the middle of a flight.
  const quickCount = firstLegs && firstCount > 0n ? firstCount - 1n : 0n;
  return {
    outcome,
    start: projection.point(path.atBounce(0).point),
    end: endOf(outcome, projection),
    leaving: projection.point(outcome.direction),
    first: [...(firstLegs?.(quickCount) ?? []), ...legsBetween(path, projection, quickCount, firstCount)],
    leftOut,
    last: legsBetween(path, projection, total - lastCount, total),
  };
}

function endOf({ point, shift }: PathEnd, projection: Projection): Point {
  return shift ? plus(projection.point(point), projection.point(shift)) : projection.point(point);
}

/** The legs numbered from `first` up to, but without, `end`. Leg k follows bounce k. */
function legsBetween<Time extends Coordinate>(
  path: DrawablePath<Time>,
  projection: Projection,
  first: bigint,
  end: bigint,
): Leg[] {
  if (first === end) return [];
  const { outcome } = path;
  const count = Number(end - first);
  const moments: (Position & { readonly time: Time })[] = [];
  for (const moment of path.bouncesFrom(first)) if (moments.push(moment) > count) break;
  const points = moments.map(({ point }) => projection.point(point));
  return moments.slice(0, count).map(({ direction, time }, i): Leg => {
    const from = points[i];
    if (i === count - 1 && end > outcome.bounces) {
      if (outcome.fate === "escaped") return { from, vector: projection.point(direction) };
      return { from, to: endOf(outcome, projection) };
    }
    if (!projection.hasGlue) return { from, to: points[i + 1] };
    // The point of a passage is where the ray comes out, so only the time tells where it went in.
    const flown = projection.rational(moments[i + 1].time).subtract(projection.rational(time));
    return { from, to: along(from, projection.point(direction), flown) };
  });
}

export function endsOf(legs: readonly Leg[]): Point[] {
  return legs.flatMap(({ from, to }) => [from, to ?? from]);
}

/** The parts of the legs that are in a view. */
export function visible(view: View, legs: readonly Leg[]): [Pixel, Pixel][] {
  return legs
    .map((leg) => (leg.to ? view.line(leg.from, leg.to) : view.ray(leg.from, leg.vector)))
    .filter((line) => line !== undefined);
}
