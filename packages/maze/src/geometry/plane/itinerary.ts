import { partnerOf } from "../../core/rules/glue.js";
import type { PlaneSpan } from "./span.js";

/** The first `depth` bounces of an itinerary. */
export interface Prefix {
  readonly itinerary: Itinerary;
  readonly depth: number;
}

/**
 * The spans that a ray has bounced off, in four bytes each. All its states share the record. Where two of
 * them part, as the two ways round a corner do, a branch begins.
 */
export class Itinerary {
  readonly parent: Itinerary | undefined;
  /** How many bounces come before its first. */
  readonly base: number;
  readonly generation: number;
  private spans = new Int32Array(8);
  private length = 0;

  constructor(parent?: Itinerary, base = 0) {
    this.parent = parent;
    this.base = base;
    this.generation = parent ? parent.generation + 1 : 0;
  }

  /** The span of the bounce that follows `depth` others. */
  at(depth: number): number {
    return this.spans[depth - this.base];
  }

  /** A itinerary that has this one's first `depth` bounces, and then one off `span`. */
  extend(depth: number, span: number): Itinerary {
    if (depth - this.base < this.length) {
      return this.at(depth) === span ? this : new Itinerary(this, depth).extend(depth, span);
    }
    if (this.length === this.spans.length) {
      const longer = new Int32Array(2 * this.length);
      longer.set(this.spans);
      this.spans = longer;
    }
    this.spans[this.length++] = span;
    return this;
  }
}

/** The last prefix that two of one ray's have in common. */
export function commonPrefix(one: Prefix, other: Prefix): Prefix {
  while (one.itinerary !== other.itinerary) {
    if (one.itinerary.generation < other.itinerary.generation) [one, other] = [other, one];
    one = { itinerary: one.itinerary.parent as Itinerary, depth: one.itinerary.base };
  }
  return one.depth < other.depth ? one : other;
}

/**
 * Goes back from one prefix to the common prefix, and on to the other. A span's partner undoes its bounce, so `step`
 * does the same either way. Going on, it may refuse a span. Gives the prefix that was reached.
 */
export function walk(
  spans: readonly PlaneSpan[],
  from: Prefix,
  to: Prefix,
  step: (span: number, depth: number) => boolean,
): Prefix {
  const common = commonPrefix(from, to);
  for (let { itinerary, depth } = from; depth > common.depth; ) {
    if (depth === itinerary.base) itinerary = itinerary.parent as Itinerary;
    else step(partnerOf(spans[itinerary.at(--depth)]).index, depth);
  }
  const ahead = [to];
  for (let { itinerary } = to; itinerary !== common.itinerary; itinerary = itinerary.parent as Itinerary) {
    ahead.push({ itinerary: itinerary.parent as Itinerary, depth: itinerary.base });
  }
  let { depth } = common;
  for (const { itinerary, depth: end } of ahead.reverse()) {
    for (; depth < end; depth++) if (!step(itinerary.at(depth), depth + 1)) return { itinerary, depth };
  }
  return { itinerary: to.itinerary, depth };
}
