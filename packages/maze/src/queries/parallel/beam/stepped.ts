import { abs, bitLength } from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import { closingOf } from "../../../geometry/plane/strips/closing.js";
import {
  placesOf,
  type Strip,
  type StripLeg,
  StripStepper,
} from "../../../geometry/plane/strips/strip-stepper.js";
import { requireMemory } from "../../../work/memory.js";
import { Meter } from "../../../work/meter.js";
import { OTHER_SLOPES_HORIZON } from "../../horizon.js";
import type { OpenRange } from "../gauge.js";
import { isDecided, type ParallelQuestion } from "../question.js";
import { type BeamEnding, Endings, PERIODIC, UNDECIDED } from "./endings.js";
import type { BeamStrip, FollowedBeam } from "./light.js";
import type { BeamOpening } from "./opening.js";

/** With no horizon given, strips are pushed for as many bounces as this much work pays for. */
const DEFAULT_WORK = 100_000;
/** The budget for reaching a horizon that is given. */
const DEFAULT_BUDGET = 10_000_000;
// One unit of work sweeps so many vertices, or works on so many bits of a rational.
const VERTICES_A_UNIT = 8;
const BITS_A_UNIT = 2048;
const NUMBERS_A_STRIP = 6;
const BYTES_A_NUMBER = 160;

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
  readonly horizon: bigint;
  private readonly stepper: StripStepper;
  private readonly endings: Endings;
  private readonly meter: Meter;
  private work = 0;
  private looksPaid = 0;
  private stripBytes = 0;

  constructor(opening: BeamOpening, { horizon, limits, work }: ParallelQuestion) {
    this.meter = new Meter(work, {
      budget: horizon === undefined ? Number.POSITIVE_INFINITY : DEFAULT_BUDGET,
      phase: "stepping",
      stepsAReport: 256,
      units: "units of work",
      leftOpen: "some of the beam undecided",
      alternative: "give a nearer horizon",
    });
    this.stepper = new StripStepper(opening);
    this.breadth = this.stepper.breadth;
    this.endings = new Endings(opening.maze, this.stepper.ground);
    let flying = this.stepper.firstLegs().map((leg): WatchedLeg => ({ leg, anchor: undefined, middles: [] }));
    // Each round finds the rays that end after so many bounces, and those that have this period.
    for (let bounces = 0n; ; bounces++) {
      const isLast =
        horizon === undefined
          ? bounces === OTHER_SLOPES_HORIZON || this.work > DEFAULT_WORK
          : bounces === horizon;
      const bytes = flying.reduce((sum, { leg }) => sum + this.bytesOf(leg), 0);
      requireMemory(this.stripBytes + 3 * bytes, limits, "following all these rays");
      flying = flying.flatMap((watched) => this.advance(watched, isLast ? bounces : undefined));
      this.horizon = bounces;
      if (isLast || flying.length === 0) return;
    }
  }

  rangesOf(strip: BeamStrip): OpenRange<Real>[] {
    return [strip];
  }

  private advance(watched: WatchedLeg, horizon: bigint | undefined): WatchedLeg[] {
    const { stepper, endings } = this;
    const { leg } = watched;
    const work = 1 + (stepper.sweeps.looks - this.looksPaid) / VERTICES_A_UNIT;
    this.looksPaid = stepper.sweeps.looks;
    this.spend(work + stepper.degree ** 2 * (1 + bitLength(leg.rate) / BITS_A_UNIT));
    if (!leg.isReflected) {
      if (!isDecided("absorbed", BigInt(leg.bounces), horizon)) return this.finish(watched, UNDECIDED);
      if (leg.ahead !== undefined) return this.finish(watched, endings.absorbed(leg.ahead, leg.direction));
      const [dx, dy] = leg.direction.map((part) => part.divide(abs(leg.rate)));
      return this.finish(watched, endings.escaped([dx, dy]));
    }
    const strip = stepper.bounce(leg);
    const { anchor = strip } = watched;
    const closing = closingOf(strip, anchor);
    if (closing === "all") return this.finish(watched, PERIODIC);
    const middles = closing ? [...watched.middles, closing] : watched.middles;
    if (horizon !== undefined) return this.finish(watched, UNDECIDED);
    return stepper.legsOf(strip).map((next) => ({ leg: next, anchor, middles }));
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
    this.stripBytes += this.bytesOf(leg);
    // Reducing a fraction takes time by the square of its length.
    this.spend(this.stepper.degree * (bitLength(leg.rate) / BITS_A_UNIT) ** 2 * 16);
    return [];
  }

  private spend(work: number): void {
    this.work += Math.ceil(work);
    this.meter.step(Math.ceil(work));
  }

  private bytesOf({ rate }: Strip): number {
    return NUMBERS_A_STRIP * (BYTES_A_NUMBER + this.stepper.degree * (32 + bitLength(rate) / 8));
  }
}
