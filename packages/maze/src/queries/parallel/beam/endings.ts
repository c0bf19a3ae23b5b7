import type { Real } from "@mirror-maze/reals";
import type { Geometry, RayState, Span } from "../../../core/rules/geometry.js";
import type { AnyMaze } from "../../../geometry/any-maze.js";
import { asReals } from "../../../numbers/real-vector.js";
import { cross, minus, type Point, plus } from "../../../numbers/vector.js";
import type { Ground } from "../gauge.js";
import type { BeamPart } from "../results.js";

/** What names a part of a beam. There is one object for each, so they compare by identity. */
export type BeamEnding = Pick<BeamPart, "fate" | "segment" | "direction">;

export const PERIODIC: BeamEnding = { fate: "periodic" };
export const UNDECIDED: BeamEnding = { fate: "undecided" };

/** The endings of rays that meet a wall, or nothing. */
export class Endings {
  private readonly maze: AnyMaze;
  private readonly ground: Ground;
  private readonly known = new Map<number | string, BeamEnding>();

  constructor(maze: AnyMaze, ground: Ground) {
    this.maze = maze;
    this.ground = ground;
  }

  escaped(direction: Point<Real>): BeamEnding {
    return this.named(direction.join(), { fate: "escaped", direction });
  }

  absorbed(edge: number, direction: Point<Real>): BeamEnding {
    const { owner } = this.ground.arrangement.spans[edge];
    const stops = (segment: number): boolean => this.isWall(segment, direction);
    const segment = stops(owner) ? owner : (this.segmentsOver(edge).find(stops) as number);
    return this.named(segment, { fate: "absorbed", segment });
  }

  private named(key: number | string, ending: BeamEnding): BeamEnding {
    if (!this.known.has(key)) this.known.set(key, ending);
    return this.known.get(key) as BeamEnding;
  }

  private isWall(segment: number, direction: Point<Real>): boolean {
    const { from, to, left, right } = this.maze.maze.segments[segment];
    if (left === right) return left === "wall";
    const headsLeft = cross(minus(asReals(to), asReals(from)), direction).sign() > 0;
    return (headsLeft ? right : left) === "wall";
  }

  private segmentsOver(edge: number): number[] {
    const { ground, maze } = this;
    const [from, to] = [0, 1].map((end) => ground.point(ground.arrangement.ends[2 * edge + end]));
    const photon = maze.photon({ start: plus(from, to).map((twice) => twice.divide(2)), direction: [1, 0] });
    return (photon.geometry as Geometry<RayState, Span>).segmentsAt(photon.start);
  }
}

const FATES = ["absorbed", "escaped", "periodic", "undecided"];

/** The order of a beam's parts. Directions go anticlockwise from the x axis. */
export function byEnding(a: BeamEnding, b: BeamEnding): number {
  if (!a.direction || !b.direction) {
    return FATES.indexOf(a.fate) - FATES.indexOf(b.fate) || (a.segment ?? 0) - (b.segment ?? 0);
  }
  const half = ([x, y]: Point<Real>): number => y.sign() || x.sign();
  return half(b.direction) - half(a.direction) || cross(b.direction, a.direction).sign();
}
