import type { NumberReader } from "../../numbers/number-reader.js";
import type { FileOptions } from "../types.js";
import type { OwnStyle } from "./css/cascade.js";
import { colourKey } from "./css/colour.js";
import { type Shape, shapeFigure } from "./figure.js";
import type { PaintContext, Painter } from "./paint.js";
import { Selection } from "./selection.js";
import { filledEdges, type Outline, outlineOf, strokedEdges } from "./shapes.js";
import type { Size } from "./values.js";
import type { Element } from "./xml/element.js";

/** What a shape takes from the elements around it. */
export interface ShapeContext extends PaintContext {
  readonly size: Size;
  /** Whether `walls` names one of them, or the shape itself. */
  readonly isWall: boolean;
  /** Whether `only` does, or is not given. */
  readonly isKept: boolean;
}

/** Reads the shapes that show and that the options keep. Nothing else needs a geometry that we can read. */
export class ShapeReader {
  readonly walls: Selection;
  readonly ignored: Selection;
  readonly kept: Selection;
  /** The colours of all shapes that show, and of those among them that are kept and straight. */
  readonly colours = new Set<string>();
  readonly straightColours = new Set<string>();
  /** The lines that would show if the file said anything of their stroke. */
  readonly unstroked = new Set<Element>();
  private readonly painter: Painter;
  private readonly reader: NumberReader;
  private readonly strokesLines: boolean;

  constructor(painter: Painter, reader: NumberReader, options: FileOptions, strokesLines: boolean) {
    this.painter = painter;
    this.reader = reader;
    this.strokesLines = strokesLines;
    this.walls = new Selection(options.walls, "walls");
    this.ignored = new Selection(options.ignore, "ignore");
    this.kept = new Selection(options.only, "only");
  }

  read(element: Element, own: OwnStyle, context: ShapeContext): Shape | undefined {
    const { inherited, size } = context;
    if (inherited.visibility !== "visible") return undefined;
    let known: Outline | undefined;
    const outline = (): Outline => (known ??= outlineOf(element, own, size, this.reader));
    const stroke = this.painter.colourOf("stroke", context, () => isFlat(outline()));
    const mayLackStroke = inherited.stroke === "" && Number.parseFloat(inherited["stroke-opacity"]) !== 0;
    // A line has nothing to fill.
    const lineColour = mayLackStroke ? "black" : undefined;
    const fill = (): string | undefined =>
      element.name === "line" ? lineColour : this.painter.colourOf("fill", context, () => false);
    const colour = stroke ?? fill();
    if (colour === undefined) return undefined;

    this.colours.add(colour);
    const [isWall, isKept] = [this.walls.hasColour(colour), this.kept.hasColour(colour)];
    if (this.ignored.hasColour(colour) || !(isKept || context.isKept)) return undefined;
    const side = isWall || context.isWall ? "wall" : "mirror";
    const lines = outline();
    if ("curve" in lines)
      return shapeFigure({ element, edges: [], curve: lines.curve, side, colour, isOutlined: true });

    let edges = stroke ? strokedEdges(lines.subpaths) : filledEdges(lines.subpaths);
    if (edges.length === 0 && lines.subpaths.length > 0 && mayLackStroke) {
      this.unstroked.add(element);
      if (this.strokesLines) edges = strokedEdges(lines.subpaths);
    }
    if (edges.length > 0) this.straightColours.add(colour);
    // Only a rectangle may be a page, so the colours of no other shape are compared.
    const isOutlined = stroke !== undefined && (edges.length !== 4 || !isSameColour(stroke, inherited.fill));
    return shapeFigure({ element, edges, side, colour, isOutlined });
  }
}

function isSameColour(stroke: string, fill: string): boolean {
  return fill !== "none" && (stroke === fill || colourKey(stroke) === colourKey(fill));
}

/** Whether a shape lies along one level or upright line. */
function isFlat(outline: Outline): boolean {
  if ("curve" in outline) return false;
  const points = outline.subpaths.flat();
  return [0, 1].some((axis) => points.every((point) => point[axis].equals(points[0][axis])));
}
