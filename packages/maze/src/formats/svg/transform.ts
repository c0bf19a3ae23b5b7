import { MazeError } from "../../errors/maze-error.js";
import { readDirection, unitVector } from "../../model/directions.js";
import { add, divide, type Exact, multiply, ONE, ZERO } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import type { Rational } from "../../numbers/rational.js";
import type { Point } from "../../numbers/vector.js";
import { NumberCursor } from "./values.js";

/** Takes (x, y) to (ax + cy + e, bx + dy + f). */
export type Matrix = readonly [a: Exact, b: Exact, c: Exact, d: Exact, e: Exact, f: Exact];

export const IDENTITY: Matrix = [ONE, ZERO, ZERO, ONE, ZERO, ZERO];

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
const ROUNDED_DECIMALS = 12;

export function apply(matrix: Matrix, point: Point<Exact>): Point<Exact> {
  if (matrix === IDENTITY) return point;
  const [[a, b, c, d, e, f], [x, y]] = [matrix, point];
  return [add(add(multiply(a, x), multiply(c, y)), e), add(add(multiply(b, x), multiply(d, y)), f)];
}

/** `inner`, and then `outer`. */
export function compose(outer: Matrix, inner: Matrix, reader: NumberReader): Matrix {
  if (outer === IDENTITY || inner === IDENTITY) return outer === IDENTITY ? inner : outer;
  const linear: Matrix = [outer[0], outer[1], outer[2], outer[3], ZERO, ZERO];
  const column = (matrix: Matrix, first: number): Point<Exact> =>
    reader.derivedPoint(apply(matrix, [inner[first], inner[first + 1]]), "");
  return [...column(linear, 0), ...column(linear, 2), ...column(outer, 4)];
}

export function translation([x, y]: Point<Exact>): Matrix {
  return [ONE, ZERO, ZERO, ONE, x, y];
}

/** Reads a `transform` attribute. */
export function readTransform(text: string | undefined, reader: NumberReader, roundAngles: boolean): Matrix {
  if (text === undefined || text.trim() === "none") return IDENTITY;
  const cursor = new NumberCursor(text, "transform", reader);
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

function matrixOf(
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
    if (second === undefined) return rotation;
    const toOrigin = translation([second.negate(), third.negate()]);
    return compose(translation([second, third]), compose(rotation, toOrigin, reader), reader);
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
  try {
    if (name === "rotate") return unitVector(degrees, "square", "", reader);
    return readDirection({ degrees }, "", "square", reader);
  } catch (error) {
    if (!(error instanceof MazeError && error.code === "limit")) throw error;
    const problem = `${name} by ${degrees.toNumber()} degrees needs too large a number field to be exact`;
    throw new MazeError("limit", problem, undefined, {
      advice: "round its cosine and sine",
      options: ["roundAngles"],
    });
  }
}
