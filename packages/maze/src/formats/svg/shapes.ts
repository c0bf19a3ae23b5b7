import { MazeError } from "../../errors/maze-error.js";
import { add, type Exact, ZERO } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { cross, minus, type Point, samePoint } from "../../numbers/vector.js";
import { tooManySegments } from "../draft.js";
import type { OwnStyle } from "./css/cascade.js";
import { type OwnProperty, unreadable } from "./css/properties.js";
import { followPath, type Pen } from "./path.js";
import { NumberCursor, readDimension, readLength, type Size } from "./values.js";
import type { Element } from "./xml/element.js";

export const SHAPES: readonly string[] = ["line", "polyline", "polygon", "rect", "path", "circle", "ellipse"];

/** The points of a line that is drawn without lifting the pen. Two in a row always differ. */
export type Subpath = readonly Point<Exact>[];

export type Edge = readonly [from: Point<Exact>, to: Point<Exact>];

/** A shape in its own coordinates: straight lines or, if it holds a curve, a description of the first. */
export type Outline = { readonly subpaths: readonly Subpath[] } | { readonly curve: string };

export function outlineOf(element: Element, style: OwnStyle, size: Size, reader: NumberReader): Outline {
  const pen = new Recorder(reader);
  const curve = followShape(element, style, size, reader, pen);
  return curve === undefined ? { subpaths: pen.subpaths } : { curve };
}

class Recorder implements Pen {
  readonly subpaths: Point<Exact>[][] = [];
  private readonly reader: NumberReader;
  private current: Point<Exact>[] = [];
  private edges = 0;

  constructor(reader: NumberReader) {
    this.reader = reader;
  }

  moveTo(point: Point<Exact>): void {
    this.current = [this.reader.derivedPoint(point, "")];
  }

  lineTo(point: Point<Exact>): void {
    const { current, reader } = this;
    if (samePoint(point, current[current.length - 1])) return;
    if (current.push(reader.derivedPoint(point, "")) === 2) this.subpaths.push(current);
    // A rectangle may yet be left out as a page, so the limit is held to exactly later on.
    if (++this.edges > reader.limits.maxSegments + 4) throw tooManySegments(reader.limits, { path: "" });
  }
}

/** A length or the path data: from a style if one sets it, and otherwise from the attribute. */
export function geometryOf({ attributes }: Element, style: OwnStyle, name: OwnProperty): string | undefined {
  const value = style[name];
  if (value === undefined) return attributes[name];
  if (value === "inherit" || (name !== "d" && value.includes("("))) throw unreadable(name, value);
  return value;
}

function followShape(
  element: Element,
  style: OwnStyle,
  size: Size,
  reader: NumberReader,
  pen: Pen,
): string | undefined {
  const { name, attributes } = element;
  if (name === "rect") return followRect(element, style, size, reader, pen);
  if (name === "circle" || name === "ellipse") {
    const radii: OwnProperty[] = name === "circle" ? ["r"] : ["rx", "ry"];
    if (
      isRound(
        radii.map((radius) => geometryOf(element, style, radius)),
        reader,
      )
    )
      return name === "circle" ? "a circle" : "an ellipse";
  } else if (name === "path") {
    return followPath(new NumberCursor(pathDataOf(element, style), "d", reader), pen);
  } else if (name === "line") {
    const [x1, y1, x2, y2] = ["x1", "y1", "x2", "y2"].map(
      (key, index) => readLength(attributes[key], key, size[index % 2], reader) ?? ZERO,
    );
    pen.moveTo([x1, y1]);
    pen.lineTo([x2, y2]);
  } else {
    const cursor = new NumberCursor(attributes.points ?? "", "points", reader);
    if (cursor.isDone) return undefined;
    const first = cursor.point();
    pen.moveTo(first);
    while (!cursor.isDone) pen.lineTo(cursor.point());
    if (name === "polygon") pen.lineTo(first);
  }
  return undefined;
}

function pathDataOf(element: Element, style: OwnStyle): string {
  const data = geometryOf(element, style, "d") ?? "none";
  if (data.trim() === "none") return "";
  if (style.d === undefined) return data;
  const quoted = /^path\("([^"\\]*)"\)$/i.exec(data);
  if (!quoted) throw unreadable("d", data);
  return quoted[1];
}

function followRect(
  element: Element,
  style: OwnStyle,
  size: Size,
  reader: NumberReader,
  pen: Pen,
): string | undefined {
  for (const name of ["inline-size", "block-size"] as const) {
    if ((style[name] ?? "auto") !== "auto") throw unreadable(name, style[name] as string);
  }
  const [left, top, width, height] = (["x", "y", "width", "height"] as const).map(
    (key, index) => readLength(geometryOf(element, style, key), key, size[index % 2], reader) ?? ZERO,
  );
  if (width.sign() < 0 || height.sign() < 0)
    throw new MazeError("bad-value", "a rect's size cannot be negative");
  if (width.sign() === 0 || height.sign() === 0) return undefined;
  if (isRound([geometryOf(element, style, "rx"), geometryOf(element, style, "ry")], reader))
    return "a rect with rounded corners";
  const [right, bottom] = [add(left, width), add(top, height)];
  pen.moveTo([left, top]);
  pen.lineTo([right, top]);
  pen.lineTo([right, bottom]);
  pen.lineTo([left, bottom]);
  pen.lineTo([left, top]);
  return undefined;
}

/** A radius that is absent, `auto` or negative equals the other. One that we cannot read may be positive. */
function isRound(radii: readonly (string | undefined)[], reader: NumberReader): boolean {
  const signs = radii
    .map((text = "auto") =>
      /^\s*(?:auto)?\s*$/.test(text) ? -1 : (readDimension(text, reader)?.[0].sign() ?? 1),
    )
    .filter((sign) => sign >= 0);
  return signs.length > 0 && !signs.includes(0);
}

/** The lines that a stroke shows. */
export function strokedEdges(subpaths: readonly Subpath[]): Edge[] {
  const edges: Edge[] = [];
  for (const points of subpaths) {
    for (let i = 1; i < points.length; i++) edges.push([points[i - 1], points[i]]);
  }
  return edges;
}

/**
 * The boundary that a fill shows. Each subpath is closed, and one that lies along a line encloses nothing. An
 * edge that is also drawn backwards has the same paint on both sides, as has the slit that leads to a hole.
 */
export function filledEdges(subpaths: readonly Subpath[]): Edge[] {
  const closed = subpaths
    .filter((points) => !isStraight(points))
    .map((points) => (samePoint(points[0], points[points.length - 1]) ? points : [...points, points[0]]));
  const edges = strokedEdges(closed);
  const unmatched = new Map<string, Edge[]>();
  const cancelled = new Set<Edge>();
  for (const edge of edges) {
    const [from, to] = edge.map(String);
    const opposite = unmatched.get(`${to} ${from}`)?.pop();
    const alike = unmatched.get(`${from} ${to}`) ?? [];
    if (opposite) cancelled.add(opposite).add(edge);
    else if (alike.push(edge) === 1) unmatched.set(`${from} ${to}`, alike);
  }
  return edges.filter((edge) => !cancelled.has(edge));
}

function isStraight(points: Subpath): boolean {
  if (points.length === 2) return true;
  const along = minus(points[1], points[0]);
  return points.every((point, index) => index < 2 || cross(along, minus(point, points[0])).sign() === 0);
}
