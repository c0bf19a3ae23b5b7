import { MazeError } from "../errors/maze-error.js";
import { quote } from "../errors/quote.js";
import { isRecord } from "../errors/record.js";
import { add, type Exact, multiply, subtract, toExact } from "../numbers/exact.js";
import { asMazeError } from "../numbers/number-kind.js";
import type { NumberReader } from "../numbers/number-reader.js";
import { Rational } from "../numbers/rational.js";
import type { Point } from "../numbers/vector.js";
import type { LatticeName } from "./maze.js";

const IN_DEGREES = /^(.*)(?:deg|°)\s*$/is;

/** Each lattice's primitive vectors at equal angles in a half turn. Every second one has length 1. */
const SPOKES: Readonly<Record<LatticeName, { xs: readonly number[]; ys: readonly number[] }>> = {
  square: { xs: [1, 1, 0, -1], ys: [0, 1, 1, 1] },
  triangular: { xs: [1, 1, 0, -1, -1, -2], ys: [0, 1, 1, 2, 1, 1] },
};

/**
 * Reads a vector, `{ degrees: 30 }` or `"30deg"`. An angle gives the primitive vector if it has one, and
 * otherwise the unit vector, both in the lattice's coordinates.
 */
export function readDirection<N extends Exact>(
  value: unknown,
  path: string,
  lattice: LatticeName,
  reader: NumberReader<N>,
): Point<N | Rational> {
  const degrees = Array.isArray(value) ? undefined : readDegrees(value, path, reader);
  if (degrees === undefined) return reader.point(value, path);
  // A reader of Rationals has thrown by the time that an irrational number would be made.
  return directionAt(degrees, lattice, path, reader) as Point<N | Rational>;
}

/** The primitive vector at an angle if there is one, and otherwise the unit vector. Any angle serves. */
export function directionAt(
  degrees: Rational,
  lattice: LatticeName,
  path: string,
  reader: NumberReader,
): Point<Exact> {
  return spoke(degrees, lattice, 1n) ?? irrationalUnitVector(degrees, lattice, path, reader);
}

function readDegrees(value: unknown, path: string, reader: NumberReader): Rational | undefined {
  const written = typeof value === "string" && IN_DEGREES.exec(value);
  if (written) return reader.rational(written[1], path);
  if (!isRecord(value) || !("degrees" in value)) return undefined;
  const stray = Object.keys(value).find((key) => key !== "degrees");
  if (stray === undefined) return reader.rational(value.degrees, `${path}.degrees`);
  const problem = `a direction in degrees has no other key, but this has ${quote(stray)}`;
  throw new MazeError("bad-value", problem, { path }, "give either the angle or the vector");
}

/** The vector of length 1 at an angle from the x axis towards the y axis, to {@link turn} by. */
export function unitVector(
  degrees: Rational,
  lattice: LatticeName,
  path: string,
  reader: NumberReader,
  subject = angleText(degrees),
): Point<Exact> {
  return spoke(degrees, lattice, 2n) ?? irrationalUnitVector(degrees, lattice, path, reader, subject);
}

function angleText(degrees: Rational): string {
  return `an angle of ${degrees.toNumber()} degrees`;
}

function irrationalUnitVector(
  degrees: Rational,
  lattice: LatticeName,
  path: string,
  reader: NumberReader,
  subject = angleText(degrees),
): Point<Exact> {
  const Real = reader.irrationals(subject, path);
  try {
    if (lattice === "square") return [toExact(Real.cos(degrees)), toExact(Real.sin(degrees))];
    // The law of sines, in the triangle of the vector and its two components.
    const along = (opposite: Rational): Exact => toExact(Real.sin(opposite).divide(Real.sin(60)));
    return [along(new Rational(60n).subtract(degrees)), along(degrees)];
  } catch (error) {
    throw asMazeError(error, path, subject);
  }
}

/** Turns a vector by the angle of a unit vector: their product as complex numbers. */
export function turn([x, y]: Point<Exact>, [a, b]: Point<Exact>, lattice: LatticeName): Point<Exact> {
  const both = multiply(y, b);
  const second = add(multiply(x, b), multiply(y, a));
  // The second basis vector w has w^2 = -1 on the square lattice, and w^2 = w - 1 on the triangular one.
  return [subtract(multiply(x, a), both), lattice === "square" ? second : add(second, both)];
}

/** The spoke at this angle, if there is one whose number is a multiple of `every`. */
function spoke(degrees: Rational, lattice: LatticeName, every: bigint): Point | undefined {
  const { xs, ys } = SPOKES[lattice];
  const count = BigInt(xs.length);
  if (degrees.denominator !== 1n || degrees.numerator % ((every * 180n) / count) !== 0n) return undefined;
  const index = Number(((((degrees.numerator * count) / 180n) % (2n * count)) + 2n * count) % (2n * count));
  const sense = index < xs.length ? 1 : -1;
  return [new Rational(sense * xs[index % xs.length]), new Rational(sense * ys[index % xs.length])];
}
