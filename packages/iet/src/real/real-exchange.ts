import type { Real, RealInput } from "@mirror-maze/reals";
import { ExchangeError } from "../errors.js";
import { requireArray, shown } from "../input.js";
import { isInstance } from "../instances.js";
import { readOptions } from "../options.js";
import { guardOverflow } from "../overflow.js";
import { type RauzyStepOptions, type RauzySteps, readSteps } from "../permutations/rauzy-steps.js";
import type { ExchangeOptions, Integer } from "../types.js";
import { quoted, toCount, toRealValue } from "./input.js";
import { realArithmetic } from "./real-arithmetic.js";
import type { RealCore } from "./real-core.js";
import { split } from "./split.js";
import type { Waypoint } from "./trajectories.js";
import type { RealArrival, RealOrbit, RealPiece, RealSplit, RealStretch } from "./types.js";

const DEFAULT_HORIZON = 10n ** 100n;

/** What total and partial exchanges with real lengths have in common. An exchange never changes. */
export abstract class RealExchange {
  /** The exchange acts on the numbers from 0 up to, but not including, this. */
  readonly size: Real;
  /** The pieces, in the order given. */
  readonly pieces: readonly RealPiece[];
  readonly #core: RealCore;
  readonly #options: ExchangeOptions;

  /** @internal */
  protected constructor(core: RealCore, options: ExchangeOptions) {
    this.size = core.table.size;
    this.pieces = core.table.pieces;
    this.#core = core;
    this.#options = options;
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass that is being asked about
    return isInstance(this, value);
  }

  /**
   * Whether all shifts are rational multiples of one number. Then nothing is rounded, and horizons are
   * ignored.
   */
  get isRational(): boolean {
    return guardOverflow(() => this.#core.trajectories.isExact);
  }

  /** About how much memory the inductions that it keeps take. */
  get bytesHeld(): number {
    return this.#core.grids.reduce((sum, grid) => sum + grid.exchange.bytesHeld, 0);
  }

  /** Frees the memory that makes later queries quick. They build it again. */
  dropIndex(): void {
    for (const grid of this.#core.grids) grid.exchange.dropIndex();
  }

  /**
   * The same exchange, with these options in place of those of the same names. The two share their
   * inductions.
   */
  withOptions(options: ExchangeOptions): this {
    readOptions(options);
    return this.#sibling(this.#core, { ...this.#options, ...options });
  }

  /** The exchange that undoes this one. Its pieces keep their order and their weights. */
  invert(): this {
    return this.#sibling(this.#core.inverse, this.#options);
  }

  /** Follows x to its exit, or once round its cycle, if that takes at most `horizon` steps: 10^100 by default. */
  follow(x: RealInput, horizon: Integer = DEFAULT_HORIZON): RealOrbit {
    return guardOverflow(() => {
      const { trajectories, weights } = this.#core;
      const [from, limit] = [toRealValue(x, this.size), toCount(horizon, "the horizon")];
      const ending = trajectories.ending(from, limit, this.#options);
      const { value, steps, visits } =
        ending ?? (trajectories.waypoint(from, limit, this.#options) as Waypoint);
      return { kind: ending?.kind ?? "undecided", value, steps, weight: weights.sum(visits) };
    });
  }

  /** The least k >= 0 for which k steps take x to y, or undefined if there is none up to the horizon. */
  stepsBetween(x: RealInput, y: RealInput, horizon: Integer = DEFAULT_HORIZON): bigint | undefined {
    return guardOverflow(() => {
      const [from, to] = [toRealValue(x, this.size), toRealValue(y, this.size, "y")];
      const ending = this.#core.stoppingAt(to).ending(from, toCount(horizon, "the horizon"), this.#options);
      return ending?.value.equals(to) ? ending.steps : undefined;
    });
  }

  /**
   * The value, the weight and the visits after k steps from x, for the cost of one of them.
   * @throws {ExchangeError} `"past-exit"` if x exits in fewer steps.
   */
  advance(x: RealInput, k: Integer): RealArrival {
    const { value, visits } = this.#wholeStretch(x, k);
    return { value, weight: guardOverflow(() => this.#core.weights.sum(visits)), visits: [...visits] };
  }

  /** For each piece, how many of the k steps from x start in it. It throws as {@link advance} does. */
  visits(x: RealInput, k: Integer): bigint[] {
    return [...this.#wholeStretch(x, k).visits];
  }

  /** The sum of {@link visits} over many stretches. */
  totalVisits(stretches: readonly RealStretch[]): bigint[] {
    requireArray(stretches, "stretches", "bad-integer");
    const each = Array.from(stretches, (stretch) => this.visits(stretch?.from, stretch?.steps));
    return guardOverflow(() =>
      this.pieces.map((_, piece) => each.reduce((sum, visits) => sum + visits[piece], 0n)),
    );
  }

  /** The sum of the pieces' weights over k steps from x. It throws as {@link advance} does. */
  weightSum(x: RealInput, k: Integer): Real {
    return this.advance(x, k).weight;
  }

  /** The indices of the pieces that the orbit of x visits from step `from` on, until it exits or for ever. */
  itinerary(x: RealInput, from: Integer = 0): IterableIterator<number> {
    const first = this.waypoint(x, from);
    return first ? this.#core.map.itinerary(first.value) : [].values();
  }

  /**
   * Splits the range into periodic bands, bundles of paths and a remainder. It finds all bands and paths of
   * at most `horizon` steps, 10^100 by default, and proves where it can that parts of the remainder have no
   * periodic orbit.
   */
  split(horizon: Integer = DEFAULT_HORIZON): RealSplit {
    return guardOverflow(() => {
      const limit = toCount(horizon, "the horizon");
      return split(this, this.isRational ? Number.POSITIVE_INFINITY : limit, this.#options);
    });
  }

  /** The Rauzy induction, a step at a time as it is read. With irrational lengths it may never end. */
  rauzySteps(options?: RauzyStepOptions): RauzySteps<Real> {
    return readSteps(this, realArithmetic, options);
  }

  /** @internal Checks a number of steps. */
  protected abstract stepCount(k: Integer): bigint;

  /** @internal */
  protected get core(): RealCore {
    return this.#core;
  }

  /** @internal */
  protected image(x: RealInput): Real | undefined {
    const { map } = this.#core;
    const value = toRealValue(x, this.size);
    const piece = map.pieceAt(value);
    return piece < 0 ? undefined : value.add(map.pieces[piece].shift);
  }

  /** @internal Steps backwards count negatively. */
  protected waypoint(x: RealInput, k: Integer): Waypoint | undefined {
    return guardOverflow(() => {
      const [from, steps] = [toRealValue(x, this.size), this.stepCount(k)];
      if (steps >= 0n) return this.#core.trajectories.waypoint(from, steps, this.#options);
      const back = this.#core.inverse.trajectories.waypoint(from, -steps, this.#options);
      return back && { value: back.value, steps, visits: back.visits.map((count) => -count) };
    });
  }

  #sibling(core: RealCore, options: ExchangeOptions): this {
    return new (this.constructor as new (...parts: [RealCore, ExchangeOptions]) => this)(core, options);
  }

  #wholeStretch(x: RealInput, k: Integer): Waypoint {
    const waypoint = this.waypoint(x, k);
    if (waypoint) return waypoint;
    const from = quoted(toRealValue(x, this.size));
    throw new ExchangeError("past-exit", `${from} leaves the domain in fewer than ${shown(k)} steps`);
  }
}
