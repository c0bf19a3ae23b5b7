import { ReducerCache } from "../core/reduce/reducer-cache.js";
import type { Limits } from "../errors/limits.js";
import { MazeError } from "../errors/maze-error.js";
import { readDirection } from "../model/directions.js";
import type { Maze, RealMaze } from "../model/maze.js";
import { restoreMaze } from "../model/restore.js";
import { placeInMaze } from "../model/subject.js";
import { requireMaze } from "../model/validate.js";
import { rationalMultiple, velocityOf } from "../model/velocity.js";
import { type Exact, isRational } from "../numbers/exact.js";
import { NumberReader } from "../numbers/number-reader.js";
import { Rational } from "../numbers/rational.js";
import { reals } from "../numbers/real-kind.js";
import { asReals } from "../numbers/real-vector.js";
import { areShortPairs, type ShortPair } from "../numbers/short-numeral.js";
import { cross, minus, type Point } from "../numbers/vector.js";
import { MemoryAccount } from "../work/memory.js";
import { hasRationalPoints } from "./check.js";
import { LatticeGeometry } from "./lattice/geometry.js";
import { lattices } from "./lattice/lattice.js";
import { LatticeRay } from "./lattice/ray.js";
import { PlaneGeometry } from "./plane/geometry.js";
import { PlaneRay } from "./plane/ray.js";

/** Any maze. It gives each ray the lattice's geometry where that serves, and the plane's otherwise. */
export class AnyMaze {
  readonly maze: RealMaze;
  readonly limits: Limits;
  readonly cache: ReducerCache;
  private built: { readonly lattice: LatticeGeometry | undefined } | undefined;
  private madePlane: PlaneGeometry | undefined;

  /** The maze may be a structured clone. Its geometry is checked at its first use. */
  constructor(given: RealMaze, limits: Limits, account = new MemoryAccount(limits)) {
    requireMaze(given, limits);
    this.maze = restoreMaze(given, new NumberReader(reals, limits));
    this.limits = limits;
    this.cache = new ReducerCache(account);
  }

  /** Undefined unless the maze is on its lattice. */
  get lattice(): LatticeGeometry | undefined {
    const { maze, limits } = this;
    this.built ??= { lattice: hasRationalPoints(maze) ? latticeGeometry(maze, limits) : undefined };
    return this.built.lattice;
  }

  get plane(): PlaneGeometry {
    this.madePlane ??= new PlaneGeometry(this.maze, this.limits, placeInMaze);
    return this.madePlane;
  }

  /** Builds a geometry now, so that any error in the maze is thrown now. */
  checked(): this {
    if (!this.lattice) this.plane;
    return this;
  }

  /** The same maze with more targets. What it keeps counts towards the same memory. */
  withTargets(more: readonly Point<Exact>[]): AnyMaze {
    const { maze, limits, cache } = this;
    return new AnyMaze({ ...maze, targets: [...maze.targets, ...more] }, limits, cache.account);
  }

  /** Checks a caller's ray, and brings it into the maze. See `PlaneRay` for `digits`. */
  ray(
    given: { readonly start: unknown; readonly direction: unknown },
    digits?: number,
  ): LatticeRay | PlaneRay {
    const { lattice, limits } = this;
    const { start, direction } = given;
    if (lattice && areShortPairs(start, direction, limits))
      return new LatticeRay(lattice, start as ShortPair, direction as ShortPair);
    const reader = new NumberReader(reals, limits);
    const [x, y] = reader.point(start, "ray.start");
    const vector = readDirection(direction, "ray.direction", this.maze.lattice, reader);
    return reader.compute("ray", () => {
      const rational = lattice && isRational(x) && isRational(y) && rationalMultiple(vector);
      if (rational) return new LatticeRay(lattice, [x, y], rational);
      return new PlaneRay(this.plane, asReals([x, y]), asReals(velocityOf(vector, limits)), digits);
    });
  }
}

/** Laying a maze out is the quickest test of its angles, but a limit on the common denominator may come first. */
function latticeGeometry(maze: Maze, limits: Limits): LatticeGeometry | undefined {
  try {
    return new LatticeGeometry(maze, limits);
  } catch (error) {
    const code = error instanceof MazeError ? error.code : undefined;
    if (code === "bad-angle" || (code === "limit" && !runsAlongAxes(maze))) return undefined;
    throw error;
  }
}

function runsAlongAxes({ segments, lattice }: Maze): boolean {
  const axes = lattices[lattice].axes.map(({ x, y }): Point => [new Rational(x), new Rational(y)]);
  return segments.every(({ from, to }) => axes.some((axis) => cross(axis, minus(to, from)).sign() === 0));
}
