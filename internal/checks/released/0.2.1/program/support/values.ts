import { readFileSync } from "node:fs";
import { ExchangeError } from "@mirror-maze/iet";
import { MazeError } from "@mirror-maze/maze";
import { Real, RealError } from "@mirror-maze/reals";

/** The text of one of this release's stored files. */
export function stored(name: string): string {
  return readFileSync(`${import.meta.dirname}/../../files/${name}`, "utf8");
}

/** A copy with each `Real` as its value. Its text would not serve, as equal numbers may be written in different ways. */
export function byValue(value: unknown): unknown {
  if (value instanceof Real) {
    const fraction = value.toFraction();
    return fraction ? `${fraction.numerator}/${fraction.denominator}` : `about ${value.toDecimal(30)}`;
  }
  if (Array.isArray(value)) return value.map(byValue);
  if (typeof value !== "object" || value === null || "numerator" in value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, byValue(item)]));
}

/** What a program may rely on in the error that a call throws. */
export function failure(call: () => unknown): unknown {
  try {
    call();
  } catch (error) {
    if (error instanceof MazeError) return [error.name, error.code, error.place];
    if (error instanceof RealError) return [error.name, error.code, error.limit];
    if (error instanceof ExchangeError) return [error.name, error.code];
    return (error as Error).name;
  }
  return "no error";
}

/** An error of the caller's own, thrown from `onProgress`. */
export function cancel(): never {
  throw Object.assign(new Error("cancelled"), { name: "Cancelled" });
}
