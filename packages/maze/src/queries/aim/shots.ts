import type { Real } from "@mirror-maze/reals";
import { compareLengths, type Length } from "../../geometry/mesh/filter/length.js";
import type { Metric } from "../../geometry/mesh/filter/metric.js";
import { ConeExpansion } from "../../geometry/mesh/light/expansion.js";
import { NearestFirst } from "../../geometry/mesh/light/frontier.js";
import type { Arrival, LampMesh, Reach } from "../../geometry/mesh/light/light.js";
import { exactly } from "../../numbers/scalar.js";
import { compareAngles, type Point } from "../../numbers/vector.js";

/** An arrival in exact numbers, which keep no tiles alive. */
export interface ExactArrival {
  /** The target in the unfolded plane. */
  readonly image: Point<Real>;
  readonly target: number;
  readonly bounces: number;
  readonly length: Length;
}

export function exactArrival({ state, target, image, length }: Arrival, metric: Metric): ExactArrival {
  const exact = image.at(exactly);
  const squared = metric.norm(exact);
  return {
    image: exact,
    target,
    bounces: state.tile.bounces,
    length: { ...length, squared: () => squared },
  };
}

/** By length, and then by angle from the x axis. */
export function compareArrivals(a: ExactArrival, b: ExactArrival): number {
  return compareLengths(a.length, b.length) || compareAngles(a.image, b.image);
}

/**
 * A length within which there are `count` shots, and hardly more; undefined if the light runs out first.
 * Doubles order the search, so a shot that is shorter by less than they can tell may yet be found within it.
 */
export function lengthForShots(lit: LampMesh, reach: Reach, count: number): Length | undefined {
  let longest: Length | undefined;
  let found = 0;
  const observer = {
    hasEnough: false,
    arrives({ length }: Arrival): void {
      if (!longest || compareLengths(length, longest) > 0) longest = length;
      observer.hasEnough = ++found === count;
    },
  };
  new ConeExpansion(lit, reach, new NearestFirst(), observer).run();
  return observer.hasEnough ? longest : undefined;
}
