import type { Direction, Point } from "@mirror-maze/maze";
import type { FarPoint, Pixel, Viewport } from "../view/viewport.js";
import type { Trapezoid } from "../work/jobs/layers.js";

/** A trapezoid on the canvas. An open end runs out of sight. */
export function trapezoidOutline({ from, to, direction }: Trapezoid, viewport: Viewport): Pixel[] {
  const onward = (points: readonly Point[] | undefined, way: Direction): FarPoint[] =>
    (points ?? []).map((point) => ({ from: point, direction: way }));
  const tail = from?.points ?? onward(to?.points, [-direction[0], -direction[1]]);
  const head = to?.points ?? onward(from?.points, direction);
  return viewport.outline([...tail, ...head.toReversed()]);
}

/** The trapezoid that covers a pixel. */
export function trapezoidAt(
  trapezoids: readonly Trapezoid[],
  viewport: Viewport,
  [x, y]: Pixel,
): Trapezoid | undefined {
  return trapezoids.find((trapezoid) => {
    const corners = trapezoidOutline(trapezoid, viewport);
    const turns = corners.map(([ax, ay], index) => {
      const [bx, by] = corners[(index + 1) % corners.length];
      return Math.sign((bx - ax) * (y - ay) - (by - ay) * (x - ax));
    });
    return turns.includes(1) !== turns.includes(-1);
  });
}
