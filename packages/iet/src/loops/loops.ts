import type { IntegerVector } from "../vectors/vector.js";

/**
 * A label has four links: links[4 * label + row] is its left neighbour in a row, and the next one its right.
 * Each row is a ring through the extra node `labels`, whose left neighbour is the row's last label.
 */
export enum Row {
  Top = 0,
  Bottom = 2,
  /** Stands for the winner's row in a tie. */
  Neither = 1,
}
export const RIGHT = 1;

/** A step is logged as winner << ROW_BITS | the winner's row, and loser. */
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

export type Entries = Uint8Array | Uint16Array | Int32Array;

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

/** Makes two labels neighbours in a row. */
export function join(links: Int32Array, row: Row, left: number, right: number): void {
  links[4 * left + row + RIGHT] = right;
  links[4 * right + row] = left;
}

/** Moves the last label of a row to just after another. */
export function moveAfter(links: Int32Array, row: Row, last: number, label: number): void {
  join(links, row, links[4 * last + row], links[4 * last + row + RIGHT]);
  join(links, row, last, links[4 * label + row + RIGHT]);
  join(links, row, label, last);
}
