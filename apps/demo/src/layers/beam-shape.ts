import type { Direction, Point } from "@mirror-maze/maze";
import type { FarPoint, Pixel, Viewport } from "../view/viewport.js";
import type { DirectedBeam } from "../work/jobs/layers.js";

/** A beam's trapezoid on the canvas. An open end runs out of sight. */
export function beamOutline({ from, to, direction }: DirectedBeam, viewport: Viewport): Pixel[] {
  const onward = (points: readonly Point[] | undefined, way: Direction): FarPoint[] =>
    (points ?? []).map((point) => ({ from: point, direction: way }));
  const tail = from?.points ?? onward(to?.points, [-direction[0], -direction[1]]);
  const head = to?.points ?? onward(from?.points, direction);
  return viewport.outline([...tail, ...head.toReversed()]);
}

/** The beam that covers a pixel. */
export function beamAt(
  beams: readonly DirectedBeam[],
  viewport: Viewport,
  [x, y]: Pixel,
): DirectedBeam | undefined {
  return beams.find((beam) => {
    const corners = beamOutline(beam, viewport);
    const turns = corners.map(([ax, ay], index) => {
      const [bx, by] = corners[(index + 1) % corners.length];
      return Math.sign((bx - ax) * (y - ay) - (by - ay) * (x - ax));
    });
    return turns.includes(1) !== turns.includes(-1);
  });
}
