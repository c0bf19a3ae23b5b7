import { type Int, multiply, quotient, subtract } from "@mirror-maze/integers";
import { Row } from "../loops/loops.js";
import { type Batch, keepsLeftEdge, spiralAt, winningEnd, winningRow } from "./batch.js";
import type { Strand } from "./climb.js";
import type { LogReader } from "./reader.js";
import type { Word } from "./word.js";

/*
 * A walk spells an orbit as a short list of towers, up to its goal: the first exit, or a number of steps.
 *
 * It climbs the log with the tower that holds its strand, and skips whatever that tower gains above the
 * strand. When a gain holds the goal, it descends into that gain, skipping each lower part that does not.
 */

/** Invariant: the word spells the orbit of x as far as the walk has come. */
export interface Walk extends Word {
  readonly x: Int;
  /** The steps still to make, if it was given a number. Any are left only if an exit came first. */
  remaining: Int | undefined;
  /** The steps of the log that it has needed. */
  logged: number;
  /** The batches that it has climbed through, and its strand after them, if it goes on. */
  climbed: number;
  strand: Strand | undefined;
  /** On a cycle, the strand's offset in the cycle's tower. */
  offset: Int | undefined;
  /** Its last value, once that is known. */
  end: Int | undefined;
}

/**
 * Walks from x for a number of steps, or without one to its exit or to the foot of its cycle's tower. If that
 * whole walk is `known`, it goes along its factors and need not climb.
 */
export function walkFrom(reader: LogReader, x: Int, remaining?: Int, known?: Walk): Walk {
  const walk = startWalk(reader, x, remaining);
  if (!known) return climb(reader, walk);
  for (const { batch, before, foot, times } of known.factors) {
    if (!cross(reader, walk, batch, before, foot, times, false)) return walk;
  }
  return known.cycle ? circle(reader, walk, known.cycle.batch, known.cycle.foot, known.offset as Int) : walk;
}

export function startWalk({ log }: LogReader, x: Int, remaining?: Int): Walk {
  return {
    factors: [],
    cycle: undefined,
    steps: undefined,
    x,
    remaining,
    logged: 0,
    climbed: 0,
    strand: log.closure.locate(x),
    offset: undefined,
    end: undefined,
  };
}

/** Takes a walk up through the log, to its end or until it `pauses` after a batch. */
export function climb(reader: LogReader, walk: Walk, pauses?: () => boolean): Walk {
  for (let from = walk.strand; from; from = walk.strand) {
    const { gains, strand } = reader.climb(from, walk.climbed);
    const batch = reader.log.batches[walk.climbed++];
    walk.logged += batch.count;
    // The orbit begins with a step in the strand's own piece.
    if (batch.number === 0 && !cross(reader, walk, batch, 0, from.foot, 1, from.offset === 0)) break;
    for (const { before, foot, times, leftmost } of gains) {
      if (!cross(reader, walk, batch, before, foot, times, leftmost)) return walk;
    }
    if (batch.cylinders.has(strand.foot >> 1)) return circle(reader, walk, batch, strand.foot, strand.offset);
    walk.strand = strand;
    if (pauses?.()) break;
  }
  return walk;
}

/** Skips copies of a tower. If the goal lies among them, goes there instead and returns false. */
function cross(
  reader: LogReader,
  walk: Walk,
  batch: Batch,
  before: number,
  foot: number,
  times: Int,
  leftmost: boolean,
): boolean {
  if (skip(reader, walk, batch, before, foot, times, leftmost)) return true;
  descend(reader, walk, batch, before, foot, leftmost);
  return false;
}

/** Ends a walk that stands at the foot of a tower which returns to itself. */
function circle(reader: LogReader, walk: Walk, batch: Batch, foot: number, offset: Int): Walk {
  const before = batch.count;
  if (!reader.log.exits.within(batch, before, foot, offset === 0)) {
    const times = walk.remaining === undefined ? 0 : takeCopies(reader, walk, batch, before, foot);
    walk.cycle = { batch, before, foot, times };
    walk.offset = offset;
    if (walk.remaining === undefined) return walk;
  }
  descend(reader, walk, batch, before, foot, offset === 0);
  return walk;
}

/** Goes from the foot of a tower to the goal within it, splitting the tower at each of its losses in turn. */
export function descend(
  reader: LogReader,
  walk: Walk,
  batch: Batch,
  before: number,
  foot: number,
  leftmost: boolean,
): void {
  const { batches, closure } = reader.log;
  while (walk.remaining !== 0) {
    leftmost &&= keepsLeftEdge(batch, before, foot);
    const step = reader.lastLoss(batch, before, foot >> 1);
    if (step >= 0) {
      before = step;
      // The loser's old tower is the lower part, unless its foot is the end that slid.
      const isUnder = batch.losers[step] === foot;
      if (!isUnder && !skip(reader, walk, batch, step, foot, 1, leftmost)) continue;
      const winner = winningEnd(batch, step) ^ (isUnder ? 1 : 0);
      // The loser lies along the winner's left edge, unless the step cut this tower of the winner from the right.
      const onWinnersEdge: boolean = leftmost && winningRow(batch, step) !== (isUnder ? Row.Bottom : Row.Top);
      if (skip(reader, walk, batch, step, winner, spiralAt(batch, step)?.times ?? 1, onWinnersEdge)) continue;
      foot = winner;
      leftmost = onWinnersEdge;
    } else if (batch.number > 0) {
      batch = batches[batch.number - 1];
      before = batch.count;
    } else {
      // The exit is a filler, or else the left edge of a piece.
      if (closure.edgeExits[foot >> 1]) walk.end = closure.leftEdge(foot);
      return;
    }
  }
}

/** Skips as many whole copies of a tower as lie before the goal, and tells whether that was all. */
function skip(
  reader: LogReader,
  walk: Walk,
  batch: Batch,
  before: number,
  foot: number,
  most: Int,
  leftmost: boolean,
): boolean {
  if (reader.log.exits.within(batch, before, foot, leftmost)) return false;
  const times = walk.remaining === undefined ? most : takeCopies(reader, walk, batch, before, foot, most);
  if (times !== 0) walk.factors.push({ batch, before, foot, times });
  return times === most;
}

/** Spends the remaining steps on whole copies of a tower, up to `most`, and tells how many. */
function takeCopies(
  reader: LogReader,
  walk: Walk,
  batch: Batch,
  before: number,
  foot: number,
  most?: Int,
): Int {
  const remaining = walk.remaining as Int;
  const height = reader.sum(reader.ledger("heights"), batch, before, foot >> 1);
  if (height > remaining) return 0;
  const affordable = most === 1 ? most : quotient(remaining, height);
  const times = most !== undefined && most < affordable ? most : affordable;
  walk.remaining = subtract(remaining, multiply(times, height));
  return times;
}
