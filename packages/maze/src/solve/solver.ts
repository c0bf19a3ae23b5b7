import type { Int } from "@mirror-maze/integers";
import type { LatticeFlight } from "../lattice/flight.js";
import { LatticeGeometry } from "../lattice/geometry.js";
import type { LatticeSpan } from "../lattice/lines.js";
import { readDirection } from "../model/angles.js";
import { type Limits, requireOptions } from "../model/limits.js";
import type { LatticeName, Lights, Maze, Point, RayInput } from "../model/maze.js";
import { rationals } from "../model/number-kind.js";
import { NumberReader } from "../model/number-reader.js";
import type { Rational } from "../model/rational.js";
import type { Outcome, PreparedMaze, SolveOptions, TracedPath } from "../model/results.js";
import { isShortPair, SHORT_DIGITS } from "../model/short-numeral.js";
import { ReducerCache } from "../reduce/reducer-cache.js";
import { chooseRay } from "./choose-ray.js";
import { LatticeNotation } from "./lattice-notation.js";
import { LatticePhoton } from "./lattice-photon.js";
import { Query } from "./query.js";

/** Traces rational rays in one lattice maze, keeping the reductions that it makes for later rays. */
export class LatticeSolver implements PreparedMaze {
  readonly #geometry: LatticeGeometry;
  readonly #cache: ReducerCache<LatticeFlight, LatticeSpan, Int>;
  readonly #lights: Lights;
  readonly #lattice: LatticeName;

  constructor(maze: Maze, limits: Limits) {
    this.#geometry = new LatticeGeometry(maze, limits);
    this.#cache = new ReducerCache(limits);
    this.#lights = { ray: maze.ray, lamp: maze.lamp, beam: maze.beam };
    this.#lattice = maze.lattice;
  }

  // With no horizon, no fate is undecided.
  trace(ray: Partial<RayInput>, options: SolveOptions = {}): Outcome {
    return this.#query(ray, options).outcome() as Outcome;
  }

  tracePath(ray: Partial<RayInput>, options: SolveOptions = {}): TracedPath {
    return this.#query(ray, options).path() as TracedPath;
  }

  #query(
    given: Partial<RayInput>,
    options: SolveOptions,
  ): Query<LatticeFlight, LatticeSpan, Int, Rational, bigint> {
    requireOptions(options);
    const ray = chooseRay(this.#lights, given, options.meetsStart);
    const photon = latticePhoton(this.#geometry, this.#lattice, ray);
    return new Query(photon, this.#cache, new LatticeNotation(photon), options, ray.meetsStart);
  }
}

/** Checks a caller's ray and brings it into a lattice maze. */
export function latticePhoton(
  geometry: LatticeGeometry,
  lattice: LatticeName,
  ray: { readonly start?: unknown; readonly direction?: unknown },
): LatticePhoton {
  const { start, direction } = ray ?? {};
  if (isShortPair(start) && isShortPair(direction) && geometry.limits.maxDigits > SHORT_DIGITS) {
    return new LatticePhoton(geometry, start, direction);
  }
  const reader = new NumberReader(rationals, geometry.limits);
  return new LatticePhoton(
    geometry,
    reader.point(start, "ray.start"),
    readDirection(direction, "ray.direction", lattice, reader) as Point,
  );
}
