import { libraries } from "../libraries.js";
import { unreadable } from "./properties.js";

/** A colour that is made from others can be clear only if it has one of these in it. */
const MAY_BE_CLEAR =
  /transparent|currentcolor|\/|a\(|#(?:[\da-f]{4}){1,2}\b|(?:env|attr|if)\(|(?:,[^,()]*){3}\)/;

/** Whether nothing shows of a valid colour in lower case. */
export function isClearColour(colour: string): boolean {
  const parsed = parseColour(colour);
  if (parsed) return parsed.alpha === 0 || /\/ ?none ?\)$/.test(colour);
  if (MAY_BE_CLEAR.test(colour)) throw unreadable("color", colour);
  return false;
}

/** One spelling for all those of a colour, whatever its opacity: `#rrggbb`. Any other text is put in lower case. */
export function colourKey(text: string): string {
  const lower = text.toLowerCase();
  // The library also takes hexadecimal digits with no "#", as in the id "bed".
  const parsed = /^[\da-f]+$/.test(lower) ? undefined : parseColour(lower);
  return parsed ? libraries().colours.formatHex(parsed) : lower;
}

function parseColour(colour: string) {
  try {
    // The library wants a space before a number that CSS lets follow a percent sign directly.
    return libraries().colours.parse(colour.replaceAll("%", "% "));
  } catch {
    // It throws on some functions that it does not know.
    return undefined;
  }
}

/** Whether a valid opacity is 0 or less. */
export function isClearOpacity(property: string, opacity: string): boolean {
  const amount = Number.parseFloat(opacity);
  if (Number.isNaN(amount)) throw unreadable(property, opacity);
  return amount <= 0;
}
