import { IntervalExchange } from "@mirror-maze/iet";
import { largest, log2, share } from "../numbers/exact.js";

/** An exchange with no more values than this is drawn strand by strand. */
const SMALL_SIZE = 240n;
/** In a larger one, pieces this short still are, unless that makes too many strands. */
const SHORT_LENGTH = 16n;
const MOST_STRANDS = 600;
const SCALE_UNITS = 10_000;

/** The values of a stand-in that one strand takes up, at least. */
export const STRAND_UNITS = 3;

/**
 * An exchange with the same order of pieces as another, and so the same triangulation, but with lengths
 * that can all be seen. It is only for drawing.
 */
export interface StandIn {
  readonly exchange: IntervalExchange;
  /** The longest piece that is drawn as strands. Any longer is a stripe. */
  readonly longestStranded: bigint;
  readonly isToScale: boolean;
}

export function standInFor({ size, pieces }: IntervalExchange): StandIn {
  const lengths = pieces.map(({ length }) => length);
  const isToScale = lengths.every((length) => share(length, size) * lengths.length > 0.26);
  const strands = sum(lengths.map((length) => (length <= SHORT_LENGTH ? Number(length) : 0)));
  const longestStranded = size <= SMALL_SIZE ? size : isToScale || strands > MOST_STRANDS ? 0n : SHORT_LENGTH;
  const bits = log2(largest(lengths) + 1n);
  const widthOf = (length: bigint) => {
    if (length <= longestStranded) return Number(length) * STRAND_UNITS;
    return Math.ceil(isToScale ? share(length, size) * SCALE_UNITS : 6 + (18 * log2(length)) / bits);
  };

  const natural = lengths.map(widthOf);
  // The layout would widen the narrowest pieces itself, which bends the strands beside them.
  const least = isToScale ? 0 : Math.ceil((0.35 * sum(natural)) / natural.length);
  const widths = natural.map((width) => Math.max(width, least));
  const [starts, targets] = [
    offsets(
      pieces.map(({ start }) => start),
      widths,
    ),
    offsets(
      pieces.map(({ target }) => target),
      widths,
    ),
  ];
  const exchange = IntervalExchange.fromPieces(
    sum(widths),
    widths.map((length, index) => ({ start: starts[index], length, target: targets[index] })),
  );
  return { exchange, longestStranded, isToScale };
}

function sum(widths: readonly number[]): number {
  return widths.reduce((total, width) => total + width);
}

/** Where each piece begins when they are laid side by side in the order of their `places`. */
function offsets(places: readonly bigint[], widths: readonly number[]): number[] {
  const begins: number[] = [];
  let end = 0;
  for (const index of [...places.keys()].sort((a, b) => Number(places[a] - places[b]))) {
    begins[index] = end;
    end += widths[index];
  }
  return begins;
}
