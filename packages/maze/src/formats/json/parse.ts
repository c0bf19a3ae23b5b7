import { type Limits, limitError } from "../../errors/limits.js";
import type { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import { Allowance } from "../allowance.js";
import { fold, repeatedKey } from "./fields.js";
import { Scanner } from "./scanner.js";

/** The call stack holds this many levels in every engine, whatever the limit says. */
const DEEPEST = 1000;
const NUMBER_START = /^(?:[-+.(\d\u2212\u2010-\u2013]|(?:sqrt|cos|sin|tan)\()/;
const LEADING_ZERO = /^0\d/;
const LITERALS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
]);
/** A curly bracket that no key follows: a key is never a number or a list. */
const CURLY_LIST = /\{\s*(?:[{([]|(?:[-+.\d\u2212]|(?:sqrt|cos|sin|tan)\()[^:,{}]*[,}])/y;
/** In a scene, the modules W and w differ, and so do the parameters N and n. So may the properties of GeoJSON. */
const HOLDERS_OF_NAMES: readonly unknown[] = ["modules", "params", "properties"];

/** Called before each value. It may read the value itself and return it; undefined leaves it to the parser. */
export type Interceptor = (scanner: Scanner) => unknown;

/**
 * Parses JSON, with comments, trailing commas, single quotes, bare keys, and lists in round or curly brackets
 * as Python and Mathematica print them. A number is kept as its text, so no digit is lost. Keys come out
 * folded, unless they are names that a user chose. A repeated one is an error.
 */
export function parseJson(text: string, limits: Limits, intercept?: Interceptor): unknown {
  const parser = new Parser(text, limits, intercept);
  const isAssigned = parser.skipAssignment();
  const value = parser.value();
  if (isAssigned) parser.accept(";");
  if (parser.peek() !== "") throw parser.unexpected("the end of the text");
  return value;
}

/** Where a word first closes a round bracket that it has not opened; -1 if it never does. */
function closerIn(word: string): number {
  for (let i = 0, depth = 0; i < word.length; i++) {
    if (word[i] === "(") depth++;
    else if (word[i] === ")" && depth-- === 0) return i;
  }
  return -1;
}

class Parser extends Scanner {
  private readonly limits: Limits;
  private readonly intercept: Interceptor | undefined;
  private readonly allowance: Allowance;

  constructor(text: string, limits: Limits, intercept: Interceptor | undefined) {
    super(text);
    this.limits = limits;
    this.intercept = intercept;
    this.allowance = new Allowance(limits);
  }

  value(): unknown {
    const next = this.peek();
    if (!this.allowance.covers(1)) throw this.allowance.error(this.place());
    const intercepted = this.intercept?.(this);
    if (intercepted !== undefined) return intercepted;
    if (next === '"' || next === "'") return this.string();
    if (next === "[") return this.list("]");
    if (next === "{") return this.sees(CURLY_LIST) ? this.list("}") : this.object();
    if (next === "(" && this.opensTuple()) return this.list(")");
    return this.bareValue();
  }

  /** A number such as `(1+sqrt(5))/2` has no space or comma in it, so it closes its bracket within one word. */
  private opensTuple(): boolean {
    const start = this.offset;
    const word = this.word();
    this.offset = start;
    return closerIn(word.slice(1)) < 0;
  }

  private list(closer: string): unknown[] {
    const items: unknown[] = [];
    this.open();
    while (!this.accept(closer)) {
      this.trail.push(items.length);
      items.push(this.value());
      this.trail.pop();
      this.separator(closer);
    }
    // A list that grew has spare room, which would triple the memory of a file of points.
    return items.slice();
  }

  private object(): Record<string, unknown> {
    const members: Record<string, unknown> = {};
    const holdsNames = HOLDERS_OF_NAMES.includes(this.trail.at(-1));
    this.open();
    while (!this.accept("}")) {
      const start = this.offset;
      const spelling = this.key();
      const key = holdsNames ? spelling : fold(spelling);
      if (!this.accept(":")) throw this.unexpected(`":" after the key ${quote(spelling)}`);
      this.trail.push(key);
      if (Object.hasOwn(members, key)) throw repeatedKey(spelling, this.place(start));
      if (key === "__proto__") throw this.error("unknown-key", 'unknown key "__proto__"', "remove it", start);
      members[key] = this.value();
      this.trail.pop();
      this.separator("}");
    }
    return members;
  }

  private key(): string {
    const next = this.peek();
    if (next === '"' || next === "'") return this.string();
    if (/[$a-z_]/i.test(next)) return this.word();
    throw this.unexpected('a key or "}"');
  }

  private bareValue(): unknown {
    const start = this.offset;
    let word = this.word();
    // The last value of a tuple is followed by the tuple's bracket.
    const end = word.includes(")") ? closerIn(word) : -1;
    if (end >= 0) [word, this.offset] = [word.slice(0, end), start + end];
    if (LEADING_ZERO.test(word)) {
      const cure = "if a comma before it groups thousands or starts the decimals, write 1000 or 1.05";
      throw this.error("bad-number", `${quote(word)} has a leading zero`, cure, start);
    }
    if (NUMBER_START.test(word)) return word;
    if (LITERALS.has(fold(word))) return LITERALS.get(fold(word));
    // Python prints None where GeoJSON has null.
    if (word === "None") return null;
    this.offset = start;
    throw this.unexpected("a number, a string in quotes, a list or an object");
  }

  private open(): void {
    const { maxDepth } = this.limits;
    const depth = this.trail.length + 1;
    if (depth > maxDepth) throw this.overLimit("maxDepth", `the text is nested more than ${maxDepth} deep`);
    if (depth > DEEPEST) throw this.error("limit", `nesting more than ${DEEPEST} deep cannot be read`);
    this.offset++;
  }

  private separator(closer: string): void {
    if (!this.accept(",") && this.peek() !== closer) throw this.unexpected(`"," or "${closer}"`);
  }

  private overLimit(name: keyof Limits, problem: string): MazeError {
    return limitError(name, problem, this.place());
  }
}
