import { Real } from "@mirror-maze/reals";
import type { RayState } from "../../core/rules/geometry.js";
import { type Clock, flownTo, type Reading } from "../../core/trace/clock.js";
import type { Notation, PlainMoment, PlainOutcome } from "../../core/trace/notation.js";
import type { Limits } from "../../errors/limits.js";
import { LatticeClock } from "../../geometry/lattice/clock.js";
import type { LatticeRay } from "../../geometry/lattice/ray.js";
import type { LatticeState } from "../../geometry/lattice/state.js";
import type { PlaneClock } from "../../geometry/plane/clock.js";
import type { PlaneState } from "../../geometry/plane/leg.js";
import type { PlaneRay } from "../../geometry/plane/ray.js";
import { FALLBACK_DIGITS, numberText, roundTo } from "../../numbers/digits.js";
import { NumberReader } from "../../numbers/number-reader.js";
import { reals } from "../../numbers/real-kind.js";
import { lengthText } from "../../numbers/real-length.js";
import { resultJson, withJson } from "../publish.js";
import type { NearMiss } from "./results.js";

type Result = PlainMoment<Real, Real> & Partial<PlainOutcome<Real, Real>> & { readonly nearMiss?: NearMiss };

/** Every number is a `Real`, whatever the maze. */
abstract class RealNotation<F extends RayState> implements Notation<F, Real, Real> {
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
export class RealLatticeNotation extends RealNotation<LatticeState> {
  readonly clock: RealLatticeClock;
  readonly squaredNorm: Real;

  constructor({ geometry, start }: LatticeRay, digits: number | undefined) {
    super(geometry.limits, digits);
    const clock = new LatticeClock(geometry.layout, start);
    this.clock = new RealLatticeClock(clock);
    this.squaredNorm = Real.from(clock.squaredNorm);
  }
}

/** A lattice's clock, for times that may be irrational. */
class RealLatticeClock implements Clock<LatticeState, Real, Real> {
  private readonly clock: LatticeClock;

  constructor(clock: LatticeClock) {
    this.clock = clock;
  }

  read(state: LatticeState): Reading<Real, Real> {
    const { point, direction, time } = this.clock.read(state);
    return {
      point: [Real.from(point[0]), Real.from(point[1])],
      direction: [Real.from(direction[0]), Real.from(direction[1])],
      time: Real.from(time),
    };
  }

  readAt(state: LatticeState, time: Real): Reading<Real, Real> {
    return flownTo(this.read(state), time, (part) => part);
  }

  timeOf(state: LatticeState): Real {
    return Real.from(this.clock.timeOf(state));
  }

  hasPassed(state: LatticeState, time: Real): boolean {
    return this.timeOf(state).compare(time) > 0;
  }
}

export class PlaneNotation extends RealNotation<PlaneState> {
  readonly clock: PlaneClock;
  readonly squaredNorm: Real;
  private readonly photon: PlaneRay;

  constructor(photon: PlaneRay, limits: Limits, digits: number | undefined) {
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

  override lengthOf(time: Real, state?: PlaneState): string {
    return state ? this.clock.lengthOf(state) : super.lengthOf(time);
  }

  override publish<Given extends PlainMoment<Real, Real>>(given: Given): Given {
    const nearMiss = (given as Result).fate === "undecided" && this.photon.maze.nearMiss();
    // The clock bounds what it reads, but a time that adds whole periods does not come from it.
    const rounded = this.isExact && given.time.digits > this.limits.maxDigits;
    return super.publish({ ...given, ...(nearMiss && { nearMiss }), ...(rounded && { rounded }) });
  }
}
