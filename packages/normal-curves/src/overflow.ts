import { BIGINT_CAPACITY, isBigIntOverflow } from "@mirror-maze/integers";
import { CurveError } from "./errors.js";

/** Runs a job, and gives the package's own error if a bigint grows too long for the JavaScript engine. */
export function refusingOverflow<Result>(job: () => Result): Result {
  try {
    return job();
  } catch (cause) {
    if (cause instanceof CurveError || !isBigIntOverflow(cause)) throw cause;
    const message = `A number is too long for this JavaScript engine. A bigint holds ${BIGINT_CAPACITY}.`;
    throw Object.assign(new CurveError("too-large", message), { cause });
  }
}
