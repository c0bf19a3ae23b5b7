import type { InvolutionRows } from "@mirror-maze/iet";
import { add, type Column, column, type Int, widestOf } from "@mirror-maze/integers";
import type { Subgraph } from "../components.js";
import type { Reversal } from "./reversal.js";
import { RowWriter } from "./row-writer.js";

/** How a component is to be folded. */
export interface Fold {
  /** The top row, and a link of each link pair. */
  readonly subgraph: Subgraph;
  /** The bottom row: the reverse of each node. */
  readonly reverses: Int32Array;
  /** The nodes that the subgraph's links leave, in their order. */
  readonly sources: Int32Array;
  readonly isOwnReverse: boolean;
  /** For each node of the component, its place in its row, once the rows are laid. */
  readonly slots: Int32Array;
  /** Room for the label of each link. */
  readonly labels: Int32Array;
}

/** Link pairs are labelled as the subgraph's links are listed, and gaps after them. No length has more than `bits` bits. */
export function rowsOf(
  reversal: Reversal<Int>,
  { subgraph, reverses, sources, slots, labels }: Fold,
  bits: number,
): InvolutionRows {
  const { graph } = reversal;
  const { items, starts } = graph.departures;
  const pairCount = subgraph.links.length;
  // A node shares its slot with its reverse, whose drop is the same.
  const drops: Int[] = [];
  for (let slot = 0; slot < subgraph.nodes.length; slot++) drops.push(graph.dropInto(subgraph.nodes[slot]));
  const weightBits = widestOf(drops) + 1;
  const lengths = column(pairCount, bits);
  const weights = column(pairCount, weightBits);
  for (let i = 0, label = 0; i < sources.length; i++) {
    const node = sources[i];
    const frame = graph.frameOf(node);
    const toReverse = reversal.linkShift(frame);
    const drop = drops[slots[node]];
    for (let k = starts[node]; k < starts[node + 1]; k++, label++) {
      const link = items[k];
      labels[link] = label;
      labels[link + toReverse] = label;
      lengths[label] = graph.widthOf(frame, link);
      weights[label] = add(drop, drops[slots[graph.to[link]]]);
    }
  }
  const writer = new RowWriter(graph, labels, pairCount);
  const top = writer.write(subgraph.nodes, true);
  const bottom = writer.write(reverses, false);
  const gapWeights = writer.gaps.map(() => 0);
  return {
    top,
    bottom,
    lengths: joined(lengths, writer.gaps, bits),
    weights: joined(weights, gapWeights, weightBits),
  };
}

function joined(values: Column, more: readonly Int[], bits: number): Column {
  if (more.length === 0) return values;
  const all = column(values.length + more.length, bits);
  for (let i = 0; i < all.length; i++) all[i] = i < values.length ? values[i] : more[i - values.length];
  return all;
}
