import type { AnyMaze } from "../../../geometry/any-maze.js";
import type { RealMaze } from "../../../model/maze.js";
import { withMazeErrors } from "../../../numbers/number-kind.js";
import type { Options } from "../../options.js";
import { readCall } from "../../question.js";
import { publishRounded, roundingFor } from "../../round.js";
import { ParallelRays } from "../parallel-rays.js";
import { canTakeWholeGroup } from "../question.js";
import type { BeamOptions, BeamResult } from "../results.js";
import type { BeamEnding } from "./endings.js";
import { InducedBeam } from "./induced.js";
import { type BeamOpening, readOpening } from "./opening.js";
import { type FollowedBeam, partsOf } from "./parts.js";
import { SteppedBeam } from "./stepped.js";

/**
 * Where the light of a parallel beam goes: the exact share that each segment absorbs, that escapes in each
 * direction, and that is trapped. On the lattices and at rational angles, the time is polynomial in the digits.
 *
 * @example
 * const maze = createMaze({ segments: [{ from: [0, 1], to: [1, 2] }] });
 * beam(maze, { from: [0, 0], to: [3, 0], direction: [0, 1] }).parts.map((part) => `${part.share}`); // ["1/3", "2/3"]
 * @throws {MazeError} for a bad maze or beam, a broken limit or a spent budget.
 */
export function beam(maze: RealMaze, options: BeamOptions = {}): BeamResult {
  return beamIn(...readCall(maze, options)).result;
}

/** A beam's result, and what it was made from. */
export interface TracedBeam {
  readonly opening: BeamOpening;
  readonly light: FollowedBeam;
  /** In the order of the parts. */
  readonly endings: readonly BeamEnding[];
  readonly result: BeamResult;
}

export function beamIn(maze: AnyMaze, options: Options): TracedBeam {
  return withMazeErrors("beam", () => {
    const opening = readOpening(maze, options);
    const ray = opening.maze.ray({ start: [0, 0], direction: opening.direction });
    const rounding = roundingFor(options, opening.maze.lattice !== undefined);
    const light = canTakeWholeGroup(opening.maze)
      ? new InducedBeam(new ParallelRays(maze, ray, true, options, "the beam's shares unknown"), opening)
      : new SteppedBeam(opening, options);
    const parts = partsOf(light, opening);
    const result = publishRounded({ parts: [...parts.values()] }, rounding);
    return { opening, light, endings: [...parts.keys()], result };
  });
}
