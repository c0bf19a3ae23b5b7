import { BIGINT_CAPACITY, isBigIntOverflow } from "@mirror-maze/integers";
import { ExchangeError } from "./errors.js";

/**
 * Runs the work of a public function, and turns the engine's error for too long a bigint into an `ExchangeError`.
 * Sums and differences within an exchange's range need no guard, as `ExchangeData` has checked that they fit.
 */
export function guardOverflow<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!isBigIntOverflow(error) || error instanceof ExchangeError) throw error;
    const message = `this needs a longer integer than a bigint can hold: ${BIGINT_CAPACITY}`;
    throw Object.assign(new ExchangeError("too-large", message), { cause: (error as Error).cause ?? error });
  }
}
