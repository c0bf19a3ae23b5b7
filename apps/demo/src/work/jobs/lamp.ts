import { MazeError, type Rational } from "@mirror-maze/maze";
import { type AimedShot, type AimResult, aim, type LitRegion, litRegion } from "@mirror-maze/maze/real";
import { log2, roundPower } from "../../numbers/exact.js";
import { extentOfMaze } from "../../view/framing.js";
import type { Revision } from "./remember.js";

const MOST_SHOTS_LISTED = 100;
const MOST_PATCHES = 4000;
/** A search of no more steps than this is over before anyone would want to see its progress. */
const QUICK_BUDGET = 300_000;

/** What a lamp does within a length. */
export interface Lighting extends Pick<AimResult, "counts" | "shares">, LitRegion {
  /** The length that this is for. It is less than was asked for in an early output, or if `isCutShort`. */
  readonly within: Rational;
  /** Whether the length asked for was too much work. */
  readonly isCutShort?: boolean;
  /** The shortest ones. */
  readonly shots: readonly AimedShot[];
  readonly milliseconds: number;
}

/**
 * A long search goes by way of lengths that double, and reports each. In a closed room the work grows as the
 * cube of the length, so the shorter searches add about a seventh. Each may take `budget` steps, by default the
 * library's limit.
 */
export function lighting(
  { maze, within, budget }: Revision & { within: Rational; budget?: number },
  report: (early: Lighting) => void,
): Lighting {
  const started = performance.now();
  const search = (length: Rational, steps: number | undefined): Lighting => {
    // A shot that is loaded keeps the ray's rule for its start, so it must be found by the same rule.
    const options = { within: length, meetsStart: maze.ray.meetsStart };
    const { counts, shares, shots = [] } = aim(maze, { ...options, budget: steps });
    const milliseconds = performance.now() - started;
    const region = litRegion(maze, { ...options, most: MOST_PATCHES });
    return {
      counts,
      shares,
      shots: shots.slice(0, MOST_SHOTS_LISTED),
      within: length,
      milliseconds,
      ...region,
    };
  };
  try {
    return search(within, Math.min(QUICK_BUDGET, budget ?? Infinity));
  } catch (error) {
    if (!isTooMuch(error)) throw error;
  }

  const { across, up } = extentOfMaze(maze);
  const narrowest = Math.min(log2(within), ...[across, up].filter(Number.isFinite));
  let found: Lighting | undefined;
  try {
    for (let halvings = Math.floor(log2(within) - narrowest); halvings > 0; halvings--) {
      found = search(roundPower(log2(within) - halvings), budget);
      report(found);
      // Once all the light has ended, the last length costs no more than the next.
      if (found.shares.undecided === "0") break;
    }
    return search(within, budget);
  } catch (error) {
    if (found && isTooMuch(error))
      return { ...found, isCutShort: true, milliseconds: performance.now() - started };
    throw error;
  }
}

function isTooMuch(error: unknown): boolean {
  return error instanceof MazeError && (error.code === "budget" || error.code === "limit");
}
