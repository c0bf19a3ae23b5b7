import { Rational } from "../../numbers/rational.js";
import type { Point } from "../../numbers/vector.js";
import type { Polyline } from "../../queries/trace/results.js";
import { stretchOf } from "../framing.js";
import type { Leg, Sketch } from "../legs.js";
import { type Box, sizeOf } from "../plane.js";
import type { Projection } from "../projection.js";

/** The sizes of a picture's bounds that are well inside the range of doubles, and how many sizes it may lie from 0. */
const LEAST_SIZE = 1e-100;
const MOST_SIZE = 1e100;
const FARTHEST = 1e6;

/** Whether a polyline's rounding stays far below a pixel in an overview of these bounds. */
export function doublesSuffice(bounds: Box): boolean {
  const size = sizeOf(bounds).toNumber();
  return (
    size > LEAST_SIZE &&
    size < MOST_SIZE &&
    bounds.centre.every((value) => Math.abs(value.toNumber()) < FARTHEST * size) &&
    stretchOf(bounds).every((factor) => factor === 1n)
  );
}

/** All the legs of a polyline. */
export function polylineSketch(line: Polyline, projection: Projection): Sketch {
  const { fate, points, arrivals = points, segments } = line;
  const exact = (values: ArrayLike<number>, index: number): Point => [
    Rational.fromDouble(values[2 * index]),
    Rational.fromDouble(values[2 * index + 1]),
  ];
  const [point, direction] = [exact(points, points.length / 2 - 1), exact(line.direction, 0)];
  const [start, leaving] = [projection.point(exact(points, 0)), projection.point(direction)];
  const first: Leg[] = [];
  let from = start;
  for (let index = 1; 2 * index < points.length; index++) {
    const to = projection.point(exact(arrivals, index));
    first.push({ from, to });
    from = arrivals === points ? to : projection.point(exact(points, index));
  }
  if (fate === "escaped") first.push({ from, vector: leaving });
  const outcome = { fate, bounces: BigInt(segments.length), point, direction };
  return { outcome, start, end: from, leaving, first, leftOut: 0n, last: [] };
}
