import type { Int } from "@mirror-maze/integers";
import { ReducerCache } from "../../core/reduce/reducer-cache.js";
import { Query } from "../../core/trace/tracer.js";
import { type Limits, requireOptions } from "../../errors/limits.js";
import { LatticeGeometry } from "../../geometry/lattice/geometry.js";
import type { LatticeSpan } from "../../geometry/lattice/lines.js";
import { LatticeRay } from "../../geometry/lattice/ray.js";
import type { LatticeState } from "../../geometry/lattice/state.js";
import { readDirection } from "../../model/directions.js";
import type { LatticeName, Lights, Maze, RayInput } from "../../model/maze.js";
import { rationals } from "../../numbers/number-kind.js";
import { NumberReader } from "../../numbers/number-reader.js";
import type { Rational } from "../../numbers/rational.js";
import { isShortPair, SHORT_DIGITS } from "../../numbers/short-numeral.js";
import type { Point } from "../../numbers/vector.js";
import { chooseRay } from "../choose-ray.js";
import { LatticeNotation } from "./notation.js";
import type { Outcome, PreparedMaze, SolveOptions, TracedPath } from "./results.js";

/** Traces rational rays in one lattice maze, keeping the reductions that it makes for later rays. */
export class LatticeSolver implements PreparedMaze {
  readonly #geometry: LatticeGeometry;
  readonly #cache: ReducerCache<LatticeState, LatticeSpan, Int>;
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
  ): Query<LatticeState, LatticeSpan, Int, Rational, bigint> {
    requireOptions(options);
    const ray = chooseRay(this.#lights, given, options.meetsStart);
    const photon = latticeRay(this.#geometry, this.#lattice, ray);
    return new Query(photon, this.#cache, new LatticeNotation(photon), options, ray.meetsStart);
  }
}

/** Checks a caller's ray and brings it into a lattice maze. */
export function latticeRay(
  geometry: LatticeGeometry,
  lattice: LatticeName,
  ray: { readonly start?: unknown; readonly direction?: unknown },
): LatticeRay {
  const { start, direction } = ray ?? {};
  if (isShortPair(start) && isShortPair(direction) && geometry.limits.maxDigits > SHORT_DIGITS) {
    return new LatticeRay(geometry, start, direction);
  }
  const reader = new NumberReader(rationals, geometry.limits);
  return new LatticeRay(
    geometry,
    reader.point(start, "ray.start"),
    readDirection(direction, "ray.direction", lattice, reader) as Point,
  );
}
