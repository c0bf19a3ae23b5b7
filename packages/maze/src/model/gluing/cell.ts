import { abs } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { type Limits, limitError } from "../../errors/limits.js";
import { asReals, skewOf } from "../../numbers/real-vector.js";
import { cross, dot, minus, negated, type Point, plus, times } from "../../numbers/vector.js";
import type { RealMaze } from "../maze.js";
import { type Stretch, wholeStretch } from "./stretch.js";

/** The first cell that is tried has its corner at (1/7, 1/49) of the two sides, where few mazes have anything. */
const FIRST_DIVISOR = 7;

/**
 * A fundamental domain of a maze that repeats: a parallelogram whose copies tile the plane. With one vector they tile
 * a strip that holds the whole maze, and the cell is open at the strip's edges.
 *
 * A point's coordinates in the cell's basis are (u, v), and the cell is 0 <= u, v <= 1.
 */
export class Cell {
  readonly attempt: number;
  private readonly origin: Point<Real>;
  private readonly sides: readonly Point<Real>[];
  private readonly area: Real;
  /** The axes along which the maze repeats: 0 for u and 1 for v. */
  private readonly axes: readonly number[];

  /** Each attempt gives another corner. They lie on a parabola, so no line holds more than two of them. */
  constructor(maze: RealMaze, attempt: number) {
    const vectors = (maze.repeat ?? []).map(asReals);
    const share = Real.from(1).divide(FIRST_DIVISOR + 2 * attempt);
    const [base, across] = vectors.length === 1 ? stripOf(maze, vectors[0]) : [];
    this.attempt = attempt;
    this.sides = across ? [vectors[0], across] : reduced(vectors[0], vectors[1], skewOf(maze.lattice));
    this.origin = plus(times(this.sides[0], share), base ?? times(this.sides[1], share.multiply(share)));
    this.area = cross(this.sides[0], this.sides[1]);
    this.axes = [...vectors.keys()];
  }

  /** A point that is more than a quarter of a side from the seams, whatever the attempt. */
  get middle(): Point<Real> {
    const sum = this.axes.map((axis) => this.sides[axis]).reduce(plus);
    return times(sum, Real.from(1).divide(2));
  }

  /** Opposite seams in turn, numbered from `first`. The second of each pair is a copy of the first, run backwards. */
  seams(first: number): Stretch[] {
    const { origin, sides } = this;
    return this.axes.flatMap((axis) => {
      const end = plus(origin, sides[1 - axis]);
      return [
        wholeStretch(first + 2 * axis, origin, end, asReals([0, 0])),
        wholeStretch(first + 2 * axis + 1, end, origin, sides[axis]),
      ];
    });
  }

  /** The vector that moves a point into the cell; undefined if the point lies on a seam. */
  offsetOf(point: Point<Real>): Point<Real> | undefined {
    const coordinates = this.coordinatesOf(point);
    let offset = asReals([0, 0]);
    for (const axis of this.axes) {
      const whole = Real.from(coordinates[axis].floor());
      if (whole.equals(coordinates[axis])) return undefined;
      offset = minus(offset, times(this.sides[axis], whole));
    }
    return offset;
  }

  /** The same for any point. One on a seam goes to the seam from which a direction leads into the cell. */
  offsetHeadingIn(point: Point<Real>, direction: Point<Real>): Point<Real> {
    const [here, ahead] = [this.coordinatesOf(point), this.coordinatesOf(plus(point, direction))];
    return this.axes.reduce(
      (offset, axis) => {
        const whole =
          ahead[axis].compare(here[axis]) < 0 ? -here[axis].negate().floor() - 1n : here[axis].floor();
        return minus(offset, times(this.sides[axis], Real.from(whole)));
      },
      asReals([0, 0]),
    );
  }

  /** The same for a ray. One that comes from outside the strip is moved so that it enters the strip in the cell. */
  offsetOfRay(start: Point<Real>, direction: Point<Real>): Point<Real> | undefined {
    const height = this.coordinatesOf(start)[1];
    const gap = Real.from(height.sign() < 0 ? 0 : 1).subtract(height);
    const climb = cross(this.sides[0], direction).divide(this.area);
    const isOutside = this.axes.length === 1 && (height.sign() < 0 || gap.sign() < 0);
    const enters = isOutside && gap.sign() === climb.sign();
    return this.offsetOf(enters ? plus(start, times(direction, gap.divide(climb))) : start);
  }

