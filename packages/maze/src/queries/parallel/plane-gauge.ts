import { gcd } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import type { FieldExchange } from "../../core/exchange/real-exchange.js";
import type { ComponentExchange } from "../../core/reduce/flow.js";
import type { PlaneArrangement } from "../../geometry/plane/arrangement.js";
import type { PlaneFlow } from "../../geometry/plane/flow.js";
import type { PlaneState } from "../../geometry/plane/leg.js";
import type { PlaneRay, RationalAngles } from "../../geometry/plane/ray.js";
import type { PlaneSpan } from "../../geometry/plane/span.js";
import { cross, minus, type Point } from "../../numbers/vector.js";
import { RATIONAL_ANGLES_HORIZON } from "../horizon.js";
import type { Gauge, Ground, OpenRange, Orbits } from "./gauge.js";
import { RealOrbits } from "./real-orbits.js";

/** Mirrors at rational angles. Tracks are in the maze's own coordinates. */
export class PlaneGauge implements Gauge<PlaneState, PlaneSpan, Real> {
  readonly flow: PlaneFlow;
  readonly directions: readonly Point<Real>[];
  readonly scale = Real.from(1);
  readonly pace: Real;
  private readonly photon: PlaneRay;
  private denominatorOf: ((track: Real) => bigint) | undefined;
  private denominator = 1n;

  constructor(photon: PlaneRay, angles: RationalAngles, withTargets: boolean) {
    this.photon = photon;
    this.flow = angles.flow(withTargets);
    this.directions = this.flow.headings.directions;
    this.pace = photon.geometry.squaredNorm(photon.velocity);
  }

  get ground(): Ground {
    return planeGround(this.flow.arrangement());
  }

  get horizon(): bigint | undefined {
    return this.flow.unit ? undefined : RATIONAL_ANGLES_HORIZON;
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
      for (const point of [...this.flow.arrangement().points, ...maze.targets]) {
        const offset = minus(point, this.flow.origin);
        for (const direction of this.directions) {
          const own = this.denominatorOf(cross(direction, offset));
          this.denominator *= own / gcd(own, this.denominator);
        }
      }
    }
    return (2n * this.denominator) % this.denominatorOf(track) !== 0n;
  }

  orbitsOf(held: ComponentExchange<Real>, onProgress: (steps: number, bytes: number) => void): Orbits<Real> {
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
