import { ReducerCache } from "../../core/reduce/reducer-cache.js";
import type { PlainMoment } from "../../core/trace/outcome.js";
import type { Limits } from "../../errors/limits.js";
import { LatticeGeometry } from "../../geometry/lattice/geometry.js";
import { LatticeRay } from "../../geometry/lattice/ray.js";
import { readDirection } from "../../model/directions.js";
import type { LatticeName, Lights, Maze, RayInput } from "../../model/maze.js";
import { rationals, withMazeErrors } from "../../numbers/number-kind.js";
import { NumberReader } from "../../numbers/number-reader.js";
import type { Rational } from "../../numbers/rational.js";
import { readRational } from "../../numbers/read-rational.js";
import { areShortPairs, type ShortPair } from "../../numbers/short-numeral.js";
import type { Point } from "../../numbers/vector.js";
import { MemoryAccount } from "../../work/memory.js";
import { OPTION_NAMES, Options, refuseMazeKeys, refuseSlips } from "../options.js";
import { publish } from "../publish.js";
import type { SolveOptions } from "../results.js";
import { chooseRay, type GivenRay } from "../trace/choose-ray.js";
import { type Notation, Path } from "../trace/path.js";
import { RayQuery } from "../trace/ray-query.js";
import type { Moment, Outcome, PreparedMaze, TracedPath } from "./results.js";

const NAMES = /* @__PURE__ */ [...OPTION_NAMES.ray, ...OPTION_NAMES.trace, ...OPTION_NAMES.prepare];

/** Points and times are fractions, and directions are integers. With no horizon, no fate is undecided. */
const NOTATION: Notation<Moment, Outcome> = {
  readNumber: (given, path) => readRational(given, path),
  moment: (moment) => publish(withWholeDirection(moment)) as Moment,
  outcome(outcome) {
    const { hits, squaredNorm } = outcome;
    if (hits) publish(hits);
    const whole = withWholeDirection(outcome) as { squaredNorm?: bigint };
    whole.squaredNorm = (squaredNorm as Rational).numerator;
    return publish(whole) as Outcome;
  },
};

/** It changes the result in place, since a copy would take a good part of a short ray's time. */
function withWholeDirection(result: PlainMoment): object {
  const { 0: dx, 1: dy } = result.direction as Point;
  (result as { direction: unknown }).direction = [dx.numerator, dy.numerator];
  return result;
}

/** Traces rational rays in one lattice maze, keeping the reductions that it makes for later rays. */
export class LatticeSolver implements PreparedMaze {
  readonly #geometry: LatticeGeometry;
  readonly #cache: ReducerCache;
  readonly #lights: Lights;
  readonly #lattice: LatticeName;

  constructor(maze: Maze, limits: Limits) {
    this.#geometry = withMazeErrors("segments", () => new LatticeGeometry(maze, limits));
    this.#cache = new ReducerCache(new MemoryAccount(limits));
    this.#lights = { ray: maze.ray, lamp: maze.lamp, beam: maze.beam };
    this.#lattice = maze.lattice;
  }

  trace(ray: Partial<RayInput>, options: SolveOptions = {}): Outcome {
    return withMazeErrors("ray", () => {
      const { outcome, timeline } = this.#query(ray, options).solve(undefined);
      return NOTATION.outcome(outcome, timeline);
    });
  }

  tracePath(ray: Partial<RayInput>, options: SolveOptions = {}): TracedPath {
    return withMazeErrors("ray", () => {
      const query = this.#query(ray, options);
      return new Path(query, query.solve(undefined), NOTATION);
    });
  }

  #query(given: GivenRay, written: SolveOptions): RayQuery {
    const geometry = this.#geometry;
    const options = new Options(written, geometry.limits, given);
    refuseMazeKeys(written);
    refuseSlips(given, NAMES);
    refuseSlips(written, NAMES);
    const ray = chooseRay(this.#lights, given, written);
    return new RayQuery(latticeRay(geometry, this.#lattice, ray), ray.meetsStart, this.#cache, options);
  }
}

/** Checks a caller's ray and brings it into a lattice maze. */
export function latticeRay(geometry: LatticeGeometry, lattice: LatticeName, ray: GivenRay): LatticeRay {
  const { start, direction } = ray ?? {};
  if (areShortPairs(start, direction, geometry.limits)) {
    return new LatticeRay(geometry, start as ShortPair, direction as ShortPair);
  }
  const reader = new NumberReader(rationals, geometry.limits);
  return new LatticeRay(
    geometry,
    reader.point(start, "ray.start"),
    readDirection(direction, "ray.direction", lattice, reader) as Point,
  );
}
