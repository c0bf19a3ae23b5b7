import { PaddedExchange } from "@mirror-maze/iet/surface";
import { type Beam, type Direction, type Maze, type Reduction, reduce } from "@mirror-maze/maze";
import { classify } from "@mirror-maze/maze/real";
import type { Draft } from "../../editor/edits.js";
import { type CurveFigure, curveFigure } from "../../layers/curve-figure.js";
import { type Revision, remember } from "./remember.js";

const MOST_TRAPEZOIDS = 5000;
const MOST_PIECES = 1200;
const MOST_BUNDLES = 3000;

/** A trapezoid, with the direction of its rays. */
export interface Trapezoid extends Beam {
  readonly frame: number;
  readonly direction: Direction;
}

export interface ExchangePiece {
  readonly index: number;
  readonly start: bigint;
  readonly length: bigint;
  readonly target: bigint;
  readonly trapezoid: Trapezoid;
}

/** The maze and its ray, as the lattices' own functions take them. */
export function onLattice({ beam, lamp, ...maze }: Draft): Maze {
  if (maze.glue || maze.repeat) {
    throw new Error("this view is drawn for mazes that have no glue and do not repeat; try the Box example");
  }
  // On a lattice every number is rational, which is all that the narrower type says.
  if (classify(maze).kind === "lattice") return maze as Maze;
  throw new Error(
    "this view is drawn for mazes on a lattice, where rays can be numbered; try the Box example",
  );
}

export const reductionOf = remember(({ maze }: Revision) => reduce(onLattice(maze)));

/** The trapezoids of one direction, as many as can be drawn. */
export function trapezoids(input: Revision & { frame: number }): {
  directions: readonly Direction[];
  trapezoids: Trapezoid[];
  total: number;
} {
  const reduction = reductionOf(input);
  const all = trapezoidsOf(reduction, input.frame % reduction.directions.length);
  return { directions: reduction.directions, trapezoids: all.slice(0, MOST_TRAPEZOIDS), total: all.length };
}

/** The maze's exchange, with as many of its widest pieces as can be drawn. */
export function exchange(input: Revision): { size: bigint; pieces: ExchangePiece[]; total: number } {
  const reduction = reductionOf(input);
  const { size, pieces } = reduction.exchange;
  const widest = reduction.directions
    .flatMap((_, frame) => trapezoidsOf(reduction, frame))
    .flatMap((trapezoid) =>
      trapezoid.piece === undefined
        ? []
        : [{ ...pieces[trapezoid.piece], index: trapezoid.piece, trapezoid }],
    )
    .sort((a, b) => Number(b.length - a.length))
    .slice(0, MOST_PIECES);
  return { size, pieces: widest.sort((a, b) => Number(a.start - b.start)), total: pieces.length };
}

/** The curve of the maze's padded exchange; without a figure if it is empty or too fine to draw. */
export function curve(input: Revision): {
  size: bigint;
  pieces: number;
  padding: number;
  figure?: CurveFigure;
} {
  const partial = reductionOf(input).exchange;
  const { total } = new PaddedExchange(partial);
  const count = total.pieces.length;
  return {
    size: total.size,
    pieces: partial.pieces.length,
    padding: count - partial.pieces.length,
    figure: count > 0 && count <= MOST_BUNDLES ? curveFigure(total) : undefined,
  };
}

export function trapezoidsOf(reduction: Reduction, frame: number): Trapezoid[] {
  return reduction
    .beams(frame)
    .map((trapezoid) => ({ ...trapezoid, frame, direction: reduction.directions[frame] }));
}
