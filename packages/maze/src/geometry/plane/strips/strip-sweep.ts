import type { Real } from "@mirror-maze/reals";
import type { OpenRange } from "../../../core/exchange/exchange.js";
import { Groups } from "../../../core/reduce/groups.js";
import { sweep } from "../../../core/reduce/sweep.js";
import { exponentOf } from "../../../numbers/magnitude.js";
import { cross, type Point } from "../../../numbers/vector.js";
import { WORK } from "../../../work/costs.js";
import type { PlaneArrangement } from "../arrangement.js";
import { type PlaneVertex, ROUNDING, UnitSquare } from "../unit-square.js";

const DOUBLE_BITS = 53;

/** The trapezoids of some of a maze in one direction, as in a `Sweep`, but with the maze's own numbering. */
export interface StripTrapezoids {
  /** For the vertices that were swept. The next sweep overwrites them. */
  readonly ranks: Int32Array;
  readonly trapezoids: Int32Array;
}

/**
 * Sweeps a maze in directions of any length. Doubles pick what lies near a strip and order it, unless two vertices
 * are nearly in line. The direction's are at most 1 and off by at most 2^-52, which `ROUNDING` allows for.
 */
export class StripSweep {
  /** The work so far, as a budget counts it. */
  work = 0;
  private readonly arrangement: PlaneArrangement;
  private readonly square: UnitSquare;
  private readonly vertices: readonly PlaneVertex[];
  /** By vertex, for the latest direction: about its offset, its rank, and its number among those swept. */
  private readonly near: Float64Array;
  private readonly ranks: Int32Array;
  private readonly numbers: Int32Array;

  constructor(arrangement: PlaneArrangement) {
    this.arrangement = arrangement;
    this.square = new UnitSquare(arrangement.points);
    this.vertices = arrangement.points.map((point) => this.square.vertex(point));
    this.near = new Float64Array(arrangement.vertexCount);
    this.ranks = new Int32Array(arrangement.vertexCount);
    this.numbers = new Int32Array(arrangement.vertexCount);
  }

  /** It is true to the maze within a range of offsets, which lies within the maze's own. */
  along(direction: Point<Real>, offsets: OpenRange<Real>): StripTrapezoids {
    const { arrangement, ranks, numbers } = this;
    const { edges, swept } = this.pick(direction, offsets);
    this.rank(direction, swept);
    for (const [number, vertex] of swept.entries()) numbers[vertex] = number;
    const ends = new Int32Array(2 * edges.length).map(
      (_, i) => numbers[arrangement.ends[2 * edges[i >> 1] + (i & 1)]],
    );
    const part = {
      spans: edges.map((edge) => arrangement.spans[edge]),
      ends,

      isLeftOf: (vertex: number, edge: number) => arrangement.isLeftOf(swept[vertex], edges[edge]),
    };
    const order = new Int32Array(swept.length).map((_, number) => number);
    const own = { values: [], order, ranks: order.map((number) => ranks[swept[number]]) };
    const { trapezoids } = sweep(part, new Groups(swept.length, ends), 0, own);
    this.work += swept.length * WORK.stripVertexSwept + ranks.length * WORK.stripVertexPassed;
    return {
      ranks,
      trapezoids: trapezoids.map((item, i) =>
        i & 2 ? swept[item] : (edges[item] ?? arrangement.spans.length),
      ),
    };
  }

  /** The edges that may reach into the range, their ends, and the other vertices that may lie in it. */
  private pick(direction: Point<Real>, { low, high }: OpenRange<Real>): { edges: number[]; swept: number[] } {
    const { arrangement, square, vertices, near } = this;
    const { ends } = arrangement;
    const bits = DOUBLE_BITS - exponentOf(direction);
    const [dx, dy] = direction.map((part) => Number(part.approximate(bits)) / 2 ** DOUBLE_BITS);
    const centre = cross(direction, square.centre);
    const nearly = (offset: Real): number =>
      Number(offset.subtract(centre).approximate(bits - square.exponent)) / 2 ** DOUBLE_BITS;
    const [least, most] = [nearly(low) - ROUNDING, nearly(high) + ROUNDING];
    const swept = new Set<number>();
    for (let vertex = 0; vertex < vertices.length; vertex++) {
      near[vertex] = dx * vertices[vertex].y - dy * vertices[vertex].x;
      if (near[vertex] >= least && near[vertex] <= most) swept.add(vertex);
    }
    const edges: number[] = [];
    for (let end = 0; end < ends.length; end += 2) {
      const one = near[ends[end]];
      const other = near[ends[end + 1]];
      if (Math.max(one, other) < least || Math.min(one, other) > most) continue;
      edges.push(end / 2);
      swept.add(ends[end]).add(ends[end + 1]);
    }
    return { edges, swept: [...swept] };
  }

  /** Sorts some vertices by offset, and records their ranks. */
  private rank(direction: Point<Real>, swept: number[]): void {
    const { vertices, near, ranks } = this;
    const offsetOf = (vertex: number): Real => cross(direction, vertices[vertex].point);
    const compare = (a: number, b: number): number =>
      Math.abs(near[a] - near[b]) > ROUNDING ? near[a] - near[b] : offsetOf(a).compare(offsetOf(b));
    swept.sort(compare);
    ranks[swept[0]] = 0;
    for (let i = 1; i < swept.length; i++) {
      ranks[swept[i]] = ranks[swept[i - 1]] + (compare(swept[i], swept[i - 1]) === 0 ? 0 : 1);
    }
  }
}
