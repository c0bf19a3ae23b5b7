import type { Flight, Span } from "../rules/geometry.js";
import { BlockRow } from "./block-row.js";
import type { ChamberExchange, Departure, OpenPieces } from "./chart.js";
import type { Network } from "./network.js";
import type { Part } from "./partition.js";

/** What a single ray needs of its chamber. The exchange counts visits by the part's links. */
export interface RayChamber<F extends Flight, S extends Span, V> {
  readonly network: Network<F, S, V>;
  readonly part: Part;
  readonly exchange: ChamberExchange<V>;
  valueAt(block: number, track: V): V;
  departure(value: V): Departure<S, V>;
}

/** A chamber that is yet to be built, so that its cost can be weighed first. */
export interface ChamberPlan<F extends Flight, S extends Span, V> {
  readonly part: Part;
  build(): RayChamber<F, S, V>;
}

/**
 * Part of a network as a partial interval exchange (the paper's Lemma 6). Each link is a piece, which weighs its
 * bounce's drop.
 */
export class Chamber<F extends Flight, S extends Span, V>
  extends BlockRow<F, S, V>
  implements RayChamber<F, S, V>
{
  readonly part: Part;
  readonly exchange: ChamberExchange<V>;

  constructor(network: Network<F, S, V>, part: Part, slots: Int32Array) {
    super(network, part.blocks, slots);
    this.part = part;
    this.exchange = network.chart.exchangeOf(this.size, this.pieces());
  }

  private pieces(): OpenPieces<V> {
    const { network, slots, leaving } = this;
    const { from, to } = network;
    const { numbers } = network.chart;
    const { blocks, links } = this.part;
    // By slot: value minus track, and the drop, of the rays that bounce into the block.
    const arriving = new Array<V>(blocks.length);
    const drops = new Array<V>(blocks.length);
    for (let slot = 0; slot < blocks.length; slot++) {
      arriving[slot] = numbers.add(leaving[slot], network.shiftInto(blocks[slot]));
      drops[slot] = network.dropInto(blocks[slot]);
    }
    const size = [this.size];
    const starts = numbers.listFor(links.length, size);
    const lengths = numbers.listFor(links.length, size);
    const targets = numbers.listFor(links.length, size);
    const weights = numbers.listFor(links.length, drops);
    for (let piece = 0; piece < links.length; piece++) {
      const link = links[piece];
      const frame = network.frameOf(from[link]);
      const low = frame.sweep.trapezoids[network.trapezoid[link] + (frame.rising ? 2 : 3)];
      starts[piece] = network.plusTrack(leaving[slots[from[link]]], frame, low);
      lengths[piece] = network.widthOf(frame, link);
      targets[piece] = network.plusTrack(arriving[slots[to[link]]], frame, low);
      weights[piece] = drops[slots[to[link]]];
    }
    return { starts, lengths, targets, weights };
  }
}
