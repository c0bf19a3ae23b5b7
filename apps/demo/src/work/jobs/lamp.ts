import type { Rational } from "@mirror-maze/maze";
import { type AimedShot, type AimResult, aim, type LitRegion, litRegion } from "@mirror-maze/maze/real";
import type { Revision } from "./remember.js";

const MOST_SHOTS_LISTED = 100;
const MOST_PATCHES = 4000;

/** What a lamp does within a length. */
export interface Lighting extends Pick<AimResult, "counts" | "shares">, LitRegion {
  readonly within: Rational;
  /** The shortest ones. */
  readonly shots: readonly AimedShot[];
  readonly milliseconds: number;
}

export function lighting({ maze, within }: Revision & { within: Rational }): Lighting {
  // A shot that is loaded keeps the ray's rule for its start, so it must be found by the same rule.
  const options = { within, meetsStart: maze.ray.meetsStart };
  const started = performance.now();
  const { counts, shares, shots = [] } = aim(maze, options);
  const milliseconds = performance.now() - started;
  const region = litRegion(maze, { ...options, most: MOST_PATCHES });
  return { counts, shares, shots: shots.slice(0, MOST_SHOTS_LISTED), within, milliseconds, ...region };
}
