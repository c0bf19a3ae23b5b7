import type { RealMaze } from "../../../model/maze.js";
import { withMazeErrors } from "../../../numbers/number-kind.js";
import { gaugeFor } from "../choose.js";
import { publish } from "../publish.js";
import { ParallelQuestion } from "../question.js";
import type { BeamOptions, BeamResult } from "../results.js";
import { Survey } from "../survey.js";
import type { BeamEnding } from "./endings.js";
import { InducedBeam } from "./induced.js";
import { type FollowedBeam, partsOf } from "./light.js";
import { type BeamOpening, readOpening } from "./opening.js";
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
  return withMazeErrors("beam", () => shine(new ParallelQuestion(maze, options), options).result);
}

/** A beam's result, and what it was made from. */
export interface Shining {
  readonly opening: BeamOpening;
  readonly light: FollowedBeam;
  /** In the order of the parts. */
  readonly endings: readonly BeamEnding[];
  readonly result: BeamResult;
}

export function shine(question: ParallelQuestion, options: BeamOptions): Shining {
  const opening = readOpening(question, options);
  const gauge = gaugeFor(opening.maze.photon({ start: [0, 0], direction: opening.direction }), true);
  const light = gauge
    ? new InducedBeam(new Survey(gauge, question, "the beam's shares unknown"), opening)
    : new SteppedBeam(opening, question);
  const parts = partsOf(light, opening);
  const result = publish({ parts: [...parts.values()] }, question, opening.maze.lattice !== undefined);
  return { opening, light, endings: [...parts.keys()], result };
}
