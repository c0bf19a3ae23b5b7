import { pooled } from "@mirror-maze/integers";
import {
  type InductionLoop,
  type InductionState,
  Replay,
  type ReplayLoop,
  type ReplayState,
  ROW_BITS,
  type Steps,
} from "./loops.js";
import { lastOf, moveLoser, Row } from "./ring.js";

// The loops in JavaScript, for any kind of vector. They define what assembly/loops.ts must do.

export function plainInductionLoop(
  { labels, lengths, links }: InductionState,
  maxSteps: number,
): InductionLoop {
  const winners = pooled(Int32Array, maxSteps);
  const losers = pooled(Int32Array, maxSteps);
  let streak = 0;

  function induce(from: number, to: number, watched: number, maxStreak: number): number {
    let step = from;
    while (step < to) {
      const top = lastOf(links, labels, Row.Top);
      const bottom = lastOf(links, labels, Row.Bottom);
      if (step > from && (top >> 1 === watched || bottom >> 1 === watched || streak === maxStreak)) break;
      const order = lengths.compare(top >> 1, bottom >> 1);
      if (order === 0) break;
      const row = order > 0 ? Row.Top : Row.Bottom;
      const winner = order > 0 ? top : bottom;
      const loser = order > 0 ? bottom : top;
      lengths.subtract(winner >> 1, winner >> 1, loser >> 1);
      moveLoser(links, row, winner, loser);
      winners[step] = (winner << ROW_BITS) | row;
      losers[step] = loser;
      streak = step > 0 && winners[step] === winners[step - 1] ? streak + 1 : 1;
      step++;
    }
    return step;
  }

  return { labels, lengths, links, winners, losers, induce, streak: () => streak };
}

export function plainReplayLoop(
  { labels, values, newest }: ReplayState,
  { winners, losers }: Steps,
): ReplayLoop {
  function replay(pass: Replay, from: number, to: number): void {
    for (let i = from; i < to; i++) {
      const step = pass === Replay.Visits ? from + to - 1 - i : i;
      const winner = winners[step] >> (ROW_BITS + 1);
      const loser = losers[step] >> 1;
      const changed = pass === Replay.Sums ? loser : winner;
      const result = newest ? labels + step : changed;
      const a = newest ? newest[winner] : winner;
      const b = newest ? newest[loser] : loser;
      if (newest) newest[changed] = result;
      if (pass === Replay.Lengths) values.subtract(result, a, b);
      else values.add(result, a, b);
    }
  }

  return { labels, values, newest, replay };
}
