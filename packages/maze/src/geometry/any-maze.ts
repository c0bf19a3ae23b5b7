import { ReducerCache } from "../core/reduce/reducer-cache.js";
import type { Limits } from "../errors/limits.js";
import { readDirection } from "../model/directions.js";
import { isGlued } from "../model/glue.js";
import { Subdivisions } from "../model/gluing/subdivisions.js";
import type { RealMaze } from "../model/maze.js";
import { restoreMaze } from "../model/restore.js";
import type { Subdivision } from "../model/subdivision.js";
import { placeInMaze } from "../model/subject.js";
import { requireMaze } from "../model/validate.js";
import { rationalMultiple, velocityOf } from "../model/velocity.js";
import { type Exact, isRational, toExactPoint } from "../numbers/exact.js";
import { NumberReader } from "../numbers/number-reader.js";
import { reals } from "../numbers/real-kind.js";
import { asReals } from "../numbers/real-vector.js";
import { areShortPairs, type ShortPair } from "../numbers/short-numeral.js";
import { negated, type Point, plus } from "../numbers/vector.js";
import { MemoryAccount } from "../work/memory.js";
import { checkSegments } from "./check.js";
import { Geometries } from "./geometries.js";
import type { LatticeGeometry } from "./lattice/geometry.js";
import { LatticeRay } from "./lattice/ray.js";
import type { PlaneGeometry } from "./plane/geometry.js";
import { PlaneRay } from "./plane/ray.js";

/** Any maze. It gives each ray the lattice's geometry where that serves, and the plane's otherwise. */
export class AnyMaze {
  readonly maze: RealMaze;
  readonly limits: Limits;
  readonly cache: ReducerCache;
  readonly subdivisions: Subdivisions;
  private readonly bySubdivision = new Map<Subdivision, Geometries>();
  private madeFirst: Geometries | undefined;

  /** The maze may be a structured clone. Its geometry is checked at its first use. */
  constructor(given: RealMaze, limits: Limits, account = new MemoryAccount(limits)) {
    requireMaze(given, limits);
    this.maze = restoreMaze(given, new NumberReader(reals, limits));
    this.limits = limits;
    this.cache = new ReducerCache(account);
    if (isGlued(this.maze)) checkSegments({ ...this.maze, ray: undefined }, limits, placeInMaze);
    this.subdivisions = new Subdivisions(this.maze, limits);
  }

  /** Undefined unless the maze is on its lattice. */
  get lattice(): LatticeGeometry | undefined {
    return this.first.lattice;
  }

  get plane(): PlaneGeometry {
    return this.first.plane;
  }

  /** A maze that repeats has more than one subdivision. `lattice` and `plane` are those of the first. */
  geometriesOf(subdivision: Subdivision): Geometries {
    const geometries = this.bySubdivision.get(subdivision) ?? new Geometries(subdivision, this.limits);
    this.bySubdivision.set(subdivision, geometries);
    return geometries;
  }

  private get first(): Geometries {
    this.madeFirst ??= this.geometriesOf(this.subdivisions.first.subdivision);
    return this.madeFirst;
  }

  /** Builds a geometry now, so that any error in the maze is thrown now. */
  checked(): this {
    if (!this.lattice) this.plane;
    return this;
  }

  /** The same maze with some parts replaced. What it keeps counts towards the same memory. */
  changed(parts: Partial<RealMaze>): AnyMaze {
    return new AnyMaze({ ...this.maze, ...parts }, this.limits, this.cache.account);
  }

  withTargets(more: readonly Point<Exact>[]): AnyMaze {
    return this.changed({ targets: [...this.maze.targets, ...more] });
  }

  /** Checks a caller's ray, and brings it into the maze. See `PlaneRay` for `digits`. */
  ray(
    given: { readonly start: unknown; readonly direction: unknown },
    digits?: number,
  ): LatticeRay | PlaneRay {
    const { lattice, limits } = this;
    const { start, direction } = given;
    if (lattice && !lattice.subdivision.repeats && areShortPairs(start, direction, limits))
      return new LatticeRay(lattice, start as ShortPair, direction as ShortPair);
    const reader = new NumberReader(reals, limits);
    const point = reader.point(start, "ray.start");
    const vector = readDirection(direction, "ray.direction", this.maze.lattice, reader);
    return reader.compute("ray", () => {
      if (!this.maze.repeat?.length) return this.rayIn(this.first, point, vector, digits);
      const [{ subdivision }, offset] = this.subdivisions.forRay(asReals(point), asReals(vector));
      const inCell = toExactPoint(plus<Exact>(point, offset));
      return this.rayIn(
        this.geometriesOf(subdivision),
        inCell,
        vector,
        digits,
        toExactPoint(negated(offset)),
      );
    });
  }

  /** A ray in the first subdivision, even if it starts on a seam. It must start within the strip of a maze that has one. */
  rayInFirstCell(start: Point<Exact>, direction: Point<Exact>): LatticeRay | PlaneRay {
    const offset = this.subdivisions.first.cell?.offsetHeadingIn(asReals(start), asReals(direction));
    const inCell = toExactPoint(offset ? plus<Exact>(start, offset) : start);
    return this.rayIn(
      this.first,
      inCell,
      toExactPoint(direction),
      undefined,
      offset && toExactPoint(negated(offset)),
    );
  }

  private rayIn(
    geometries: Geometries,
    [x, y]: Point<Exact>,
    direction: Point<Exact>,
    digits: number | undefined,
    shift?: Point<Exact>,
  ): LatticeRay | PlaneRay {
    const { lattice } = geometries;
    const rational = lattice && isRational(x) && isRational(y) && rationalMultiple(direction);
    if (rational) return new LatticeRay(lattice, [x, y], rational, shift);
    return new PlaneRay(
      geometries.plane,
      asReals([x, y]),
      asReals(velocityOf(direction, this.limits)),
      digits,
      shift,
    );
  }
}
