import type { CurveOptions, Stretch as CurveStretch, NormalCurve } from "@mirror-maze/normal-curves";
import { ExchangeError } from "../errors.js";
import { requireArray, shown, toInt, toValue } from "../input.js";
import { guardOverflow } from "../overflow.js";
import type { PartialIntervalExchange } from "../partial-interval-exchange.js";
import type { Integer, Orbit, Piece, Stretch } from "../types.js";
import { ExchangeCurve } from "./exchange-curve.js";
import { fewestTriangles, forksOf } from "./forks.js";
import { readCurveOptions } from "./input.js";
import { PaddedExchange } from "./padded-exchange.js";

/**
 * Answers a partial exchange's queries by the paper's route: it pads the exchange, turns it into a normal
 * curve, and traces that curve once. It shares no orbit code with the exchange's own methods, and gives
 * the same answers.
 */
export class SurfaceTracer {
  readonly #size: bigint;
  readonly #pieces: readonly Piece[];
  readonly #padded: PaddedExchange;
  readonly #options: CurveOptions;
  #builtCurve: ExchangeCurve | undefined;
  #sum: ReturnType<NormalCurve["weigh"]> | undefined;

  /** `onProgress` hears the units of work done since its last call, and may throw to cancel a query. */
  constructor(exchange: PartialIntervalExchange, options: CurveOptions = {}) {
    this.#padded = new PaddedExchange(exchange);
    this.#size = exchange.size;
    this.#pieces = exchange.pieces;
    this.#options = readCurveOptions(options);
  }

  /** Follows any value to its exit, or once round its cycle. */
  follow(x: Integer): Orbit {
    const start = BigInt(toValue(x, this.#size));
    const exit = this.#padded.exitFrom(this.#exchangeCurve.iterate(start, this.#size));
    const { value, steps } = exit ?? { value: start, steps: this.#exchangeCurve.period(start) };
    return { kind: exit ? "exit" : "cycle", value, steps, weight: this.#weigh(start, steps) };
  }

  /** Where k >= 0 steps take x, or undefined if it exits in fewer. */
  iterate(x: Integer, k: Integer): bigint | undefined {
    const size = this.#size;
    const start = BigInt(toValue(x, size));
    const steps = BigInt(toInt(k, "k"));
    if (steps < 0n) throw new ExchangeError("out-of-range", `k must be 0 or more, not ${shown(steps)}`);
    // A value that exits is in the padding until step `size`, and may then come back in range. So look there first.
    const reached = this.#exchangeCurve.iterate(start, steps < size ? steps : size);
    if (reached >= size) return undefined;
    return steps > size ? this.#exchangeCurve.iterate(start, steps) : reached;
  }

  /**
   * The sum of the pieces' weights over k >= 0 steps from x.
   * @throws {ExchangeError} `"past-exit"` if x exits in fewer steps.
   */
  weightSum(x: Integer, k: Integer): bigint {
    this.#requireSteps(x, k);
    return this.#weigh(x, k);
  }

  /**
   * For each piece, how many of the k >= 0 steps from x start in it.
   * @throws {ExchangeError} `"past-exit"` if x exits in fewer steps.
   */
  visits(x: Integer, k: Integer): bigint[] {
    return this.totalVisits([{ from: x, steps: k }]);
  }

  /** The sum of {@link visits} over many stretches, for about the cost of one. */
  totalVisits(stretches: readonly Stretch[]): bigint[] {
    requireArray(stretches, "stretches", "bad-integer");
    if (stretches.length === 0) return this.#pieces.map(() => 0n);
    for (const stretch of stretches) this.#requireSteps(stretch?.from, stretch?.steps);
    const counts = guardOverflow(() =>
      this.#exchangeCurve.curve.totalVisits(stretches.map(({ from, steps }) => this.#onCurve(from, steps))),
    );
    return counts.slice(0, this.#pieces.length);
  }

  /** Built only once a value is known to be in range, as an empty exchange has no surface. */
  get #exchangeCurve(): ExchangeCurve {
    const { total } = this.#padded;
    this.#builtCurve ??= new ExchangeCurve(fewestTriangles(forksOf(total.size, total.pieces)), this.#options);
    return this.#builtCurve;
  }

  #requireSteps(x: Integer, k: Integer): void {
    if (this.iterate(x, k) !== undefined) return;
    throw new ExchangeError("past-exit", `${shown(x)} leaves the domain in fewer than ${shown(k)} steps`);
  }

  #onCurve(x: Integer, k: Integer): CurveStretch {
    return { from: this.#exchangeCurve.crossingOf(x), steps: BigInt(k) * this.#exchangeCurve.stride };
  }

  /** Each step of the exchange crosses its own piece's edge, which has the piece's index, and no other piece's. */
  #weigh(x: Integer, k: Integer): bigint {
    return guardOverflow(() => {
      if (!this.#sum) {
        const { curve } = this.#exchangeCurve;
        this.#sum = curve.weigh(
          curve.weights.map((_, edge) => (edge < this.#pieces.length ? this.#pieces[edge].weight : 0n)),
        );
      }
      const { from, steps } = this.#onCurve(x, k);
      return this.#sum(from, steps);
    });
  }
}
