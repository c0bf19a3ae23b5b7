import { add, type Int } from "@mirror-maze/integers";
import { bandsOf, cycleClasses } from "./bands.js";
import { ExchangeError } from "./errors.js";
import { ExchangeData } from "./exchange-data.js";
import { firstReturnPieces } from "./first-return.js";
import { inductionSteps } from "./induction/query.js";
import type { LogReader } from "./induction/reader.js";
import { sumAlong, totalVisits } from "./induction/sums.js";
import type { Word } from "./induction/word.js";
import { readColumn, requireArray, toValue } from "./input.js";
import { isInstance } from "./instances.js";
import { writeJSON } from "./json.js";
import { readOptions, reporterOf } from "./options.js";
import { destination, stepsFromTo, wordOf } from "./orbits.js";
import { guardOverflow } from "./overflow.js";
import { imageOf, type PieceTable, pieceAt, visitedPieces } from "./piece-table.js";
import { byStart, composePieces, invertPieces, mergeNeighbours, totalLength } from "./pieces.js";
import { readIntervals, readPieces } from "./read-pieces.js";
import type {
  Band,
  CycleClass,
  ExchangeJSON,
  ExchangeOptions,
  Integer,
  IntervalInput,
  Piece,
  PieceInput,
  Stretch,
} from "./types.js";

/** What total and partial exchanges have in common. An exchange never changes. */
export abstract class Exchange {
  /** The exchange acts on the integers from 0 up to, but not including, this. */
  readonly size: bigint;
  readonly #data: ExchangeData;
  readonly #options: ExchangeOptions;

  /** @internal */
  protected constructor(data: ExchangeData, options: ExchangeOptions) {
    this.size = BigInt(data.table.size);
    this.#data = data;
    this.#options = options;
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass that is being asked about
    return isInstance(this, value);
  }

  /** The pieces, in the order given. */
  get pieces(): readonly Piece[] {
    return this.#data.pieces;
  }

  /** An upper estimate of the memory that it holds: its pieces, its induction so far, and its index. */
  get bytesHeld(): number {
    return this.#data.bytes;
  }

  /** Frees the index, which later queries build again as they need it. The induction stays. */
  dropIndex(): void {
    this.#data.induction.dropIndex();
  }

  /** The same exchange, with these options in place of those of the same names. The two share one induction. */
  withOptions(options: ExchangeOptions): this {
    readOptions(options);
    return this.#sibling(this.#data, { ...this.#options, ...options });
  }

  /** The same exchange with a new weight for each piece. The two share one induction. */
  withWeights(weights: ArrayLike<Integer>): this {
    requireArray(weights, "weights", "bad-pieces");
    const count = this.table.lengths.length;
    if (weights.length !== count) {
      throw new ExchangeError("bad-pieces", `got ${weights.length} weights for ${count} pieces`);
    }
    return this.#sibling(
      new ExchangeData({ table: this.table, weights: readColumn(weights, "weight") }, this.#data.induction),
    );
  }

  /** The exchange that undoes this one. Its pieces keep their order and their weights. */
  invert(): this {
    const { table } = this;
    const inverse = { ...table, top: table.bottom, bottom: table.top };
    return this.#sibling(new ExchangeData({ table: inverse, weights: this.#data.weights }));
  }

  /** The same exchange, its pieces from left to right, with neighbours of equal shift and weight joined. */
  simplify(): this {
    return this.derive(this.size, mergeNeighbours(this.pieces));
  }

  /** The first-return map to disjoint intervals, which are laid end to end from 0 in the order given. */
  firstReturn(intervals: readonly IntervalInput[]): this;
  /**
   * The map that takes each value of [start, end) to its next iterate there, moved to begin at 0. A piece
   * weighs as much as the steps it stands for, so weights of 1 become return times. Values that exit
   * first are left out.
   */
  firstReturn(start: Integer, end: Integer): this;
  firstReturn(start: Integer | readonly IntervalInput[], end?: Integer): this {
    const intervals = readIntervals(this.table.size, start, end);
    const pieces = guardOverflow(() => firstReturnPieces(this.size, this.pieces, intervals, this.report));
    return this.derive(totalLength(intervals), pieces);
  }

  /** Whether the two are the same function on the same range, whatever their pieces and weights. */
  equals(other: Exchange): boolean {
    if (other?.size !== this.size || !other.equals) return false;
    // They are equal if this, followed by the inverse of the other, fixes the whole domain of each.
    const fixed = guardOverflow(() => composePieces(this.pieces, invertPieces(other.pieces))).filter(
      ({ start, length, target, flipped }) => start === target && (!flipped || length === 1n),
    );
    return [this, other].every(({ pieces }) => totalLength(pieces) === totalLength(fixed));
  }

