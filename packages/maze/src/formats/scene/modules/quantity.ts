import { MazeError } from "../../../errors/maze-error.js";
import { quote } from "../../../errors/quote.js";
import { add, divide, type Exact, floorOfRatio, multiply, ONE, ZERO } from "../../../numbers/exact.js";
import type { NumberReader } from "../../../numbers/number-reader.js";
import { Rational } from "../../../numbers/rational.js";

/** The number `plain + pis * pi`. Keeping pi apart lets `cos(2pi/N)` be exact. */
export interface Quantity {
  readonly plain: Exact;
  readonly pis: Exact;
}

/** Pi lies between this and the next integer, over 10^40. */
const PI_DIGITS = 31415926535897932384626433832795028841971n;

export function quantity(plain: Exact, pis: Exact = ZERO): Quantity {
  return { plain, pis };
}

/** A quantity's value if pi were `digits` over 10^40. */
function withPi({ plain, pis }: Quantity, digits: bigint): Exact {
  return pis.sign() === 0 ? plain : add(plain, multiply(pis, new Rational(digits, 10n ** 40n)));
}

export function truth(holds: boolean): Quantity {
  return quantity(holds ? ONE : ZERO);
}

export function formulaError(text: string, fault: string, path: string): MazeError {
  const cure = 'keep to plain arithmetic, or use "Demodulize" in the simulator and save the scene again';
  return new MazeError("unsupported-object", `the formula ${quote(text)} ${fault}`, { path }, cure);
}

/** The arithmetic of one formula: exact and within the limits, or else refused. */
export class Calculator {
  readonly reader: NumberReader;
  readonly path: string;
  private readonly text: string;

  constructor(reader: NumberReader, text: string, path: string) {
    this.reader = reader;
    this.text = text;
    this.path = path;
  }

  literal(digits: string): Quantity {
    return quantity(this.reader.number(digits, this.path));
  }

  add(a: Quantity, b: Quantity): Quantity {
    return this.bounded(add(a.plain, b.plain), b.pis.sign() === 0 ? a.pis : add(a.pis, b.pis));
  }

  negate({ plain, pis }: Quantity): Quantity {
    return quantity(plain.negate(), pis.sign() === 0 ? pis : pis.negate());
  }

  multiply(a: Quantity, b: Quantity): Quantity {
    const [any, factor] = b.pis.sign() === 0 ? [a, b.plain] : [b, this.exact(a)];
    return this.bounded(multiply(any.plain, factor), any.pis.sign() === 0 ? ZERO : multiply(any.pis, factor));
  }

  divide(a: Quantity, b: Quantity): Quantity {
    if (this.sign(b) === 0) throw this.refusal("divides by zero");
    if (a.plain.sign() === 0 && b.plain.sign() === 0) return this.bounded(divide(a.pis, b.pis), ZERO);
    const divisor = this.exact(b);
    return this.bounded(divide(a.plain, divisor), divide(a.pis, divisor));
  }

  sign(value: Quantity): number {
    if (value.pis.sign() === 0) return value.plain.sign();
    if (value.plain.sign() === 0) return value.pis.sign();
    const [low, high] = [PI_DIGITS, PI_DIGITS + 1n].map((digits) => withPi(value, digits).sign());
    if (low === high) return low;
    throw this.refusal("needs more than 40 digits of pi");
  }

  compare(a: Quantity, b: Quantity): number {
    return a.pis.equals(b.pis) ? a.plain.compare(b.plain) : this.sign(this.add(a, this.negate(b)));
  }

  /** How many of start, start + step, ... are not past `end`. A count too large to run through is rounded. */
  turns(start: Quantity, step: Quantity, end: Quantity): number {
    const sense = this.sign(step);
    if (sense === 0) throw this.refusal("has a step of 0, so its loop never ends");
    const span = this.add(end, this.negate(start));
    if (this.sign(span) === -sense) return 0;
    // With pi to 40 digits, the quotient is within 1 of the last turn wherever the count matters.
    const [top, bottom] = [span, step].map((value) =>
      withPi(sense < 0 ? this.negate(value) : value, PI_DIGITS),
    );
    const estimate = floorOfRatio(top, bottom);
    if ((span.pis.sign() === 0 && step.pis.sign() === 0) || estimate > 10n ** 15n)
      return Number(estimate) + 1;
    const isPast = (turn: bigint): boolean =>
      this.compare(this.multiply(step, quantity(new Rational(turn))), span) === sense;
    return Number(estimate) + (isPast(estimate) ? 0 : isPast(estimate + 1n) ? 1 : 2);
  }

  /** The quantity as a number that a maze can hold. */
  exact({ plain, pis }: Quantity): Exact {
    if (pis.sign() === 0) return plain;
    throw this.refusal("uses pi other than in an angle");
  }

  refusal(fault: string): MazeError {
    return formulaError(this.text, fault, this.path);
  }

  private bounded(plain: Exact, pis: Exact): Quantity {
    return quantity(
      this.reader.derived(plain, this.path),
      pis === ZERO ? pis : this.reader.derived(pis, this.path),
    );
  }
}
