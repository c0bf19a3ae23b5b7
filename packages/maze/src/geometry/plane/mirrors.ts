import { gcd } from "@mirror-maze/integers";
import type { NumberField, Real } from "@mirror-maze/reals";
import { apply, type LinearMap, type Point, reflectionAlong } from "../../numbers/vector.js";
import { Rounding } from "./line.js";
import type { PlaneSpan } from "./span.js";

/** A reflection, as a matrix with no denominators over a whole divisor. Parallel spans share one object. */
export interface Reflection {
  readonly matrix: LinearMap<Real>;
  readonly divisor: bigint;
}

/**
 * What all the rays of a maze share: its spans' reflections, exact or at any precision, each made when first
 * used.
 */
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
    this.bySpan[span] ??= this.share(reflectionAlong(this.spans[span].tangent, this.skew));
    return this.bySpan[span];
  }

  /**
   * The image of a vector with no denominators, times the least factor that leaves it none either. The factor
   * is nearly always 1, and then the one long division of each number is all that this costs.
   */
  reflect({ matrix, divisor }: Reflection, vector: Point<Real>): [image: Point<Real>, factor: bigint] {
    const parts = apply(matrix, vector).map((value) => this.field.coordinates(value).numerators);
    let common = divisor;
    let quotients = parts.map((part) => part.map((top) => top / divisor));
    for (const [i, part] of parts.entries()) {
      for (const [j, top] of part.entries()) common = gcd(common, top - quotients[i][j] * divisor);
    }
    if (common < divisor) quotients = parts.map((part) => part.map((top) => top / common));
    return [[this.field.element(quotients[0]), this.field.element(quotients[1])], divisor / common];
  }

  private share(entries: LinearMap<Real>): Reflection {
    const divisor = entries.reduce((common, entry) => {
      const { denominator } = this.field.coordinates(entry);
      return common * (denominator / gcd(common, denominator));
    }, 1n);
    const [a, b, c, d] = entries.map((entry) => entry.multiply(divisor));
    const key = `${divisor} ${[a, b, c].map((entry) => this.field.coordinates(entry).numerators)}`;
    const reflection = this.byMatrix.get(key) ?? { matrix: [a, b, c, d], divisor };
    this.byMatrix.set(key, reflection);
    return reflection;
  }
}
