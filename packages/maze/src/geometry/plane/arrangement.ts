import type { Real } from "@mirror-maze/reals";
import type { Arrangement } from "../../core/rules/arrangement.js";
import { type Limits, limitError } from "../../errors/limits.js";
import type { Exact } from "../../numbers/exact.js";
import { asReals } from "../../numbers/real-vector.js";
import { cross, minus, type Point, plus, times } from "../../numbers/vector.js";
import type { Bvh } from "./bvh/bvh.js";
import type { PlaneSpan } from "./span.js";
import { rankVertices } from "./spans.js";
import { type PlaneVertex, ROUNDING, type UnitSquare } from "./unit-square.js";

/**
 * A plane's graph. Its vertices are numbered by rising x and then y, so each edge runs to a higher number.
 */
export class PlaneArrangement implements Arrangement<PlaneSpan> {
  readonly vertexCount: number;
  /** For each vertex, its point in the maze's own coordinates. */
  readonly points: readonly Point<Real>[];
  readonly spans: PlaneSpan[] = [];
  readonly ends: Int32Array;
  private readonly vertices: PlaneVertex[] = [];
  /** For each span its first edge, and then the number of edges. */
  private readonly firstEdges = [0];

  constructor(
    square: UnitSquare,
    spans: readonly PlaneSpan[],
    targets: readonly PlaneVertex[],
    bvh: Bvh,
    limits: Limits,
  ) {
    const named = [...spans.flatMap(({ low, high }) => [low, high]), ...targets];
    const { onSpans, crossings } = meetings(spans, named, bvh, limits);
    const divisors = new Map<string, Real>();
    for (const pair of crossings) {
      for (const span of pair) onSpans[span.index].push(named.length);
      named.push(square.vertex(crossingOf(...pair, divisors)));
    }
    const ranks = rankVertices(named);
    for (const [i, vertex] of named.entries()) this.vertices[ranks[i]] ??= vertex;
    this.vertexCount = this.vertices.length;
    this.points = this.vertices.map(({ point }) => point);

    const ends: number[] = [];
    for (const span of spans) {
      const stops = Int32Array.from(onSpans[span.index], (i) => ranks[i]).sort();
      for (let i = 1; i < stops.length; i++) {
        if (stops[i] === stops[i - 1]) continue;
        this.spans.push(span);
        ends.push(stops[i - 1], stops[i]);
      }
      this.firstEdges.push(this.spans.length);
    }
    this.ends = Int32Array.from(ends);
  }

  edgesOf({ index }: PlaneSpan): [first: number, last: number] {
    return [this.firstEdges[index], this.firstEdges[index + 1] - 1];
  }

  isLeftOf(vertex: number, edge: number): boolean {
    if (vertex === this.ends[2 * edge] || vertex === this.ends[2 * edge + 1]) return false;
    return this.spans[edge].sideOf(this.vertices[vertex]) > 0;
  }

  pointOf(vertex: number): Point<Real> {
    return this.points[vertex];
  }

  sidesOf(from: Point<Exact>, to: Point<Exact>): Int8Array {
    const along = asReals(minus(to, from));
    const level = cross(along, asReals(from));
    return Int8Array.from(this.points, (point) => cross(along, point).compare(level));
  }
}

/**
 * For each span, which of the named ends and targets lie on it; and the pairs of spans whose insides cross.
 */
function meetings(
  spans: readonly PlaneSpan[],
  named: readonly PlaneVertex[],
  bvh: Bvh,
  { maxCrossings }: Limits,
): { onSpans: number[][]; crossings: [PlaneSpan, PlaneSpan][] } {
  const crossings: [PlaneSpan, PlaneSpan][] = [];
  const onSpans = spans.map((span) => {
    const { index, low, high } = span;
    const [x, y] = [high.x - low.x, high.y - low.y];
    const line = { x, y, moment: x * low.y - y * low.x, tolerance: ROUNDING };
    const [from, to] = [x * low.x + y * low.y - ROUNDING, x * high.x + y * high.y + ROUNDING];
    const stops = [2 * index, 2 * index + 1];
    for (const { item } of bvh.scan(line, from, to, Infinity, index, named.length > 2 * spans.length)) {
      const other = spans[item];
      const ends = other ? [2 * item, 2 * item + 1] : [spans.length + item];
      const sides = ends.map((end) => span.sideOf(named[end]));
      stops.push(
        ...ends.filter(
          (end, i) => sides[i] === 0 && low.compare(named[end]) < 0 && high.compare(named[end]) > 0,
        ),
      );
      if (!other || item < index || sides[0] * sides[1] >= 0 || other.sideOf(low) * other.sideOf(high) >= 0)
        continue;
      if (crossings.push([span, other]) > maxCrossings) {
        throw limitError(
          "maxCrossings",
          `the segments cross more than ${maxCrossings.toLocaleString("en")} times`,
        );
      }
    }
    return stops;
  });
  return { onSpans, crossings };
}

/** A divisor keeps its inverse, which is dear in a large field, so equal ones are shared. */
function crossingOf(span: PlaneSpan, other: PlaneSpan, divisors: Map<string, Real>): Point<Real> {
  let divisor = cross(span.tangent, other.tangent);
  if (!divisor.toFraction()) {
    const key = `${divisor.toNumber()}`;
    const known = divisors.get(key);
    if (known?.equals(divisor)) divisor = known;
    else divisors.set(key, divisor);
  }
  return plus(
    span.from,
    times(span.tangent, cross(minus(other.from, span.from), other.tangent).divide(divisor)),
  );
}
