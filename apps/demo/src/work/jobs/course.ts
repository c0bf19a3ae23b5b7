import type { Point } from "@mirror-maze/maze";
import { finePoint, log2, minus } from "../../numbers/exact.js";
import { dot, lattices } from "../../view/lattices.js";
import { COURSE_EXPONENTS, driftOf } from "../../view/route.js";
import { pathOf } from "./path.js";
import { type Revision, remember } from "./remember.js";

/** A far bounce takes milliseconds to place, so rougher courses are reported first. Each count divides the next. */
const [EARLY_SAMPLES, SAMPLES] = [[25n, 100n], 400n];

/** Where a ray goes in a repeating maze, over more bounces than can be drawn. */
export interface Course {
  readonly exponent: number;
  /** 10 to the `exponent`, or all the path's bounces if those are fewer. */
  readonly bounces: bigint;
  /** The start, and evenly spaced bounces up to the last. */
  readonly points: readonly Point[];
}

/** How long a course is wanted: 10 to a power, or enough to go a distance, given by its binary logarithm. */
export type CourseLength = { readonly exponent: number } | { readonly distanceBits: number };

/** The places of the bounces that have been asked for. Zooming asks for the same ones again and again. */
const placesOf = remember((_: Revision) => new Map<bigint, Point>());

export function course(input: Revision & CourseLength, report?: (early: Course) => void): Course {
  const [path, places] = [pathOf(input), placesOf(input)];
  const placeOf = (bounce: bigint): Point => {
    const place = places.get(bounce) ?? finePoint(path.atBounce(bounce).point);
    places.set(bounce, place);
    return place;
  };
  const bouncesFor = (exponent: number): bigint => {
    const power = 10n ** BigInt(exponent);
    return driftOf(path.outcome) || power < path.outcome.bounces ? power : path.outcome.bounces;
  };
  const goesFarEnough = (exponent: number, bits: number): boolean => {
    const way = minus(placeOf(bouncesFor(exponent)), placeOf(0n));
    return log2(dot(way, way, lattices[input.maze.lattice])) / 2 >= bits;
  };

  let exponent = "exponent" in input ? input.exponent : COURSE_EXPONENTS.least;
  while ("distanceBits" in input && exponent < COURSE_EXPONENTS.most) {
    if (bouncesFor(exponent + 1) === bouncesFor(exponent) || goesFarEnough(exponent, input.distanceBits))
      break;
    exponent++;
  }
  const bounces = bouncesFor(exponent);
  const sampled = (most: bigint): Course => {
    const steps = bounces < most ? bounces : most;
    const points = Array.from({ length: Number(steps) + 1 }, (_, index) =>
      placeOf((bounces * BigInt(index)) / (steps || 1n)),
    );
    return { exponent, bounces, points };
  };
  // A course that has been placed before is given whole at once.
  if (!places.has((bounces * (SAMPLES - 1n)) / SAMPLES)) {
    for (const count of EARLY_SAMPLES) report?.(sampled(count));
  }
  return sampled(SAMPLES);
}
