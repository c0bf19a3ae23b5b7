import type { IntVector } from "../fields/vector.js";

/** Coefficients modulo a prime, with the constant first and no leading zero. Zero has none. */
export type Residues = readonly number[];

export const X: Residues = [0, 1];

/** Polynomials modulo a prime below 2^26, so that a product plus a residue is a safe integer. */
export class ModularRing {
  readonly prime: number;

  constructor(prime: number) {
    this.prime = prime;
  }

  from(polynomial: IntVector): Residues {
    const prime = BigInt(this.prime);
    return trimmed(polynomial.map((value) => Number(((value % prime) + prime) % prime)));
  }

  subtract(a: Residues, b: Residues): Residues {
    const longer = a.length < b.length ? b : a;
    return trimmed(longer.map((_, i) => ((a[i] ?? 0) + this.prime - (b[i] ?? 0)) % this.prime));
  }

  multiply(a: Residues, b: Residues): Residues {
    const product = new Array<number>(a.length + b.length).fill(0);
    for (let i = 0; i < a.length; i++) {
      for (let j = 0; j < b.length; j++) product[i + j] = (product[i + j] + a[i] * b[j]) % this.prime;
    }
    return trimmed(product);
  }

  /** The quotient and remainder by a monic polynomial. */
  divide(a: Residues, monic: Residues): [Residues, Residues] {
    const rest = [...a];
    const degree = monic.length - 1;
    for (let top = rest.length - 1; top >= degree; top--) {
      const times = this.prime - rest[top];
      for (let i = 0; i < degree; i++)
        rest[top - degree + i] = (rest[top - degree + i] + times * monic[i]) % this.prime;
    }
    return [rest.slice(degree), trimmed(rest.slice(0, degree))];
  }

  /** a^exponent, modulo a monic polynomial. */
  power(a: Residues, exponent: bigint, monic: Residues): Residues {
    let result: Residues = [1];
    for (const bit of exponent.toString(2)) {
      result = this.divide(this.multiply(result, result), monic)[1];
      if (bit === "1") result = this.divide(this.multiply(result, a), monic)[1];
    }
    return result;
  }

  /** The monic greatest common divisor. */
  gcd(monic: Residues, other: Residues): Residues {
    if (other.length === 0) return monic;
    const next = this.multiply(other, this.power(other.slice(-1), BigInt(this.prime - 2), X));
    return this.gcd(next, this.divide(monic, next)[1]);
  }

  isSquarefree(monic: Residues): boolean {
    return (
      this.gcd(monic, trimmed(monic.slice(1).map((value, i) => (value * (i + 1)) % this.prime))).length === 1
    );
  }

  /** For each degree in turn, the product of a squarefree polynomial's irreducible factors of that degree. */
  *productsByDegree(monic: Residues): Generator<{ degree: number; product: Residues }> {
    let rest = monic;
    let frobenius = X;
    for (let degree = 1; 2 * degree < rest.length; degree++) {
      frobenius = this.power(frobenius, BigInt(this.prime), rest);
      const product = this.gcd(rest, this.subtract(frobenius, X));
      rest = this.divide(rest, product)[0];
      yield { degree, product };
    }
    if (rest.length > 1) yield { degree: rest.length - 1, product: rest };
  }

  /** Cantor and Zassenhaus: any polynomial is a square modulo about half of the factors, which parts them. */
  split(product: Residues, degree: number): Residues[] {
    if (product.length - 1 <= degree) return product.length > 1 ? [product] : [];
    const half = (BigInt(this.prime) ** BigInt(degree) - 1n) / 2n;
    for (let count = this.prime; ; count++) {
      const trial: number[] = [];
      for (let rest = count; rest > 0; rest = Math.floor(rest / this.prime)) trial.push(rest % this.prime);
      const part = this.gcd(product, this.subtract(this.power(trial, half, product), [1]));
      if (part.length === 1 || part.length === product.length) continue;
      return [part, this.divide(product, part)[0]].flatMap((factor) => this.split(factor, degree));
    }
  }
}

function trimmed(values: number[]): Residues {
  while (values.at(-1) === 0) values.pop();
  return values;
}
