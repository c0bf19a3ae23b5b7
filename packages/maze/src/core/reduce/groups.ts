import { pooled } from "@mirror-maze/integers";

/** Small integers grouped by a key, each group in the order given: a counting sort. */
export class Groups {
  readonly items: Int32Array;
  /** A group's items run from its own start up to the next group's. */
  readonly starts: Int32Array;

  /** Item i has `keys[i]`, which is below `groups`. */
  constructor(groups: number, keys: Int32Array) {
    const items = pooled(Int32Array, keys.length);
    const starts = pooled(Int32Array, groups + 1);
    for (let i = 0; i < keys.length; i++) starts[keys[i]]++;
    for (let group = 0; group < groups; group++) starts[group + 1] += starts[group];
    for (let i = keys.length - 1; i >= 0; i--) items[--starts[keys[i]]] = i;
    this.items = items;
    this.starts = starts;
  }

  of(group: number): Int32Array {
    return this.items.subarray(this.starts[group], this.starts[group + 1]);
  }
}
