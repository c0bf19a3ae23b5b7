import { type Point, Rational } from "@mirror-maze/maze";
import {
  type ExactPoint,
  HALF,
  log2,
  minus,
  nearbyPoint,
  ONE,
  plus,
  point,
  roundTo,
  times,
} from "../numbers/exact.js";
import { dot, type Lattice } from "../view/lattices.js";

const LEAST_GRID_PIXELS = 12;
/** The grid stays on the integer lattice until a unit is this wide. */
const WIDEST_UNIT_PIXELS = 320;

/** The grid's spacing at a zoom: 1, 2 or 5 times a power of ten. */
export function gridStep(zoom: number, leastPixels = LEAST_GRID_PIXELS): Rational {
  const least = (Math.log2(leastPixels) - zoom) * Math.log10(2);
  if (least <= 0 && zoom <= Math.log2(WIDEST_UNIT_PIXELS)) return ONE;
  const exponent = Math.floor(least);
  const leading = BigInt([1, 2, 5].find((digit) => Math.log10(digit) >= least - exponent) ?? 10);
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? new Rational(leading, power) : new Rational(leading * power);
}

/** The spacing for the start and targets, which may also lie halfway between grid points if there is room. */
export function pointStep(zoom: number): Rational {
  const step = gridStep(zoom);
  return log2(step) + zoom >= Math.log2(3 * LEAST_GRID_PIXELS) ? step.multiply(HALF) : step;
}

/** The grid point nearest to `at`. */
export function snapToGrid(at: Point, step: Rational, lattice: Lattice): Point {
  // On a slanted grid, rounding each coordinate may land next to the nearest point.
  const rounded: Point = [roundTo(at[0], step), roundTo(at[1], step)];
  const around = [point(0, 0), point(1, 0), point(-1, 0), point(0, 1), point(0, -1)];
  return nearest(
    around.map((offset) => plus(rounded, times(offset, step))),
    at,
    lattice,
  );
}

/** The point nearest to `at` that is a whole number of steps from `anchor` at one of the lattice's angles. */
export function snapToAngle(anchor: ExactPoint, at: Point, step: Rational, lattice: Lattice): ExactPoint {
  const offset = minus(at, nearbyPoint(anchor, -log2(step)));
  const candidates = lattice.axes.map(([x, y]) => {
    const axis = point(x, y);
    const along = dot(offset, axis, lattice).divide(dot(axis, axis, lattice));
    return times(axis, roundTo(along, step));
  });
  return plus(anchor, nearest(candidates, offset, lattice));
}

function nearest(candidates: readonly Point[], at: Point, lattice: Lattice): Point {
  const gap = (candidate: Point) => dot(minus(candidate, at), minus(candidate, at), lattice);
  return candidates.reduce((best, candidate) => (gap(candidate).compare(gap(best)) < 0 ? candidate : best));
}
