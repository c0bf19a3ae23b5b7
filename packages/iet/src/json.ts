import { ExchangeError } from "./errors.js";
import { requireArray, shown, toRecord } from "./input.js";
import { guardOverflow } from "./overflow.js";
import type { WeightedTable } from "./piece-table.js";
import { readPieces } from "./read-pieces.js";
import type { ExchangeJSON, Integer, Piece, PieceInput } from "./types.js";

/**
 * Flips need version 2, so that an older release refuses them. Anything else stays version 1, which all releases
 * read.
 */
export function writeJSON(size: bigint, pieces: readonly Piece[]): ExchangeJSON<1 | 2> {
  return {
    version: pieces.some((piece) => piece.flipped) ? 2 : 1,
    size: `${size}`,
    pieces: pieces.map(({ start, length, target, weight, flipped }) => ({
      start: `${start}`,
      length: `${length}`,
      target: `${target}`,
      ...(weight !== 0n && { weight: `${weight}` }),
      ...(flipped && { flipped }),
    })),
  };
}

/** Reads the stored form, as text or already parsed. */
export function readJSON(json: unknown): WeightedTable {
  const {
    version = 1,
    size,
    pieces,
  } = toRecord(typeof json === "string" ? parse(json) : json, "an exchange", "bad-json");
  if (version !== 1 && version !== 2) {
    throw new ExchangeError("bad-json", `this release reads format versions 1 and 2, not ${shown(version)}`);
  }
  requireArray(pieces, "pieces", "bad-json");
  const inputs = Array.from(pieces as unknown[], (piece, i) =>
    Object.fromEntries(
      Object.entries(toRecord(piece, "piece", "bad-json", i)).map(([key, value]) => [key, integer(value)]),
    ),
  );
  return readPieces(integer(size), inputs as unknown as PieceInput[]);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new ExchangeError("bad-json", `the text is not JSON: ${(error as Error).message}`);
  }
}

/** Anything but a decimal string goes on unchanged, for `readPieces` to accept or refuse by name. */
function integer(value: unknown): Integer {
  return typeof value === "string" && /^-?\d+$/.test(value)
    ? guardOverflow(() => BigInt(value))
    : (value as Integer);
}
