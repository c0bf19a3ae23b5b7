import { gcd } from "@mirror-maze/integers";
import { type NumberField, Real } from "@mirror-maze/reals";
import { Rounding } from "./line.js";
import type { PlaneSpan } from "./span.js";
import { type Matrix, reflectionAlong } from "./vector.js";

/** A reflection, as a matrix with no denominators over a whole divisor. Parallel spans share one object. */
export interface Reflection {
  readonly matrix: Matrix<Real>;
  readonly divisor: Real;
}

/** What all the rays of a maze share: its spans' reflections, exact or at any precision, each made when first used. */
export class Mirrors {
  readonly spans: readonly PlaneSpan[];
  readonly field: NumberField;
  readonly skew: Real;
  private readonly roundings = new Map<number, Rounding>();
  private readonly bySpan: (Reflection | undefined)[];
  private readonly byMatrix = new Map<string, Reflection>();

  constructor(spans: readonly PlaneSpan[], field: NumberField, skew: Real) {
    this.spans = spans;
    this.field = field;
    this.skew = skew;
    this.bySpan = new Array(spans.length).fill(undefined);
  }

  rounding(bits: number): Rounding {
    const rounding = this.roundings.get(bits) ?? new Rounding(bits, this.skew, this.spans.length);
    this.roundings.set(bits, rounding);
    return rounding;
  }

  reflection(span: number): Reflection {
    this.bySpan[span] ??= this.share(reflectionAlong(this.spans[span].heading, this.skew));
    return this.bySpan[span];
  }

  commonDenominator(values: readonly Real[]): bigint {
    return values.reduce((common, value) => {
      const { denominator } = this.field.coordinates(value);
      return common * (denominator / gcd(common, denominator));
    }, 1n);
  }

  private share(entries: Matrix<Real>): Reflection {
    const divisor = this.commonDenominator(entries);
    const [a, b, c, d] = entries.map((entry) => entry.multiply(divisor));
    const key = `${divisor} ${[a, b, c].map((entry) => this.field.coordinates(entry).numerators)}`;
    const reflection = this.byMatrix.get(key) ?? { matrix: [a, b, c, d], divisor: Real.from(divisor) };
    this.byMatrix.set(key, reflection);
    return reflection;
  }
}
