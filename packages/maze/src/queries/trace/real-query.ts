import { Real } from "@mirror-maze/reals";
import { keepsToFewDirections } from "../../core/trace/direction-census.js";
import { type Horizon, OTHER_SLOPES_HORIZON, RATIONAL_ANGLES_HORIZON } from "../../core/trace/horizon.js";
import type { PlainMoment, PlainOutcome } from "../../core/trace/outcome.js";
import type { Timeline } from "../../core/trace/timeline.js";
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
import type { Notation } from "./path.js";
import { type ProofEffort, RayQuery } from "./ray-query.js";
import { RealPath } from "./real-path.js";
import type { MazePath, PathMoment, RealOutcome } from "./results.js";

const NAMES = /* @__PURE__ */ [...OPTION_NAMES.ray, ...OPTION_NAMES.trace, ...OPTION_NAMES.realTrace];

/** One ray of the entry for any angle, read and checked. Every number that it gives out is a `Real`. */
export class RealRayQuery implements Notation<PathMoment, RealOutcome> {
  readonly ray: LatticeRay | PlaneRay;
  private readonly query: RayQuery;
  private readonly horizon: Horizon | undefined;
  private readonly proof: ProofEffort;
  private readonly limits: Limits;
  private readonly rounding: Rounding;

  constructor(maze: AnyMaze, given: GivenRay, written: GivenRay) {
    requireKnown(written);
    refuseSlips(given, NAMES);
    const options = new Options(written, maze.limits, given);
    const chosen = chooseRay(maze.maze, given, written);
    const { digits, horizon } = options;
    const ray = maze.ray(chosen, digits);
    if (ray instanceof PlaneRay && options.method === "surface") throw needsLattice();
    this.ray = ray;
    this.query = new RayQuery(ray, chosen.meetsStart, maze.cache, options);
    this.horizon = horizon === undefined ? defaultHorizon(ray) : { bounces: horizon, bindsExactLeaps: true };
    this.proof = options.prove ? "asked" : horizon === undefined ? "brief" : "none";
    this.limits = maze.limits;
    this.rounding = roundingFor(options, ray instanceof LatticeRay);
  }

  trace(): RealOutcome {
    const { outcome, timeline } = this.solve();
    return this.outcome(outcome, timeline);
  }

  tracePath(): MazePath {
    return new RealPath(this.query, this.solve(), this);
  }

  solve(): ReturnType<RayQuery["solve"]> {
    return this.query.solve(this.horizon, this.proof);
  }

  readNumber(given: unknown, path: string): Exact {
    return new NumberReader(reals, this.limits).number(given, path);
  }

  moment(moment: PlainMoment): PathMoment {
    return publishRounded(inReals(moment), this.rounding);
  }

  outcome(plain: PlainOutcome, timeline: Timeline): RealOutcome {
    const { ray } = this;
    const { fate, hits, passes, squaredNorm } = plain;
    const outcome = inReals(plain) as { -readonly [Key in keyof RealOutcome]: RealOutcome[Key] };
    outcome.squaredNorm = Real.from(squaredNorm);
    if (plain.shift) outcome.shift = asReals(plain.shift);
    if (hits) publish(hits);
    if (passes) outcome.passes = passes.map((pass) => pass && { ...pass, time: Real.from(pass.time) });
    if (fate === "undecided" && ray instanceof PlaneRay && !ray.geometry.hasFiniteGroup) {
      const { nearMiss } = ray.geometry;
      if (nearMiss) outcome.nearMiss = nearMiss;
      if (keepsToFewDirections(ray, timeline.stepper, plain.bounces)) outcome.fewDirections = true;
    }
    return publishRounded(outcome, this.rounding);
  }
}

/** It changes the moment in place, since a copy would take a good part of a short ray's time. */
function inReals(moment: PlainMoment): PathMoment {
  const changed: { -readonly [Key in keyof PlainMoment]: PlainMoment[Key] } = moment;
  changed.point = asReals(moment.point);
  changed.direction = asReals(moment.direction);
  changed.time = Real.from(moment.time);
  return changed as PathMoment;
}

function defaultHorizon(ray: LatticeRay | PlaneRay): Horizon | undefined {
  if (ray instanceof LatticeRay) return undefined;
  return ray.geometry.hasFiniteGroup
    ? { bounces: RATIONAL_ANGLES_HORIZON, bindsExactLeaps: false }
    : { bounces: OTHER_SLOPES_HORIZON, bindsExactLeaps: true };
}

function needsLattice(): MazeError {
  const cure = { advice: "choose auto", options: ["method"] };
  return new MazeError(
    "bad-value",
    "the method surface needs a lattice maze and a rational ray",
    { path: "method" },
    cure,
  );
}
