import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import { type Exact, multiply } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { Rational } from "../../numbers/rational.js";
import type { Point } from "../../numbers/vector.js";

/** Browsers want a digit after a point. */
const NUMBER = /[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?/iy;
const GAP = /[ \t\r\n\f]*(?:,[ \t\r\n\f]*)?/y;
const DIMENSION = /^([-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?)([a-z]*|%)$/;
/** How many of each unit make an inch. */
const PER_INCH: Readonly<Record<string, string>> = {
  in: "1",
  cm: "2.54",
  mm: "25.4",
  q: "101.6",
  pt: "72",
  pc: "6",
};
const USER_UNITS_PER_INCH = 96n;

/** A cursor over an attribute that holds numbers, which SVG lets run together: `1-2.5.5` is three. */
export class NumberCursor {
  private readonly text: string;
  private readonly name: string;
  private readonly reader: NumberReader;
  private offset = 0;

  constructor(text: string, name: string, reader: NumberReader) {
    this.text = text.trim();
    this.name = name;
    this.reader = reader;
  }

  get rest(): string {
    return this.text.slice(this.offset);
  }

  get isDone(): boolean {
    return this.offset >= this.text.length;
  }

  /** What a sticky pattern matches here, if it does. The cursor moves past that, and the gap after it. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const token = pattern.exec(this.text)?.[0];
    if (token === undefined) return undefined;
    GAP.lastIndex = pattern.lastIndex;
    GAP.test(this.text);
    this.offset = GAP.lastIndex;
    return token;
  }

  number(): Rational {
    const token = this.take(NUMBER);
    if (token === undefined) throw this.unexpected("a number");
    return this.reader.rational(token, "");
  }

  point(): Point {
    return [this.number(), this.number()];
  }

  /** Refuses the text if a comma stands where the pattern finds it. Browsers read no further than that. */
  refuse(strayComma: RegExp): void {
    const found = strayComma.exec(this.text)?.[0];
    if (found) throw new MazeError("syntax", `"${this.name}" has a stray comma in ${quote(found)}`);
  }

  unexpected(expected: string): MazeError {
    const found = this.isDone ? "it ends" : `found ${quote(this.rest)}`;
    return new MazeError("syntax", `expected ${expected} in "${this.name}", but ${found}`);
  }
}

/** A number and its unit, which may be "", as in `2.5mm`. Undefined for any other text. */
export function readDimension(text: string, reader: NumberReader): [Rational, string] | undefined {
  const match = DIMENSION.exec(text.trim().toLowerCase());
  return match ? [reader.rational(match[1], ""), match[2]] : undefined;
}

/** The length `name` in user units; undefined if it is absent or `auto`. A percentage is of `whole`. */
export function readLength(
  text: string | undefined,
  name: string,
  whole: Exact | undefined,
  reader: NumberReader,
): Exact | undefined {
  if (text === undefined || text.trim() === "auto") return undefined;
  const [value, unit] = readDimension(text, reader) ?? [new NumberCursor(text, name, reader).number(), "?"];
  if (unit === "" || unit === "px") return value;
  if (unit === "%" && (whole || value.sign() === 0))
    return multiply(whole ?? value, value.divide(new Rational(100n)));
  if (Object.hasOwn(PER_INCH, unit)) {
    return value.multiply(new Rational(USER_UNITS_PER_INCH)).divide(reader.rational(PER_INCH[unit], ""));
  }
  const cure = unit === "%" ? "give the drawing a viewBox" : "write one number, in px, mm, cm, in, pt or pc";
  const problem = `${name}=${quote(text)} is not a length that the file settles`;
  throw new MazeError("bad-number", problem, undefined, cure);
}

/** The width and height that percentages refer to, where the file gives them. */
export type Size = readonly [Exact | undefined, Exact | undefined];
