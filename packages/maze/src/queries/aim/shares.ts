import { abs, bitLength, squareRoot } from "@mirror-maze/integers";
import { Trigonometry } from "../../geometry/mesh/angles.js";
import { evidentSide } from "../../geometry/mesh/filter/estimate.js";
import { compareLengths, type Length } from "../../geometry/mesh/filter/length.js";
import type { Metric } from "../../geometry/mesh/filter/metric.js";
import { type Cone, type Window, WindowLengths } from "../../geometry/mesh/light/cone.js";
import type { ConeFate } from "../../geometry/mesh/light/light.js";
import { type Bound, RangeEdge } from "../../geometry/mesh/light/range.js";
import { Ball, inBalls } from "../../numbers/ball.js";
import { BITS_A_DIGIT } from "../../numbers/digits.js";
import type { Precision } from "../../numbers/scalar.js";
import type { Point } from "../../numbers/vector.js";

const FATES = ["absorbed", "escaped", "undecided"] as const;
/** A share is found to this many bits beyond its last digit, so only one that near a tie could round wrongly. */
const SPARE_BITS = 40;
/** Room for the errors of many angles, and for a share that is small. */
const ROOM_BITS = 72;
/** Only an edge of a range can leave it open whether a share is 0. It is 0 if it looks so at this precision. */
const MOST_BITS_FOR_ZERO = 4096;

/** Neighbouring cones with one fate, under a half turn in all. */
interface ConeRun {
  readonly fate: ConeFate;
  readonly right: Bound;
  left: Bound;
}

interface Sum {
  readonly angle: Ball;
  /** Whether it is known to be more than 0, however small it looks. */
  readonly isPositive: boolean;
}

/** Adds up the angles of the cones by their fates. They must end in the order of their directions. */
export class Shares {
  private readonly metric: Metric;
  private readonly limit: Length | undefined;
  private readonly digits: number;
  private readonly trigonometry: Trigonometry;
  /** A fate that no cone has met has no sum, and a share of exactly 0. */
  private readonly sums: Partial<Record<ConeFate, Sum>> = {};
  /** The bounds of cones are worked out at this precision, which rises as they need. */
  private vectors: Precision<Ball>;
  private readonly zero: Ball;
  private run: ConeRun | undefined;

  constructor(metric: Metric, limit: Length | undefined, digits: number, bits = bitsFor(digits) + ROOM_BITS) {
    this.metric = metric;
    this.limit = limit;
    this.digits = digits;
    this.trigonometry = new Trigonometry(bits);
    this.vectors = inBalls(2 * bits);
    this.zero = new Ball(0n, 0n, BigInt(bits));
  }

  /** Empty sums, for another try at more bits. */
  sharper(): Shares {
    return new Shares(this.metric, this.limit, this.digits, 4 * this.trigonometry.bits);
  }

  add(cone: Cone, fate: ConeFate, window: Window | undefined): void {
    const { limit, metric } = this;
    const lengths = limit && window && WindowLengths.of(cone, window, metric);
    if (!lengths || lengths.isWithin(limit)) this.extend(cone, fate);
    else if (compareLengths(lengths.nearest().length, limit) >= 0) this.extend(cone, "undecided");
    else this.divide(cone, fate, lengths, limit);
  }

  /** Each fate's share of all the light, or undefined if one is too small for these bits. */
  decimals(): Record<ConeFate, string> | undefined {
    this.endRun();
    const total = Object.values(this.sums).reduce((sum, { angle }) => sum.add(angle), this.zero);
    const [absorbed, escaped, undecided] = FATES.map((fate) => {
      const sum = this.sums[fate];
      if (!sum) return "0";
      // The upper end, since a share that is exactly a tie rounds up.
      if (sum.angle.middle > total.radius << BigInt(bitsFor(this.digits)))
        return sum.angle.ends()[1].divide(total.ends()[0]).toDecimal(this.digits);
      const looksZero = !sum.isPositive && sum.angle.sign() !== 1;
      return looksZero && this.trigonometry.bits > MOST_BITS_FOR_ZERO ? "0" : undefined;
    });
    return absorbed && escaped && undecided ? { absorbed, escaped, undecided } : undefined;
  }

  private extend({ right, left }: Cone, fate: ConeFate): void {
    const { run } = this;
    if (run?.fate === fate && run.left === right && evidentSide(run.right, left) === 1) run.left = left;
    else {
      this.endRun();
      this.run = { fate, right, left };
    }
  }

  private endRun(): void {
    if (this.run) this.count(this.run.fate, this.between(this.run.right, this.run.left), true);
    this.run = undefined;
  }

  /** The directions near enough to the window's normal meet it in time, and the rest are undecided. */
  private divide({ right, left }: Cone, fate: ConeFate, lengths: WindowLengths, limit: Length): void {
    const whole = 1n << BigInt(2 * this.trigonometry.bits);
    const cosineSquared = lengths
      .along(lengths.normal)
      .squared()
      .divide(limit.squared())
      .multiply(whole)
      .floor();
    const spread = this.trigonometry.angleOf([squareRoot(cosineSquared), squareRoot(whole - cosineSquared)]);
    const [from, to] = [this.between(lengths.normal, right), this.between(lengths.normal, left)];
    const inTime = greater(lesser(to, spread).subtract(greater(from, spread.negate())), this.zero);
    const isExact = !(right instanceof RangeEdge || left instanceof RangeEdge);
    this.count(fate, inTime, isExact);
    this.count("undecided", to.subtract(from).subtract(inTime), isExact);
  }

  private count(fate: ConeFate, angle: Ball, isPositive: boolean): void {
    const sum = this.sums[fate];
    this.sums[fate] = { angle: sum?.angle.add(angle) ?? angle, isPositive: sum?.isPositive || isPositive };
  }

  /** The angle from one direction to another, which is between about -90° and 180°. */
  private between(from: Bound, to: Bound): Ball {
    const { halfTurn } = this.trigonometry;
    const angle = this.angleOf(to).subtract(this.angleOf(from));
    const eighths = (4n * angle.middle) / halfTurn.middle;
    if (eighths <= -3n) return angle.add(halfTurn).add(halfTurn);
    return eighths >= 5n ? angle.subtract(halfTurn).subtract(halfTurn) : angle;
  }

  private angleOf(bound: Bound): Ball {
    const { bits } = this.trigonometry;
    const vector = bound instanceof RangeEdge ? bound.beside(1, bits) : bound;
    for (;;) {
      const [x, y] = vector.at(this.vectors);
      if (bitLength(abs(x.middle) + abs(y.middle)) > bits + bitLength(x.radius + y.radius)) {
        const point = [x.middle, y.middle] as const;
        return this.trigonometry.angleOf(this.metric.skew === 0 ? point : cartesian(point));
      }
      this.vectors = inBalls(2 * Number(x.bits));
    }
  }
}

/** The greater of two numbers moves no further than either of them does. */
function greater(a: Ball, b: Ball): Ball {
  return new Ball(a.middle > b.middle ? a.middle : b.middle, a.radius + b.radius, a.bits);
}

function lesser(a: Ball, b: Ball): Ball {
  return greater(a.negate(), b.negate()).negate();
}

/** A vector of the triangular lattice in Cartesian coordinates, doubled. */
function cartesian([x, y]: Point<bigint>): Point<bigint> {
  const height = squareRoot(3n * y * y);
  return [2n * x + y, y < 0n ? -height : height];
}

function bitsFor(digits: number): number {
  return Math.ceil(digits * BITS_A_DIGIT) + SPARE_BITS;
}
