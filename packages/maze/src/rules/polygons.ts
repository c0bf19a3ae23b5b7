import type { Point, Segment } from "../model/maze.js";

interface Comparable<N> {
  compare(other: N): number;
}

/**
 * The polygons among a maze's segments: three or more in a row, each beginning where the last one ended, that
 * close up. A maze keeps no other record of them.
 */
export class Polygons<N extends Comparable<N>> {
  private readonly segments: readonly Segment<N>[];
  /** For each segment, the next edge of its polygon, or -1. Found at the first question. */
  private next: Int32Array | undefined;

  constructor(segments: readonly Segment<N>[]) {
    this.segments = segments;
  }

  areJoined(segment: number, other: number): boolean {
    this.next ??= nextEdges(this.segments);
    return this.next[segment] === other || this.next[other] === segment;
  }
}

function nextEdges<N extends Comparable<N>>(segments: readonly Segment<N>[]): Int32Array {
  const same = (p: Point<N>, q: Point<N>): boolean => p[0].compare(q[0]) === 0 && p[1].compare(q[1]) === 0;
  const next = new Int32Array(segments.length).fill(-1);
  for (let first = 0, last = 0; last < segments.length; last++) {
    if (last > first && !same(segments[last - 1].to, segments[last].from)) first = last;
    if (last < first + 2 || !same(segments[last].to, segments[first].from)) continue;
    for (let edge = first; edge <= last; edge++) next[edge] = edge < last ? edge + 1 : first;
    first = last + 1;
  }
  return next;
}
