import type { FinalStreet, Tracing } from "../tracing/tracing.js";
import type { Place } from "../types.js";
import { type Address, mirrorLane } from "./address.js";

/**
 * A class of parallel components: some lanes of a final street. In a Möbius band, each lane joins
 * its mirror image to go round twice, and a middle lane closes up alone.
 */
export interface Bundle {
  readonly final: FinalStreet;
  /** The lane where copy 0 starts. Copy c starts c lanes on. */
  readonly firstLane: bigint;
  readonly multiplicity: bigint;
  /** How many times a copy runs the length of the street. */
  readonly laps: 1n | 2n;
  /** The number of crossings on a copy. */
  readonly length: bigint;
}

/** The bundles of a tracing. It never parts strands that stay side by side, so no two bundles are parallel. */
export function bundlesOf({ finalStreets }: Tracing): Bundle[] {
  const bundles: Bundle[] = [];
  const add = (final: FinalStreet, offset: bigint, multiplicity: bigint, laps: 1n | 2n): void => {
    if (multiplicity === 0n) return;
    bundles.push({
      final,
      firstLane: final.firstLane + offset,
      multiplicity,
      laps,
      length: laps * final.length,
    });
  };
  for (const final of finalStreets.values()) {
    const { width } = final;
    if (final.shape !== "moebius") add(final, 0n, width, 1n);
    else {
      add(final, 0n, width / 2n, 2n);
      add(final, width / 2n, width % 2n, 1n);
    }
  }
  return bundles;
}

/** The component, copy and index of an address in a final street. */
export function placeOf(
  bundles: readonly Bundle[],
  final: FinalStreet,
  { lane, index, heading }: Address,
): Place {
  const mirror = mirrorLane(final, lane);
  const secondLap = final.shape === "moebius" && mirror < lane;
  const startLane = secondLap ? mirror : lane;
  const component = bundles.findLastIndex(
    (bundle) => bundle.final === final && bundle.firstLane <= startLane,
  );
  const { firstLane, length } = bundles[component];
  return {
    component,
    copy: startLane - firstLane,
    index: index + final.reaches[0] + (secondLap ? final.length : 0n),
    length,
    rising: heading === 1,
  };
}

/** The address with index 0 on a copy, heading the way that indices rise. */
export function startOf({ final, firstLane }: Bundle, copy: bigint): Address {
  return { street: final.street, lane: firstLane + copy, index: -final.reaches[0], heading: 1 };
}
