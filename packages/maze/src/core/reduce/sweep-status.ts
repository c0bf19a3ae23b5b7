import { pooled } from "@mirror-maze/integers";
import { hashOf } from "./shuffle.js";

const NONE = -1;

/**
 * The edges that the sweep line crosses, in order: a treap for searching, with hashes for priorities, threaded by a ring for
 * neighbours. The ring's head, numbered after the edges, stands for infinity at both ends.
 */
export class SweepStatus {
  readonly head: number;
  readonly previous: Int32Array;
  readonly next: Int32Array;
  /** The two children of each node. The root is the head's second. */
  private readonly children: Int32Array;
  private readonly parent: Int32Array;

  constructor(edges: number) {
    this.head = edges;
    this.previous = pooled(Int32Array, edges + 1).fill(edges);
    this.next = pooled(Int32Array, edges + 1).fill(edges);
    this.children = pooled(Int32Array, 2 * edges + 2).fill(NONE);
    this.parent = pooled(Int32Array, edges + 1);
  }

  /** The last edge that a vertex lies beyond, or the head. */
  find(vertex: number, isBeyond: (vertex: number, edge: number) => boolean): number {
    let found = this.head;
    for (let node = this.children[2 * found + 1]; node !== NONE; ) {
      const beyond = isBeyond(vertex, node);
      if (beyond) found = node;
      node = this.children[2 * node + (beyond ? 1 : 0)];
    }
    return found;
  }

  insertAfter(before: number, edge: number): void {
    const { previous, next, children, parent } = this;
    const after = next[before];
    next[before] = edge;
    previous[edge] = before;
    next[edge] = after;
    previous[after] = edge;
    // Of two neighbours in a search tree, one has a free child on the side of the other.
    this.attach(children[2 * before + 1] === NONE ? 2 * before + 1 : 2 * after, edge);
    while (parent[edge] !== this.head && hashOf(edge) > hashOf(parent[edge])) this.raise(edge);
  }

  remove(edge: number): void {
    const { previous, next, children } = this;
    next[previous[edge]] = next[edge];
    previous[next[edge]] = previous[edge];
    for (;;) {
      const left = children[2 * edge];
      const right = children[2 * edge + 1];
      if (left === NONE || right === NONE) {
        this.attach(this.slotOf(edge), left === NONE ? right : left);
        return;
      }
      this.raise(hashOf(left) > hashOf(right) ? left : right);
    }
  }

  /** Rotates a node above its parent. */
  private raise(node: number): void {
    const above = this.parent[node];
    const slot = this.slotOf(node);
    const inner = 2 * node + ((slot & 1) ^ 1);
    this.attach(this.slotOf(above), node);
    this.attach(slot, this.children[inner]);
    this.attach(inner, above);
  }

  private slotOf(node: number): number {
    const first = 2 * this.parent[node];
    return this.children[first] === node ? first : first + 1;
  }

  private attach(slot: number, node: number): void {
    this.children[slot] = node;
    if (node !== NONE) this.parent[node] = slot >> 1;
  }
}
