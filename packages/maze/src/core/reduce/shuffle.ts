import { pooled } from "@mirror-maze/integers";

/** A hash from 0 up to 2^30. It stands in for chance, and keeps runs repeatable. */
export function hashOf(index: number): number {
  const mixed = Math.imul(index + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 2;
}

export function shuffled(items: Int32Array): Int32Array {
  const order = pooled(Int32Array, items.length);
  for (let i = 0; i < items.length; i++) {
    const other = hashOf(i) % (i + 1);
    order[i] = order[other];
    order[other] = items[i];
  }
  return order;
}
