import { MazeError } from "../../model/errors.js";
import type { AnyMaze } from "../../real/any-maze.js";
import type { PlanePhoton } from "../../real/plane-photon.js";
import type { Flight, Span } from "../../rules/geometry.js";
import { LatticePhoton } from "../../solve/lattice-photon.js";
import type { Gauge } from "./gauge.js";
import { LatticeGauge } from "./lattice-gauge.js";
import { PlaneGauge } from "./plane-gauge.js";

/** A gauge whose kinds of flight, span and number only its own methods know. */
export type AnyGauge = Gauge<Flight, Span, unknown>;

/** The gauge for a photon's direction; undefined if the mirrors' group is infinite. */
export function gaugeFor(photon: LatticePhoton | PlanePhoton, withTargets: boolean): AnyGauge | undefined {
  if (photon instanceof LatticePhoton) return new LatticeGauge(photon, withTargets);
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
