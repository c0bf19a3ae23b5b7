import { IntervalExchange, type RauzyStepOptions, type RauzySteps, rauzySteps } from "@mirror-maze/iet";
import { RealIntervalExchange } from "@mirror-maze/iet/real";
import { Rational } from "@mirror-maze/maze";
import { parseNumber } from "@mirror-maze/maze/real";
import type { Real } from "@mirror-maze/reals";
import type { ExchangeFields } from "../../playground/form.js";

const MOST_INTERVALS = 600;

export interface TypedExchange {
  /** On the integers if every length is whole, and otherwise on the real numbers. */
  readonly exchange: IntervalExchange | RealIntervalExchange;
  readonly labels: readonly string[];
  steps(options?: RauzyStepOptions): RauzySteps<bigint | Real>;
}

/** The exchange that the playground's fields describe. */
export function typedExchange(fields: ExchangeFields): TypedExchange {
  const [labels, bottom] = [words(fields.top), words(fields.bottom)];
  if (labels.length === 0 || labels.length > MOST_INTERVALS)
    throw new Error(`name 1 to ${MOST_INTERVALS} intervals`);
  const flipped = words(fields.flipped).map((name) => {
    if (!labels.includes(name)) throw new Error(`there is no interval "${name}" to flip`);
    return labels.indexOf(name);
  });
  // Spaces part the lengths, except beside a sign that joins two numbers.
  const lengths = words(fields.lengths.replace(/\s*([*×/^])\s*|\s+([-−+])\s+/g, "$1$2")).map((text) =>
    parseNumber(text),
  );
  if (lengths.every((length) => length instanceof Rational && length.denominator === 1n)) {
    const whole = lengths.map((length) => (length as Rational).numerator);
    const exchange = IntervalExchange.fromRows(labels, bottom, whole, { flipped });
    return { exchange, labels, steps: (options) => rauzySteps(exchange, options) };
  }
  if (flipped.length > 0) throw new Error("an interval can be flipped only where all lengths are whole");
  const exchange = RealIntervalExchange.fromRows(labels, bottom, lengths);
  return { exchange, labels, steps: (options) => exchange.rauzySteps(options) };
}

function words(text: string): string[] {
  return text.split(/,?\s+/).filter(Boolean);
}
