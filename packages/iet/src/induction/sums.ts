import {
  add,
  bitLength,
  type Column,
  dotProduct,
  type Int,
  multiply,
  total,
  widestOf,
} from "@mirror-maze/integers";
import { isWorthIndexing } from "./index-memory.js";
import type { Summand } from "./log-index.js";
import { countVisits } from "./passes.js";
import type { LogReader } from "./reader.js";
import type { Factor, Word } from "./word.js";

/**
 * A sum along a word, in one of two ways. With an index, the sum over each of the word's few towers is looked up.
 * Without one, a pass backwards over the log counts the word's visits to each piece, and every sum follows from those.
 */
export function sumAlong(reader: LogReader, word: Word, summand: Summand): Int {
  const factors = word.cycle ? [...word.factors, word.cycle] : word.factors;
  if (factors.length === 0) return 0;
  const sums = reader.buildsIndex && !word.visits ? reader.checkpoints(summand) : undefined;
  if (!sums || !isWorthIndexing(reader.log.steps * sums.valueBytes, reader.limit)) {
    const visits = totalVisits(reader, [word]);
    if (summand === "heights") return total(visits);
    return dotProduct(visits, summand === "shifts" ? reader.log.completion.shifts() : summand);
  }
  let sum: Int = 0;
  for (const { batch, before, base, times } of factors) {
    sum = add(sum, multiply(times, reader.sumOverTower(sums, batch, before, base >> 1)));
  }
  return sum;
}

/** The visits to each label along words. It takes one pass for all their factors, and one for all their laps. */
export function totalVisits({ log, report }: LogReader, words: readonly Word[]): Column {
  const only = words.length === 1 ? words[0] : undefined;
  if (only?.visits) return only.visits;
  const factors: Factor[] = [];
  const laps: Factor[] = [];
  // A word's factors make at most one lap, or two if they lead to the base of a cycle's tower and on from there.
  let mostLaps = 0;
  for (const word of words) {
    for (const factor of word.factors) factors.push(factor);
    mostLaps += word.cycle ? 2 : 1;
    if (word.cycle?.times) laps.push(word.cycle);
  }
  const visits = countVisits(log, factors, bitLength(mostLaps - 1), report);
  if (laps.length === 0) {
    if (only) only.visits = visits;
    return visits;
  }
  // Laps may have any number of digits. Those of a single cycle are multiplied in afterwards, to keep the pass narrow.
  const scale = laps.length === 1 ? laps[0].times : 1;
  const counted = laps.length === 1 ? [{ ...laps[0], times: 1 }] : laps;
  const lapBits = bitLength(laps.length) + widestOf(counted.map(({ times }) => times));
  const onLaps = countVisits(log, counted, lapBits, report);
  return Array.from(visits, (count, label) => add(count, multiply(scale, onLaps[label])));
}
