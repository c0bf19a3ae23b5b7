import type { Limits } from "../../errors/limits.js";
import { MazeError, type Place, placed } from "../../errors/maze-error.js";
import { positionOf } from "../text/position.js";
import { pathTo } from "./fields.js";
import { parseJson } from "./parse.js";
import type { Scanner } from "./scanner.js";

/**
 * Runs `read`, and adds the line and column to an error that has only a path. The text is parsed again to
 * find them, so a good file pays nothing.
 */
export function withPositions<Result>(text: string, limits: Limits, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof MazeError) || !error.place || error.place.line !== undefined) throw error;
    throw placed(error, placeOfPath(error.place.path, text, limits));
  }
}

export function placeOfPath(path: string, text: string, limits: Limits): Place {
  return { path, ...positionOf(text, offsetOf(path.toLowerCase(), text, limits)) };
}

/** Where the value at `wanted` starts or, if it is missing, the nearest value around it. */
function offsetOf(wanted: string, text: string, limits: Limits): number {
  let offset = 0;
  // The paths of the open values that lead towards the wanted one.
  const leading: string[] = [];
  const visit = ({ trail, offset: start }: Scanner): void => {
    const depth = trail.length;
    if (depth > leading.length) return;
    leading.length = depth;
    const path = depth === 0 ? "" : pathTo(leading[depth - 1], trail[depth - 1]).toLowerCase();
    if (depth > 0 && !(wanted.startsWith(path) && ".[".includes(wanted.charAt(path.length)))) return;
    leading.push(path);
    offset = start;
    if (path === wanted) throw leading;
  };
  try {
    parseJson(text, limits, visit);
  } catch (stop) {
    // The search ends at the value, or at a later fault that the first reading did not reach.
    if (stop !== leading && !(stop instanceof MazeError)) throw stop;
  }
  return offset;
}
