import type { Exact } from "../numbers/exact.js";

/** Gives a value its JSON. The method is not enumerable, so the value still spreads, clones and compares as data. */
export function withJson<T extends object>(value: T, toJSON: (this: T) => unknown): T {
  return Object.defineProperty(value, "toJSON", { value: toJSON });
}

/** A result as callers get it. Its JSON is the command's: every count and exact number is text, so no digit is lost. */
export function publish<Result extends object>(result: Result): Result {
  return withJson(result, exactJson);
}

function exactJson(this: object): unknown {
  return jsonOf(this, String);
}

/** A result as plain JSON data. `write` gives the text of an exact number, which stands under some key. */
export function jsonOf(result: object, write: (value: Exact, key: string) => string): unknown {
  const convert = (value: unknown, key: string): unknown => {
    if (typeof value === "bigint") return `${value}`;
    if (typeof value !== "object" || value === null) return value;
    if (isExact(value)) return write(value, key);
    // A part that was published by itself keeps its own way of writing.
    if (value !== result && "toJSON" in value) return (value as { toJSON(): unknown }).toJSON();
    if (Array.isArray(value)) return value.map((item) => convert(item, key));
    const json: Record<string, unknown> = {};
    for (const name in value) json[name] = convert((value as Record<string, unknown>)[name], name);
    return json;
  };
  return convert(result, "");
}

export function isExact(value: object): value is Exact {
  return typeof (value as Exact).compare === "function";
}
