import { type Limits, MazeError, type Point, parseRational, type Rational } from "@mirror-maze/maze";
import { UsageError } from "./errors.js";
import { shorten } from "./text.js";

const UNITS = "kmg";

/** Reads the values of flags. Numbers are exact, and are written as in a maze file. */
export class FlagValues {
  readonly limits: Partial<Limits>;

  constructor(limits: Partial<Limits> = {}) {
    this.limits = limits;
  }

  number(flag: string, text: string): Rational {
    try {
      return parseRational(text, { limits: this.limits });
    } catch (error) {
      throw error instanceof MazeError ? new UsageError(`${flag}: ${error.message}`) : error;
    }
  }

  whole(flag: string, text: string): bigint {
    const { numerator, denominator } = this.number(flag, text);
    if (denominator === 1n && numerator >= 0n) return numerator;
    throw wrong(flag, "a whole number, 0 or more", text);
  }

  point(flag: string, text: string): Point {
    const parts = text.replace(/^\s*[([]|[)\]]\s*$/g, "").split(",");
    if (parts.length !== 2 || /^0\d\d$/.test(parts[1])) {
      throw wrong(flag, "X,Y with no comma inside a number, such as 3,-1/2", text);
    }
    return [this.number(flag, parts[0]), this.number(flag, parts[1])];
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
