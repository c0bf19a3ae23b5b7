import {
  type BandRegions,
  bandRegions,
  type PeriodicBand,
  prepare,
  type RealTracedPath,
} from "@mirror-maze/maze/real";
import type { MazeWithRay } from "../../editor/edits.js";
import type { Revision } from "./remember.js";

const MOST_PATCHES = 3000;
/** A loop of up to so many bounces is compared with the bands leg by leg. */
const LONGEST_COMPARED = 2000n;

/** The bands of the ray's direction: any that may be its own first, and then by falling area. */
export interface Bands extends BandRegions {
  /**
   * How many bands the ray may be in. It is 0 if the ray is in none, and more than 1 if they cannot be told
   * apart, as a long loop and its reverse cannot.
   */
  readonly ownCount: number;
}

export function bands({ maze, horizon }: Revision): Bands {
  const { result, patches, complete } = bandRegions(maze, { horizon, most: MOST_PATCHES });
  const own = ownBands(maze, result.bands, horizon, result.rounded);
  const painted = new Set(patches.map(({ band }) => band));
  const rank = (index: number) => (own.has(result.bands[index]) ? 2 : Number(painted.has(index)));
  const order = [...result.bands.keys()].sort(
    (a, b) => rank(b) - rank(a) || result.bands[b].area.compare(result.bands[a].area),
  );
  const places = new Map(order.map((index, place) => [index, place]));
  return {
    result: { ...result, bands: order.map((index) => result.bands[index]) },
    patches: patches.map((patch) => ({ ...patch, band: places.get(patch.band) as number })),
    complete,
    ownCount: own.size,
  };
}

/**
 * The bands that pass every test that the ray's own must pass. All the rays of a band have one period, hit each
 * mirror equally often, and take the same directions in the same cyclic order.
 */
function ownBands(
  maze: MazeWithRay,
  all: readonly PeriodicBand[],
  horizon: bigint | undefined,
  isRounded = false,
): Set<PeriodicBand> {
  if (all.length === 0) return new Set();
  // A band meets no corner, and is not cut by targets.
  const prepared = prepare({ ...maze, targets: [], corners: "stop" });
  const path = prepared.tracePath(maze.ray, { horizon });
  const { fate, bounces } = path.outcome;
  if (fate !== "periodic") return new Set();
  // The middle ray of a band that comes back reversed closes after half the band's period, which is odd.
  const candidates = all.filter(
    (band) => band.bounces === bounces || (bounces % 2n === 1n && band.bounces === 2n * bounces),
  );
  // A rounded start may lie outside its band.
  if (isRounded) return new Set(candidates);
  const hits = path.hits();
  const directions = bounces <= LONGEST_COMPARED ? directionsOf(path, bounces) : undefined;
  const matches = ({ start, direction, bounces: period }: PeriodicBand) => {
    const other = prepared.tracePath({ start, direction, meetsStart: false }, { horizon });
    if (!other.hits().every((count, index) => count * bounces === hits[index] * other.outcome.bounces))
      return false;
    return directions === undefined || directions.repeat(3).includes(directionsOf(other, period));
  };
  return new Set(candidates.filter(matches));
}

/** The slopes and signs of the first legs after a bounce, as text. */
function directionsOf(path: RealTracedPath, count: bigint): string {
  let text = "";
  for (const { bounces, direction } of path.bouncesFrom(1n)) {
    if (bounces > count) break;
    const [x, y] = direction;
    text += `(${x.sign()} ${x.sign() === 0 ? y.sign() : y.divide(x).toDecimal(12)})`;
  }
  return text;
}
