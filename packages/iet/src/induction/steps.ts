import { type Int, multiply, quotient, subtract } from "@mirror-maze/integers";
import { type InductionLoop, ROW_BITS } from "../loops/loops.js";
import { lastOf, moveLoser, Row, unlink } from "../loops/ring.js";
import { type BatchEvents, type Division, losingLabel, winningLabel, winningRow } from "./batch.js";
import type { Tracker } from "./tracker.js";

/** Whether the top row is used up, or has shrunk to the marker at which the induction is to stop. */
export function isFinished(links: Int32Array, labels: number): boolean {
  return lastOf(links, labels, Row.Top) >= 2 * labels;
}

/**
 * Makes and logs the steps of one batch, until there are `quota` or the induction is finished. The fast loop makes
 * the ordinary steps, and stops for the rare cases, which are handled here: a cylinder, a tie, a streak long enough to
 * be worth a division, and each step that the tracker must be shown.
 */
export function makeSteps(
  loop: InductionLoop,
  quota: number,
  tracker: Tracker | undefined,
): BatchEvents & { readonly count: number } {
  const { lengths, labels, links } = loop;
  const divisions: Division[] = [];
  const ties: number[] = [];
  const cylinders = new Map<number, Int>();
  // Most streaks are short, so a division is tried only once subtracting has taken as long as one would.
  let maxStreak = lengths.divisionCost;
  let count = 0;
  while (count < quota && !isFinished(links, labels)) {
    const top = lastOf(links, labels, Row.Top);
    const bottom = lastOf(links, labels, Row.Bottom);
    if (top === (bottom ^ 1)) {
      cylinders.set(top >> 1, lengths.get(top >> 1));
      removeLabel(loop, top);
      continue;
    }
    // Without a tracker, the loop watches for the marker, which has the label `labels + 1`.
    const watched = tracker ? tracker.label : labels + 1;
    const isWatched = top >> 1 === watched || bottom >> 1 === watched;
    const from = count;
    count = loop.induce(from, isWatched ? from + 1 : quota, watched, maxStreak);
    const isTie = count === from;
    if (isTie) {
      ties.push(count);
      loop.winners[count] = (top << ROW_BITS) | Row.Neither;
      loop.losers[count++] = bottom;
      moveLoser(links, Row.Top, top, bottom);
      removeLabel(loop, top);
    }
    if (isWatched) tracker?.step(from, winningLabel(loop, from));
    if (isTie || loop.streak() !== maxStreak) continue;
    const round = latestRound(loop, count, maxStreak);
    // A streak that has not yet made a full round gets twice as long to do so.
    maxStreak = round === undefined ? 2 * maxStreak : lengths.divisionCost;
    const division = round === undefined ? undefined : divide(loop, round, count);
    if (!division) continue;
    divisions.push(division);
    if (tracker) showDivision(loop, division, tracker);
    count = division.end;
  }
  return { count, divisions, ties, cylinders };
}

function removeLabel({ lengths, links }: InductionLoop, interval: number): void {
  lengths.set(interval >> 1, 0);
  unlink(links, interval);
  unlink(links, interval ^ 1);
}

/** The step at which the latest full round began, if the streak holds one. That is where the next loser last lost. */
function latestRound(loop: InductionLoop, count: number, streak: number): number | undefined {
  const otherRow = winningRow(loop, count - 1) === Row.Top ? Row.Bottom : Row.Top;
  const nextLoser = lastOf(loop.links, loop.labels, otherRow);
  for (let step = count - 1; step >= count - streak; step--) {
    if (loop.losers[step] === nextLoser) return step;
  }
  return undefined;
}

/**
 * Repeats the round logged from `round` up to `first` as often as the winner can afford, if it can at all, and logs
 * that from `first` on. A full round leaves the ring as it was, so only the winner's length changes.
 */
function divide(loop: InductionLoop, round: number, first: number): Division | undefined {
  const { lengths, labels, winners, losers } = loop;
  const winner = winningLabel(loop, round);
  const spare = labels + 2;
  for (let step = round; step < first; step++) lengths.add(spare, spare, losingLabel(loop, step));
  const roundLength = lengths.compare(winner, spare) > 0 ? lengths.get(spare) : undefined;
  lengths.set(spare, 0);
  if (roundLength === undefined) return undefined;
  const length = lengths.get(winner);
  // Something must be left of the winner, since a tie is a step of its own.
  const rounds = quotient(subtract(length, 1), roundLength);
  lengths.set(winner, subtract(length, multiply(rounds, roundLength)));
  const end = first + (first - round);
  for (let step = first; step < end; step++) {
    winners[step] = winners[round];
    losers[step] = losers[step - first + round];
  }
  return { first, end, rounds };
}

function showDivision(loop: InductionLoop, division: Division, tracker: Tracker): void {
  const winner = winningLabel(loop, division.first);
  const loserLength = (step: number): Int => loop.lengths.get(losingLabel(loop, step));
  for (let step = division.first; step < division.end; step++) {
    if (tracker.label === winner) step = tracker.winDivision(division, winner, loserLength);
    else if (tracker.label === losingLabel(loop, step)) tracker.step(step, winner, division.rounds);
  }
}
