import { abs } from "@mirror-maze/integers";
import { ONE, ZERO } from "../numbers/exact.js";
import { Rational } from "../numbers/rational.js";
import type { Point } from "../numbers/vector.js";
import { along, type Box, HALF, larger, smaller } from "./plane.js";

/** A place in a drawing: pixels right of and down from its top left corner. */
export type Pixel = [x: number, y: number];

/** Pixels between the end of a half-line and the window's edge, so that an arrowhead fits. */
const ARROW_CLEARANCE = 6;

/**
 * A window on the Cartesian plane. Points are moved and scaled exactly and only then rounded, so neither
 * the size of a maze nor its distance from the origin matters.
 */
export class View {
  constructor(
    readonly width: number,
    readonly height: number,
    private readonly centre: Point,
    /** Pixels for one unit along each axis; the second is negative when y points up. */
    readonly scale: Point,
  ) {}

  /** The part of the plane that it shows. */
  get box(): Box {
    const [width, height] = [this.width, this.height].map((pixels, axis) =>
      new Rational(pixels * this.scale[axis].sign()).divide(this.scale[axis]),
    );
    return { centre: this.centre, width, height };
  }

  pixel(point: Point): Pixel {
    return [this.width / 2 + this.offset(point, 0), this.height / 2 + this.offset(point, 1)];
  }

  contains([x, y]: Pixel): boolean {
    return x >= 0 && x <= this.width && y >= 0 && y <= this.height;
  }

  /** The unit vector, as drawn, of a vector that is not zero. */
  heading(vector: Point): Pixel {
    return headingOf([vector[0].multiply(this.scale[0]), vector[1].multiply(this.scale[1])]);
  }

  /** The part of a line segment that is in the window, if any. */
  line(from: Point, to: Point): [Pixel, Pixel] | undefined {
    const [a, b] = [this.pixel(from), this.pixel(to)];
    if (this.contains(a) && this.contains(b)) return [a, b];
    return this.clip(from, [to[0].subtract(from[0]), to[1].subtract(from[1])], ONE);
  }

  /** The part of a half-line that is in the window, if any. */
  ray(from: Point, vector: Point): [Pixel, Pixel] | undefined {
    return this.clip(from, vector, undefined);
  }

  /** Cuts `from + t vector`, for t from 0 to `end`, to the window. It is exact, as ends may be far outside. */
  private clip(from: Point, vector: Point, end: Rational | undefined): [Pixel, Pixel] | undefined {
    let enter = ZERO;
    let leave = end;
    const inset = end ? 0 : 2 * ARROW_CLEARANCE;
    for (const [axis, extent] of [this.width - inset, this.height - inset].entries()) {
      if (vector[axis].numerator === 0n) {
        if (Math.abs(this.offset(from, axis)) > extent / 2) return undefined;
        continue;
      }
      const middle = this.centre[axis].subtract(from[axis]).divide(vector[axis]);
      const reach = new Rational(extent).multiply(HALF).divide(this.scale[axis].multiply(vector[axis]));
      const edges = [middle.subtract(reach), middle.add(reach)];
      enter = larger(enter, edges.reduce(smaller));
      leave = leave ? smaller(leave, edges.reduce(larger)) : edges.reduce(larger);
    }
    if (leave === undefined || enter.compare(leave) >= 0) return undefined;
    return [this.pixel(along(from, vector, enter)), this.pixel(along(from, vector, leave))];
  }

  /** Pixels from the centre along an axis. The fraction is left unreduced, which saves two long gcds. */
  private offset(point: Point, axis: number): number {
    const [value, centre, scale] = [point[axis], this.centre[axis], this.scale[axis]];
    return approximate(
      (value.numerator * centre.denominator - centre.numerator * value.denominator) * scale.numerator,
      value.denominator * centre.denominator * scale.denominator,
    );
  }
}

/** The unit vector of a vector of any size but zero. */
export function headingOf([x, y]: Point): Pixel {
  const [across, down] = [x.numerator * y.denominator, y.numerator * x.denominator];
  const [dx, dy] = [across, down].map((value) => approximate(value, abs(across) + abs(down)));
  return [dx / Math.hypot(dx, dy), dy / Math.hypot(dx, dy)];
}

/** A fraction to 40 binary places. */
function approximate(numerator: bigint, denominator: bigint): number {
  return Number((numerator << 40n) / denominator) / 2 ** 40;
}
