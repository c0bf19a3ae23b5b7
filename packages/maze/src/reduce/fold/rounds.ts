import { bitLength, pooled, sortedOrder } from "@mirror-maze/integers";
import type { Arrangement, Span } from "../../rules/geometry.js";
import { scramble } from "../scramble.js";

/** Of a hash's 30 bits, this leaves 22 to choose the round. Keys then fit doubles for up to 2^30 vertices. */
const UNUSED_BITS = 8;

/**
 * Lays blocks in a row, which the induction shortens from its end. Each round removes a random half of the blocks
 * that are left, so a corner is seldom dragged far. Within a round they go in the order of their vertices, so each
 * step works near the last, in the maze and so in memory.
 *
 *   [ ... | round 3 |    round 2    |            round 1            ]
 */
export function inRounds(blocks: Int32Array, { spans, ends, vertexCount }: Arrangement<Span>): Int32Array {
  const keys = pooled(Float64Array, blocks.length);
  for (let i = 0; i < blocks.length; i++) {
    const vertex = ends[2 * (blocks[i] % spans.length)];
    keys[i] = (vertexCount + vertex) * (1 << bitLength(scramble(blocks[i]) >> UNUSED_BITS));
  }
  const row = sortedOrder(keys);
  for (let i = 0; i < row.length; i++) row[i] = blocks[row[i]];
  return row;
}
