import { MazeError, type Place } from "./maze-error.js";
import { excerpt, quote } from "./quote.js";

/** Bounds that turn a job too large for the machine into an error. `Infinity` lifts one. */
export interface Limits {
  /** Bytes in a file. */
  readonly maxBytes: number;
  /** Levels of nested arrays and objects. */
  readonly maxDepth: number;
  /** Digits in a number, as expanded and after clearing denominators. */
  readonly maxDigits: number;
  /** Segments in a maze, polygon edges included. */
  readonly maxSegments: number;
  /** Pairs of segments that cross. */
  readonly maxCrossings: number;
  /** Bytes that solving is estimated to need. */
  readonly maxMemory: number;
}

/** The limits that hold unless others are given. */
export const defaultLimits: Limits = /* @__PURE__ */ Object.freeze({
  maxBytes: 64 * 2 ** 20,
  maxDepth: 64,
  maxDigits: 20_000,
  maxSegments: 500_000,
  maxCrossings: 1_000_000,
  maxMemory: 4 * 2 ** 30,
});

/** The limits of a call, from its options. */
export function limitsIn(options: { readonly limits?: Partial<Limits> }): Limits {
  requireOptions(options);
  return resolveLimits(options.limits);
}

export function requireOptions(options: unknown): void {
  // `mazes.map(prepare)` passes an index, which holds no option.
  if (options !== null) return;
  throw new MazeError("bad-value", "the options must be an object or left out, not null", {
    path: "options",
  });
}

export function resolveLimits(given: Partial<Limits> | undefined): Limits {
  if (given === undefined) return defaultLimits;
  const limits = { ...defaultLimits };
  for (const [name, value] of Object.entries(given ?? {})) {
    const place = { path: `limits.${excerpt(name)}` };
    if (!Object.hasOwn(limits, name)) {
      const known = Object.keys(limits).join(", ");
      throw new MazeError(
        "unknown-key",
        `there is no limit ${quote(name)}`,
        place,
        `the limits are ${known}`,
      );
    }
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value >= 0)) {
      throw new MazeError("bad-value", `${name} must be a number, 0 or more, not ${quote(value)}`, place);
    }
    limits[name as keyof Limits] = value;
  }
  return limits;
}

/** The error for a broken limit. It names the library option and the flag that lift it. */
export function limitError(name: keyof Limits, problem: string, place?: Place): MazeError {
  return new MazeError("limit", problem, place, { advice: "raise the limit", options: [`limits.${name}`] });
}

export function isLimitError(error: unknown): boolean {
  return error instanceof MazeError && error.code === "limit";
}
