// The loops of src/loops/plain.ts, in AssemblyScript. `pnpm generate` compiles this file to
// src/loops/binary.ts, and a test holds the two to the same logs and sums.
import { combine, compare, leading } from "./rows";

const BOTTOM: usize = 2;
const TIE: usize = 1;
const ROW_BITS: usize = 2;
const LENGTHS = 0;
const SUMS = 1;
const VISITS = 2;
/** Bytes from a label's left link to its right one, and to its links in the other row. */
const RIGHT: usize = 4;
const OTHER_ROW: usize = 8;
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
  if (keepsHistory) record(pass, from, to);
  else if (rowBytes) replayOn<v128>(pass, from, to);
  else replayOn<f64>(pass, from, to);
}

function read(array: usize, index: usize): usize {
  return load<usize>(array + (index << 2));
}

function write(array: usize, index: usize, value: usize): void {
  store<usize>(array + (index << 2), value);
}

function leftOf(row: usize, label: usize): usize {
  return load<usize>(row + (label << 4));
}

function join(row: usize, left: usize, right: usize): void {
  store<usize>(row + (left << 4), right, RIGHT);
  store<usize>(row + (right << 4), left);
}

/*
 * Which label wins cannot be foreseen, so this loop does not branch on it. The latest winner holds the end of
 * its row against the last label of the other row, the challenger, and a mask swaps the two if that is longer.
 * Their left neighbours are fetched a step early, so that large exchanges wait less for memory.
 */
function induceOn<T>(from: usize, to: usize, watched: usize, patience: usize): usize {
  const size = rowBytes;
  const previous = from ? read(winnersAt, from - 1) : TIE;
  let streak: usize = previous & TIE ? 0 : latestStreak;
  // The address of the links of the challenger's row. Links are aligned, so one bit of it tells the row.
  let row = linksAt + 4 * (~previous & BOTTOM);
  let winner = leftOf(row ^ OTHER_ROW, labelCount);
  let challenger = leftOf(row, labelCount);
  let behindWinner = leftOf(row ^ OTHER_ROW, winner);
  let behind = leftOf(row, challenger);
  // The winner's length. Reading it back from memory would make each step wait for the store before.
  let length = isFloat<T>() ? load<f64>(winner << 3) : 0;
  let estimate = isFloat<T>() ? 0 : inline.always(leading(winner * size + leadAt));
  let step = from;
  do {
    // Doubles that are not negative are ordered as their bits are.
    const rival = isFloat<T>()
      ? load<i64>(challenger << 3)
      : inline.always(leading(challenger * size + leadAt));
    let lead = (isFloat<T>() ? reinterpret<i64>(length) : estimate) - rival;
    if (!isFloat<T>() && u64(lead + DOUBT) <= u64(2 * DOUBT)) lead = compare(winner, challenger, size);
    if (lead === 0) break;
    if (isFloat<T>()) length = abs(length - load<f64>(challenger << 3));
    else estimate = abs(inline.always(leading(winner * size + leadAt)) - rival);

    const swap = usize(lead >> 63);
    const labelSwap = (winner ^ challenger) & swap;
    const behindSwap = (behindWinner ^ behind) & swap;
    const loser = challenger ^ labelSwap;
    winner ^= labelSwap;
    behindWinner ^= behindSwap;
    challenger = behind ^ behindSwap;
    row ^= OTHER_ROW & swap;
    streak = (streak & ~swap) + 1;
    if (isFloat<T>()) store<f64>(winner << 3, length);
    else inline.always(combine<T>(winner, winner, loser, size, -1));

    if (challenger === winner) {
      // The loser is just after the winner already.
      challenger = loser;
      behind = winner;
    } else {
      const after = load<usize>(row + (winner << 4), RIGHT);
      behind = after === challenger ? loser : leftOf(row, challenger);
      inline.always(join(row, loser, after));
      inline.always(join(row, winner, loser));
      // These loads only bring what the step after next may need into the cache.
      leftOf(row, behind);
      load<i32>(isFloat<T>() ? behind << 3 : behind * size + leadAt);
    }
    write(winnersAt, step, (winner << ROW_BITS) | ((~row >> 2) & BOTTOM));
    write(losersAt, step++, loser);
  } while (step < to && challenger !== watched && streak !== patience);
  join(row, challenger, labelCount);
  join(row ^ OTHER_ROW, winner, labelCount);
  latestStreak = streak;
  return step;
}

function replayOn<T>(pass: i32, from: usize, to: usize): void {
  const size = rowBytes;
  const toLoser = losersAt - winnersAt;
  const sign = pass === LENGTHS ? -1 : 1;
  const stride: usize = pass === VISITS ? -4 : 4;
  let at = winnersAt + 4 * (pass === VISITS ? to - 1 : from);
  const end = at + stride * (to - from);
  do {
    const winner = load<usize>(at) >> ROW_BITS;
    const loser = load<usize>(at + toLoser);
    inline.always(combine<T>(select(loser, winner, pass === SUMS), winner, loser, size, sign));
    at += stride;
  } while (at !== end);
}

function record(pass: i32, from: usize, to: usize): void {
  const sign = pass === LENGTHS ? -1 : 1;
  for (let step = from; step < to; step++) {
    const winner = read(winnersAt, step) >> ROW_BITS;
    const loser = read(losersAt, step);
    const a = read(linksAt, winner);
    const b = read(linksAt, loser);
    write(linksAt, pass === SUMS ? loser : winner, labelCount + step);
    if (rowBytes) combine<v128>(labelCount + step, a, b, rowBytes, sign);
    else combine<f64>(labelCount + step, a, b, 0, sign);
  }
}
