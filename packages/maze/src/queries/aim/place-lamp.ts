import { Real } from "@mirror-maze/reals";
import { MazeError } from "../../errors/maze-error.js";
import { knownLength } from "../../geometry/mesh/filter/length.js";
import { Metric } from "../../geometry/mesh/filter/metric.js";
import { LightAccount } from "../../geometry/mesh/light/account.js";
import { Emission } from "../../geometry/mesh/light/emission.js";
import type { LampMesh, Reach } from "../../geometry/mesh/light/light.js";
import { LampRange } from "../../geometry/mesh/light/range.js";
import { RayGeometry } from "../../geometry/mesh/light/ray-geometry.js";
import { Mesh } from "../../geometry/mesh/mesh.js";
import { Tile } from "../../geometry/mesh/tile.js";
import { PlaneGeometry } from "../../geometry/plane/geometry.js";
import { placeInMaze } from "../../model/subject.js";
import { samePoint } from "../../numbers/vector.js";
import type { LightQuestion } from "./question.js";

/** Cuts a maze into triangles round its lamp. */
export function placeLamp({
  maze,
  lamp,
  meetsStart,
  reader,
  work,
  account: memory,
}: LightQuestion): LampMesh {
  const { limits } = reader;
  const account = new LightAccount(work, memory);
  // As one more target, the start becomes a vertex.
  const extra = maze.targets.length;
  const plane = new PlaneGeometry({ ...maze, targets: [...maze.targets, lamp.start] }, limits, placeInMaze);
  const graph = plane.arrangement(true);
  account.keepMesh(graph.vertexCount);
  const { point: origin } = plane.targets[extra];
  const start = graph.points.findIndex((point) => samePoint(point, origin));
  const targets = graph.points
    .map((_, vertex) => graph.targetAt(vertex))
    .map((target) => (target === extra ? undefined : target));
  if (meetsStart && targets[start] !== undefined) {
    const problem = `the start is target ${targets[start]}, so a ray that meets its start hits it in every direction`;
    throw new MazeError("bad-value", problem, { path: "meetsStart" }, "move the start, or do not meet it");
  }

  const metric = new Metric(maze.lattice);
  const mesh = new Mesh(
    { points: graph.points, spans: graph.spans, ends: graph.ends, targets, start },
    metric,
    maze.corners,
  );
  const geometry = new RayGeometry(mesh, plane, () => account.step());
  const [x, y] = lamp.range?.facing.map((value) => Real.from(value)) ?? [];
  const range = lamp.range && new LampRange([x, y], lamp.range.degrees, metric);
  const firstTile = new Tile({ keepsRoutes: false, onEvaluate: (digits) => account.evaluate(digits) });
  const emission = new Emission(mesh, geometry, plane, firstTile, { range, meetsStart });
  return { mesh, geometry, account, firstTile, firstLight: () => emission.all() };
}

export function reachOf({ within, bounces }: LightQuestion, { mesh }: LampMesh): Reach {
  return { length: within && knownLength(within.multiply(mesh.scale)), bounces };
}
