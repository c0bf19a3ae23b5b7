import { type Int, pooled } from "@mirror-maze/integers";
import type { Flight, Span } from "../../rules/geometry.js";
import type { ChamberPlan } from "../chamber.js";
import type { Network } from "../network.js";
import type { Partition } from "../partition.js";
import { FoldedChamber } from "./folded-chamber.js";
import { Reversal } from "./reversal.js";
import { inRounds } from "./rounds.js";
import type { Fold } from "./rows.js";

/** Plans a network's folded chambers. Every heading must have its opposite. */
export class Folder<F extends Flight, S extends Span> {
  private readonly network: Network<F, S, Int>;
  private readonly partition: Partition;
  private readonly reversal: Reversal<F, S, Int>;
  private readonly slots: Int32Array;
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
    const blocks = inRounds(isOwnReverse ? this.rightHanded(all) : all, network.arrangement);
    const reverses = pooled(Int32Array, blocks.length);
    for (let slot = 0; slot < blocks.length; slot++) reverses[slot] = reversal.ofBlock(blocks[slot]);
    const sources = isOwnReverse ? this.alongSweeps(blocks, reverses) : blocks;
    const part = { blocks, links: partition.linksFrom(sources) };
    const fold: Fold = { part, reverses, sources, isOwnReverse, slots: this.slots, labels: this.labels };
    return { part, build: () => new FoldedChamber(reversal, fold) };
  }

  /** A block and its reverse differ in their handedness. */
  private rightHanded(blocks: Int32Array): Int32Array {
    const chosen = pooled(Int32Array, blocks.length / 2);
    for (let i = 0, at = 0; at < chosen.length; i++) {
      if (this.network.frameOf(blocks[i]).handedness > 0) chosen[at++] = blocks[i];
    }
    return chosen;
  }

  /** Those of both rows, slot by slot, whose heading is their sweep's. A link's reverse has the opposite heading. */
  private alongSweeps(top: Int32Array, bottom: Int32Array): Int32Array {
    const chosen = pooled(Int32Array, 2 * top.length);
    let count = 0;
    for (let slot = 0; slot < top.length; slot++) {
      if (!this.network.frameOf(top[slot]).reversed) chosen[count++] = top[slot];
      if (!this.network.frameOf(bottom[slot]).reversed) chosen[count++] = bottom[slot];
    }
    return chosen.subarray(0, count);
  }
}
