import { pooled } from "@mirror-maze/integers";
import type { Flight, Span } from "../rules/geometry.js";
import type { Holding } from "./account.js";
import { Chamber } from "./chamber.js";
import type { Chart } from "./chart.js";
import { type PartBytes, partBytes } from "./estimates.js";
import { Network } from "./network.js";
import { Partition } from "./partition.js";

/** A chamber that is kept for later rays. */
export interface KeptChamber<F extends Flight, S extends Span, V> extends Holding {
  readonly chamber: Chamber<F, S, V>;
  readonly estimate: PartBytes;
  /** The bytes that cannot be dropped while it is in use: all but the index. */
  neededBytes: number;
  hasSurface: boolean;
}

/** One chart's network, and the chambers that rays have entered so far. It knows nothing of any one ray. */
export class Reducer<F extends Flight, S extends Span, V> implements Holding {
  readonly network: Network<F, S, V>;
  readonly partition: Partition;
  readonly bytes: number;
  readonly release: () => void;
  /** By leader. */
  readonly chambers = new Map<number, KeptChamber<F, S, V>>();
  private readonly slots: Int32Array;

  constructor(chart: Chart<F, S, V>, onSweep: () => void, release: () => void) {
    this.network = new Network(chart, onSweep);
    this.partition = new Partition(this.network);
    this.bytes = chart.networkBytes();
    this.release = release;
    this.slots = pooled(Int32Array, this.network.isLit.length);
  }

  /** Builds a chamber anew, unless `approve` throws when it hears the estimate. */
  build(leader: number, approve: (estimate: PartBytes) => void): KeptChamber<F, S, V> {
    const part = this.partition.chamber(leader);
    const estimate = partBytes(this.network, part);
    approve(estimate);
    const chamber = new Chamber(this.network, part, this.slots);
    const kept: KeptChamber<F, S, V> = {
      chamber,
      estimate,
      neededBytes: estimate.blocks + chamber.exchange.bytesHeld,
      hasSurface: false,
      release: () => {
        if (this.chambers.get(leader) === kept) this.chambers.delete(leader);
      },
    };
    this.chambers.set(leader, kept);
    return kept;
  }
}
