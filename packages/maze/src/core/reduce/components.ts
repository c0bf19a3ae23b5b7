import { pooled } from "@mirror-maze/integers";
import { Groups } from "./groups.js";
import { shuffled } from "./shuffle.js";

/** What a graph says of its nodes and links. */
interface Links {
  readonly edgeCount: number;
  readonly isLit: Uint8Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly departures: Groups;
}

/** Some nodes, and every link that leaves them. */
export interface Subgraph {
  /**
   * Shuffled. The induction removes nodes from the end of the row, and each cut that a removed node held moves to
   * its neighbours. In the maze's own order those cuts would pile up, and a long, narrow maze would take n^2 steps.
   */
  readonly nodes: Int32Array;
  readonly links: Int32Array;
}

/** Links join a graph's nodes into components. A ray never leaves its component, so each gets its own exchange. */
export class Components {
  private readonly graph: Links;
  private readonly roots: Int32Array;
  /** The nodes, by root. */
  private readonly members: Groups;
  /** For each node, its place in the shuffle of them all. */
  private places: Int32Array | undefined;

  constructor(graph: Links) {
    const { from, to, isLit } = graph;
    const roots = pooled(Int32Array, isLit.length);
    for (let node = 0; node < roots.length; node++) roots[node] = node;
    for (let link = 0; link < from.length; link++) {
      const one = rootOf(roots, from[link]);
      const other = rootOf(roots, to[link]);
      roots[Math.max(one, other)] = Math.min(one, other);
    }
    // A node points only to earlier ones, which by now point to their roots.
    for (let node = 0; node < roots.length; node++) roots[node] = roots[roots[node]];
    this.graph = graph;
    this.roots = roots;
    this.members = new Groups(roots.length, roots);
  }

  /** The node that names the component of a node. */
  componentOf(node: number): number {
    return this.roots[node];
  }

  nodeCount(root: number): number {
    return this.members.starts[root + 1] - this.members.starts[root];
  }

  /** Its nodes lie as in one shuffle of the whole graph, which settles the ray that `bands` gives for a band. */
  subgraph(root: number): Subgraph {
    this.places ??= new Groups(this.roots.length, shuffledNodes(this.graph)).items;
    const { places } = this;
    const nodes = this.nodesOf(root);
    return { nodes: nodes.toSorted((a, b) => places[a] - places[b]), links: this.linksFrom(nodes) };
  }

  /** In rising order. */
  nodesOf(root: number): Int32Array {
    return this.members.of(root);
  }

  linksFrom(nodes: Int32Array): Int32Array {
    const { items, starts } = this.graph.departures;
    let count = 0;
    for (let i = 0; i < nodes.length; i++) count += starts[nodes[i] + 1] - starts[nodes[i]];
    const links = pooled(Int32Array, count);
    for (let i = 0, at = 0; i < nodes.length; i++) {
      for (let k = starts[nodes[i]]; k < starts[nodes[i] + 1]; k++) links[at++] = items[k];
    }
    return links;
  }
}

function rootOf(parents: Int32Array, node: number): number {
  for (; parents[node] !== node; node = parents[node]) parents[node] = parents[parents[node]];
  return node;
}

function shuffledNodes({ isLit }: Links): Int32Array {
  return shuffled(new Int32Array(isLit.length).map((_, node) => node));
}

/** All the components together, in the order of their frames. That is easier to read, but slower to induce. */
export function wholeOf(graph: Links): Subgraph {
  const { edgeCount, isLit, from } = graph;
  const frameOf = (node: number): number => Math.floor(node / edgeCount);
  const nodes = shuffledNodes(graph).filter((node) => isLit[node]);
  return { nodes: nodes.sort((a, b) => frameOf(a) - frameOf(b)), links: from.map((_, link) => link) };
}
