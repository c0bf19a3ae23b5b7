import type { AnyMaze } from "../../../geometry/any-maze.js";
import type { RealMaze } from "../../../model/maze.js";
import { ZERO } from "../../../numbers/exact.js";
import { withMazeErrors } from "../../../numbers/number-kind.js";
import type { Meter } from "../../../work/meter.js";
import type { Options } from "../../options.js";
import { readCall } from "../../question.js";
import { publishRounded, roundingFor } from "../../round.js";
import { ParallelRays } from "../parallel-rays.js";
import { canTakeWholeGroup } from "../question.js";
import type { BeamOptions, BeamResult } from "../results.js";
import type { BeamEnding } from "./endings.js";
import { InducedBeam } from "./induced.js";
import { readOpening } from "./opening.js";
import { type EarlierSections, type FollowedBeam, partsOf } from "./parts.js";
import { JoinedBeam, type Section, sectionsOf } from "./sections.js";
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
  readonly sections: readonly Section[];
  readonly light: FollowedBeam;
  /** In the order of the parts. */
  readonly endings: readonly BeamEnding[];
  readonly result: BeamResult;
}

export function beamIn(maze: AnyMaze, options: Options): TracedBeam {
  return withMazeErrors("beam", () => {
    const opening = readOpening(maze, options);
    const sections = sectionsOf(opening);
    const rounding = roundingFor(
      options,
      sections.every((section) => section.maze.lattice !== undefined),
    );
    const lights: FollowedBeam[] = [];
    let before: EarlierSections = { spent: 0, horizon: undefined };
    for (const section of sections) {
      const [light, meter] = follow(section, options, before);
      lights.push(light);
      before = { spent: meter.spent, horizon: light.horizon };
    }
    const light = lights.length === 1 ? lights[0] : new JoinedBeam(lights);
    const parts = partsOf(light, opening);
    const result = publishRounded({ parts: [...parts.values()] }, rounding);
    return { sections, light, endings: [...parts.keys()], result };
  });
}

function follow(section: Section, options: Options, before: EarlierSections): [FollowedBeam, Meter] {
  const { maze, direction } = section;
  if (!canTakeWholeGroup(maze)) {
    const light = new SteppedBeam(section, options, before);
    return [light, light.meter];
  }
  const ray = maze.rayInFirstCell([ZERO, ZERO], direction);
  const rays = new ParallelRays(maze, ray, true, options, "the beam's shares unknown", before.spent);
  return [new InducedBeam(rays, section), rays.meter];
}
