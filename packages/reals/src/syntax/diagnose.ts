import { type RealError, refusal } from "../errors.js";

const EXAMPLES =
  'write an integer, a decimal, an exponent form, a fraction or an expression, such as -3, 0.25, 1e30, "7/2" or "10^30 + 1"';

/** The likeliest reason why `found` follows `previous` in the text, where the grammar may have `wanted` a token. */
export function diagnose(text: string, previous = "", found = "", wanted?: string): RealError {
  const fault = (what: string, cure?: string) => refusal("syntax", what, cure);
  if (wanted === "near") return fault("does not say which root", "write it as root(x^3 - 2 near 1.26)");
  if (wanted === "(") return fault(`has no bracket after ${previous}`, `write ${previous}(...)`);
  if (/\d,\d/.test(text)) {
    return fault(
      "is ambiguous: a comma may group thousands or start the decimals",
      "write 1000 or 1.5, with no comma",
    );
  }
  if (/\d[\s'\u2019_]\d|\d\.\d{3}\.\d/.test(text)) {
    return fault("has a separator among its digits", "write 1000000, or 3/2 for one and a half");
  }
  if (wanted === ")" && found === "") return fault("has a bracket that is never closed");
  if (found === "√") return fault("has a root sign", "write sqrt(2)");
  if (previous + found === "**") return fault("has ** for a power", "write 10^30");
  if (/[\d)]$/.test(previous) && /^(\(|sqrt|cos|sin|tan|root)$/.test(found)) {
    return fault("has two factors with no sign between them", "write * between them, as in 2*sqrt(3)");
  }
  return notANumber();
}

export function notANumber(): RealError {
  return refusal("syntax", "is not a number", EXAMPLES);
}
