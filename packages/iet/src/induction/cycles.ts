import { add, type Int, subtract, widestOf } from "@mirror-maze/integers";
import { SUMS } from "../loops/loops.js";
import { vectorOf } from "../vectors/choose.js";
import { replayForward } from "./passes.js";
import type { LogReader } from "./reader.js";

/** A tower that returns to itself: `width` cycles side by side, through the values from `start` on. */
export interface Cylinder {
  readonly label: number;
  readonly start: Int;
  readonly width: Int;
  readonly height: Int;
  readonly weight: Int;
}

/**
 * All the cycles, as maximal strips that pass through the same pieces. Without `weights`, each weighs 0.
 *
 * A tower's left edge always runs along that of its label's piece, which tells where it lies.
 */
export function cylindersOf({ log, report }: LogReader, weights?: ArrayLike<Int>): Cylinder[] {
  log.finish(report);
  const { closure, batches, exits } = log;
  const { labels, sizeBits } = closure;
  const heights = vectorOf(closure.heights(), sizeBits);
  const sums = weights && vectorOf(weights, sizeBits + widestOf(weights), labels);
  const cylinders: Cylinder[] = [];
  for (const batch of batches) {
    replayForward(heights, batch, SUMS);
    if (sums) replayForward(sums, batch, SUMS);
    for (const [label, length] of batch.cylinders) {
      const onEdge = exits.within(batch, batch.count, label, true) ? 1 : 0;
      if (length === onEdge || exits.within(batch, batch.count, label, false)) continue;
      const start = add(closure.leftEdge(label), onEdge);
      const width = subtract(length, onEdge);
      cylinders.push({ label, start, width, height: heights.get(label), weight: sums?.get(label) ?? 0 });
    }
  }
  return cylinders;
}
