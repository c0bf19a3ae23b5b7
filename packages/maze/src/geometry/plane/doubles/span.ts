import type { PlaneSpan } from "../span.js";

const TANGENT_BITS = 64;

/** What a bounce in doubles needs of a span, beyond its ends in the unit square. */
export class DoubleSpan {
  /**
   * The reflection [a, b, c, -a], as `reflectionAlong` gives it. No entry is above 2 / sqrt(3). Each is off by under
   * 9 units of 2^-53 in the square basis, and 50 in the triangular one. They come from the exact tangent, since the difference of two rounded ends is poor for a short span.
   */
  readonly a: number;
  readonly b: number;
  readonly c: number;
  /** Its low end, and the vector to its high end, in the maze's own coordinates. */
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;

  constructor({ tangent, from, to }: PlaneSpan, skew: number) {
    const x = Number(tangent[0].approximate(TANGENT_BITS));
    const y = Number(tangent[1].approximate(TANGENT_BITS));
    const norm = x * x + y * y + 2 * skew * x * y;
    this.a = (x * x - y * y) / norm;
    this.b = (2 * x * (y + skew * x)) / norm;
    this.c = (2 * y * (x + skew * y)) / norm;
    this.x = from[0].toNumber();
    this.y = from[1].toNumber();
    this.dx = to[0].toNumber() - this.x;
    this.dy = to[1].toNumber() - this.y;
  }
}
