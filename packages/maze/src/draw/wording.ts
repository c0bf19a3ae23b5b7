import type { CornerRule } from "../model/maze.js";
import { Rational } from "../numbers/rational.js";
import { stretchOf } from "./framing.js";
import type { CountWriter } from "./overlay.js";
import type { Box } from "./plane.js";

export function counted(count: bigint, noun: string, write: CountWriter): string {
  return `${write(count)} ${noun}${count === 1n ? "" : "s"}`;
}

/** Why light is seen to pass through corners unturned, if it may be. */
export function cornerNote(corners: CornerRule): string {
  return corners === "graze" ? "A ray that only grazes a corner goes straight on." : "";
}

/** A warning if the maze is stretched, and otherwise nothing. */
export function stretchNote(bounds: Box): string {
  const [x, y] = stretchOf(bounds);
  if (x === y) return "";
  const stretched = `${x > y ? "widths" : "heights"} are stretched ${shortCount(x * y)} times`;
  return `Not to scale: the maze is ${shortLength(bounds.width)} wide and ${shortLength(bounds.height)} high, and ${stretched}.`;
}

/** A count in full up to 15 digits, and beyond that as a power of ten. */
export function shortCount(count: bigint): string {
  if (count >= 10n ** 15n) return shortLength(new Rational(count));
  return `${count}`.replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A positive number to three digits, with "about" if that is not all of it. `^` marks an exponent. */
export function shortLength(value: Rational): string {
  // The difference in digits is the exponent, or one more.
  let exponent = `${value.numerator}`.length - `${value.denominator}`.length;
  if (value.compare(powerOfTen(exponent)) < 0) exponent--;
  const { numerator, denominator } = value.divide(powerOfTen(exponent - 2));
  let digits = Number((2n * numerator + denominator) / (2n * denominator));
  if (digits === 1000) [digits, exponent] = [100, exponent + 1];
  const about = denominator === 1n ? "" : "about ";
  if (exponent >= -3 && exponent < 6) return `${about}${Number(`${digits}e${exponent - 2}`)}`;
  // No-break spaces keep the number on one line.
  return `${about}${digits === 100 ? "" : `${digits / 100}\u00a0×\u00a0`}10^${exponent}`;
}

/** As `shortLength`, where room is scarce. */
export function legendNumber(value: Rational): string {
  return shortLength(value).replace("about ", "≈");
}

function powerOfTen(exponent: number): Rational {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? new Rational(1n, power) : new Rational(power);
}
