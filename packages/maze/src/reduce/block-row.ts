import { firstWhere } from "@mirror-maze/integers";
import type { Flight, Span } from "../rules/geometry.js";
import type { Departure, List } from "./chart.js";
import type { Network } from "./network.js";

/** Blocks laid end to end from 0. Within one, a value is the ray's track plus a constant. */
export class BlockRow<F extends Flight, S extends Span, V> {
  readonly network: Network<F, S, V>;
  /** For each block of the network, its slot: its position in its row. */
  readonly slots: Int32Array;
  /** By slot: value minus track, for rays leaving the block. */
  readonly leaving: List<V>;
  private readonly blocks: Int32Array;
  /** By slot: where each block's values may begin, and last the size. */
  private readonly bases: List<V>;

  /** `slots` has room for every block of the network; rows of different blocks can share it. */
  constructor(network: Network<F, S, V>, blocks: Int32Array, slots: Int32Array) {
    const { chart } = network;
    const { numbers } = chart;
    const { ends } = network.arrangement;
    const bases = new Array<V>(blocks.length + 1);
    const leaving = new Array<V>(blocks.length);
    bases[0] = numbers.zero;
    for (let slot = 0; slot < blocks.length; slot++) {
      const edge = blocks[slot] % network.edgeCount;
      const frame = network.frameOf(blocks[slot]);
      const lowEnd = network.rises(frame, edge) ? 2 * edge : 2 * edge + 1;
      slots[blocks[slot]] = slot;
      leaving[slot] = chart.align(network.minusTrack(bases[slot], frame, ends[lowEnd]));
      bases[slot + 1] = network.plusTrack(leaving[slot], frame, ends[lowEnd ^ 1]);
    }
    this.network = network;
    this.blocks = blocks;
    this.slots = slots;
    this.bases = bases;
    this.leaving = leaving;
  }

  get size(): V {
    return this.bases[this.blocks.length];
  }

  /** The value of the rays on a track of a block. */
  valueAt(block: number, track: V): V {
    return this.network.chart.numbers.add(this.leaving[this.slots[block]], track);
  }

  blockOf(value: V): number {
    const { numbers } = this.network.chart;
    const { blocks } = this;
    return blocks[firstWhere(1, blocks.length, (slot) => numbers.isLess(value, this.bases[slot])) - 1];
  }

  trackAt(block: number, value: V): V {
    return this.network.chart.numbers.subtract(value, this.leaving[this.slots[block]]);
  }

  departure(value: V): Departure<S, V> {
    const block = this.blockOf(value);
    return this.network.departure(block, this.trackAt(block, value));
  }
}
