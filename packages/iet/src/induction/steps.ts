import { type Int, multiply, quotient, subtract } from "@mirror-maze/integers";
import { type Loops, ROW_BITS, Row, slide, unlink } from "../loops/loops.js";
import { loserOf, type Spiral, winnerOf, winningRow } from "./batch.js";
import type { Climb } from "./climb.js";

/** What a batch holds beside its steps. */
export interface Events {
  readonly spirals: Spiral[];
  readonly ties: number[];
  readonly cylinders: Map<number, Int>;
}

/**
 * Logs steps up to the quota or the end, and returns their number. The hot loop makes the plain wins, and leaves
 * the rare cases to this: a cylinder, a tie, a long streak, and each step that a climbing strand must be shown.
 */
export function makeSteps(loops: Loops, quota: number, events: Events, climb: Climb | undefined): number {
  const { values: lengths, labels, links } = loops;
  // Most streaks are short, so subtracting is tried for as long as dividing would take.
  let patience = lengths.divisionCost;
  let count = 0;
  while (count < quota && links[4 * labels + Row.Top] < 2 * labels) {
    const top = links[4 * labels + Row.Top];
    const bottom = links[4 * labels + Row.Bottom];
    if (top === (bottom ^ 1)) {
      events.cylinders.set(top >> 1, lengths.get(top >> 1));
      remove(loops, top);
      continue;
    }
    // Without a strand, the loop watches for the mark at which the induction is to stop.
    const watched = climb ? climb.foot >> 1 : labels + 1;
    const isWatched = top >> 1 === watched || bottom >> 1 === watched;
    const from = count;
    count = loops.induce(from, isWatched ? from + 1 : quota, watched, patience);
    const isTie = count === from;
    if (isTie) {
      events.ties.push(count);
      loops.winners[count] = (top << ROW_BITS) | Row.Neither;
      loops.losers[count++] = bottom;
      slide(links, Row.Top, top, bottom);
      remove(loops, top);
    }
    if (isWatched) climb?.step(from, winnerOf(loops, from));
    if (isTie || loops.streak() !== patience) continue;
    // A streak that has not yet made a full turn gets twice as long to do so.
    const turn = latestTurn(loops, count, patience);
    patience = turn === undefined ? 2 * patience : lengths.divisionCost;
    if (turn !== undefined) count = spiral(loops, turn, count, events, climb);
  }
  return count;
}

function remove({ values: lengths, links }: Loops, end: number): void {
  lengths.set(end >> 1, 0);
  unlink(links, end);
  unlink(links, end ^ 1);
}

/** Where the latest full turn began, if the streak holds one: the step that the next loser last lost. */
function latestTurn(loops: Loops, count: number, streak: number): number | undefined {
  const nextLoser = loops.links[4 * loops.labels + (winningRow(loops, count - 1) ^ Row.Bottom)];
  for (let step = count - 1; step >= count - streak; step--)
    if (loops.losers[step] === nextLoser) return step;
  return undefined;
}

/** Repeats the turn logged from `turn` up to `first` as often as the winner can afford. Returns the new count. */
function spiral(loops: Loops, turn: number, first: number, events: Events, climb: Climb | undefined): number {
  const { values: lengths, labels, winners, losers } = loops;
  const winner = winnerOf(loops, turn);
  const spare = labels + 2;
  for (let step = turn; step < first; step++) lengths.add(spare, spare, loserOf(loops, step));
  const turnLength = lengths.compare(winner, spare) > 0 ? lengths.get(spare) : undefined;
  lengths.set(spare, 0);
  if (turnLength === undefined) return first;
  const length = lengths.get(winner);
  const times = quotient(subtract(length, 1), turnLength);
  lengths.set(winner, subtract(length, multiply(times, turnLength)));
  const end = 2 * first - turn;
  const found = { first, end, times };
  events.spirals.push(found);
  for (let step = first; step < end; step++) {
    winners[step] = winners[turn];
    losers[step] = losers[step - first + turn];
  }
  for (let step = first; climb && step < end; step++) {
    if (climb.foot >> 1 === winner)
      step = climb.spiral(found, winner, (each) => lengths.get(loserOf(loops, each)));
    else if (climb.foot >> 1 === loserOf(loops, step)) climb.step(step, winner, times);
  }
  return end;
}
