import { type Method, methods } from "../core/trace/method.js";
import type { Extras } from "../core/trace/outcome.js";
import { type Limits, limitError, limitsIn, requireOptions } from "../errors/limits.js";
import { MazeError } from "../errors/maze-error.js";
import { excerpt, quote } from "../errors/quote.js";
import { slipFor, suggest } from "../errors/suggest.js";
import { toBigInt } from "../numbers/integer.js";
import { readRational } from "../numbers/read-rational.js";
import type { WorkOptions } from "../work/progress.js";

/** The options that each kind of query uses. */
export const OPTION_NAMES = {
  ray: ["start", "direction", "meetsStart"],
  trace: ["method", "hits", "eachTarget", "budget", "onProgress"],
  realTrace: ["horizon", "digits", "prove"],
  polyline: ["bounces"],
  aim: [
    "start",
    "meetsStart",
    "within",
    "bounces",
    "first",
    "count",
    "eachTarget",
    "paths",
    "digits",
    "budget",
    "onProgress",
  ],
  bands: ["direction", "horizon", "digits", "budget", "onProgress"],
  beam: ["from", "to"],
  regions: ["most"],
  draw: ["show", "path", "rays", "legs", "width", "yDown"],
  read: ["ray", "legend", "walls", "ignore", "only", "skipCurves", "roundAngles", "rings"],
  prepare: ["limits"],
} as const;

export type OptionName = (typeof OPTION_NAMES)[keyof typeof OPTION_NAMES][number];

type GivenOptions = { readonly [Name in OptionName]?: unknown };

const ALL_NAMES: readonly string[] = /* @__PURE__ */ [...new Set(Object.values(OPTION_NAMES).flat())];
const IS_NAME = /* @__PURE__ */ new Set(ALL_NAMES);
/** The command line has flags for these, so a caller may well try them as options. */
const MAZE_KEYS = ["corners", "targets", "lattice"];
const NO_OPTIONS: GivenOptions = {};

/** The most patches of a region, unless the option `most` says otherwise. */
export const MOST_PATCHES = 5000;

/** Reads and checks the values of one call's options, each when it is asked for. */
export class Options {
  readonly limits: Limits;
  private readonly given: GivenOptions;
  private readonly fallback: GivenOptions;

  /** `fallback` has the options that stand beside a ray's start and direction. */
  constructor(given: object, limits: Limits, fallback: object | undefined = NO_OPTIONS) {
    requireOptions(given);
    this.given = given;
    this.fallback = fallback ?? NO_OPTIONS;
    this.limits = limits;
  }

  get method(): Method {
    const { method = this.fallback.method ?? "auto" } = this.given;
    if (methods.includes(method as Method)) return method as Method;
    throw badOption("method", `the method must be one of ${methods.join(", ")}`, method);
  }

  get extras(): Extras {
    const { hits = this.fallback.hits, eachTarget = this.fallback.eachTarget } = this.given;
    return { hits: hits === true, eachTarget: eachTarget === true };
  }

  get work(): WorkOptions {
    const { budget = this.fallback.budget, onProgress = this.fallback.onProgress } = this.given;
    const isCount = (typeof budget === "number" || typeof budget === "bigint") && budget >= 0;
    if (budget !== undefined && !isCount)
      throw badOption("budget", "budget must be a number, 0 or more", budget);
    if (onProgress !== undefined && onProgress !== null && typeof onProgress !== "function") {
      throw badOption("onProgress", "onProgress must be a function", onProgress);
    }
    return {
      budget: budget === undefined ? undefined : Number(budget),
      onProgress: (onProgress ?? undefined) as WorkOptions["onProgress"],
    };
  }

  get horizon(): bigint | undefined {
    const { horizon = this.fallback.horizon } = this.given;
    if (horizon === undefined) return undefined;
    const { numerator, denominator } = readRational(horizon, "horizon", this.limits.maxDigits);
    if (numerator >= 0n && denominator === 1n) return numerator;
    throw badOption("horizon", "the horizon must be a whole number of bounces, 0 or more", horizon);
  }

