import type { Int } from "@mirror-maze/integers";
import { ExchangeError } from "./errors.js";
import { Exchange } from "./exchange.js";
import { ExchangeData } from "./exchange-data.js";
import { requireKeys, shown, toInt } from "./input.js";
import { readJSON } from "./json.js";
import { readOptions } from "./options.js";
import { orbitFrom } from "./orbits.js";
import { guardOverflow } from "./overflow.js";
import { pathBundles } from "./paths.js";
import { complement, invertPieces } from "./pieces.js";
import { readColumns, readPieces } from "./read-pieces.js";
import type {
  ExchangeJSON,
  ExchangeOptions,
  Integer,
  Interval,
  Orbit,
  PathBundle,
  PieceColumns,
  PieceInput,
  WeightedPathBundle,
} from "./types.js";

/**
 * An interval exchange with gaps: a one-to-one map from part of [0, size) into it. Every value lies on
 * a cycle, or on a path that ends outside the domain. Steps go forwards; {@link invert} goes back.
 *
 * @example
 * const exchange = PartialIntervalExchange.fromPieces(10n, [{ start: 0n, length: 7n, target: 3n }]);
 * exchange.follow(1n); // { kind: "exit", value: 7n, steps: 2n, weight: 0n }
 */
export class PartialIntervalExchange extends Exchange {
  /**
   * Pieces in any order.
   * @throws {ExchangeError} if they, or their images, overlap or reach outside [0, size).
   */
  static fromPieces(
    size: Integer,
    pieces: readonly PieceInput[],
    options: ExchangeOptions = {},
  ): PartialIntervalExchange {
    return new PartialIntervalExchange(new ExchangeData(readPieces(size, pieces)), readOptions(options));
  }

  /** As {@link fromPieces}, without an object for each piece, which saves time and memory when they are many. */
  static fromColumns(
    size: Integer,
    columns: PieceColumns,
    options: ExchangeOptions = {},
  ): PartialIntervalExchange {
    return new PartialIntervalExchange(new ExchangeData(readColumns(size, columns)), readOptions(options));
  }

  /** Reads what {@link toJSON} wrote, as text or already parsed. */
  static fromJSON(
    json: string | ExchangeJSON<1 | 2>,
    options: ExchangeOptions = {},
  ): PartialIntervalExchange {
    return new PartialIntervalExchange(new ExchangeData(readJSON(json)), readOptions(options));
  }

  /** The image of x, or undefined outside the domain. */
  apply(x: Integer): bigint | undefined {
    return this.image(x);
  }

  /** Where k >= 0 steps take x, or undefined if it exits in fewer. */
  iterate(x: Integer, k: Integer): bigint | undefined {
    return this.destination(x, k);
  }

  /** Follows any value to its exit, or once round its cycle. */
  follow(x: Integer): Orbit {
    return this.query((reader) => orbitFrom(this.table, reader, this.value(x), this.labelWeights));
  }

  /** The values that have an image, as maximal intervals from left to right. */
  domain(): Interval[] {
    return complement(this.size, complement(this.size, this.pieces));
  }

  /** The values that are an image, as maximal intervals from left to right. */
  codomain(): Interval[] {
    return complement(this.size, complement(this.size, invertPieces(this.pieces)));
  }

  /** Every path, in maximal bundles that share their steps and their weight. */
  paths(options: { readonly weight: true }): WeightedPathBundle[];
  /**
   * Every path, from a value outside the codomain to one outside the domain, in maximal bundles by
   * rising start. A value outside both is a path of 0 steps.
   */
  paths(): PathBundle[];
  paths(options: { readonly weight?: boolean } = {}): PathBundle[] {
    requireKeys(options, ["weight"], "the options", "bad-options");
    return guardOverflow(() => pathBundles(this.size, this.pieces, Boolean(options.weight), this.report));
  }

  /** @internal */
  static get brand(): string {
    return "mirror-maze PartialIntervalExchange";
  }

  /** @internal */
  protected stepCount(k: Integer): Int {
    const steps = toInt(k, "k");
    if (steps >= 0) return steps;
    throw new ExchangeError(
      "out-of-range",
      `k must be 0 or more, not ${shown(steps)}; invert() goes backwards`,
    );
  }
}
