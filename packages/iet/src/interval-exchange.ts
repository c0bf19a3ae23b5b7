import type { Int } from "@mirror-maze/integers";
import { ExchangeError } from "./errors.js";
import { Exchange } from "./exchange.js";
import { ExchangeData } from "./exchange-data.js";
import { shown, toInt } from "./input.js";
import { readJSON } from "./json.js";
import { readOptions } from "./options.js";
import { orbitFrom } from "./orbits.js";
import { guardOverflow } from "./overflow.js";
import { irreducibleBlocks, suspension } from "./permutations/stratum.js";
import { gapBefore, type WeightedTable } from "./piece-table.js";
import { composePieces, invertPieces } from "./pieces.js";
import { orderOfRows, readPermutation } from "./read-permutation.js";
import { readPieces } from "./read-pieces.js";
import type { ExchangeJSON, ExchangeOptions, Integer, PermutationOptions, PieceInput } from "./types.js";

/**
 * A permutation of the integers in [0, size) that moves whole intervals. Every query takes time
 * polynomial in the pieces and the digits, and all of them share one induction.
 *
 * @example
 * const exchange = IntervalExchange.fromPermutation([4n, 2n, 1n, 8n], [1, 3, 2, 0]);
 * exchange.apply(0n); // 11n
 */
export class IntervalExchange extends Exchange {
  /** Intervals of these lengths; `order` lists them as they lie after the exchange. */
  static fromPermutation(
    lengths: ArrayLike<Integer>,
    order: ArrayLike<Integer>,
    options: PermutationOptions = {},
  ): IntervalExchange {
    const checked = readOptions(options, "flipped");
    return new IntervalExchange(new ExchangeData(readPermutation(lengths, order, options.flipped)), checked);
  }

  /**
   * Labelled intervals before and after the exchange, with lengths by label or in the top row's order.
   * @example IntervalExchange.fromRows("a b c d", "b d c a", { a: 4, b: 2, c: 1, d: 8 })
   */
  static fromRows(
    top: string | readonly string[],
    bottom: string | readonly string[],
    lengths: readonly Integer[] | Readonly<Record<string, Integer>>,
    options: PermutationOptions = {},
  ): IntervalExchange {
    return IntervalExchange.fromPermutation(...orderOfRows(top, bottom, lengths), options);
  }

  /**
   * Pieces in any order.
   * @throws {ExchangeError} unless they, and their images, cover [0, size) exactly once.
   */
  static fromPieces(
    size: Integer,
    pieces: readonly PieceInput[],
    options: ExchangeOptions = {},
  ): IntervalExchange {
    return new IntervalExchange(
      new ExchangeData(requireTotal(readPieces(size, pieces))),
      readOptions(options),
    );
  }

  /** Reads what {@link toJSON} wrote, as text or already parsed. */
  static fromJSON(json: string | ExchangeJSON<1 | 2>, options: ExchangeOptions = {}): IntervalExchange {
    return new IntervalExchange(new ExchangeData(requireTotal(readJSON(json))), readOptions(options));
  }

  /** The image of x. */
  apply(x: Integer): bigint {
    return this.image(x) as bigint;
  }

  /** Where k steps take x. A negative k goes backwards. */
  iterate(x: Integer, k: Integer): bigint {
    return this.destination(x, k) as bigint;
  }

  /** The least k > 0 for which k steps bring x back. */
  period(x: Integer): bigint {
    return this.query((reader) => orbitFrom(this.table, reader, this.value(x))).steps;
  }

  /** The exchange x => this(other(x)): `other` acts first. Weights add. */
  compose(other: IntervalExchange): IntervalExchange {
    if (!(other instanceof IntervalExchange)) {
      throw new ExchangeError("not-total", `compose needs an IntervalExchange, not ${shown(other)}`);
    }
    if (other.size !== this.size) {
      throw new ExchangeError(
        "size-mismatch",
        `cannot compose sizes ${shown(this.size)} and ${shown(other.size)}`,
      );
    }
    return this.derive(
      this.size,
      guardOverflow(() => composePieces(other.pieces, this.pieces)),
    );
  }

  /** Whether no interval [0, c) of whole pieces, short of the whole range, is mapped to itself. */
  isIrreducible(): boolean {
    return irreducibleBlocks(this.table.top.order, this.table.bottom.order).length === 1;
  }

  /**
   * The orders of the zeros of the translation surface that suspends it, falling, with 0 for a marked point.
   * @throws {ExchangeError} `"bad-permutation"` if a piece is flipped.
   */
  stratum(): number[] {
    return this.#suspension().stratum;
  }

  /** The genus of that surface. */
  genus(): number {
    return this.#suspension().genus;
  }

  /**
   * One step of Rauzy induction: the first-return map after the shorter of the last interval and the
   * last image is cut off. Pieces keep their indices, except that a tie removes the last interval.
   * @throws {ExchangeError} `"no-rauzy-step"` if the last interval is also the last image.
   */
  rauzyStep(): IntervalExchange {
    const top = this.table.top.order.at(-1);
    const bottom = this.table.bottom.order.at(-1);
    if (top === undefined || bottom === undefined || top === bottom) {
      throw new ExchangeError(
        "no-rauzy-step",
        "a Rauzy step needs a last interval that does not stay in place",
      );
    }
    // A win for the bottom row is one for the top row of the inverse.
    const topWins = this.pieces[top].length >= this.pieces[bottom].length;
    const pieces = topWins ? [...this.pieces] : invertPieces(this.pieces);
    const [won, lost] = topWins ? [top, bottom] : [bottom, top];
    const [winner, loser] = [pieces[won], pieces[lost]];
    const kept = winner.length - loser.length;
    pieces[won] = { ...winner, length: kept, target: winner.target + (winner.flipped ? loser.length : 0n) };
    [pieces[lost]] = guardOverflow(() => composePieces([loser], [winner]));
    const left = pieces.filter((piece) => piece.length > 0n);
    return this.derive(this.size - loser.length, topWins ? left : invertPieces(left));
  }

  /** @internal */
  static get brand(): string {
    return "mirror-maze IntervalExchange";
  }

  /** @internal */
  protected stepCount(k: Integer): Int {
    return toInt(k, "k");
  }

  #suspension(): ReturnType<typeof suspension> {
    const { top, bottom, flipped } = this.table;
    return suspension(top.order, bottom.order, flipped !== undefined);
  }
}

function requireTotal(pieces: WeightedTable): WeightedTable {
  const { table } = pieces;
  const rank = table.top.gaps.findIndex((gap) => gap !== 0);
  if (rank < 0) return pieces;
  const [missed] = gapBefore(table, table.top, rank);
  throw new ExchangeError(
    "not-total",
    `no piece covers ${shown(missed)}; a PartialIntervalExchange may have gaps`,
  );
}
