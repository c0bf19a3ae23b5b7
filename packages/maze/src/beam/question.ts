import { Real } from "@mirror-maze/reals";
import { readDirection } from "../model/angles.js";
import { MazeError } from "../model/errors.js";
import { type Exact, type RealMaze, sign } from "../model/exact.js";
import type { Limits } from "../model/limits.js";
import type { Point } from "../model/maze.js";
import { NumberReader } from "../model/number-reader.js";
import { reals } from "../model/real-kind.js";
import { restoreMaze } from "../model/restore.js";
import { readDigits } from "../real/digits.js";
import { readHorizon } from "../real/horizon.js";
import { readOptions } from "../real/options.js";
import { requireMaze } from "../rules/sound.js";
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
    if (direction.some((part) => sign(part) !== 0)) return direction;
    const cure = "give a vector that points somewhere, such as (1, 1)";
    throw new MazeError("zero-direction", "the direction is (0, 0)", { path }, cure);
  }
}

export function asReals([x, y]: Point<Exact | number | bigint>): Point<Real> {
  return [Real.from(x), Real.from(y)];
}

/** Whether a ray meets a fate by the horizon. A period may end at the horizon's bounce; other fates follow it. */
export function isDecided(fate: string, bounces: bigint, horizon: bigint | undefined): boolean {
  return horizon === undefined || bounces < horizon || (fate === "periodic" && bounces === horizon);
}
