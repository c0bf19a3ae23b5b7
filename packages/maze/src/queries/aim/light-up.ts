import { Real } from "@mirror-maze/reals";
import { MazeError } from "../../errors/maze-error.js";
import { Expenses } from "../../geometry/mesh/cones/expenses.js";
import { FirstLight } from "../../geometry/mesh/cones/lamp.js";
import type { LitMaze, Reach } from "../../geometry/mesh/cones/light.js";
import { LoneGeometry } from "../../geometry/mesh/cones/lone-geometry.js";
import { LampRange } from "../../geometry/mesh/cones/range.js";
import { Mesh } from "../../geometry/mesh/mesh.js";
import { givenLength, Metric } from "../../geometry/mesh/numbers/metric.js";
import { Tile } from "../../geometry/mesh/numbers/tile.js";
import { PlaneGeometry } from "../../geometry/plane/geometry.js";
import { placeInMaze } from "../../model/subject.js";
import { samePoint } from "../../numbers/vector.js";
import type { LightQuestion } from "./question.js";

/** Cuts a maze into triangles round its lamp. */
export function lightUp({ maze, lamp, meetsStart, reader, work, account }: LightQuestion): LitMaze {
  const { limits } = reader;
  const expenses = new Expenses(work, account);
  // As one more target, the start becomes a vertex.
  const extra = maze.targets.length;
  const plane = new PlaneGeometry({ ...maze, targets: [...maze.targets, lamp.start] }, limits, placeInMaze);
  const graph = plane.arrangement(true);
  expenses.keepMesh(graph.vertexCount);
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
  const geometry = new LoneGeometry(mesh, plane, () => expenses.step());
  const [x, y] = lamp.range?.facing.map((value) => Real.from(value)) ?? [];
  const range = lamp.range && new LampRange([x, y], lamp.range.degrees, metric);
  const first = new FirstLight(mesh, geometry, plane, new Tile((digits) => expenses.expand(digits)), {
    range,
    meetsStart,
  });
  return { mesh, geometry, expenses, firstLight: () => first.all() };
}

export function reachOf({ within, bounces }: LightQuestion, { mesh }: LitMaze): Reach {
  return { length: within && givenLength(within.multiply(mesh.scale)), bounces };
}
