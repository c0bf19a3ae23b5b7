import type { Real } from "@mirror-maze/reals";
import { type ExchangeOf, StepwiseInduction, type Tower } from "../permutations/stepwise-induction.js";
import type { ExchangeOptions } from "../types.js";
import { Prover } from "./prover.js";
import { realArithmetic } from "./real-arithmetic.js";
import type { RealBand, RealPathBundle, RealSplit, RemainingPart } from "./types.js";

const STEPS_A_REPORT = 256;

/**
 * Runs the induction until nothing is left, and sorts the towers that leave it.
 *
 * A tower of more steps than the horizon is cut in two, one half for each row. Whatever meets a half has too
 * many steps as well, and ends as a path that is not listed. Among any d + 1 winners in turn, one comes twice
 * and has doubled its steps meanwhile, so d towers take O(d^2 log horizon) turns.
 */
export function split(
  exchange: ExchangeOf<Real>,
  horizon: bigint | number,
  { onProgress }: ExchangeOptions,
): RealSplit {
  const induction = new StepwiseInduction(exchange, realArithmetic, true);
  const prover = new Prover(induction.rows);
  const bands: RealBand[] = [];
  const paths: RealPathBundle[] = [];
  const remainder: RemainingPart[] = [];
  let undecided: Pick<RemainingPart, "start" | "width"> | undefined;

  const settle = (tower: Tower<Real>): void => {
    const { positions, liesIn, length, steps, weight } = tower;
    if (steps > horizon) {
      undecided ??= { start: positions[0], width: length };
      if (liesIn[0] && liesIn[1]) induction.sever(tower);
    } else if (!liesIn[0] && !liesIn[1])
      paths.push({ start: positions[0], end: positions[1], width: length, steps, weight });
  };

  for (const tower of [...induction.rows[0]]) settle(tower);
  for (let made = 1; ; made++) {
    for (let block = prover.watch(); block?.proof; block = prover.watch()) {
      const { proof, towers } = block;
      prover.remove(towers);
      remainder.push({
        proof,
        measure: measureOf(towers.map((s) => [s.length, s.steps])),
        start: towers[0].positions[0],
        width: towers[0].length,
        totalWeight: towers.reduce(
          (sum, { length, weight }) => sum.add(length.multiply(weight)),
          realArithmetic.zero,
        ),
      });
    }
    const move = induction.step();
    if (!move) break;
    const { positions, length, steps, weight } = move.winner;
    if (move.kind === "cycle") bands.push({ start: positions[0], width: length, period: steps, weight });
    for (const loser of move.losers) settle(loser);
    if (made % STEPS_A_REPORT === 0) onProgress?.(STEPS_A_REPORT);
  }

  remainder.reverse();
  if (undecided) {
    const decided = measureOf([
      ...bands.map(({ width, period }) => [width, period] as const),
      ...paths.map(({ width, steps }) => [width, steps + 1n] as const),
      ...remainder.map(({ measure }) => [measure, 1n] as const),
    ]);
    remainder.push({ proof: undefined, measure: exchange.size.subtract(decided), ...undecided });
  }
  return { bands: bands.reverse(), paths: paths.sort((a, b) => a.start.compare(b.start)), remainder };
}

/** Nearly all paths are shorter than this, and a part that never closes costs little so far. */
const FIRST_REACH = 2n ** 32n;

/** A split with all the paths. They are finitely many, and are all there once their widths fill the gaps. */
export function splitWithAllPaths(
  exchange: ExchangeOf<Real>,
  options: ExchangeOptions,
  least = FIRST_REACH,
): RealSplit {
  const gaps = exchange.size.subtract(measureOf(exchange.pieces.map(({ length }) => [length, 1n])));
  for (let reach = least; ; reach = reach < FIRST_REACH ? FIRST_REACH : reach * reach) {
    const found = split(exchange, reach, options);
    if (measureOf(found.paths.map(({ width }) => [width, 1n])).equals(gaps)) return found;
  }
}

/** The total length of so many copies of each width. */
function measureOf(stacks: readonly (readonly [Real, bigint])[]): Real {
  return stacks.reduce((sum, [width, copies]) => sum.add(width.multiply(copies)), realArithmetic.zero);
}
