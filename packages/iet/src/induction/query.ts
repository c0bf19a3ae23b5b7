import { add, type Int, multiply, quotient, subtract } from "@mirror-maze/integers";
import type { LogReader } from "./reader.js";
import { sumAlong } from "./sums.js";
import { type WholeOrbit, walk } from "./walk.js";
import type { Tower, Word } from "./word.js";

/**
 * The orbit of x, or undefined outside the domain.
 *
 * One value alone is not worth an index. It climbs with the induction as that runs, and its sums come from one
 * pass backwards, which needs no memory beyond the log.
 */
export function follow(reader: LogReader, x: Int): WholeOrbit | undefined {
  const { index } = reader;
  const isKnown = index.latestOrbit?.x === x;
  if (index.finderBytes === 0 && (isKnown || !index.latestOrbit)) reader.limit = 0;
  if (!isKnown) index.latestOrbit = orbitOf(reader, x) ?? index.latestOrbit;
  return index.latestOrbit?.x === x ? index.latestOrbit : undefined;
}

/** The steps to the orbit's exit, or its period. */
export function stepsOf(reader: LogReader, orbit: WholeOrbit): Int {
  orbit.steps ??= sumAlong(reader, orbit.word, "heights");
  return orbit.steps;
}

/** The orbit's exit, or on a cycle its start. */
export function endOf(reader: LogReader, orbit: WholeOrbit): Int {
  const { x, word, approach } = orbit;
  if (approach.cycle) return x;
  if (approach.edge !== undefined && approach.edge < reader.log.closure.pieces) {
    return reader.log.closure.leftEdge(approach.edge);
  }
  orbit.end ??= add(x, sumAlong(reader, word, "shifts"));
  return orbit.end;
}

/** The word of so many steps from x, or undefined if it exits sooner. Negative steps need a cycle. */
export function advance(reader: LogReader, x: Int, steps: Int): Word | undefined {
  const { latestOrbit, latestStretch } = reader.index;
  if (steps === 0) return { factors: [], laps: 0 };
  if (x === latestOrbit?.x && steps === latestOrbit.steps) return latestOrbit.word;
  if (x === latestStretch?.x && steps === latestStretch.steps) return latestStretch.word;
  const word = steps > 0 ? forward(reader, x, steps) : backward(reader, x, subtract(0, steps));
  reader.index.latestStretch = { x, steps, word };
  return word;
}

/** The least number of steps from x to y, if there is one. */
export function stepsBetween(reader: LogReader, x: Int, y: Int): Int | undefined {
  if (x === y) return 0;
  const { index } = reader;
  const from = index.latestOrbit?.x === x ? index.latestOrbit : orbitOf(reader, x);
  if (!from) return undefined;
  index.latestOrbit = from;
  const to = orbitOf(reader, y);
  // If they share an orbit, both walks end at one point of it: its exit, or the foot of its tower.
  const { cycle, strand } = from.approach;
  if (!cycle) {
    if (to?.approach.cycle || endOf(reader, from) !== (to ? endOf(reader, to) : y)) return undefined;
    const lead = subtract(stepsOf(reader, from), to ? stepsOf(reader, to) : 0);
    return lead > 0 ? lead : undefined;
  }
  if (to?.approach.cycle?.label !== cycle.label || to.approach.strand.offset !== strand.offset)
    return undefined;
  const lead = subtract(sumAlong(reader, from.approach, "heights"), sumAlong(reader, to.approach, "heights"));
  return lead > 0 ? lead : add(lead, stepsOf(reader, from));
}

/** The orbit of x, found afresh and not remembered. */
export function orbitOf(reader: LogReader, x: Int): WholeOrbit | undefined {
  const strand = reader.log.closure.locate(x);
  if (!strand) return undefined;
  const approach = walk(reader, strand);
  const word = approach.cycle ? once(approach.cycle) : approach;
  return { x, word, approach, steps: undefined, end: undefined };
}

function once(cycle: Tower): Word {
  return { factors: [{ ...cycle, times: 1 }], laps: 0 };
}

function forward(reader: LogReader, x: Int, steps: Int): Word | undefined {
  const strand = reader.log.closure.locate(x);
  const word = strand && walk(reader, strand, steps);
  return word?.remaining === 0 ? word : undefined;
}

/** Whole laps backwards, then the difference forwards. */
function backward(reader: LogReader, x: Int, steps: Int): Word | undefined {
  const cycle = orbitOf(reader, x)?.approach.cycle;
  if (!cycle) return undefined;
  const period = reader.sum(reader.ledger("heights"), cycle.batch, cycle.before, cycle.label);
  const laps = add(quotient(subtract(steps, 1), period), 1);
  const { factors } = forward(reader, x, subtract(multiply(laps, period), steps)) as Word;
  return { factors, cycle, laps: subtract(0, laps) };
}
