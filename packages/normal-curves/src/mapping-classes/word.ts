import { CurveError } from "../errors.js";
import type { Twist } from "../laminations/twists.js";
import type { Weights } from "../laminations/weights.js";

/** The Dehn twist about one closed curve, or the half twist about one arc. */
export interface Generator {
  readonly kind: "twist" | "halfTwist";
  /** Those of the curve or arc. */
  readonly weights: Weights;
  /** The same for two generators just when their weights are. */
  readonly key: string;
  readonly twist: Twist;
}

/** A power of a generator. */
export interface Factor {
  readonly generator: Generator;
  readonly power: bigint;
}

/** A product, whose last factor acts first. No power is 0, and neighbours have different generators. */
export type Word = readonly Factor[];

/** The most factors in a word. It bounds the memory of a mapping class, which repeated squaring would exhaust. */
const MOST_FACTORS = 1_000_000;

export function toGenerator(kind: Generator["kind"], weights: Weights, twist: Twist): Generator {
  return { kind, weights, twist, key: weights.map((weight) => weight.toString(16)).join() };
}

/** Refuses a word of more factors than can be kept. */
export function checkLength(length: number | bigint, subject: string): void {
  if (length <= MOST_FACTORS) return;
  throw new CurveError(
    "too-large",
    `${subject} would be a product of more than ${MOST_FACTORS} powers of twists.`,
  );
}

/** Multiplies a word on the right, in place. Factors merge or cancel where the two meet. */
export function append(word: Factor[], other: Word): void {
  for (const factor of other) {
    const last = word.at(-1);
    if (last?.generator.key !== factor.generator.key) word.push(factor);
    else if (last.power === -factor.power) word.pop();
    else word[word.length - 1] = { generator: last.generator, power: last.power + factor.power };
  }
  checkLength(word.length, "The mapping class");
}

export function product(words: readonly Word[]): Word {
  const result: Factor[] = [];
  for (const word of words) append(result, word);
  return result;
}

export function inverseOf(word: Word): Word {
  return word.map(({ generator, power }) => ({ generator, power: -power })).reverse();
}

/** The distinct generators of a word, in order of appearance. */
export function generatorsOf(word: Word): Generator[] {
  return [...new Map(word.map(({ generator }) => [generator.key, generator])).values()];
}

/** The weights of a lamination's image. */
export function imageOf(word: Word, weights: Weights): Weights {
  const image = [...weights];
  for (let i = word.length - 1; i >= 0; i--) word[i].generator.twist.apply(image, word[i].power);
  return image;
}
