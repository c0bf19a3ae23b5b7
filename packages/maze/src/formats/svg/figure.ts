import type { Side } from "../../model/maze.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { type Bounds, boundsAround, mapBounds, NO_BOUNDS, union } from "./bounds.js";
import { compose, IDENTITY, isSingular, type Matrix } from "./matrix.js";
import type { Edge } from "./shapes.js";
import type { Element } from "./xml/element.js";

/**
 * What an element shows. Each `use` of one element in one style shares its figure, so figures form an acyclic
 * graph that may be far smaller than the picture. The counts give the picture's size before it is built.
 */
export type Figure = Shape | Group;

interface Extent {
  readonly segments: number;
  /** The shapes and groups in it, each counted as often as it is shown. */
  readonly showings: number;
  /** The shapes in it that hold a curve. */
  readonly curves: number;
  readonly bounds: Bounds;
}

export interface Shape extends Extent {
  readonly element: Element;
  /** None if it holds a curve. */
  readonly edges: readonly Edge[];
  /** The description of its first curve. */
  readonly curve?: string;
  readonly side: Side;
  readonly colour: string;
  /** Whether it has a stroke that stands out from its fill. */
  readonly isOutlined: boolean;
}

export interface Group extends Extent {
  /** From the coordinates of its parts to its own. */
  readonly matrix: Matrix;
  readonly parts: readonly Figure[];
}

/** A shape, and the way from its coordinates to the root's. */
export interface PlacedShape {
  readonly shape: Shape;
  readonly matrix: Matrix;
}

/** Undefined if there is neither an edge nor a curve. */
export function shapeFigure(shape: Omit<Shape, keyof Extent>): Shape | undefined {
  const { element, edges, curve, side, colour, isOutlined } = shape;
  if (edges.length === 0 && curve === undefined) return undefined;
  const bounds = boundsAround(edges.flat());
  const curves = curve === undefined ? 0 : 1;
  return {
    element,
    edges,
    curve,
    side,
    colour,
    isOutlined,
    segments: edges.length,
    showings: 1,
    curves,
    bounds,
  };
}

/** Undefined if nothing shows. */
export function groupFigure(parts: readonly Figure[], matrix: Matrix = IDENTITY): Figure | undefined {
  if (parts.length === 0 || isSingular(matrix)) return undefined;
  if (parts.length === 1 && matrix === IDENTITY) return parts[0];
  let [segments, showings, curves, bounds] = [0, 1, 0, NO_BOUNDS];
  for (const part of parts) {
    segments += part.segments;
    showings += part.showings;
    curves += part.curves;
    bounds = union(bounds, part.bounds);
  }
  return { matrix, parts, segments, showings, curves, bounds: mapBounds(matrix, bounds) };
}

/** The straight shapes of a figure, in the order in which they are painted. */
export function placedShapes(figure: Figure, reader: NumberReader): PlacedShape[] {
  const placed: PlacedShape[] = [];
  const place = (part: Figure, matrix: Matrix): void => {
    if (part.segments === 0) return;
    if (!("parts" in part)) return void placed.push({ shape: part, matrix });
    const inner = compose(matrix, part.matrix, reader);
    for (const each of part.parts) place(each, inner);
  };
  place(figure, IDENTITY);
  return placed;
}

/** The shape that has a figure's segment, or its curve, of this number. */
export function shapeWith(figure: Figure, counted: "segments" | "curves", index: number): Shape {
  if (!("parts" in figure)) return figure;
  let before = 0;
  for (const part of figure.parts) {
    if (index < before + part[counted]) return shapeWith(part, counted, index - before);
    before += part[counted];
  }
  throw new RangeError(`the figure has only ${before} ${counted}`);
}
