import { MazeError, type Rational } from "@mirror-maze/maze";
import {
  type AimedShot,
  type AimResult,
  aim,
  type LitRegion,
  litRegion,
  prepare,
} from "@mirror-maze/maze/real";
import { lampOf, type MazeWithRay } from "../../editor/edits.js";
import { log2, roundPower } from "../../numbers/exact.js";
import { extentOfMaze } from "../../view/framing.js";
import { lattices } from "../../view/lattices.js";
import { type Leg, legsWithin } from "./legs.js";
import type { Revision } from "./remember.js";

const MOST_SHOTS_LISTED = 100;
const MOST_PATCHES = 4000;
const MOST_BOUNCES_DRAWN = 1000n;
/** A search of no more steps than this is over before anyone would want to see its progress. */
const QUICK_BUDGET = 300_000;

export interface LampQuestion extends Revision {
  readonly within: Rational;
  /** Whether light passes through targets, so that every echo is found. */
  readonly eachTarget?: boolean;
  /** Whether to find the lit region as well as the shots. */
  readonly isPainted?: boolean;
  /** The most steps in one search; by default the library's limit. */
  readonly budget?: number;
}

/** A shot, with its first legs and the segment at the end of each. */
export interface ListedShot extends AimedShot {
  readonly legs: readonly Leg[];
  readonly segments: readonly number[];
}

/** What a lamp does within a length. */
export interface Lighting extends Pick<AimResult, "counts" | "shares">, Pick<LampQuestion, "eachTarget"> {
  readonly region?: LitRegion;
  /** The length that this is for. It is less than was asked for in an early output, or if `isCutShort`. */
  readonly within: Rational;
  /** Whether the length asked for was too much work. */
  readonly isCutShort?: boolean;
  /** The shortest ones. */
  readonly shots: readonly ListedShot[];
  readonly milliseconds: number;
}

/**
 * A long search goes by way of lengths that double, and reports each. In a closed room the work grows as the
 * cube of the length, so the shorter searches add about a seventh.
 */
export function lighting(
  { maze, within, eachTarget, isPainted, budget }: LampQuestion,
  report: (early: Lighting) => void,
): Lighting {
  const started = performance.now();
  const search = (length: Rational, steps: number | undefined): Lighting => {
    // A shot that is loaded keeps the ray's rule for its start, so it must be found by the same rule.
    const options = { within: length, meetsStart: maze.ray.meetsStart };
    const { counts, shares, shots = [] } = aim(maze, { ...options, eachTarget, budget: steps });
    const milliseconds = performance.now() - started;

    return {
      counts,
      shares,
      eachTarget,
      shots: withPaths(maze, shots.slice(0, MOST_SHOTS_LISTED)),
      within: length,
      milliseconds,
      region: isPainted ? litRegion(maze, { ...options, most: MOST_PATCHES }) : undefined,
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

/** Asking `aim` for paths would give one for every shot, and there may be millions. */
function withPaths(maze: MazeWithRay, shots: readonly AimedShot[]): ListedShot[] {
  // An echo passes through targets. Its own length says where it ends.
  const solver = prepare({ ...maze, targets: [] });
  const ray = { start: lampOf(maze).start, meetsStart: maze.ray.meetsStart };
  return shots.map((shot) => {
    const bounces = Number(shot.bounces < MOST_BOUNCES_DRAWN ? shot.bounces : MOST_BOUNCES_DRAWN);
    const polyline = solver.polyline({ ...ray, direction: shot.direction }, { bounces: bounces + 1 });
    const legs = legsWithin(polyline, Number(shot.length), lattices[maze.lattice]);
    return { ...shot, legs, segments: [...polyline.segments.subarray(0, bounces)] };
  });
}

function isTooMuch(error: unknown): boolean {
  return error instanceof MazeError && (error.code === "budget" || error.code === "limit");
}
