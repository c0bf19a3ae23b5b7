import { ROW_BITS, type Steps } from "../loops/loops.js";
import type { Batch } from "./batch.js";

const known = /* @__PURE__ */ new WeakMap<Batch, number>();

/**
 * A bound on the bits of how many towers, as they stood at the start of a batch, make up any one tower during it. It is
 * infinite if doubles cannot tell.
 *
 * Heights and counts of visits start small, and are far narrower than the lengths for most of a pass. This says how
 * much room they need for one more batch.
 */
export function growthBits(batch: Batch): number {
  if (!known.has(batch)) known.set(batch, Math.ceil(Math.log2(mostParts(batch))) + 1);
  return known.get(batch) as number;
}

/** All terms are positive, so rounding changes the result by far less than a factor of 2. */
function mostParts(batch: Batch): number {
  const parts = new Float64Array(batch.labels).fill(1);
  let done = 0;
  for (const { first, end, rounds } of batch.divisions) {
    stack(parts, batch, done, first, 1);
    stack(parts, batch, first, end, Number(rounds));
    done = end;
  }
  stack(parts, batch, done, batch.count, 1);
  let most = 1;
  for (let label = 0; label < parts.length; label++) if (parts[label] > most) most = parts[label];
  return most;
}

/** Puts copies of each winner's tower on the loser's. */
function stack(
  parts: Float64Array,
  { winners, losers }: Steps,
  from: number,
  to: number,
  copies: number,
): void {
  for (let step = from; step < to; step++)
    parts[losers[step] >> 1] += copies * parts[winners[step] >> (ROW_BITS + 1)];
}
