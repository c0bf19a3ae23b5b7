import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import { add, divide, type Exact, multiply, subtract, ZERO } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { Rational } from "../../numbers/rational.js";
import { IDENTITY, type Matrix, translation } from "./transform.js";
import { NumberCursor, readLength } from "./values.js";
import type { Element } from "./xml.js";

/** The width and height that percentages refer to, where the file gives them. */
export type Size = readonly [Exact | undefined, Exact | undefined];

/** The coordinates within an `svg` or `symbol` element, and the way to those around it. */
export interface Viewport {
  readonly size: Size;
  readonly matrix: Matrix;
}

const FIT = /^\s*(?:none|x(Min|Mid|Max)Y(Min|Mid|Max))(?:\s+(meet|slice))?\s*$/;
/** The halves of the spare room that lie before the content. */
const HALVES_BEFORE: Readonly<Record<string, number>> = { Min: 0, Mid: 1, Max: 2 };

/** The root's own units are the maze's, whatever size it is shown at. */
export function rootViewport(root: Element, reader: NumberReader): Viewport {
  const box = readViewBox(root, reader);
  const stated = (name: string): Exact | undefined =>
    /^[\d.]+(?:px|mm|cm|in|pt|pc)?$/.test(root.attributes[name] ?? "")
      ? readLength(root, name, undefined, reader)
      : undefined;
  return { size: box ? [box[2], box[3]] : [stated("width"), stated("height")], matrix: IDENTITY };
}

/** A `use` element that shows this one may set its width and height. */
export function nestedViewport(
  element: Element,
  use: Element | undefined,
  outer: Size,
  reader: NumberReader,
): Viewport {
  const x = readLength(element, "x", outer[0], reader);
  const y = readLength(element, "y", outer[1], reader);
  const [width, height] = ["width", "height"].map((name, axis) => {
    const holder = [use, element].find((candidate) => candidate?.attributes[name] !== undefined);
    return holder ? readLength(holder, name, outer[axis], reader, outer[axis]) : outer[axis];
  });
  const box = readViewBox(element, reader);
  if (box === undefined) return { size: [width, height], matrix: translation([x, y]) };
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
