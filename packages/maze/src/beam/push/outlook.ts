import type { Real } from "@mirror-maze/reals";
import type { Point } from "../../model/maze.js";
import type { PlaneArrangement } from "../../plane/arrangement.js";
import { type PlaneVertex, ROUNDING, UnitSquare } from "../../plane/unit-square.js";
import { cross, exponentOf } from "../../plane/vector.js";
import { Groups } from "../../reduce/groups.js";
import { sweep } from "../../reduce/sweep.js";

const DOUBLE_BITS = 53;
/** The vertices of all the outlooks that are kept. */
const MOST_KEPT = 2 ** 18;

/** The trapezoids of a direction, as in a `Sweep`. All directions that order the vertices alike share them. */
export interface Outlook {
  readonly ranks: Int32Array;
  readonly trapezoids: Int32Array;
  /** The trapezoids ahead of each edge, from right to left. Each stands in the list at four times its number. */
  readonly leaving: Groups;
}

/** Sweeps a maze in directions of any length. Doubles order the vertices, unless two are nearly in line. */
export class Outlooks {
  private readonly arrangement: PlaneArrangement;
  private readonly endsAt: Groups;
  private readonly vertices: readonly PlaneVertex[];
  private readonly kept = new Map<string, Outlook>();

  constructor(arrangement: PlaneArrangement) {
    const square = new UnitSquare(arrangement.points);
    this.arrangement = arrangement;
    this.endsAt = new Groups(arrangement.vertexCount, arrangement.ends);
    this.vertices = arrangement.points.map((point) => square.vertex(point));
  }

  along(direction: Point<Real>): Outlook {
    const { arrangement, kept } = this;
    const { order, ranks } = this.rank(direction);
    const key = ranks.join();
    const known = kept.get(key);
    if (known) return known;
    const { trapezoids } = sweep(arrangement, this.endsAt, 0, { values: [], order, ranks });
    const behind = Int32Array.from({ length: trapezoids.length / 4 }, (_, i) => trapezoids[4 * i]);
    const outlook = { ranks, trapezoids, leaving: new Groups(arrangement.spans.length + 1, behind) };
    if (kept.size * ranks.length > MOST_KEPT) kept.clear();
    kept.set(key, outlook);
    return outlook;
  }

  /** The direction's doubles are at most 1 and off by at most 2^-52, which `ROUNDING` allows for. */
  private rank(direction: Point<Real>): { order: Int32Array; ranks: Int32Array } {
    const { vertices } = this;
    const bits = DOUBLE_BITS - exponentOf(direction);
    const [dx, dy] = direction.map((part) => Number(part.approximate(bits)) / 2 ** DOUBLE_BITS);
    const near = vertices.map(({ x, y }) => dx * y - dy * x);
    const exact = new Array<Real | undefined>(vertices.length);
    const offsetOf = (vertex: number): Real => {
      exact[vertex] ??= cross(direction, vertices[vertex].point);
      return exact[vertex];
    };
    const compare = (a: number, b: number): number =>
      Math.abs(near[a] - near[b]) > ROUNDING ? near[a] - near[b] : offsetOf(a).compare(offsetOf(b));
    const order = Int32Array.from([...vertices.keys()].sort(compare));
    const ranks = new Int32Array(order.length);
    for (let i = 1; i < order.length; i++) {
      ranks[order[i]] = ranks[order[i - 1]] + (compare(order[i], order[i - 1]) === 0 ? 0 : 1);
    }
    return { order, ranks };
  }
}
