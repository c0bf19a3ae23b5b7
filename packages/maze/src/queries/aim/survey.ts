import { Flood } from "../../geometry/mesh/cones/flood.js";
import { DepthFirst } from "../../geometry/mesh/cones/frontier.js";
import type { ConeFate, LitMaze, Observer, Reach } from "../../geometry/mesh/cones/light.js";
import { compareLengths } from "../../geometry/mesh/numbers/metric.js";
import { Shares } from "./shares.js";
import { compareArrivals, type ExactArrival, exactArrival, lengthForShots } from "./shots.js";
import { ShortestEscape } from "./way-out.js";

/** What becomes of the light, in the mesh's units. */
export interface Findings {
  readonly counts: number[];
  /** In order. */
  readonly arrivals: ExactArrival[];
  readonly shares: Record<ConeFate, string>;
  readonly soonest: ShortestEscape["best"];
}

export interface Wishes {
  readonly targetCount: number;
  readonly keepsShots: boolean;
  readonly digits: number;
}

/** Follows all the light within reach, depth first. */
export function findAll(lit: LitMaze, reach: Reach, { targetCount, keepsShots, digits }: Wishes): Findings {
  const { metric } = lit.mesh;
  const flood = (observer: Observer): void => new Flood(lit, reach, new DepthFirst(), observer).run();
  const counts = new Array<number>(targetCount).fill(0);
  const arrivals: ExactArrival[] = [];
  const escapes = new ShortestEscape(metric, reach.length, 4 * digits + 128);
  let shares = new Shares(metric, reach.length, digits);
  flood({
    arrives(arrival) {
      counts[arrival.target]++;
      if (!keepsShots) return;
      const exact = exactArrival(arrival, metric);
      lit.expenses.keepResult(8 * exact.image[0].digits);
      arrivals.push(exact);
    },
    ends(cone, fate, gate) {
      shares.add(cone, fate, gate);
      if (fate === "escaped") escapes.addCone(cone, gate);
    },
    slipsOut: (state, length) => escapes.addRay(state, length),
  });

  let decimals = shares.decimals();
  for (; !decimals; decimals = shares.decimals()) {
    shares = shares.sharper();
    flood({ ends: (cone, fate, gate) => shares.add(cone, fate, gate) });
  }
  return { counts, arrivals: arrivals.sort(compareArrivals), shares: decimals, soonest: escapes.best };
}

/** The findAll up to the length of shot number `first`, less any later shots of that length. */
export function findFirst(lit: LitMaze, reach: Reach, wishes: Wishes, first: number): Findings {
  let length = lengthForShots(lit, reach, first);
  for (;;) {
    const found = findAll(lit, { ...reach, length: length ?? reach.length }, { ...wishes, keepsShots: true });
    const last = found.arrivals.at(first - 1);
    if (length && last && compareLengths(last.length, length) < 0) length = last.length;
    else {
      for (const { target } of found.arrivals.splice(first)) found.counts[target]--;
      return found;
    }
  }
}
