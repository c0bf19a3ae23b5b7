import type { Exact } from "../numbers/exact.js";
import { comparePoints, type Point, samePoint } from "../numbers/vector.js";
import type { Segment } from "./maze.js";

/**
 * The polygons among a maze's segments: three or more in a row, each beginning where the last one ended, that
 * close up. A maze keeps no other record of them.
 *
 * A loose segment next to a polygon in the list may close up with some of its edges, and so hide it from a search
 * that meets the loose one first. The list is therefore searched from both ends, and both searches count.
 */
export class Polygons {
  private readonly segments: readonly Segment<Exact>[];
  /** For each search and each segment, the next edge of its polygon, or -1. Found at the first question. */
  private nextEdges: Int32Array[] | undefined;

  constructor(segments: readonly Segment<Exact>[]) {
    this.segments = segments;
  }

  /** Whether two segments are neighbouring edges of one polygon. */
  areJoined(segment: number, other: number): boolean {
    this.nextEdges ??= findPolygons(this.segments);
    return this.nextEdges.some((next) => next[segment] === other || next[other] === segment);
  }
}

function findPolygons(segments: readonly Segment<Exact>[]): Int32Array[] {
  const [forwards, backwards] = [0, 1].map(() => new Int32Array(segments.length).fill(-1));
  for (let first = 0, end = 1; first < segments.length; first = end++) {
    while (end < segments.length && samePoint(segments[end - 1].to, segments[end].from)) end++;
    if (end - first < 3) continue;
    const vertices = numbered([segments[first].from, ...segments.slice(first, end).map(({ to }) => to)]);
    for (const [from, to] of loopsOf(vertices)) joinUp(forwards, first + from, first + to);
    for (const [from, to] of loopsOf(vertices.reverse())) joinUp(backwards, end - to, end - from);
  }
  return [forwards, backwards];
}

/** A number for each point, which equal points share. */
function numbered(points: readonly Point<Exact>[]): Int32Array {
  const order = [...points.keys()].sort((a, b) => comparePoints(points[a], points[b]));
  const numbers = new Int32Array(points.length);
  for (const [rank, i] of order.entries()) {
    numbers[i] = rank > 0 && samePoint(points[i], points[order[rank - 1]]) ? numbers[order[rank - 1]] : rank;
  }
  return numbers;
}

/** The closed parts of a path of vertices, taken greedily from its start. Each ends at its first return. */
function* loopsOf(vertices: Int32Array): Generator<[from: number, to: number]> {
  const returns = new Int32Array(vertices.length);
  const nextVisit = new Int32Array(vertices.length);
  for (let i = vertices.length - 4; i >= 0; i--) {
    // A return after only two edges closes no polygon.
    nextVisit[vertices[i + 3]] = i + 3;
    returns[i] = nextVisit[vertices[i]];
  }
  for (let i = 0; i < vertices.length; i = returns[i] || i + 1) if (returns[i] > 0) yield [i, returns[i]];
}

function joinUp(next: Int32Array, first: number, end: number): void {
  for (let edge = first; edge < end; edge++) next[edge] = edge + 1 < end ? edge + 1 : first;
}
