// The loops of src/loops/plain.ts, in AssemblyScript. `pnpm generate` compiles this file to
// src/loops/binary.ts, and a test holds the two to the same logs and sums.
import { combine, compare } from "./rows";

const TOP: usize = 0;
const BOTTOM: usize = 2;
const RIGHT: usize = 1;
const KIND_BITS: usize = 2;
const LENGTHS = 0;
const SUMS = 1;
const VISITS = 2;

/** The bytes of a row of limbs, or 0 for doubles. */
let rowBytes: usize = 0;
let labelCount: usize = 0;
let linksAt: usize = 0;
let winnersAt: usize = 0;
let losersAt: usize = 0;
let latestStreak: usize = 0;

export function arrange(size: usize, labels: usize, links: usize, winners: usize, losers: usize): void {
  rowBytes = size;
  labelCount = labels;
  linksAt = links;
  winnersAt = winners;
  losersAt = losers;
}

export function streak(): usize {
  return latestStreak;
}

export function induce(from: usize, to: usize, watched: usize, patience: usize): usize {
  return rowBytes ? induceOn<v128>(from, to, watched, patience) : induceOn<f64>(from, to, watched, patience);
}

export function replay(pass: i32, from: usize, to: usize): void {
  if (rowBytes) replayOn<v128>(pass, from, to);
  else replayOn<f64>(pass, from, to);
}

export function record(pass: i32, from: usize, to: usize): void {
  if (rowBytes) recordOn<v128>(pass, from, to);
  else recordOn<f64>(pass, from, to);
}

function read(array: usize, index: usize): usize {
  return load<usize>(array + (index << 2));
}

function write(array: usize, index: usize, value: usize): void {
  store<usize>(array + (index << 2), value);
}

function join(links: usize, row: usize, left: usize, right: usize): void {
  write(links, 4 * left + row + RIGHT, right);
  write(links, 4 * right + row, left);
}

function induceOn<T>(from: usize, to: usize, watched: usize, patience: usize): usize {
  const size = rowBytes;
  const links = linksAt;
  let top = read(links, 4 * labelCount + TOP);
  let bottom = read(links, 4 * labelCount + BOTTOM);
  let previous = from ? read(winnersAt, from - 1) : -1;
  let streak = latestStreak;
  let step = from;
  do {
    const lead = inline.always(compare<T>(top, bottom, size));
    if (lead === 0) break;
    const topWins = lead > 0;
    const winner = select(top, bottom, topWins);
    const loser = top ^ bottom ^ winner;
    const row = usize(topWins) << 1;
    inline.always(combine<T>(winner, winner, loser, size, -1));
    const left = read(links, 4 * loser + row);
    const last = select(loser, left, left === winner);
    inline.always(join(links, row, loser, read(links, 4 * winner + row + RIGHT)));
    inline.always(join(links, row, winner, loser));
    top = select(top, last, topWins);
    bottom = select(last, bottom, topWins);
    const entry = (winner << KIND_BITS) | (row ^ BOTTOM);
    streak = select(streak, 0, entry === previous) + 1;
    previous = entry;
    write(winnersAt, step, entry);
    write(losersAt, step++, loser);
    if (last === watched) break;
  } while (step < to && streak !== patience);
  join(links, TOP, top, labelCount);
  join(links, BOTTOM, bottom, labelCount);
  latestStreak = streak;
  return step;
}

function replayOn<T>(pass: i32, from: usize, to: usize): void {
  const size = rowBytes;
  const winners = winnersAt;
  const losers = losersAt;
  for (let i = from; i < to; i++) {
    const step = pass === VISITS ? from + to - 1 - i : i;
    const winner = read(winners, step) >> KIND_BITS;
    const loser = read(losers, step);
    inline.always(combine<T>(pass === SUMS ? loser : winner, winner, loser, size, pass === LENGTHS ? -1 : 0));
  }
}

function recordOn<T>(pass: i32, from: usize, to: usize): void {
  const newest = linksAt;
  for (let step = from; step < to; step++) {
    const winner = read(winnersAt, step) >> KIND_BITS;
    const loser = read(losersAt, step);
    const result = labelCount + step;
    combine<T>(result, read(newest, winner), read(newest, loser), rowBytes, pass === LENGTHS ? -1 : 0);
    write(newest, pass === LENGTHS ? winner : loser, result);
  }
}
