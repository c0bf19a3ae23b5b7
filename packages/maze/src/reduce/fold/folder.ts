import { type Int, pooled } from "@mirror-maze/integers";
import type { Flight, Span } from "../../rules/geometry.js";
import type { ChamberPlan } from "../chamber.js";
import type { Network } from "../network.js";
import type { Partition } from "../partition.js";
import { shuffled } from "../scramble.js";
import { FoldedChamber } from "./folded-chamber.js";
import { Reversal } from "./reversal.js";

/** Plans a network's folded chambers. Every heading must have its opposite. */
export class Folder<F extends Flight, S extends Span> {
  private readonly network: Network<F, S, Int>;
  private readonly partition: Partition;
  private readonly reversal: Reversal<F, S, Int>;
  private readonly slots: Int32Array;
  /** Room for the label of each link while a chamber is built. */
  private readonly labels: Int32Array;

  constructor(network: Network<F, S, Int>, partition: Partition) {
    this.network = network;
    this.partition = partition;
    this.reversal = new Reversal(network);
    this.slots = pooled(Int32Array, network.isLit.length);
    this.labels = pooled(Int32Array, network.from.length);
  }

  /** Of each block or link and its reverse, the part has one. Only a chamber that is its own reverse holds both. */
  plan(leader: number): ChamberPlan<F, S, Int> {
    const { network, partition, reversal } = this;
    const isOwnReverse = partition.leaderOf(reversal.ofBlock(leader)) === leader;
    const all = partition.blocksOf(leader);
    const part = {
      blocks: shuffled(isOwnReverse ? kept(all, (block) => block < reversal.ofBlock(block)) : all),
      links: partition.linksFrom(isOwnReverse ? kept(all, (block) => !network.frameOf(block).reversed) : all),
    };
    return { part, build: () => new FoldedChamber(reversal, part, isOwnReverse, this.slots, this.labels) };
  }
}

/** As `filter`, which is slow on typed arrays. */
function kept(blocks: Int32Array, passes: (block: number) => boolean): Int32Array {
  const passed = pooled(Int32Array, blocks.length);
  let count = 0;
  for (let i = 0; i < blocks.length; i++) if (passes(blocks[i])) passed[count++] = blocks[i];
  return passed.subarray(0, count);
}
