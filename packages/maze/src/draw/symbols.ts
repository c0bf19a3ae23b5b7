import type { Point } from "../numbers/vector.js";
import type { Fate } from "../queries/lattice/results.js";
import { type Attributes, element, placing, strokes } from "./svg.js";
import type { Pixel, View } from "./view.js";

// Each symbol differs from the others in shape, so the picture survives printing in grey.
export const INK = "#1c2430";
export const PAPER = "#fff";
const WARM = "#d9541e";
export const COOL = "#1769b5";
const GREEN = "#2a9150";
export const GREY = "#7d8796";

/** For telling several things of one kind apart. The last also serves for all the rest. */
export const HUES = [
  WARM,
  COOL,
  GREEN,
  "#9048b8",
  "#c79400",
  "#12a0ad",
  "#d6408b",
  "#7a5230",
  "#7d9c14",
  GREY,
];

/** How far a wall's hatching reaches from its segment, in pixels. */
const HATCH = 5;

const LINE_STYLES = {
  segments: { stroke: INK, "stroke-width": 1.8, "stroke-linecap": "round" },
  walls: { stroke: INK, "stroke-width": HATCH, "stroke-dasharray": "1 2" },
  "first-legs": { stroke: WARM, "stroke-width": 1 },
  opening: { stroke: INK, "stroke-width": 1.2, "stroke-dasharray": "4 3" },
  shots: { stroke: WARM, "stroke-width": 1 },
  rays: { stroke: WARM, "stroke-width": 1 },
  course: { stroke: GREEN, "stroke-width": 1 },
  "last-legs": { stroke: COOL, "stroke-width": 1, "stroke-dasharray": "4 2.5" },
} satisfies Record<string, Attributes>;

export type LineName = keyof typeof LINE_STYLES;
export type MarkName = "start" | "aim" | "goal" | Fate | "undecided";

const circle = (r: number): string => `M${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
const SOLID = { fill: COOL, stroke: PAPER, "stroke-width": 1.2 };

/** A function, so that a bundle that draws nothing can drop it. */
const markStyles = (): Record<MarkName, Attributes> => ({
  start: { ...SOLID, fill: WARM, d: circle(4.6) },
  aim: { ...SOLID, fill: WARM, "stroke-width": 0.6, d: "M19 0L9 4L11 0L9-4z" },
  goal: { fill: PAPER, stroke: INK, "stroke-width": 1.2, d: `${circle(5)}M-8 0H8M0-8V8` },
  absorbed: { ...SOLID, d: "M-5-5H5V5H-5z" },
  corner: { ...SOLID, d: "M-7 0L0-7L7 0L0 7z" },
  target: { ...SOLID, d: "M0-10L2.6-3.6L9.5-3.1L4.2 1.4L5.9 8.1L0 4.4L-5.9 8.1L-4.2 1.4L-9.5-3.1L-2.6-3.6z" },
  escaped: { fill: COOL, d: "M0 0L-12 5V-5z" },
  periodic: { stroke: COOL, "stroke-width": 1.6, d: circle(7.5) },
  undecided: { fill: PAPER, stroke: COOL, "stroke-width": 1.6, d: "M7 0L-5 5V-5z" },
});

/** Lines of one kind. */
export function lines(
  name: LineName,
  pixels: readonly (readonly [Pixel, Pixel])[],
  style: Attributes = {},
): string {
  return strokes(pixels, { class: name, ...LINE_STYLES[name], ...style });
}

/** A mark at a pixel; arrows point along `heading`. */
export function mark(name: MarkName, pixel: Pixel, heading?: Pixel): string {
  return element("path", { class: name, transform: placing(pixel, heading), ...markStyles()[name] });
}

/** A mark at a point, or nothing if that is out of view. */
export function markIn(view: View, name: MarkName, point: Point, vector?: Point): string {
  const pixel = view.pixel(point);
  return view.contains(pixel) ? mark(name, pixel, vector && view.heading(vector)) : "";
}

/** The middle line of the hatching on one side of a drawn segment: 1 for its left on the page, -1 for its right. */
export function hatching([from, to]: readonly [Pixel, Pixel], side: number): [Pixel, Pixel] {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const reach = (side * HATCH) / 2 / (Math.hypot(dx, dy) || 1);
  const shift = ([x, y]: Pixel): Pixel => [x + dy * reach, y - dx * reach];
  return [shift(from), shift(to)];
}
