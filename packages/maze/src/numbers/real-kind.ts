import { Real, RealError } from "@mirror-maze/reals";
import { type Exact, toExact } from "./exact.js";
import type { NumberKind } from "./number-kind.js";
import { workingField } from "./working-field.js";

/** Real algebraic numbers. Only the entry for any angle may import this. */
export const reals: NumberKind<Exact> = {
  parse: (text, { maxDigits }) => toExact(Real.parse(text, { maxDigits })),
  adopt: (value) => (Real.isReal(value) ? toExact(Real.from(value as Real)) : undefined),
  haveSmallField(numbers) {
    try {
      return workingField(numbers.map(Real.from)).degree < Infinity;
    } catch (error) {
      if (error instanceof RealError) return false;
      throw error;
    }
  },
  irrationals: Real,
};
