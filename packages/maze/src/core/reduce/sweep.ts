import { pooled } from "@mirror-maze/integers";
import type { Arrangement } from "../rules/arrangement.js";
import type { Offsets } from "./flow.js";
import type { Groups } from "./groups.js";
import { SweepStatus } from "./sweep-status.js";

/**
 * The open trapezoids into which rays of one heading cut the plane. They serve its opposite too.
 *
 *      left vertex  o - - - - - +
 *                   |   - - >   |
 *          behind   |   - - >   |   ahead
 *                   + - - - - - o  right vertex
 */
export interface Sweep<V> {
  readonly heading: number;
  readonly offsets: ArrayLike<V>;
  readonly ranks: Int32Array;
  /** Four numbers each: the edges behind and ahead (the number of edges for none), the right and left vertex. */
  readonly trapezoids: Int32Array;
}

/**
 * Sweeps a line of rays from right to left. It needs only the order of the offsets, and which side of an edge
 * a vertex is on. `endsAt` groups the indices of the arrangement's `ends` by vertex.
 */
export function sweep<V>(
  arrangement: Pick<Arrangement, "spans" | "ends" | "isLeftOf">,
  endsAt: Groups,
  heading: number,
  { values, order, ranks }: Offsets<V>,
): Sweep<V> {
  const { ends } = arrangement;
  const edgeCount = arrangement.spans.length;
  // An edge that runs to the rays' left has all that is ahead on its own right.
  const isBeyond = (vertex: number, edge: number): boolean =>
    arrangement.isLeftOf(vertex, edge) !== ranks[ends[2 * edge + 1]] > ranks[ends[2 * edge]];
  const touches = (edge: number, vertex: number): boolean =>
    edge < edgeCount && (ends[2 * edge] === vertex || ends[2 * edge + 1] === vertex);

  const status = new SweepStatus(edgeCount);
  /** For each edge of the status, the vertex at which the trapezoid ahead of it opened. */
  const opened = pooled(Int32Array, edgeCount + 1).fill(order[0]);
  const trapezoids = pooled(Int32Array, 4 * (edgeCount + order.length));
  let at = 0;
  const close = (behind: number, vertex: number): void => {
    // Vertices on one line of rays leave trapezoids of no width between them.
    if (ranks[opened[behind]] === ranks[vertex]) return;
    trapezoids[at++] = behind;
    trapezoids[at++] = status.next[behind];
    trapezoids[at++] = opened[behind];
    trapezoids[at++] = vertex;
  };

  for (let k = 0; k < order.length; k++) {
    const vertex = order[k];
    const from = endsAt.starts[vertex];
    const to = endsAt.starts[vertex + 1];
    let behind = -1;
    for (let i = from; i < to && behind < 0; i++) {
      if (ranks[ends[endsAt.items[i] ^ 1]] < ranks[vertex]) behind = endsAt.items[i] >> 1;
    }
    // The edges that end here are neighbours in the status.
    if (behind < 0) behind = status.find(vertex, isBeyond);
    else while (touches(behind, vertex)) behind = status.previous[behind];
    close(behind, vertex);
    for (let edge = status.next[behind]; touches(edge, vertex); edge = status.next[behind]) {
      close(edge, vertex);
      status.remove(edge);
    }
    opened[behind] = vertex;
    for (let i = from; i < to; i++) {
      const farEnd = ends[endsAt.items[i] ^ 1];
      if (ranks[farEnd] <= ranks[vertex]) continue;
      // Of the edges that begin here, this one goes after those that its far end lies beyond.
      let before = behind;
      while (touches(status.next[before], vertex) && isBeyond(farEnd, status.next[before])) {
        before = status.next[before];
      }
      status.insertAfter(before, endsAt.items[i] >> 1);
      opened[endsAt.items[i] >> 1] = vertex;
    }
  }
  return { heading, offsets: values, ranks, trapezoids: trapezoids.subarray(0, at) };
}
