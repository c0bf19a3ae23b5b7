import { element, type FieldElement } from "./elements/element.js";
import { nearestRoot } from "./elements/root.js";
import { heldIn, lowered } from "./elements/subfield.js";
import { quote, RealError } from "./errors.js";
import { join } from "./fields/join.js";
import { primitiveVector } from "./fields/primitive.js";
import { type FieldTower, RATIONALS } from "./fields/tower.js";
import { padded, zeros } from "./fields/vector.js";
import { fraction } from "./fraction.js";
import { readInteger, readList, readRational } from "./input.js";
import { ALL_LIMITS, checkDegree, type RealLimits, resolveLimits, unlessTooLarge } from "./limits.js";
import { guardOverflow } from "./overflow.js";
import { Real, type RealInput } from "./real.js";
import { partsOf } from "./sparse/quotient.js";
import { commonField } from "./sparse/sum-arithmetic.js";
import { foundIn } from "./values/linear.js";
import { asDense, asQuotient, isSparse } from "./values/value.js";

/** A number is the sum of each numerator times its basis element, over the denominator. */
export interface Coordinates {
  readonly numerators: bigint[];
  /** Positive, and as small as it can be. */
  readonly denominator: bigint;
}

const LIMITS = ["maxDegree"];

/** A field of real algebraic numbers, with a basis over the rationals. */
export class NumberField {
  /** The dimension over the rationals. */
  readonly degree: number;
  /** No conjugate of a basis element, real or complex, exceeds 2^this in size. */
  readonly conjugateBits: number;
  readonly #tower: FieldTower;
  #generator: Real | undefined;
  #basis: readonly Real[] | undefined;

  private constructor(tower: FieldTower, generator?: Real) {
    this.degree = tower.degree;
    this.conjugateBits = tower.conjugateBits;
    this.#tower = tower;
    this.#generator = generator;
  }

  /** A field that holds all the numbers. It is small, but not always the smallest. */
  static containing(reals: Iterable<RealInput>, limits?: { readonly maxDegree?: number }): NumberField {
    return guardOverflow(() => {
      const { maxDegree } = resolveLimits(limits, LIMITS);
      let tower = RATIONALS;
      const covered = new Set([tower]);
      for (const real of readList(reals, "the numbers")) {
        const x = asDense(Real.from(real).element, maxDegree);
        if (covered.has(x.tower)) continue;
        const lower = lowered(x).tower;
        tower = join(tower, lower, maxDegree);
        if (lower.degree === x.tower.degree) covered.add(x.tower);
        checkDegree(tower.degree, maxDegree);
        covered.add(tower);
      }
      return new NumberField(tower);
    });
  }

  /**
   * The field that {@link containing} gives, or `undefined` where the numbers' angles take it past the limit on the
   * degree. Arithmetic on such numbers is still exact. Roots that pass the default limit by themselves are refused.
   */
  static tryContaining(
    reals: Iterable<RealInput>,
    limits?: { readonly maxDegree?: number },
  ): NumberField | undefined {
    const numbers = readList(reals, "the numbers").map((real) => Real.from(real));
    const field = unlessTooLarge(() => NumberField.containing(numbers, limits));
    if (!field) guardOverflow(() => commonField(numbers.flatMap((x) => partsOf(asQuotient(x.element)))));
    return field;
  }

  /**
   * The field of one real root of an irreducible polynomial, which is then its {@link generator}.
   * @param coefficients Rational numbers, with the constant first.
   * @param root Any number that is nearer to that root than to the others.
   * @example NumberField.fromPolynomial([-2, 0, 0, 1], 1.26) // the cube root of 2
   */
  static fromPolynomial(
    coefficients: Iterable<RealInput>,
    root: RealInput,
    limits?: Partial<RealLimits>,
  ): NumberField {
    const fractions = readList(coefficients, "the coefficients").map((value) =>
      guardOverflow(() => readRational(value, "a coefficient")),
    );
    // The value only picks a root, so it may be rounded.
    const near = Real.from(typeof root === "number" ? `${root}` : root);
    const nearby = near.toFraction() ?? fraction(near.approximate(256), 1n << 256n);
    const generator = guardOverflow(() => nearestRoot(fractions, nearby, resolveLimits(limits, ALL_LIMITS)));
    return new NumberField(generator.tower, Real.of(generator));
  }

  /** A number whose powers span the field. */
  get generator(): Real {
    this.#generator ??= Real.of(element(this.#tower, primitiveVector(this.#tower), 1n));
    return this.#generator;
  }

  /** Algebraic integers, of which the first is 1. Their sums with integer coefficients are closed under products. */
  get basis(): readonly Real[] {
    this.#basis ??= Object.freeze(zeros(this.degree).map((_, i) => this.element(this.#tower.unit(i))));
    return this.#basis;
  }

  /** The same number, held in this field, so that arithmetic with others here needs no join. */
  embed(x: RealInput): Real {
    const real = Real.from(x);
    const held = this.#held(real);
    return held === real.element ? real : Real.of(held);
  }

  /** The number in the basis. */
  coordinates(x: RealInput): Coordinates {
    const { numerators, denominator } = this.#held(Real.from(x));
    return { numerators: padded(numerators, this.degree), denominator };
  }

  /** The number with these coordinates. */
  element(numerators: Iterable<bigint | number>, denominator: bigint | number = 1n): Real {
    const vector = readList(numerators, "the numerators").map((value) => readInteger(value, "a numerator"));
    if (vector.length !== this.degree) {
      throw new RealError("bad-value", `this field needs ${this.degree} numerators, not ${vector.length}`);
    }
    return Real.of(
      guardOverflow(() => element(this.#tower, vector, readInteger(denominator, "the denominator"))),
    );
  }

  #held(real: Real): FieldElement {
    const x = real.element;
    const held = guardOverflow(() => (isSparse(x) ? foundIn(this.#tower, x) : heldIn(this.#tower, x)));
    if (held) return held;
    throw new RealError(
      "not-in-field",
      `${quote(`${real}`)} does not lie in this field of degree ${this.degree}`,
    );
  }
}
