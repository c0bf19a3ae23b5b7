import {
  type Exact,
  type LatticeName,
  type Limits,
  MazeError,
  type Point,
  parseDirection,
  parseNumber,
  Rational,
} from "@mirror-maze/maze/real";
import { explain, UsageError } from "../errors.js";
import { shorten } from "../text.js";

const UNITS = "kmg";

/** Reads the values of flags. Numbers are exact, and are written as in a maze file. */
export class FlagValues {
  readonly limits: Partial<Limits>;

  constructor(limits: Partial<Limits> = {}) {
    this.limits = limits;
  }

  number(flag: string, text: string): Exact {
    return asValueOf(flag, () => parseNumber(text, { limits: this.limits }));
  }

  step(flag: string, text: string): Rational {
    const value = this.number(flag, text);
    if (value instanceof Rational && value.numerator > 0n) return value;
    throw wrong(flag, "a rational number above 0", text);
  }

  whole(flag: string, text: string): bigint {
    const value = this.number(flag, text);
    if (value instanceof Rational && value.denominator === 1n && value.numerator >= 0n)
      return value.numerator;
    throw wrong(flag, "a whole number, 0 or more", text);
  }

  /** A whole number, as the library would quote it in an error: with no `n` after it. */
  count(flag: string, text: string): bigint | number {
    const value = this.whole(flag, text);
    return value <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
  }

  point(flag: string, text: string, form = "X,Y"): Point<Exact> {
    const parts = text.split(",");
    if (parts.length !== 2 || /^0\d\d[\s)\]]*$/.test(parts[1])) {
      throw wrong(flag, `${form} with no comma inside a number, such as 3,-1/2`, text);
    }
    // Brackets may go round the pair, as in (1,2), or belong to its numbers, as in (1+2)/3,sqrt(2).
    const [x, y] = parts;
    return [
      this.number(flag, openBrackets(x) > 0 ? x.replace(/^\s*[([]/, "") : x),
      this.number(flag, openBrackets(y) < 0 ? y.replace(/[)\]]\s*$/, "") : y),
    ];
  }

  /** A vector, or an angle as a vector in the lattice's coordinates. */
  direction(text: string, lattice?: LatticeName): Point<Exact> {
    const flag = "--direction";
    if (text.includes(",") || !/(deg|°)\s*$/i.test(text))
      return this.point(flag, text, "an angle such as 30deg, or X,Y");
    return asValueOf(flag, () => parseDirection(text, { limits: this.limits, lattice }));
  }

  /** A whole number, or "none" for no bound. */
  bound(flag: string, text: string): number {
    return /^(none|inf|infinity)$/i.test(text.trim()) ? Infinity : Number(this.whole(flag, text));
  }

  /** A bound of 1 or more. */
  positive(flag: string, text: string): number {
    const bound = this.bound(flag, text);
    if (bound === 0) throw wrong(flag, "1 or more", text);
    return bound;
  }

  /** A bound that may end in K, M or G, each 1,024 times the last. */
  bytes(flag: string, text: string): number {
    const match = /^(\d+(?:\.\d+)?)\s*([kmg])i?b?$/i.exec(text.trim());
    if (!match) return this.bound(flag, text);
    return Math.floor(Number(match[1]) * 1024 ** (UNITS.indexOf(match[2].toLowerCase()) + 1));
  }

  keyword<Word extends string>(flag: string, text: string, words: readonly Word[]): Word {
    const word = words.find((known) => known === text.trim().toLowerCase());
    if (word === undefined) throw wrong(flag, `one of ${words.join(", ")}`, text);
    return word;
  }
}

export function wrong(flag: string, expected: string, text: string): UsageError {
  return new UsageError(`${flag}: expected ${expected}, but found "${shorten(text, 40)}"`);
}

export function ifGiven<Value>(text: string | undefined, read: (text: string) => Value): Value | undefined {
  return text === undefined ? undefined : read(text);
}

function asValueOf<Value>(flag: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof MazeError ? new UsageError(`${flag}: ${explain(error)}`) : error;
  }
}

function openBrackets(text: string): number {
  return text.split(/[([]/).length - text.split(/[)\]]/).length;
}
