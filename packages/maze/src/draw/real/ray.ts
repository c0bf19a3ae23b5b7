import { Real } from "@mirror-maze/reals";
import { resolveLimits } from "../../errors/limits.js";
import type { RealMaze } from "../../model/maze.js";
import { FALLBACK_DIGITS } from "../../numbers/digits.js";
import { classify } from "../../queries/classify.js";
import { tracePath } from "../../queries/trace/trace.js";
import { legLimit } from "../legs.js";
import type { Overlay } from "../overlay.js";
import { pathOverlay } from "../path.js";
import { pointsOf } from "../projection.js";
import type { RealDrawOptions } from "./options.js";

/** One ray's path, or nothing if there is no ray. */
export function rayOverlay(maze: RealMaze, options: RealDrawOptions): Overlay | undefined {
  const limit = legLimit(options.legs);
  if ((options.path ?? maze.ray ?? options.start ?? options.direction) === undefined) return undefined;
  const path = options.path ?? tracePath(maze, { ...options, digits: digitsToDraw(maze, options) });
  return pathOverlay(maze, path, limit);
}

/** Among mirrors at unrelated angles exact points grow with every bounce, and a drawing needs few of their digits. */
export function digitsToDraw(maze: RealMaze, { limits }: RealDrawOptions): number | undefined {
  if (classify({ ...maze, ray: undefined }, { limits }).kind !== "other-slopes") return undefined;
  const most = pointsOf(maze)
    .flat()
    .reduce((digits, value) => Math.max(digits, Real.from(value).digits), 0);
  return Math.min(FALLBACK_DIGITS + most, resolveLimits(limits).maxDigits);
}
