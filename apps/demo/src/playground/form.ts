import { explain } from "../explain.js";

/** The fields that say what the exchange is, as typed. */
export interface ExchangeFields {
  readonly top: string;
  readonly bottom: string;
  readonly lengths: string;
  /** The names of the intervals that are turned end for end. */
  readonly flipped: string;
}

/** All of the playground's fields. */
export interface ExchangeForm extends ExchangeFields {
  readonly start: string;
  readonly steps: string;
}

/** What the page calls each field. */
export const fieldLabels: Record<keyof ExchangeForm, string> = {
  top: "Before",
  lengths: "Lengths",
  bottom: "After",
  flipped: "Flipped",
  start: "From",
  steps: "Steps",
};

/** A fault in one field. The message begins with the field's label. */
export class FieldError extends Error {
  constructor(
    readonly field: keyof ExchangeForm,
    problem: string,
  ) {
    super(`${fieldLabels[field]}: ${problem}`);
  }
}

/** Runs `read`, and lays the blame for whatever it throws on a field. */
export function inField<T>(field: keyof ExchangeForm, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new FieldError(field, explain(error));
  }
}

/** Reads a form from saved state or a link. */
export function readForm({
  top,
  bottom,
  lengths,
  flipped = "",
  start,
  steps,
}: Partial<ExchangeForm>): ExchangeForm {
  const form = { top, bottom, lengths, flipped, start, steps };
  if (Object.values(form).every((text) => typeof text === "string")) return form as ExchangeForm;
  throw new Error("its exchange is damaged");
}

function preset(top: string, bottom: string, lengths: string, rest: Partial<ExchangeForm>): ExchangeForm {
  return readForm({ top, bottom, lengths, start: "0", ...rest });
}

export const presets: Record<string, ExchangeForm> = {
  "The paper's 15 points": preset("a b c d", "b d c a", "4 2 1 8", { steps: "1" }),
  "A Fibonacci rotation": preset("a b", "b a", "13 21", { steps: "5" }),
  "Several cycles": preset("a b c d e", "e d c b a", "3 5 4 2 7", { start: "4", steps: "3" }),
  "Over a googol of points": preset("a b c d", "d c b a", "10^100 2^333 3^209 7^118+2", { steps: "10^40" }),
  "With a flip": preset("a b c", "c a b", "5 3 6", { flipped: "a", steps: "2" }),
  "The golden rotation": preset("a b", "b a", "1 (1+sqrt(5))/2", { steps: "10^100" }),
  "Some return, some never": preset("b a c d e", "d c a e b", "3 1 sqrt(2) 3 3", {
    start: "1/2",
    steps: "10^20",
  }),
};
