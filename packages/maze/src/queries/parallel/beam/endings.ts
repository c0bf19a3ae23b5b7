import type { Real } from "@mirror-maze/reals";
import type { Arrangement } from "../../../core/rules/arrangement.js";
import { sideMet } from "../../../core/rules/sides.js";
import type { MazeRay } from "../../../core/trace/ray.js";
import type { AnyMaze } from "../../../geometry/any-maze.js";
import { asReals } from "../../../numbers/real-vector.js";
import { compareAngles, cross, minus, type Point, plus } from "../../../numbers/vector.js";
import type { BeamPart } from "../results.js";

/** What names a part of a beam. There is one object for each, so they compare by identity. */
export type BeamEnding = Pick<BeamPart, "fate" | "segment" | "direction">;

export const PERIODIC: BeamEnding = { fate: "periodic" };
export const UNDECIDED: BeamEnding = { fate: "undecided" };

/** The endings of rays that meet a wall, or nothing. */
export class Endings {
  private readonly maze: AnyMaze;
  private readonly arrangement: Arrangement;
  private readonly known = new Map<number | string, BeamEnding>();

  constructor(maze: AnyMaze, arrangement: Arrangement) {
    this.maze = maze;
    this.arrangement = arrangement;
  }

  escaped(direction: Point<Real>): BeamEnding {
    return this.named(direction.join(), { fate: "escaped", direction });
  }

  absorbed(edge: number, direction: Point<Real>): BeamEnding {
    const owner = this.maze.subdivisions.first.subdivision.segmentOf(
      this.arrangement.spans[edge].owner,
    ) as number;
    const stops = (segment: number): boolean => this.isWall(segment, direction);
    const segment = stops(owner) ? owner : (this.segmentsOver(edge).find(stops) as number);
    return this.named(segment, { fate: "absorbed", segment });
  }

  private named(key: number | string, ending: BeamEnding): BeamEnding {
    if (!this.known.has(key)) this.known.set(key, ending);
    return this.known.get(key) as BeamEnding;
  }

  private isWall(segment: number, direction: Point<Real>): boolean {
    const drawn = this.maze.maze.segments[segment];
    const towards =
      drawn.left === drawn.right ? 1 : cross(asReals(minus(drawn.to, drawn.from)), direction).sign();
    return sideMet(drawn, towards) === "wall";
  }

  private segmentsOver(edge: number): number[] {
    const { arrangement, maze } = this;
    const [from, to] = [0, 1].map((end) => asReals(arrangement.pointOf(arrangement.ends[2 * edge + end])));
    const ray: MazeRay = maze.ray({
      start: plus(from, to).map((twice) => twice.divide(2)),
      direction: [1, 0],
    });
    return ray.geometry.segmentsAt(ray.start);
  }
}

const FATES = ["absorbed", "escaped", "periodic", "undecided"];

/** The order of a beam's parts. Directions go anticlockwise from the x axis. */
export function byEnding(a: BeamEnding, b: BeamEnding): number {
  if (!a.direction || !b.direction) {
    return FATES.indexOf(a.fate) - FATES.indexOf(b.fate) || (a.segment ?? 0) - (b.segment ?? 0);
  }
  return compareAngles(a.direction, b.direction);
}
