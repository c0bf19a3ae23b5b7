import type { Exact } from "../numbers/exact.js";
import type { NumberInput } from "../numbers/inputs.js";
import type { Rational } from "../numbers/rational.js";
import type { Point } from "../numbers/vector.js";

/** A primitive integer vector. */
export type Direction = readonly [x: bigint, y: bigint];

/** The kinds of side, the default first. */
export const sides = ["mirror", "wall"] as const;

/** What one side of a segment does to a ray. */
export type Side = (typeof sides)[number];

/** The lattices, the default first. */
export const latticeNames = ["square", "triangular"] as const;

/** On the triangular lattice the y axis lies 60 degrees from the x axis. */
export type LatticeName = (typeof latticeNames)[number];

/** The corner rules, the default first. */
export const cornerRules = ["stop", "reflect", "graze"] as const;

/**
 * A ray stops at every corner; or goes on where its neighbours agree; or, with `graze`, also goes straight
 * on where it only touches one.
 */
export type CornerRule = (typeof cornerRules)[number];

/** `left` is the side on your left hand as you walk from `from` to `to`, when y points up. */
export interface Segment<N = Rational> {
  readonly from: Point<N>;
  readonly to: Point<N>;
  readonly left: Side;
  readonly right: Side;
}

/** A start and a direction, as written; tracing reduces the direction to a primitive vector if it has one. */
export interface Ray<N = Rational> {
  readonly start: Point<N>;
  readonly direction: Point<N>;
  /** The ray arrives at its start, so what lies there acts first. */
  readonly meetsStart?: boolean;
}

/** All the parallel rays that start on the stretch between two points, which is no obstacle. */
export interface Opening<N = Rational> {
  readonly from: Point<N>;
  readonly to: Point<N>;
  readonly direction: Point<N>;
}

/** A start with no one direction. It shines all round, or only within a range. */
export interface Lamp<N = Rational> {
  readonly start: Point<N>;
  /** The directions within `degrees` / 2 of `facing`, on either side. */
  readonly range?: { readonly facing: Point<N>; readonly degrees: Rational };
}

/** A maze with exact coordinates. Polygons have become segments. */
export interface Maze<N = Rational> {
  readonly name?: string;
  readonly description?: string;
  readonly segments: readonly Segment<N>[];
  readonly ray?: Ray<N>;
  readonly beam?: Opening<N>;
  /** Where there is no `ray`, its start also serves a ray that is given only a direction. */
  readonly lamp?: Lamp<N>;
  readonly targets: readonly Point<N>[];
  readonly corners: CornerRule;
  readonly lattice: LatticeName;
  /** Pictures draw y downwards. Answers do not change. */
  readonly yDown?: boolean;
  /**
   * Pairs of equally long segments, by their numbers. A ray that meets one goes on from the other, as if the first
   * were laid from its start to its end on the second from its end to its start. Only the entry for any angle takes it.
   */
  readonly glue?: readonly (readonly [number, number])[];
  /** One vector or two. The maze is its segments and targets, moved by every whole combination of them. */
  readonly repeat?: readonly Point<N>[];
}

/** The light that a maze has of its own. */
export type Lights<N = Rational> = Pick<Maze<N>, "ray" | "beam" | "lamp">;

/** A point or vector as a caller may write it. A list must hold two numbers. */
export type PointInput =
  | readonly [NumberInput, NumberInput]
  | readonly NumberInput[]
  | { readonly x: NumberInput; readonly y: NumberInput };

/** A ray as a caller may write it. */
export interface RayInput {
  readonly start: PointInput;
  readonly direction: PointInput;
  readonly meetsStart?: boolean;
}

/** A maze whose coordinates may be irrational. */
export type RealMaze = Maze<Exact>;
