import type { LatticeName, RealMaze } from "../model/maze.js";
import { type Exact, isRational } from "../numbers/exact.js";
import { Rational } from "../numbers/rational.js";
import type { Point } from "../numbers/vector.js";
import { cartesian } from "./plane.js";

/** Any number that a maze or a path holds. */
export type Coordinate = Exact | bigint;

const LEAST_BITS = 128;
const EXTRA_BITS_A_DIGIT = 8;

/**
 * Takes one maze's points to the Cartesian plane, in rational numbers. Irrational numbers are all rounded down
 * at one binary place, so those that are equal stay equal. The place is far finer than their digits can tell apart.
 */
export class Projection {
  /** Whether a path in this maze may jump. */
  readonly hasGlue: boolean;
  private readonly lattice: LatticeName;
  private readonly unit: bigint;

  /** `others` are further points whose digits matter, such as a ray's start and direction. */
  constructor(maze: RealMaze, others: readonly Point<Coordinate>[] = []) {
    this.hasGlue = Boolean(maze.glue?.length);
    this.lattice = maze.lattice;
    let digits = 0;
    for (const point of [...pointsOf(maze), ...others]) {
      for (const value of point) {
        if (typeof value !== "bigint" && !isRational(value)) digits = Math.max(digits, value.digits);
      }
    }
    this.unit = 1n << BigInt(LEAST_BITS + EXTRA_BITS_A_DIGIT * digits);
  }

  /** A point or a vector. */
  point([x, y]: Point<Coordinate>): Point {
    return cartesian(this.lattice, [this.rational(x), this.rational(y)]);
  }

  rational(value: Coordinate): Rational {
    if (typeof value === "bigint") return new Rational(value);
    if (isRational(value)) return value;
    const fraction = value.toFraction();
    if (fraction) return new Rational(fraction.numerator, fraction.denominator);
    return new Rational(value.multiply(this.unit).floor(), this.unit);
  }
}

/** The ends of a maze's segments, and its targets. */
export function pointsOf(maze: RealMaze): Point<Exact>[] {
  return [...maze.segments.flatMap(({ from, to }) => [from, to]), ...maze.targets];
}
