import {
  cornerRules,
  type Lamp,
  latticeNames,
  type Opening,
  type Ray,
  type Segment,
} from "@mirror-maze/maze";
import type { Exact, RealMaze } from "@mirror-maze/maze/real";
import { type ExactPoint, finePoint, HALF, plus, point, times } from "../numbers/exact.js";

/** Beyond this, painting would hold up the page. */
export const MOST_SEGMENTS = 20_000;

/** The maze being edited. It has some light, and may break the rules for a while. */
export type Draft = RealMaze;

/** A maze as the solver gets it. */
export interface MazeWithRay extends RealMaze {
  readonly ray: Ray<Exact>;
}

/** Some of a maze's segments and targets, as they are drawn, copied and pasted, with the glue between them. */
export type Parts = Pick<Draft, "segments" | "targets" | "glue">;

export const blankMaze: MazeWithRay = {
  segments: [],
  targets: [],
  ray: { start: point(0, 0), direction: point(3, 2) },
  corners: cornerRules[0],
  lattice: latticeNames[0],
};

/** Gives a ray to a maze that has no light at all. */
export function toDraft(maze: RealMaze): Draft {
  return maze.ray || maze.beam || maze.lamp ? { ...maze } : { ...maze, ray: blankMaze.ray };
}

/** The maze's ray, or else one of its beam or its lamp. That joins the maze only when it is edited. */
export function rayOf({ ray, beam, lamp }: Draft): Ray<Exact> {
  if (ray) return ray;
  if (beam) return middleRay(beam);
  const { start, direction } = blankMaze.ray;
  return { start: lamp?.start ?? start, direction: lamp?.range?.facing ?? direction };
}

export function middleRay({ from, to, direction }: Opening<Exact>): Ray<Exact> {
  return { start: times(plus(finePoint(from), finePoint(to)), HALF), direction };
}

/** The maze's lamp, or else one at the start of its ray. */
export function lampOf(maze: Draft): Lamp<Exact> {
  return maze.lamp ?? { start: rayOf(maze).start };
}

export function withSegment(maze: Draft, index: number, change: Partial<Segment<Exact>>): Draft {
  return { ...maze, segments: maze.segments.with(index, { ...maze.segments[index], ...change }) };
}

export function withRay(maze: Draft, change: Partial<Ray<Exact>>): Draft {
  return { ...maze, ray: { ...rayOf(maze), ...change } };
}

export function withBeam(maze: Draft, change: Partial<Opening<Exact>>): Draft {
  return maze.beam ? { ...maze, beam: { ...maze.beam, ...change } } : maze;
}

export function withLampAt(maze: Draft, start: ExactPoint): Draft {
  return maze.lamp ? { ...maze, lamp: { ...maze.lamp, start } } : withRay(maze, { start });
}

export function withTarget(maze: Draft, index: number, at: ExactPoint): Draft {
  return { ...maze, targets: maze.targets.with(index, at) };
}

/** Turns one side of some segments from mirror to wall, or back. A glued segment has no such sides. */
export function withSideSwitched(maze: Draft, indices: ReadonlySet<number>, side: "left" | "right"): Draft {
  const switched = (segment: Segment<Exact>): Segment<Exact> => ({
    ...segment,
    [side]: segment[side] === "mirror" ? "wall" : "mirror",
  });
  const glued = new Set(maze.glue?.flat());
  const segments = maze.segments.map((one, index) =>
    indices.has(index) && !glued.has(index) ? switched(one) : one,
  );
  return { ...maze, segments };
}
