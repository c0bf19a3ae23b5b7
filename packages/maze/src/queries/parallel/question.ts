import type { Limits } from "../../errors/limits.js";
import { MazeError } from "../../errors/maze-error.js";
import { readDirection } from "../../model/directions.js";
import type { RealMaze } from "../../model/maze.js";
import { restoreMaze } from "../../model/restore.js";
import { requireMaze } from "../../model/validate.js";
import { readDigits } from "../../numbers/digits.js";
import type { Exact } from "../../numbers/exact.js";
import { NumberReader } from "../../numbers/number-reader.js";
import { reals } from "../../numbers/real-kind.js";
import type { Point } from "../../numbers/vector.js";
import { readHorizon } from "../horizon.js";
import { readOptions } from "../options.js";
import type { BandsOptions } from "./results.js";

/** A maze and the options that `beam` and `bands` share, read and found sound. */
export class ParallelQuestion {
  readonly maze: RealMaze;
  readonly limits: Limits;
  readonly reader: NumberReader;
  readonly digits: number | undefined;
  /** Undefined unless the caller gave one. */
  readonly horizon: bigint | undefined;
  readonly work: Pick<BandsOptions, "budget" | "onProgress">;

  constructor(maze: RealMaze, options: BandsOptions) {
    this.limits = readOptions(options);
    this.reader = new NumberReader(reals, this.limits);
    requireMaze(maze, this.limits);
    this.maze = restoreMaze(maze, this.reader);
    this.digits = readDigits(options.digits, this.limits);
    this.horizon = readHorizon(options.horizon, this.limits);
    this.work = options;
  }

  direction(given: unknown, path: string): Point<Exact> {
    const direction = readDirection(given, path, this.maze.lattice, this.reader);
    if (direction.some((part) => part.sign() !== 0)) return direction;
    const cure = "give a vector that points somewhere, such as (1, 1)";
    throw new MazeError("zero-direction", "the direction is (0, 0)", { path }, cure);
  }
}

/** Whether a ray meets a fate by the horizon. A period may end at the horizon's bounce; other fates follow it. */
export function isDecided(fate: string, bounces: bigint, horizon: bigint | undefined): boolean {
  return horizon === undefined || bounces < horizon || (fate === "periodic" && bounces === horizon);
}
