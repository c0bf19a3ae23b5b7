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
import type { LedgerKey } from "./log-index.js";
import { countVisits } from "./passes.js";
import type { LogReader } from "./reader.js";
import type { Factor, Word } from "./word.js";

/** What is summed: 1 for each step, each piece's shift, or a list of weights. */
export type Terms = Exclude<LedgerKey, "lengths">;

/**
 * A sum along a word, in one of two ways. A ledger, built once, gives the sum over each of its few towers.
 * Or, without room for that, one pass backwards counts the word's visits, and every sum follows from those.
 */
export function sumAlong(reader: LogReader, word: Word, terms: Terms): Int {
  const { factors, cycle, laps } = word;
  if (factors.length === 0 && laps === 0) return 0;
  const ledger = word.visits || reader.limit === 0 ? undefined : reader.ledger(terms);
  const { elapsed, count } = reader.log.batches[reader.log.batches.length - 1];
  // Replaying a ledger's pages costs several passes backwards, so it must fit its share of the index.
  if (!ledger || (elapsed + count) * ledger.valueBytes > reader.limit / 3) {
    const visits = visitsOf(reader, word);
    if (terms === "heights") return total(visits);
    return dotProduct(visits, terms === "shifts" ? reader.log.closure.shifts() : terms);
  }
  let sum =
    cycle && laps !== 0 ? multiply(laps, reader.sum(ledger, cycle.batch, cycle.before, cycle.label)) : 0;
  for (const { batch, before, label, times } of factors) {
    sum = add(sum, multiply(times, reader.sum(ledger, batch, before, label)));
  }
  return sum;
}

/** The visits to each label along a word. */
export function visitsOf(reader: LogReader, word: Word): Column {
  word.visits ??= totalVisits(reader, [word]);
  return word.visits;
}

/** The visits to each label along many words: one pass for all their factors, and one for all their laps. */
export function totalVisits({ log, report }: LogReader, words: readonly Word[]): Column {
  const factors = words.flatMap((word) => word.factors);
  // A word's factors meet each strand once; if it has found its cycle, once on each of two laps.
  const lapsAtMost = words.reduce((sum, word) => sum + (word.cycle ? 2 : 1), 0);
  const visits = countVisits(log, factors, bitLength(Math.max(lapsAtMost - 1, 0)), report);
  const laps: Factor[] = words.flatMap(({ cycle, laps }) =>
    cycle && laps !== 0 ? [{ ...cycle, times: laps }] : [],
  );
  if (laps.length === 0) return visits;
  // Laps may have any number of digits. Those of a lone cycle are multiplied in afterwards, to keep the pass narrow.
  const scale = laps.length === 1 ? laps[0].times : 1;
  if (laps.length === 1) laps[0] = { ...laps[0], times: 1 };
  const lapBits = bitLength(laps.length) + widestOf(laps.map((lap) => lap.times));
  const round = countVisits(log, laps, lapBits, report);
  return Array.from(visits, (count, label) => add(count, multiply(scale, round[label])));
}
