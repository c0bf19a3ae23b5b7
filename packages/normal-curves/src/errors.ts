/**
 * What went wrong. Codes are stable; later releases may add more.
 *
 * - `bad-value`: a wrong type or count, an unsafe `number`, or a `NormalCurve`'s negative weight.
 * - `unknown-key`: a key that the options or the JSON cannot have.
 * - `bad-gluing`: an edge used three times, or a number that no triangle uses.
 * - `triangle-inequality`, `parity`: weights that no curve has.
 * - `not-flippable`: a boundary edge, or one with the same triangle on both sides.
 * - `out-of-range`: no such edge, crossing, place, name or standard surface, or a stretch past the end of an arc.
 * - `has-boundary`, `non-orientable`: a surface that takes no `Lamination`.
 * - `different-surfaces`: two values on different triangulations.
 * - `not-a-curve`, `not-an-arc`: a lamination that has no twist or `NormalCurve`, or no half twist.
 * - `bad-word`, `bad-json`: text or a stored value that cannot be read.
 * - `too-large`: over a million factors, or edges of a standard surface, or a number too long for the engine.
 */
export type CurveErrorCode =
  | "bad-value"
  | "bad-gluing"
  | "triangle-inequality"
  | "parity"
  | "not-flippable"
  | "out-of-range"
  | "unknown-key"
  | "has-boundary"
  | "non-orientable"
  | "different-surfaces"
  | "not-a-curve"
  | "not-an-arc"
  | "bad-word"
  | "bad-json"
  | "too-large";

const BRAND = /* @__PURE__ */ Symbol.for("@mirror-maze/normal-curves/CurveError");

/** The one error that bad input throws. */
export class CurveError extends Error {
  override readonly name = "CurveError";
  /** The kind of error, for programs to branch on. */
  readonly code: CurveErrorCode;
  /** The index of the triangle at fault, if there is one. */
  readonly triangle: number | undefined;

  constructor(code: CurveErrorCode, message: string, triangle?: number) {
    super(message);
    this.code = code;
    this.triangle = triangle;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** @internal Holds for errors of the ESM and the CommonJS copy alike. A caller's subclass keeps the usual test. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass that is being asked about
    return this === CurveError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}
