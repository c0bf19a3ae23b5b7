import { Real } from "@mirror-maze/reals";
import { MazeError } from "../errors/maze-error.js";
import { excerpt } from "../errors/quote.js";
import type { Exact } from "../numbers/exact.js";
import { Rational } from "../numbers/rational.js";
import type { Point } from "../numbers/vector.js";
import type { RealMaze } from "./maze.js";
import { placeInMaze } from "./subject.js";

/**
 * The maze with every point moved to the nearest multiples of `step`; a half goes up.
 *
 * A rational direction that is longer than a step is an arrow, as a scene draws it, and its tip moves as any
 * other point does. Any other direction is a bearing, which a grid would only spoil, and is kept.
 *
 * @throws {MazeError} if the step is not positive, or if a segment or the beam's opening would shrink to a
 * point: to drop a segment would open a gap, and renumber those after it.
 */
export function snap(maze: RealMaze, step: Rational): RealMaze {
  const shown = excerpt(`${step}`);
  if (step.numerator <= 0n) {
    throw new MazeError("bad-value", `the step of a grid must be more than 0, not ${shown}`, {
      path: "step",
    });
  }
  const size = Real.from(step);
  const half = Real.from(1).divide(2);
  const round = (value: Exact): Rational =>
    new Rational(Real.from(value).divide(size).add(half).floor() * step.numerator, step.denominator);
  const point = ([x, y]: Point<Exact>): Point => [round(x), round(y)];

  const stretch = (given: { from: Point<Exact>; to: Point<Exact> }, name: string, path: string) => {
    const [from, to] = [point(given.from), point(given.to)];
    if (from[0].compare(to[0]) !== 0 || from[1].compare(to[1]) !== 0) return { from, to };
    const problem = `${name} shrinks to a point on a grid of step ${shown}`;
    throw new MazeError("zero-length", problem, { path }, "take a smaller step, or remove it");
  };
  const arrow = (start: Point<Exact>, direction: Point<Exact>): Point<Exact> => {
    const parts = direction.map((value) => Real.from(value));
    if (!parts.every((part) => part.toFraction()) || parts.every((part) => part.abs().compare(size) <= 0)) {
      return direction;
    }
    const [x, y] = parts.map((part, axis) => round(part.add(start[axis])).subtract(round(start[axis])));
    return [x, y];
  };

  const { ray, beam, lamp } = maze;
  const range = lamp?.range && { range: { ...lamp.range, facing: arrow(lamp.start, lamp.range.facing) } };
  return {
    ...maze,
    segments: maze.segments.map((segment, index) => ({
      ...segment,
      ...stretch(segment, `segment ${index}`, placeInMaze({ kind: "segment", index }).path),
    })),
    targets: maze.targets.map(point),
    ...(ray && { ray: { ...ray, start: point(ray.start), direction: arrow(ray.start, ray.direction) } }),
    ...(beam && {
      beam: { ...stretch(beam, "the beam's opening", "beam"), direction: arrow(beam.from, beam.direction) },
    }),
    ...(lamp && { lamp: { start: point(lamp.start), ...range } }),
  };
}
