import { MazeError } from "../model/errors.js";
import { withMazeErrors } from "../model/number-kind.js";
import type { Method } from "../model/results.js";
import { chooseRay } from "../solve/choose-ray.js";
import type { Horizon } from "../solve/journey.js";
import { LatticePhoton } from "../solve/lattice-photon.js";
import { Query } from "../solve/query.js";
import type { AnyMaze } from "./any-maze.js";
import { readDigits } from "./digits.js";
import { OTHER_SLOPES_HORIZON, RATIONAL_ANGLES_HORIZON, readHorizon } from "./horizon.js";
import { PlaneNotation, RealLatticeNotation } from "./notation.js";
import { requireKnown } from "./options.js";
import type { PlanePhoton } from "./plane-photon.js";
import type {
  RealOutcome,
  RealPreparedMaze,
  RealRayInput,
  RealSolveOptions,
  RealTracedPath,
} from "./results.js";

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
    if (photon instanceof LatticePhoton) {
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

export function defaultHorizon({ reducible }: PlanePhoton): Horizon {
  return { bounces: reducible ? RATIONAL_ANGLES_HORIZON : OTHER_SLOPES_HORIZON, bindsExactLeaps: !reducible };
}

function requireMethod(method: Method | undefined, { reducible }: PlanePhoton): void {
  if (method !== "surface" && (method !== "induction" || reducible)) return;
  const needs =
    method === "surface"
      ? "a lattice maze and a rational ray"
      : "mirrors that meet at rational multiples of 180 degrees";
  const cure = { advice: "choose auto", options: ["method"] };
  throw new MazeError("bad-value", `the method ${method} needs ${needs}`, { path: "method" }, cure);
}
