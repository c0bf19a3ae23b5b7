import { pooled } from "@mirror-maze/integers";
import { Groups } from "./groups.js";
import { scrambledOrder } from "./scramble.js";

/** What a network says of its blocks and links. */
interface Links {
  readonly edgeCount: number;
  readonly isLit: Uint8Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly departures: Groups;
}

/** Some blocks, and every link that leaves them. */
export interface Part {
  readonly blocks: Int32Array;
  readonly links: Int32Array;
}

/** Links join a network's blocks into chambers. A ray never leaves its chamber, so each gets its own exchange. */
export class Partition {
  private readonly network: Links;
  private readonly leaders: Int32Array;
  private readonly blocks: Int32Array;
  /** Positions in `blocks`, by leader. */
  private readonly members: Groups;

  constructor(network: Links) {
    this.network = network;
    this.leaders = pooled(Int32Array, network.isLit.length);
    this.join();
    this.blocks = litBlocks(network);
    const keys = pooled(Int32Array, this.blocks.length);
    for (let i = 0; i < keys.length; i++) keys[i] = this.leaderOf(this.blocks[i]);
    this.members = new Groups(this.leaders.length, keys);
  }

  /** The block that names the chamber of a block. */
  leaderOf(block: number): number {
    const { leaders } = this;
    for (; leaders[block] !== block; block = leaders[block]) leaders[block] = leaders[leaders[block]];
    return block;
  }

  blockCount(leader: number): number {
    return this.members.starts[leader + 1] - this.members.starts[leader];
  }

  chamber(leader: number): Part {
    const blocks = this.blocksOf(leader);
    return { blocks, links: this.linksFrom(blocks) };
  }

  blocksOf(leader: number): Int32Array {
    const members = this.members.of(leader);
    const blocks = pooled(Int32Array, members.length);
    for (let i = 0; i < blocks.length; i++) blocks[i] = this.blocks[members[i]];
    return blocks;
  }

  linksFrom(blocks: Int32Array): Int32Array {
    const { items, starts } = this.network.departures;
    let count = 0;
    for (let i = 0; i < blocks.length; i++) count += starts[blocks[i] + 1] - starts[blocks[i]];
    const links = pooled(Int32Array, count);
    for (let i = 0, at = 0; i < blocks.length; i++) {
      for (let k = starts[blocks[i]]; k < starts[blocks[i] + 1]; k++) links[at++] = items[k];
    }
    return links;
  }

  private join(): void {
    const { leaders } = this;
    const { from, to } = this.network;
    for (let block = 0; block < leaders.length; block++) leaders[block] = block;
    for (let link = 0; link < from.length; link++) {
      const one = this.leaderOf(from[link]);
      const other = this.leaderOf(to[link]);
      leaders[Math.max(one, other)] = Math.min(one, other);
    }
  }
}

/** Every chamber at once, frame by frame, which reads better than it runs. */
export function wholeOf(network: Links): Part {
  const frameOf = (block: number): number => Math.floor(block / network.edgeCount);
  const blocks = litBlocks(network).sort((a, b) => frameOf(a) - frameOf(b));
  return { blocks, links: network.from.map((_, link) => link) };
}

/**
 * The blocks, shuffled. The induction removes them from the end, and if it swept across the maze it would
 * drag all the corners behind it along: n^2 steps in a long, narrow maze.
 */
function litBlocks({ isLit }: Links): Int32Array {
  const blocks = scrambledOrder(isLit.length);
  let count = 0;
  for (let i = 0; i < blocks.length; i++) if (isLit[blocks[i]]) blocks[count++] = blocks[i];
  return blocks.subarray(0, count);
}
