import type { IntegerVector } from "../vectors/vector.js";

/*
 * A label is a band with the two ends 2 label and 2 label + 1. All ends lie in one ring, which runs along the top
 * row, round the tip, and back along the bottom row. The tip is the extra end 2 labels.
 *
 *   top      a > b > c > d \
 *                          tip
 *   bottom   b < d < c < a /
 *
 * links[2 end + row] is an end's neighbour on the side where the tip has that row's last end.
 */
export enum Row {
  Top = 0,
  Bottom = 1,
  /** Stands for the winner's row in a tie. */
  Neither = 2,
}

/** A step is logged as the winner's end << ROW_BITS | its row, and the loser's end. */
export const ROW_BITS = 2;

/** What a replay of the log works out. */
export enum Replay {
  /** In the order of the log, each winner's length drops by the loser's. */
  Lengths,
  /** In the order of the log, each loser's sum gains the winner's, as its tower does. */
  Sums,
  /** Against the order of the log, each winner gains the loser's visits: it was part of that tower. */
  Visits,
}
export type ForwardReplay = Replay.Lengths | Replay.Sums;

export type Entries = Uint16Array | Int32Array;

/** Steps of the induction, by column. */
export interface Steps {
  readonly winners: Entries;
  readonly losers: Entries;
}

/** What the loops work on. */
export interface Workload extends Steps {
  readonly values: IntegerVector;
  readonly labels: number;
  readonly links: Int32Array;
}

/** The loops that take nearly all of the time. They may hold copies of a workload: use theirs. */
export interface Loops extends Workload {
  /**
   * Makes and logs steps from `from` on, and returns their new count. It stops before a tie, at `to`, when
   * the label `watched` comes to the end of a row, or when the streak reaches `patience`.
   */
  induce(from: number, to: number, watched: number, patience: number): number;
  /** How many steps in a row the latest winner has won. */
  streak(): number;
  /**
   * Applies the logged steps from `from` up to `to` to the values, in place. With `keepsHistory`, step i's result
   * goes to the index labels + i instead, and links[label] is the index of the label's newest value.
   */
  replay(pass: Replay, from: number, to: number, keepsHistory?: boolean): void;
}

/** Makes an end the neighbour of another on one side. */
export function join(links: Int32Array, side: Row, end: number, neighbour: number): void {
  links[2 * end + side] = neighbour;
  links[2 * neighbour + 1 - side] = end;
}

export function unlink(links: Int32Array, end: number): void {
  join(links, Row.Top, links[2 * end + Row.Bottom], links[2 * end + Row.Top]);
}

/** Puts an end that is not in the ring on one side of another. */
export function insert(links: Int32Array, side: Row, end: number, beside: number): void {
  join(links, side, end, links[2 * beside + side]);
  join(links, side, beside, end);
}

/** Slides the loser's end along the winner's band, to lie beside its other end. */
export function slide(links: Int32Array, row: Row, winner: number, loser: number): void {
  unlink(links, loser);
  insert(links, row, loser, winner ^ 1);
}
