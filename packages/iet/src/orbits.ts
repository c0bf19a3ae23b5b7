import { add, type Int } from "@mirror-maze/integers";
import { fold, twinOf } from "./cover.js";
import { ExchangeError } from "./errors.js";
import { advance, endOf, follow, stepsBetween, stepsOf } from "./induction/query.js";
import type { LogReader } from "./induction/reader.js";
import { sumAlong } from "./induction/sums.js";
import type { Word } from "./induction/word.js";
import { shown } from "./input.js";
import type { PieceTable } from "./piece-table.js";
import type { Orbit } from "./types.js";

// The induction's answers as the exchange's. The two differ only with flips, when it runs on the cover.

type Range = Pick<PieceTable, "size" | "flipped">;

/** Where x leads. Without `weights`, that weighs 0. */
export function orbitFrom(
  { size, flipped }: Range,
  reader: LogReader,
  x: Int,
  weights?: ArrayLike<Int>,
): Orbit {
  const [walk, word] = follow(reader, x);
  // A cycle of the cover that reaches the twin of x has by then gone once round the cycle of x.
  const halfway = flipped && walk.cycle && stepsBetween(reader, x, twinOf(size, x));
  const weight = BigInt(weights ? sumAlong(reader, word, weights) : 0);
  return {
    kind: walk.cycle ? "cycle" : "exit",
    value: BigInt(walk.cycle ? x : fold(size, endOf(reader, walk))),
    steps: BigInt(halfway ?? stepsOf(reader, word)),
    weight: halfway ? weight / 2n : weight,
  };
}

/** The word of so many steps from x, which must not exit in fewer. */
export function wordOf(reader: LogReader, x: Int, steps: Int): Word {
  const word = advance(reader, x, steps);
  if (word) return word;
  throw new ExchangeError("past-exit", `${shown(x)} leaves the domain in fewer than ${shown(steps)} steps`);
}

/** Where so many steps take x, or undefined if it exits in fewer. */
export function destination({ size }: Range, reader: LogReader, x: Int, steps: Int): bigint | undefined {
  const word = advance(reader, x, steps);
  return word && BigInt(fold(size, add(x, sumAlong(reader, word, "shifts"))));
}

/** The least number of steps from x to y, if there is one. */
export function distance({ size, flipped }: Range, reader: LogReader, x: Int, y: Int): bigint | undefined {
  const direct = stepsBetween(reader, x, y);
  const twin = flipped && stepsBetween(reader, x, twinOf(size, y));
  const least = twin === undefined || (direct !== undefined && direct < twin) ? direct : twin;
  return least === undefined ? undefined : BigInt(least);
}
