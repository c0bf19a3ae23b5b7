import type { Real } from "@mirror-maze/reals";
import { Flood } from "../../geometry/mesh/cones/flood.js";
import { NearestFirst } from "../../geometry/mesh/cones/frontier.js";
import type { Arrival, LitMaze, Reach } from "../../geometry/mesh/cones/light.js";
import { compareLengths, type Length, type Metric } from "../../geometry/mesh/numbers/metric.js";
import { EXACT } from "../../geometry/mesh/numbers/precision.js";
import { cross, type Point } from "../../numbers/vector.js";

/** An arrival in exact numbers, which keep no tiles alive. */
export interface ExactArrival {
  /** The target in the unfolded plane. */
  readonly image: Point<Real>;
  readonly target: number;
  readonly bounces: number;
  readonly length: Length;
}

export function exactArrival({ state, target, image, length }: Arrival, metric: Metric): ExactArrival {
  const exact = image.in(EXACT);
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
  const half = ([x, y]: Point<Real>): number => -(y.sign() || x.sign());
  return (
    compareLengths(a.length, b.length) || half(a.image) - half(b.image) || cross(b.image, a.image).sign()
  );
}

/**
 * A length within which there are `count` shots, and hardly more; undefined if the light runs out first.
 * Doubles order the search, so a shot that is shorter by less than they can tell may yet be found within it.
 */
export function lengthForShots(lit: LitMaze, reach: Reach, count: number): Length | undefined {
  let longest: Length | undefined;
  let found = 0;
  const observer = {
    isSatisfied: false,
    arrives({ length }: Arrival): void {
      if (!longest || compareLengths(length, longest) > 0) longest = length;
      observer.isSatisfied = ++found === count;
    },
  };
  new Flood(lit, reach, new NearestFirst(), observer).run();
  return observer.isSatisfied ? longest : undefined;
}
