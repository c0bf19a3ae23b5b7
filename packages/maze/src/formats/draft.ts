import { type Limits, limitError } from "../errors/limits.js";
import type { MazeError, Place } from "../errors/maze-error.js";
import type { Maze, RealMaze, Segment } from "../model/maze.js";
import type { PlaceOf } from "../model/subject.js";
import type { Exact } from "../numbers/exact.js";
import type { NumberKind } from "../numbers/number-kind.js";
import type { LegendEntry, LightSource, MazeFormat, ReadWarning } from "./types.js";

/** What an entry point of the package takes: its kind of number, and its check of a maze's geometry. */
export interface Entry<N extends Exact> {
  readonly numbers: NumberKind<N>;
  readonly check: (maze: Maze<N>, limits: Limits, placeOf: PlaceOf) => void;
}

/** A maze whose geometry is not checked yet, and the way back from each of its parts to the input. */
export interface Draft {
  readonly format: MazeFormat;
  readonly maze: RealMaze;
  readonly placeOf: PlaceOf;
  readonly sources?: readonly LightSource<Exact>[];
  readonly legend?: readonly LegendEntry[];
  readonly warnings?: readonly ReadWarning[];
}

/** What a maze has where its file says nothing. */
export const PLAIN = { corners: "stop", lattice: "square" } as const;

/** The draft's maze, once its geometry has passed. */
export function finish<N extends Exact>(draft: Draft, entry: Entry<N>, limits: Limits): Maze<N> {
  // A reader gets irrational numbers only from the entry's kind, so the draft holds none that is not an N.
  const maze = draft.maze as Maze<N>;
  entry.check(maze, limits, draft.placeOf);
  return maze;
}

export function tooManySegments({ maxSegments }: Limits, place: Place): MazeError {
  return limitError("maxSegments", `the maze has more than ${maxSegments} segments`, place);
}

/** Collects segments up to the limit, each with the part of the input that it came from. */
export class SegmentList<Origin> {
  readonly segments: Segment<Exact>[] = [];
  private readonly origins: Origin[] = [];
  private readonly limits: Limits;
  private readonly locate: (origin: Origin, index: number) => Place;

  constructor(limits: Limits, locate: (origin: Origin, index: number) => Place) {
    this.limits = limits;
    this.locate = locate;
  }

  add(segment: Segment<Exact>, origin: Origin): void {
    const index = this.segments.length;
    if (index >= this.limits.maxSegments) throw tooManySegments(this.limits, this.locate(origin, index));
    this.segments.push(segment);
    this.origins.push(origin);
  }

  /** Places the segments, and puts any other subject at `elsewhere`. */
  placeOf(elsewhere: Place = { path: "" }): PlaceOf {
    return (subject) =>
      subject.kind === "segment" ? this.locate(this.origins[subject.index], subject.index) : elsewhere;
  }
}
