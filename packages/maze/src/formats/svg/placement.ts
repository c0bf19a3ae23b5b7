import { MazeError } from "../../errors/maze-error.js";
import { type Exact, subtract, ZERO } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import type { OwnStyle } from "./css/cascade.js";
import { unreadable } from "./css/properties.js";
import { transformOf } from "./css/transform.js";
import type { Figure } from "./figure.js";
import { IDENTITY, type Matrix } from "./matrix.js";
import type { Size } from "./values.js";
import { type Frame, rootViewport, statedSize } from "./viewport.js";
import type { Element } from "./xml/element.js";

/** The transform of an element that shows `figure`, in a viewport of this size. */
export function placementOf(
  element: Element,
  style: OwnStyle,
  figure: Figure,
  size: Size,
  reader: NumberReader,
  roundAngles: boolean,
): Matrix {
  const isRoot = element.parent === undefined;
  const frame = (): Frame =>
    isRoot ? rootViewport(element, reader).frame : referenceBox(element, style, figure, size);
  const matrix = transformOf(element, style, frame, reader, roundAngles);
  if (isRoot && matrix !== IDENTITY) checkRootTransform(element, style, reader, roundAngles);
  return matrix;
}

/** The box that `transform-box` names. */
function referenceBox(element: Element, style: OwnStyle, figure: Figure, size: Size): Frame {
  const { "transform-box": box = "view-box" } = style;
  if (box === "view-box") return { corner: [ZERO, ZERO], size };
  // The box of a stroke, or of a group with its text and its hidden parts, is more than we work out.
  if (!/^(?:fill|content)-box$/.test(box) || !("edges" in figure) || figure.element !== element)
    throw unreadable("transform-box", box);
  const points = figure.edges.flat();
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
    const values: Exact[] = points.map((point) => point[axis]).sort((a, b) => a.compare(b));
    return [values[0], values[values.length - 1]];
  });
  return { corner: [left, top], size: [subtract(right, left), subtract(bottom, top)] };
}

/**
 * The root's transform acts on the pixels of the window. It is the same map in the root's own units if those are
 * pixels, or if it keeps the middle of a picture that is fitted in the usual way.
 */
function checkRootTransform(
  root: Element,
  style: OwnStyle,
  reader: NumberReader,
  roundAngles: boolean,
): void {
  const { viewBox, preserveAspectRatio } = root.attributes;
  const { size } = rootViewport(root, reader);
  if (
    viewBox === undefined ||
    statedSize(root, reader).every((pixels, axis) => pixels?.equals(size[axis] ?? ZERO))
  )
    return;
  const atOrigin = { ...style, "transform-origin": "0 0" };
  const matrix = transformOf(root, atOrigin, () => ({ corner: [ZERO, ZERO], size }), reader, roundAngles);
  const keepsMiddle =
    style["transform-origin"] === undefined && matrix[4].sign() === 0 && matrix[5].sign() === 0;
  if (keepsMiddle && /^(?:xMidYMid|$)/.test(preserveAspectRatio ?? "")) return;
  const problem = "the transform of the root is in the window's pixels, which are not the drawing's units";
  throw new MazeError("unsupported-object", problem, undefined, "move it to a group within the root");
}
