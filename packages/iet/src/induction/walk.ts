import { type Int, multiply, quotient, subtract } from "@mirror-maze/integers";
import { Row } from "../loops/ring.js";
import { type Batch, divisionAt, keepsLeftEdge, winningInterval, winningRow } from "./batch.js";
import type { LogReader } from "./reader.js";
import type { Walk } from "./word.js";

/*
 * A walk spells the orbit of x as a short list of towers, up to a goal: the first exit, or a given number of steps.
 *
 * Each tower is made of two earlier ones, so the towers form a tree with the pieces as its leaves, and the walk goes up
 * that tree and down again. To ascend, it reads the log forwards, tracking x, and appends each tower that is put on
 * top of the one that holds x. When such a tower holds the goal, it descends: it reads the log backwards, splits the
 * tower into its lower and upper part, appends the lower part unless that holds the goal, and goes on in the part that
 * does.
 *
 * The functions here name a tower as a `Factor` does, by `batch`, `before` and `base`.
 */

/**
 * Walks from x for a number of steps, or without one to its exit or to the base of its cycle's tower. If that whole
 * walk is `known`, its factors take the place of the ascent.
 */
export function walkFrom(reader: LogReader, x: Int, steps?: Int, known?: Walk): Walk {
  const walk = startWalk(reader, x, steps);
  if (!known) return finishWalk(reader, walk);
  for (const { batch, before, base, times } of known.factors) {
    if (!passOrDescend(reader, walk, batch, before, base, times, false)) return walk;
  }
  if (known.cycle) endOnCycle(reader, walk, known.cycle.batch, known.cycle.base, known.offset as Int);
  return walk;
}

export function startWalk({ log }: LogReader, x: Int, steps?: Int): Walk {
  return {
    factors: [],
    cycle: undefined,
    steps: undefined,
    x,
    remaining: steps,
    batchesRead: 0,
    stepsRead: 0,
    point: log.completion.locate(x),
    offset: undefined,
    end: undefined,
  };
}

export function finishWalk(reader: LogReader, walk: Walk): Walk {
  while (ascend(reader, walk));
  return walk;
}

/** Takes a walk through the next batch. Returns true if it must go on, and false if it has reached its goal. */
export function ascend(reader: LogReader, walk: Walk): boolean {
  const from = walk.point;
  if (!from) return false;
  const { added, point } = reader.track(from, walk.batchesRead);
  const batch = reader.log.batches[walk.batchesRead++];
  walk.stepsRead += batch.count;
  // The orbit begins with a step in the piece that holds x.
  if (batch.number === 0 && !passOrDescend(reader, walk, batch, 0, from.base, 1, from.offset === 0))
    return false;
  for (const { before, base, times, onLeftEdge } of added) {
    if (!passOrDescend(reader, walk, batch, before, base, times, onLeftEdge)) return false;
  }
  if (batch.cylinders.has(point.base >> 1)) {
    endOnCycle(reader, walk, batch, point.base, point.offset);
    return false;
  }
  walk.point = point;
  return true;
}

/** Takes a walk from the base of a tower to the goal within it. */
export function descend(
  reader: LogReader,
  walk: Walk,
  batch: Batch,
  before: number,
  base: number,
  onLeftEdge: boolean,
): void {
  const { batches, completion } = reader.log;
  while (walk.remaining !== 0) {
    onLeftEdge &&= keepsLeftEdge(batch, before, base);
    const step = reader.lastLoss(batch, before, base >> 1);
    if (step >= 0) {
      // That loss made the tower out of the label's earlier tower and copies of the winner's. The copies lie
      // underneath if the base is the losing interval itself, and otherwise on top.
      before = step;
      const isWinnerUnder = batch.losers[step] === base;
      if (!isWinnerUnder && !pass(reader, walk, batch, step, base, 1, onLeftEdge)) continue;
      const winner = winningInterval(batch, step) ^ (isWinnerUnder ? 1 : 0);
      const gotRightPart = winningRow(batch, step) === (isWinnerUnder ? Row.Bottom : Row.Top);
      const onWinnersEdge: boolean = onLeftEdge && !gotRightPart;
      if (pass(reader, walk, batch, step, winner, divisionAt(batch, step)?.rounds ?? 1, onWinnersEdge))
        continue;
      base = winner;
      onLeftEdge = onWinnersEdge;
    } else if (batch.number > 0) {
      batch = batches[batch.number - 1];
      before = batch.count;
    } else {
      // The tower is a single label that holds the exit: a filler, or else a piece whose left edge it is.
      if (completion.edgeExits[base >> 1]) walk.end = completion.leftEdge(base);
      return;
    }
  }
}

/** Finishes a walk that has come to the base of a cylinder, at some offset from its left edge. */
function endOnCycle(reader: LogReader, walk: Walk, batch: Batch, base: number, offset: Int): void {
  const before = batch.count;
  // A cylinder of the completion is a cycle of the exchange only if it holds no exit.
  if (!reader.log.exits.within(batch, before, base, offset === 0)) {
    const laps = walk.remaining === undefined ? 0 : spendSteps(reader, walk, batch, before, base);
    walk.cycle = { batch, before, base, times: laps };
    walk.offset = offset;
    if (walk.remaining === undefined) return;
  }
  descend(reader, walk, batch, before, base, offset === 0);
}

/** Passes copies of a tower and returns true. If the goal lies among them, goes there instead and returns false. */
function passOrDescend(
  reader: LogReader,
  walk: Walk,
  batch: Batch,
  before: number,
  base: number,
  times: Int,
  onLeftEdge: boolean,
): boolean {
  if (pass(reader, walk, batch, before, base, times, onLeftEdge)) return true;
  descend(reader, walk, batch, before, base, onLeftEdge);
  return false;
}

/** Appends as many whole copies of a tower as lie before the goal, up to `most`, and tells whether that was all. */
function pass(
  reader: LogReader,
  walk: Walk,
  batch: Batch,
  before: number,
  base: number,
  most: Int,
  onLeftEdge: boolean,
): boolean {
  if (reader.log.exits.within(batch, before, base, onLeftEdge)) return false;
  const times = walk.remaining === undefined ? most : spendSteps(reader, walk, batch, before, base, most);
  if (times !== 0) walk.factors.push({ batch, before, base, times });
  return times === most;
}

/** Spends the remaining steps on whole copies of a tower, up to `most`, and tells how many. */
function spendSteps(
  reader: LogReader,
  walk: Walk,
  batch: Batch,
  before: number,
  base: number,
  most?: Int,
): Int {
  const remaining = walk.remaining as Int;
  const height = reader.sumOverTower(reader.checkpoints("heights"), batch, before, base >> 1);
  if (height > remaining) return 0;
  const affordable = most === 1 ? most : quotient(remaining, height);
  const times = most !== undefined && most < affordable ? most : affordable;
  walk.remaining = subtract(remaining, multiply(times, height));
  return times;
}
