import { BIGINT_CAPACITY, isBigIntOverflow } from "@mirror-maze/integers";
import { RealError, refusal } from "./errors.js";

/**
 * Runs the work of a public function, and turns the engine's error for too long a bigint into a `RealError`. Hot
 * methods pass `args` in place of a closure, which would slow them even where they do not come here.
 */
export function guardOverflow<Args extends unknown[], T>(work: (...args: Args) => T, ...args: Args): T {
  try {
    return work(...args);
  } catch (error) {
    if (!isBigIntOverflow(error) || error instanceof RealError) throw error;
    const fault = `needs a longer integer than a bigint can hold: ${BIGINT_CAPACITY}`;
    throw Object.assign(refusal("unsupported", fault), { cause: error });
  }
}
