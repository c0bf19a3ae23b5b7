import { abs, bitLength } from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import type { OpenRange } from "../../../core/exchange/exchange.js";
import { isDecided, OTHER_SLOPES_HORIZON } from "../../../core/trace/horizon.js";
import { closingOf } from "../../../geometry/plane/strips/closing.js";
import {
  placesOf,
  type Strip,
  type StripLeg,
  StripStepper,
} from "../../../geometry/plane/strips/strip-stepper.js";
import { velocityOf } from "../../../model/velocity.js";
import { asReals } from "../../../numbers/real-vector.js";
import { BYTES, WORK } from "../../../work/costs.js";
import { MemoryClaim } from "../../../work/memory.js";
import { Meter } from "../../../work/meter.js";
import type { Options } from "../../options.js";
import { type BeamEnding, Endings, PERIODIC, UNDECIDED } from "./endings.js";
import type { BeamOpening } from "./opening.js";
import type { BeamStrip, EarlierSections, FollowedBeam } from "./parts.js";

/** With no horizon given, strips are followed for as many bounces as this much work pays for. */
const DEFAULT_WORK = 100_000;
/** The budget for reaching a horizon that is given. */
const DEFAULT_BUDGET = 10_000_000;

/** A leg, and what tells whether it has closed. */
interface WatchedLeg {
  readonly leg: StripLeg;
  /** Its strip after the first bounce. */
  readonly anchor: Strip | undefined;
  /** The places of rays that may have closed alone, where the strip came back reversed. */
  readonly middles: readonly Real[];
}

/** A beam among mirrors at any slopes. All its strips make each bounce together, so any bounce can be the horizon. */
export class SteppedBeam implements FollowedBeam {
  readonly breadth: Real;
  readonly strips: BeamStrip[] = [];
  /** Undefined if none was given, and all the light was decided. */
  readonly horizon: bigint | undefined;
  private readonly stepper: StripStepper;
  private readonly endings: Endings;
  readonly meter: Meter;
  private readonly claim: MemoryClaim;
  private work = 0;
  private sweptBefore = 0;

  constructor(opening: BeamOpening, options: Options, before?: EarlierSections) {
    const horizon = before?.horizon ?? options.horizon;
    // In a maze that repeats, one round may cross any number of cells.
    const isBounded = horizon === undefined && !opening.maze.maze.repeat?.length;
    this.meter = new Meter(options.work, {
      budget: isBounded ? Number.POSITIVE_INFINITY : DEFAULT_BUDGET,
      phase: "stepping",
      stepsAReport: 256,
      units: "units of work",
      leftOpen: "some of the beam undecided",
      alternative: "give a nearer horizon",
    });
    this.meter.charge(before?.spent ?? 0);
    this.claim = new MemoryClaim(opening.maze.cache.account, "following all these rays");
    this.stepper = stripStepperOf(opening);
    this.breadth = this.stepper.breadth;
    this.endings = new Endings(opening.maze, this.stepper.arrangement);
    let flying = this.stepper.firstLegs().map((leg): WatchedLeg => ({ leg, anchor: undefined, middles: [] }));
    // Each round finds the rays that end after so many bounces, and those that have this period.
    for (let bounces = 0n; ; bounces++) {
      const isLast =
        horizon === undefined
          ? bounces === OTHER_SLOPES_HORIZON || this.work > DEFAULT_WORK
          : bounces === horizon;
      const bytes = flying.reduce((sum, { leg }) => sum + this.bytesOf(leg), 0);
      this.claim.reserve(3 * bytes);
      const round = flying;
      flying = [];
      // A seam is no bounce, so the legs beyond one join the same round.
      for (const watched of round) {
        for (const next of this.advance(watched, isLast ? bounces : undefined)) {
          (next.leg.bounces > watched.leg.bounces ? flying : round).push(next);
        }
      }
      this.horizon = isLast ? bounces : horizon;
      if (isLast || flying.length === 0) return;
    }
  }

  rangesOf(strip: BeamStrip): OpenRange<Real>[] {
    return [strip];
  }

  private advance(watched: WatchedLeg, horizon: bigint | undefined): WatchedLeg[] {
    const { stepper } = this;
    const { leg } = watched;
    const work = 1 + stepper.sweeps.work - this.sweptBefore;
    this.sweptBefore = stepper.sweeps.work;
    this.spend(work + stepper.degree ** 2 * (1 + bitLength(leg.rate) * WORK.stripBit));
    if (!leg.isReflected) return this.end(watched, leg.ahead, horizon);
    const strip = stepper.bounce(leg);
    const { anchor = strip } = watched;
    const closing = closingOf(strip, anchor);
    if (closing === "all")
      return leg.bounces > 0 ? this.finish(watched, PERIODIC) : this.end(watched, undefined, horizon);
    const middles = closing ? [...watched.middles, closing] : watched.middles;
    if (horizon !== undefined && strip.bounces > leg.bounces) return this.finish(watched, UNDECIDED);
    return stepper.legsOf(strip).map((next) => ({ leg: next, anchor, middles }));
  }

  /** A leg meets a wall on some edge, or else never meets anything. */
  private end(watched: WatchedLeg, wall: number | undefined, horizon: bigint | undefined): [] {
    const { leg } = watched;
    if (!isDecided("absorbed", BigInt(leg.bounces), horizon)) return this.finish(watched, UNDECIDED);
    if (wall !== undefined) return this.finish(watched, this.endings.absorbed(wall, leg.direction));
    const [dx, dy] = leg.direction.map((part) => part.divide(abs(leg.rate)));
    return this.finish(watched, this.endings.escaped([dx, dy]));
  }

  private finish({ leg, middles }: WatchedLeg, ending: BeamEnding): [] {
    const { low, high } = placesOf(leg);
    const bounces = BigInt(leg.bounces);
    const example = (): Real => {
      for (let parts = 2; ; parts++) {
        const place = low.add(high.subtract(low).divide(parts));
        if (!middles.some((middle) => middle.equals(place))) return place;
      }
    };
    this.strips.push({ ending, low, high, crossings: 1n, fewest: bounces, most: bounces, example });
    this.claim.keep(this.bytesOf(leg));
    // Reducing a fraction takes time by the square of its length.
    this.spend(this.stepper.degree * (bitLength(leg.rate) * WORK.stripBit) ** 2 * 16);
    return [];
  }

  private spend(work: number): void {
    this.work += Math.ceil(work);
    this.meter.step(Math.ceil(work));
  }

  private bytesOf({ rate }: Strip): number {
    return BYTES.strip + 6 * this.stepper.degree * (32 + bitLength(rate) / 8);
  }
}

export function stripStepperOf({ maze, right, left, direction }: BeamOpening): StripStepper {
  return new StripStepper(maze.plane, { right, left }, asReals(velocityOf(direction, maze.limits)));
}
