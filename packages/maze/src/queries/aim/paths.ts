import type { Real } from "@mirror-maze/reals";
import type { LampMesh } from "../../geometry/mesh/light/light.js";
import { undo } from "../../geometry/mesh/span.js";
import type { Route } from "../../geometry/mesh/tile.js";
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
export function pathOf({ image, route }: ExactArrival, { mesh, subdivision, account }: LampMesh): ShotPath {
  const links: Route[] = [];
  for (let link = route; link; link = link.earlier) links.push(link);
  const inMaze = ([x, y]: Point<Real>, link: Route | undefined): Point<Real> => {
    const point = plus([x.divide(mesh.scale), y.divide(mesh.scale)], mesh.startPoint);
    account.keepPoint(point[0].digits + point[1].digits);
    return link?.jumps ? plus(point, link.jumps) : point;
  };

  // In each tile the ray is at `source + t * velocity`, and it comes to the target at t = 1.
  let [source, velocity] = [asReals([0, 0]), image];
  const [segments, points]: [number[], Point<Real>[]] = [[], [mesh.startPoint]];
  for (const link of links.reverse()) {
    const { span } = link;
    const along = span.vector.at(exactly);
    const time = cross(minus(span.point.at(exactly), source), along).divide(cross(velocity, along));
    const { matrix, shift } = undo(span.motion);
    [source, velocity] = [plus(apply(matrix, source), shift), apply(matrix, velocity)];
    const segment = subdivision.segmentOf(span.owner);
    account.step();
    if (segment === undefined) continue;
    segments.push(segment);
    points.push(inMaze(plus(source, times(velocity, time)), link));
  }
  points.push(inMaze(plus(source, velocity), route));
  return { segments, points, arrival: velocity };
}
