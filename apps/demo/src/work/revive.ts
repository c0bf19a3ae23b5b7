import { Rational } from "@mirror-maze/maze";
import { Real } from "@mirror-maze/reals";

/**
 * Gives back, in place, the methods that numbers lose on their way to or from a worker.
 * Fractions are in lowest terms already, so the constructor's gcd would be wasted.
 */
export function revive<T>(value: T): T {
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) return value;
  if (Real.isReal(value)) return Real.from(value as unknown as Real) as T;
  if ("denominator" in value) return Object.setPrototypeOf(value, Rational.prototype);
  for (const key in value) value[key] = revive(value[key]);
  return value;
}
