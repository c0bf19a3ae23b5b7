import { MazeError } from "../../errors/maze-error.js";
import type { AnyMaze } from "../../geometry/any-maze.js";
import type { RealMaze } from "../../model/maze.js";
import { LENGTH_DIGITS } from "../../numbers/length.js";
import type { Options } from "../options.js";
import { readCall } from "../question.js";
import { aimResultOf } from "./answer.js";
import { withLamp } from "./place-lamp.js";
import { readQuestion } from "./question.js";
import type { AimedPath, AimedShot, AimOptions, AimResult } from "./results.js";
import { tallyAll, tallyFirst } from "./tally.js";

/** As the last form, with `shots` and their paths known to be there. */
export function aim(
  maze: RealMaze,
  options: AimOptions & { readonly paths: true },
): Omit<AimResult, "shots"> & { readonly shots: readonly (AimedShot & AimedPath)[] };
/** As the last form, with `shots` known to be there. */
export function aim(
  maze: RealMaze,
  options: AimOptions & { readonly count?: false },
): AimResult & { readonly shots: readonly AimedShot[] };
/**
 * Every direction from the start that reaches a target within a length or a number of bounces, shortest first.
 * It also tells how much of the light is absorbed or escapes, and the shortest way out.
 *
 * @example
 * aim(parseMaze(text), { within: 50 }).shots;
 * @throws {MazeError} for bad input, or when the budget or the memory limit is reached.
 */
export function aim(maze: RealMaze, options: AimOptions): AimResult;
export function aim(maze: RealMaze, options: AimOptions = {}): AimResult {
  return aimIn(...readCall(maze, options));
}

export function aimIn(maze: AnyMaze, options: Options): AimResult {
  const question = readQuestion(maze, options);
  const { digits } = options;
  const first = options.count("first", 1);
  const keepsShots = !options.flag("count");
  const hasPaths = options.flag("paths") === true;
  if (hasPaths && !keepsShots) {
    const problem = "count leaves out the shots, so there are none to give paths for";
    throw new MazeError("bad-value", problem, { path: "paths" }, "ask for only one of the two");
  }
  const targetCount = question.maze.targets.length;
  const settings = { targetCount, keepsShots, digits: digits ?? LENGTH_DIGITS };
  const isBounded = question.within !== undefined || question.bounces !== Infinity;
  if (!isBounded && (first === undefined || targetCount === 0)) throw unbounded(first !== undefined);

  // The length and the lamp may bring numbers that no field joins to the maze's.
  return question.reader.compute("within", () =>
    withLamp(question, { passesTargets: options.extras.eachTarget, keepsRoutes: hasPaths }, (lit, reach) => {
      const found =
        first === undefined ? tallyAll(lit, reach, settings) : tallyFirst(lit, reach, settings, first);
      return aimResultOf(found, lit, { keepsShots, hasPaths }, options);
    }),
  );
}

function unbounded(hasFirst: boolean): MazeError {
  const problem = hasFirst
    ? "the maze has no target, so no first shot would end the search"
    : "nothing says how far to follow the light";
  return new MazeError(
    "bad-value",
    problem,
    { path: "within" },
    `give a length or a number of bounces${hasFirst ? "" : ", or ask for the first few shots"}`,
  );
}
