import type { Real } from "@mirror-maze/maze/real";

/** An integer is read at a glance up to this many characters, and any other number up to that many. */
const SHORT_INTEGER = 21;
const SHORT_FRACTION = 11;
/** Beyond this many characters, a number's exact text is left to the JSON. */
const LONGEST_EXACT = 48;
const READABLE_DIGITS = 10;

/** Writes the numbers of one readable answer, and remembers whether it left an exact value out. */
export class NumberWriter {
  private readonly digits: number | undefined;
  private readonly areRounded: boolean;
  private hasLeftOut = false;

  /**
   * @param digits What `--digits` asked for, if it was given.
   * @param areRounded Whether the library has rounded the numbers, as too long to give exactly.
   */
  constructor(digits: number | undefined, areRounded = false) {
    this.digits = digits;
    this.areRounded = areRounded;
  }

  /** `7/2`, or `about 1.414213562, exactly sqrt(2)`. */
  one(value: Real): string {
    return this.write([value], ([text]) => text);
  }

  pair(values: readonly Real[]): string {
    return this.write(values, (texts) => `(${texts.join(", ")})`);
  }

  /** What to say below the answer about its rounding. */
  get notes(): string[] {
    if (this.digits !== undefined)
      return [`Numbers other than counts are rounded to ${this.digits} significant digits.`];
    if (this.areRounded)
      return [
        "The exact values need too large a number field, or more digits than --max-digits. Fates and counts are exact.",
      ];
    return this.hasLeftOut ? ['What is marked "about" is rounded; --json gives it exactly.'] : [];
  }

  private write(values: readonly Real[], join: (texts: string[]) => string): string {
    const { digits } = this;
    if (digits !== undefined) return join(values.map((value) => value.toDecimal(digits)));
    if (this.areRounded) return `about ${join(values.map(roughly))}`;
    const texts = values.map(exactText);
    if (texts.every(isShort)) return join(texts);
    const rough = `about ${join(values.map(roughly))}`;
    if (texts.every((text) => text !== undefined)) return `${rough}, exactly ${join(texts)}`;
    this.hasLeftOut = true;
    return rough;
  }
}

/** A number's text, unless it is too long to read. */
export function exactText(value: Real): string | undefined {
  // Finding a long irrational's text is slow.
  const text = value.digits > 4 * LONGEST_EXACT ? undefined : `${value}`;
  return text && text.length <= LONGEST_EXACT ? text : undefined;
}

function isShort(text: string | undefined): text is string {
  if (text === undefined) return false;
  return /^-?\d+$/.test(text)
    ? text.length <= SHORT_INTEGER
    : /^[-\d/]+$/.test(text) && text.length <= SHORT_FRACTION;
}

function roughly(value: Real): string {
  return value.toDecimal(READABLE_DIGITS).replace(/(\.\d*?[1-9])0+(?=e|$)|\.0+(?=e|$)/, "$1");
}
