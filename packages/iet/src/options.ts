import { ExchangeError } from "./errors.js";
import { requireKeys, shown } from "./input.js";
import type { ExchangeOptions } from "./types.js";

/** Beyond this the index stops growing, and queries replay the part of the log that it lacks. */
export const DEFAULT_INDEX_BYTES = 2 ** 30;

/** The callback that a query tells of its progress. */
export function reporterOf({ onProgress }: ExchangeOptions): (steps: number) => void {
  return onProgress ?? ignore;
}

function ignore(): void {}

/** Checks and copies a caller's options, which may also have the keys in `others`. */
export function readOptions(options: ExchangeOptions, ...others: string[]): ExchangeOptions {
  requireKeys(options, ["onProgress", "maxIndexBytes", ...others], "the options", "bad-options");
  const { onProgress, maxIndexBytes } = options;
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw new ExchangeError("bad-options", `onProgress must be a function, not ${shown(onProgress)}`);
  }
  if (maxIndexBytes !== undefined && !(typeof maxIndexBytes === "number" && maxIndexBytes >= 0)) {
    throw new ExchangeError("bad-options", `maxIndexBytes must be 0 or more, not ${shown(maxIndexBytes)}`);
  }
  return { onProgress, maxIndexBytes };
}
