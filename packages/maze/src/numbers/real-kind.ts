import { Real } from "@mirror-maze/reals";
import { type Exact, toExact } from "./exact.js";
import type { NumberKind } from "./number-kind.js";

/** Real algebraic numbers. Only the entry for any angle may import this. */
export const reals: NumberKind<Exact> = {
  parse: (text, { maxDigits }) => toExact(Real.parse(text, { maxDigits })),
  adopt: (value) => (Real.isReal(value) ? toExact(Real.from(value as Real)) : undefined),
  irrationals: Real,
};
