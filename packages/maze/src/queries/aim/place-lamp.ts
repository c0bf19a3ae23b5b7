import { firstWhere } from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import type { Span } from "../../core/rules/sides.js";
import { MazeError } from "../../errors/maze-error.js";
import { knownLength } from "../../geometry/mesh/filter/length.js";
import { Metric } from "../../geometry/mesh/filter/metric.js";
import { LightAccount } from "../../geometry/mesh/light/account.js";
import { Emission } from "../../geometry/mesh/light/emission.js";
import type { LampMesh, Reach } from "../../geometry/mesh/light/light.js";
import { LampRange } from "../../geometry/mesh/light/range.js";
import { type CornerFacts, RayGeometry } from "../../geometry/mesh/light/ray-geometry.js";
import { BoundaryMet, type Graph, Mesh } from "../../geometry/mesh/mesh.js";
import type { SpanFacts } from "../../geometry/mesh/span.js";
import { Tile } from "../../geometry/mesh/tile.js";
import { PlaneGeometry } from "../../geometry/plane/geometry.js";
import { isGlued } from "../../model/glue.js";
import { type Cuts, Subdivision } from "../../model/subdivision.js";
import { type PlaceOf, placeInMaze } from "../../model/subject.js";
import { asReals } from "../../numbers/real-vector.js";
import { comparePoints, minus, type Point } from "../../numbers/vector.js";
import { type MazePart, Neighbourhoods } from "./neighbourhood.js";
import type { LightQuestion } from "./question.js";

/** The segments and targets in the first part of a maze that is tried. Each later part has this many times more. */
const FIRST_PART = 128;
const GROWTH = 4;
/** Following about so many cones and rays takes as long as putting one segment in a mesh. */
const FOLLOWED_A_SEGMENT = 16;

/** What a question needs of the light, beside where it goes. */
export interface LightUse {
  /** Targets stop nothing. */
  readonly passesTargets?: boolean;
  readonly keepsRoutes?: boolean;
}

/**
 * Answers a question from the part of the maze round its lamp. If the light gets out of that part, the answer is
 * begun again in a larger one. So a large maze costs little beyond what its light reaches. Each part outweighs the
 * work that was lost in the last, which keeps all the lost work within a few times the cost of the whole mesh.
 */
export function withLamp<Answer>(
  question: LightQuestion,
  use: LightUse,
  answer: (lit: LampMesh, reach: Reach) => Answer,
): Answer {
  const { maze, lamp, within, bounces } = question;
  const account = new LightAccount(question.work, question.account);
  const neighbourhoods = new Neighbourhoods(maze, lamp.start);
  const uncut = new Subdivision(maze);
  for (let size = FIRST_PART; ; account.startAgain()) {
    const part = neighbourhoods.holding(size);
    const lit = placeLamp(question, use, part, uncut, account);
    try {
      return answer(lit, { length: within && knownLength(within.multiply(lit.mesh.scale)), bounces });
    } catch (error) {
      if (!(error instanceof BoundaryMet)) throw error;
    }
    const held = part.segments.length + part.targets.length;
    size = Math.max(GROWTH * held, Math.ceil(account.taken / FOLLOWED_A_SEGMENT));
  }
}

/** Cuts a part of a maze into triangles round its lamp. */
function placeLamp(
  question: LightQuestion,
  { passesTargets = false, keepsRoutes = false }: LightUse,
  part: MazePart,
  uncut: Subdivision,
  account: LightAccount,
): LampMesh {
  const { maze, lamp, meetsStart } = question;
  const plane = planeOf(question, part);
  // Spans are numbered as in the whole maze, and a glued maze is always whole.
  const subdivision = isGlued(maze) ? plane.subdivision : uncut;
  const graph = graphOf(plane, part, asReals(lamp.start));
  account.keepMesh(graph.points.length);
  const atStart = graph.targets[graph.start];
  if (meetsStart && atStart) {
    const problem = `the start is target ${atStart[0]}, so a ray that meets its start hits it in every direction`;
    throw new MazeError("bad-value", problem, { path: "meetsStart" }, "move the start, or do not meet it");
  }

  const metric = new Metric(maze.lattice);
  const mesh = new Mesh(graph, metric, maze.corners);
  const facts: CornerFacts = {
    corners: maze.corners,
    mostBouncesAtCorner: plane.mostBouncesAtCorner,
    areJoined: (segment, other) => subdivision.areJoined(segment, other),
  };
  const geometry = new RayGeometry(mesh, facts, () => account.step());
  const range = lamp.range && new LampRange(asReals(lamp.range.facing), lamp.range.degrees, metric);
  const firstTile = new Tile({ keepsRoutes, onEvaluate: (digits) => account.evaluate(digits) });
  const emission = new Emission(mesh, geometry, facts, firstTile, { range, meetsStart });
  return { mesh, subdivision, geometry, account, passesTargets, firstTile, firstLight: () => emission.all() };
}

/** The start is its last target. So it becomes a vertex, and in a maze that repeats it lies in the cell, off the seams. */
function planeOf({ maze, lamp, reader: { limits } }: LightQuestion, part: MazePart): PlaneGeometry {
  const { segments } = part;
  const placeOf: PlaceOf = (subject) =>
    placeInMaze(
      subject.kind === "segment" ? { ...subject, index: part.segmentNumber(subject.index) } : subject,
    );
  // A segment may cross the boundary twice, and those are no crossings of the maze.
  const maxCrossings = limits.maxCrossings + (segments === maze.segments ? 0 : 2 * segments.length);
  const targets = [...part.targets, lamp.start];
  return new PlaneGeometry({ ...maze, segments, targets }, { ...limits, maxCrossings }, placeOf);
}

function graphOf(plane: PlaneGeometry, part: MazePart, lamp: Point<Real>): Graph {
  const { subdivision } = plane;
  const arrangement = plane.arrangement(true);
  const { points } = arrangement;
  const targets = points.map((): number[] | undefined => undefined);
  let start: number | undefined;
  for (const [index, { point }] of plane.targets.entries()) {
    const vertex = firstWhere(0, points.length, (each) => comparePoints(points[each], point) >= 0);
    const target = subdivision.targetOf(index);
    // On a glued segment the start, like any target, is followed by its image.
    if (target === part.targets.length) start ??= vertex;
    else targets[vertex] = [...(targets[vertex] ?? []), part.targetNumber(target)];
  }
  const factsOf = ({ owner, left, right, glue }: Span): SpanFacts => {
    const offsetOf = (subsegment: number) =>
      asReals((subdivision.cuts as Cuts).subsegments[subsegment].offset);
    const jump =
      glue && subdivision.repeats ? minus(offsetOf(owner), offsetOf(glue.partner.owner)) : undefined;
    return { owner: part.segmentNumber(owner), left, right, jump };
  };
  return { arrangement, points, targets, start: start as number, startPoint: lamp, factsOf };
}
