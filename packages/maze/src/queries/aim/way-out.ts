import { Real } from "@mirror-maze/reals";
import { directionOf, KnownVector, type LazyVector, sideOf } from "../../geometry/mesh/filter/lazy-vector.js";
import { compareLengths, type Length, NO_LENGTH } from "../../geometry/mesh/filter/length.js";
import type { Metric } from "../../geometry/mesh/filter/metric.js";
import { type Cone, type Window, WindowLengths } from "../../geometry/mesh/light/cone.js";
import { type Bound, RangeEdge } from "../../geometry/mesh/light/range.js";
import type { MeshState } from "../../geometry/mesh/light/ray-geometry.js";
import { normalized } from "../../numbers/magnitude.js";
import { exactly } from "../../numbers/scalar.js";
import { type Point, plus } from "../../numbers/vector.js";

/** A ray that escapes, with its length up to its last bounce. */
export interface Escape {
  readonly direction: LazyVector;
  readonly length: Length;
}

interface WayOutCandidate {
  readonly bounces: number;
  /** A cone is open, so none of its rays may be quite this short. */
  readonly infimum: Length;
  readonly isAttained: boolean;
  example(): Escape;
}

/** Keeps the light that escapes soonest. */
export class ShortestEscape {
  best: WayOutCandidate | undefined;
  private readonly metric: Metric;
  private readonly limit: Length | undefined;
  private readonly bits: number;

  /** An edge of a range is taken to `bits` bits. */
  constructor(metric: Metric, limit: Length | undefined, bits: number) {
    this.metric = metric;
    this.limit = limit;
    this.bits = bits;
  }

  addRay({ direction, tile }: MeshState, length: Length): void {
    this.offer({
      bounces: tile.bounces,
      infimum: length,
      isAttained: true,
      example: () => ({ direction, length }),
    });
  }

  addCone(cone: Cone, lastBounce: Window | undefined): void {
    const { bounces } = cone.tile;
    const [right, left] = this.exactBounds(cone);
    if (!lastBounce) {
      const example = () => ({ direction: simpleBetween(right, left), length: NO_LENGTH });
      this.offer({ bounces, infimum: NO_LENGTH, isAttained: true, example });
      return;
    }
    const lengths = new WindowLengths(right, left, lastBounce, this.metric);
    const nearest = lengths.nearest();
    const excess = this.limit ? compareLengths(nearest.length, this.limit) : -1;
    if (excess > 0 || (excess === 0 && !nearest.isInside)) return;
    const example = () => (nearest.isInside ? nearest : this.near(lengths, right, left, nearest.direction));
    this.offer({ bounces, infimum: nearest.length, isAttained: nearest.isInside, example });
  }

  private offer(candidate: WayOutCandidate): void {
    const { best } = this;
    const order = best
      ? compareLengths(candidate.infimum, best.infimum) ||
        Number(best.isAttained) - Number(candidate.isAttained) ||
        candidate.bounces - best.bounces
      : -1;
    if (order < 0) this.best = candidate;
  }

  /** A direction of few digits in the cone, near enough to its nearest bound to be within the limit. */
  private near(lengths: WindowLengths, right: LazyVector, left: LazyVector, nearest: LazyVector): Escape {
    for (;;) {
      const direction = simpleBetween(right, left);
      const length = lengths.along(direction);
      if (!this.limit || compareLengths(length, this.limit) <= 0) return { direction, length };
      if (nearest === right) left = directionOf(middleOf(right, left));
      else right = directionOf(middleOf(right, left));
    }
  }

  /** An edge of a range gives way to a direction just inside it. */
  private exactBounds({ right, left }: Cone): [LazyVector, LazyVector] {
    for (let { bits } = this; ; bits *= 2) {
      const inside = (bound: Bound) => (bound instanceof RangeEdge ? bound.beside(-bound.hand, bits) : bound);
      const bounds: [LazyVector, LazyVector] = [inside(right), inside(left)];
      if (sideOf(...bounds) > 0) return bounds;
    }
  }
}

function middleOf(right: LazyVector, left: LazyVector): Point<Real> {
  return normalized(plus(normalized(right.at(exactly)), normalized(left.at(exactly))));
}

/** A direction of few digits strictly between two others. */
function simpleBetween(right: LazyVector, left: LazyVector): LazyVector {
  const middle = middleOf(right, left);
  for (let bits = 1; ; bits += Math.ceil(bits / 8)) {
    const unit = 1n << BigInt(bits);
    const [x, y] = middle.map((value) =>
      Real.from((value.multiply(2n * unit).floor() + 1n) >> 1n).divide(unit),
    );
    const direction = new KnownVector([x, y]);
    if (sideOf(right, direction) > 0 && sideOf(direction, left) > 0) return direction;
  }
}
