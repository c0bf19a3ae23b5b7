import { MazeError, type Place } from "../../errors/maze-error.js";
import { excerpt, quote } from "../../errors/quote.js";
import { isRecord } from "../../errors/record.js";
import { suggest } from "../../errors/suggest.js";

/** Keys and keywords are compared without regard to letter case or spaces around them. */
export function fold(word: string): string {
  return word.trim().toLowerCase();
}

/** The path to a key or an index under `path`. */
export function pathTo(path: string, step: string | number): string {
  if (typeof step === "number") return `${path}[${step}]`;
  const key = excerpt(step);
  if (!/^[$a-z_][$\w]*$/i.test(key)) return `${path}["${key}"]`;
  return path === "" ? key : `${path}.${key}`;
}

export function repeatedKey(key: string, place: Place): MazeError {
  return new MazeError("duplicate-key", `the key ${quote(key)} is repeated`, place, "keep only one");
}

export function isAbsent(value: unknown): value is undefined | null {
  return value === undefined || value === null;
}

/** An object's values under the keys it may have, in any letter case. Any other key is an error. */
export function readFields<Key extends string>(
  value: unknown,
  keys: readonly Key[],
  path: string,
): Partial<Record<Key, unknown>> {
  if (!isRecord(value) || Symbol.iterator in value) {
    const problem = `expected an object with keys among ${keys.join(", ")}, but found ${quote(value)}`;
    throw new MazeError("bad-value", problem, { path });
  }
  const written = Object.keys(value);
  if (written.every((key) => keys.includes(key as Key))) return value as Partial<Record<Key, unknown>>;

  const fields: Partial<Record<Key, unknown>> = {};
  for (const spelling of written) {
    const key = keys.find((known) => fold(known) === fold(spelling));
    const place = { path: pathTo(path, fold(spelling)) };
    if (key === undefined) {
      throw new MazeError(
        "unknown-key",
        `unknown key ${quote(spelling)}`,
        place,
        suggest(fold(spelling), keys),
      );
    }
    if (key in fields) throw repeatedKey(spelling, place);
    fields[key] = value[spelling];
  }
  return fields;
}

/** One of `keywords`; the first if the value is absent. */
export function readKeyword<Word extends string>(
  value: unknown,
  keywords: readonly Word[],
  path: string,
): Word {
  if (isAbsent(value)) return keywords[0];
  const word = typeof value === "string" && keywords.find((keyword) => keyword === fold(value));
  if (word) return word;
  const problem = `expected ${keywords.map(quote).join(" or ")}, but found ${quote(value)}`;
  throw new MazeError("bad-value", problem, { path });
}

/** A list; an empty one if the value is absent. */
export function readList(value: unknown, path: string): readonly unknown[] {
  if (isAbsent(value)) return [];
  if (Array.isArray(value)) return value;
  throw new MazeError("bad-value", `expected a list in [ ], but found ${quote(value)}`, { path });
}

/** False if the value is absent. */
export function readFlag(value: unknown, path: string): boolean {
  if (isAbsent(value) || typeof value === "boolean") return value === true;
  throw new MazeError("bad-value", `expected true or false, but found ${quote(value)}`, { path });
}

/** Free text; undefined if the value is absent. */
export function readText(value: unknown, path: string): string | undefined {
  if (isAbsent(value) || typeof value === "string") return value ?? undefined;
  throw new MazeError("bad-value", `expected text in quotes, but found ${quote(value)}`, { path });
}
