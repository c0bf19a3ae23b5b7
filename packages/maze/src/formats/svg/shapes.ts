import { MazeError } from "../../errors/maze-error.js";
import { add, type Exact } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import type { Point } from "../../numbers/vector.js";
import { curveError, followPath, type Pen } from "./path.js";
import { NumberCursor, readLength } from "./values.js";
import type { Size } from "./viewport.js";
import type { Element } from "./xml.js";

export const SHAPES: readonly string[] = ["line", "polyline", "polygon", "rect", "path", "circle", "ellipse"];

/** Moves the pen over the outline of a shape, in the shape's own coordinates. */
export function followShape(element: Element, size: Size, reader: NumberReader, pen: Pen): void {
  const { name, attributes } = element;
  const pair = (x: string, y: string): Point<Exact> => [
    readLength(element, x, size[0], reader),
    readLength(element, y, size[1], reader),
  ];
  if (name === "circle" || name === "ellipse")
    throw curveError(name === "circle" ? "a circle" : "an ellipse");
  if (name === "path") {
    followPath(new NumberCursor(attributes.d ?? "", "d", reader), pen);
  } else if (name === "line") {
    join([pair("x1", "y1"), pair("x2", "y2")], false, pen);
  } else if (name === "rect") {
    const [[left, top], [width, height]] = [pair("x", "y"), pair("width", "height")];
    if (width.sign() < 0 || height.sign() < 0)
      throw new MazeError("bad-value", "a rect's size cannot be negative");
    if (width.sign() === 0 || height.sign() === 0) return;
    // A radius that is absent equals the other.
    const radii = pair("rx", "ry").filter((_, axis) => attributes[axis === 0 ? "rx" : "ry"] !== undefined);
    if (radii.length > 0 && radii.every((radius) => radius.sign() > 0))
      throw curveError("a rect with rounded corners");
    const [right, bottom] = [add(left, width), add(top, height)];
    join(
      [
        [left, top],
        [right, top],
        [right, bottom],
        [left, bottom],
      ],
      true,
      pen,
    );
  } else {
    join(pointsOf(new NumberCursor(attributes.points ?? "", "points", reader)), name === "polygon", pen);
  }
}

function* pointsOf(cursor: NumberCursor): Generator<Point> {
  while (!cursor.isDone) yield cursor.point();
}

function join(points: Iterable<Point<Exact>>, isClosed: boolean, pen: Pen): void {
  let first: Point<Exact> | undefined;
  for (const point of points) {
    if (first) pen.lineTo(point);
    else pen.moveTo(point);
    first ??= point;
  }
  if (first && isClosed) pen.lineTo(first);
}
