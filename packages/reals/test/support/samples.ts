import { NumberField, Real, RealError } from "../../src/index.js";

/** Integers in [0, count), from a fixed seed. */
export function seeded(seed: number) {
  let state = BigInt(seed);
  return (count: number) => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 33n) % count;
  };
}

/** Generators of fields of every kind. */
export const FIELDS = [
  [],
  ["sqrt(2)"],
  ["sqrt(6)", "sqrt(10)", "sqrt(7)"],
  ["sqrt(1009^2*1013)", "sqrt(1013*3)"],
  ["sin(72deg)"],
  ["cos(pi/7)"],
  ["cos(pi/16)", "sqrt(3)"],
  ["cos(pi/23)"],
  ["cos(pi/105)"],
  ["cos(1deg)"],
  ["root(x^3 + x^2 + x - 1 near 0.5)"],
  ["root(3*x^5 - 7*x + 1 near 0)"],
  ["root(x^3 - 2 near 1)", "sqrt(3)", "cos(20deg)"],
  ["sqrt(10 + 2*sqrt(5))", "sqrt(5 + 2*sqrt(5))"],
  ["sqrt(1 + sqrt(2 + sqrt(7)))"],
  ["sqrt(3 + cos(pi/7))", "sqrt(1 + sqrt(2))"],
  ["sqrt(root(x^3 - 2 near 1) - 1)"],
];

/** A number of the field with coordinates of about so many bits, a few of which are 0. */
export function sample(field: NumberField, random, bits = 10): Real {
  const integer = () => {
    let value = 0n;
    for (let i = 0; i < bits; i += 10) value = (value << 10n) + BigInt(random(1024));
    return random(5) === 0 ? 0n : random(2) ? value : -value;
  };
  return field.element(field.basis.map(integer), 1 + random(30));
}

export function fieldOf(generators: string[]): NumberField {
  return NumberField.containing(generators.map((text) => Real.parse(text)));
}

export function errorOf(job: () => unknown): RealError {
  try {
    job();
  } catch (error) {
    if (error instanceof RealError) return error;
    throw error;
  }
  throw new Error("nothing was thrown");
}

/** Whether the number is held as a sum of cosines, and not in a field. */
export function isSparse(x: Real): boolean {
  return "sum" in x.element;
}
