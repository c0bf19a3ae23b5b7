import type { Real } from "@mirror-maze/reals";
import { partnerOf } from "../../core/rules/glue.js";
import type { Glue, Span } from "../../core/rules/sides.js";
import { exactly } from "../../numbers/scalar.js";
import {
  apply,
  type LinearMap,
  minus,
  negated,
  type Point,
  plus,
  reflectionAlong,
  rotationOnto,
} from "../../numbers/vector.js";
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

/** What a span is in the maze, whatever its coordinates. */
export interface SpanFacts extends Pick<Span, "owner" | "left" | "right"> {
  /**
   * For a glued span of a maze that repeats: what a passage adds to the vector from the cell to the light's true
   * place, in the maze's units.
   */
  readonly jump?: Point<Real> | undefined;
}

/** A span in the mesh's coordinates. */
export class MeshSpan implements Span {
  readonly owner: number;
  readonly left: Span["left"];
  readonly right: Span["right"];
  readonly jump: SpanFacts["jump"];
  glue?: Glue<this> = undefined;
  /** Its first end, and the vector to its second. */
  readonly point: LazyVector;
  readonly vector: LazyVector;
  private readonly metric: Metric;
  private known: Motion | undefined;

  constructor({ owner, left, right, jump }: SpanFacts, from: LazyVector, to: LazyVector, metric: Metric) {
    this.owner = owner;
    this.left = left;
    this.right = right;
    this.jump = jump;
    this.point = from;
    this.vector = difference(to, from);
    this.metric = metric;
    this.known = undefined;
  }

  /** What light that goes on from it adds to its bounces. */
  get bounces(): number {
    return this.glue?.isSeam ? 0 : 1;
  }

  /**
   * Takes the maze to where it seems to be, for light that meets this span and goes on. That is its mirror image,
   * or else the turn and move that lay the partner on this span.
   */
  get motion(): Motion {
    this.known ??= this.findMotion();
    return this.known;
  }

  private findMotion(): Motion {
    const { glue, bounces } = this;
    const skew = this.metric.exactSkew;
    const [point, vector] = [this.point.at(exactly), this.vector.at(exactly)];
    let [source, along] = [partnerOf(this).point.at(exactly), partnerOf(this).vector.at(exactly)];
    if (glue?.isReversed) [source, along] = [plus(source, along), negated(along)];
    const matrix = glue ? rotationOnto(along, vector, skew) : reflectionAlong(vector, skew);
    const [a, b, c, d] = matrix;
    return {
      first: new KnownVector([a, c]),
      second: new KnownVector([b, d]),
      shift: new KnownVector(minus(point, apply(matrix, source))),
      handedness: glue ? 1 : -1,
      bounces,
    };
  }
}
