import { bitLength, combine, gcd, type Int, lcm, multiply, narrow, subtract } from "@mirror-maze/integers";
import type { Limits } from "../../errors/limits.js";
import { MazeError } from "../../errors/maze-error.js";
import type { Maze } from "../../model/maze.js";
import type { PlaceOf, Subject } from "../../model/subject.js";
import { requireDigits } from "../../model/validate.js";
import { Rational } from "../../numbers/rational.js";
import { isShort, type ShortPair, shortFraction } from "../../numbers/short-numeral.js";
import type { Point } from "../../numbers/vector.js";
import { requireMemory } from "../../work/memory.js";
import type { LatticePoint } from "./point.js";

/** How a maze's coordinates become integers: they are multiplied by `scale`, and then the origin is taken off. */
export interface Scaling {
  readonly scale: Int;
  /** The maze's first point, scaled. With it at 0, a maze costs the same wherever it lies. */
  readonly originX: Int;
  readonly originY: Int;
}

/** A maze's points as integers: both ends of each segment in turn, then the targets. */
export interface Points extends Scaling {
  readonly xs: readonly Int[];
  readonly ys: readonly Int[];
  /** No coordinate has more bits. */
  readonly bits: number;
}

/** Clears the maze's denominators, and scales by `spacing` too. */
export function scalePoints(maze: Maze, spacing: bigint, limits: Limits, placeOf: PlaceOf): Points {
  const { segments, targets } = maze;
  const ends = 2 * segments.length;
  const count = ends + targets.length;
  const pointAt = (i: number): Point =>
    i >= ends ? targets[i - ends] : i & 1 ? segments[i >> 1]?.to : segments[i >> 1]?.from;
  const subjectAt = (i: number): Subject =>
    i < ends ? { kind: "segment", index: i >> 1 } : { kind: "target", index: i - ends };

  let common = 1n;
  for (let i = 0; i < count; i++) {
    const point = pointAt(i);
    const xBottom = point?.[0]?.denominator;
    const yBottom = point?.[1]?.denominator;
    if (typeof xBottom !== "bigint" || typeof yBottom !== "bigint") throw notRational(placeOf, subjectAt(i));
    if ((xBottom === common || xBottom === 1n) && (yBottom === common || yBottom === 1n)) continue;
    common = lcm(lcm(common, xBottom), yBottom);
    requireDigits(common, limits, placeOf, subjectAt(i));
  }
  requireMemory(count * bitLength(common), limits, "clearing the maze's denominators");

  const scale = narrow(common * spacing);
  const step = Number(spacing);
  const scaled = ({ numerator, denominator }: Rational): Int =>
    multiply(
      narrow(numerator),
      denominator === 1n ? scale : denominator === common ? step : narrow((common / denominator) * spacing),
    );
  const [originX, originY] = count > 0 ? pointAt(0).map(scaled) : [0, 0];
  const xs = new Array<Int>(count);
  const ys = new Array<Int>(count);
  let farthest: Int = 0;
  let widest: Int = 0;
  let widestAt = 0;
  for (let i = 0; i < count; i++) {
    const point = pointAt(i);
    const x = scaled(point[0]);
    const y = scaled(point[1]);
    xs[i] = subtract(x, originX);
    ys[i] = subtract(y, originY);
    farthest = largestOf(farthest, xs[i], ys[i]);
    const size = largestOf(widest, x, y);
    if (size !== widest) [widest, widestAt] = [size, i];
  }
  requireDigits(BigInt(widest) / spacing, limits, placeOf, subjectAt(widestAt));
  return { scale, originX, originY, xs, ys, bits: bitLength(farthest) };
}

/** A point of the maze as a point of its layout. */
export function latticePointOf(point: Point | ShortPair, { scale, originX, originY }: Scaling): LatticePoint {
  if (isShort(point)) {
    return { x: combine(point[0], scale, -1, originX), y: combine(point[1], scale, -1, originY), w: 1 };
  }
  const { 0: x, 1: y } = point;
  let xFactor = scale;
  let yFactor = scale;
  let w: Int = 1;
  if (x.denominator !== 1n || y.denominator !== 1n) {
    const common = lcm(x.denominator, y.denominator);
    const rest = common / gcd(common, BigInt(scale));
    xFactor = narrow((BigInt(scale) * rest) / x.denominator);
    yFactor = narrow((BigInt(scale) * rest) / y.denominator);
    w = narrow(rest);
  }
  return {
    x: combine(narrow(x.numerator), xFactor, -originX, w),
    y: combine(narrow(y.numerator), yFactor, -originY, w),
    w,
  };
}

/** A point of a layout as a point of its maze. */
export function pointOf({ x, y, w }: LatticePoint, { scale, originX, originY }: Scaling): Point {
  const bottom = multiply(w, scale);
  return [fractionOf(combine(1, x, originX, w), bottom), fractionOf(combine(1, y, originY, w), bottom)];
}

/** For a positive `bottom`. */
export function fractionOf(top: Int, bottom: Int): Rational {
  return typeof top === "number" && typeof bottom === "number"
    ? shortFraction(top, bottom)
    : new Rational(top, bottom);
}

function notRational(placeOf: PlaceOf, subject: Subject): MazeError {
  const cure = "make the maze with createMaze or parseMaze; @mirror-maze/maze/real takes other numbers";
  return new MazeError("bad-value", "a point must be a pair of Rationals", placeOf(subject), cure);
}

/** The largest of a size and the sizes of two coordinates. */
function largestOf(size: Int, x: Int, y: Int): Int {
  const least = -size;
  if (x <= size && x >= least && y <= size && y >= least) return size;
  const [width, height] = [x < 0 ? -x : x, y < 0 ? -y : y];
  return width > height ? width : height;
}
