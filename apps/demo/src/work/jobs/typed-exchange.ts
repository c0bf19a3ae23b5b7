import { IntervalExchange, type RauzyStepOptions, type RauzySteps, rauzySteps } from "@mirror-maze/iet";
import { RealIntervalExchange } from "@mirror-maze/iet/real";
import { Rational } from "@mirror-maze/maze";
import { type Exact, parseNumber } from "@mirror-maze/maze/real";
import type { Real } from "@mirror-maze/reals";
import { compare, ZERO } from "../../numbers/exact.js";
import { type ExchangeFields, FieldError, fieldLabels, inField } from "../../playground/form.js";

const MOST_INTERVALS = 600;

export interface TypedExchange {
  /** On the integers if every length is whole, and otherwise on the real numbers. */
  readonly exchange: IntervalExchange | RealIntervalExchange;
  readonly labels: readonly string[];
  steps(options?: RauzyStepOptions): RauzySteps<bigint | Real>;
}

/**
 * The exchange that the playground's fields describe.
 * @throws {FieldError} in the page's own words, since the library's speak of rows and numbered pieces.
 */
export function typedExchange(fields: ExchangeFields): TypedExchange {
  const labels = inField("top", () => readNames(fields.top));
  const bottom = inField("bottom", () => readOrder(fields.bottom, labels));
  const lengths = inField("lengths", () => readLengths(fields.lengths, labels));
  const flipped = words(fields.flipped).map((name) => {
    if (!labels.includes(name)) throw new FieldError("flipped", `there is no interval "${name}" to flip`);
    return labels.indexOf(name);
  });
  if (lengths.every((length) => length instanceof Rational && length.denominator === 1n)) {
    const whole = lengths.map((length) => (length as Rational).numerator);
    const options = { flipped: [...new Set(flipped)] };
    const exchange = IntervalExchange.fromRows(labels, bottom, whole, options);
    return { exchange, labels, steps: (options) => rauzySteps(exchange, options) };
  }
  if (flipped.length > 0)
    throw new FieldError("flipped", "an interval can be flipped only where all lengths are whole");
  const exchange = inField("lengths", () => RealIntervalExchange.fromRows(labels, bottom, lengths));
  return { exchange, labels, steps: (options) => exchange.rauzySteps(options) };
}

function readNames(text: string): string[] {
  const names = words(text);
  if (names.length === 0 || names.length > MOST_INTERVALS)
    throw new Error(`name 1 to ${MOST_INTERVALS} intervals`);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) throw new Error(`"${repeated}" is there twice`);
  return names;
}

function readOrder(text: string, labels: readonly string[]): string[] {
  const names = readNames(text);
  const unknown = names.find((name) => !labels.includes(name));
  if (unknown) throw new Error(`"${unknown}" is not in ${fieldLabels.top}`);
  const missing = labels.find((name) => !names.includes(name));
  if (missing) throw new Error(`"${missing}" is missing`);
  return names;
}

function readLengths(text: string, labels: readonly string[]): Exact[] {
  // Spaces part the lengths, except beside a sign that joins two numbers.
  const typed = words(text.replace(/\s*([*×/^])\s*|\s+([-−+])\s+/g, "$1$2"));
  if (typed.length !== labels.length) {
    throw new Error(`give ${labels.length}, one for each name in ${fieldLabels.top}, not ${typed.length}`);
  }
  const lengths = typed.map((length) => parseNumber(length));
  const empty = lengths.findIndex((length) => compare(length, ZERO) <= 0);
  if (empty >= 0) throw new Error(`the length of "${labels[empty]}" must be more than 0`);
  return lengths;
}

function words(text: string): string[] {
  return text.split(/,?\s+/).filter(Boolean);
}
