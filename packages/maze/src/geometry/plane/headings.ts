import type { Real } from "@mirror-maze/reals";
import { apply, type Point, samePoint } from "../../numbers/vector.js";
import { angleOf, type MirrorGroup } from "./group.js";
import type { PlaneSpan } from "./span.js";

/**
 * The images of a direction under a finite group of mirrors, at multiples of 180° / n to one another.
 *
 * Element j of the group turns by j / n of a full turn, and element n + j reflects in the axis at j / n of a half
 * turn. So a bounce in axis k takes either of them to the other kind's k - j, and needs no arithmetic.
 */
export class Headings {
  /** The first is the direction given. */
  readonly directions: Point<Real>[];
  /** For each heading and class of mirrors, the heading after a bounce. */
  readonly mirrored: number[][];
  /** For each class of mirrors, one of its spans. */
  readonly axes: PlaneSpan[] = [];
  private readonly n: number;

  constructor(
    plane: { readonly spans: readonly PlaneSpan[]; readonly skew: Real },
    { order, classes, reflections }: MirrorGroup,
    direction: Point<Real>,
  ) {
    const n = order / 2;
    this.n = n;
    for (const span of plane.spans) if (classes[span.index] >= 0) this.axes[classes[span.index]] ??= span;
    // The group is known to be finite, so rounding only names the multiple that each angle exactly is.
    const angles = this.axes.map((span) => angleOf(span, plane.skew));
    const multiples = angles.map((angle) => Math.round((angle - angles[0]) * n));
    const wrap = (j: number): number => ((j % n) + n) % n;
    const after = (element: number, axis: number): number =>
      wrap(multiples[axis] - element) + (element < n ? n : 0);

    const images = new Map([[0, direction]]);
    for (const [element, image] of images) {
      for (const [axis, matrix] of reflections.entries()) {
        if (!images.has(after(element, axis))) images.set(after(element, axis), apply(matrix, image));
      }
    }
    // A direction along an axis is its own reflection in it, and then each reflection repeats a turn.
    const fixing = [...images].find(([element, image]) => element >= n && samePoint(image, direction))?.[0];
    const headingOf = (element: number): number =>
      fixing === undefined || element < n ? element : wrap(element - fixing);
    this.directions = Array.from(
      { length: fixing === undefined ? order : n },
      (_, j) => images.get(j) as Point<Real>,
    );
    this.mirrored = this.directions.map((_, heading) =>
      multiples.map((_, axis) => headingOf(after(heading, axis))),
    );
  }

  find(direction: Point<Real>): number {
    return this.directions.findIndex((each) => samePoint(each, direction));
  }

  oppositeOf(heading: number): number | undefined {
    const { n } = this;
    return n % 2 === 0 ? heading - (heading % n) + ((heading + n / 2) % n) : undefined;
  }

  /** Equal for two sets of headings only when they hold the same directions. */
  key(): string {
    const greatest = this.directions.reduce((best, each) =>
      (each[0].compare(best[0]) || each[1].compare(best[1])) > 0 ? each : best,
    );
    return greatest.join();
  }
}
