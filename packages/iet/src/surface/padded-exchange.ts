import { countAtMost } from "@mirror-maze/integers";
import { toValue } from "../input.js";
import { IntervalExchange } from "../interval-exchange.js";
import { guardOverflow } from "../overflow.js";
import type { PartialIntervalExchange } from "../partial-interval-exchange.js";
import { complement, totalLength } from "../pieces.js";
import type { Integer, Interval, PieceInput } from "../types.js";
import { readExchange } from "./input.js";

/**
 * A partial exchange on [0, M) made total, by Lemma 2 of Eppstein's "Reflections in an Octagonal Mirror
 * Maze". Above M lies the padding: a table of m columns, one for each value outside the domain. Such a value steps into
 * the first row, moves on by a row at each step, and from the last row goes to a value outside the codomain. That takes
 * over M steps. So M steps from any value on a path end in the padding, where the column tells its exit, and the row
 * tells when it came there.
 */
export class PaddedExchange {
  /** The total exchange on [0, Mm + M + m). The partial exchange's pieces come first, in their order. */
  readonly total: IntervalExchange;
  /** m, the number of values outside the domain. */
  readonly missing: bigint;
  readonly #size: bigint;
  readonly #exits: readonly Gap[];
  readonly #exitColumns: readonly bigint[];

  /** @throws {ExchangeError} if the exchange has flips. */
  constructor(exchange: PartialIntervalExchange) {
    const { size, pieces } = readExchange(exchange);
    const missing = size - totalLength(pieces);
    const exits = gapsBetween(size, pieces);
    const entries = gapsBetween(
      size,
      pieces.map(({ target, length }) => ({ start: target, length })),
    );
    const end = guardOverflow(() => size + size * missing + missing);
    const lastRow = end - missing;
    const padding: PieceInput[] = [
      ...exits.map(({ start, length, column }) => ({ start, length, target: size + column })),
      ...(missing > 0n ? [{ start: size, length: size * missing, target: size + missing }] : []),
      ...entries.map(({ start, length, column }) => ({ start: lastRow + column, length, target: start })),
    ];
    this.total = IntervalExchange.fromPieces(end, [...pieces, ...padding]);
    this.missing = missing;
    this.#size = size;
    this.#exits = exits;
    this.#exitColumns = exits.map(({ column }) => column);
  }

  /**
   * Given z, the value M steps of `total` after some x below M: the first value outside the domain that
   * x reaches, and in how many steps. Gives undefined if x lies on a cycle.
   */
  exitFrom(z: Integer): { value: bigint; steps: bigint } | undefined {
    const intoPadding = BigInt(toValue(z, this.total.size - this.missing, "z")) - this.#size;
    if (intoPadding < 0n) return undefined;
    const column = intoPadding % this.missing;
    const gap = this.#exits[countAtMost(this.#exitColumns, column) - 1];
    return { value: gap.start + column - gap.column, steps: this.#size - 1n - intoPadding / this.missing };
  }
}

/** A maximal interval that no piece covers, and the first of its columns in the padding. */
interface Gap extends Interval {
  readonly column: bigint;
}

function gapsBetween(size: bigint, intervals: readonly Interval[]): Gap[] {
  let columns = 0n;
  return complement(size, intervals).map(({ start, length }) => {
    const column = columns;
    columns += length;
    return { start, length, column };
  });
}
