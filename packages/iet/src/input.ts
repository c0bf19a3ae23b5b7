import { type Column, type Int, narrow, pooled } from "@mirror-maze/integers";
import { ExchangeError, type ExchangeErrorCode } from "./errors.js";

/** Checks a caller's integer. An error calls it by `name`, followed by `index` if that is given. */
export function toInt(value: unknown, name: string, index?: number): Int {
  if (typeof value === "bigint") return narrow(value);
  if (Number.isSafeInteger(value)) return value as number;
  throw new ExchangeError(
    "bad-integer",
    `${named(name, index)} must be a bigint or a safe integer, not ${shown(value)}`,
  );
}

/** Checks and copies a caller's list of integers, as flat doubles if they all fit. */
export function readColumn(given: ArrayLike<unknown>, name: string): ArrayLike<Int> {
  let values: Column = pooled(Float64Array, given.length);
  for (let i = 0; i < given.length; i++) {
    const value = toInt(given[i], name, i);
    if (typeof value === "bigint" && values instanceof Float64Array)
      values = Array.from(values.subarray(0, i));
    values[i] = value;
  }
  return values;
}

/** Checks a value of an exchange on [0, size). */
export function toValue(x: unknown, size: Int, name = "x"): Int {
  const value = toInt(x, name);
  if (value >= 0 && value < size) return value;
  throw new ExchangeError("out-of-range", `${name} must lie in [0, ${shown(size)}), not at ${shown(value)}`);
}

export function requireArray(value: unknown, name: string, code: ExchangeErrorCode): void {
  if (!isList(value)) throw new ExchangeError(code, `${name} must be an array, not ${shown(value)}`);
}

/** Whether it is an array, typed or not. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Checks that a value is an object. An error calls it by `name`, followed by `index` if that is given. */
export function toRecord(
  value: unknown,
  name: string,
  code: ExchangeErrorCode,
  index?: number,
): Record<string, unknown> {
  if (typeof value === "object" && value !== null) return value as Record<string, unknown>;
  throw new ExchangeError(code, `${named(name, index)} must be an object, not ${shown(value)}`);
}

/** Checks that a value is an object with none but the `known` keys. */
export function requireKeys(
  value: unknown,
  known: readonly string[],
  name: string,
  code: ExchangeErrorCode,
  index?: number,
): void {
  for (const key in toRecord(value, name, code, index)) {
    if (known.includes(key)) continue;
    throw new ExchangeError(
      "unknown-key",
      `${named(name, index)} cannot have ${shown(key)}; the keys are ${known.join(", ")}`,
    );
  }
}

function named(name: string, index: number | undefined): string {
  return index === undefined ? name : `${name} ${index}`;
}

/** A value as an error message quotes it. */
export function shown(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > 50 ? `${text.slice(0, 30)}...${text.slice(-10)}` : text;
}
