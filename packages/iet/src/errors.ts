import { isInstance } from "./instances.js";

/** What went wrong. Codes are stable; later releases may add more. */
export type ExchangeErrorCode =
  | "bad-integer"
  | "bad-number"
  | "bad-pieces"
  | "bad-permutation"
  | "bad-json"
  | "bad-options"
  | "unknown-key"
  | "out-of-range"
  | "overlap"
  | "not-total"
  | "size-mismatch"
  | "past-exit"
  | "no-rauzy-step"
  | "too-large";

/** The one error that bad input throws, or a number that is too long for a bigint. */
export class ExchangeError extends Error {
  override readonly name = "ExchangeError";
  /** The kind of error, for programs to branch on. */
  readonly code: ExchangeErrorCode;

  constructor(code: ExchangeErrorCode, message: string) {
    super(message);
    this.code = code;
  }

  /** @internal */
  static get brand(): string {
    return "mirror-maze ExchangeError";
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass that is being asked about
    return isInstance(this, value);
  }
}
