// The loops of src/loops/plain.ts, in AssemblyScript. `pnpm generate` compiles this file to src/loops/binary.ts, and a
// test holds the two to the same logs and sums. src/loops/loops.ts says what the exported loops do.
import { addSigned, compare, leading } from "./limbs";

// These mirror `Row`, `ROW_BITS` and `Replay` in src/loops.
const BOTTOM: usize = 1;
const TIE: usize = 2;
const ROW_BITS: usize = 2;
const LENGTHS = 0;
const SUMS = 1;
const VISITS = 2;

/** The bytes from one of an interval's two links to the other. */
const OTHER_SIDE: usize = 4;
/**
 * The estimated difference of two lengths is made of three results of `leading`, each within 2^9 of the truth. So if
 * its size exceeds this, it has the true sign.
 */
const MOST_ERROR: i64 = 2048;

/** The bytes of a value's limbs, or 0 if the values are doubles. They lie from address 0 on. */
let valueBytes: usize = 0;
/** Where in a value the two limbs begin that `leading` reads. */
let leadingAt: usize = 0;
let labelCount: usize = 0;
/** The address of the ring's links for `induce`, or of the indices of the newest values for `replay`. */
let tableAt: usize = 0;
let winnersAt: usize = 0;
let losersAt: usize = 0;
let latestStreak: usize = 0;

/** Says where in memory the caller has put the state. */
export function setLayout(
  size: usize,
  leadingLimbs: usize,
  labels: usize,
  table: usize,
  winners: usize,
  losers: usize,
): void {
  valueBytes = size;
  leadingAt = leadingLimbs;
  labelCount = labels;
  tableAt = table;
  winnersAt = winners;
  losersAt = losers;
}

export function streak(): usize {
  return latestStreak;
}

// Each loop is compiled twice: with the type f64 for doubles, and with v128 for limbs.

export function induce(from: usize, to: usize, watched: usize, maxStreak: usize): usize {
  return valueBytes
    ? induceOn<v128>(from, to, watched, maxStreak)
    : induceOn<f64>(from, to, watched, maxStreak);
}

export function replay(pass: i32, from: usize, to: usize, keepsHistory: i32): void {
  if (from >= to) return;
  if (valueBytes) replayOn<v128>(pass, from, to, keepsHistory);
  else replayOn<f64>(pass, from, to, keepsHistory);
}

export function addLimbs(to: usize, a: usize, b: usize, sign: i32): void {
  inline.always(addSigned(to, a, b, valueBytes, sign));
}

function read(array: usize, index: usize): usize {
  return load<usize>(array + (index << 2));
}

function write(array: usize, index: usize, value: usize): void {
  store<usize>(array + (index << 2), value);
}

/** Here a side of the ring is given as the address of interval 0's link on that side. */
function neighbour(side: usize, interval: usize): usize {
  return load<usize>(side + (interval << 3));
}

function join(side: usize, interval: usize, next: usize): void {
  store<usize>(side + (interval << 3), next);
  store<usize>((side ^ OTHER_SIDE) + (next << 3), interval);
}

/** The address of an interval's length if that is a double, or else of its two leading limbs. */
function lengthAt<T>(interval: usize, size: usize): usize {
  return isFloat<T>() ? (interval >> 1) << 3 : (interval >> 1) * size + leadingAt;
}

/*
 * The processor cannot predict which row wins, so this loop does not branch on it. It keeps the latest winner and the
 * last interval of the other row, its rival, in variables. If the rival is the longer, a bit mask swaps the two.
 * The interval behind each is fetched a step early, so that large exchanges wait less for memory.
 *
 * Invariant: the ring is up to date, but for the links to and from the sentinel, which are set after the loop.
 */
function induceOn<T>(from: usize, to: usize, watched: usize, maxStreak: usize): usize {
  const size = valueBytes;
  const sentinel = 2 * labelCount;
  const previous = from ? read(winnersAt, from - 1) : TIE;
  let streak: usize = previous & TIE ? 0 : latestStreak;
  // The side of the rival's row. The links are aligned, so one bit of this address tells which row that is.
  let side = tableAt + OTHER_SIDE * (~previous & BOTTOM);
  let winner = neighbour(side ^ OTHER_SIDE, sentinel);
  let rival = neighbour(side, sentinel);
  let behindWinner = neighbour(side ^ OTHER_SIDE, winner);
  let behindRival = neighbour(side, rival);
  // The winner's length, or for limbs an estimate of it. Reading it back from memory would make each step wait for
  // the store of the step before.
  let length = isFloat<T>() ? load<f64>(inline.always(lengthAt<T>(winner, size))) : 0;
  let estimate = isFloat<T>() ? 0 : inline.always(leading(inline.always(lengthAt<T>(winner, size))));
  let step = from;
  do {
    const rivalAt = inline.always(lengthAt<T>(rival, size));
    // Doubles that are not negative are ordered as their bits are, so both kinds are compared as integers.
    const rivalsLength = isFloat<T>() ? load<i64>(rivalAt) : inline.always(leading(rivalAt));
    let difference = (isFloat<T>() ? reinterpret<i64>(length) : estimate) - rivalsLength;
    if (!isFloat<T>() && u64(difference + MOST_ERROR) <= u64(2 * MOST_ERROR))
      difference = compare(inline.always(lengthAt<T>(winner, size)), rivalAt, leadingAt);
    if (difference === 0) break;
    if (isFloat<T>()) length = abs(length - load<f64>(rivalAt));
    else estimate = abs(inline.always(leading(inline.always(lengthAt<T>(winner, size)))) - rivalsLength);

    // All ones if the rival wins, and otherwise 0.
    const swap = usize(difference >> 63);
    const lastSwap = (winner ^ rival) & swap;
    const behindSwap = (behindWinner ^ behindRival) & swap;
    const loser = rival ^ lastSwap;
    winner ^= lastSwap;
    behindWinner ^= behindSwap;
    rival = behindRival ^ behindSwap;
    side ^= OTHER_SIDE & swap;
    streak = (streak & ~swap) + 1;
    if (isFloat<T>()) store<f64>(inline.always(lengthAt<T>(winner, size)), length);
    else inline.always(addSigned(winner >> 1, winner >> 1, loser >> 1, size, -1));

    const partner = winner ^ 1;
    const beyond = neighbour(side ^ OTHER_SIDE, partner);
    inline.always(join(side, beyond, loser));
    inline.always(join(side, loser, partner));
    // If the winner's partner lay just behind the loser, the loser has not moved, and is still the last of its row.
    rival = select(loser, rival, rival === partner);
    behindRival = neighbour(side, rival);
    // These two loads only bring into the cache what the step after next may need.
    neighbour(side, behindRival);
    load<i32>(inline.always(lengthAt<T>(behindRival, size)));
    write(winnersAt, step, (winner << ROW_BITS) | ((~side >> 2) & BOTTOM));
    write(losersAt, step++, loser);
  } while (step < to && rival >> 1 !== watched && streak !== maxStreak);
  join(side, sentinel, rival);
  join(side, winner, sentinel);
  latestStreak = streak;
  return step;
}

function replayOn<T>(pass: i32, from: usize, to: usize, keepsHistory: i32): void {
  const size = valueBytes;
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
      winner = read(tableAt, winner);
      loser = read(tableAt, loser);
      write(tableAt, result, labelCount + step);
      result = labelCount + step;
    }
    if (isFloat<T>()) store<f64>(result << 3, load<f64>(winner << 3) + f64(sign) * load<f64>(loser << 3));
    else inline.always(addSigned(result, winner, loser, size, sign));
    step += stride;
  } while (step !== end);
}
