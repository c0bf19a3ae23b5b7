import type { Column, Int } from "@mirror-maze/integers";
import { integerBytes, RECORD_BYTES } from "../memory.js";
import type { Batch } from "./batch.js";
import type { BasePoint } from "./completion.js";

/** So many copies of the tower over `base`, as it stood before a step of a batch. */
export interface Factor {
  readonly batch: Batch;
  readonly before: number;
  readonly base: number;
  readonly times: Int;
}

/** The pieces that a stretch of an orbit visits, written as a short list of towers. */
export interface Word {
  readonly factors: Factor[];
  /** If the orbit is known to be a cycle: its tower, with the whole laps that the word makes beside its factors. */
  cycle?: Factor | undefined;
  /** Its steps, and its visits to each label. They are kept here once they have been summed. */
  steps?: Int | undefined;
  visits?: Column | undefined;
}

/** The word of the orbit of x as far as it has been found, and what is needed to go on. walk.ts makes it. */
export interface Walk extends Word {
  readonly x: Int;
  /** The steps still to make, if a number was asked for. In a finished walk, any are left only if it met an exit. */
  remaining: Int | undefined;
  /** How many batches of the log it has read, and how many steps those hold. */
  batchesRead: number;
  stepsRead: number;
  /** The point below x after those batches; undefined if x is outside the domain. */
  point: BasePoint | undefined;
  /** On a cycle, the orbit's distance from the left edge of the cycle's tower. */
  offset: Int | undefined;
  /** Its last value, once that is known. */
  end: Int | undefined;
}

/** A whole orbit. */
export interface WholeOrbit {
  /** From x to its exit, or to the base of its cycle's tower. */
  readonly walk: Walk;
  /** From x to its exit, or once round its cycle. */
  readonly word: Word;
  /**
   * Present if the last returns were made one by one (see last-returns.ts). The factors are then out of order, and
   * serve only for sums along the whole orbit. This is the walk from before those returns, which can be continued.
   */
  readonly unfinished?: Walk;
}

export function wordBytes({ factors, visits }: Word, sizeBits: number): number {
  // The factors pass each value at most twice, so a count needs at most one bit more than the size.
  const integers = factors.length + (visits?.length ?? 0);
  return RECORD_BYTES * factors.length + integerBytes(sizeBits + 1) * integers;
}
