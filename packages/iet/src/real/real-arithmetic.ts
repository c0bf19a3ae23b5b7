import { Real } from "@mirror-maze/reals";
import type { LengthArithmetic } from "../permutations/arithmetic.js";
import { pieceAlgebra } from "../permutations/piece-algebra.js";

export const realArithmetic: LengthArithmetic<Real> = {
  zero: Real.from(0),
  add: (a, b) => a.add(b),
  subtract: (a, b) => a.subtract(b),
  multiply: (a, times) => a.multiply(times),
  compare: (a, b) => a.compare(b),
  timesWithin,
};

export const realPieces = /* @__PURE__ */ pieceAlgebra(realArithmetic);

/** By approximations, since a division in a large field costs far more. */
function timesWithin(a: Real, b: Real): bigint {
  for (let bits = 64; ; bits *= 2) {
    const [x, y] = [a.approximate(bits), b.approximate(bits)];
    if (x < 2n || y < 2n) continue;
    // least < a / b < most + 1
    const [least, most] = [(x - 2n) / (y + 1n), (x + 1n) / (y - 1n)];
    if (most === least) return least;
    if (most === least + 1n) return b.multiply(most).compare(a) < 0 ? most : least;
  }
}
