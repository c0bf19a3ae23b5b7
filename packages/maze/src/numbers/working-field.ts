import { gcd, lcm } from "@mirror-maze/integers";
import { NumberField, type Real, rationalCoordinates } from "@mirror-maze/reals";

/**
 * Where the numbers of a maze and its rays are held. That is one number field if they have a small one. Angles such
 * as 22.3° do not, and then each number stays the short sum of cosines that it is.
 */
export interface WorkingField {
  /** Infinite for sums of cosines, whose field is never built. */
  readonly degree: number;
  /** About how many integers an operation on a number works on. */
  readonly width: number;
  /** The working field that holds some more numbers too. */
  with(numbers: readonly Real[]): WorkingField;
  /** The same number, in the form in which arithmetic with the others is quickest. */
  embed(x: Real): Real;
  /** The least positive integer whose multiples of the numbers have whole coordinates. */
  denominatorOf(numbers: readonly Real[]): bigint;
  /** Numbers with whole coordinates over a divisor, in lowest terms. */
  cancel(numbers: readonly Real[], divisor: bigint): [numbers: Real[], divisor: bigint];
  /** Integers that equal numbers share, and unequal ones seldom do. */
  keyOf(x: Real): readonly bigint[];
  /** A test that all sums of whole multiples of the numbers pass. Of any other number's fractions, only a few do. */
  multiplesOf(numbers: readonly Real[]): (x: Real) => boolean;
}

/** @throws {RealError} if the numbers' roots, whatever their angles, need too large a field. */
export function workingField(numbers: readonly Real[]): WorkingField {
  // Even if a sum of cosines has a field within the limit, it is so large that a few terms are quicker.
  const field = numbers.some((x) => x.isSparse) ? undefined : NumberField.tryContaining(numbers);
  return field ? new SmallField(field) : new CosineSums();
}

class SmallField implements WorkingField {
  readonly degree: number;
  readonly width: number;
  private readonly field: NumberField;

  constructor(field: NumberField) {
    this.field = field;
    this.degree = this.width = field.degree;
  }

  with(numbers: readonly Real[]): WorkingField {
    return workingField([this.field.generator, ...numbers]);
  }

  embed(x: Real): Real {
    return this.field.embed(x);
  }

  denominatorOf(numbers: readonly Real[]): bigint {
    return numbers.reduce((common, x) => lcm(common, this.field.coordinates(x).denominator), 1n);
  }

  /** The divisor nearly always goes into them, and then one long division of each coordinate is all that this costs. */
  cancel(numbers: readonly Real[], divisor: bigint): [Real[], bigint] {
    const parts = numbers.map((x) => this.field.coordinates(x).numerators);
    let common = divisor;
    let quotients = parts.map((part) => part.map((top) => top / divisor));
    for (const [i, part] of parts.entries()) {
      for (const [j, top] of part.entries()) common = gcd(common, top - quotients[i][j] * divisor);
    }
    if (common < divisor) quotients = parts.map((part) => part.map((top) => top / common));
    return [quotients.map((part) => this.field.element(part)), divisor / common];
  }

  keyOf(x: Real): readonly bigint[] {
    return this.field.coordinates(x).numerators;
  }

  multiplesOf(numbers: readonly Real[]): (x: Real) => boolean {
    const common = this.denominatorOf(numbers);
    return (x) => common % this.denominatorOf([x]) === 0n;
  }
}

/** An operation on short sums of cosines takes about as long as one in a field of this degree. */
const WIDTH_OF_SUMS = 16;
const KEY_SCALE = 2n ** 60n;

/** These have no fixed basis, so they have no coordinates to keep whole, and each keeps its own denominator. */
class CosineSums implements WorkingField {
  readonly degree = Number.POSITIVE_INFINITY;
  readonly width = WIDTH_OF_SUMS;

  with(): WorkingField {
    return this;
  }

  embed(x: Real): Real {
    return x;
  }

  denominatorOf(): bigint {
    return 1n;
  }

  cancel(numbers: readonly Real[], divisor: bigint): [Real[], bigint] {
    return [numbers.map((x) => x.divide(divisor)), 1n];
  }

  keyOf(x: Real): readonly bigint[] {
    return [x.multiply(KEY_SCALE).floor()];
  }

  multiplesOf(numbers: readonly Real[]): (x: Real) => boolean {
    return (x) => {
      const [own, ...vectors] = rationalCoordinates([x, ...numbers]);
      return own.every((entry, k) => {
        const unit = vectors.reduce((common, vector) => gcd(common, vector[k]), 0n);
        return unit === 0n ? entry === 0n : entry % unit === 0n;
      });
    };
  }
}
