import { abs } from "@mirror-maze/integers";
import { parseRational, Rational } from "@mirror-maze/maze";
import type { Exact } from "@mirror-maze/maze/real";
import { compare, narrowed, ONE, rough, share } from "./exact.js";
import { type Notation, notationOf, typedText } from "./typed.js";

export type Printable = bigint | Exact;

const MOST_DIGITS_IN_FULL = 12;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A number as the screen shows it: `text`, times ten to the `exponent` if there is one. */
export interface Shortened {
  readonly text: string;
  readonly exponent?: number;
}

/** Digits in groups of three. */
export function grouped(value: bigint | number): string {
  return value.toLocaleString("en-US");
}

/**
 * Writes a short number in full. A long one keeps four digits, with "…" if any others are cut.
 * @param isListed whether commas part it from its neighbours, so that none may group its digits.
 */
export function shorten(given: Printable, isListed = false, notation?: Notation): Shortened {
  const value = narrowed(given);
  const group = isListed ? String : grouped;
  const { numerator, denominator } = rough(value);
  const sign = numerator < 0n ? "−" : "";
  const top = abs(numerator);
  const [topDigits, bottomDigits] = [`${top}`.length, `${denominator}`.length];
  const isRational = value instanceof Rational;
  if (isRational) {
    if (denominator === 1n && topDigits <= MOST_DIGITS_IN_FULL) return { text: sign + group(top) };
    const typed = typedText(new Rational(top, denominator), notation);
    if (typed.length <= MOST_DIGITS_IN_FULL + 1 && !typed.includes("e") && denominator !== 1n) {
      return { text: sign + typed };
    }
  }

  // The quotient's size is known to within one digit, so this scaling leaves four or five.
  const shift = 4 - topDigits + bottomDigits;
  const power = 10n ** BigInt(Math.abs(shift));
  const [above, below] = shift < 0 ? [top, denominator * power] : [top * power, denominator];
  const digits = `${above / below}`;
  const exponent = digits.length - 1 - shift;
  if (exponent >= 3 && exponent <= 8) {
    const rest = 10n * (top % denominator);
    return {
      text: `${sign}${group(top / denominator)}.${rest / denominator}${rest % denominator || !isRational ? "…" : ""}`,
    };
  }
  const isCut = !isRational || above % below !== 0n || /[^0]/.test(digits.slice(4));
  const isPlain = exponent >= -2 && exponent <= 2;
  const decimal = Number(`${digits.slice(0, 4)}e${isPlain ? exponent - 3 : -3}`);
  const text = sign + (isCut ? `${decimal.toPrecision(4)}…` : decimal);
  return isPlain ? { text } : { text, exponent };
}

/** {@link shorten} as plain text, for labels. */
export function shortText(value: Printable, isListed = false, notation?: Notation): string {
  const { text, exponent } = shorten(value, isListed, notation);
  if (exponent === undefined) return text;
  const raised = `${exponent}`.replace("-", "⁻").replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return text === "1" ? `10${raised}` : `${text} × 10${raised}`;
}

/** A decimal from the library, such as a length, shortened. */
export function decimalText(decimal: string): string {
  return shortText(parseRational(decimal, { limits: { maxDigits: Infinity } }), true);
}

export function pairText(pair: readonly [Printable, Printable]): string {
  return `(${pair.map((part) => shortText(part, true, notationOf(pair))).join(", ")})`;
}

/** "1 leg", "2 legs". */
export function counted(count: bigint | number, noun: string): string {
  return `${shortText(BigInt(count))} ${noun}${BigInt(count) === 1n ? "" : "s"}`;
}

const UNITS_OF_TIME = [
  ["year", 31_557_600n],
  ["day", 86_400n],
  ["hour", 3600n],
  ["minute", 60n],
  ["second", 1n],
] as const;

/** A long wait, in the largest unit that fits. */
export function waitText(seconds: bigint): string {
  const unit = UNITS_OF_TIME.find(([, size]) => seconds >= size);
  return unit ? counted(seconds / unit[1], unit[0]) : "under a second";
}

/** A measured time. */
export function elapsedText(milliseconds: number): string {
  if (milliseconds < 1) return "under 1 ms";
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

/** A number in a field that is not being edited: as it would be typed if that fits, otherwise shortened. */
export function fieldText(value: Printable, notation?: Notation): string {
  const typed = typedText(value, notation);
  return typed.length <= MOST_DIGITS_IN_FULL + 2 ? typed : shortText(value, true).replaceAll(" ", "");
}

/** A share of a whole. Only nothing is 0%, and only all is 100%. */
export function percentText(fraction: number, isExactly: boolean): string {
  if (!isExactly && fraction < 0.001) return "under 0.1%";
  if (!isExactly && fraction > 0.999) return "over 99.9%";
  return `${Number((100 * fraction).toFixed(1))}%`;
}

/** {@link percentText} for an exact share. */
export function shareText(value: Exact): string {
  return percentText(share(value, 1n), compare(value, ONE) === 0);
}

/** A library's message as a sentence. */
export function sentence(message: string): string {
  return message.charAt(0).toUpperCase() + message.slice(1) + (/[.?]$/.test(message) ? "" : ".");
}
