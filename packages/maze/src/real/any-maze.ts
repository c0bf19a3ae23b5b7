import type { Int } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import type { LatticeFlight } from "../lattice/flight.js";
import { LatticeGeometry } from "../lattice/geometry.js";
import { lattices } from "../lattice/lattice.js";
import type { LatticeSpan } from "../lattice/lines.js";
import { readDirection } from "../model/angles.js";
import { MazeError } from "../model/errors.js";
import { cross, difference, type Exact, isRational, type RealMaze, sign } from "../model/exact.js";
import type { Limits } from "../model/limits.js";
import type { Maze, Point } from "../model/maze.js";
import { NumberReader } from "../model/number-reader.js";
import { Rational } from "../model/rational.js";
import { reals } from "../model/real-kind.js";
import { restoreMaze } from "../model/restore.js";
import type { PlaneFlight } from "../plane/course.js";
import type { PlaneSpan } from "../plane/span.js";
import { ReducerCache } from "../reduce/reducer-cache.js";
import { requireMaze } from "../rules/sound.js";
import { LatticePhoton } from "../solve/lattice-photon.js";
import { hasRationalPoints } from "./check.js";
import { PlaneMaze } from "./plane-maze.js";
import { PlanePhoton } from "./plane-photon.js";
import { rationalMultiple, velocityOf } from "./velocity.js";

/** Any maze. It gives each ray the lattice's geometry where that serves, and the plane's otherwise. */
export class AnyMaze {
  readonly maze: RealMaze;
  readonly limits: Limits;
  /** Undefined unless the maze is on its lattice. */
  readonly lattice: LatticeGeometry | undefined;
  readonly latticeCache: ReducerCache<LatticeFlight, LatticeSpan, Int>;
  readonly planeCache: ReducerCache<PlaneFlight, PlaneSpan, Real>;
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
  photon(ray: { readonly start: unknown; readonly direction: unknown }): LatticePhoton | PlanePhoton {
    const reader = new NumberReader(reals, this.limits);
    const [x, y] = reader.point(ray.start, "ray.start");
    const direction = readDirection(ray.direction, "ray.direction", this.maze.lattice, reader);
    return reader.compute("ray", () => {
      const rational = this.lattice && isRational(x) && isRational(y) && rationalMultiple(direction);
      if (rational) return new LatticePhoton(this.lattice as LatticeGeometry, [x, y], rational);
      return new PlanePhoton(this.plane(), realPoint([x, y]), realPoint(velocityOf(direction, this.limits)));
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
  return segments.every(({ from, to }) => axes.some((axis) => sign(cross(axis, difference(to, from))) === 0));
}
