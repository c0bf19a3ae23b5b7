/** The light that waits to be followed. */
export interface Frontier<Item> {
  readonly size: number;
  /** If not, `push` needs no rank, and all that waits has split off one path. */
  readonly isRanked: boolean;
  push(item: Item, rank?: number): void;
  pop(): Item | undefined;
}

/** Its memory follows the length of one path, and cones end in the order of their directions. */
export class DepthFirst<Item> implements Frontier<Item> {
  readonly isRanked = false;
  private readonly items: Item[] = [];

  get size(): number {
    return this.items.length;
  }

  push(item: Item): void {
    this.items.push(item);
  }

  pop(): Item | undefined {
    return this.items.pop();
  }
}

interface Waiting<Item> {
  readonly item: Item;
  readonly rank: number;
  readonly arrival: number;
}

/**
 * A binary heap by rank, which rises with the distance. Nothing ranks before what it came from, and equals take
 * turns, so all light moves on even where doubles cannot tell its distances apart.
 */
export class NearestFirst<Item> implements Frontier<Item> {
  readonly isRanked = true;
  private readonly heap: Waiting<Item>[] = [];
  private reached = -Infinity;
  private arrivals = 0;

  get size(): number {
    return this.heap.length;
  }

  push(item: Item, rank = -Infinity): void {
    const { heap } = this;
    const waiting = { item, rank: Math.max(rank, this.reached), arrival: this.arrivals++ };
    let slot = heap.length;
    for (; slot > 0 && precedes(waiting, heap[(slot - 1) >> 1]); slot = (slot - 1) >> 1) {
      heap[slot] = heap[(slot - 1) >> 1];
    }
    heap[slot] = waiting;
  }

  pop(): Item | undefined {
    const { heap } = this;
    const first = heap.at(0);
    const last = heap.pop();
    if (!first || !last) return undefined;
    let slot = 0;
    for (let child = 1; child < heap.length; slot = child, child = 2 * child + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      if (precedes(last, heap[child])) break;
      heap[slot] = heap[child];
    }
    if (first !== last) heap[slot] = last;
    this.reached = first.rank;
    return first.item;
  }
}

function precedes<Item>(a: Waiting<Item>, b: Waiting<Item>): boolean {
  return a.rank < b.rank || (a.rank === b.rank && a.arrival < b.arrival);
}
