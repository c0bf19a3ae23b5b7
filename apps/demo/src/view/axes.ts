import { Rational } from "@mirror-maze/maze";
import { gridStep } from "../editor/snap.js";
import { log2, roundTo } from "../numbers/exact.js";
import { typedText } from "../numbers/typed.js";
import type { Pixel, Viewport } from "./viewport.js";

const LEAST_GAP_PIXELS = 60;
const MOST_LETTERS = 9;

export interface Tick {
  readonly at: Pixel;
  readonly text: string;
}

/** The round values of one coordinate along a line on the canvas. */
export function ticksAlong(viewport: Viewport, axis: 0 | 1, from: Pixel, to: Pixel): Tick[] {
  const [first, last] = [viewport.pointAt(from)[axis], viewport.pointAt(to)[axis]];
  const [low, high] = first.compare(last) < 0 ? [first, last] : [last, first];
  const step = gridStep(viewport.camera.zoom, LEAST_GAP_PIXELS);
  const ticks: Tick[] = [];
  for (let value = roundTo(low, step); value.compare(high) < 0; value = value.add(step)) {
    if (value.compare(low) <= 0) continue;
    const along = value.subtract(first).divide(last.subtract(first)).toNumber();
    const at: Pixel = [from[0] + along * (to[0] - from[0]), from[1] + along * (to[1] - from[1])];
    ticks.push({ at, text: coordinateText(value, step) });
  }
  return ticks;
}

/**
 * A multiple of `step`, in few letters. Far from the origin neighbours share their first digits, so the last
 * ones are kept.
 */
export function coordinateText(value: Rational, step: Rational): string {
  const exponent = Math.floor(log2(step) * Math.log10(2) + 1e-9);
  const power = 10n ** BigInt(Math.abs(exponent));
  const units = value.multiply(exponent < 0 ? new Rational(power) : new Rational(1n, power)).numerator;
  const sign = units < 0n ? "−" : "";
  const digits = `${units}`.replace("-", "");
  if (units === 0n) return "0";
  if (Math.abs(exponent) > 6) return `${sign}${lastOf(digits, 5)}e${exponent}`.replace("-", "−");
  if (exponent >= 0) {
    const [whole, typed] = [digits + "0".repeat(exponent), typedText(value).replaceAll("-", "−")];
    return whole.length > MOST_LETTERS && typed.length <= MOST_LETTERS
      ? typed
      : sign + lastOf(whole, MOST_LETTERS);
  }
  const padded = digits.padStart(1 - exponent, "0");
  const decimal = `${padded.slice(0, exponent)}.${padded.slice(exponent)}`.replace(/\.?0+$/, "");
  return sign + lastOf(decimal, MOST_LETTERS);
}

function lastOf(text: string, most: number): string {
  return text.length <= most ? text : `…${text.slice(1 - most)}`;
}
