import { gcd } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import type { Point } from "../../model/maze.js";
import type { PlaneArrangement } from "../../plane/arrangement.js";
import type { PlaneFlight } from "../../plane/course.js";
import type { PlaneSpan } from "../../plane/span.js";
import { cross, minus } from "../../plane/vector.js";
import type { FieldExchange } from "../../real/field-exchange.js";
import { RATIONAL_ANGLES_HORIZON } from "../../real/horizon.js";
import type { PlaneChart } from "../../real/plane-chart.js";
import type { PlanePhoton, RationalAngles } from "../../real/plane-photon.js";
import type { ChamberExchange } from "../../reduce/chart.js";
import type { Gauge, Ground, OpenRange, Orbits } from "./gauge.js";
import { RealOrbits } from "./real-orbits.js";

/** Mirrors at rational angles. Tracks are in the maze's own coordinates. */
export class PlaneGauge implements Gauge<PlaneFlight, PlaneSpan, Real> {
  readonly chart: PlaneChart;
  readonly directions: readonly Point<Real>[];
  readonly scale = Real.from(1);
  readonly pace: Real;
  private readonly photon: PlanePhoton;
  private denominatorOf: ((track: Real) => bigint) | undefined;
  private denominator = 1n;

  constructor(photon: PlanePhoton, angles: RationalAngles, withTargets: boolean) {
    this.photon = photon;
    this.chart = angles.chart(withTargets);
    this.directions = this.chart.headings.directions;
    this.pace = photon.geometry.squaredNorm(photon.velocity);
  }

  get ground(): Ground {
    return planeGround(this.chart.arrangement());
  }

  get horizon(): bigint | undefined {
    return this.chart.unit ? undefined : RATIONAL_ANGLES_HORIZON;
  }

  real(value: Real): Real {
    return value;
  }

  whole(count: bigint): Real {
    return Real.from(count);
  }

  middle({ low, high }: OpenRange<Real>): Real {
    return low.add(high).divide(2);
  }

  /**
   * A bounce shifts a track by a difference of vertices' tracks. So one that ever meets a vertex has their
   * common denominator, and the middle of a band has twice that.
   */
  isGeneric(track: Real): boolean {
    if (!this.denominatorOf) {
      const { maze, velocity } = this.photon;
      const field = maze.fieldWith(velocity);
      this.denominatorOf = (value) => field.coordinates(value).denominator;
      for (const point of [...this.chart.arrangement().points, ...maze.targets]) {
        const offset = minus(point, this.chart.origin);
        for (const direction of this.directions) {
          const own = this.denominatorOf(cross(direction, offset));
          this.denominator *= own / gcd(own, this.denominator);
        }
      }
    }
    return (2n * this.denominator) % this.denominatorOf(track) !== 0n;
  }

  orbitsOf(held: ChamberExchange<Real>, onProgress: (steps: number, bytes: number) => void): Orbits<Real> {
    const { exchange } = held as FieldExchange;
    return new RealOrbits(exchange.withOptions({ onProgress: (steps) => onProgress(steps, 0) }));
  }
}

export function planeGround(arrangement: PlaneArrangement): Ground {
  const { points } = arrangement;
  return {
    arrangement,
    point: (vertex) => points[vertex],
    sidesOf(from, to) {
      const along = minus(to, from);
      const level = cross(along, from);
      return Int8Array.from(points, (point) => cross(along, point).compare(level));
    },
  };
}
