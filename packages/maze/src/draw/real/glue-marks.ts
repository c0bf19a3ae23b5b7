import type { Segment } from "../../model/maze.js";
import { type LegendSymbol, lineEntry } from "../legend.js";
import { element, placing } from "../svg.js";
import { HUES, lines } from "../symbols.js";
import type { Pixel, View } from "../view.js";

/** The first three hues are those of a path. */
const GLUE_HUES = /* @__PURE__ */ HUES.slice(3, -1);
const LETTERS = "abcdefghijklmnopqrstuvwxyz";
/** In pixels: the shortest line that has room for its marks, and how far the letter stands from the line. */
const LEAST_MARKED = 12;
const LETTER_GAP = 12;

/**
 * The segments of one glued pair, as in a gluing diagram: with one colour and one letter, and with arrows that the
 * gluing lays on each other. Each segment runs the way of its arrow.
 */
export function gluedPair(view: View, pair: number, segments: readonly Segment[]): string[] {
  const colour = GLUE_HUES[pair % GLUE_HUES.length];
  const round = Math.floor(pair / LETTERS.length);
  const name = `${LETTERS[pair % LETTERS.length]}${round > 0 ? round : ""}`;
  const drawn = segments.flatMap(({ from, to }) => {
    const line = view.line(from, to);
    return line ? [line] : [];
  });
  const marks = drawn.flatMap(([from, to]) => {
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (length < LEAST_MARKED) return [];
    const heading: Pixel = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    const middle: Pixel = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    return [arrowhead(middle, heading, colour), letter(view, name, middle, heading, colour)];
  });
  return [lines("segments", drawn, { stroke: colour }), ...marks];
}

export function glueEntry(): LegendSymbol {
  const { symbol, meaning } = lineEntry("segments", "glued pair", {
    stroke: GLUE_HUES[0],
  });
  return { symbol: symbol + arrowhead([0, 0], [1, 0], GLUE_HUES[0]), meaning };
}

function arrowhead(at: Pixel, heading: Pixel, fill: string): string {
  return element("path", {
    class: "glue-arrow",
    transform: placing(at, heading),
    fill,
    d: "M5 0L-5 4.5V-4.5z",
  });
}

/** It stands on the side away from the middle of the view, which is outside a convex room. */
function letter(view: View, name: string, [x, y]: Pixel, [dx, dy]: Pixel, fill: string): string {
  const gap = (x - view.width / 2) * dy - (y - view.height / 2) * dx < 0 ? -LETTER_GAP : LETTER_GAP;
  const place = { x: x + gap * dy, y: y - gap * dx + 4 };
  return element("text", { class: "glue-name", ...place, fill, "text-anchor": "middle" }, name);
}
