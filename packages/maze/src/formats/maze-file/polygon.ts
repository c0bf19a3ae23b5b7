import { MazeError, type Place } from "../../errors/maze-error.js";
import { turn, unitVector } from "../../model/directions.js";
import { type LatticeName, type Segment, type Side, sides } from "../../model/maze.js";
import { type Exact, isSparse } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { Rational } from "../../numbers/rational.js";
import { cross, minus, type Point, plus, samePoint } from "../../numbers/vector.js";
import { tooManySegments } from "../draft.js";
import { isAbsent, readFields, readKeyword, readList } from "../json/fields.js";
import { readTriangle } from "./triangle.js";
import { KEYS } from "./vocabulary.js";

type Vertex = Point<Exact>;

/** The ways to give a polygon. */
const FORMS = ["points", "regular", "angles"] as const;

/** A polygon's edges in order, and the path to each. The maze has `before` segments already. */
export function readPolygon(
  value: unknown,
  path: string,
  lattice: LatticeName,
  reader: NumberReader,
  before: number,
): { edges: Segment<Exact>[]; pathOf: (edge: number) => string } {
  const fields = readFields(value, KEYS.polygon, path);
  const inside = readKeyword(fields.inside, sides, `${path}.inside`);
  const outside = readKeyword(fields.outside, sides, `${path}.outside`);
  const [form, other] = FORMS.filter((key) => !isAbsent(fields[key]));
  if (other) {
    throw new MazeError(
      "bad-value",
      `this polygon has both "${form}" and "${other}"`,
      { path },
      "keep only one",
    );
  }
  if (form === "angles") {
    const points = readTriangle(fields, path, lattice, reader);
    return { edges: joinUp(points, inside, outside), pathOf: () => path };
  }
  // Only a triangle by its angles has a first edge beside them.
  readFields(
    value,
    KEYS.polygon.filter((key) => key !== "from" && key !== "to"),
    path,
  );
  if (form !== "regular") {
    const list = `${path}.points`;
    const pathOf = (index: number): string => `${list}[${index}]`;
    const points = Array.from(readList(fields.points, list), (point, index) =>
      reader.point(point, pathOf(index)),
    );
    return { edges: reader.compute(list, () => edgesOf(points, inside, outside, { path: list })), pathOf };
  }
  const points = readRegular(fields.regular, `${path}.regular`, lattice, reader, before);
  return { edges: joinUp(points, inside, outside), pathOf: () => `${path}.regular` };
}

/** The edges of the polygon with these vertices. Edge i starts at point i. */
function edgesOf(listed: readonly Vertex[], inside: Side, outside: Side, place: Place): Segment<Exact>[] {
  const points =
    listed.length > 1 && samePoint(listed[0], listed[listed.length - 1]) ? listed.slice(0, -1) : listed;
  if (points.length < 3) {
    const problem = `a polygon needs 3 or more points, but this has ${points.length}`;
    throw new MazeError("bad-value", problem, place, 'a lone segment goes under "segments"');
  }
  const turns = inside === outside ? 1 : turningNumber(points);
  if (Math.abs(turns) !== 1) {
    const problem = "this polygon crosses or retraces itself, so its inside is not defined";
    throw new MazeError("bad-value", problem, place, 'split it, or list its edges under "segments"');
  }
  return turns > 0 ? joinUp(points, inside, outside) : joinUp(points, outside, inside);
}

function joinUp(points: readonly Vertex[], left: Side, right: Side): Segment<Exact>[] {
  return points.map((from, index) => ({ from, to: points[(index + 1) % points.length], left, right }));
}

/** The vertices of a regular polygon, anticlockwise. */
function readRegular(
  value: unknown,
  path: string,
  lattice: LatticeName,
  reader: NumberReader,
  before: number,
): Vertex[] {
  const fields = readFields(value, KEYS.regular, path);
  const written = reader.rational(fields.sides, `${path}.sides`);
  if (written.denominator !== 1n || written.numerator < 3n) {
    const problem = `a regular polygon has 3, 4, 5 or more sides, not ${written.toNumber()}`;
    throw new MazeError("bad-value", problem, { path: `${path}.sides` });
  }
  const count = written.toNumber();
  if (before + count > reader.limits.maxSegments) throw tooManySegments(reader.limits, { path });
  const points = [reader.point(fields.from, `${path}.from`), reader.point(fields.to, `${path}.to`)];
  const subject = `a regular polygon of ${count} sides`;
  const bend = unitVector(new Rational(360n, written.numerator), lattice, path, reader, subject);
  // With no field to hold them, the vertices would be sums of as many cosines as there are sides.
  if (bend.some(isSparse)) {
    const cure = "use simpler angles, such as whole degrees";
    throw new MazeError("limit", `${subject} needs a number field of too high a degree`, { path }, cure);
  }
  return reader.compute(path, () => {
    for (let edge = minus(points[1], points[0]); points.length < count; ) {
      edge = turn(edge, bend, lattice);
      points.push(reader.derivedPoint(plus(points[points.length - 1], edge), path));
    }
    return points;
  });
}

/**
 * How many times the heading goes round anticlockwise: 1 or -1 for a simple polygon. Unlike the area, it
 * needs no common denominator and shows up a figure of eight.
 */
function turningNumber(points: readonly Vertex[]): number {
  const edges = points
    .map((from, index) => minus(points[(index + 1) % points.length], from))
    .filter(([x, y]) => x.sign() !== 0 || y.sign() !== 0);
  const rises = ([x, y]: Vertex): boolean => (y.sign() || x.sign()) > 0;
  let halfTurns = 0;
  edges.forEach((edge, index) => {
    const next = edges[(index + 1) % edges.length];
    if (rises(edge) !== rises(next)) halfTurns += cross(edge, next).sign();
  });
  return halfTurns / 2;
}
