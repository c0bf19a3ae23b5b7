import { bitLength, combine, type Int, multiply, quotient, widen } from "@mirror-maze/integers";
import { partnerOf } from "../../core/rules/glue.js";
import type { MazeRay, Reading } from "../../core/trace/ray.js";
import { placeInMaze } from "../../model/subject.js";
import { primitive } from "../../model/velocity.js";
import { type Exact, isRational } from "../../numbers/exact.js";
import { lengthText } from "../../numbers/length.js";
import { Rational } from "../../numbers/rational.js";
import type { ShortPair } from "../../numbers/short-numeral.js";
import { type Point, plus, times } from "../../numbers/vector.js";
import { bigintWeight } from "../../work/costs.js";
import { fitsDoubles } from "./doubles/bounds.js";
import { DoubleStepper } from "./doubles/stepper.js";
import { LatticeFlow } from "./flow.js";
import type { LatticeGeometry } from "./geometry.js";
import { LatticeHeadings } from "./headings.js";
import { dot } from "./lattice.js";
import type { LatticeSpan } from "./lines.js";
import { fractionOf, latticePointOf, pointOf } from "./scale.js";
import { type LatticeState, launch, movedTo } from "./state.js";

/**
 * A rational ray in a lattice maze. It tells the time from a state's drops; see `LatticeState`. So that a short ray
 * is quick, it makes nothing until it is needed.
 */
export class LatticeRay implements MazeRay {
  readonly geometry: LatticeGeometry;
  readonly start: LatticeState;
  readonly squaredNorm: Rational;
  readonly bits: number;
  readonly hasSmallGroup = true;
  /** dot(direction, point) at the start, times the start's w. */
  private readonly origin: Int;
  /** How much dot(direction, point) grows in a unit of time, times the start's w. */
  private readonly pace: Int;
  private madeHeadings: LatticeHeadings | undefined;

  constructor(
    geometry: LatticeGeometry,
    start: Point | ShortPair,
    direction: Point | ShortPair,
    shift?: Point<Exact>,
  ) {
    const { layout } = geometry;
    const { 0: dx, 1: dy } = primitive(direction, geometry.limits, placeInMaze);
    const point = latticePointOf(start, layout);
    const norm = dot(layout.lattice, dx, dy, dx, dy);
    this.geometry = geometry;
    this.start = shift ? { ...launch(point, dx, dy), shift } : launch(point, dx, dy);
    this.squaredNorm = new Rational(widen(quotient(norm, 2)));
    this.bits = layout.bits + Math.max(bitLength(dx), bitLength(dy));
    this.origin = dot(layout.lattice, dx, dy, point.x, point.y);
    this.pace = multiply(point.w, multiply(norm, layout.scale));
    this.madeHeadings = undefined;
  }

  get frameCount(): number {
    return 2 * this.geometry.layout.lattice.axes.length;
  }

  get lookWeight(): number {
    return bigintWeight(this.bits);
  }

  get steppingWeight(): number {
    // A bounce divides, which takes time as the square of the words.
    const bits = this.bits + bitLength(this.start.unit);
    return bigintWeight(bits) + Math.floor(bits / 256) ** 2;
  }

  get reducingWeight(): number {
    // Much of a reduction works on ranks and indices, whatever the width of the numbers.
    return 1 + (bigintWeight(this.bits) - 1) / 3;
  }

  nearDirection({ dx, dy }: LatticeState): Point<number> {
    const excess = BigInt(Math.max(bitLength(dx), bitLength(dy), 64) - 64);
    return [Number(BigInt(dx) >> excess), Number(BigInt(dy) >> excess)];
  }

  read(state: LatticeState, time?: Exact): Reading {
    const inCell = pointOf(state.point, this.geometry.layout);
    const point = state.shift ? plus<Exact>(inCell, state.shift) : inCell;
    const direction = [new Rational(widen(state.dx)), new Rational(widen(state.dy))] as const;
    const since = this.timeOf(state);
    if (!time) return { point, direction, time: since };
    return { point: plus<Exact>(point, times<Exact>(direction, time.subtract(since))), direction, time };
  }

  timeOf(state: LatticeState): Rational {
    return fractionOf(this.timeTop(state), multiply(state.point.w, this.pace));
  }

  hasPassed(state: LatticeState, time: Exact): boolean {
    if (!isRational(time)) return time.compare(this.timeOf(state)) < 0;
    // Reducing the state's time to lowest terms would be the costly part.
    const bottom = BigInt(multiply(state.point.w, this.pace));
    return BigInt(this.timeTop(state)) * time.denominator > time.numerator * bottom;
  }

  lengthOf(time: Rational): string {
    return lengthText(time, this.squaredNorm.numerator);
  }

  arrivalAt(state: LatticeState, target: number): LatticeState {
    return movedTo(state, this.geometry.targetPoint(target));
  }

  flowKey(): string {
    return `lattice ${this.headings().key}`;
  }

  flow(withTargets: boolean): LatticeFlow {
    return new LatticeFlow(this.geometry, this.headings(), withTargets);
  }

  stepperInDoubles(
    state: LatticeState,
    span: LatticeSpan,
    withTargets: boolean,
    mayRemember: boolean,
  ): DoubleStepper | undefined {
    if (!fitsDoubles(this.bits)) return undefined;
    return new DoubleStepper(this.geometry.nextHits(withTargets, mayRemember), state, partnerOf(span));
  }

  /** The time, times the state's w and the pace. */
  private timeTop({ dx, dy, point, drops }: LatticeState): Int {
    const reach = combine(1, dot(this.geometry.layout.lattice, dx, dy, point.x, point.y), drops, point.w);
    return combine(this.start.point.w, reach, -this.origin, point.w);
  }

  private headings(): LatticeHeadings {
    this.madeHeadings ??= new LatticeHeadings(this.geometry.layout.lattice, this.start.dx, this.start.dy);
    return this.madeHeadings;
  }
}
