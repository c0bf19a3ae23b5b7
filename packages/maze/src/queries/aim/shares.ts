import { abs, bitLength, squareRoot } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { type Cone, type Gate, GateLengths } from "../../geometry/mesh/cones/cone.js";
import type { ConeFate } from "../../geometry/mesh/cones/light.js";
import { type Bound, RangeEdge } from "../../geometry/mesh/cones/range.js";
import { compareLengths, type Length, type Metric } from "../../geometry/mesh/numbers/metric.js";
import { DOUBTFUL_BITS, FixedPoint } from "../../geometry/mesh/numbers/precision.js";
import { Protractor } from "../../geometry/mesh/numbers/protractor.js";
import { evidentSide } from "../../geometry/mesh/numbers/vector.js";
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
  angle: bigint;
  /** How many measured angles went into it. With none, it is exactly 0. */
  terms: bigint;
  isPositive: boolean;
}

/** Adds up the angles of the cones by their fates. They must end in the order of their directions. */
export class Shares {
  private readonly metric: Metric;
  private readonly limit: Length | undefined;
  private readonly digits: number;
  private readonly protractor: Protractor;
  private readonly sums = { absorbed: emptySum(), escaped: emptySum(), undecided: emptySum() };
  private vectors: FixedPoint;
  private run: ConeRun | undefined;

  constructor(metric: Metric, limit: Length | undefined, digits: number, bits = bitsFor(digits) + ROOM_BITS) {
    this.metric = metric;
    this.limit = limit;
    this.digits = digits;
    this.protractor = new Protractor(bits);
    this.vectors = new FixedPoint(bits + 2 * DOUBTFUL_BITS);
  }

  /** An empty tally, for another try at more bits. */
  sharper(): Shares {
    return new Shares(this.metric, this.limit, this.digits, 4 * this.protractor.fixed.bits);
  }

  add(cone: Cone, fate: ConeFate, gate: Gate | undefined): void {
    const { limit, metric } = this;
    const crossing = limit && gate && GateLengths.of(cone, gate, metric);
    if (!crossing || crossing.isWithin(limit)) this.extend(cone, fate);
    else if (compareLengths(crossing.nearest().length, limit) >= 0) this.extend(cone, "undecided");
    else this.divide(cone, fate, crossing, limit);
  }

  /** Each fate's share of all the light, or undefined if one is too small for these bits. */
  decimals(): Record<ConeFate, string> | undefined {
    this.endRun();
    const sums = FATES.map((fate) => this.sums[fate]);
    const errors = sums.map(({ terms }) => terms * this.protractor.error);
    const total = sums.reduce((sum, { angle }, i) => sum + angle - errors[i], 0n);
    const [absorbed, escaped, undecided] = sums.map(({ angle, terms, isPositive }, i) => {
      if (terms === 0n) return "0";
      if (angle > (errors[0] + errors[1] + errors[2]) << BigInt(bitsFor(this.digits))) {
        // The upper end, since a share that is exactly a tie rounds up.
        return Real.from(angle + errors[i])
          .divide(total)
          .toDecimal(this.digits);
      }
      return !isPositive && angle <= errors[i] && this.protractor.fixed.bits > MOST_BITS_FOR_ZERO
        ? "0"
        : undefined;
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

  /** The directions near enough to the gate's normal meet it in time, and the rest are undecided. */
  private divide({ right, left }: Cone, fate: ConeFate, crossing: GateLengths, limit: Length): void {
    const { bits } = this.protractor.fixed;
    const whole = 1n << BigInt(2 * bits);
    const cosineSquared = crossing
      .along(crossing.normal)
      .squared()
      .divide(limit.squared())
      .multiply(whole)
      .floor();
    const spread = this.protractor.angleOf([squareRoot(cosineSquared), squareRoot(whole - cosineSquared)]);
    const [from, to] = [this.between(crossing.normal, right), this.between(crossing.normal, left)];
    const inTime = (to < spread ? to : spread) - (from > -spread ? from : -spread);
    const part = inTime > 0n ? inTime : 0n;
    const isExact = !(right instanceof RangeEdge || left instanceof RangeEdge);
    this.count(fate, part, isExact);
    this.count("undecided", to - from - part, isExact);
  }

  private count(fate: ConeFate, angle: bigint, isPositive: boolean): void {
    const sum = this.sums[fate];
    sum.angle += angle;
    sum.terms += 10n;
    sum.isPositive ||= isPositive;
  }

  /** The angle from one direction to another, which is between about -90° and 180°. */
  private between(from: Bound, to: Bound): bigint {
    const { halfTurn } = this.protractor;
    const lowest = (-3n * halfTurn) / 4n;
    return ((this.angleOf(to) - this.angleOf(from) - lowest + 4n * halfTurn) % (2n * halfTurn)) + lowest;
  }

  private angleOf(bound: Bound): bigint {
    const { protractor } = this;
    const { bits } = protractor.fixed;
    const vector = bound instanceof RangeEdge ? bound.beside(1, bits) : bound;
    let point: Point<bigint> = vector.in(this.vectors);
    while (bitLength(abs(point[0]) + abs(point[1])) < bits + DOUBTFUL_BITS) {
      this.vectors = new FixedPoint(2 * this.vectors.bits);
      point = vector.in(this.vectors);
    }
    return protractor.angleOf(this.metric.skew === 0 ? point : straightened(point));
  }
}

/** A vector of the triangular lattice in Cartesian coordinates, doubled. */
function straightened([x, y]: Point<bigint>): Point<bigint> {
  const height = squareRoot(3n * y * y);
  return [2n * x + y, y < 0n ? -height : height];
}

function bitsFor(digits: number): number {
  return Math.ceil(digits * Math.log2(10)) + SPARE_BITS;
}

function emptySum(): Sum {
  return { angle: 0n, terms: 0n, isPositive: false };
}
