import type { Int } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { ReducerCache } from "../core/reduce/reducer-cache.js";
import type { Limits } from "../errors/limits.js";
import { MazeError } from "../errors/maze-error.js";
import { readDirection } from "../model/directions.js";
import type { Maze, RealMaze } from "../model/maze.js";
import { restoreMaze } from "../model/restore.js";
import { requireMaze } from "../model/validate.js";
import { rationalMultiple, velocityOf } from "../model/velocity.js";
import { type Exact, isRational } from "../numbers/exact.js";
import { NumberReader } from "../numbers/number-reader.js";
import { Rational } from "../numbers/rational.js";
import { reals } from "../numbers/real-kind.js";
import { cross, minus, type Point } from "../numbers/vector.js";
import { hasRationalPoints } from "./check.js";
import { LatticeGeometry } from "./lattice/geometry.js";
import { lattices } from "./lattice/lattice.js";
import type { LatticeSpan } from "./lattice/lines.js";
import { LatticeRay } from "./lattice/ray.js";
import type { LatticeState } from "./lattice/state.js";
import type { PlaneState } from "./plane/leg.js";
import { PlaneMaze } from "./plane/plane-maze.js";
import { PlaneRay } from "./plane/ray.js";
import type { PlaneSpan } from "./plane/span.js";

/** Any maze. It gives each ray the lattice's geometry where that serves, and the plane's otherwise. */
export class AnyMaze {
  readonly maze: RealMaze;
  readonly limits: Limits;
  /** Undefined unless the maze is on its lattice. */
  readonly lattice: LatticeGeometry | undefined;
  readonly latticeCache: ReducerCache<LatticeState, LatticeSpan, Int>;
  readonly planeCache: ReducerCache<PlaneState, PlaneSpan, Real>;
  private madePlane: PlaneMaze | undefined;

  constructor(given: RealMaze, limits: Limits) {
    requireMaze(given, limits);
    const maze = restoreMaze(given, new NumberReader(reals, limits));
    this.maze = maze;
    this.limits = limits;
    this.lattice = hasRationalPoints(maze) ? latticeGeometry(maze, limits) : undefined;
    this.latticeCache = new ReducerCache(limits);
    this.planeCache = new ReducerCache(limits, this.latticeCache.account);
    if (!this.lattice) this.plane();
  }

  plane(): PlaneMaze {
    this.madePlane ??= new PlaneMaze(this.maze, this.limits);
    return this.madePlane;
  }

  /** Checks a caller's ray, and brings it into the maze. */
  photon(ray: { readonly start: unknown; readonly direction: unknown }): LatticeRay | PlaneRay {
    const reader = new NumberReader(reals, this.limits);
    const [x, y] = reader.point(ray.start, "ray.start");
    const direction = readDirection(ray.direction, "ray.direction", this.maze.lattice, reader);
    return reader.compute("ray", () => {
      const rational = this.lattice && isRational(x) && isRational(y) && rationalMultiple(direction);
      if (rational) return new LatticeRay(this.lattice as LatticeGeometry, [x, y], rational);
      return new PlaneRay(this.plane(), realPoint([x, y]), realPoint(velocityOf(direction, this.limits)));
    });
  }
}

function realPoint([x, y]: Point<Exact>): Point<Real> {
  return [Real.from(x), Real.from(y)];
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
