import { type Opening, Rational } from "@mirror-maze/maze";
import type { Exact } from "@mirror-maze/maze/real";
import { type ExactPoint, finePoint, HALF, minus, plus, point, rough, times } from "../numbers/exact.js";
import { type Draft, rayOf } from "./edits.js";

/** A place relative to the ray's start, in half-widths of the opening. Doubles serve, as this only picks a place. */
type Offset = readonly [x: number, y: number];

/** How far along the ray the opening may be moved, in half-widths. */
const ADVANCES = [0, 2, 8, 32, 128];
const MOST_HALVINGS = 8;
/** Segments that come this near to each other count as touching. */
const SLACK = 1e-9;

/**
 * A beam with the ray in its middle, which opens along the axis that the ray crosses more squarely. It is moved
 * along the ray, or narrowed, until it touches no segment, so that all of it lies in the ray's own room.
 */
export function defaultBeam(maze: Draft, widestHalf: Rational): Opening<Exact> {
  const { start, direction } = rayOf(maze);
  const [dx, dy] = direction.map(rough);
  const isSteep = dx.multiply(dx).compare(dy.multiply(dy)) < 0;
  const axis: Offset = isSteep ? [1, 0] : [0, 1];
  const [main, other] = isSteep ? [dy, dx] : [dx, dy];
  const openingAt = (middle: ExactPoint, half: Rational) => {
    const reach = times<Exact>(point(...axis), half);
    return { from: minus(middle, reach), to: plus(middle, reach), direction };
  };
  if (main.numerator === 0n) return openingAt(start, widestHalf);

  const [sign, slope] = [main.numerator < 0n ? -1 : 1, other.divide(main).toNumber()];
  const origin = finePoint(start);
  const offsetOf = (at: ExactPoint) =>
    minus(finePoint(at), origin).map((part) => part.divide(widestHalf).toNumber());
  const segments = maze.segments.map(({ from, to }) => [offsetOf(from), offsetOf(to)]);
  for (
    let halvings = 0, half = widestHalf;
    halvings <= MOST_HALVINGS;
    halvings++, half = half.multiply(HALF)
  ) {
    const scaled = segments.map((ends) =>
      ends.map(([x, y]): Offset => [x * 2 ** halvings, y * 2 ** halvings]),
    );
    for (const advance of ADVANCES) {
      const [along, aside] = [sign * advance, Math.round(4 * sign * advance * slope) / 4];
      const [x, y] = isSteep ? [aside, along] : [along, aside];
      const isClear = (a: Offset, b: Offset) => !scaled.some(([c, d]) => touch(a, b, c, d));
      // The way there begins a little ahead, since the start may lie on a segment.
      if (
        !isClear([x - axis[0], y - axis[1]], [x + axis[0], y + axis[1]]) ||
        !isClear([x / 99, y / 99], [x, y])
      )
        continue;
      const moved = times<Exact>(point(4 * x, 4 * y), half.divide(new Rational(4)));
      return openingAt(plus(start, moved), half);
    }
  }
  return openingAt(start, widestHalf);
}

/** Whether the segments ab and cd have a point in common. */
function touch(a: Offset, b: Offset, c: Offset, d: Offset): boolean {
  const turn = (p: Offset, q: Offset, r: Offset) =>
    (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
  const boxesMeet = [0, 1].every(
    (i) => Math.min(a[i], b[i]) <= Math.max(c[i], d[i]) && Math.min(c[i], d[i]) <= Math.max(a[i], b[i]),
  );
  return boxesMeet && turn(a, b, c) * turn(a, b, d) <= SLACK && turn(c, d, a) * turn(c, d, b) <= SLACK;
}
