import { Real } from "@mirror-maze/reals";
import { resolveLimits } from "../../errors/limits.js";
import { isGlued } from "../../model/glue.js";
import type { RealMaze } from "../../model/maze.js";
import { FALLBACK_DIGITS } from "../../numbers/digits.js";
import { classify } from "../../queries/classify.js";
import { Options } from "../../queries/options.js";
import { prepare } from "../../queries/prepare.js";
import { chooseRay } from "../../queries/trace/choose-ray.js";
import { exactRay } from "../../queries/trace/exact-ray.js";
import type { RealRayInput, RealTracedPath } from "../../queries/trace/results.js";
import { tracePath } from "../../queries/trace/trace.js";
import { detailsOf, LEGS_IN_A_DETAIL } from "../details.js";
import { boundsOf } from "../framing.js";
import { type Leg, legLimit, sketchOf } from "../legs.js";
import type { Overlay } from "../overlay.js";
import { projectionFor, sketchOverlay } from "../path.js";
import { type Projection, pointsOf } from "../projection.js";
import { courseOverlay } from "./course.js";
import type { RealDrawOptions } from "./options.js";
import { doublesSuffice, polylineSketch } from "./polyline.js";

/** With fewer legs, finding each point exactly takes no longer than making the maze ready for polylines. */
const FEWEST_ROUNDED = 200n;

/** One ray's path, or nothing if there is no ray. */
export function rayOverlay(maze: RealMaze, options: RealDrawOptions): Overlay | undefined {
  const limit = legLimit(options.legs);
  if ((options.path ?? maze.ray ?? options.start ?? options.direction) === undefined) return undefined;
  const path = options.path ?? tracePath(maze, { ...options, digits: digitsToDraw(maze, options) });
  const projection = projectionFor(maze, path);
  const quickLegs = (count: bigint): readonly Leg[] => {
    const ray = exactRay(chooseRay(maze, undefined, options), resolveLimits(options.limits), false);
    const line = prepare(maze, options).polyline(ray as RealRayInput, { bounces: count });
    return polylineSketch(line, projection).first;
  };
  const isQuick = !options.path && !options.eachTarget && canRound(maze, options, path, projection);
  const sketch = sketchOf(path, projection, limit, isQuick ? quickLegs : undefined);
  return maze.repeat?.length ? courseOverlay(path, sketch, projection) : sketchOverlay(sketch, projection);
}

/** Whether a path's first legs are worth taking from its polyline, and no view would show that they are rounded. */
function canRound(
  maze: RealMaze,
  options: RealDrawOptions,
  path: RealTracedPath,
  projection: Projection,
): boolean {
  if (legLimit(options.legs) < FEWEST_ROUNDED || path.outcome.bounces < FEWEST_ROUNDED) return false;
  // A lattice's exact points are as quick.
  if (classify(maze, options).kind === "lattice") return false;
  const ends = sketchOf(path, projection, BigInt(2 * LEGS_IN_A_DETAIL));
  const bounds = boundsOf(maze, projection, [ends.start]);
  return doublesSuffice(bounds) && detailsOf(ends, bounds).length === 0;
}

/** Among mirrors at unrelated angles exact points grow with every bounce, and a drawing needs few of their digits. */
export function digitsToDraw(maze: RealMaze, options: RealDrawOptions): number | undefined {
  const limits = resolveLimits(options.limits);
  if (classify({ ...maze, ray: undefined }, { limits }).kind !== "other-slopes") return undefined;
  const most = pointsOf(maze)
    .flat()
    .reduce((digits, value) => Math.max(digits, Real.from(value).digits), 0);
  // In a glued maze a leg is found from two times, and in one that repeats a point may be far away.
  const far = isGlued(maze) ? `${new Options(options, limits).horizon ?? ""}`.length : 0;
  return Math.min(FALLBACK_DIGITS + most + far, limits.maxDigits);
}
