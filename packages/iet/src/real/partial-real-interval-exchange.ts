import type { Real, RealInput } from "@mirror-maze/reals";
import { ExchangeError } from "../errors.js";
import { shown } from "../input.js";
import { readOptions } from "../options.js";
import type { Integer } from "../types.js";
import { readRealPieces, toCount } from "./input.js";
import { RealCore } from "./real-core.js";
import { RealExchange } from "./real-exchange.js";
import type { PartialRealExchangeOptions, RealPieceInput } from "./types.js";

/**
 * An exchange with real lengths and with gaps: a one-to-one map from part of [0, size) into it. Steps go
 * forwards; {@link invert} goes back.
 *
 * @example
 * const stairs = PartialRealIntervalExchange.fromPieces(100, [{ start: 0, length: 98, target: "sqrt(2)" }]);
 * stairs.follow(0).steps; // 70n
 */
export class PartialRealIntervalExchange extends RealExchange {
  /** @internal */
  static get brand(): string {
    return "mirror-maze PartialRealIntervalExchange";
  }

  /**
   * Pieces in any order.
   * @throws {ExchangeError} if they, or their images, overlap or reach outside [0, size).
   */
  static fromPieces(
    size: RealInput,
    pieces: readonly RealPieceInput[],
    options: PartialRealExchangeOptions = {},
  ): PartialRealIntervalExchange {
    const checked = readOptions(options, "open", "alwaysRound");
    const [open, alwaysRound] = (["open", "alwaysRound"] as const).map((name) => {
      const { [name]: value = false } = options;
      if (typeof value === "boolean") return value;
      throw new ExchangeError("bad-options", `${name} must be true or false, not ${shown(value)}`);
    });
    return new PartialRealIntervalExchange(
      new RealCore(readRealPieces(size, pieces), open, alwaysRound),
      checked,
    );
  }

  /** The image of x, or undefined outside the domain. */
  apply(x: RealInput): Real | undefined {
    return this.image(x);
  }

  /** Where k >= 0 steps take x, or undefined if it exits in fewer. */
  iterate(x: RealInput, k: Integer): Real | undefined {
    return this.waypoint(x, k)?.value;
  }

  /** @internal */
  protected stepCount(k: Integer): bigint {
    return toCount(k, "k");
  }
}
