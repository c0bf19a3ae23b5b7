import type { Notation, PlainMoment } from "../../core/trace/notation.js";
import { LatticeClock } from "../../geometry/lattice/clock.js";
import type { LatticeRay } from "../../geometry/lattice/ray.js";
import type { LatticeState } from "../../geometry/lattice/state.js";
import { lengthText } from "../../numbers/length.js";
import { Rational } from "../../numbers/rational.js";
import { readRational } from "../../numbers/read-rational.js";
import { resultJson, withJson } from "../publish.js";

/** Points and times are fractions, and directions are integers. */
export class LatticeNotation implements Notation<LatticeState, Rational, bigint> {
  readonly clock: LatticeClock;
  readonly squaredNorm: bigint;

  constructor({ geometry, start }: LatticeRay) {
    this.clock = new LatticeClock(geometry.layout, start);
    this.squaredNorm = this.clock.squaredNorm;
  }

  readTime(given: unknown): Rational {
    return readRational(given, "time");
  }

  whole(value: bigint): Rational {
    return new Rational(value);
  }

  floorOfRatio(a: Rational, b: Rational): bigint {
    return (a.numerator * b.denominator) / (a.denominator * b.numerator);
  }

  lengthOf(time: Rational): string {
    return lengthText(time, this.squaredNorm);
  }

  publish<Result extends PlainMoment<Rational, bigint>>(result: Result): Result {
    return withJson(result, exactJson);
  }
}

function exactJson(this: PlainMoment<Rational, bigint>): object {
  return resultJson(this, String);
}
