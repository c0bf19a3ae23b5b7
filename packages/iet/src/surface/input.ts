import type { CurveOptions } from "@mirror-maze/normal-curves";
import { ExchangeError } from "../errors.js";
import { requireKeys, shown } from "../input.js";
import { readOptions } from "../options.js";
import type { Piece } from "../types.js";

/** All that a surface needs of an exchange, which may therefore come from another copy of the package. */
interface SizeAndPieces {
  readonly size: bigint;
  readonly pieces: readonly Piece[];
}

export function readExchange(exchange: SizeAndPieces): SizeAndPieces {
  if (typeof exchange?.size !== "bigint" || !Array.isArray(exchange.pieces)) {
    throw new ExchangeError("bad-pieces", `expected an exchange, not ${shown(exchange)}`);
  }
  const flipped = exchange.pieces.findIndex((piece) => piece.flipped);
  if (flipped < 0) return exchange;
  throw new ExchangeError(
    "bad-pieces",
    `piece ${flipped} is flipped, and a surface takes no flips; the exchange's own methods do`,
  );
}

export function readCurveOptions(options: CurveOptions): CurveOptions {
  requireKeys(options, ["onProgress"], "the options", "bad-options");
  return { onProgress: readOptions(options).onProgress };
}
