import type { Limits } from "../../errors/limits.js";
import { MazeError } from "../../errors/maze-error.js";
import type { Maze } from "../../model/maze.js";
import type { PlaceOf } from "../../model/subject.js";
import { describeSegment, requireMaze, requireSides, zeroLength } from "../../model/validate.js";
import { alongOf, type Lattice, lattices, levelBits, levelOf } from "./lattice.js";
import { type Family, gatherLines, type LatticeSpan } from "./lines.js";
import { type Points, scalePoints } from "./scale.js";

/** A checked maze on even integer coordinates, sorted into lines. */
export interface Layout extends Points {
  readonly lattice: Lattice;
  readonly segmentCount: number;
  /** One for each axis that has segments. */
  readonly families: readonly Family[];
  /** The targets, on horizontal lines. */
  readonly targets: Family;
}

export function layOut(maze: Maze, limits: Limits, placeOf: PlaceOf): Layout {
  const { points, byAxis } = placeSegments(maze, limits, placeOf);
  const lattice = lattices[maze.lattice];
  const segmentCount = maze.segments.length;
  const families = lattice.axes
    .filter((axis) => byAxis[axis.index].length > 0)
    .map((axis) => gatherLines(axis, byAxis[axis.index], levelBits(points.bits)));
  const targets = targetLines(lattice, points, 2 * segmentCount);
  // A spread would give each layout a shape of its own, and the engine would compile the hot loops anew.
  const { scale, originX, originY, xs, ys, bits } = points;
  return { scale, originX, originY, xs, ys, bits, lattice, segmentCount, families, targets };
}

/** The first half of laying out, which holds all its checks: each segment as a span, by axis. */
export function placeSegments(
  maze: Maze,
  limits: Limits,
  placeOf: PlaceOf,
): { points: Points; byAxis: LatticeSpan[][] } {
  requireMaze(maze, limits);
  const lattice = lattices[maze.lattice];
  const points = scalePoints(maze, lattice.spacing, limits, placeOf);
  const byAxis = lattice.axes.map((): LatticeSpan[] => []);
  for (let index = 0; index < maze.segments.length; index++) {
    const span = spanOf(maze, lattice, index, points, placeOf);
    byAxis[span.axis.index].push(span);
  }
  return { points, byAxis };
}

function spanOf(
  maze: Maze,
  { axes }: Lattice,
  owner: number,
  { xs, ys }: Points,
  placeOf: PlaceOf,
): LatticeSpan {
  const from = 2 * owner;
  const to = from + 1;
  const segment = maze.segments[owner];
  requireSides(segment, owner, placeOf);
  if (xs[from] === xs[to] && ys[from] === ys[to]) throw zeroLength(segment, owner, placeOf);
  for (let i = 0; i < axes.length; i++) {
    const axis = axes[i];
    const level = levelOf(axis, xs[from], ys[from]);
    if (level !== levelOf(axis, xs[to], ys[to])) continue;
    const along = alongOf(axis, xs, ys);
    const forwards = along[from] < along[to];
    const low = forwards ? from : to;
    const high = low ^ 1;
    const left = forwards ? segment.left : segment.right;
    const right = forwards ? segment.right : segment.left;
    return { axis, level, low, high, start: along[low], end: along[high], owner, left, right };
  }
  const allowed =
    maze.lattice === "square"
      ? "horizontally, vertically or at 45 degrees"
      : "along (1,0), (0,1), (1,-1), (1,1), (2,-1) or (1,-2)";
  throw new MazeError(
    "bad-angle",
    `${describeSegment(segment, owner)} is at another angle`,
    placeOf({ kind: "segment", index: owner }),
    `here segments must run ${allowed}, while @mirror-maze/maze/real takes any angle`,
  );
}

function targetLines({ axes: [axis] }: Lattice, { xs, ys, bits }: Points, first: number): Family {
  const spans = xs.slice(first).map((x, owner): LatticeSpan => {
    const point = first + owner;
    return {
      axis,
      level: ys[point],
      low: point,
      high: point,
      start: x,
      end: x,
      owner,
      left: "wall",
      right: "wall",
    };
  });
  return gatherLines(axis, spans, bits);
}
