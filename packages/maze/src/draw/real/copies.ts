import { Real } from "@mirror-maze/reals";
import { reduced } from "../../model/gluing/cell.js";
import type { LatticeName, RealMaze } from "../../model/maze.js";
import { Rational } from "../../numbers/rational.js";
import { asReals, skewOf } from "../../numbers/real-vector.js";
import { cross, minus, negated, type Point, plus, times } from "../../numbers/vector.js";
import { type Box, boxAround, cornersOf, inLattice, larger, sizeOf } from "../plane.js";
import type { Projection } from "../projection.js";
import type { View } from "../view.js";

/** Copies are drawn if they are this few, or else if they have no more segments and targets in all than `MOST_PARTS`. */
const FEW_COPIES = 36n;
const MOST_PARTS = 20_000n;
/** The least breadth of the overview, as a share of its length. It keeps a long, straight course from being stretched. */
const LEAST_BREADTH = /* @__PURE__ */ new Rational(1n, 5n);

/** Finds the copies of a maze that repeats, by the Cartesian vectors from the maze as it was written. */
export class Copies {
  private readonly vectors: readonly Point<Real>[];
  /** The vectors, and with only one, a second across it. */
  private readonly basis: readonly Point<Real>[];
  private readonly projection: Projection;
  private readonly lattice: LatticeName;
  private readonly box: Box;
  private readonly parts: bigint;

  /** `box` holds the maze as it was written. */
  constructor({ repeat = [], lattice, segments, targets }: RealMaze, projection: Projection, box: Box) {
    const [first, second] = repeat.map(asReals);
    this.vectors = second ? reduced(first, second, skewOf(lattice)) : [first];
    this.basis = second ? this.vectors : [first, [first[1].negate(), first[0]]];
    this.projection = projection;
    this.lattice = lattice;
    this.box = box;
    this.parts = BigInt(Math.max(1, segments.length + targets.length));
  }

  /** A box round the landmarks, the copy nearest to the first of them, and that copy's neighbours. */
  bounds(landmarks: readonly Point[]): Box {
    const { box } = this;
    const half = Real.from(1).divide(2);
    const steps = this.stepsIn(minus(landmarks[0] ?? box.centre, box.centre));
    const nearest = this.offsetOf(steps.map((count) => count.add(half).floor()));
    const vectors = this.vectors.map((vector) => this.projection.point(vector));
    const offsets = [...vectors, ...vectors.map(negated)].map((vector) => plus(nearest, vector));
    const corners = offsets.flatMap((offset) => cornersOf(box).map((corner) => plus(corner, offset)));
    const held = boxAround([...corners, ...landmarks]);
    const least = sizeOf(held).multiply(LEAST_BREADTH);
    return { ...held, width: larger(held.width, least), height: larger(held.height, least) };
  }

  /** Those of all copies that may reach into a view; undefined if they are too many to draw. */
  offsetsIn({ box: seen }: View): Point[] | undefined {
    const { box } = this;
    const reach = {
      centre: minus(seen.centre, box.centre),
      width: seen.width.add(box.width),
      height: seen.height.add(box.height),
    };
    const corners = cornersOf(reach).map((corner) => this.stepsIn(corner));
    const [[firstI, lastI], [firstJ, lastJ] = [0n, 0n]] = this.vectors.map((_, axis) => {
      const steps = corners.map((corner) => corner[axis]).sort((a, b) => a.compare(b));
      return [-steps[0].negate().floor(), steps[3].floor()];
    });
    const count = (lastI - firstI + 1n) * (lastJ - firstJ + 1n);
    if (count > FEW_COPIES && count * this.parts > MOST_PARTS) return undefined;
    const offsets: Point[] = [];
    for (let i = firstI; count > 0n && i <= lastI; i++) {
      for (let j = firstJ; j <= lastJ; j++) offsets.push(this.offsetOf([i, j]));
    }
    return offsets;
  }

  /** How many times a Cartesian vector holds each of the maze's. */
  private stepsIn(cartesian: Point): Real[] {
    const [first, second] = this.basis;
    const vector = asReals(inLattice(this.lattice, cartesian));
    const steps = [cross(vector, second), cross(first, vector)].slice(0, this.vectors.length);
    return steps.map((area) => area.divide(cross(first, second)));
  }

  /** It is rounded only at the end, so that a far copy lies as truly as a near one. */
  private offsetOf(steps: readonly bigint[]): Point {
    const moves = this.vectors.map((vector, axis) => times(vector, Real.from(steps[axis])));
    return this.projection.point(moves.reduce((sum, move) => plus(sum, move)));
  }
}
