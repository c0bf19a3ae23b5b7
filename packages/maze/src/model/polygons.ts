/** Whether two ends are one point. End 2i is the `from` of segment i, and 2i + 1 its `to`. */
type Coincide = (end: number, other: number) => boolean;

/**
 * The polygons among a maze's segments: three or more in a row, each beginning where the last one ended, that
 * close up. A maze keeps no other record of them.
 */
export class Polygons {
  private readonly segmentCount: number;
  private readonly coincide: Coincide;
  /** For each segment, the next edge of its polygon, or -1. Found at the first question. */
  private next: Int32Array | undefined;

  constructor(segmentCount: number, coincide: Coincide) {
    this.segmentCount = segmentCount;
    this.coincide = coincide;
  }

  areJoined(segment: number, other: number): boolean {
    this.next ??= nextEdges(this.segmentCount, this.coincide);
    return this.next[segment] === other || this.next[other] === segment;
  }
}

function nextEdges(segmentCount: number, coincide: Coincide): Int32Array {
  const next = new Int32Array(segmentCount).fill(-1);
  for (let first = 0, last = 0; last < segmentCount; last++) {
    if (last > first && !coincide(2 * last - 1, 2 * last)) first = last;
    if (last < first + 2 || !coincide(2 * last + 1, 2 * first)) continue;
    for (let edge = first; edge <= last; edge++) next[edge] = edge < last ? edge + 1 : first;
    first = last + 1;
  }
  return next;
}
