/** A moment of a ray's history: after so many bounces along a trail. */
export interface Mark {
  readonly trail: Trail;
  readonly depth: number;
}

/**
 * The spans that a ray has bounced off, in four bytes each. All its flights share the record. Where two of
 * them part, as the two ways round a corner do, a branch begins.
 */
export class Trail {
  readonly parent: Trail | undefined;
  /** How many bounces come before its first. */
  readonly base: number;
  readonly generation: number;
  private spans = new Int32Array(8);
  private length = 0;

  constructor(parent?: Trail, base = 0) {
    this.parent = parent;
    this.base = base;
    this.generation = parent ? parent.generation + 1 : 0;
  }

  /** The span of the bounce that follows `depth` others. */
  at(depth: number): number {
    return this.spans[depth - this.base];
  }

  /** A trail that has this one's first `depth` bounces, and then one off `span`. */
  extend(depth: number, span: number): Trail {
    if (depth - this.base < this.length) {
      return this.at(depth) === span ? this : new Trail(this, depth).extend(depth, span);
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

/** The last mark that two of one ray's have in common. */
export function forkOf(one: Mark, other: Mark): Mark {
  while (one.trail !== other.trail) {
    if (one.trail.generation < other.trail.generation) [one, other] = [other, one];
    one = { trail: one.trail.parent as Trail, depth: one.trail.base };
  }
  return one.depth < other.depth ? one : other;
}

/**
 * Goes back from one mark to the fork, and on to the other. A reflection undoes itself, so `step` does the
 * same either way. Going on, it may refuse a span. Gives the mark that was reached.
 */
export function walk(from: Mark, to: Mark, step: (span: number, depth: number) => boolean): Mark {
  const fork = forkOf(from, to);
  for (let { trail, depth } = from; depth > fork.depth; ) {
    if (depth === trail.base) trail = trail.parent as Trail;
    else step(trail.at(--depth), depth);
  }
  const ahead = [to];
  for (let { trail } = to; trail !== fork.trail; trail = trail.parent as Trail) {
    ahead.push({ trail: trail.parent as Trail, depth: trail.base });
  }
  let { depth } = fork;
  for (const { trail, depth: end } of ahead.reverse()) {
    for (; depth < end; depth++) if (!step(trail.at(depth), depth + 1)) return { trail, depth };
  }
  return { trail: to.trail, depth };
}
