import type { Real } from "@mirror-maze/reals";
import { minus, apply as multiplied, type Point, reflectionAlong } from "../../../numbers/vector.js";
import type { Metric } from "./metric.js";
import type { Precision } from "./precision.js";
import { errorOf, Given, sizeOf, type Vector } from "./vector.js";

/** An isometry, as where it takes the two basis vectors and the origin. */
export type Isometry<Column> = readonly [first: Column, second: Column, shift: Column];

/** The reflection in the line through a point. */
export function reflection(metric: Metric, point: Point<Real>, along: Point<Real>): Isometry<Vector> {
  const matrix = reflectionAlong(along, metric.exactSkew);
  const [a, b, c, d] = matrix;
  return [new Given([a, c]), new Given([b, d]), new Given(minus(point, multiplied(matrix, point)))];
}

/** No entry of an isometry exceeds 2 / sqrt(3), in either lattice's basis. */
const LARGEST_ENTRY = 1.2;
/**
 * What one bounce adds to the error of an entry. Later reflections carry an error along but do not magnify
 * it, so these only add up.
 */
const ERROR_A_BOUNCE = 2 ** -47;

/** Is told of each tile that is worked out in full: the digits that it holds. */
export type OnExpand = (digits: number) => void;

/** The mirrors that led to a tile, back to an integer one. It is far smaller than the tiles on the way. */
interface Ancestry {
  readonly earlier: Ancestry | Tile;
  readonly mirror: Isometry<Vector>;
  /** The isometry so far, at each precision that was asked for. */
  expansions: Map<unknown, unknown> | undefined;
}

/**
 * A copy of the maze in the unfolded plane, where light goes straight: the maze as the start sees it after some
 * bounces. It is held as the isometry from the maze. The start is the origin of both.
 */
export class Tile {
  readonly bounces: number;
  /** The matrix [a b; c d] and the shift, with their errors, which are as in `Estimate`. */
  readonly a: number = 1;
  readonly b: number = 0;
  readonly c: number = 0;
  readonly d: number = 1;
  readonly matrixError: number = 0;
  readonly x: number = 0;
  readonly y: number = 0;
  readonly error: number = 0;
  /** An integer tile is known in full, and so needs no history. */
  private readonly history: Ancestry | undefined;
  private readonly onExpand: OnExpand;

  /** With no parent it is the maze itself. */
  constructor(onExpand: OnExpand, parent?: Tile, mirror?: Isometry<Vector>) {
    this.onExpand = onExpand;
    this.bounces = parent ? parent.bounces + 1 : 0;
    if (parent && mirror) {
      const first = mirror[0];
      const second = mirror[1];
      this.a = parent.a * first.x + parent.b * first.y;
      this.b = parent.a * second.x + parent.b * second.y;
      this.c = parent.c * first.x + parent.d * first.y;
      this.d = parent.c * second.x + parent.d * second.y;
      const isWhole = parent.matrixError + first.error + second.error === 0;
      this.matrixError = isWhole ? 0 : parent.matrixError + ERROR_A_BOUNCE;
      const shift = parent.image(mirror[2]);
      this.x = shift.x;
      this.y = shift.y;
      this.error = shift.error;
    }
    const isKnown = !parent || !mirror || this.matrixError + this.error === 0;
    this.history = isKnown ? undefined : { earlier: parent.history ?? parent, mirror, expansions: undefined };
  }

  /** 1 if left is still left, and -1 if the tile is a mirror image. */
  get handedness(): 1 | -1 {
    return this.bounces % 2 === 0 ? 1 : -1;
  }

  /** How many links of history it keeps alive, at most. */
  get depth(): number {
    return this.history ? this.bounces : 0;
  }

  reflect(mirror: Isometry<Vector>): Tile {
    return new Tile(this.onExpand, this, mirror);
  }

  image(point: Vector): Vector {
    return new Image(this, point, 1);
  }

  /** The image of a direction, which no shift moves. */
  turned(vector: Vector): Vector {
    return new Image(this, vector, 0);
  }

  /** The point of the maze that has this image, for drawing. */
  preimage(x: number, y: number): Point<number> {
    const [u, v] = [x - this.x, y - this.y];
    return [this.handedness * (this.d * u - this.b * v), this.handedness * (this.a * v - this.c * u)];
  }

  /** Each link on the way keeps its value, as the cones that split off there will want it too. */
  in<N>(precision: Precision<N>): Isometry<Point<N>> {
    const pending: Ancestry[] = [];
    let base = this.history ?? (this as Tile);
    for (; !(base instanceof Tile || base.expansions?.has(precision)); base = base.earlier)
      pending.push(base);
    const whole = (x: number, y: number): Point<N> => [precision.integer(x), precision.integer(y)];
    let columns: Isometry<Point<N>> =
      base instanceof Tile
        ? [whole(base.a, base.c), whole(base.b, base.d), whole(base.x, base.y)]
        : (base.expansions?.get(precision) as Isometry<Point<N>>);
    for (const link of pending.reverse()) {
      const [first, second, shift] = link.mirror.map((each) => each.in(precision));
      columns = [
        apply(precision, columns, first, 0),
        apply(precision, columns, second, 0),
        apply(precision, columns, shift, 1),
      ];
      link.expansions = (link.expansions ?? new Map()).set(precision, columns);
      this.onExpand(6 * precision.digits(columns[2][0]));
    }
    return columns;
  }
}

function apply<N>(
  precision: Precision<N>,
  columns: Isometry<Point<N>>,
  [x, y]: Point<N>,
  shifts: number,
): Point<N> {
  const along = (axis: number): N => {
    const turned = precision.add(
      precision.multiply(columns[0][axis], x),
      precision.multiply(columns[1][axis], y),
    );
    return shifts === 0 ? turned : precision.add(turned, columns[2][axis]);
  };
  return [along(0), along(1)];
}

class Image implements Vector {
  readonly x: number;
  readonly y: number;
  readonly error: number;
  private readonly tile: Tile;
  private readonly source: Vector;
  private readonly shifts: 0 | 1;

  constructor(tile: Tile, source: Vector, shifts: 0 | 1) {
    this.x = tile.a * source.x + tile.b * source.y + shifts * tile.x;
    this.y = tile.c * source.x + tile.d * source.y + shifts * tile.y;
    const size = sizeOf(source);
    const inherited = shifts * tile.error + tile.matrixError * size + 2 * LARGEST_ENTRY * source.error;
    this.error = errorOf(LARGEST_ENTRY * size + shifts * sizeOf(tile), inherited);
    this.tile = tile;
    this.source = source;
    this.shifts = shifts;
  }

  in<N>(precision: Precision<N>): Point<N> {
    if (this.error === 0) return [precision.integer(this.x), precision.integer(this.y)];
    return apply(precision, this.tile.in(precision), this.source.in(precision), this.shifts);
  }
}
