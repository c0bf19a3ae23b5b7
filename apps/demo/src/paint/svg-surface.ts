import type { Pixel } from "../view/viewport.js";
import { DASHES, type Lettering, type Stroke, type Surface } from "./surface.js";

/** Adds an element to a picture. Going by the DOM keeps any text as text. */
export function addSvg(
  parent: Node | undefined,
  name: string,
  attributes: Record<string, unknown>,
): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(key, `${value}`);
  }
  parent?.appendChild(element);
  return element;
}

const swatches = new Map<string, { rgb: string; alpha: number }>();
let swatch: CanvasRenderingContext2D | undefined;

/** A fill or a stroke in plain RGB, since drawing programs know few of the colours that CSS has. */
export function svgPaint(name: "fill" | "stroke", colour: string, opacity = 1): Record<string, unknown> {
  if (colour === "none") return { [name]: colour };
  let known = swatches.get(colour);
  if (!known) {
    swatch ??= document
      .createElement("canvas")
      .getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
    Object.assign(swatch, { fillStyle: colour, globalCompositeOperation: "copy" }).fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = swatch.getImageData(0, 0, 1, 1).data;
    known = { rgb: `rgb(${red},${green},${blue})`, alpha: alpha / 255 };
    swatches.set(colour, known);
  }
  const total = known.alpha * opacity;
  return { [name]: known.rgb, [`${name}-opacity`]: total < 1 ? Number(total.toPrecision(3)) : undefined };
}

export class SvgSurface implements Surface {
  constructor(private readonly parent: SVGElement) {}

  lines(lines: readonly (readonly Pixel[])[], { colour, width, alpha, isDashed }: Stroke): void {
    const dashes = isDashed ? DASHES.join(" ") : undefined;
    const paint = svgPaint("stroke", colour, alpha);
    this.path(lines, { fill: "none", ...paint, "stroke-width": short(width), "stroke-dasharray": dashes });
  }

  fill(polygon: readonly Pixel[], colour: string, alpha: number): void {
    this.path([polygon], svgPaint("fill", colour, alpha));
  }

  disc([x, y]: Pixel, r: number, colour: string, alpha: number): void {
    addSvg(this.parent, "circle", { cx: short(x), cy: short(y), r, ...svgPaint("fill", colour, alpha) });
  }

  text([x, y]: Pixel, text: string, { colour, edge, align, size }: Lettering): void {
    addSvg(this.parent, "text", {
      x: short(x),
      y: short(y + 0.35 * size),
      "font-size": size,
      "font-weight": 550,
      "text-anchor": align === "center" ? "middle" : align,
      "paint-order": "stroke",
      "stroke-width": 5,
      ...svgPaint("fill", colour),
      ...svgPaint("stroke", edge),
    }).textContent = text;
  }

  private path(lines: readonly (readonly Pixel[])[], attributes: Record<string, unknown>): void {
    const drawn = lines.filter((line) => line.length > 1);
    const d = drawn.map((line) => `M${line.flat().map(short).join(" ")}`).join("");
    if (d) addSvg(this.parent, "path", { d, ...attributes });
  }
}

function short(value: number): number {
  return Number(value.toFixed(2));
}
