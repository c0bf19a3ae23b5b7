import type { Pixel, Shape, Viewport } from "../view/viewport.js";
import type { Palette } from "./palette.js";
import type { Lettering, Stroke, Surface } from "./surface.js";

/** About the width of a letter in a label. */
const LETTER_PIXELS = 6.8;

/** A surface, with the view and the colours to paint it in. */
export class Brush {
  constructor(
    private readonly surface: Surface,
    readonly viewport: Viewport,
    readonly palette: Palette,
  ) {}

  lines(lines: readonly (readonly Pixel[])[], stroke: Stroke): void {
    this.surface.lines(lines, stroke);
  }

  fill(polygon: readonly Pixel[], colour: string, alpha = 1): void {
    this.surface.fill(polygon, colour, alpha);
  }

  /** Fills a shape of the maze. */
  shade(shape: Shape, colour: string, alpha: number): void {
    this.fill(this.viewport.outline(shape), colour, alpha);
  }

  disc(at: Pixel, radius: number, colour: string, alpha = 1): void {
    this.surface.disc(at, radius, colour, alpha);
  }

  ring(at: Pixel, radius: number, colour: string): void {
    this.disc(at, radius, colour);
    this.disc(at, radius - 2, this.palette.paper);
  }

  /** Text above a point, or below it for a negative `lift`, kept from running off the sides. */
  label([x, y]: Pixel, text: string, lift = 18): void {
    const { width } = this.viewport.size;
    const margin = (text.length * LETTER_PIXELS) / 2 + 4;
    const middle = x < 0 || x > width ? x : Math.max(margin, Math.min(width - margin, x));
    this.text([middle, y - lift], text, {});
  }

  text(at: Pixel, text: string, lettering: Partial<Lettering>): void {
    const { ink, paper } = this.palette;
    this.surface.text(at, text, { colour: ink, edge: paper, align: "center", size: 12, ...lettering });
  }
}

/** An outline, with the way back to its first corner. */
export function closed(outline: readonly Pixel[]): Pixel[] {
  return [...outline, ...outline.slice(0, 1)];
}
