import { add, type Int } from "@mirror-maze/integers";
import { project, twinOf } from "./cover.js";
import { ExchangeError } from "./errors.js";
import { advance, endOf, follow, stepsBetween, stepsOf } from "./induction/query.js";
import type { LogReader } from "./induction/reader.js";
import { sumAlong } from "./induction/sums.js";
import type { Word } from "./induction/word.js";
import { shown } from "./input.js";
import type { Orbit } from "./types.js";

// These turn the induction's answers into the exchange's. The two differ only if there are flips, since the induction
// then runs on the double cover.

interface Range {
  readonly size: Int;
  /** Present if any piece is flipped. */
  readonly flipped?: Uint8Array | undefined;
}

/** Follows x to its exit or once round its cycle. Without `weights`, the weight is given as 0. */
export function orbitFrom(
  { size, flipped }: Range,
  reader: LogReader,
  x: Int,
  weights?: ArrayLike<Int>,
): Orbit {
  const { walk, word } = follow(reader, x);
  // A cycle of the cover that reaches the twin of x has by then gone once round the cycle of x.
  const halfway = flipped && walk.cycle ? stepsBetween(reader, x, twinOf(size, x)) : undefined;
  const weight = BigInt(weights ? sumAlong(reader, word, weights) : 0);
  return {
    kind: walk.cycle ? "cycle" : "exit",
    value: BigInt(walk.cycle ? x : project(size, endOf(reader, walk))),
    steps: BigInt(halfway ?? stepsOf(reader, word)),
    weight: halfway === undefined ? weight : weight / 2n,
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
  return word && BigInt(project(size, add(x, sumAlong(reader, word, "shifts"))));
}

/** The least number of steps from x to y, if there is one. */
export function stepsFromTo({ size, flipped }: Range, reader: LogReader, x: Int, y: Int): bigint | undefined {
  const direct = stepsBetween(reader, x, y);
  const twin = flipped ? stepsBetween(reader, x, twinOf(size, y)) : undefined;
  const least = twin === undefined || (direct !== undefined && direct < twin) ? direct : twin;
  return least === undefined ? undefined : BigInt(least);
}
