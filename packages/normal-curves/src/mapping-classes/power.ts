import type { PuncturedSurface } from "../laminations/punctured-surface.js";
import { areEqual } from "../laminations/weights.js";
import { greatestOrder, orderOf } from "./alexander-method.js";
import { checkLength, generatorsOf, imageOf, inverseOf, product, type Word } from "./word.js";

/** A power of a word, as short as the word itself if that is a conjugate of twists that commute. */
export function powerOf(surface: PuncturedSurface, word: Word, exponent: bigint): Word {
  if (exponent < 0n) return powerOf(surface, inverseOf(word), -exponent);
  if (exponent === 0n) return [];
  if (exponent === 1n) return word;
  const { conjugator, reduced } = cyclicallyReduced(word);
  const raised = allCommute(reduced)
    ? reduced.map(({ generator, power }) => ({ generator, power: power * exponent }))
    : repeated(surface, reduced, exponent);
  return product([conjugator, raised, inverseOf(conjugator)]);
}

/** Writes a word as conjugator * reduced * conjugator⁻¹, where the two ends of `reduced` do not merge. */
function cyclicallyReduced(word: Word): { conjugator: Word; reduced: Word } {
  let start = 0;
  let end = word.length;
  while (end - start > 1 && word[start].generator.key === word[end - 1].generator.key) {
    const merged = product([[word[--end]], [word[start++]]]);
    if (merged.length === 0) continue;
    return { conjugator: word.slice(0, start), reduced: [...word.slice(start, end), ...merged] };
  }
  return { conjugator: word.slice(0, start), reduced: word.slice(start, end) };
}

/** A twist commutes with any class that fixes its curve or arc. */
function allCommute(word: Word): boolean {
  const generators = generatorsOf(word);
  return generators.every((generator, i) =>
    generators
      .slice(0, i)
      .every(({ weights }) => areEqual(imageOf([{ generator, power: 1n }], weights), weights)),
  );
}

function repeated(surface: PuncturedSurface, word: Word, exponent: bigint): Word {
  // Seeking the order is worth while only if it applies the word less often than the power would.
  const isLarge = surface.parts.every((part) => exponent > greatestOrder(part));
  const order = isLarge ? orderOf(surface, word) : undefined;
  const count = order === undefined ? exponent : exponent % order;
  checkLength(count * BigInt(word.length), "The twists of this class do not commute, so its power");
  return Array.from({ length: Number(count) }, () => word).flat();
}
