import { bitLength, pooled, sortedOrder } from "@mirror-maze/integers";
import type { Arrangement } from "../../rules/arrangement.js";
import { hashOf } from "../shuffle.js";

/** Of a hash's 30 bits, this leaves 22 to choose the round. Keys then fit doubles for up to 2^30 vertices. */
const UNUSED_BITS = 8;

/**
 * Lays nodes in a row, which the induction shortens from its end. Each round removes a random half of the nodes
 * that are left, so few cuts pile up in any one node. Within a round they go in the order of their vertices, so each
 * step works near the last, in the maze and so in memory.
 *
 *   [ ... | round 3 |    round 2    |            round 1            ]
 */
export function inRounds(nodes: Int32Array, { spans, ends, vertexCount }: Arrangement): Int32Array {
  const keys = pooled(Float64Array, nodes.length);
  for (let i = 0; i < nodes.length; i++) {
    const vertex = ends[2 * (nodes[i] % spans.length)];
    keys[i] = (vertexCount + vertex) * (1 << bitLength(hashOf(nodes[i]) >> UNUSED_BITS));
  }
  const row = sortedOrder(keys);
  for (let i = 0; i < row.length; i++) row[i] = nodes[row[i]];
  return row;
}