  /** The cycles, by rising length. */
  cycles(): CycleClass[] {
    return cycleClasses(this.query((reader) => bandsOf(this.table, reader)));
  }

  /** The cycles, in maximal bands that pass through the same pieces side by side, by rising start. */
  bands(): Band[] {
    return byStart(this.query((reader) => bandsOf(this.table, reader, this.labelWeights)));
  }

  /** The least k >= 0 for which k steps take x to y, or undefined if x never reaches y. */
  stepsBetween(x: Integer, y: Integer): bigint | undefined {
    return this.query((reader) => stepsFromTo(this.table, reader, this.value(x), this.value(y, "y")));
  }

  /**
   * For each piece, how many of the k steps from x start in it. Steps backwards count negatively.
   * @throws {ExchangeError} `"past-exit"` if x exits in fewer steps.
   */
  visits(x: Integer, k: Integer): bigint[] {
    return this.totalVisits([{ from: x, steps: k }]);
  }

  /** The sum of {@link visits} over many stretches, in at most two passes over the induction. */
  totalVisits(stretches: readonly Stretch[]): bigint[] {
    requireArray(stretches, "stretches", "bad-integer");
    const { lengths, flipped } = this.table;
    return this.query((reader) => {
      const words = Array.from(stretches, (stretch) => this.#word(reader, stretch?.from, stretch?.steps));
      const visits = totalVisits(reader, words);
      // With flips, a piece is visited in both halves of the double cover.
      return Array.from(lengths, (_, piece) =>
        BigInt(add(visits[piece], flipped ? visits[piece + lengths.length] : 0)),
      );
    });
  }

  /**
   * The sum of the pieces' weights over k steps from x. Steps backwards count negatively.
   * @throws {ExchangeError} `"past-exit"` if x exits in fewer steps.
   */
  weightSum(x: Integer, k: Integer): bigint {
    return BigInt(this.query((reader) => sumAlong(reader, this.#word(reader, x, k), this.labelWeights)));
  }

  /** The indices of the pieces that the orbit of x visits from step `from` on, until it exits or for ever. */
  itinerary(x: Integer, from: Integer = 0): IterableIterator<number> {
    const first = this.destination(x, from);
    return visitedPieces(this.table, first === undefined ? undefined : this.value(first));
  }

  /**
   * How many steps of the induction it takes to follow x to its exit or round its cycle, whatever was asked before.
   * The first orbit that is followed may make do with fewer.
   */
  inductionSteps(x: Integer): number {
    return this.query((reader) => inductionSteps(reader, this.value(x)));
  }

  /**
   * The stored form, which `fromJSON` reads back. Its version is 1, or 2 if a piece is flipped: for an exchange
   * that may have flips, call it as `toJSON<1 | 2>()`.
   */
  toJSON<Version extends 1 | 2 = 1>(): ExchangeJSON<Version> {
    return writeJSON(this.size, this.pieces) as ExchangeJSON<Version>;
  }

  /** @internal Checks a number of steps. */
  protected abstract stepCount(k: Integer): Int;

  /** @internal */
  protected get table(): PieceTable {
    return this.#data.table;
  }

  /** @internal The weights, by label of the induction. */
  protected get labelWeights(): ArrayLike<Int> {
    return this.#data.labelWeights;
  }

  /** @internal */
  protected get report(): (steps: number) => void {
    return reporterOf(this.#options);
  }

  /** @internal */
  protected query<T>(question: (reader: LogReader) => T): T {
    return this.#data.induction.query(this.#options, question);
  }

  /** @internal Another exchange of this one's class and options. */
  protected derive(size: bigint, pieces: readonly PieceInput[]): this {
    return this.#sibling(new ExchangeData(readPieces(size, pieces)));
  }

  /** @internal Checks a value. */
  protected value(x: Integer, name = "x"): Int {
    return toValue(x, this.table.size, name);
  }

  /** @internal */
  protected image(x: Integer): bigint | undefined {
    const value = this.value(x);
    const piece = pieceAt(this.table, value);
    return piece === undefined ? undefined : BigInt(imageOf(this.table, piece, value));
  }

  /** @internal */
  protected destination(x: Integer, k: Integer): bigint | undefined {
    return this.query((reader) => destination(this.table, reader, this.value(x), this.stepCount(k)));
  }

  #sibling(data: ExchangeData, options = this.#options): this {
    return new (this.constructor as new (...parts: [ExchangeData, ExchangeOptions]) => this)(data, options);
  }

  #word(reader: LogReader, x: Integer, k: Integer): Word {
    return wordOf(reader, this.value(x), this.stepCount(k));
  }
}
