import type { IntegerVector } from "../vectors/vector.js";

/*
 * Two loops take nearly all of the time: one makes the steps of the induction, and one replays steps that were logged.
 * Each exists in JavaScript (plain.ts) and in WebAssembly (assembly/loops.ts), and run.ts chooses between them.
 */

/**
 * A step's entry in `winners` is the winning interval << ROW_BITS | its row. That in `losers` is the losing
 * interval.
 */
export const ROW_BITS = 2;

export type Entries = Uint16Array | Int32Array;

/** Steps of the induction, by column. */
export interface Steps {
  readonly winners: Entries;
  readonly losers: Entries;
}

/** What the steps of the induction change. */
export interface InductionState {
  readonly labels: number;
  /** By label. */
  readonly lengths: IntegerVector;
  /** The order of the intervals, as ring.ts describes it. */
  readonly links: Int32Array;
}

/** The loop that makes steps. It may work on a copy of the state that it was given, so read the state from here. */
export interface InductionLoop extends InductionState, Steps {
  /**
   * Makes and logs the steps from number `from` on, and returns how many there are then. It stops at `to`, before a
   * tie, when the label `watched` has become the last of a row, or when the streak reaches `maxStreak`.
   */
  induce(from: number, to: number, watched: number, maxStreak: number): number;
  /** How many steps in succession the latest winner has won. */
  streak(): number;
}

/** What a replay of logged steps works out. */
export enum Replay {
  /** Forwards: each winner's length drops by the loser's. */
  Lengths,
  /** Forwards: the sum over each loser's tower gains that over the winner's, which has become part of it. */
  Sums,
  /** Backwards: each visit to a loser's tower was also a visit to the winner's. */
  Visits,
}
export type ForwardReplay = Replay.Lengths | Replay.Sums;

/** What a replay changes. */
export interface ReplayState {
  readonly labels: number;
  /** By label. */
  readonly values: IntegerVector;
  /**
   * If this is given, no value is overwritten: the result of step i goes to the index labels + i, and this holds the
   * index of each label's newest value.
   */
  readonly newest?: Int32Array | undefined;
}

/** The loop that replays steps. It may work on a copy of the state that it was given, so read the state from here. */
export interface ReplayLoop extends ReplayState {
  /** Applies the steps from `from` up to `to` to the values. */
  replay(pass: Replay, from: number, to: number): void;
}
