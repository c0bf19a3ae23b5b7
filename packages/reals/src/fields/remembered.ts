import type { FieldTower } from "./tower.js";

export type PairCache<T> = WeakMap<FieldTower, WeakMap<FieldTower, T>>;

/** A value for a pair of fields, kept as long as both are. */
export function remembered<T>(cache: PairCache<T>, a: FieldTower, b: FieldTower, make: () => T): T {
  const known = cache.get(a)?.get(b);
  if (known !== undefined) return known;
  const made = make();
  cache.set(a, (cache.get(a) ?? new WeakMap()).set(b, made));
  return made;
}
