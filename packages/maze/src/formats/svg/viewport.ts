import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import { add, divide, type Exact, multiply, subtract, ZERO } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { Rational } from "../../numbers/rational.js";
import type { Point } from "../../numbers/vector.js";
import { IDENTITY, type Matrix, translation } from "./matrix.js";
import { NumberCursor, readLength, type Size } from "./values.js";
import type { Element } from "./xml/element.js";

/** The coordinates within an `svg` or `symbol` element, and the way to those around it. */
export interface Viewport {
  readonly size: Size;
  readonly matrix: Matrix;
  /** The rectangle that it fills, in the coordinates around it. */
  readonly frame: Frame;
}

/** A rectangle by its top left corner and its size. */
export interface Frame {
  readonly corner: Point<Exact>;
  readonly size: Size;
}

const FIT = /^\s*(?:none|x(Min|Mid|Max)Y(Min|Mid|Max))(?:\s+(meet|slice))?\s*$/;
/** The halves of the spare room that lie before the content. */
const HALVES_BEFORE: Readonly<Record<string, number>> = { Min: 0, Mid: 1, Max: 2 };

/** The root's own units are the maze's, whatever size it is shown at. */
export function rootViewport(root: Element, reader: NumberReader): Viewport {
  const box = readViewBox(root, reader);
  const frame: Frame = box
    ? { corner: [box[0], box[1]], size: [box[2], box[3]] }
    : { corner: [ZERO, ZERO], size: statedSize(root, reader) };
  return { size: frame.size, matrix: IDENTITY, frame };
}

/** The root's size in pixels, where it does not depend on the window. */
export function statedSize({ attributes }: Element, reader: NumberReader): Size {
  const stated = (name: string): Exact | undefined =>
    /^\d*\.?\d+(?:px|mm|cm|in|pt|pc)?$/.test(attributes[name] ?? "")
      ? readLength(attributes[name], name, undefined, reader)
      : undefined;
  return [stated("width"), stated("height")];
}

/** A `use` element that shows this one may set its width and height. */
export function nestedViewport(
  element: Element,
  use: Element | undefined,
  outer: Size,
  reader: NumberReader,
): Viewport {
  const x = readLength(element.attributes.x, "x", outer[0], reader) ?? ZERO;
  const y = readLength(element.attributes.y, "y", outer[1], reader) ?? ZERO;
  const [width, height] = ["width", "height"].map((name, axis) => {
    const written = use?.attributes[name] ?? element.attributes[name];
    return readLength(written, name, outer[axis], reader) ?? outer[axis];
  });
  if (width?.sign() === -1 || height?.sign() === -1)
    throw new MazeError("bad-value", "the size of a viewport cannot be negative");
  const frame: Frame = { corner: [x, y], size: [width, height] };
  const box = readViewBox(element, reader);
  if (box === undefined) return { size: [width, height], matrix: translation([x, y]), frame };
  if (width === undefined || height === undefined) {
    throw new MazeError(
      "bad-value",
      "this viewBox has no size to fit into",
      undefined,
      "give it a width and a height",
    );
  }

  const fit = element.attributes.preserveAspectRatio ?? "xMidYMid";
  const match = FIT.exec(fit);
  if (!match) throw new MazeError("syntax", `preserveAspectRatio cannot be ${quote(fit)}`);
  const [, alongX, alongY, mode] = match;
  let [scaleX, scaleY] = [divide(width, box[2]), divide(height, box[3])];
  if (alongX) scaleX = scaleY = scaleX.compare(scaleY) < 0 === (mode !== "slice") ? scaleX : scaleY;
  const shift = (start: Exact, room: Exact, axis: number, scale: Exact, along = "Min"): Exact => {
    const spare = subtract(room, multiply(box[2 + axis], scale));
    return add(
      subtract(start, multiply(box[axis], scale)),
      multiply(spare, new Rational(HALVES_BEFORE[along], 2)),
    );
  };
  return {
    frame,
    size: [box[2], box[3]],
    matrix: [
      scaleX,
      ZERO,
      ZERO,
      scaleY,
      shift(x, width, 0, scaleX, alongX),
      shift(y, height, 1, scaleY, alongY),
    ],
  };
}

function readViewBox({ attributes }: Element, reader: NumberReader): Rational[] | undefined {
  if (attributes.viewBox === undefined) return undefined;
  const cursor = new NumberCursor(attributes.viewBox, "viewBox", reader);
  const box = [...cursor.point(), ...cursor.point()];
  if (!cursor.isDone) throw cursor.unexpected("only four numbers");
  if (box[2].sign() > 0 && box[3].sign() > 0) return box;
  throw new MazeError("bad-value", "a viewBox must have a positive width and height");
}
