import type { AnyMaze } from "../geometry/any-maze.js";
import type { RealMaze } from "../model/maze.js";
import { withMazeErrors } from "../numbers/number-kind.js";
import { aimIn } from "./aim/aim.js";
import type { AimOptions, AimResult } from "./aim/results.js";
import { OPTION_NAMES, Options, requireOnly } from "./options.js";
import { bandsIn } from "./parallel/bands/bands.js";
import { beamIn } from "./parallel/beam/beam.js";
import type { BandsOptions, BandsResult, BeamOptions, BeamResult } from "./parallel/results.js";
import { Polylines } from "./polyline/polyline.js";
import { checkedMaze } from "./question.js";
import type { PrepareOptions } from "./results.js";
import { RealRayQuery } from "./trace/real-query.js";
import type {
  MazePath,
  Polyline,
  PolylineOptions,
  RealOutcome,
  RealPreparedMaze,
  RealRayInput,
  RealSolveOptions,
} from "./trace/results.js";

/**
 * A maze made ready for many questions. Each method is the function of the same name, with the maze and its limits
 * given. Rays whose directions are mirror images share their work.
 */
export interface MazeSolver extends RealPreparedMaze {
  /** The fate of one ray. Options may also stand beside its start and direction. */
  trace(ray: RealRayInput & RealSolveOptions, options?: RealRayInput & RealSolveOptions): RealOutcome;
  /** The path of one ray. Options may also stand beside its start and direction. */
  tracePath(ray: RealRayInput & RealSolveOptions, options?: RealRayInput & RealSolveOptions): MazePath;
  /**
   * The points of one ray as doubles, for drawing it at the speed of floating point. Every decision is exact. In
   * `start` and `direction` any finite `number` is taken at its binary value, so 0.1 is not quite `"0.1"`.
   *
   * @example
   * const { points } = solver.polyline({ start: [x, y], direction: [Math.cos(a), Math.sin(a)] }, { bounces: 20 });
   */
  polyline(ray: RealRayInput, options: PolylineOptions): Polyline;
  /** Every direction from one point that reaches a target. */
  aim(options: Omit<AimOptions, "limits">): AimResult;
  /** Where the light of a parallel beam goes. */
  beam(options?: Omit<BeamOptions, "limits">): BeamResult;
  /** The bands of periodic rays in a direction. */
  bands(options?: Omit<BandsOptions, "limits">): BandsResult;
}

/**
 * Makes a maze ready for many questions.
 * @throws {MazeError} for a bad maze or a broken limit.
 */
export function prepare(maze: RealMaze, options: PrepareOptions = {}): MazeSolver {
  return new Solver(checkedMaze(maze, options));
}

class Solver implements MazeSolver {
  readonly #maze: AnyMaze;
  #polylines: Polylines | undefined;

  constructor(maze: AnyMaze) {
    this.#maze = maze;
  }

  trace(ray: RealRayInput, options: object = {}): RealOutcome {
    return withMazeErrors("ray", () => new RealRayQuery(this.#maze, ray, options).trace());
  }

  tracePath(ray: RealRayInput, options: object = {}): MazePath {
    return withMazeErrors("ray", () => new RealRayQuery(this.#maze, ray, options).tracePath());
  }

  polyline(ray: RealRayInput, options: object = {}): Polyline {
    return withMazeErrors("ray", () => {
      this.#polylines ??= new Polylines(this.#maze);
      return this.#polylines.find(ray, options);
    });
  }

  aim(options: object = {}): AimResult {
    return aimIn(this.#maze, this.#options(options, OPTION_NAMES.aim));
  }

  beam(options: object = {}): BeamResult {
    return beamIn(this.#maze, this.#options(options, [...OPTION_NAMES.beam, ...OPTION_NAMES.bands])).result;
  }

  bands(options: object = {}): BandsResult {
    return bandsIn(this.#maze, this.#options(options, OPTION_NAMES.bands)).result;
  }

  #options(given: object, names: readonly string[]): Options {
    requireOnly(given, names);
    return new Options(given, this.#maze.limits);
  }
}
