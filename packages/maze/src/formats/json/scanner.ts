import { MazeError, type MazeErrorCode, type Place } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import { positionOf } from "../text/position.js";
import { pathTo } from "./fields.js";

const SPACE = /\s+|\/\/[^\r\n]*|#[^\r\n]*|\/\*[\s\S]*?\*\//y;
const DOUBLE_QUOTED = /[^"\\\r\n]*/y;
const SINGLE_QUOTED = /[^'\\\r\n]*/y;
const WORD = /[^\s,:[\]{}"'/#]*(?:\/(?!\*)[^\s,:[\]{}"'/#]+){0,99}/y;
const ASSIGNMENT = /(?:(?:(?:const|let|var) +)?[a-z_]\w* *= *)?(?:(?:np\.|numpy\.)?array)?(?=[[({])/iy;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|([bfnrt"'/\\]))/y;
const ESCAPED: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
/** No maze or scene has a part deeper than this, and a longer path would bury the message. */
const PATH_STEPS = 8;

/** A cursor over the tokens of JSON as people type it. */
export class Scanner {
  readonly text: string;
  offset = 0;
  /** The keys and indices that lead to the value being read. */
  readonly trail: (string | number)[] = [];

  constructor(text: string) {
    this.text = text;
  }

  /** Skips spaces and comments, and gives the next character: "" at the end. */
  peek(): string {
    for (;;) {
      const next = this.text.charAt(this.offset);
      const code = next.charCodeAt(0);
      if (code > 32 && code < 127 && next !== "/" && next !== "#") return next;
      if (this.take(SPACE) === "") return next;
    }
  }

  /** Steps over `punctuation` if it comes next. */
  accept(punctuation: string): boolean {
    if (this.peek() !== punctuation) return false;
    this.offset++;
    return true;
  }

  /** Whether a sticky pattern matches here. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text);
  }

  /** Steps over `points =` or `np.array`, with which a list is copied out of a program. */
  skipAssignment(): boolean {
    this.peek();
    return this.take(ASSIGNMENT) !== "";
  }

  /** Reads a number, a literal or a key that has no quotes. */
  word(): string {
    return this.take(WORD);
  }

  /** Reads the string whose opening quote is next. */
  string(): string {
    const start = this.offset++;
    const mark = this.text[start];
    const plainRun = mark === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED;
    let value = this.take(plainRun);
    while (this.text[this.offset] === "\\") {
      // Joining in batches keeps millions of escapes from building a rope that fills the heap.
      const parts: string[] = [];
      while (this.text[this.offset] === "\\" && parts.length < 4096)
        parts.push(this.escape(), this.take(plainRun));
      value += parts.join("");
    }
    if (this.text[this.offset++] === mark) return value;
    throw this.error("syntax", "this string is not closed on its line", `end it with ${mark}`, start);
  }

  /** The syntax error for whatever comes next. */
  unexpected(expected: string): MazeError {
    const next = this.peek();
    const start = this.offset;
    if (next === "") {
      return this.error("syntax", `expected ${expected}, but the text ends`, "it may have been cut short");
    }
    if (this.text.startsWith("/*", start)) {
      return this.error("syntax", "this comment is not closed", "end it with */");
    }
    const cure = /[\u2018-\u201f]/.test(next)
      ? 'replace curly quotation marks with straight ones (")'
      : undefined;
    return this.error("syntax", `expected ${expected}, but found ${quote(this.word() || next)}`, cure, start);
  }

  error(code: MazeErrorCode, problem: string, cure?: string, offset = this.offset): MazeError {
    return new MazeError(code, problem, this.place(offset), cure);
  }

  place(offset = this.offset): Place {
    return {
      path: this.trail.slice(0, PATH_STEPS).reduce<string>(pathTo, ""),
      ...positionOf(this.text, offset),
    };
  }

  private escape(): string {
    ESCAPE.lastIndex = this.offset;
    const match = ESCAPE.exec(this.text);
    if (!match) {
      const found = quote(this.text.slice(this.offset, this.offset + 2));
      throw this.error("syntax", `${found} is not an escape`, "write \\\\ for a backslash");
    }
    this.offset = ESCAPE.lastIndex;
    const [, hex, letter] = match;
    return hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPED[letter] ?? letter);
  }

  private take(pattern: RegExp): string {
    const start = this.offset;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }
}
