import { type Batch, losingLabel, winningLabel } from "./batch.js";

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
  const stack = (from: number, to: number, copies: number): void => {
    for (let step = from; step < to; step++) {
      parts[losingLabel(batch, step)] += copies * parts[winningLabel(batch, step)];
    }
  };
  let done = 0;
  for (const { first, end, rounds } of batch.divisions) {
    stack(done, first, 1);
    stack(first, end, Number(rounds));
    done = end;
  }
  stack(done, batch.count, 1);
  return parts.reduce((most, count) => Math.max(most, count));
}
