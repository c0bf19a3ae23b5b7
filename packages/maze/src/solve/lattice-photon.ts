import { bitLength, type Int } from "@mirror-maze/integers";
import { Compass } from "../lattice/compass.js";
import { type LatticeFlight, launch, movedTo } from "../lattice/flight.js";
import type { LatticeGeometry } from "../lattice/geometry.js";
import type { LatticeSpan } from "../lattice/lines.js";
import { primitive, spotOf } from "../lattice/scale.js";
import { Sprint } from "../lattice/sprint.js";
import { canSprint } from "../lattice/stride.js";
import type { Point } from "../model/maze.js";
import type { ShortPair } from "../model/short-numeral.js";
import { LatticeChart } from "../reduce/lattice-chart.js";
import { placeInMaze } from "../rules/subject.js";
import { bigintWeight } from "./patience.js";
import type { Photon, Reducible } from "./photon.js";

/** A rational ray in a lattice maze. It makes nothing that a short ray does not need. */
export class LatticePhoton
  implements Photon<LatticeFlight, LatticeSpan, Int>, Reducible<LatticeFlight, LatticeSpan, Int>
{
  readonly geometry: LatticeGeometry;
  readonly start: LatticeFlight;
  readonly bits: number;
  readonly reducible = this;
  private madeCompass: Compass | undefined;

  constructor(geometry: LatticeGeometry, start: Point | ShortPair, direction: Point | ShortPair) {
    const { 0: dx, 1: dy } = primitive(direction, geometry.limits, placeInMaze);
    this.geometry = geometry;
    this.start = launch(spotOf(start, geometry.layout), dx, dy);
    this.bits = geometry.layout.bits + Math.max(bitLength(dx), bitLength(dy));
    this.madeCompass = undefined;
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
    return this.compass().key;
  }

  chart(withTargets: boolean): LatticeChart {
    return new LatticeChart(this.geometry, this.compass(), withTargets);
  }

  crossingsUpTo(most: number): number {
    return this.geometry.crossingCountUpTo(most);
  }

  arrivalAt(flight: LatticeFlight, target: number): LatticeFlight {
    return movedTo(flight, this.geometry.targetSpot(target));
  }

  sprint(
    flight: LatticeFlight,
    span: LatticeSpan,
    withTargets: boolean,
    mayRemember: boolean,
    most: number,
    goOn: (steps: number, looks: number) => boolean,
  ): Sprint | undefined {
    if (!canSprint(this.bits)) return undefined;
    return new Sprint(this.geometry.lookout(withTargets, mayRemember), flight, span, most, goOn);
  }

  private compass(): Compass {
    this.madeCompass ??= new Compass(this.geometry.layout.lattice, this.start.dx, this.start.dy);
    return this.madeCompass;
  }
}
