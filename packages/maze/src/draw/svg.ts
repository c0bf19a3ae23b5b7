import type { Point } from "../numbers/vector.js";
import type { Pixel } from "./view.js";

export type Attributes = Readonly<Record<string, string | number>>;

/** What XML forbids even as a character reference, and the controls that would upset a terminal. */
const UNPRINTABLE = /[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu;

/** Any text as the content of an element. */
export function escapeText(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(UNPRINTABLE, "\uFFFD");
}

/** An element. Attributes never hold a user's text; content must be escaped already. */
export function element(name: string, attributes: Attributes, content?: string): string {
  const list = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? rounded(value) : value}"`,
  );
  return `<${name}${list.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

/** Elements as the content of another, one to a line. */
export function children(elements: readonly string[]): string {
  return `\n${elements.filter((text) => text !== "").join("\n")}\n`;
}

/** Straight lines as one path, or nothing if there are none. Lines that follow on are joined. */
export function strokes(lines: readonly (readonly [Pixel, Pixel])[], style: Attributes): string {
  let d = "";
  let pen = "";
  for (const [from, to] of lines) {
    if (pair(from) !== pen) d += `M${pair(from)}`;
    pen = pair(to);
    d += `L${pen}`;
  }
  return d === "" ? "" : element("path", { ...style, d });
}

/** Polygons as one path, or nothing if there are none. All go round one way, so that overlaps stay filled. */
export function fills(polygons: readonly (readonly Point<number>[])[], style: Attributes): string {
  let d = "";
  for (const polygon of polygons) {
    if (polygon.length < 3) continue;
    const twiceArea = polygon.reduce((sum, [x, y], i) => {
      const [u, v] = polygon[(i + 1) % polygon.length];
      return sum + x * v - y * u;
    }, 0);
    d += `M${(twiceArea < 0 ? polygon.toReversed() : polygon).map(pair).join("L")}z`;
  }
  return d === "" ? "" : element("path", { ...style, d });
}

/** The transform that moves the origin to a pixel, and turns the x axis to a heading. */
export function placing(pixel: Pixel, heading?: Pixel): string {
  const turn = heading ? ` rotate(${rounded((Math.atan2(heading[1], heading[0]) * 180) / Math.PI)})` : "";
  return `translate(${pair(pixel)})${turn}`;
}

function pair([x, y]: Point<number>): string {
  return `${rounded(x)} ${rounded(y)}`;
}

function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}
