import {
  type Column,
  countAtMost,
  type Int,
  multiply,
  narrow,
  pooled,
  subtract,
} from "@mirror-maze/integers";
import { BitSet } from "./bit-set.js";
import { alongOf, levelOf } from "./lattice.js";
import type { Layout } from "./layout.js";
import type { Family } from "./lines.js";

/** The crossings of two families, as pairs of line indices. */
export interface Crossings {
  readonly first: Family;
  readonly second: Family;
  readonly pairs: readonly number[];
}

/** Whether a layout could have more than so many crossings, going by its spans' number, and then their lengths. */
export function mayCrossMoreThan({ families }: Layout, most: number): boolean {
  const sum = (bound: (first: Family, second: Family) => number): number => {
    let total = 0;
    for (let i = 1; i < families.length; i++)
      for (let k = 0; k < i; k++) total += bound(families[k], families[i]);
    return total;
  };
  // Lengths too wide for doubles give NaN, which rules nothing out.
  return (
    sum((first, second) => first.spans.length * second.spans.length) > most &&
    !(sum(linesCrossedAtMost) <= most)
  );
}

/** A span crosses fewer lines than one more than its rise over their least gap. That one also covers rounding. */
function linesCrossedAtMost({ axis, spans }: Family, other: Family): number {
  const { levels } = other;
  let gap = Number.POSITIVE_INFINITY;
  for (let line = 1; line < levels.length; line++)
    gap = Math.min(gap, Number(subtract(levels[line], levels[line - 1])));
  let length = 0;
  for (const { start, end } of spans) length += Number(subtract(end, start));
  const riseALength = Math.abs(Number(levelOf(other.axis, axis.x, axis.y)) / alongOf(axis, axis.x, axis.y));
  return Math.ceil((riseALength * length) / gap) + spans.length;
}

export function countCrossings(crossings: readonly Crossings[]): number {
  return crossings.reduce((count, { pairs }) => count + pairs.length / 2, 0);
}

/** Where the insides of two spans meet, in O((n + crossings) log n); undefined if in more than `most` places. */
export function findCrossings(layout: Layout, most: number): Crossings[] | undefined {
  const found: Crossings[] = [];
  for (const [i, second] of layout.families.entries()) {
    for (const first of layout.families.slice(0, i)) {
      const pairs = crossFamilies(layout, first, second, most - countCrossings(found));
      if (!pairs) return undefined;
      found.push({ first, second, pairs });
    }
  }
  return found;
}

/** Writes the crossings' coordinates from `at` on, and returns where they end. The spacing makes the division exact. */
export function writeCrossings(
  { first, second, pairs }: Crossings,
  xs: Column,
  ys: Column,
  at: number,
): number {
  const [a, b] = [first.axis, second.axis];
  const determinant = a.x * b.y - a.y * b.x;
  const solve = (value: Int): Int =>
    typeof value === "number" ? value / determinant : narrow(value / BigInt(determinant));
  for (let i = 0; i < pairs.length; i += 2) {
    const p = first.levels[pairs[i]];
    const q = second.levels[pairs[i + 1]];
    xs[at] = solve(subtract(multiply(b.x, p), multiply(a.x, q)));
    ys[at++] = solve(subtract(multiply(b.y, p), multiply(a.y, q)));
  }
  return at;
}

/**
 * With the two levels as coordinates, one family is horizontal and the other vertical. The sweep visits
 * the second family's lines in order, holding the lines of the first that have a span across it.
 * Gives undefined once there are more than `most` crossings.
 */
function crossFamilies(layout: Layout, first: Family, second: Family, most: number): number[] | undefined {
  const across = reaches(layout, first, second);
  if (across.length === 0) return [];
  const probes = reaches(layout, second, first);
  // Spans are chained by the line at which they enter the sweep (2j + 1) or leave it (2j).
  const heads = pooled(Int32Array, 2 * second.levels.length + 2).fill(-1);
  const chain = pooled(Int32Array, across.length);
  for (let at = 0; at < across.length; at += 3) {
    for (let entering = 0; entering < 2; entering++) {
      const event = 2 * across[at + 2 - entering] + entering;
      chain[at + entering] = heads[event];
      heads[event] = at;
    }
  }
  const active = new BitSet(first.levels.length);
  const pairs: number[] = [];
  for (let line = 0, probe = 0; probe < probes.length; line++) {
    for (let at = heads[2 * line]; at >= 0; at = chain[at]) active.delete(across[at]);
    for (let at = heads[2 * line + 1]; at >= 0; at = chain[at + 1]) active.add(across[at]);
    for (; probe < probes.length && probes[probe] === line; probe += 3) {
      for (let i = active.next(probes[probe + 1]); i >= 0 && i < probes[probe + 2]; i = active.next(i + 1)) {
        if (pairs.push(i, line) > 2 * most) return undefined;
      }
    }
  }
  return pairs;
}

/** Triples: a span's own line, and the range [from, to) of the other family's lines strictly between its ends. */
function reaches({ xs, ys }: Layout, own: Family, { axis, levels }: Family): Int32Array {
  const triples = pooled(Int32Array, 3 * own.spans.length);
  let at = 0;
  for (let line = 0; line < own.levels.length; line++) {
    for (let i = own.firsts[line]; i < own.firsts[line + 1]; i++) {
      const { low, high } = own.spans[i];
      const p = levelOf(axis, xs[low], ys[low]);
      const q = levelOf(axis, xs[high], ys[high]);
      const from = countAtMost(levels, p < q ? p : q);
      if (from === levels.length || levels[from] >= (p < q ? q : p)) continue;
      const to = countAtMost(levels, subtract(p < q ? q : p, 1), from);
      triples[at++] = line;
      triples[at++] = from;
      triples[at++] = to;
    }
  }
  return triples.subarray(0, at);
}
