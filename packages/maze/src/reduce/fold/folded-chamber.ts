import { type InvolutionRows, LinearInvolution } from "@mirror-maze/iet";
import { add, bitLength, type Column, column, type Int, subtract, widestOf } from "@mirror-maze/integers";
import type { Flight, Span } from "../../rules/geometry.js";
import { BlockRow } from "../block-row.js";
import type { RayChamber } from "../chamber.js";
import type { Departure } from "../chart.js";
import type { Network } from "../network.js";
import type { Part } from "../partition.js";
import { FoldedExchange } from "./folded-exchange.js";
import type { Reversal } from "./reversal.js";
import { RowWriter } from "./row-writer.js";

/** How a chamber is to be folded. */
export interface Fold {
  /** The top row, and a link of each band. */
  readonly part: Part;
  /** The bottom row: the reverse of each block. */
  readonly reverses: Int32Array;
  /** The blocks that the part's links leave, in their order. */
  readonly sources: Int32Array;
  readonly isOwnReverse: boolean;
}

/**
 * A chamber as a linear involution, in which a link and its reverse are one band. The part's blocks are the top
 * row, and each has its reverse below it, so reversing a ray takes its value x to size - x.
 */
export class FoldedChamber<F extends Flight, S extends Span> implements RayChamber<F, S, Int> {
  readonly network: Network<F, S, Int>;
  readonly part: Part;
  readonly exchange: FoldedExchange;
  private readonly reversal: Reversal<F, S, Int>;
  private readonly top: BlockRow<F, S, Int>;
  private readonly size: Int;

  constructor(reversal: Reversal<F, S, Int>, fold: Fold, slots: Int32Array, labels: Int32Array) {
    const { network } = reversal;
    const { part, reverses } = fold;
    const { blocks, links } = part;
    this.network = network;
    this.part = part;
    this.reversal = reversal;
    this.top = new BlockRow(network, blocks, slots);
    this.size = add(this.top.size, this.top.size);
    if (fold.isOwnReverse) for (let slot = 0; slot < blocks.length; slot++) slots[reverses[slot]] = slot;
    const involution = LinearInvolution.fromRows(this.rows(fold, labels));
    this.exchange = new FoldedExchange(involution, links.length, (value) =>
      network.dropInto(this.top.blockOf(this.inTop(value))),
    );
  }

  valueAt(block: number, track: Int): Int {
    const { top, reversal } = this;
    if (this.part.blocks[top.slots[block]] === block) return top.valueAt(block, track);
    return subtract(this.size, top.valueAt(reversal.ofBlock(block), reversal.ofTrack(block, track)));
  }

  departure(value: Int): Departure<S, Int> {
    const { top, reversal } = this;
    if (value < top.size) return top.departure(value);
    const block = top.blockOf(this.inTop(value));
    const track = top.trackAt(block, this.inTop(value));
    return this.network.departure(reversal.ofBlock(block), reversal.ofTrack(block, track));
  }

  /** The bands are labelled as the part's links are listed, and the gaps after them. */
  private rows({ part, reverses, sources }: Fold, labels: Int32Array): InvolutionRows {
    const { network, reversal } = this;
    const { slots } = this.top;
    const { items, starts } = network.departures;
    const bandCount = part.links.length;
    // A block shares its slot with its reverse, whose drop is the same.
    const drops: Int[] = [];
    for (let slot = 0; slot < part.blocks.length; slot++) drops.push(network.dropInto(part.blocks[slot]));
    const lengths = column(bandCount, bitLength(this.size));
    const weights = column(bandCount, widestOf(drops) + 1);
    for (let i = 0, label = 0; i < sources.length; i++) {
      const block = sources[i];
      const frame = network.frameOf(block);
      const toReverse = reversal.linkShift(frame);
      const drop = drops[slots[block]];
      for (let k = starts[block]; k < starts[block + 1]; k++, label++) {
        const link = items[k];
        labels[link] = label;
        labels[link + toReverse] = label;
        lengths[label] = network.widthOf(frame, link);
        weights[label] = add(drop, drops[slots[network.to[link]]]);
      }
    }
    const writer = new RowWriter(network, labels, bandCount);
    const top = writer.write(part.blocks, true);
    const bottom = writer.write(reverses, false);
    const { gaps } = writer;
    return {
      top,
      bottom,
      lengths: joined(lengths, gaps),
      weights: joined(
        weights,
        gaps.map(() => 0),
      ),
    };
  }

  /** The value or its reverse, whichever is in the top row. */
  private inTop(value: Int): Int {
    return value < this.top.size ? value : subtract(this.size, value);
  }
}

function joined(values: Column, more: readonly Int[]): Column {
  if (more.length === 0) return values;
  const bits = values instanceof Float64Array ? widestOf(more) : Number.POSITIVE_INFINITY;
  const all = column(values.length + more.length, bits);
  for (let i = 0; i < all.length; i++) all[i] = i < values.length ? values[i] : more[i - values.length];
  return all;
}
