import type { RealMaze } from "../model/exact.js";
import { withMazeErrors } from "../model/number-kind.js";
import type { BeamEnding } from "./light/endings.js";
import { InducedLight } from "./light/induced.js";
import { type BeamLight, partsOf } from "./light/light.js";
import { type BeamDoorway, readDoorway } from "./light/opening.js";
import { publish } from "./publish.js";
import { PushedLight } from "./push/pushed.js";
import { ParallelQuestion } from "./question.js";
import type { BeamOptions, BeamResult } from "./results.js";
import { gaugeFor } from "./survey/choose.js";
import { Survey } from "./survey/survey.js";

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
  readonly doorway: BeamDoorway;
  readonly light: BeamLight;
  /** In the order of the parts. */
  readonly endings: readonly BeamEnding[];
  readonly result: BeamResult;
}

export function shine(question: ParallelQuestion, options: BeamOptions): Shining {
  const doorway = readDoorway(question, options);
  const gauge = gaugeFor(doorway.maze.photon({ start: [0, 0], direction: doorway.direction }), true);
  const light = gauge
    ? new InducedLight(new Survey(gauge, question, "the beam's shares unknown"), doorway)
    : new PushedLight(doorway, question);
  const parts = partsOf(light, doorway);
  const result = publish({ parts: [...parts.values()] }, question, doorway.maze.lattice !== undefined);
  return { doorway, light, endings: [...parts.keys()], result };
}
