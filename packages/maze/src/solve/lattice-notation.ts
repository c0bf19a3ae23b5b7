import { LatticeClock } from "../lattice/clock.js";
import type { LatticeFlight } from "../lattice/flight.js";
import { readRational } from "../model/numbers.js";
import { Rational } from "../model/rational.js";
import { resultJson, withJson } from "./json.js";
import type { LatticePhoton } from "./lattice-photon.js";
import { lengthText } from "./length.js";
import type { Notation, PlainMoment } from "./notation.js";

/** Points and times are fractions, and directions are integers. */
export class LatticeNotation implements Notation<LatticeFlight, Rational, bigint> {
  readonly clock: LatticeClock;
  readonly squaredNorm: bigint;

  constructor({ geometry, start }: LatticePhoton) {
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
