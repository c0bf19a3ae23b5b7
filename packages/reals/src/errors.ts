/**
 * What went wrong. Codes are stable; later releases may add more.
 *
 * - `syntax`: text that is not a number, or is ambiguous.
 * - `bad-value`: a wrong type, a negative number under `sqrt`, or a reducible polynomial.
 * - `unknown-key`: a misspelt limit.
 * - `division-by-zero`: that, or the tangent of a right angle.
 * - `irrational`: a function given to `parseFraction`.
 * - `not-in-field`: a number that the field does not hold.
 * - `unsupported`: a fractional power, fields that cannot be joined, or too long a `bigint`.
 * - `limit`: a limit was passed, and the error's `limit` names it.
 */
export type RealErrorCode =
  | "syntax"
  | "bad-value"
  | "unknown-key"
  | "division-by-zero"
  | "irrational"
  | "not-in-field"
  | "unsupported"
  | "limit";

const BRAND = /* @__PURE__ */ Symbol.for("@mirror-maze/reals/RealError");

/** The one error that bad input or a limit throws. The message gives the problem and the cure. */
export class RealError extends Error {
  override readonly name = "RealError";
  /** The kind of error, for programs to branch on. */
  readonly code: RealErrorCode;
  /** The cause alone. */
  readonly problem: string;
  /** What to do about it, where the problem does not already say. */
  readonly cure: string | undefined;
  /** The limit that was passed, if the code is `"limit"`. */
  readonly limit: "maxDigits" | "maxDegree" | undefined;

  constructor(code: RealErrorCode, problem: string, cure?: string, limit?: "maxDigits" | "maxDegree") {
    super(cure ? `${problem}; ${cure}` : problem);
    this.code = code;
    this.problem = problem;
    this.cure = cure;
    this.limit = limit;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** @internal Holds for errors of the ESM and the CommonJS copy alike. A caller's subclass keeps the usual test. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass that is being asked about
    return this === RealError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}

const SUBJECT = "the number";

/** An error about the number being made. Where that is being read from text, `quoting` names it. */
export function refusal(code: RealErrorCode, fault: string, cure?: string): RealError {
  return new RealError(code, `${SUBJECT} ${fault}`, cure);
}

export function overLimit(limit: "maxDigits" | "maxDegree", fault: string): RealError {
  return new RealError("limit", `${SUBJECT} ${fault}`, `raise ${limit}`, limit);
}

export function divisionByZero(): RealError {
  return refusal("division-by-zero", "divides by zero");
}

/** The same error, about the number as it was written. */
export function quoting(text: string, error: unknown): unknown {
  if (!(error instanceof RealError && error.problem.startsWith(SUBJECT))) return error;
  return new RealError(
    error.code,
    quote(text) + error.problem.slice(SUBJECT.length),
    error.cure,
    error.limit,
  );
}

/** Names a bad value briefly. Characters that a terminal would hide or obey become escapes. */
export function quote(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  const shown = String(value)
    .replace(/^(.{27}).{4,}(.{10})$/s, "$1...$2")
    .replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (hidden) => `\\u{${hidden.codePointAt(0)?.toString(16)}}`);
  return typeof value === "string" ? `"${shown}"` : shown;
}
