import { bitLength, type Int, widestOf } from "@mirror-maze/integers";
import { ExchangeError } from "../errors.js";
import { inductionSteps } from "../induction/query.js";
import type { LogReader } from "../induction/reader.js";
import { sumAlong, totalVisits } from "../induction/sums.js";
import type { Word } from "../induction/word.js";
import { requireArray, shown, toInt, toValue } from "../input.js";
import { isInstance } from "../instances.js";
import { EXCHANGE_BYTES, integerBytes, pieceBytes } from "../memory.js";
import { readOptions } from "../options.js";
import { destination, orbitFrom, stepsFromTo, wordOf } from "../orbits.js";
import { guardOverflow } from "../overflow.js";
import { SharedInduction } from "../shared-induction.js";
import type { ExchangeOptions, Integer, InvolutionRows, Orbit, Stretch } from "../types.js";
import { InvolutionCompletion } from "./involution-completion.js";
import { type Rows, readRows } from "./rows.js";

/** What involutions share when they differ only in their options. */
interface Shared {
  readonly rows: Rows;
  readonly induction: SharedInduction;
  /** The memory of all but the induction. */
  readonly bytes: number;
}

/**
 * A linear involution, after Danthony and Nogueira: two rows of open intervals, which are paired by their labels. It is
 * an interval exchange that runs backwards when its range is turned round, as a billiard does. Each pair stands for
 * two of that exchange's pieces, so the induction has half as much to do.
 *
 * Values run along the top row from left to right, and back along the bottom row. A step goes from some distance after
 * the start of an interval to that distance before the finish of its partner, and then across to the other row: from y
 * to size - y. The intervals' endpoints and the gaps are outside the domain.
 *
 * @example
 * const involution = LinearInvolution.fromRows({ top: [0, 0, 1], bottom: [1, 2, 2], lengths: [5, 3, 5] });
 * involution.follow(1); // { kind: "exit", value: 23n, steps: 3n, weight: 0n }
 */
export class LinearInvolution {
  /** It acts on the integers from 0 up to, but not including, this: the length of both rows together. */
  readonly size: bigint;
  readonly #shared: Shared;
  readonly #options: ExchangeOptions;

  private constructor(shared: Shared, options: ExchangeOptions) {
    this.size = BigInt(shared.rows.size);
    this.#shared = shared;
    this.#options = options;
  }

  /** @throws {ExchangeError} unless each label occurs once or twice, and the rows are equally long. */
  static fromRows(rows: InvolutionRows, options: ExchangeOptions = {}): LinearInvolution {
    const checked = guardOverflow(() => readRows(rows));
    const induction = new SharedInduction(() => new InvolutionCompletion(checked));
    return new LinearInvolution(
      { rows: checked, induction, bytes: rowsBytes(checked) },
      readOptions(options),
    );
  }

  /** @internal */
  static get brand(): string {
    return "mirror-maze LinearInvolution";
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(LinearInvolution, value);
  }

  /** An upper estimate of the memory that it holds: its rows, its induction so far, and its index. */
  get bytesHeld(): number {
    return this.#shared.bytes + this.#shared.induction.bytes;
  }

  /** Frees the index, which later queries build again as they need it. The induction stays. */
  dropIndex(): void {
    this.#shared.induction.dropIndex();
  }

  /** The same involution, with these options in place of those of the same names. The two share one induction. */
  withOptions(options: ExchangeOptions): LinearInvolution {
    readOptions(options);
    return new LinearInvolution(this.#shared, { ...this.#options, ...options });
  }

  /** Follows any value to its exit, or once round its cycle. */
  follow(x: Integer): Orbit {
    const { rows } = this.#shared;
    return this.#query((reader) => orbitFrom(rows, reader, this.#value(x), rows.weights));
  }

  /** Where k >= 0 steps take x, or undefined if it exits in fewer. */
  iterate(x: Integer, k: Integer): bigint | undefined {
    return this.#query((reader) => destination(this.#shared.rows, reader, this.#value(x), stepCount(k)));
  }

  /** The least k >= 0 for which k steps take x to y, or undefined if x never reaches y. */
  stepsBetween(x: Integer, y: Integer): bigint | undefined {
    return this.#query((reader) =>
      stepsFromTo(this.#shared.rows, reader, this.#value(x), this.#value(y, "y")),
    );
  }

  /**
   * The sum of the labels' weights over k steps from x.
   * @throws {ExchangeError} `"past-exit"` if x exits in fewer steps.
   */
  weightSum(x: Integer, k: Integer): bigint {
    return BigInt(
      this.#query((reader) => sumAlong(reader, this.#word(reader, x, k), this.#shared.rows.weights)),
    );
  }

  /**
   * For each label, how many steps of the stretches start in either of its intervals.
   * @throws {ExchangeError} `"past-exit"` if a stretch exits early.
   */
  totalVisits(stretches: readonly Stretch[]): bigint[] {
    requireArray(stretches, "stretches", "bad-integer");
    const visits = this.#query((reader) => {
      const words = Array.from(stretches, (stretch) => this.#word(reader, stretch?.from, stretch?.steps));
      return totalVisits(reader, words);
    });
    return Array.from(this.#shared.rows.weights, (_, label) => BigInt(visits[label]));
  }

  /**
   * How many steps of the induction it takes to follow x to its exit or round its cycle, whatever was asked before.
   * The first orbit that is followed may make do with fewer.
   */
  inductionSteps(x: Integer): number {
    return this.#query((reader) => inductionSteps(reader, this.#value(x)));
  }

  #query<T>(question: (reader: LogReader) => T): T {
    return this.#shared.induction.query(this.#options, question);
  }

  #value(x: Integer, name = "x"): Int {
    return toValue(x, this.#shared.rows.size, name);
  }

  #word(reader: LogReader, x: Integer, k: Integer): Word {
    return wordOf(reader, this.#value(x), stepCount(k));
  }
}

function rowsBytes({ size, weights }: Rows): number {
  const weightBits = weights instanceof Float64Array ? 0 : widestOf(weights);
  return EXCHANGE_BYTES + weights.length * (pieceBytes(bitLength(size)) + 2 * integerBytes(weightBits));
}

function stepCount(k: Integer): Int {
  const steps = toInt(k, "k");
  if (steps >= 0) return steps;
  throw new ExchangeError("out-of-range", `k must be 0 or more, not ${shown(steps)}`);
}
