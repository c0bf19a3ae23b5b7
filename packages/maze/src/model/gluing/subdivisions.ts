import type { Real } from "@mirror-maze/reals";
import type { Limits } from "../../errors/limits.js";
import type { Point } from "../../numbers/vector.js";
import { isGlued, requireRepeat } from "../glue.js";
import type { RealMaze } from "../maze.js";
import { Subdivision } from "../subdivision.js";
import { Cell } from "./cell.js";
import { subdivide } from "./subdivide.js";

/** A subdivision, and the cell that it was cut for if the maze repeats. */
export interface CutMaze {
  readonly subdivision: Subdivision;
  readonly cell: Cell | undefined;
}

/**
 * The ways to cut one maze, each made at its first use. There is only one unless the maze repeats. Then a ray that
 * starts on a seam of the first cell is given another, so that its start has only one name.
 */
export class Subdivisions {
  private readonly maze: RealMaze;
  private readonly limits: Limits;
  private readonly made: CutMaze[] = [];
  private attempts = 0;

  /** The maze's segments must have been checked. */
  constructor(maze: RealMaze, limits: Limits) {
    this.maze = maze;
    this.limits = limits;
  }

  get first(): CutMaze {
    return this.at(0);
  }

  /** The first way whose cell passes a test, and what the test gave. */
  find<Found>(test: (cell: Cell) => Found | undefined): [CutMaze, Found] {
    for (let index = 0; ; index++) {
      const found = test(this.at(index).cell as Cell);
      if (found !== undefined) return [this.at(index), found];
    }
  }

  /** A way that serves a ray in a maze that repeats, and the vector that moves the ray into its cell. */
  forRay(start: Point<Real>, direction: Point<Real>): [CutMaze, Point<Real>] {
    return this.find((cell) => cell.offsetOfRay(start, direction));
  }

  private at(index: number): CutMaze {
    const { maze, made } = this;
    while (made.length <= index) {
      requireRepeat(maze);
      const cell = maze.repeat?.length ? new Cell(maze, this.attempts) : undefined;
      const subdivision = isGlued(maze) ? subdivide(maze, cell, this.limits) : new Subdivision(maze);
      this.attempts++;
      if (subdivision) made.push({ subdivision, cell });
    }
    return made[index];
  }
}
