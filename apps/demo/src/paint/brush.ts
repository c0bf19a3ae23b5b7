import type { Point } from "@mirror-maze/maze";
import type { Pixel, Shape, Size, Viewport } from "../view/viewport.js";
import { LabelLayout } from "./label-layout.js";
import type { Palette } from "./palette.js";
import type { Lettering, Stroke, Surface } from "./surface.js";

/** About the width of a letter in a label. */
const LETTER_PIXELS = 6.8;

/** A surface, with the view and the colours to paint it in. */
export class Brush {
  private readonly labels: LabelLayout;

  constructor(
    private readonly surface: Surface,
    readonly viewport: Viewport,
    readonly palette: Palette,
  ) {
    this.labels = new LabelLayout(viewport.size);
  }

  /** A brush that paints everything moved by a vector of the maze. */
  movedBy(vector: Point): Brush {
    return new Brush(this.surface, this.viewport.movedBy(vector), this.palette);
  }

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

  /** Keeps labels out of a box round a point. */
  reserve(at: Pixel | undefined, width: number, height = width): void {
    if (at) this.labels.reserve(at, { width, height });
  }

  /** Text above a point, or below it for a negative `lift`. If there is no room, it tries the other three sides. */
  label(at: Pixel, text: string, lift = 18): void {
    const [x, y] = at;
    const aside = Math.abs(lift) - 6 + sizeOf(text).width / 2;
    this.labelAtAny(
      [
        [x, y - lift],
        [x, y + lift],
        [x + aside, y],
        [x - aside, y],
      ],
      text,
      at,
    );
  }

  /** Text at the first of some places that has room. It is left out if none has, or if `about` is out of sight. */
  labelAtAny(places: readonly Pixel[], text: string, about: Pixel, lettering: Partial<Lettering> = {}): void {
    const { width, height } = this.viewport.size;
    if (Math.min(about[0], about[1], width - about[0], height - about[1]) < 0) return;
    const middle = this.labels.place(places, sizeOf(text));
    if (middle) this.text(middle, text, lettering);
  }

  text(at: Pixel, text: string, lettering: Partial<Lettering>): void {
    const { ink, paper } = this.palette;
    this.surface.text(at, text, { colour: ink, edge: paper, align: "center", size: 12, ...lettering });
  }
}

function sizeOf(text: string): Size {
  return { width: text.length * LETTER_PIXELS + 6, height: 14 };
}

/** An outline, with the way back to its first corner. */
export function closed(outline: readonly Pixel[]): Pixel[] {
  return [...outline, ...outline.slice(0, 1)];
}
