import { MazeError } from "../../errors/maze-error.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { type Bounds, boundsAround, contains } from "./bounds.js";
import type { OwnStyle } from "./css/cascade.js";
import { apply } from "./matrix.js";
import { addressIn } from "./paint.js";
import { type Edge, filledEdges, outlineOf, SHAPES } from "./shapes.js";
import { readTransform } from "./transform.js";
import type { Size } from "./values.js";
import type { Drawing, Element } from "./xml/element.js";

/** Tells which shapes a browser may show only in part. Only a clip path of one upright rectangle is worked out. */
export class Clipping {
  private readonly drawing: Drawing;
  private readonly reader: NumberReader;
  private readonly rectangles = new Map<Element, Bounds | undefined>();

  constructor(drawing: Drawing, reader: NumberReader) {
    this.drawing = drawing;
    this.reader = reader;
  }

  /** What may hide a part of an element that has this style, and these bounds in its own coordinates. */
  whatHides(style: OwnStyle, bounds: Bounds, size: Size): string | undefined {
    if (isSet(style.mask) || isSet(style["mask-image"])) return "mask";
    if (/url\(|opacity\(/i.test(style.filter ?? "")) return "filter";
    if (!isSet(style["clip-path"])) return undefined;
    const address = addressIn(style["clip-path"]);
    if (address === undefined) return "clip path";
    const clipPath = this.drawing.find(address);
    if (clipPath?.name !== "clipPath") return undefined;
    if (!this.rectangles.has(clipPath)) this.rectangles.set(clipPath, this.rectangleOf(clipPath, size));
    const rectangle = this.rectangles.get(clipPath);
    return rectangle && contains(rectangle, bounds) ? undefined : "clip path";
  }

  private rectangleOf({ attributes, children }: Element, size: Size): Bounds | undefined {
    const [shape] = children;
    const isPlain = (element: Pick<Element, "attributes">): boolean =>
      ["style", "display", "visibility", "clip-path"].every((name) => !(name in element.attributes));
    if (children.length !== 1 || !SHAPES.includes(shape.name) || !isPlain({ attributes }) || !isPlain(shape))
      return undefined;
    if (attributes.clipPathUnits === "objectBoundingBox" || "transform" in attributes) return undefined;
    try {
      const outline = outlineOf(shape, {}, size, this.reader);
      const matrix = readTransform(shape.attributes.transform, this.reader, true);
      const edges = "curve" in outline ? [] : filledEdges(outline.subpaths);
      const placed = edges.map(([from, to]): Edge => [apply(matrix, from), apply(matrix, to)]);
      return isUprightRectangle(placed) ? boundsAround(placed.flat()) : undefined;
    } catch (error) {
      if (error instanceof MazeError) return undefined;
      throw error;
    }
  }
}

export function isUprightRectangle(edges: readonly Edge[]): boolean {
  const isLevel = ([from, to]: Edge, axis: number): boolean => from[axis].equals(to[axis]);
  return (
    edges.length === 4 && [0, 1].some((first) => edges.every((edge, i) => isLevel(edge, (first + i) % 2)))
  );
}

/** What an element inherits of these properties has acted on its parent already. */
function isSet(value: string | undefined): value is string {
  return value !== undefined && value !== "none" && value !== "inherit";
}
