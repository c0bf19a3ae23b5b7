import { bitLength } from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import {
  type ExchangeOf,
  type Move,
  StepwiseInduction,
  type Tower,
} from "../permutations/stepwise-induction.js";
import { areInSpan, risingMap } from "./boshernitzan.js";
import { CoordinateTable } from "./coordinate-table.js";
import { Prover, shiftOf } from "./prover.js";
import { realArithmetic } from "./real-arithmetic.js";
import { sahArnouxFathi } from "./sah-arnoux-fathi.js";
import type { AperiodicityProof } from "./types.js";

/** The work between two reports. */
const WORK_A_REPORT = 4096;
/** An operation on a longer coordinate counts as several. */
const BITS_AN_OPERATION = 64;
/** Even a short induction takes about so many steps for each piece. With less effort to spend, none is begun. */
const LEAST_STEPS_A_PIECE = 8;

/**
 * What the induction says of one orbit: that it ends, or that it never does unless it exits within some steps.
 */
export type Verdict =
  | { readonly kind: "ends" }
  | { readonly kind: "endless"; readonly proof: AperiodicityProof; readonly unlessWithin: bigint };

/**
 * Tries to prove that the orbit of x never exits and never closes, within some effort.
 *
 * It runs the induction, and moves x along its orbit so that it stays in what is left of the range. If it comes to lie
 * in a block that maps onto itself and has no periodic orbit, it can still exit, by landing on the start of an open
 * piece. In the block, that means landing on the start of a tower. Boshernitzan's φ rises by at least 1 at each
 * return, so that can happen only within φ(start - x) returns; and never, if start - x is no combination of shifts.
 */
export function judgeOrbit(
  exchange: ExchangeOf<Real>,
  x: Real,
  isOpen: boolean,
  effort: number,
  onProgress: ((work: number) => void) | undefined,
): Verdict | undefined {
  const degree = new CoordinateTable(exchange.pieces.map(({ start, target }) => target.subtract(start)))
    .dimension;
  if (LEAST_STEPS_A_PIECE * degree * exchange.pieces.length > effort) return undefined;
  const induction = new StepwiseInduction(exchange, realArithmetic, true);
  const prover = new Prover(induction.rows);
  const point = new TrackedPoint(x);
  for (let work = 0, reported = 0; work <= effort; ) {
    const block = prover.watch();
    if (block) {
      const { towers, proof } = block;
      work += towers.length * degree * degree;
      if (point.value.compare(towers[0].positions[0]) < 0) {
        prover.remove(towers);
        continue;
      }
      const returns = proof && (isOpen ? returnsToRuleOut(towers, point.value) : 0n);
      if (proof && returns !== undefined) {
        const tallest = towers.reduce((most, { steps }) => (steps > most ? steps : most), 0n);
        return { kind: "endless", proof, unlessWithin: isOpen ? point.steps + (returns + 1n) * tallest : 0n };
      }
      // A block that loops never changes again, and if its invariant is 0 then no φ rises on it.
      if (proof === "loop" && hasZeroFlux(towers)) return undefined;
    }
    const move = induction.step();
    if (!move || !point.follow(move, induction.rows[0].at(-1))) return { kind: "ends" };
    // The coordinates grow about as the towers do.
    work +=
      degree * (1 + move.losers.length) * Math.ceil(bitLength(move.winner.steps + 1n) / BITS_AN_OPERATION);
    if (work - reported < WORK_A_REPORT) continue;
    onProgress?.(work - reported);
    reported = work;
  }
  return undefined;
}

/** A point of the orbit, forwards or backwards, within what the induction has left of the range. */
class TrackedPoint {
  value: Real;
  /** No more steps than these lie between it and the orbit's start. */
  steps = 0n;

  constructor(value: Real) {
    this.value = value;
  }

  /** False if the orbit has turned out to be a path or a cycle. `last` is the tower that now ends the top row. */
  follow({ kind, winner, rounds }: Move<Real>, last: Tower<Real> | undefined): boolean {
    const size = last ? last.positions[0].add(last.length) : realArithmetic.zero;
    if (this.value.compare(size) < 0) return true;
    if (kind === "cycle" || !winner.liesIn[0] || !winner.liesIn[1]) return false;
    // What was cut off was part of the winner, which takes it to the winner's place in the other row.
    const leftwards = winner.positions[0].subtract(winner.positions[1]).abs();
    const times = rounds === 1n ? 1n : this.value.subtract(size).divide(leftwards).floor() + 1n;
    this.value = this.value.subtract(leftwards.multiply(times));
    this.steps += times * winner.steps;
    return true;
  }
}

/** The returns after which a point of a block can no longer land on a tower's start, if that can be told. */
function returnsToRuleOut(towers: readonly Tower<Real>[], value: Real): bigint | undefined {
  const distances = towers.map(({ positions }) => positions[0].subtract(value));
  const { vectors } = new CoordinateTable([...towers.map(shiftOf), ...distances]);
  const [shifts, others] = [vectors.slice(0, towers.length), vectors.slice(towers.length)];
  const rising = risingMap(shifts, others);
  if (rising) return rising.others.reduce<bigint>((most, rise = 0n) => (rise > most ? rise : most), 0n);
  return areInSpan(shifts, others).includes(true) ? undefined : 0n;
}

function hasZeroFlux(towers: readonly Tower<Real>[]): boolean {
  const pieces = towers.map(({ positions: [start, target], length, weight }) => ({
    start,
    target,
    length,
    weight,
  }));
  return sahArnouxFathi(pieces).length === 0;
}
