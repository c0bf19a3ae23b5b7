import { pooled } from "@mirror-maze/integers";
import { Groups } from "./groups.js";
import { shuffled } from "./scramble.js";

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
  /**
   * Shuffled. The induction removes them from the end, and if it swept across the maze it would drag all the
   * corners behind it along: n^2 steps in a long, narrow maze.
   */
  readonly blocks: Int32Array;
  readonly links: Int32Array;
}

/** Links join a network's blocks into chambers. A ray never leaves its chamber, so each gets its own exchange. */
export class Partition {
  private readonly network: Links;
  private readonly leaders: Int32Array;
  /** The blocks, by leader. */
  private readonly members: Groups;
  /** For each block, its place in the shuffle of them all. */
  private places: Int32Array | undefined;

  constructor(network: Links) {
    const { from, to, isLit } = network;
    const leaders = pooled(Int32Array, isLit.length);
    for (let block = 0; block < leaders.length; block++) leaders[block] = block;
    for (let link = 0; link < from.length; link++) {
      const one = rootOf(leaders, from[link]);
      const other = rootOf(leaders, to[link]);
      leaders[Math.max(one, other)] = Math.min(one, other);
    }
    // A block points only to earlier ones, which by now point to their leaders.
    for (let block = 0; block < leaders.length; block++) leaders[block] = leaders[leaders[block]];
    this.network = network;
    this.leaders = leaders;
    this.members = new Groups(leaders.length, leaders);
  }

  /** The block that names the chamber of a block. */
  leaderOf(block: number): number {
    return this.leaders[block];
  }

  blockCount(leader: number): number {
    return this.members.starts[leader + 1] - this.members.starts[leader];
  }

  /** Its blocks lie as in one shuffle of the whole network, which settles the ray that `bands` gives for a band. */
  chamber(leader: number): Part {
    this.places ??= new Groups(this.leaders.length, shuffledBlocks(this.network)).items;
    const { places } = this;
    const blocks = this.blocksOf(leader);
    return { blocks: blocks.toSorted((a, b) => places[a] - places[b]), links: this.linksFrom(blocks) };
  }

  /** In rising order. */
  blocksOf(leader: number): Int32Array {
    return this.members.of(leader);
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
}

function rootOf(parents: Int32Array, block: number): number {
  for (; parents[block] !== block; block = parents[block]) parents[block] = parents[parents[block]];
  return block;
}

function shuffledBlocks({ isLit }: Links): Int32Array {
  return shuffled(new Int32Array(isLit.length).map((_, block) => block));
}

/** Every chamber at once, frame by frame, which reads better than it runs. */
export function wholeOf(network: Links): Part {
  const { edgeCount, isLit, from } = network;
  const frameOf = (block: number): number => Math.floor(block / edgeCount);
  const blocks = shuffledBlocks(network).filter((block) => isLit[block]);
  return { blocks: blocks.sort((a, b) => frameOf(a) - frameOf(b)), links: from.map((_, link) => link) };
}
