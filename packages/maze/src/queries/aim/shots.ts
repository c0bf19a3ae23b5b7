import type { Real } from "@mirror-maze/reals";
import { compareLengths, type Length } from "../../geometry/mesh/filter/length.js";
import type { Metric } from "../../geometry/mesh/filter/metric.js";
import { ConeExpansion } from "../../geometry/mesh/light/expansion.js";
import { NearestFirst } from "../../geometry/mesh/light/frontier.js";
import type { Arrival, LampMesh, Observer, Reach } from "../../geometry/mesh/light/light.js";
import { Regions } from "../../geometry/mesh/light/regions.js";
import { BoundaryMet } from "../../geometry/mesh/mesh.js";
import type { Route } from "../../geometry/mesh/tile.js";
import { exactly } from "../../numbers/scalar.js";
import { compareAngles, type Point } from "../../numbers/vector.js";

/** An arrival in exact numbers, which keep no tiles alive. */
export interface ExactArrival {
  /** The target in the unfolded plane. */
  readonly image: Point<Real>;
  readonly target: number;
  readonly bounces: number;
  readonly length: Length;
  readonly route: Route | undefined;
}

export function exactArrival({ state, target, image, length }: Arrival, metric: Metric): ExactArrival {
  const exact = image.at(exactly);
  const squared = metric.norm(exact);
  return {
    image: exact,
    target,
    bounces: state.tile.bounces,
    route: state.tile.route,
    length: { ...length, squared: () => squared },
  };
}

/** By length, then by angle from the x axis, and then by target. */
export function compareArrivals(a: ExactArrival, b: ExactArrival): number {
  return compareLengths(a.length, b.length) || compareAngles(a.image, b.image) || a.target - b.target;
}

/** How a search for the shortest shots ended. */
export interface ShotSearch {
  /** A length within which there are as many as were asked for, and hardly more. Undefined if there are fewer. */
  readonly length: Length | undefined;
  /** Whether it is proved that no light reaches any target. */
  readonly isSealed: boolean;
  /** Whether the search was given up for that reason, with light still to follow. */
  readonly isCutShort: boolean;
}

/** The proof that the targets are sealed off looks at the whole mesh, so it waits for this many cones and rays. */
const FOLLOWED_BEFORE_PROOF = 2 ** 13;

/** Doubles order the search, so a shot that is shorter by less than they can tell may yet be found within its length. */
export function searchForShots(lit: LampMesh, reach: Reach, count: number): ShotSearch {
  let longest: Length | undefined;
  let found = 0;
  let isSealed: boolean | undefined;
  const provesSealed = (): boolean => (isSealed ??= found === 0 && areTargetsSealed(lit));
  const observer: Observer = {
    hasEnough: (followed) => found === count || (followed >= FOLLOWED_BEFORE_PROOF && provesSealed()),
    arrives({ length }) {
      if (!longest || compareLengths(length, longest) > 0) longest = length;
      found++;
    },
  };
  new ConeExpansion(lit, reach, new NearestFirst(), observer).run();
  const isCutShort = isSealed === true;
  return { length: found === count ? longest : undefined, isSealed: provesSealed(), isCutShort };
}

function areTargetsSealed(lit: LampMesh): boolean {
  const { mesh } = lit;
  const regions = new Regions(lit);
  if (mesh.targets.some((targets, vertex) => targets && regions.mayBeLit(vertex))) return false;
  if (mesh.origins.some((vertex, half) => mesh.isOnBoundary(half) && regions.mayBeLit(vertex)))
    throw new BoundaryMet();
  return true;
}
