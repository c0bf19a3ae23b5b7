import type { LatticePoint } from "./point.js";

const SLOT_BITS = 7;
/** Odd and irregular, so that nearby points fall in different slots. */
const MIX_X = 0x9e3779b1;
const MIX_Y = 0x85ebca6b;

/** Keeps a few answers about whole points, for rays end at the same corners again and again. */
export class PointMemo<T> {
  private readonly find: (point: LatticePoint) => T;
  private slots: ({ readonly point: LatticePoint; readonly answer: T } | undefined)[] | undefined = undefined;

  constructor(find: (point: LatticePoint) => T) {
    this.find = find;
  }

  at(point: LatticePoint): T {
    const { x, y, w } = point;
    if (w !== 1 || typeof x !== "number" || typeof y !== "number") return this.find(point);
    this.slots ??= new Array(2 ** SLOT_BITS);
    const slot = (Math.imul(x, MIX_X) + Math.imul(y, MIX_Y)) >>> (32 - SLOT_BITS);
    const kept = this.slots[slot];
    if (kept !== undefined && kept.point.x === x && kept.point.y === y) return kept.answer;
    const answer = this.find(point);
    this.slots[slot] = { point, answer };
    return answer;
  }
}
