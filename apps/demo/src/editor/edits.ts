import {
  cornerRules,
  type Lamp,
  latticeNames,
  type Opening,
  type Ray,
  type Segment,
} from "@mirror-maze/maze";
import type { Exact, RealMaze } from "@mirror-maze/maze/real";
import { type ExactPoint, finePoint, HALF, minus, plus, point, rough, times } from "../numbers/exact.js";

/** Beyond this, painting would hold up the page. */
export const MOST_SEGMENTS = 20_000;

/** The maze being edited. It always has a ray, and may break the rules for a while. */
export interface Draft extends RealMaze {
  readonly ray: Ray<Exact>;
}

/** Some of a maze's segments and targets, as they are drawn, copied and pasted. */
export type Parts = Pick<Draft, "segments" | "targets">;

export const blankMaze: Draft = {
  segments: [],
  targets: [],
  ray: { start: point(0, 0), direction: point(3, 2) },
  corners: cornerRules[0],
  lattice: latticeNames[0],
};

/** Gives a ray to a maze that has none: one of its beam or its lamp, if it has either. */
export function toDraft(maze: RealMaze): Draft {
  const { ray, beam, lamp } = maze;
  const start = lamp?.start ?? blankMaze.ray.start;
  const direction = lamp?.range?.facing ?? blankMaze.ray.direction;
  return { ...maze, ray: ray ?? (beam ? middleRay(beam) : { start, direction }) };
}

export function middleRay({ from, to, direction }: Opening<Exact>): Ray<Exact> {
  return { start: times(plus(finePoint(from), finePoint(to)), HALF), direction };
}

/** A beam with the ray in its middle. It opens along the axis that the ray crosses more squarely. */
export function openingAround({ start, direction }: Ray<Exact>, halfWidth: Exact): Opening<Exact> {
  const [x, y] = direction.map((value) => rough(value).multiply(rough(value)));
  const half = times<Exact>(x.compare(y) < 0 ? point(1, 0) : point(0, 1), halfWidth);
  return { from: minus(start, half), to: plus(start, half), direction };
}

/** The maze's lamp, or else one at the start of its ray. */
export function lampOf({ lamp, ray }: Draft): Lamp<Exact> {
  return lamp ?? { start: ray.start };
}

export function withSegment(maze: Draft, index: number, change: Partial<Segment<Exact>>): Draft {
  return { ...maze, segments: maze.segments.with(index, { ...maze.segments[index], ...change }) };
}

export function withRay(maze: Draft, change: Partial<Ray<Exact>>): Draft {
  return { ...maze, ray: { ...maze.ray, ...change } };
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

/** Turns one side of some segments from mirror to wall, or back. */
export function withSideSwitched(maze: Draft, indices: ReadonlySet<number>, side: "left" | "right"): Draft {
  const switched = (segment: Segment<Exact>): Segment<Exact> => ({
    ...segment,
    [side]: segment[side] === "mirror" ? "wall" : "mirror",
  });
  return { ...maze, segments: maze.segments.map((one, index) => (indices.has(index) ? switched(one) : one)) };
}
