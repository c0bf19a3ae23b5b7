import type { Spot } from "./spot.js";

const SLOT_BITS = 7;
/** Odd and irregular, so that nearby points fall in different slots. */
const MIX_X = 0x9e3779b1;
const MIX_Y = 0x85ebca6b;

/** Keeps a few answers about whole points, for rays end at the same corners again and again. */
export class SpotMemo<T> {
  private readonly find: (spot: Spot) => T;
  private slots: ({ readonly spot: Spot; readonly answer: T } | undefined)[] | undefined = undefined;

  constructor(find: (spot: Spot) => T) {
    this.find = find;
  }

  at(spot: Spot): T {
    const { x, y, w } = spot;
    if (w !== 1 || typeof x !== "number" || typeof y !== "number") return this.find(spot);
    this.slots ??= new Array(2 ** SLOT_BITS);
    const slot = (Math.imul(x, MIX_X) + Math.imul(y, MIX_Y)) >>> (32 - SLOT_BITS);
    const kept = this.slots[slot];
    if (kept !== undefined && kept.spot.x === x && kept.spot.y === y) return kept.answer;
    const answer = this.find(spot);
    this.slots[slot] = { spot, answer };
    return answer;
  }
}
