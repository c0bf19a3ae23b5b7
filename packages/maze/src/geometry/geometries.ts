import type { Limits } from "../errors/limits.js";
import { MazeError } from "../errors/maze-error.js";
import type { Maze } from "../model/maze.js";
import type { Subdivision } from "../model/subdivision.js";
import { placeInMaze } from "../model/subject.js";
import { Rational } from "../numbers/rational.js";
import { cross, minus, type Point } from "../numbers/vector.js";
import { hasRationalPoints } from "./check.js";
import { LatticeGeometry } from "./lattice/geometry.js";
import { lattices } from "./lattice/lattice.js";
import { PlaneGeometry } from "./plane/geometry.js";

/** The two geometries of one subdivision. Each is built, and so checked, at its first use. */
export class Geometries {
  private readonly subdivision: Subdivision;
  private readonly limits: Limits;
  private built: { readonly lattice: LatticeGeometry | undefined } | undefined;
  private madePlane: PlaneGeometry | undefined;

  constructor(subdivision: Subdivision, limits: Limits) {
    this.subdivision = subdivision;
    this.limits = limits;
  }

  /** Undefined unless the maze is on its lattice. */
  get lattice(): LatticeGeometry | undefined {
    this.built ??= { lattice: this.layOut() };
    return this.built.lattice;
  }

  get plane(): PlaneGeometry {
    this.madePlane ??= new PlaneGeometry(this.subdivision, this.limits, placeInMaze);
    return this.madePlane;
  }

  /** Laying a maze out is the quickest test of its angles, but a limit on the common denominator may come first. */
  private layOut(): LatticeGeometry | undefined {
    const { maze } = this.subdivision;
    if (!hasRationalPoints(maze)) return undefined;
    try {
      return new LatticeGeometry(maze, this.limits, this.subdivision);
    } catch (error) {
      const code = error instanceof MazeError ? error.code : undefined;
      if (code === "bad-angle" || (code === "limit" && !runsAlongAxes(maze))) return undefined;
      throw error;
    }
  }
}

function runsAlongAxes({ segments, lattice }: Maze): boolean {
  const axes = lattices[lattice].axes.map(({ x, y }): Point => [new Rational(x), new Rational(y)]);
  return segments.every(({ from, to }) => axes.some((axis) => cross(axis, minus(to, from)).sign() === 0));
}
