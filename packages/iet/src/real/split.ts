import type { Real } from "@mirror-maze/reals";
import { type ExchangeOf, StepwiseInduction, type Tower } from "../permutations/stepwise-induction.js";
import type { ExchangeOptions } from "../types.js";
import { Prover } from "./prover.js";
import { realArithmetic } from "./real-arithmetic.js";
import type { RealBand, RealPathBundle, RealSplit, RemainingPart } from "./types.js";

const STEPS_A_REPORT = 256;

/**
 * Runs the induction until nothing is left, and sorts the strips that leave it.
 *
 * A strip of more steps than the horizon is cut in two, one half for each row. Whatever meets a half has too
 * many steps as well, and ends as a path that is not listed. Among any d + 1 winners in turn, one comes twice
 * and has doubled its steps meanwhile, so d strips take O(d^2 log horizon) turns.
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

  const settle = (strip: Tower<Real>): void => {
    const { positions, liesIn, length, steps, weight } = strip;
    if (steps > horizon) {
      undecided ??= { start: positions[0], width: length };
      if (liesIn[0] && liesIn[1]) induction.sever(strip);
    } else if (!liesIn[0] && !liesIn[1])
      paths.push({ start: positions[0], end: positions[1], width: length, steps, weight });
  };

  for (const strip of [...induction.rows[0]]) settle(strip);
  for (let made = 1; ; made++) {
    for (let part = prover.take(); part; part = prover.take()) {
      const { proof, strips } = part;
      remainder.push({
        proof,
        measure: measureOf(strips.map((s) => [s.length, s.steps])),
        start: strips[0].positions[0],
        width: strips[0].length,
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

/** The total length of so many copies of each width. */
function measureOf(stacks: readonly (readonly [Real, bigint])[]): Real {
  return stacks.reduce((sum, [width, copies]) => sum.add(width.multiply(copies)), realArithmetic.zero);
}
