import { Real } from "@mirror-maze/reals";
import { MazeError } from "../errors/maze-error.js";
import { excerpt } from "../errors/quote.js";
import { type Exact, toExactPoint, ZERO } from "../numbers/exact.js";
import { Rational } from "../numbers/rational.js";
import { minus, type Point, plus, samePoint } from "../numbers/vector.js";
import type { LatticeName, RealMaze } from "./maze.js";
import { placeInMaze } from "./subject.js";

/** How points are rounded, and how a vector that is not rounded is written in the new coordinates. */
interface Grid {
  point(point: Point<Exact>): Point;
  vector(vector: Point<Exact>): Point<Exact>;
}

/** Points that are tried, to tell which way a triangular grid lies. */
const SAMPLE = 200;
/** 1/sqrt(3) to ten decimals. */
const UPRIGHT_STEP = /* @__PURE__ */ new Rational(5_773_502_692n, 10n ** 10n);

/**
 * The maze with every point moved to the nearest multiples of `step`; a half goes up. With another `lattice` than
 * its own, the maze is first written in that lattice's coordinates.
 *
 * A rational direction that is longer than a step is an arrow, as a scene draws it, and its tip moves as any
 * other point does. Any other direction is kept, since rounding would only spoil it.
 *
 * @throws {MazeError} if the step is not positive, or if a segment or the beam's opening would shrink to a
 * point: to drop a segment would open a gap, and renumber those after it.
 */
export function snap(maze: RealMaze, step: Rational, lattice: LatticeName = maze.lattice): RealMaze {
  const shown = excerpt(`${step}`);
  if (step.numerator <= 0n) {
    throw new MazeError("bad-value", `the step of a grid must be more than 0, not ${shown}`, {
      path: "step",
    });
  }
  const grid = gridFor(maze, step, lattice);
  const stretch = (given: { from: Point<Exact>; to: Point<Exact> }, name: string, path: string) => {
    const [from, to] = [grid.point(given.from), grid.point(given.to)];
    if (!samePoint(from, to)) return { from, to };
    const problem = `${name} shrinks to a point on a grid of step ${shown}`;
    throw new MazeError("zero-length", problem, { path }, "take a smaller step, or remove it");
  };
  const arrow = (start: Point<Exact>, direction: Point<Exact>): Point<Exact> => {
    const parts = direction.map((value) => Real.from(value));
    const isArrow =
      parts.every((part) => part.toFraction()) && parts.some((part) => part.abs().compare(step) > 0);
    if (!isArrow) return grid.vector(direction);
    const [tip, tail] = [grid.point(toExactPoint(plus(start, direction))), grid.point(start)];
    return samePoint(tip, tail) ? grid.vector(direction) : minus(tip, tail);
  };

  const { ray, beam, lamp, repeat } = maze;
  const anchor = maze.segments.at(0)?.from ?? [ZERO, ZERO];
  // A vector has no place, so it is rounded where it leaves a point of the grid.
  const translation = (vector: Point<Exact>): Point =>
    lattice === "triangular" && lattice !== maze.lattice
      ? minus(grid.point(toExactPoint(plus<Exact>(anchor, vector))), grid.point(anchor))
      : grid.point(vector);
  const range = lamp?.range && { range: { ...lamp.range, facing: arrow(lamp.start, lamp.range.facing) } };
  return {
    ...maze,
    lattice,
    segments: maze.segments.map((segment, index) => ({
      ...segment,
      ...stretch(segment, `segment ${index}`, placeInMaze({ kind: "segment", index }).path),
    })),
    targets: maze.targets.map(grid.point),
    ...(repeat && { repeat: repeat.map(translation) }),
    ...(ray && { ray: { ...ray, start: grid.point(ray.start), direction: arrow(ray.start, ray.direction) } }),
    ...(beam && {
      beam: { ...stretch(beam, "the beam's opening", "beam"), direction: arrow(beam.from, beam.direction) },
    }),
    ...(lamp && { lamp: { start: grid.point(lamp.start), ...range } }),
  };
}

function gridFor(maze: RealMaze, step: Rational, lattice: LatticeName): Grid {
  if (lattice === maze.lattice) return { point: (point) => rounded(point, step), vector: (vector) => vector };
  if (lattice === "triangular") return triangularGrid(maze, step);
  return { point: (point) => rounded(toCartesian(point), step), vector: toCartesian };
}

/**
 * A grid of triangles through the maze's first point, since a drawing has a margin of any width. That point goes to
 * the grid's nearest, and the others keep their places about it.
 *
 * Triangles of side s that have an upright side are not the lattice's, whose triangles have a level one. But their
 * corners lie on the lattice of step s/sqrt(3). That step is taken if it fits much better, and is rounded, which
 * changes only the scale.
 */
function triangularGrid({ segments }: RealMaze, side: Rational): Grid {
  const anchor = segments.at(0)?.from ?? [new Rational(0), new Rational(0)];
  const offsetOf = (point: Point<Exact>): Point<Exact> => toTriangular(toExactPoint(minus(point, anchor)));
  const stride = Math.ceil(segments.length / SAMPLE);
  const sample = segments
    .filter((_, index) => index % stride === 0)
    .flatMap(({ from, to }) => [from, to].map(offsetOf));
  const misfitOf = (step: Rational): Real =>
    sample
      .map((offset) => squaredDistance(offset, nearestCorner(offset, step)).divide(step.multiply(step)))
      .reduce((worst, each) => (each.compare(worst) > 0 ? each : worst), Real.from(0));
  const upright = side.multiply(UPRIGHT_STEP);
  const step = misfitOf(upright).multiply(4).compare(misfitOf(side)) < 0 ? upright : side;
  const origin = nearestCorner(toTriangular(anchor), step);
  return { point: (point) => plus(origin, nearestCorner(offsetOf(point), step)), vector: toTriangular };
}

function rounded([x, y]: Point<Exact>, step: Rational): Point {
  const round = (value: Exact): Rational =>
    step.multiply(new Rational(Real.from(value).divide(step).add(new Rational(1, 2)).floor()));
  return [round(x), round(y)];
}

/** On the triangular lattice, rounding each coordinate gives the nearest point or one of its neighbours along an axis. */
function nearestCorner(point: Point<Exact>, step: Rational): Point {
  const [x, y] = rounded(point, step);
  const towards = (axis: number, from: Rational): Rational =>
    point[axis].compare(from) < 0 ? from.subtract(step) : from.add(step);
  const candidates: Point[] = [
    [x, y],
    [towards(0, x), y],
    [x, towards(1, y)],
  ];
  const distances = candidates.map((candidate) => squaredDistance(point, candidate));
  return candidates[
    distances.findIndex((distance) => distances.every((other) => distance.compare(other) <= 0))
  ];
}

/** Between points in the coordinates of the triangular lattice. */
function squaredDistance(p: Point<Exact>, q: Point<Exact>): Real {
  const [x, y] = minus(p, q).map((value) => Real.from(value));
  return x.multiply(x.add(y)).add(y.multiply(y));
}

function toTriangular([x, y]: Point<Exact>): Point<Exact> {
  const half = Real.sqrt(3).multiply(y).divide(3);
  return toExactPoint([x.subtract(half), half.multiply(2)]);
}

function toCartesian([x, y]: Point<Exact>): Point<Exact> {
  const half = Real.from(y).divide(2);
  return toExactPoint([half.add(x), half.multiply(Real.sqrt(3))]);
}
