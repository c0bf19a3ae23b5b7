import { pooled } from "@mirror-maze/integers";
import type { Flight, Span } from "../rules/geometry.js";
import type { Holding } from "./account.js";
import { Chamber, type ChamberPlan, type RayChamber } from "./chamber.js";
import type { Chart } from "./chart.js";
import { type PartBytes, partBytes } from "./estimates.js";
import { Network } from "./network.js";
import { Partition } from "./partition.js";

/** A chamber that is kept for later rays. */
export interface KeptChamber<F extends Flight, S extends Span, V> extends Holding {
  readonly chamber: RayChamber<F, S, V>;
  readonly estimate: PartBytes;
  /** The bytes that cannot be dropped while it is in use: all but the index. */
  neededBytes: number;
  readonly hasSurface: boolean;
}

/** One chart's network, and the chambers that rays have entered so far. It knows nothing of any one ray. */
export class Reducer<F extends Flight, S extends Span, V> implements Holding {
  readonly network: Network<F, S, V>;
  readonly partition: Partition;
  readonly bytes: number;
  readonly release: () => void;
  /** By twice the leader, plus 1 for those that are traced as a surface. */
  readonly chambers = new Map<number, KeptChamber<F, S, V>>();
  private slots: Int32Array | undefined;
  private readonly folder: { plan(leader: number): ChamberPlan<F, S, V> } | undefined;

  constructor(chart: Chart<F, S, V>, onSweep: () => void, release: () => void) {
    this.network = new Network(chart, onSweep);
    this.partition = new Partition(this.network);
    this.bytes = chart.networkBytes();
    this.release = release;
    this.folder = chart.folder?.(this.network, this.partition);
  }

  find(leader: number, bySurface: boolean): KeptChamber<F, S, V> | undefined {
    return this.chambers.get(keyOf(leader, bySurface));
  }

  /** Builds a chamber anew, unless `approve` throws when it hears the estimate. */
  build(leader: number, bySurface: boolean, approve: (estimate: PartBytes) => void): KeptChamber<F, S, V> {
    const key = keyOf(leader, bySurface);
    const plan = this.folder && !bySurface ? this.folder.plan(leader) : this.planUnfolded(leader);
    const estimate = partBytes(this.network, plan.part);
    approve(estimate);
    const chamber = plan.build();
    const kept: KeptChamber<F, S, V> = {
      chamber,
      estimate,
      neededBytes: estimate.blocks + chamber.exchange.bytesHeld + (bySurface ? estimate.surface : 0),
      hasSurface: bySurface,
      release: () => {
        if (this.chambers.get(key) === kept) this.chambers.delete(key);
      },
    };
    this.chambers.set(key, kept);
    return kept;
  }

  private planUnfolded(leader: number): ChamberPlan<F, S, V> {
    const { network } = this;
    const part = this.partition.chamber(leader);
    this.slots ??= pooled(Int32Array, network.isLit.length);
    const { slots } = this;
    return { part, build: () => new Chamber(network, part, slots) };
  }
}

function keyOf(leader: number, bySurface: boolean): number {
  return 2 * leader + (bySurface ? 1 : 0);
}
