import { firstWhere } from "@mirror-maze/integers";
import type { OpenRange, Tracks } from "../../core/exchange/exchange.js";

/** Disjoint ranges in order, to be laid over others. */
export class RangeRow<V, Item extends OpenRange<V>> {
  readonly items: readonly Item[];
  private readonly numbers: Tracks<V>;

  /** It sorts the list in place. */
  constructor(numbers: Tracks<V>, items: Item[]) {
    this.numbers = numbers;
    this.items = items.sort((a, b) => (numbers.isLess(a.low, b.low) ? -1 : 1));
  }

  /** Each item that a range overlaps when it is shifted, and the part of the unshifted range that does. */
  *under(range: OpenRange<V>, shift: V): Generator<[item: Item, part: OpenRange<V>]> {
    const { items, numbers } = this;
    const { low, high } = shifted(numbers, range, shift);
    const first = firstWhere(0, items.length, (i) => numbers.isLess(low, items[i].high));
    for (let i = first; i < items.length && numbers.isLess(items[i].low, high); i++) {
      const item = items[i];
      const part = {
        low: numbers.isLess(low, item.low) ? numbers.subtract(item.low, shift) : range.low,
        high: numbers.isLess(item.high, high) ? numbers.subtract(item.high, shift) : range.high,
      };
      yield [item, part];
    }
  }
}

export function shifted<V>(numbers: Tracks<V>, { low, high }: OpenRange<V>, shift: V): OpenRange<V> {
  return { low: numbers.add(low, shift), high: numbers.add(high, shift) };
}
