import { Real, type RealInput } from "@mirror-maze/reals";
import { ExchangeError } from "../errors.js";
import { requireArray, shown, toInt } from "../input.js";
import { readOptions } from "../options.js";
import { guardOverflow } from "../overflow.js";
import { irreducibleBlocks, suspension } from "../permutations/stratum.js";
import { orderOfRows, readOrder } from "../read-permutation.js";
import type { ExchangeOptions, Integer } from "../types.js";
import { layEndToEnd, quoted, type RealTable, readRealPieces } from "./input.js";
import { realPieces } from "./real-arithmetic.js";
import { RealCore } from "./real-core.js";
import { RealExchange } from "./real-exchange.js";
import { sahArnouxFathi } from "./sah-arnoux-fathi.js";
import type { RealPieceInput, Wedge } from "./types.js";

/**
 * A permutation of the numbers in [0, size) that moves whole intervals, whose lengths are rational or lie in
 * a number field. The k-th iterate is exact, and takes time polynomial in log k.
 *
 * @example
 * const rotation = RealIntervalExchange.fromPermutation([1, "sqrt(2)"], [1, 0]);
 * rotation.iterate(0, 10n ** 100n).toDecimal(5);
 */
export class RealIntervalExchange extends RealExchange {
  /** @internal */
  static get brand(): string {
    return "mirror-maze RealIntervalExchange";
  }

  /** Intervals of these lengths; `order` lists them as they lie after the exchange. */
  static fromPermutation(
    lengths: ArrayLike<RealInput>,
    order: ArrayLike<Integer>,
    options: ExchangeOptions = {},
  ): RealIntervalExchange {
    requireArray(lengths, "lengths", "bad-permutation");
    const table = layEndToEnd(lengths, readOrder(order, lengths.length));
    return new RealIntervalExchange(new RealCore(table, false), readOptions(options));
  }

  /**
   * Labelled intervals before and after the exchange, with lengths by label or in the top row's order.
   * @example RealIntervalExchange.fromRows("a b c", "c b a", ["1/3", "2/3", 1])
   */
  static fromRows(
    top: string | readonly string[],
    bottom: string | readonly string[],
    lengths: readonly RealInput[] | Readonly<Record<string, RealInput>>,
    options: ExchangeOptions = {},
  ): RealIntervalExchange {
    return RealIntervalExchange.fromPermutation(...orderOfRows(top, bottom, lengths), options);
  }

  /**
   * Pieces in any order.
   * @throws {ExchangeError} unless they, and their images, cover [0, size) exactly once.
   */
  static fromPieces(
    size: RealInput,
    pieces: readonly RealPieceInput[],
    options: ExchangeOptions = {},
  ): RealIntervalExchange {
    return new RealIntervalExchange(
      new RealCore(requireTotal(readRealPieces(size, pieces)), false),
      readOptions(options),
    );
  }

  /** The image of x. */
  apply(x: RealInput): Real {
    return this.image(x) as Real;
  }

  /** Where k steps take x. A negative k goes backwards, and visits and weights then count negatively. */
  iterate(x: RealInput, k: Integer): Real {
    return this.waypoint(x, k)?.value as Real;
  }

  /** The exchange x => this(other(x)): `other` acts first. Weights add. */
  compose(other: RealIntervalExchange): RealIntervalExchange {
    if (!(other instanceof RealIntervalExchange)) {
      throw new ExchangeError("not-total", `compose needs a RealIntervalExchange, not ${shown(other)}`);
    }
    if (!other.size.equals(this.size)) {
      throw new ExchangeError(
        "size-mismatch",
        `cannot compose sizes ${quoted(this.size)} and ${quoted(other.size)}`,
      );
    }
    return guardOverflow(() => this.derive(this.size, realPieces.composePieces(other.pieces, this.pieces)));
  }

  /**
   * The Sah-Arnoux-Fathi invariant: the sum of length ∧ shift over the pieces. The list is empty just when
   * that is 0.
   */
  sahArnouxFathi(): Wedge[] {
    return guardOverflow(() => sahArnouxFathi(this.pieces));
  }

  /** Whether no first few pieces, short of all, map onto themselves. */
  isIrreducible(): boolean {
    const { top, bottom } = this.core.table;
    return irreducibleBlocks(top, bottom).length === 1;
  }

  /** The genus of the permutation's surface; for a reducible one, the sum over its blocks. */
  genus(): number {
    const { top, bottom } = this.core.table;
    return suspension(top, bottom, false).genus;
  }

  /** The orders of that surface's zeros, falling, with 0 for a marked point. */
  stratum(): number[] {
    const { top, bottom } = this.core.table;
    return suspension(top, bottom, false).stratum;
  }

  /** @internal */
  protected stepCount(k: Integer): bigint {
    return BigInt(toInt(k, "k"));
  }
}

function requireTotal(table: RealTable): RealTable {
  const { size, pieces, top } = table;
  let end = Real.from(0);
  for (const piece of top) {
    if (!pieces[piece].start.equals(end)) break;
    end = end.add(pieces[piece].length);
  }
  if (end.equals(size)) return table;
  throw new ExchangeError(
    "not-total",
    `no piece covers ${quoted(end)}; a PartialRealIntervalExchange may have gaps`,
  );
}
