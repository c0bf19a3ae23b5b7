import { MazeError } from "../../errors/maze-error.js";
import { directionAt, unitVector } from "../../model/directions.js";
import { divide, type Exact, ONE, ZERO } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import type { Rational } from "../../numbers/rational.js";
import type { Point } from "../../numbers/vector.js";
import { about, compose, IDENTITY, type Matrix, translation } from "./matrix.js";
import { NumberCursor } from "./values.js";

/** How many numbers each function takes. */
const COUNTS: Readonly<Record<string, readonly number[]>> = {
  matrix: [6],
  translate: [1, 2],
  scale: [1, 2],
  rotate: [1, 3],
  skewX: [1],
  skewY: [1],
};
const FUNCTION = /(?:matrix|translate|scale|rotate|skew[XY])\s*\(/y;
const STRAY_COMMA = /\(\s*,|,\s*\)|,\s*$/;
const ROUNDED_DECIMALS = 12;

/** Reads a `transform` attribute. */
export function readTransform(text: string | undefined, reader: NumberReader, roundAngles: boolean): Matrix {
  if (text === undefined || text.trim() === "none") return IDENTITY;
  const cursor = new NumberCursor(text, "transform", reader);
  cursor.refuse(STRAY_COMMA);
  let matrix = IDENTITY;
  while (!cursor.isDone) {
    const name = cursor.take(FUNCTION)?.slice(0, -1).trim();
    if (name === undefined) throw cursor.unexpected("matrix, translate, scale, rotate, skewX or skewY");
    const values: Rational[] = [];
    while (values.length <= 6 && !cursor.take(/\)/y)) values.push(cursor.number());
    if (!COUNTS[name].includes(values.length)) {
      throw new MazeError(
        "syntax",
        `${name} takes ${COUNTS[name].join(" or ")} numbers, not ${values.length}`,
      );
    }
    matrix = compose(matrix, matrixOf(name, values, reader, roundAngles), reader);
  }
  return matrix;
}

/** The matrix of one function of the attribute. Angles are in degrees. */
export function matrixOf(
  name: string,
  values: readonly Rational[],
  reader: NumberReader,
  roundAngles: boolean,
): Matrix {
  const [first, second, third] = values;
  if (name === "matrix") return [first, second, third, values[3], values[4], values[5]];
  if (name === "translate") return translation([first, second ?? ZERO]);
  if (name === "scale") return [first, ZERO, ZERO, second ?? first, ZERO, ZERO];
  const [cos, sin] = vectorAt(first, name, reader, roundAngles);
  if (name === "rotate") {
    const rotation: Matrix = [cos, sin, sin.negate(), cos, ZERO, ZERO];
    return second === undefined ? rotation : about([second, third], rotation, reader);
  }
  if (cos.sign() === 0) throw new MazeError("bad-value", `${name} by a right angle has no meaning`);
  const slope = divide(sin, cos);
  return name === "skewX" ? [ONE, ZERO, slope, ONE, ZERO, ZERO] : [ONE, slope, ZERO, ONE, ZERO, ZERO];
}

/** A vector at an angle: of length 1 for a rotation, while a skew needs only its slope. */
function vectorAt(degrees: Rational, name: string, reader: NumberReader, roundAngles: boolean): Point<Exact> {
  if (roundAngles && degrees.denominator !== 1n) {
    const { numerator, denominator } = degrees;
    const turns =
      reader.rational({ numerator: numerator % (360n * denominator), denominator }, "").toNumber() / 360;
    return reader.point(
      [Math.cos, Math.sin].map((f) => f(2 * Math.PI * turns).toFixed(ROUNDED_DECIMALS)),
      "",
    );
  }
  return (name === "rotate" ? unitVector : directionAt)(degrees, "square", "", reader);
}
