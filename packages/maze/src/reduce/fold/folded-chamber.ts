import { LinearInvolution } from "@mirror-maze/iet";
import {
  add,
  bitLength,
  type Column,
  column,
  type Int,
  pooled,
  subtract,
  widestOf,
} from "@mirror-maze/integers";
import type { Flight, Span } from "../../rules/geometry.js";
import { BlockRow } from "../block-row.js";
import type { RayChamber } from "../chamber.js";
import type { Departure } from "../chart.js";
import type { Network } from "../network.js";
import type { Part } from "../partition.js";
import { FoldedExchange } from "./folded-exchange.js";
import type { Reversal } from "./reversal.js";
import { RowWriter } from "./row-writer.js";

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

  constructor(
    reversal: Reversal<F, S, Int>,
    part: Part,
    isOwnReverse: boolean,
    slots: Int32Array,
    labels: Int32Array,
  ) {
    const { network } = reversal;
    const { blocks, links } = part;
    this.network = network;
    this.part = part;
    this.reversal = reversal;
    this.top = new BlockRow(network, blocks, slots);
    this.size = add(this.top.size, this.top.size);

    const reverses = pooled(Int32Array, blocks.length);
    for (let slot = 0; slot < blocks.length; slot++) {
      reverses[slot] = reversal.ofBlock(blocks[slot]);
      if (isOwnReverse) slots[reverses[slot]] = slot;
    }
    reversal.labelPairs(links, labels);
    const rows = new RowWriter(network, labels, links.length);
    const involution = LinearInvolution.fromRows({
      top: rows.write(blocks, true),
      bottom: rows.write(reverses, false),
      lengths: this.lengths(rows.gaps),
      weights: this.weights(rows.gaps.length),
    });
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

  /** Those of the bands, and then those of the gaps. */
  private lengths(gaps: readonly Int[]): Column {
    const { network } = this;
    const { links } = this.part;
    const lengths = column(links.length + gaps.length, bitLength(this.size));
    for (let label = 0; label < links.length; label++) {
      lengths[label] = network.widthOf(network.frameOf(network.from[links[label]]), links[label]);
    }
    for (let gap = 0; gap < gaps.length; gap++) lengths[links.length + gap] = gaps[gap];
    return lengths;
  }

  /** A block shares its slot with its reverse, whose drop is the same. */
  private weights(gapCount: number): Column {
    const { network } = this;
    const { blocks, links } = this.part;
    const { slots } = this.top;
    const drops: Int[] = [];
    for (let slot = 0; slot < blocks.length; slot++) drops.push(network.dropInto(blocks[slot]));
    const weights = column(links.length + gapCount, widestOf(drops) + 1);
    for (let label = 0; label < links.length; label++) {
      weights[label] = add(drops[slots[network.from[links[label]]]], drops[slots[network.to[links[label]]]]);
    }
    return weights;
  }

  /** The value or its reverse, whichever is in the top row. */
  private inTop(value: Int): Int {
    return value < this.top.size ? value : subtract(this.size, value);
  }
}
