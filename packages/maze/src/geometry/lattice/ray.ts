import { bitLength, type Int } from "@mirror-maze/integers";
import type { MazeRay, Reducible } from "../../core/trace/ray.js";
import { placeInMaze } from "../../model/subject.js";
import type { ShortPair } from "../../numbers/short-numeral.js";
import type { Point } from "../../numbers/vector.js";
import { bigintWeight } from "../../work/cost-model.js";
import { canSprint } from "./doubles/bounds.js";
import { Sprint } from "./doubles/stepper.js";
import { LatticeFlow } from "./flow.js";
import type { LatticeGeometry } from "./geometry.js";
import { LatticeHeadings } from "./headings.js";
import type { LatticeSpan } from "./lines.js";
import { latticePointOf, primitive } from "./scale.js";
import { type LatticeState, launch, movedTo } from "./state.js";

/** A rational ray in a lattice maze. It makes nothing that a short ray does not need. */
export class LatticeRay
  implements MazeRay<LatticeState, LatticeSpan, Int>, Reducible<LatticeState, LatticeSpan, Int>
{
  readonly geometry: LatticeGeometry;
  readonly start: LatticeState;
  readonly bits: number;
  readonly reducible = this;
  private madeHeadings: LatticeHeadings | undefined;

  constructor(geometry: LatticeGeometry, start: Point | ShortPair, direction: Point | ShortPair) {
    const { 0: dx, 1: dy } = primitive(direction, geometry.limits, placeInMaze);
    this.geometry = geometry;
    this.start = launch(latticePointOf(start, geometry.layout), dx, dy);
    this.bits = geometry.layout.bits + Math.max(bitLength(dx), bitLength(dy));
    this.madeHeadings = undefined;
  }

  get targetCount(): number {
    return this.geometry.layout.xs.length - 2 * this.geometry.segmentCount;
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

  key(): string {
    return this.headings().key;
  }

  flow(withTargets: boolean): LatticeFlow {
    return new LatticeFlow(this.geometry, this.headings(), withTargets);
  }

  crossingsUpTo(most: number): number {
    return this.geometry.crossingCountUpTo(most);
  }

  arrivalAt(state: LatticeState, target: number): LatticeState {
    return movedTo(state, this.geometry.targetPoint(target));
  }

  sprint(
    state: LatticeState,
    span: LatticeSpan,
    withTargets: boolean,
    mayRemember: boolean,
    most: number,
    goOn: (steps: number, looks: number) => boolean,
  ): Sprint | undefined {
    if (!canSprint(this.bits)) return undefined;
    return new Sprint(this.geometry.nextHits(withTargets, mayRemember), state, span, most, goOn);
  }

  private headings(): LatticeHeadings {
    this.madeHeadings ??= new LatticeHeadings(this.geometry.layout.lattice, this.start.dx, this.start.dy);
    return this.madeHeadings;
  }
}
