import { LinearInvolution } from "@mirror-maze/iet";
import { add, bitLength, type Int, subtract } from "@mirror-maze/integers";
import type { Flight, Span } from "../../rules/geometry.js";
import { BlockRow } from "../block-row.js";
import type { RayChamber } from "../chamber.js";
import type { Departure } from "../chart.js";
import type { Network } from "../network.js";
import type { Part } from "../partition.js";
import { FoldedExchange } from "./folded-exchange.js";
import type { Reversal } from "./reversal.js";
import { type Fold, rowsOf } from "./rows.js";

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

  constructor(reversal: Reversal<F, S, Int>, fold: Fold) {
    const { network } = reversal;
    const { part, reverses, slots } = fold;
    const { blocks, links } = part;
    this.network = network;
    this.part = part;
    this.reversal = reversal;
    this.top = new BlockRow(network, blocks, slots);
    this.size = add(this.top.size, this.top.size);
    if (fold.isOwnReverse) for (let slot = 0; slot < blocks.length; slot++) slots[reverses[slot]] = slot;
    const involution = LinearInvolution.fromRows(rowsOf(reversal, fold, bitLength(this.size)));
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

  /** The value or its reverse, whichever is in the top row. */
  private inTop(value: Int): Int {
    return value < this.top.size ? value : subtract(this.size, value);
  }
}
