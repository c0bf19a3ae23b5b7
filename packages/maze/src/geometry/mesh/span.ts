import type { Real } from "@mirror-maze/reals";
import type { Span } from "../../core/rules/sides.js";
import { exactly } from "../../numbers/scalar.js";
import { apply, type LinearMap, minus, negated, type Point, reflectionAlong } from "../../numbers/vector.js";
import { difference, KnownVector, type LazyVector, wholeVector } from "./filter/lazy-vector.js";
import type { Metric } from "./filter/metric.js";

/** The owner of a span that is no segment, but the edge of the part of a maze that a mesh holds. */
export const BOUNDARY = -1;

export interface Isometry<T> {
  readonly matrix: LinearMap<T>;
  readonly shift: Point<T>;
}

/** An isometry of the plane that light goes through, such as the reflection in a mirror. */
export interface Motion {
  /** Where it takes the two basis vectors, and the origin. */
  readonly first: LazyVector;
  readonly second: LazyVector;
  readonly shift: LazyVector;
  /** 1 if it keeps left and right, and -1 if it swaps them. */
  readonly handedness: number;
  /** How many bounces it counts for. */
  readonly bounces: number;
}

export function translation(shift: LazyVector): Motion {
  return { first: wholeVector(1, 0), second: wholeVector(0, 1), shift, handedness: 1, bounces: 0 };
}

/** The inverse of a motion, exactly. */
export function undo({ first, second, shift, handedness }: Motion): Isometry<Real> {
  const [[a, c], [b, d]] = [first, second].map((column) => column.at(exactly));
  const matrix: LinearMap<Real> =
    handedness > 0 ? [d, b.negate(), c.negate(), a] : [d.negate(), b, c, a.negate()];
  return { matrix, shift: negated(apply(matrix, shift.at(exactly))) };
}

/** A span in the mesh's coordinates. */
export class MeshSpan implements Span {
  readonly owner: number;
  readonly left: Span["left"];
  readonly right: Span["right"];
  /** A point of it, and the way that it runs. */
  readonly point: LazyVector;
  readonly vector: LazyVector;
  private readonly metric: Metric;
  private known: Motion | undefined;

  constructor({ owner, left, right }: Span, from: LazyVector, to: LazyVector, metric: Metric) {
    this.owner = owner;
    this.left = left;
    this.right = right;
    this.point = from;
    this.vector = difference(to, from);
    this.metric = metric;
    this.known = undefined;
  }

  /** Takes the maze to where it seems to be, for light that meets this span and goes on: its mirror image. */
  get motion(): Motion {
    this.known ??= this.reflection();
    return this.known;
  }

  private reflection(): Motion {
    const point = this.point.at(exactly);
    const matrix = reflectionAlong(this.vector.at(exactly), this.metric.exactSkew);
    const [a, b, c, d] = matrix;
    return {
      first: new KnownVector([a, c]),
      second: new KnownVector([b, d]),
      shift: new KnownVector(minus(point, apply(matrix, point))),
      handedness: -1,
      bounces: 1,
    };
  }
}
