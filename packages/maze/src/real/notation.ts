import { Real } from "@mirror-maze/reals";
import { LatticeClock } from "../lattice/clock.js";
import type { LatticeFlight } from "../lattice/flight.js";
import type { Limits } from "../model/limits.js";
import { NumberReader } from "../model/number-reader.js";
import { reals } from "../model/real-kind.js";
import type { PlaneClock } from "../plane/clock.js";
import type { PlaneFlight } from "../plane/course.js";
import { lengthText } from "../plane/length.js";
import { type Clock, flownTo, type Reading } from "../rules/clock.js";
import type { Flight } from "../rules/geometry.js";
import { resultJson, withJson } from "../solve/json.js";
import type { LatticePhoton } from "../solve/lattice-photon.js";
import type { Notation, PlainMoment, PlainOutcome } from "../solve/notation.js";
import { FALLBACK_DIGITS, numberText, roundTo } from "./digits.js";
import type { PlanePhoton } from "./plane-photon.js";
import type { NearMiss } from "./results.js";

type Result = PlainMoment<Real, Real> & Partial<PlainOutcome<Real, Real>> & { readonly nearMiss?: NearMiss };

/** Every number is a `Real`, whatever the maze. */
abstract class RealNotation<F extends Flight> implements Notation<F, Real, Real> {
  abstract readonly clock: Clock<F, Real, Real>;
  abstract readonly squaredNorm: Real;
  protected readonly limits: Limits;
  private readonly digits: number | undefined;

  constructor(limits: Limits, digits: number | undefined) {
    this.limits = limits;
    this.digits = digits;
  }

  readTime(given: unknown): Real {
    return Real.from(new NumberReader(reals, this.limits).number(given, "time"));
  }

  whole(value: bigint): Real {
    return Real.from(value);
  }

  floorOfRatio(a: Real, b: Real): bigint {
    return a.divide(b).floor();
  }

  lengthOf(time: Real, _flight?: F): string {
    return lengthText(time, this.squaredNorm);
  }

  publish<Given extends PlainMoment<Real, Real>>(result: Given): Given {
    const digits = this.digits ?? (result.rounded && FALLBACK_DIGITS);
    return withJson(digits === undefined ? result : roundedResult(result, digits), function (this: Result) {
      return { ...resultJson(this, (value) => numberText(value, digits)), nearMiss: this.nearMiss };
    });
  }

  protected get isExact(): boolean {
    return this.digits === undefined;
  }
}

function roundedResult<Given extends Result>(result: Given, digits: number): Given {
  const round = (value: Real): Real => roundTo(value, digits);
  const { point, direction, time, passes } = result;
  return {
    ...result,
    point: point.map(round),
    direction: direction.map(round),
    time: round(time),
    ...(passes && { passes: passes.map((pass) => pass && { ...pass, time: round(pass.time) }) }),
  };
}

/** A lattice's numbers stay exact however long they are, as they grow only with the maze's own. */
export class RealLatticeNotation extends RealNotation<LatticeFlight> {
  readonly clock: RealLatticeClock;
  readonly squaredNorm: Real;

  constructor({ geometry, start }: LatticePhoton, digits: number | undefined) {
    super(geometry.limits, digits);
    const clock = new LatticeClock(geometry.layout, start);
    this.clock = new RealLatticeClock(clock);
    this.squaredNorm = Real.from(clock.squaredNorm);
  }
}

/** A lattice's clock, for times that may be irrational. */
class RealLatticeClock implements Clock<LatticeFlight, Real, Real> {
  private readonly clock: LatticeClock;

  constructor(clock: LatticeClock) {
    this.clock = clock;
  }

  read(flight: LatticeFlight): Reading<Real, Real> {
    const { point, direction, time } = this.clock.read(flight);
    return {
      point: [Real.from(point[0]), Real.from(point[1])],
      direction: [Real.from(direction[0]), Real.from(direction[1])],
      time: Real.from(time),
    };
  }

  readAt(flight: LatticeFlight, time: Real): Reading<Real, Real> {
    return flownTo(this.read(flight), time, (part) => part);
  }

  timeOf(flight: LatticeFlight): Real {
    return Real.from(this.clock.timeOf(flight));
  }

  hasPassed(flight: LatticeFlight, time: Real): boolean {
    return this.timeOf(flight).compare(time) > 0;
  }
}

export class PlaneNotation extends RealNotation<PlaneFlight> {
  readonly clock: PlaneClock;
  readonly squaredNorm: Real;
  private readonly photon: PlanePhoton;

  constructor(photon: PlanePhoton, limits: Limits, digits: number | undefined) {
    super(limits, digits);
    this.clock = photon.geometry.clock({ maxDigits: limits.maxDigits, digits });
    this.squaredNorm = photon.geometry.squaredNorm(photon.velocity);
    this.photon = photon;
  }

  /** A time whose field cannot be joined with the ray's is refused here, where the error can name it. */
  override readTime(given: unknown): Real {
    const time = super.readTime(given);
    const { maze, start } = this.photon;
    const { point, direction } = maze.exact(start);
    const reader = new NumberReader(reals, this.limits);
    return reader.compute("time", () => maze.fieldWith([...point, ...direction, time]).embed(time));
  }

  override lengthOf(time: Real, flight?: PlaneFlight): string {
    return flight ? this.clock.lengthOf(flight) : super.lengthOf(time);
  }

  override publish<Given extends PlainMoment<Real, Real>>(given: Given): Given {
    const nearMiss = (given as Result).fate === "undecided" && this.photon.maze.nearMiss();
    // The clock bounds what it reads, but a time that adds whole periods does not come from it.
    const rounded = this.isExact && given.time.digits > this.limits.maxDigits;
    return super.publish({ ...given, ...(nearMiss && { nearMiss }), ...(rounded && { rounded }) });
  }
}
