import type { RayState, Span } from "../../core/rules/geometry.js";
import { MazeError } from "../../errors/maze-error.js";
import type { AnyMaze } from "../../geometry/any-maze.js";
import { LatticeRay } from "../../geometry/lattice/ray.js";
import type { PlaneRay } from "../../geometry/plane/ray.js";
import type { Gauge } from "./gauge.js";
import { LatticeGauge } from "./lattice-gauge.js";
import { PlaneGauge } from "./plane-gauge.js";

/** A gauge whose kinds of state, span and number only its own methods know. */
export type AnyGauge = Gauge<RayState, Span, unknown>;

/** The gauge for a photon's direction; undefined if the mirrors' group is infinite. */
export function gaugeFor(photon: LatticeRay | PlaneRay, withTargets: boolean): AnyGauge | undefined {
  if (photon instanceof LatticeRay) return new LatticeGauge(photon, withTargets);
  return photon.reducible && new PlaneGauge(photon, photon.reducible, withTargets);
}

/** The refusal of a job that needs a gauge. */
export function otherSlopes(maze: AnyMaze, job: string): MazeError {
  const miss = maze.plane().nearMiss();
  const found = miss ? `segment ${miss.segment} is ${miss.degrees} degrees off` : "these do not";
  const problem = `${job} needs mirrors that meet at rational multiples of 180 degrees, but ${found}`;
  const place = miss && { path: `segments[${miss.segment}]` };
  return new MazeError(
    "bad-angle",
    problem,
    place,
    miss ? "write its ends exactly" : "follow a beam or a ray instead",
  );
}
