/** The default horizons, in bounces. */
export const RATIONAL_ANGLES_HORIZON = 10n ** 100n;
export const OTHER_SLOPES_HORIZON = 100_000n;

/** How far to follow a ray. */
export interface Horizon {
  readonly bounces: bigint;
  /** False for a horizon that is there only because of rounding, which leaps that round nothing may pass. */
  readonly bindsExactLeaps: boolean;
  /** Set if the ray need only get to that bounce. Otherwise every period up to that length must be ruled out too. */
  readonly isGoal?: true;
}

/** Whether a ray meets a fate by the horizon. A period may end at the horizon's bounce; other fates follow it. */
export function isDecided(fate: string, bounces: bigint, horizon: bigint | undefined): boolean {
  return horizon === undefined || bounces < horizon || (fate === "periodic" && bounces === horizon);
}