  get digits(): number | undefined {
    const { digits = this.fallback.digits } = this.given;
    if (digits === undefined) return undefined;
    if (typeof digits !== "number" || !Number.isSafeInteger(digits) || digits < 1) {
      throw badOption("digits", "digits must be a whole number, 1 or more", digits);
    }
    const { maxDigits } = this.limits;
    if (digits <= maxDigits) return digits;
    throw limitError("maxDigits", `${digits} digits are more than ${maxDigits}`, { path: "digits" });
  }

  get prove(): boolean {
    const { prove = this.fallback.prove } = this.given;
    return prove !== undefined && this.flag("prove") === true;
  }

  get mostPatches(): number {
    return this.count("most", 1) ?? MOST_PATCHES;
  }

  /** An option as the caller wrote it. */
  value(name: OptionName): unknown {
    return this.given[name] === undefined ? this.fallback[name] : this.given[name];
  }

  flag(name: OptionName): boolean | undefined {
    const value = this.value(name);
    if (value === undefined || typeof value === "boolean") return value;
    throw badOption(name, `${name} must be true or false`, value);
  }

  /** A count of things that are made one by one, so that none gets as far as a number that a double would round. */
  count(name: OptionName, least: number): number | undefined {
    const value = this.value(name);
    if (value === undefined) return undefined;
    const count = Number(toBigInt(value as bigint | number, name));
    if (count >= least) return Math.min(count, Number.MAX_SAFE_INTEGER);
    throw badOption(name, `${name} must be ${least} or more`, value);
  }
}

export function badOption(path: string, rule: string, value: unknown): MazeError {
  return new MazeError("bad-value", `${rule}, not ${quote(value)}`, { path });
}

// How strictly the names are checked depends on what was released. The entry for any angle refuses a name that is no
// option, but lets one object serve several of its functions. A ray, and the lattice entry's options, may hold a
// caller's own keys. A new function takes only what it uses.

/** Refuses every key but those named. */
export function requireOnly(options: object, names: readonly string[]): void {
  requireOptions(options);
  for (const key in options) if (!names.includes(key)) throw unknownOption(options, key, names);
}

/** Refuses a key that is no option of any function. */
export function requireKnown(options: object): void {
  requireOptions(options);
  for (const key in options) if (!IS_NAME.has(key)) throw unknownOption(options, key, ALL_NAMES);
}

/** Refuses only a key that is a likely slip for one of those named, when that one is absent. */
export function refuseSlips(options: object | undefined, names: readonly string[]): void {
  for (const key in options) {
    if (key === "start" || key === "direction" || IS_NAME.has(key)) continue;
    const meant = slipFor(key, names);
    if (meant !== undefined && (options as Record<string, unknown>)[meant] === undefined) {
      throw unknownOption({}, key, [meant]);
    }
  }
}

export function refuseMazeKeys(options: object): void {
  if (!("corners" in options || "targets" in options || "lattice" in options)) return;
  const key = MAZE_KEYS.find((each) => each in options) as string;
  const cure = `give it to createMaze, as in createMaze({ ...maze, ${key} })`;
  throw new MazeError("unknown-key", `${key} belongs to the maze, not to the options`, { path: key }, cure);
}

function unknownOption(options: object, key: string, names: readonly string[]): MazeError {
  refuseMazeKeys(options);
  const problem = IS_NAME.has(key)
    ? `the option ${quote(key)} has no use here`
    : `there is no option ${quote(key)}`;
  return new MazeError("unknown-key", problem, { path: excerpt(key) }, suggest(key.toLowerCase(), names));
}

/** Checks the names of a call's options, as the entry for any angle does, and takes its limits from them. */
export function readOptions(given: { readonly limits?: Partial<Limits> }): Options {
  requireKnown(given);
  return new Options(given, limitsIn(given));
}
