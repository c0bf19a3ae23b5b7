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
  const factors = word.cycle ? [...word.factors, word.cycle] : word.factors;
  if (factors.length === 0) return 0;
  const ledger = word.visits || reader.limit === 0 ? undefined : reader.ledger(terms);
  // Replaying a ledger's pages costs several passes backwards, so it must fit its share of the index.
  if (!ledger || reader.log.steps * ledger.valueBytes > reader.limit / 3) {
    const visits = totalVisits(reader, [word]);
    if (terms === "heights") return total(visits);
    return dotProduct(visits, terms === "shifts" ? reader.log.closure.shifts() : terms);
  }
  let sum: Int = 0;
  for (const { batch, before, foot, times } of factors) {
    sum = add(sum, multiply(times, reader.sum(ledger, batch, before, foot >> 1)));
  }
  return sum;
}

/** The visits to each label along words: one pass for all their factors, and one for all their laps. */
export function totalVisits({ log, report }: LogReader, words: readonly Word[]): Column {
  const lone = words.length === 1 ? words[0] : undefined;
  if (lone?.visits) return lone.visits;
  let factors: Factor[] = [];
  const laps: Factor[] = [];
  let rounds = words.length;
  for (const { factors: own, cycle } of words) {
    for (const factor of own) factors.push(factor);
    // A word's factors meet each strand once; if it has found its cycle, once on each of two laps.
    if (cycle) rounds++;
    if (cycle?.times) laps.push(cycle);
  }
  const visits = countVisits(log, factors, bitLength(rounds - 1), report);
  if (laps.length === 0) {
    if (lone) lone.visits = visits;
    return visits;
  }
  // Laps may have any number of digits. Those of a lone cycle are multiplied in afterwards, to keep the pass narrow.
  const scale = laps.length === 1 ? laps[0].times : 1;
  factors = laps.length === 1 ? [{ ...laps[0], times: 1 }] : laps;
  const round = countVisits(
    log,
    factors,
    bitLength(laps.length) + widestOf(factors.map(({ times }) => times)),
    report,
  );
  return Array.from(visits, (count, label) => add(count, multiply(scale, round[label])));
}
