import { MazeError } from "../errors/maze-error.js";
import { quote } from "../errors/quote.js";
import type { RealMaze } from "../model/maze.js";
import { ONE } from "../numbers/exact.js";
import { Rational } from "../numbers/rational.js";
import type { Point } from "../numbers/vector.js";
import { type Box, boxAround, sizeOf, smaller } from "./plane.js";
import { type Projection, pointsOf } from "./projection.js";
import { View } from "./view.js";

/** Pixels kept free round a maze, for hatching, marks and the last leg of a ray that escapes. */
export const MARGIN = 28;

/** A box more than this many times longer than broad would be drawn as a line, so it is stretched. */
const THINNEST = 50n;

export const WIDTH = 640;

export function checkedWidth(width = WIDTH): number {
  if (Number.isInteger(width) && width >= 200 && width <= 100_000) return width;
  throw new MazeError("bad-value", `width must be a whole number from 200 to 100,000, not ${quote(width)}`, {
    path: "width",
  });
}

/** The box round all that a maze holds, and some Cartesian points. Light stays inside it until it escapes. */
export function boundsOf(maze: RealMaze, projection: Projection, landmarks: readonly Point[] = []): Box {
  return boxAround([...pointsOf(maze).map((point) => projection.point(point)), ...landmarks]);
}

/** The powers of ten by which a box's width and height are stretched; at least one of them is 1. */
export function stretchOf({ width, height }: Box): [x: bigint, y: bigint] {
  return [widening(width, height), widening(height, width)];
}

/** The power of ten that makes a very thin box between 2 and 20 times longer than broad. */
function widening(breadth: Rational, length: Rational): bigint {
  if (breadth.numerator === 0n) return 1n;
  const aspect = (length.numerator * breadth.denominator) / (length.denominator * breadth.numerator);
  return aspect > THINNEST ? 10n ** BigInt(`${aspect / 20n}`.length) : 1n;
}

/** The view of a whole maze: as wide as asked, as high as it needs, and no higher than wide. */
export function overview(box: Box, width: number, yDown: boolean, margin = MARGIN): View {
  const [x, y] = stretchOf(box).map((factor) => new Rational(factor));
  const stretched = { ...box, width: box.width.multiply(x), height: box.height.multiply(y) };
  const scale = fittingScale(stretched, width - 2 * margin, width - 2 * margin);
  const height = Math.round(stretched.height.multiply(scale).toNumber()) + 2 * margin;
  return new View(width, height, box.centre, [scale.multiply(x), upright(scale.multiply(y), yDown)]);
}

/** A view at true angles of a box and what is near it. */
export function closeUp(box: Box, width: number, yDown: boolean): View {
  const height = Math.round(width * 0.6);
  const scale = fittingScale(box, width, height).multiply(new Rational(3n, 4n));
  return new View(width, height, box.centre, [scale, upright(scale, yDown)]);
}

/** The most pixels to a unit at which a box fits. A single point counts as a unit square. */
function fittingScale(box: Box, width: number, height: number): Rational {
  const sides = sizeOf(box).numerator === 0n ? [ONE, ONE] : [box.width, box.height];
  return [width, height]
    .flatMap((pixels, axis) => (sides[axis].numerator === 0n ? [] : new Rational(pixels).divide(sides[axis])))
    .reduce(smaller);
}

function upright(scale: Rational, yDown: boolean): Rational {
  return yDown ? scale : new Rational(-scale.numerator, scale.denominator);
}
