import { Real } from "@mirror-maze/reals";
import { type Horizon, OTHER_SLOPES_HORIZON, RATIONAL_ANGLES_HORIZON } from "../../core/trace/horizon.js";
import type { Method } from "../../core/trace/method.js";
import type { PlainMoment, PlainOutcome } from "../../core/trace/outcome.js";
import type { Limits } from "../../errors/limits.js";
import { MazeError } from "../../errors/maze-error.js";
import type { AnyMaze } from "../../geometry/any-maze.js";
import { LatticeRay } from "../../geometry/lattice/ray.js";
import { PlaneRay } from "../../geometry/plane/ray.js";
import type { Exact } from "../../numbers/exact.js";
import { NumberReader } from "../../numbers/number-reader.js";
import { reals } from "../../numbers/real-kind.js";
import { asReals } from "../../numbers/real-vector.js";
import { OPTION_NAMES, Options, refuseSlips, requireKnown } from "../options.js";
import { publish } from "../publish.js";
import { publishRounded, type Rounding, roundingFor } from "../round.js";
import { chooseRay, type GivenRay } from "./choose-ray.js";
import { type Notation, Path } from "./path.js";
import { RayQuery } from "./ray-query.js";
import type { RealMoment, RealOutcome, RealTracedPath } from "./results.js";

const NAMES = /* @__PURE__ */ [...OPTION_NAMES.ray, ...OPTION_NAMES.trace, ...OPTION_NAMES.realTrace];

/** One ray of the entry for any angle, read and checked. Every number that it gives out is a `Real`. */
export class RealRayQuery implements Notation<RealMoment, RealOutcome> {
  readonly ray: LatticeRay | PlaneRay;
  readonly query: RayQuery;
  readonly horizon: Horizon | undefined;
  private readonly limits: Limits;
  private readonly rounding: Rounding;

  constructor(maze: AnyMaze, given: GivenRay, written: GivenRay) {
    requireKnown(written);
    refuseSlips(given, NAMES);
    const options = new Options(written, maze.limits, given);
    const chosen = chooseRay(maze.maze, given, written);
    const { digits, horizon } = options;
    const ray = maze.ray(chosen, digits);
    if (ray instanceof PlaneRay) requireMethod(options.method, ray);
    this.ray = ray;
    this.query = new RayQuery(ray, chosen.meetsStart, maze.cache, options);
    this.horizon = horizon === undefined ? defaultHorizon(ray) : { bounces: horizon, bindsExactLeaps: true };
    this.limits = maze.limits;
    this.rounding = roundingFor(options, ray instanceof LatticeRay);
  }

  trace(): RealOutcome {
    return this.outcome(this.query.solve(this.horizon).outcome);
  }

  tracePath(): RealTracedPath {
    return new Path(this.query, this.horizon, this);
  }

  readNumber(given: unknown, path: string): Exact {
    return new NumberReader(reals, this.limits).number(given, path);
  }

  moment(moment: PlainMoment): RealMoment {
    return publishRounded(inReals(moment), this.rounding);
  }

  outcome(plain: PlainOutcome): RealOutcome {
    const { ray } = this;
    const { fate, hits, passes, squaredNorm } = plain;
    const outcome = inReals(plain) as { -readonly [Key in keyof RealOutcome]: RealOutcome[Key] };
    outcome.squaredNorm = Real.from(squaredNorm);
    if (hits) publish(hits);
    if (passes) outcome.passes = passes.map((pass) => pass && { ...pass, time: Real.from(pass.time) });
    const nearMiss = fate === "undecided" && ray instanceof PlaneRay && ray.geometry.nearMiss;
    if (nearMiss) outcome.nearMiss = nearMiss;
    return publishRounded(outcome, this.rounding);
  }
}

function inReals(moment: PlainMoment): RealMoment {
  return {
    ...moment,
    point: asReals(moment.point),
    direction: asReals(moment.direction),
    time: Real.from(moment.time),
  };
}

function defaultHorizon(ray: LatticeRay | PlaneRay): Horizon | undefined {
  if (ray instanceof LatticeRay) return undefined;
  return ray.geometry.group
    ? { bounces: RATIONAL_ANGLES_HORIZON, bindsExactLeaps: false }
    : { bounces: OTHER_SLOPES_HORIZON, bindsExactLeaps: true };
}

function requireMethod(method: Method, { geometry }: PlaneRay): void {
  if (method !== "surface" && (method !== "induction" || geometry.group)) return;
  const needs =
    method === "surface"
      ? "a lattice maze and a rational ray"
      : "mirrors that meet at rational multiples of 180 degrees";
  const cure = { advice: "choose auto", options: ["method"] };
  throw new MazeError("bad-value", `the method ${method} needs ${needs}`, { path: "method" }, cure);
}
