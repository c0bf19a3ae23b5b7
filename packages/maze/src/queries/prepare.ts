import type { Method } from "../core/trace/method.js";
import { Query } from "../core/trace/tracer.js";
import type { Horizon } from "../core/trace/trajectory.js";
import { MazeError } from "../errors/maze-error.js";
import type { AnyMaze } from "../geometry/any-maze.js";
import { LatticeRay } from "../geometry/lattice/ray.js";
import type { PlaneRay } from "../geometry/plane/ray.js";
import { readDigits } from "../numbers/digits.js";
import { withMazeErrors } from "../numbers/number-kind.js";
import { chooseRay } from "./choose-ray.js";
import { OTHER_SLOPES_HORIZON, RATIONAL_ANGLES_HORIZON, readHorizon } from "./horizon.js";
import { requireKnown } from "./options.js";
import { PlaneNotation, RealLatticeNotation } from "./trace/notation.js";
import type {
  RealOutcome,
  RealPreparedMaze,
  RealRayInput,
  RealSolveOptions,
  RealTracedPath,
} from "./trace/results.js";

/** Traces any ray in any maze, keeping the reductions that it makes for later rays. */
export class RealSolver implements RealPreparedMaze {
  readonly #maze: AnyMaze;

  constructor(maze: AnyMaze) {
    this.#maze = maze;
  }

  trace(ray: RealRayInput, options: RealSolveOptions = {}): RealOutcome {
    return withMazeErrors("ray", () => this.#query(ray, options).outcome());
  }

  tracePath(ray: RealRayInput, options: RealSolveOptions = {}): RealTracedPath {
    return withMazeErrors("ray", () => this.#query(ray, options).path());
  }

  #query(given: RealRayInput, options: RealSolveOptions): { outcome(): RealOutcome; path(): RealTracedPath } {
    requireKnown(options);
    const maze = this.#maze;
    const { limits } = maze;
    const ray = chooseRay(maze.maze, given, options.meetsStart);
    const digits = readDigits(options.digits, limits);
    const bounces = readHorizon(options.horizon, limits);
    const horizon = bounces === undefined ? undefined : { bounces, bindsExactLeaps: true };
    const photon = maze.photon(ray);
    if (photon instanceof LatticeRay) {
      return new Query(
        photon,
        maze.latticeCache,
        new RealLatticeNotation(photon, digits),
        options,
        ray.meetsStart,
        horizon,
      );
    }
    requireMethod(options.method, photon);
    const notation = new PlaneNotation(photon, limits, digits);
    return new Query(
      photon,
      maze.planeCache,
      notation,
      options,
      ray.meetsStart,
      horizon ?? defaultHorizon(photon),
    );
  }
}

export function defaultHorizon({ reducible }: PlaneRay): Horizon {
  return { bounces: reducible ? RATIONAL_ANGLES_HORIZON : OTHER_SLOPES_HORIZON, bindsExactLeaps: !reducible };
}

function requireMethod(method: Method | undefined, { reducible }: PlaneRay): void {
  if (method !== "surface" && (method !== "induction" || reducible)) return;
  const needs =
    method === "surface"
      ? "a lattice maze and a rational ray"
      : "mirrors that meet at rational multiples of 180 degrees";
  const cure = { advice: "choose auto", options: ["method"] };
  throw new MazeError("bad-value", `the method ${method} needs ${needs}`, { path: "method" }, cure);
}
