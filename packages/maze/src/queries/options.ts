import { refuseMazeKeys } from "../core/trace/tracer.js";
import { type Limits, limitsIn, requireOptions } from "../errors/limits.js";
import { MazeError } from "../errors/maze-error.js";
import { excerpt, quote } from "../errors/quote.js";
import { suggest } from "../errors/suggest.js";
import type { PrepareOptions } from "./lattice/results.js";

/** The options of every function of this entry. One object may serve several, so each lets the others' pass. */
const OPTIONS = [
  ...["start", "direction", "meetsStart", "from", "to"],
  ...["method", "horizon", "hits", "eachTarget", "digits", "budget", "onProgress", "limits"],
  ...["within", "bounces", "first", "count", "most"],
  ...["show", "path", "legs", "width", "yDown"],
  ...["ray", "legend", "walls", "ignore", "roundAngles"],
];
const KNOWN = /* @__PURE__ */ new Set(OPTIONS);

/** Refuses a misspelt option, which would otherwise pass for its default. */
export function requireKnown(options: object): void {
  requireOptions(options);
  for (const key in options) {
    if (KNOWN.has(key)) continue;
    refuseMazeKeys(options);
    const cure = suggest(key.toLowerCase(), OPTIONS);
    throw new MazeError("unknown-key", `there is no option ${quote(key)}`, { path: excerpt(key) }, cure);
  }
}

/** Checks the names of a call's options, and gives its limits. */
export function readOptions(options: PrepareOptions): Limits {
  requireKnown(options);
  return limitsIn(options);
}
