import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import type { SolveOptions } from "../../queries/lattice/results.js";
import { countsWithJson } from "../../queries/publish.js";
import { Meter } from "../../work/meter.js";
import type { ReducerCache } from "../reduce/reducer-cache.js";
import type { RayState, Span } from "../rules/geometry.js";
import { Stepper } from "../rules/stepper.js";
import type { Time } from "./clock.js";
import { defaultStepBudget, type Method, methods } from "./method.js";
import type { Notation, PlainOutcome } from "./notation.js";
import { outcomeOf } from "./outcome.js";
import { Path } from "./path.js";
import type { MazeRay } from "./ray.js";
import { arrivalsOf, hitsOf } from "./replay.js";
import { Strategy } from "./strategy.js";
import { Timeline } from "./timeline.js";
import { type Horizon, travel } from "./trajectory.js";

/** A bounce takes longer on wider numbers, so reports come after this many bounces times bits. */
const BITS_A_REPORT = 2 ** 16;
const MOST_BOUNCES_A_REPORT = 256;
const FARTHEST_STEPPED = 100_000_000n;

/** One ray and all that is asked of it, for any kind of maze and number. */
export class Query<F extends RayState, S extends Span, V, N extends Time<N>, D> {
  private readonly photon: MazeRay<F, S, V>;
  private readonly cache: ReducerCache<F, S, V>;
  private readonly notation: Notation<F, N, D>;
  private readonly options: SolveOptions;
  private readonly method: Method;
  private readonly stepper: Stepper<F, S>;
  private readonly horizon: Horizon | undefined;

  constructor(
    photon: MazeRay<F, S, V>,
    cache: ReducerCache<F, S, V>,
    notation: Notation<F, N, D>,
    options: SolveOptions,
    meetsStart: boolean,
    horizon?: Horizon,
  ) {
    this.photon = photon;
    this.cache = cache;
    this.notation = notation;
    this.options = options;
    this.method = methodOf(options);
    this.stepper = new Stepper(
      photon.geometry,
      options.eachTarget !== true,
      meetsStart ? photon.start : undefined,
    );
    this.horizon = horizon;
  }

  outcome(): PlainOutcome<N, D> {
    return this.describe(this.follow(this.horizon));
  }

  path(): Path<F, S, N, D> {
    const timeline = this.follow(this.horizon);
    const follow = (bounces: bigint): Timeline<F, S> => this.follow({ bounces, bindsExactLeaps: true });
    return new Path(this.describe(timeline), timeline, this.notation, follow);
  }

  private follow(horizon: Horizon | undefined): Timeline<F, S> {
    const { photon, stepper } = this;
    const meter = this.meter(horizon);
    const strategy = new Strategy(photon, this.cache, this.method, stepper.targetsStop, meter);
    const trajectory = travel(stepper, photon.start, strategy, horizon);
    meter.close();
    return new Timeline(stepper, trajectory);
  }

  private describe(timeline: Timeline<F, S>): PlainOutcome<N, D> {
    const { notation, options, stepper } = this;
    const outcome = outcomeOf(timeline, notation);
    const { fate, bounces } = outcome;
    if (options.hits === true) outcome.hits = countsWithJson(hitsOf(stepper, timeline.trajectory, bounces));
    if (options.eachTarget === true) {
      const arrivals = arrivalsOf(
        this.photon,
        stepper,
        timeline.trajectory,
        fate === "undecided" ? bounces - 1n : bounces,
      );
      outcome.passes = arrivals.map((state) => {
        if (!state) return null;
        const { time, rounded } = notation.clock.read(state);
        if (rounded) outcome.rounded = true;
        return { bounces: state.bounces, time };
      });
    }
    return notation.publish(outcome);
  }

  private meter(horizon: Horizon | undefined): Meter {
    const { photon } = this;
    const onlySteps = this.method === "step" || !photon.reducible;
    // Where there is no other way, stepping goes as far as it is asked, unless that is beyond all hope.
    const asked = photon.reducible ? undefined : horizon?.bounces;
    const isUnbounded = !onlySteps || (asked !== undefined && asked <= FARTHEST_STEPPED);
    return new Meter(this.options, {
      budget: isUnbounded ? Number.POSITIVE_INFINITY : defaultStepBudget,
      phase: "stepping",
      stepsAReport: Math.min(Math.ceil(BITS_A_REPORT / photon.bits), MOST_BOUNCES_A_REPORT),
      units: onlySteps ? "bounces" : "units of work",
      leftOpen: "the ray's fate unknown",
      alternative: onlySteps && photon.reducible ? "use the method auto" : undefined,
    });
  }
}

export function refuseMazeKeys(options: object): void {
  // The command line has flags for these, so a caller may well try them as options.
  const misplaced =
    "corners" in options ? "corners" : "targets" in options ? "targets" : "lattice" in options && "lattice";
  if (misplaced) {
    const cure = `give it to createMaze, as in createMaze({ ...maze, ${misplaced} })`;
    throw new MazeError(
      "unknown-key",
      `${misplaced} belongs to the maze, not to the options`,
      { path: misplaced },
      cure,
    );
  }
}

function methodOf(options: SolveOptions): Method {
  refuseMazeKeys(options);
  const { method = "auto" } = options;
  if (methods.includes(method)) return method;
  const problem = `the method must be one of ${methods.join(", ")}, not ${quote(method)}`;
  throw new MazeError("bad-value", problem, { path: "method" });
}
