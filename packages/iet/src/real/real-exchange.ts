import { bitLength } from "@mirror-maze/integers";
import type { Real, RealInput } from "@mirror-maze/reals";
import { ExchangeError } from "../errors.js";
import { requireArray, shown } from "../input.js";
import { isInstance } from "../instances.js";
import { readOptions } from "../options.js";
import { guardOverflow } from "../overflow.js";
import { type RauzyStepOptions, type RauzySteps, readSteps } from "../permutations/rauzy-steps.js";
import type { ExchangeOptions, Integer } from "../types.js";
import { judgeOrbit } from "./endless.js";
import { firstReturnPieces } from "./first-return.js";
import { quoted, readRealIntervals, readRealPieces, toCount, toRealValue } from "./input.js";
import { realArithmetic } from "./real-arithmetic.js";
import { RealCore } from "./real-core.js";
import { split, splitWithAllPaths } from "./split.js";
import type { Waypoint } from "./trajectories.js";
import type {
  RealArrival,
  RealFate,
  RealIntervalInput,
  RealOrbit,
  RealPiece,
  RealSplit,
  RealStretch,
} from "./types.js";

const DEFAULT_HORIZON = 10n ** 100n;
/** A fraction of a second. */
const DEFAULT_EFFORT = 100_000;
/** Following an orbit costs about this much effort for each piece and each bit of its steps. */
const EFFORT_A_PIECE_AND_BIT = 1 / 4;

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

  /**
   * What becomes of x in the end: it exits, it closes, or it is proved to do neither, however many steps that takes.
   * The search gives up after some `effort`, which counts operations on the numbers' coordinates: 100,000 by default.
   *
   * @example RealIntervalExchange.fromPermutation([1, "sqrt(2)"], [1, 0]).fate(0).kind; // "endless"
   */
  fate(x: RealInput, effort: number = DEFAULT_EFFORT): RealFate {
    if (!(typeof effort === "number" && effort >= 0)) {
      throw new ExchangeError("out-of-range", `the effort must be a number, 0 or more, not ${shown(effort)}`);
    }
    const from = toRealValue(x, this.size);
    const ended = (horizon: bigint): RealFate | undefined => {
      const orbit = this.follow(from, horizon);
      return orbit.kind === "undecided" ? undefined : (orbit as RealFate);
    };
    if (this.isRational || this.image(from) === undefined) return ended(0n) as RealFate;
    const verdict = guardOverflow(() =>
      judgeOrbit(this, from, this.#core.open, effort, this.#options.onProgress),
    );
    const mostBits = effort / (EFFORT_A_PIECE_AND_BIT * this.pieces.length);
    if (verdict?.kind === "endless" && bitLength(verdict.unlessWithin) <= mostBits) {
      return ended(verdict.unlessWithin + 1n) ?? { kind: "endless", proof: verdict.proof };
    }
    for (let bits = 64; verdict?.kind === "ends" && bits <= mostBits; bits *= 2) {
      const fate = ended(1n << BigInt(bits));
      if (fate) return fate;
    }
    return { kind: "undecided" };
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
   * periodic orbit. With `allPaths`, it goes on beyond the horizon until it has every path, as they are finitely many.
   */
  split(horizon?: Integer): RealSplit;
  split(horizon: Integer, options: { readonly allPaths?: boolean }): RealSplit;
  split(horizon: Integer = DEFAULT_HORIZON, options: { readonly allPaths?: boolean } = {}): RealSplit {
    return guardOverflow(() => {
      const limit = toCount(horizon, "the horizon");
      if (this.isRational) return split(this, Number.POSITIVE_INFINITY, this.#options);
      return options?.allPaths
        ? splitWithAllPaths(this, this.#options, limit)
        : split(this, limit, this.#options);
    });
  }

  /** The first-return map to disjoint intervals, which are laid end to end from 0 in the order given. */
  firstReturn(intervals: readonly RealIntervalInput[]): this;
  /**
   * The map that takes each value of [start, end) to its next iterate there, moved to begin at 0. A piece weighs as much
   * as the steps it stands for. Values that exit first are left out, and with `open` pieces, so are the finitely many
   * that meet an end of the interval on the way.
   */
  firstReturn(start: RealInput, end: RealInput): this;
  firstReturn(start: RealInput | readonly RealIntervalInput[], end?: RealInput): this {
    const intervals = readRealIntervals(this.size, start, end);
    const size = intervals.reduce((sum, { length }) => sum.add(length), realArithmetic.zero);
    return guardOverflow(() => this.derive(size, firstReturnPieces(this, intervals, this.#options)));
  }

  /** The Rauzy induction, a step at a time as it is read. With irrational lengths it may never end. */
  rauzySteps(options?: RauzyStepOptions): RauzySteps<Real> {
    return readSteps(this, realArithmetic, options);
  }

  /** @internal Another exchange of the same kind and options. */
  protected derive(size: Real, pieces: readonly RealPiece[]): this {
    const { open, alwaysRound } = this.#core;
    return this.#sibling(new RealCore(readRealPieces(size, pieces), open, alwaysRound), this.#options);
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
