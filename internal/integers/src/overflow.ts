/** What a bigint holds, as the packages' errors say it. */
export const BIGINT_CAPACITY = "about 2^20 bits in Firefox and Safari, and 2^30 in Chrome and Node";

/** How Firefox, Safari and V8 word the error. They give it no code or class of its own. */
const OVERFLOW = /BigInt.* too (large|big)|Maximum BigInt size/;

/**
 * Whether an error is the engine's refusal to make so long a bigint, or has that as its `cause`, as the packages'
 * own errors for it do.
 */
export function isBigIntOverflow(error: unknown): boolean {
  return [error, (error as Error | undefined)?.cause].some(isEngineOverflow);
}

/** The name is compared because `instanceof` fails for an error from another realm, such as a frame's. */
function isEngineOverflow(error: unknown): boolean {
  const { name, message = "" } = (error ?? {}) as Partial<Error>;
  return name === "RangeError" && OVERFLOW.test(message);
}
