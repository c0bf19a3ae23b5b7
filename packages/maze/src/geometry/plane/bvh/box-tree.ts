const LEAF_SIZE = 8;
/** Deeper nodes are halved, so that no input makes the tree deeper than this plus log n. */
const CHOSEN_LEVELS = 32;
export const MOST_LEVELS = CHOSEN_LEVELS + 32;

/**
 * A tree of bounding boxes over line pieces in doubles. Each split makes least the sum of perimeter times
 * count, as a line's chance of meeting a box goes with its perimeter. Building takes O(n log n).
 */
export class BoxTree {
  /** For each node, its box: the centre's x and y, and half its width and height. The root is node 0. */
  readonly boxes: Float64Array;
  /**
   * For each node, two numbers. A leaf has its first slot and its count. Any other has its second child, and
   * -1 or -2 as it is split along x or y; its first child, the lower, is the next node.
   */
  readonly links: Int32Array;
  /** For each slot, its piece. */
  readonly order: Int32Array;
  /** For each piece, the x and y of its first end and then of its second. */
  private readonly pieces: Float64Array;
  /** The pieces by their middles' x and y. Each node's are one range of both. */
  private readonly orders: Int32Array[];
  private readonly costs: Float64Array;
  private readonly isLower: Uint8Array;
  private readonly spare: Int32Array;
  private readonly box = new Float64Array(4);
  private nodeCount = 0;

  constructor(pieces: Float64Array) {
    const count = pieces.length / 4;
    this.pieces = pieces;
    this.boxes = new Float64Array(8 * count + 4);
    this.links = new Int32Array(4 * count + 2);
    this.costs = new Float64Array(count);
    this.isLower = new Uint8Array(count);
    this.spare = new Int32Array(count);
    this.orders = [0, 1].map((axis) => {
      const middles = this.costs.map((_, i) => pieces[4 * i + axis] + pieces[4 * i + 2 + axis]);
      return Int32Array.from(middles.keys()).sort((i, j) => middles[i] - middles[j]);
    });
    if (count > 0) this.build(0, count, 0);
    this.order = this.orders[0];
  }

  private build(from: number, to: number, level: number): void {
    const { box, links } = this;
    const node = this.nodeCount++;
    this.emptyBox();
    for (let slot = from; slot < to; slot++) this.include(this.orders[0][slot]);
    for (let axis = 0; axis < 2; axis++) {
      this.boxes[4 * node + axis] = (box[axis] + box[axis + 2]) / 2;
      this.boxes[4 * node + axis + 2] = (box[axis + 2] - box[axis]) / 2;
    }
    if (to - from <= LEAF_SIZE) {
      links[2 * node] = from;
      links[2 * node + 1] = to - from;
      return;
    }
    const [axis, middle] = level < CHOSEN_LEVELS ? this.bestSplit(from, to) : [level & 1, (from + to) >> 1];
    this.partition(axis, from, middle, to);
    this.build(from, middle, level + 1);
    links[2 * node] = this.nodeCount;
    links[2 * node + 1] = -1 - axis;
    this.build(middle, to, level + 1);
  }

  private bestSplit(from: number, to: number): [axis: number, middle: number] {
    let [least, bestAxis, best] = [Infinity, 0, from];
    for (let axis = 0; axis < 2; axis++) {
      const order = this.orders[axis];
      this.emptyBox();
      for (let slot = to - 1; slot > from; slot--) this.costs[slot] = this.include(order[slot]) * (to - slot);
      this.emptyBox();
      for (let slot = from + 1; slot < to; slot++) {
        const cost = this.include(order[slot - 1]) * (slot - from) + this.costs[slot];
        if (cost >= least) continue;
        least = cost;
        bestAxis = axis;
        best = slot;
      }
    }
    return [bestAxis, best];
  }

  /** Splits the other axis's order as this one is split, keeping both parts sorted. */
  private partition(axis: number, from: number, middle: number, to: number): void {
    const { isLower, spare } = this;
    const other = this.orders[1 - axis];
    for (let slot = from; slot < to; slot++) isLower[this.orders[axis][slot]] = Number(slot < middle);
    for (let slot = from, lower = from, upper = middle; slot < to; slot++) {
      spare[isLower[other[slot]] ? lower++ : upper++] = other[slot];
    }
    for (let slot = from; slot < to; slot++) other[slot] = spare[slot];
  }

  private emptyBox(): void {
    const { box } = this;
    box[0] = box[1] = Infinity;
    box[2] = box[3] = -Infinity;
  }

  /** Grows the box round a piece, and gives half its perimeter. */
  private include(item: number): number {
    const { box, pieces } = this;
    for (let axis = 0; axis < 2; axis++) {
      box[axis] = Math.min(box[axis], pieces[4 * item + axis], pieces[4 * item + 2 + axis]);
      box[axis + 2] = Math.max(box[axis + 2], pieces[4 * item + axis], pieces[4 * item + 2 + axis]);
    }
    return box[2] - box[0] + box[3] - box[1];
  }
}
