import { Real } from "@mirror-maze/reals";

/** Whether two values have the same contents. Edits share what they leave alone, so mazes compare quickly. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  // Equal numbers may be held in different fields.
  if (a instanceof Real && b instanceof Real) return a.equals(b);
  const agrees = (key: string) => isEqual(Reflect.get(a, key), Reflect.get(b, key));
  // A key that is missing is the same as one that is undefined.
  return Object.keys(a).every(agrees) && Object.keys(b).every((key) => key in a || agrees(key));
}
