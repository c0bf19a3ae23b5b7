import { combine, type Int, multiply, narrow } from "@mirror-maze/integers";
import { type Axis, alongOf, levelOf } from "./lattice.js";

/** The point (x / w, y / w) in a layout's coordinates, with w > 0. */
export interface LatticePoint {
  readonly x: Int;
  readonly y: Int;
  readonly w: Int;
}

/** The line of all points p with cross((dx, dy), p) = offset / unit, with unit > 0. */
export interface LatticeLine {
  readonly dx: Int;
  readonly dy: Int;
  readonly offset: Int;
  readonly unit: Int;
}

/** An integer that compares with every even integer just as n / w does, for w > 0. */
export function roundToOdd(n: Int, w: Int): Int {
  if (w === 1) return n;
  if (typeof n === "number" && typeof w === "number") {
    // A quotient of safe integers that is not whole is at least 1 / w from whole, too far to round onto it.
    const quotient = n / w;
    return Number.isInteger(quotient) ? quotient : 2 * Math.floor(quotient / 2) + 1;
  }
  const [top, bottom] = [BigInt(n), BigInt(w)];
  const whole = top / bottom;
  if (whole * bottom === top) return narrow(whole);
  return narrow((top < 0n ? whole - 1n : whole) | 1n);
}

export function roundedLevel(axis: Axis, { x, y, w }: LatticePoint): Int {
  return roundToOdd(levelOf(axis, x, y), w);
}

export function roundedAlong(axis: Axis, { x, y, w }: LatticePoint): Int {
  return roundToOdd(alongOf(axis, x, y), w);
}

/** Where a line crosses the line at a level of an axis that is not parallel to it. */
export function meet({ dx, dy, offset, unit }: LatticeLine, axis: Axis, level: Int): LatticePoint {
  const rate = levelOf(axis, dx, dy);
  const way = rate > 0 ? 1 : -1;
  const signedUnit = rate > 0 ? unit : -unit;
  const reach = multiply(signedUnit, level);
  return {
    x: combine(reach, dx, -way * axis.x, offset),
    y: combine(reach, dy, -way * axis.y, offset),
    w: multiply(signedUnit, rate),
  };
}

export function sameLatticePoint(a: LatticePoint, b: LatticePoint): boolean {
  return multiply(a.x, b.w) === multiply(b.x, a.w) && multiply(a.y, b.w) === multiply(b.y, a.w);
}
