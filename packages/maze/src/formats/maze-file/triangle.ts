import { MazeError } from "../../errors/maze-error.js";
import { directionAt, turn } from "../../model/directions.js";
import type { LatticeName } from "../../model/maze.js";
import { divide, type Exact, toExact } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { Rational } from "../../numbers/rational.js";
import { cross, minus, type Point, plus, times } from "../../numbers/vector.js";
import { readList } from "../json/fields.js";

/** The vertices of a triangle with angles in a given ratio, anticlockwise. Angle i is at vertex i. */
export function readTriangle(
  fields: { readonly angles?: unknown; readonly from?: unknown; readonly to?: unknown },
  path: string,
  lattice: LatticeName,
  reader: NumberReader,
): Point<Exact>[] {
  const list = `${path}.angles`;
  const [first, second, third] = readShares(fields.angles, list, reader);
  const from = reader.point(fields.from ?? [0, 0], `${path}.from`);
  const to = reader.point(fields.to ?? [1, 0], `${path}.to`);
  return reader.compute(path, () => {
    const degreesAShare = new Rational(180n).divide(first.add(second).add(third));
    // On the edge from (0, 0) to (1, 0), the other two sides leave its ends in these directions.
    const [left, right] = [first, first.add(third)].map((shares) =>
      directionAt(shares.multiply(degreesAShare), lattice, list, reader),
    );
    const apex = times(left, divide(right[1], toExact(cross(left, right))));
    return [from, to, reader.derivedPoint(plus(from, turn(minus(to, from), apex, lattice)), path)];
  });
}

function readShares(value: unknown, path: string, reader: NumberReader): Rational[] {
  const written = readList(value, path);
  if (written.length !== 3) {
    const problem = `a triangle has 3 angles, but this has ${written.length}`;
    const cure = 'angles alone fix no other polygon, so give its "points"';
    throw new MazeError("bad-value", problem, { path }, cure);
  }
  return Array.from(written, (each, index) => {
    const share = reader.rational(each, `${path}[${index}]`);
    if (share.sign() > 0) return share;
    throw new MazeError("bad-value", "an angle of a triangle must be more than 0", {
      path: `${path}[${index}]`,
    });
  });
}
