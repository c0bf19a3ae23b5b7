import { column, countAtMost, type Int, pooled, ranks, sortedOrder } from "@mirror-maze/integers";
import { cutOverlaps } from "../../core/rules/overlaps.js";
import type { Span } from "../../core/rules/sides.js";
import type { Axis, Lattice } from "./lattice.js";

/** A span that runs the way of its axis. A target is one of no length, whose owner is the target's index. */
export interface LatticeSpan extends Span {
  readonly axis: Axis;
  readonly level: Int;
  /** Its ends, as indices of the layout's points. */
  readonly low: number;
  readonly high: number;
  /** Its ends, as coordinates along the line. */
  readonly start: Int;
  readonly end: Int;
  /** Set with its `glue`. */
  motion?: LatticeMotion;
}

/** The motion that lays a span on its partner. It takes (x, y) to (toX, toY). */
export interface LatticeMotion {
  readonly lattice: Lattice;
  /** In quarters of a full turn on the square lattice, and in sixths on the triangular. */
  readonly turns: number;
  readonly x: Int;
  readonly y: Int;
  readonly toX: Int;
  readonly toY: Int;
}

/** The lines along one axis that hold anything, by rising level. */
export interface Family {
  readonly axis: Axis;
  readonly levels: readonly Int[];
  /** Line by line, and by rising start. None overlap. */
  readonly spans: readonly LatticeSpan[];
  /** A line's spans run from its own entry up to the next line's. */
  readonly firsts: Int32Array;
  /** For each line its level, first start and last end, rounded to doubles for a filter. */
  readonly outline: Float64Array;
  /** The segments as they were drawn, for each line on which some overlap. */
  readonly overlapping: ReadonlyMap<number, readonly LatticeSpan[]>;
}

/**
 * Sorts the spans of one axis into lines, and cuts those that overlap. Of equal targets the first is kept. No level
 * or coordinate has more than `bits` bits.
 */
export function gatherLines(axis: Axis, given: readonly LatticeSpan[], bits: number): Family {
  const sorted = byLevelAndStart(given, bits);
  const levels: Int[] = [];
  const spans: LatticeSpan[] = [];
  const firsts = pooled(Int32Array, given.length + 1);
  const outline = pooled(Float64Array, 3 * given.length);
  const overlapping = new Map<number, LatticeSpan[]>();
  for (let from = 0, to = 1; from < sorted.length; from = to++) {
    const { level } = sorted[from];
    const line = levels.push(level) - 1;
    let overlaps = false;
    for (; to < sorted.length && sorted[to].level === level; to++) {
      overlaps ||= sorted[to].start < sorted[to - 1].end;
    }
    if (overlaps) {
      const drawn = sorted.slice(from, to);
      overlapping.set(line, drawn);
      for (const span of cutApart(drawn)) spans.push(span);
    } else {
      for (let i = from; i < to; i++)
        if (i === from || sorted[i].end > sorted[i - 1].end) spans.push(sorted[i]);
    }
    firsts[line + 1] = spans.length;
    outline[3 * line] = Number(level);
    outline[3 * line + 1] = Number(sorted[from].start);
    outline[3 * line + 2] = Number(spans[spans.length - 1].end);
  }
  return { axis, levels, spans, firsts, outline, overlapping };
}

/** Most lines hold one span or a few, already in order, so only the others are sorted again. */
function byLevelAndStart(spans: readonly LatticeSpan[], bits: number): LatticeSpan[] {
  const sorted = sortedBy(spans, (span) => span.level, bits);
  for (let from = 0, to = 1; from < sorted.length; from = to++) {
    let isInOrder = true;
    for (; to < sorted.length && sorted[to].level === sorted[from].level; to++) {
      isInOrder &&= sorted[to - 1].start <= sorted[to].start;
    }
    if (isInOrder) continue;
    const line = sortedBy(sorted.slice(from, to), (span) => span.start, bits);
    for (const [i, span] of line.entries()) sorted[from + i] = span;
  }
  return sorted;
}

function sortedBy(
  spans: readonly LatticeSpan[],
  keyOf: (span: LatticeSpan) => Int,
  bits: number,
): LatticeSpan[] {
  const keys = column(spans.length, bits);
  for (let i = 0; i < spans.length; i++) keys[i] = keyOf(spans[i]);
  const order = sortedOrder(keys);
  const sorted = new Array<LatticeSpan>(spans.length);
  for (let i = 0; i < spans.length; i++) sorted[i] = spans[order[i]];
  return sorted;
}

function cutApart(drawn: readonly LatticeSpan[]): LatticeSpan[] {
  const { axis, level } = drawn[0];
  const alongs = drawn.flatMap((span) => [span.start, span.end]);
  const points = drawn.flatMap((span) => [span.low, span.high]);
  return cutOverlaps(drawn, ranks(alongs)).map(({ from, to, owner, left, right }) => {
    const [low, high, start, end] = [points[from], points[to], alongs[from], alongs[to]];
    return { axis, level, low, high, start, end, owner, left, right };
  });
}

/** The index of the line at a level, if there is one. */
export function lineAt({ levels }: Family, level: Int): number | undefined {
  const line = countAtMost(levels, level) - 1;
  return line >= 0 && levels[line] === level ? line : undefined;
}

/** The index of a line's first span that ends at or after a coordinate; that of the next line's if none does. */
export function firstReaching({ spans, firsts }: Family, line: number, along: Int): number {
  let from = firsts[line];
  for (let to = firsts[line + 1]; from < to; ) {
    const middle = (from + to) >>> 1;
    if (spans[middle].end >= along) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** The first end of a span strictly ahead of a coordinate along a line, as an index of the layout's points. */
export function endAhead(family: Family, line: number, along: Int, forwards: boolean): number | undefined {
  const { spans, firsts } = family;
  let index = firstReaching(family, line, along);
  const isOnLine = index < firsts[line + 1];
  if (forwards && isOnLine && spans[index].end === along) index++;
  if (!forwards && !(isOnLine && spans[index].start < along)) index--;
  if (index < firsts[line] || index === firsts[line + 1]) return undefined;
  const { low, high, start, end } = spans[index];
  if (forwards) return start > along ? low : high;
  return end < along ? high : low;
}
