import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import { type Exact, multiply, ZERO } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { Rational } from "../../numbers/rational.js";
import type { Point } from "../../numbers/vector.js";
import type { Element } from "./xml.js";

const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/iy;
const GAP = /\s*(?:,\s*)?/y;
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

  unexpected(expected: string): MazeError {
    const found = this.isDone ? "it ends" : `found ${quote(this.rest)}`;
    return new MazeError("syntax", `expected ${expected} in "${this.name}", but ${found}`);
  }
}

/** A length in user units, or `fallback` if it is absent. A percentage is of `whole`. */
export function readLength(
  element: Element,
  name: string,
  whole: Exact | undefined,
  reader: NumberReader,
  fallback: Exact = ZERO,
): Exact {
  const text = element.attributes[name];
  if (text === undefined || text.trim() === "auto") return fallback;
  const cursor = new NumberCursor(text, name, reader);
  const value = cursor.number();
  const unit = cursor.rest.toLowerCase();
  if ((unit === "" && !text.includes(",")) || unit === "px") return value;
  if (unit === "%" && whole) return multiply(whole, value.divide(new Rational(100n)));
  if (Object.hasOwn(PER_INCH, unit)) {
    return value.multiply(new Rational(USER_UNITS_PER_INCH)).divide(reader.rational(PER_INCH[unit], ""));
  }
  const cure = unit === "%" ? "give the drawing a viewBox" : "write one number, in px, mm, cm, in, pt or pc";
  throw new MazeError(
    "bad-number",
    `${name}=${quote(text)} is not a length that the file settles`,
    undefined,
    cure,
  );
}
