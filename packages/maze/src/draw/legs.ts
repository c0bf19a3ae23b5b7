import { MazeError } from "../model/errors.js";
import { toBigInt } from "../model/integer.js";
import type { Point } from "../model/maze.js";
import { quote } from "../model/quote.js";
import type { Fate } from "../model/results.js";
import type { Chart, Coordinate } from "./chart.js";
import type { Pixel, View } from "./view.js";

interface Position {
  readonly point: Point<Coordinate>;
  readonly direction: Point<Coordinate>;
}

/** How a path ends, or how far it was followed. */
export interface Ending extends Position {
  readonly fate: Fate | "undecided";
  readonly bounces: bigint;
  readonly turns?: bigint | undefined;
}

/** What a drawing needs of a traced path, on a lattice or at any angle. */
export interface DrawablePath<Time> {
  readonly outcome: Ending & { readonly time: Time };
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
  readonly outcome: Ending;
  readonly start: Point;
  readonly end: Point;
  /** The ray's last direction. */
  readonly leaving: Point;
  /** The whole path, if no leg is left out. */
  readonly first: readonly Leg[];
  readonly leftOut: bigint;
  readonly last: readonly Leg[];
}

const MOST_LEGS = 1_000_000n;

/** The legs option as a count. */
export function legLimit(legs: bigint | number = 80): bigint {
  const limit = toBigInt(legs, "legs");
  if (limit >= 0n && limit <= MOST_LEGS) return limit;
  throw new MazeError("bad-value", `legs must be from 0 to 1,000,000, not ${quote(legs)}`, { path: "legs" });
}

/** All of a path's legs, or `limit` of them shared between its two ends. */
export function sketchOf<Time>(path: DrawablePath<Time>, chart: Chart, limit: bigint): Sketch {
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
    start: chart.point(path.atBounce(0).point),
    end: chart.point(outcome.point),
    leaving: chart.point(outcome.direction),
    first: legsBetween(path, chart, 0n, total - leftOut - lastCount),
    leftOut,
    last: legsBetween(path, chart, total - lastCount, total),
  };
}

/** The legs numbered from `first` up to, but without, `end`. Leg k follows bounce k. */
function legsBetween<Time>(path: DrawablePath<Time>, chart: Chart, first: bigint, end: bigint): Leg[] {
  if (first === end) return [];
  const { fate, bounces, point: stop } = path.outcome;
  const count = Number(end - first);
  const points: Point[] = [];
  const directions: Point<Coordinate>[] = [];
  for (const { point, direction } of path.bouncesFrom(first)) {
    points.push(chart.point(point));
    directions.push(direction);
    if (points.length > count) break;
  }
  if (end > bounces && fate !== "escaped") points[count] = chart.point(stop);
  return directions.slice(0, count).map((direction, i) => ({
    from: points[i],
    to: points.at(i + 1),
    vector: chart.point(direction),
  }));
}

/** The parts of the legs that are in a view. */
export function visible(view: View, legs: readonly Leg[]): [Pixel, Pixel][] {
  return legs
    .map(({ from, to, vector }) => (to ? view.line(from, to) : view.ray(from, vector)))
    .filter((line) => line !== undefined);
}
