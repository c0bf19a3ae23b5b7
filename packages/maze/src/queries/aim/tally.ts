import { compareLengths, NO_LENGTH } from "../../geometry/mesh/filter/length.js";
import { ConeExpansion } from "../../geometry/mesh/light/expansion.js";
import { DepthFirst } from "../../geometry/mesh/light/frontier.js";
import type { ConeFate, LampMesh, Observer, Reach } from "../../geometry/mesh/light/light.js";
import { BYTES } from "../../work/costs.js";
import { Shares } from "./shares.js";
import { compareArrivals, type ExactArrival, exactArrival, searchForShots } from "./shots.js";
import { ShortestEscape } from "./way-out.js";

/** What becomes of the light, in the mesh's units. */
export interface Tally {
  readonly counts: number[];
  /** In order. */
  readonly arrivals: ExactArrival[];
  readonly shares: Record<ConeFate, string>;
  readonly soonest: ShortestEscape["best"];
  /** Set if it is proved that no light reaches any target. */
  readonly isSealed?: true;
}

export interface TallySettings {
  readonly targetCount: number;
  readonly keepsShots: boolean;
  readonly digits: number;
}

/** Follows all the light within reach, depth first. */
export function tallyAll(
  lit: LampMesh,
  reach: Reach,
  { targetCount, keepsShots, digits }: TallySettings,
): Tally {
  const { metric } = lit.mesh;
  const expand = (observer: Observer): void =>
    new ConeExpansion(lit, reach, new DepthFirst(), observer).run();
  const counts = new Array<number>(targetCount).fill(0);
  const arrivals: ExactArrival[] = [];
  const escapes = new ShortestEscape(metric, reach.length, 4 * digits + 128);
  let shares = new Shares(metric, reach.length, digits);
  expand({
    arrives(arrival) {
      counts[arrival.target]++;
      if (!keepsShots) return;
      const exact = exactArrival(arrival, metric);
      const routeBytes = exact.route ? arrival.state.tile.links * BYTES.coneBounce : 0;
      lit.account.keepResult(8 * exact.image[0].digits + routeBytes);
      arrivals.push(exact);
    },
    ends(cone, fate, window) {
      shares.add(cone, fate, window);
      if (fate === "escaped") escapes.addCone(cone, window);
    },
    rayEscapes: (state, length) => escapes.addRay(state, length),
  });

  let decimals = shares.decimals();
  for (; !decimals; decimals = shares.decimals()) {
    shares = shares.sharper();
    expand({ ends: (cone, fate, window) => shares.add(cone, fate, window) });
  }
  return { counts, arrivals: arrivals.sort(compareArrivals), shares: decimals, soonest: escapes.best };
}

/** The tally up to the length of shot number `first`, less any later shots of that length. */
export function tallyFirst(lit: LampMesh, reach: Reach, settings: TallySettings, first: number): Tally {
  const search = searchForShots(lit, reach, first);
  if (search.isSealed) {
    // With no bound and no shot, nothing would end the light, so only the direct light is followed.
    // In a maze that repeats even that may have no end.
    const isEndless =
      search.isCutShort && !reach.length && (reach.bounces === Infinity || lit.subdivision.repeats);
    const direct = { bounces: 0, length: lit.subdivision.repeats ? NO_LENGTH : undefined };
    return { ...tallyAll(lit, isEndless ? direct : reach, settings), isSealed: true };
  }
  let { length } = search;
  for (;;) {
    const found = tallyAll(
      lit,
      { ...reach, length: length ?? reach.length },
      { ...settings, keepsShots: true },
    );
    const last = found.arrivals.at(first - 1);
    if (length && last && compareLengths(last.length, length) < 0) length = last.length;
    else {
      for (const { target } of found.arrivals.splice(first)) found.counts[target]--;
      return found;
    }
  }
}
