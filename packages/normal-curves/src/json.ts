import { CurveError } from "./errors.js";
import { checkKeys, show } from "./input.js";

/** A stored value, from text or already parsed. Refuses all but an object with just these keys. */
export function readJSON<Stored extends object>(
  json: string | Stored,
  keys: readonly (keyof Stored & string)[],
  name: string,
): Stored {
  const stored = typeof json === "string" ? parse(json) : json;
  if (typeof stored !== "object" || stored === null || Array.isArray(stored)) {
    throw new CurveError(
      "bad-json",
      `A stored ${name} is an object { ${keys.join(", ")} }, not ${show(stored)}.`,
    );
  }
  // A later version may have other keys, so it is named first.
  if ("version" in stored && stored.version !== 1) {
    throw new CurveError("bad-json", `This release reads format version 1, not ${show(stored.version)}.`);
  }
  checkKeys(stored, keys, `stored ${name}`);
  const missing = keys.find((key) => !(key in stored));
  if (missing === undefined) return stored as Stored;
  throw new CurveError("bad-json", `The stored ${name} lacks the key ${show(missing)}.`);
}

/** The items of a stored array. A hole counts as undefined. */
export function readArray<Item>(items: readonly Item[], name: string): Item[] {
  if (Array.isArray(items)) return Array.from(items);
  throw new CurveError("bad-json", `The ${name} must be an array, not ${show(items)}.`);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new CurveError("bad-json", `The text is not JSON: ${(error as Error).message}`);
  }
}
