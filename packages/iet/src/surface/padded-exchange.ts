import { countAtMost } from "@mirror-maze/integers";
import { toValue } from "../input.js";
import { IntervalExchange } from "../interval-exchange.js";
import type { PartialIntervalExchange } from "../partial-interval-exchange.js";
import { complement, totalLength } from "../pieces.js";
import type { Integer, Interval, PieceInput } from "../types.js";
import { readExchange } from "./input.js";

/**
 * A partial exchange on [0, M) made total, by Lemma 2 of Eppstein's "Reflections in an Octagonal Mirror
 * Maze". The m values outside the domain step into a corridor above M, m wide and M steps long, whose far
 * end leads to the values outside the codomain. So M steps from any value on a path end in the corridor,
 * in a lane that tells its exit and at a distance that tells when.
 */
export class PaddedExchange {
  /** The total exchange on [0, Mm + M + m). The partial exchange's pieces come first, in their order. */
  readonly total: IntervalExchange;
  /** m, the number of values outside the domain. */
  readonly missing: bigint;
  readonly #size: bigint;
  readonly #exits: readonly Doorway[];
  readonly #exitLanes: readonly bigint[];

  /** @throws {ExchangeError} if the exchange has flips. */
  constructor(exchange: PartialIntervalExchange) {
    const { size, pieces } = readExchange(exchange);
    const missing = size - totalLength(pieces);
    const exits = gapsBetween(size, pieces);
    const entries = gapsBetween(
      size,
      pieces.map(({ target, length }) => ({ start: target, length })),
    );
    const farEnd = size + size * missing;
    const padding: PieceInput[] = [
      ...exits.map(({ start, length, lane }) => ({ start, length, target: size + lane })),
      ...(missing > 0n ? [{ start: size, length: size * missing, target: size + missing }] : []),
      ...entries.map(({ start, length, lane }) => ({ start: farEnd + lane, length, target: start })),
    ];
    this.total = IntervalExchange.fromPieces(farEnd + missing, [...pieces, ...padding]);
    this.missing = missing;
    this.#size = size;
    this.#exits = exits;
    this.#exitLanes = exits.map(({ lane }) => lane);
  }

  /**
   * Given z, the value M steps of `total` after some x below M: the first value outside the domain that
   * x reaches, and in how many steps. Gives undefined if x lies on a cycle.
   */
  exitFrom(z: Integer): { value: bigint; steps: bigint } | undefined {
    const intoCorridor = BigInt(toValue(z, this.total.size - this.missing, "z")) - this.#size;
    if (intoCorridor < 0n) return undefined;
    const lane = intoCorridor % this.missing;
    const gap = this.#exits[countAtMost(this.#exitLanes, lane) - 1];
    return { value: gap.start + lane - gap.lane, steps: this.#size - 1n - intoCorridor / this.missing };
  }
}

/** A maximal interval that no piece covers, and the first of its lanes in the corridor. */
interface Doorway extends Interval {
  readonly lane: bigint;
}

function gapsBetween(size: bigint, intervals: readonly Interval[]): Doorway[] {
  let lanes = 0n;
  return complement(size, intervals).map(({ start, length }) => {
    const lane = lanes;
    lanes += length;
    return { start, length, lane };
  });
}