  /** How many seams the stretch between two points crosses. */
  crossingCount(from: Point<Real>, to: Point<Real>): bigint {
    const [a, b] = [this.coordinatesOf(from), this.coordinatesOf(to)];
    return this.axes.reduce((count, axis) => count + abs(a[axis].floor() - b[axis].floor()), 0n);
  }

  /** A segment cut at the seams, with each part moved into the cell; undefined if an end or a corner is in the way. */
  clip(segment: number, from: Point<Real>, to: Point<Real>): Stretch[] | undefined {
    let offset = this.offsetOf(from);
    if (!offset || !this.offsetOf(to)) return undefined;
    const [a, b] = [this.coordinatesOf(from), this.coordinatesOf(to)];
    const crossings: { place: Real; move: Point<Real> }[] = [];
    for (const axis of this.axes) {
      const run = b[axis].subtract(a[axis]);
      const [low, high] = run.sign() > 0 ? [a[axis], b[axis]] : [b[axis], a[axis]];
      const move = run.sign() > 0 ? negated(this.sides[axis]) : this.sides[axis];
      for (let line = high.floor(), last = low.floor(); line > last; line--) {
        crossings.push({ place: Real.from(line).subtract(a[axis]).divide(run), move });
      }
    }
    const stretches: Stretch[] = [];
    let low = Real.from(0);
    for (const { place, move } of crossings.sort((p, q) => p.place.compare(q.place))) {
      if (place.equals(low)) return undefined;
      stretches.push({ ...wholeStretch(segment, from, to, offset), low, high: place });
      [low, offset] = [place, plus(offset, move)];
    }
    return [...stretches, { ...wholeStretch(segment, from, to, offset), low }];
  }

  private coordinatesOf(point: Point<Real>): Point<Real> {
    const vector = minus(point, this.origin);
    return [cross(vector, this.sides[1]).divide(this.area), cross(this.sides[0], vector).divide(this.area)];
  }
}

/** Refuses a maze whose segments would make too many parts in a cell. */
export function requireRoom(cell: Cell, { segments }: RealMaze, limits: Limits): void {
  let count = 0n;
  for (const [index, { from, to }] of segments.entries()) {
    count += 1n + cell.crossingCount(asReals(from), asReals(to));
    if (count <= limits.maxSegments) continue;
    const most = limits.maxSegments.toLocaleString("en");
    const problem = `with the copies of segment ${index}, each cell of the maze holds more than ${most} segments`;
    throw limitError("maxSegments", problem, { path: "repeat" });
  }
}

/** The two shortest vectors that generate the same translations, by Lagrange's reduction. Segments cross their cell least. */
export function reduced(one: Point<Real>, other: Point<Real>, skew: Real): Point<Real>[] {
  for (;;) {
    const ratio = dot(one, other, skew).divide(dot(one, one, skew));
    const rest = minus(other, times(one, Real.from(ratio.add(Real.from(1).divide(2)).floor())));
    if (dot(rest, rest, skew).compare(dot(one, one, skew)) >= 0) return [one, rest];
    [one, other] = [rest, one];
  }
}

/** A point on one edge of a strip along a vector that holds the whole maze strictly, and the way across it along an axis. */
function stripOf(
  { segments, targets }: RealMaze,
  vector: Point<Real>,
): [base: Point<Real>, across: Point<Real>] {
  const axis = asReals(vector[0].abs().compare(vector[1].abs()) >= 0 ? [0, 1] : [1, 0]);
  const heights = [...segments.flatMap(({ from, to }) => [from, to]), ...targets].map((point) =>
    cross(vector, asReals(point)).divide(cross(vector, axis)).floor(),
  );
  const low = heights.reduce((a, b) => (a < b ? a : b), heights[0] ?? 0n) - 1n;
  const high = heights.reduce((a, b) => (a > b ? a : b), low) + 1n;
  return [times(axis, Real.from(low)), times(axis, Real.from(high - low))];
}
