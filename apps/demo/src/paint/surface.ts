import type { Pixel } from "../view/viewport.js";

export interface Stroke {
  readonly colour: string;
  readonly width: number;
  readonly alpha?: number;
  readonly isDashed?: boolean;
}

export interface Lettering {
  readonly colour: string;
  /** The colour of an edge that lets it read over anything. */
  readonly edge: string;
  readonly align: "start" | "center" | "end";
  readonly size: number;
}

/** What a picture is made on: the canvas, or an SVG file. */
export interface Surface {
  /** Strokes some polylines at once. */
  lines(lines: readonly (readonly Pixel[])[], stroke: Stroke): void;
  fill(polygon: readonly Pixel[], colour: string, alpha: number): void;
  disc(at: Pixel, radius: number, colour: string, alpha: number): void;
  text(at: Pixel, text: string, lettering: Lettering): void;
}

export const FONT_FAMILY = "Inter, system-ui, sans-serif";
export const DASHES = [3, 5];

export class CanvasSurface implements Surface {
  constructor(private readonly context: CanvasRenderingContext2D) {
    context.lineCap = context.lineJoin = "round";
  }

  lines(lines: readonly (readonly Pixel[])[], { colour, width, alpha = 1, isDashed }: Stroke): void {
    this.context.strokeStyle = colour;
    this.context.lineWidth = width;
    this.context.globalAlpha = alpha;
    this.trace(lines);
    if (isDashed) this.context.setLineDash(DASHES);
    this.context.stroke();
    if (isDashed) this.context.setLineDash([]);
  }

  fill(polygon: readonly Pixel[], colour: string, alpha: number): void {
    this.context.fillStyle = colour;
    this.context.globalAlpha = alpha;
    this.trace([polygon]);
    this.context.fill();
  }

  disc([x, y]: Pixel, radius: number, colour: string, alpha: number): void {
    this.context.fillStyle = colour;
    this.context.globalAlpha = alpha;
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.context.fill();
  }

  text([x, y]: Pixel, text: string, { colour, edge, align, size }: Lettering): void {
    const { context } = this;
    context.font = `550 ${size}px ${FONT_FAMILY}`;
    Object.assign(context, { textAlign: align, textBaseline: "middle", globalAlpha: 1, lineWidth: 5 });
    Object.assign(context, { strokeStyle: edge, fillStyle: colour });
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }

  private trace(lines: readonly (readonly Pixel[])[]): void {
    this.context.beginPath();
    for (const line of lines) {
      if (line.length > 0) this.context.moveTo(...line[0]);
      for (let index = 1; index < line.length; index++) this.context.lineTo(...line[index]);
    }
  }
}
