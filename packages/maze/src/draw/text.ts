import { type Attributes, element, escapeText } from "./svg.js";
import { INK } from "./symbols.js";
import type { Pixel } from "./view.js";

export const FONT = { "font-family": "Helvetica, Arial, 'Liberation Sans', sans-serif", "font-size": 13 };
export const LINE_HEIGHT = 19;

/** How much wider than plain letters bold ones may be. */
export const BOLD_WIDTH = 1.18;

/** Ems that no letter of a class exceeds, in Helvetica or in DejaVu Sans, which is wider and often stands in. */
const EMS: readonly (readonly [letters: RegExp, ems: number])[] = [
  [/\p{M}/u, 0],
  [/[ \u00a0,.:;'/|ijlI]/, 0.34],
  [/[-()[\]!frt]/, 0.42],
  [/[MWmw]/, 1],
  [/[a-z\d]/, 0.64],
  [/[A-Z]/, 0.8],
  [/[!-~×]/, 1.02],
];
/** Other scripts, signs and emoji. */
const OTHER_EMS = 1.25;

/** SVG cannot measure text, and the reader's font is not known, so this is a bound from above. */
export function textWidth(text: string): number {
  const emsOf = (letter: string): number => EMS.find(([letters]) => letters.test(letter))?.[1] ?? OTHER_EMS;
  return [...text.normalize("NFD")].reduce((sum, letter) => sum + emsOf(letter), 0) * FONT["font-size"];
}

/** Breaks text into lines at spaces, and inside a word only if it is longer than a line. */
export function wrap(text: string, width: number): string[] {
  const lines = [""];
  for (const word of text.split(/[ \t\r\n]+/)) {
    for (const piece of textWidth(word) > width ? [" ", ...word] : [` ${word}`]) {
      if (textWidth(lines[lines.length - 1] + piece) > width) lines.push("");
      lines[lines.length - 1] += piece;
    }
  }
  return lines.map((line) => line.trim()).filter((line) => line !== "");
}

/** A user's words, as they are. */
export function heading(text: string, at: Pixel): string {
  return textElement(escapeText(text), at, { "font-weight": "bold" });
}

/** The picture's own words, with what follows a `^` raised. */
export function label(text: string, at: Pixel): string {
  const raised = escapeText(text).replace(
    /\^(-?\d+)([^^]*)/g,
    (_, exponent: string, rest: string) =>
      element("tspan", { dy: -5, "font-size": 9.5 }, exponent.replace("-", "−")) +
      element("tspan", { dy: 5 }, rest),
  );
  return textElement(raised, at);
}

function textElement(content: string, [x, y]: Pixel, style: Attributes = {}): string {
  return element("text", { x, y, fill: INK, ...style }, content);
}
