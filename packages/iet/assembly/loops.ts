// The loops of src/loops/plain.ts, in AssemblyScript. `pnpm generate` compiles this file to
// src/loops/binary.ts, and a test holds the two to the same logs and sums.
import { combineRows, compare, leading } from "./rows";

const BOTTOM: usize = 1;
const TIE: usize = 2;
const ROW_BITS: usize = 2;
const LENGTHS = 0;
const SUMS = 1;
const VISITS = 2;
/** Bytes from one of an end's links to the other. */
const OTHER_SIDE: usize = 4;
/** A lead is made of three `leading` values, each within 2^9 of the truth, so a greater one has the true sign. */
const DOUBT: i64 = 2048;

/** The bytes of a row of limbs, or 0 for doubles. */
let rowBytes: usize = 0;
/** Where in a row the two limbs begin that `leading` reads. */
let leadAt: usize = 0;
let labelCount: usize = 0;
let linksAt: usize = 0;
let winnersAt: usize = 0;
let losersAt: usize = 0;
let latestStreak: usize = 0;

export function arrange(
  size: usize,
  lead: usize,
  labels: usize,
  links: usize,
  winners: usize,
  losers: usize,
): void {
  rowBytes = size;
  leadAt = lead;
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

export function replay(pass: i32, from: usize, to: usize, keepsHistory: i32): void {
  if (from >= to) return;
  if (rowBytes) replayOn<v128>(pass, from, to, keepsHistory);
  else replayOn<f64>(pass, from, to, keepsHistory);
}

export function combine(to: usize, a: usize, b: usize, sign: i32): void {
  inline.always(combineRows(to, a, b, rowBytes, sign));
}

function read(array: usize, index: usize): usize {
  return load<usize>(array + (index << 2));
}

function write(array: usize, index: usize, value: usize): void {
  store<usize>(array + (index << 2), value);
}

function neighbour(side: usize, end: usize): usize {
  return load<usize>(side + (end << 3));
}

function join(side: usize, end: usize, next: usize): void {
  store<usize>(side + (end << 3), next);
  store<usize>((side ^ OTHER_SIDE) + (next << 3), end);
}

/** The address of an end's length for f64, or of its two leading limbs for v128. The compiler resolves which. */
function lengthAt<T>(end: usize, size: usize): usize {
  return isFloat<T>() ? (end >> 1) << 3 : (end >> 1) * size + leadAt;
}

/*
 * Which end wins cannot be foreseen, so this loop does not branch on it. The latest winner holds its side of
 * the tip against the last end of the other row, the challenger, and a mask swaps the two if that is longer.
 * The ends behind them are fetched a step early, so that large exchanges wait less for memory.
 */
function induceOn<T>(from: usize, to: usize, watched: usize, patience: usize): usize {
  const size = rowBytes;
  const tip = 2 * labelCount;
  const previous = from ? read(winnersAt, from - 1) : TIE;
  let streak: usize = previous & TIE ? 0 : latestStreak;
  // The address of the links towards the challenger's row. Links are aligned, so one bit of it tells the row.
  let side = linksAt + OTHER_SIDE * (~previous & BOTTOM);
  let winner = neighbour(side ^ OTHER_SIDE, tip);
  let challenger = neighbour(side, tip);
  let behindWinner = neighbour(side ^ OTHER_SIDE, winner);
  let behind = neighbour(side, challenger);
  // The winner's length. Reading it back from memory would make each step wait for the store before.
  let length = isFloat<T>() ? load<f64>(inline.always(lengthAt<T>(winner, size))) : 0;
  let estimate = isFloat<T>() ? 0 : inline.always(leading(inline.always(lengthAt<T>(winner, size))));
  let step = from;
  do {
    const rivalAt = inline.always(lengthAt<T>(challenger, size));
    // Doubles that are not negative are ordered as their bits are.
    const rival = isFloat<T>() ? load<i64>(rivalAt) : inline.always(leading(rivalAt));
    let lead = (isFloat<T>() ? reinterpret<i64>(length) : estimate) - rival;
    if (!isFloat<T>() && u64(lead + DOUBT) <= u64(2 * DOUBT))
      lead = compare(inline.always(lengthAt<T>(winner, size)), rivalAt, leadAt);
    if (lead === 0) break;
    if (isFloat<T>()) length = abs(length - load<f64>(rivalAt));
    else estimate = abs(inline.always(leading(inline.always(lengthAt<T>(winner, size)))) - rival);

    const swap = usize(lead >> 63);
    const endSwap = (winner ^ challenger) & swap;
    const behindSwap = (behindWinner ^ behind) & swap;
    const loser = challenger ^ endSwap;
    winner ^= endSwap;
    behindWinner ^= behindSwap;
    challenger = behind ^ behindSwap;
    side ^= OTHER_SIDE & swap;
    streak = (streak & ~swap) + 1;
    if (isFloat<T>()) store<f64>(inline.always(lengthAt<T>(winner, size)), length);
    else inline.always(combineRows(winner >> 1, winner >> 1, loser >> 1, size, -1));

    const farEnd = winner ^ 1;
    const beyond = neighbour(side ^ OTHER_SIDE, farEnd);
    inline.always(join(side, beyond, loser));
    inline.always(join(side, loser, farEnd));
    // A loser beside the far end was in its place already. Only its link to the tip is spoilt, and that is set last.
    challenger = select(loser, challenger, challenger === farEnd);
    behind = neighbour(side, challenger);
    // These loads only bring what the step after next may need into the cache.
    neighbour(side, behind);
    load<i32>(inline.always(lengthAt<T>(behind, size)));
    write(winnersAt, step, (winner << ROW_BITS) | ((~side >> 2) & BOTTOM));
    write(losersAt, step++, loser);
  } while (step < to && challenger >> 1 !== watched && streak !== patience);
  join(side, tip, challenger);
  join(side, winner, tip);
  latestStreak = streak;
  return step;
}

function replayOn<T>(pass: i32, from: usize, to: usize, keepsHistory: i32): void {
  const size = rowBytes;
  const winners = winnersAt;
  const losers = losersAt;
  const sign = pass === LENGTHS ? -1 : 1;
  const stride: usize = pass === VISITS ? -1 : 1;
  let step = pass === VISITS ? to - 1 : from;
  const end = step + stride * (to - from);
  do {
    let winner = read(winners, step) >> (ROW_BITS + 1);
    let loser = read(losers, step) >> 1;
    let result = select(loser, winner, pass === SUMS);
    if (keepsHistory) {
      winner = read(linksAt, winner);
      loser = read(linksAt, loser);
      write(linksAt, result, labelCount + step);
      result = labelCount + step;
    }
    if (isFloat<T>()) store<f64>(result << 3, load<f64>(winner << 3) + f64(sign) * load<f64>(loser << 3));
    else inline.always(combineRows(result, winner, loser, size, sign));
    step += stride;
  } while (step !== end);
}
