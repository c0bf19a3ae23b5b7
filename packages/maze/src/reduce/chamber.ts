import { firstWhere } from "@mirror-maze/integers";
import type { Flight, Span } from "../rules/geometry.js";
import type { ChamberExchange, Departure, OpenPieces } from "./chart.js";
import type { Network } from "./network.js";
import type { Part } from "./partition.js";

/**
 * Part of a network as a partial interval exchange (the paper's Lemma 6). Its blocks lie end to end, and
 * within one a value is the ray's track plus a constant. Each link is a piece, which weighs its bounce's drop.
 */
export class Chamber<F extends Flight, S extends Span, V> {
  readonly network: Network<F, S, V>;
  readonly part: Part;
  readonly exchange: ChamberExchange<V>;
  /** For each block of the network, its slot: its position in its part. */
  private readonly slots: Int32Array;
  /** By slot: where each block's values may begin, and last the size. */
  private readonly bases: V[];
  /** By slot: value minus track, for rays leaving the block. */
  private readonly leaving: V[];

  /** `slots` has room for every block of the network; chambers fill disjoint entries and can share it. */
  constructor(network: Network<F, S, V>, part: Part, slots: Int32Array) {
    const count = part.blocks.length;
    this.network = network;
    this.part = part;
    this.slots = slots;
    this.bases = new Array<V>(count + 1);
    this.leaving = new Array<V>(count);
    const arriving = new Array<V>(count);
    const drops = new Array<V>(count);
    this.layBlocks(arriving, drops);
    this.exchange = network.chart.exchangeOf(this.bases[count], this.pieces(arriving, drops));
  }

  /** The value of the rays on a track of a block. */
  valueAt(block: number, track: V): V {
    return this.network.chart.numbers.add(this.leaving[this.slots[block]], track);
  }

  blockOf(value: V): number {
    const { numbers } = this.network.chart;
    const { blocks } = this.part;
    return blocks[firstWhere(1, blocks.length, (slot) => numbers.isLess(value, this.bases[slot])) - 1];
  }

  departure(value: V): Departure<S, V> {
    const { network } = this;
    const block = this.blockOf(value);
    return network.departure(block, network.chart.numbers.subtract(value, this.leaving[this.slots[block]]));
  }

  /** The segment that a piece's rays bounce off. */
  segmentReached(piece: number): number {
    const { to, arrangement, edgeCount } = this.network;
    return arrangement.spans[to[this.part.links[piece]] % edgeCount].owner;
  }

  /** Also gives each block the value minus track, and the drop, of the rays that bounce into it. */
  private layBlocks(arriving: V[], drops: V[]): void {
    const { network, slots, bases, leaving } = this;
    const { chart } = network;
    const { numbers } = chart;
    const { blocks } = this.part;
    const { spans, ends } = network.arrangement;
    bases[0] = numbers.zero;
    for (let slot = 0; slot < blocks.length; slot++) {
      const edge = blocks[slot] % network.edgeCount;
      const after = network.frameOf(blocks[slot]);
      const before = network.frames[after.mirrored[network.axes[edge]]];
      const lowEnd = network.rises(after, edge) ? 2 * edge : 2 * edge + 1;
      slots[blocks[slot]] = slot;
      const low = network.track(after, ends[lowEnd]);
      leaving[slot] = chart.align(numbers.subtract(bases[slot], low));
      arriving[slot] = numbers.subtract(numbers.add(leaving[slot], low), network.track(before, ends[lowEnd]));
      bases[slot + 1] = numbers.add(leaving[slot], network.track(after, ends[lowEnd ^ 1]));
      drops[slot] = chart.drop(before.heading, spans[edge]);
    }
  }

  private pieces(arriving: readonly V[], drops: readonly V[]): OpenPieces<V> {
    const { network, slots, leaving } = this;
    const { from, to } = network;
    const { numbers } = network.chart;
    const { links } = this.part;
    const size = this.bases.slice(-1);
    const starts = numbers.listFor(links.length, size);
    const lengths = numbers.listFor(links.length, size);
    const targets = numbers.listFor(links.length, size);
    const weights = numbers.listFor(links.length, drops);
    for (let piece = 0; piece < links.length; piece++) {
      const link = links[piece];
      const frame = network.frameOf(from[link]);
      const { trapezoids } = frame.sweep;
      const lowSide = network.trapezoid[link] + (frame.rising ? 2 : 3);
      const low = network.track(frame, trapezoids[lowSide]);
      starts[piece] = numbers.add(leaving[slots[from[link]]], low);
      lengths[piece] = numbers.subtract(network.track(frame, trapezoids[lowSide ^ 1]), low);
      targets[piece] = numbers.add(arriving[slots[to[link]]], low);
      weights[piece] = drops[slots[to[link]]];
    }
    return { starts, lengths, targets, weights };
  }
}
