import type { Real } from "@mirror-maze/reals";
import { partnerOf } from "../../../core/rules/glue.js";
import type { PlaneSpan } from "../span.js";
import { imagesOfEnds, linearPartOf } from "../span-motion.js";

const BITS = 64;

/** A span's motion in doubles: its reflection, or what lays it on its partner. */
export class DoubleMotion {
  /**
   * Its matrix, by rows. No entry is above 2 / sqrt(3). Each is off by under 9 units of 2^-53 in the square basis, and
   * 50 in the triangular one. They come from exact vectors, since the difference of rounded ends is poor for a short span.
   */
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  /** 1 for a turn, and -1 for a reflection. */
  readonly determinant: number;
  /** The index of the span that the ray comes out on. */
  readonly exit: number;
  /** The image of the span's low end, and the vector to that of its high end, in the unit square. */
  readonly u: number;
  readonly v: number;
  readonly du: number;
  readonly dv: number;
  /** The same in the maze's own coordinates. */
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;

  constructor(span: PlaneSpan, skew: Real) {
    const matrix = span.glue ? linearPartOf(span, skew).map(rounded) : reflectionIn(span, skew.toNumber());
    const [low, high] = imagesOfEnds(span);
    this.a = matrix[0];
    this.b = matrix[1];
    this.c = matrix[2];
    this.d = matrix[3];
    this.determinant = span.glue ? 1 : -1;
    this.exit = partnerOf(span).index;
    this.u = low.x;
    this.v = low.y;
    this.du = high.x - low.x;
    this.dv = high.y - low.y;
    this.x = low.point[0].toNumber();
    this.y = low.point[1].toNumber();
    this.dx = high.point[0].toNumber() - this.x;
    this.dy = high.point[1].toNumber() - this.y;
  }
}

/** As `reflectionAlong` gives it, without the exact divisions that would slow a maze that is built for each frame. */
function reflectionIn({ tangent }: PlaneSpan, skew: number): number[] {
  const x = rounded(tangent[0]);
  const y = rounded(tangent[1]);
  const norm = x * x + y * y + 2 * skew * x * y;
  const diagonal = (x * x - y * y) / norm;
  return [diagonal, (2 * x * (y + skew * x)) / norm, (2 * y * (x + skew * y)) / norm, -diagonal];
}

function rounded(value: Real): number {
  return Number(value.approximate(BITS)) / 2 ** BITS;
}
