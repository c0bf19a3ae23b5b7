import { edgeAlong, type IdealTriangulation, reverse, type Side } from "./ideal-triangulation.js";
import { crossings, larger } from "./weights.js";

/** An invertible change of weights, made in place. It serves every lamination on the surface. */
export interface Move {
  apply(weights: bigint[]): void;
  undo(weights: bigint[]): void;
}

/** Moves that are made one after another. */
export class Sequence implements Move {
  readonly #moves: readonly Move[];

  constructor(moves: readonly Move[]) {
    this.#moves = moves;
  }

  apply(weights: bigint[]): void {
    for (const move of this.#moves) move.apply(weights);
  }

  undo(weights: bigint[]): void {
    for (let i = this.#moves.length - 1; i >= 0; i--) this.#moves[i].undo(weights);
  }
}

/** Renumbers some edges among themselves: edge `from[i]` becomes edge `to[i]`. */
export class Relabelling implements Move {
  readonly #from: readonly number[];
  readonly #to: readonly number[];

  constructor(from: readonly Side[], to: readonly Side[]) {
    this.#from = from.map(edgeAlong);
    this.#to = to.map(edgeAlong);
  }

  apply(weights: bigint[]): void {
    carry(weights, this.#from, this.#to);
  }

  undo(weights: bigint[]): void {
    carry(weights, this.#to, this.#from);
  }
}

function carry(weights: bigint[], from: readonly number[], to: readonly number[]): void {
  const carried = from.map((edge) => weights[edge]);
  for (let i = 0; i < to.length; i++) weights[to[i]] = carried[i];
}

/*
 *          R                  R
 *       b / \ a            b /|\ a
 *        P-e>Q     =>       P e Q
 *       c \ / d            c \|/ d
 *          S                  S
 */

/** The change of weights that goes with a flip. */
export class Flip implements Move {
  readonly #e: number;
  readonly #a: number;
  readonly #b: number;
  readonly #c: number;
  readonly #d: number;

  /** Reads the square round a side, and leaves the triangulation as it is. */
  constructor(triangulation: IdealTriangulation, side: Side) {
    this.#e = edgeAlong(side);
    this.#a = edgeAlong(triangulation.next(side));
    this.#b = edgeAlong(triangulation.previous(side));
    this.#c = edgeAlong(triangulation.next(reverse(side)));
    this.#d = edgeAlong(triangulation.previous(reverse(side)));
  }

  apply(w: bigint[]): void {
    w[this.#e] = otherDiagonal(w[this.#e], w[this.#a], w[this.#b], w[this.#c], w[this.#d]);
  }

  undo(w: bigint[]): void {
    w[this.#e] = otherDiagonal(w[this.#e], w[this.#b], w[this.#c], w[this.#d], w[this.#a]);
  }
}

/** Flips a side of a triangulation, and gives the move that takes weights along. */
export function flip(triangulation: IdealTriangulation, side: Side): Flip {
  const move = new Flip(triangulation, side);
  triangulation.flip(side);
  return move;
}

/**
 * The weight of RS. Strands that miss e cross it if they pass R or S. Of those on e, the first `atP` turn
 * round P in one triangle or the other, and the last `atQ` round Q. Where these two sets overlap, strands
 * cross RS. Where they leave a gap, arcs run from R to S, and the same sum counts those as negative.
 */
function otherDiagonal(e: bigint, a: bigint, b: bigint, c: bigint, d: bigint): bigint {
  const pastR = strandsPastApex(e, a, b);
  const pastS = strandsPastApex(e, c, d);
  const atP = crossings(larger(b - pastR, c - pastS));
  const atQ = crossings(larger(a - pastR, d - pastS));
  return pastR + pastS + atP + atQ - e;
}

/** The strands of a triangle that miss its base: they turn round the apex, or end at an end of the base. */
function strandsPastApex(base: bigint, left: bigint, right: bigint): bigint {
  const pastLonger = larger(left, right) - crossings(base);
  const turning = (crossings(left) + crossings(right) - crossings(base)) >> 1n;
  return crossings(larger(pastLonger, turning));
}
