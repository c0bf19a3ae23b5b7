import type { Real } from "@mirror-maze/reals";
import type { LampMesh } from "../../geometry/mesh/light/light.js";
import { type MeshSpan, undo } from "../../geometry/mesh/span.js";
import { asReals } from "../../numbers/real-vector.js";
import { exactly } from "../../numbers/scalar.js";
import { apply, cross, minus, type Point, plus, times } from "../../numbers/vector.js";
import type { ExactArrival } from "./shots.js";

/** The way that a shot takes. */
export interface ShotPath {
  readonly segments: number[];
  /** In the maze's own coordinates. */
  readonly points: Point<Real>[];
  /** As long as the shot's image. */
  readonly arrival: Point<Real>;
}

/** Folds a shot's straight line back into the maze, at each span of its route. */
export function pathOf({ image, route }: ExactArrival, { mesh, account }: LampMesh): ShotPath {
  const spans: MeshSpan[] = [];
  for (let link = route; link; link = link.earlier) spans.push(link.span);
  spans.reverse();

  // In each tile the ray is at `source + t * velocity`, and it comes to the target at t = 1.
  let [source, velocity] = [asReals([0, 0]), image];
  const points = [source];
  for (const span of spans) {
    const along = span.vector.at(exactly);
    const time = cross(minus(span.point.at(exactly), source), along).divide(cross(velocity, along));
    const { matrix, shift } = undo(span.motion);
    [source, velocity] = [plus(apply(matrix, source), shift), apply(matrix, velocity)];
    const point = plus(source, times(velocity, time));
    account.keepPoint(point[0].digits + point[1].digits);
    points.push(point);
  }
  points.push(plus(source, velocity));
  return {
    segments: spans.map(({ owner }) => owner),
    points: points.map(([x, y]) => plus([x.divide(mesh.scale), y.divide(mesh.scale)], mesh.startPoint)),
    arrival: velocity,
  };
}
