import { CurveError } from "./errors.js";
import type { Crossing, CrossingLike, CurveOptions, Integer } from "./types.js";

/** A bad value as a message quotes it. */
export function show(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) === value)
    return Array.isArray(value) ? "an array" : typeof value === "function" ? "a function" : "an object";
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

/** Refuses anything but an object. A crossing or a place may carry a caller's own keys beside these. */
export function checkObject(value: unknown, keys: readonly string[], name: string): asserts value is object {
  if (typeof value === "object" && value !== null) return;
  throw new CurveError(
    "bad-value",
    `The ${name} must be an object { ${keys.join(", ")} }, not ${show(value)}.`,
  );
}

/** Refuses anything but an object with some of these keys, so that a misspelt one cannot pass for a default. */
export function checkKeys(value: unknown, keys: readonly string[], name: string): void {
  checkObject(value, keys, name);
  const unknown = Object.keys(value).find((key) => !keys.includes(key));
  if (unknown === undefined) return;
  throw new CurveError(
    "unknown-key",
    `The ${name} cannot have the key ${show(unknown)}; use ${keys.join(", ")}.`,
  );
}

/** A checked copy of a curve's options. */
export function toOptions(options: CurveOptions): CurveOptions {
  checkKeys(options, ["onProgress"], "options");
  const { onProgress } = options;
  if (onProgress === undefined || typeof onProgress === "function") return { onProgress };
  throw new CurveError("bad-value", `The option onProgress must be a function, not ${show(onProgress)}.`);
}

/** Refuses anything but a bigint or a safe integer. */
export function toInteger(value: Integer, name: string): bigint {
  if (typeof value === "bigint") return value;
  if (Number.isSafeInteger(value)) return BigInt(value);
  throw new CurveError("bad-value", `The ${name} must be a bigint or a safe integer, not ${show(value)}.`);
}

/** Refuses anything but a bigint, a safe integer or an integer in decimal digits. */
export function parseInteger(value: Integer | string, name: string): bigint {
  if (typeof value !== "string") return toInteger(value, name);
  if (/^[+-]?\d+$/.test(value)) return BigInt(value);
  throw new CurveError("bad-value", `The ${name} must be an integer in decimal digits, not ${show(value)}.`);
}

/** Refuses anything but an integer in [0, count). */
export function toIndex(value: Integer, count: Integer, name: string): bigint {
  const index = toInteger(value, name);
  if (index >= 0n && index < count) return index;
  throw new CurveError("out-of-range", `The ${name} must be at least 0 and below ${count}, not ${index}.`);
}

/** Refuses anything but one integer for each edge. */
export function toEdgeValues(values: readonly Integer[], edgeCount: number, name: string): bigint[] {
  if (values?.length !== edgeCount) {
    const found = typeof values?.length === "number" ? values.length : show(values);
    throw new CurveError("bad-value", `Expected a ${name} for each of ${edgeCount} edges, not ${found}.`);
  }
  const integers: bigint[] = [];
  for (let edge = 0; edge < edgeCount; edge++) {
    const value = values[edge];
    integers.push(typeof value === "bigint" ? value : toInteger(value, `${name} of edge ${edge}`));
  }
  return integers;
}

/** Refuses anything but a crossing of the curve with these coordinates. */
export function toCrossing(crossing: CrossingLike, weights: readonly bigint[]): Crossing {
  checkObject(crossing, ["edge", "position", "direction"], "crossing");
  const edge = Number(toIndex(crossing.edge, weights.length, "edge"));
  const position = toIndex(crossing.position, weights[edge], `position on edge ${edge}`);
  const { direction = 1 } = crossing;
  if (direction === 1 || direction === -1) return { edge, position, direction };
  throw new CurveError("bad-value", `The direction must be 1 or -1, not ${show(direction)}.`);
}
