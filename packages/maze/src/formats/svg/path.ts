import { MazeError } from "../../errors/maze-error.js";
import { add, type Exact, toExactPoint, ZERO } from "../../numbers/exact.js";
import { cross, minus, type Point, plus, samePoint } from "../../numbers/vector.js";
import type { NumberCursor } from "./values.js";

export interface Pen {
  moveTo(point: Point<Exact>): void;
  lineTo(point: Point<Exact>): void;
}

const COMMAND = /[mlhvzcsqta]/iy;
const STRAY_COMMA = /[mlhvzcsqta]\s*,/i;
const ARC_FLAG = /[01]/y;
/** Two commands of which the second mirrors the last handle of the first. */
const SMOOTH_JOIN = /[cs]s|[qt]t/i;

/** Moves the pen along path data. If the path has a curve, it stops there and gives the curve's description. */
export function followPath(cursor: NumberCursor, pen: Pen): string | undefined {
  let at: Point<Exact> = [ZERO, ZERO];
  let start = at;
  let command = "";
  let points: Point<Exact>[] = [];
  cursor.refuse(STRAY_COMMA);
  while (!cursor.isDone) {
    const letter = cursor.take(COMMAND);
    if (command === "" && letter?.toUpperCase() !== "M")
      throw new MazeError("syntax", 'a path must start with "M"');
    if (letter === undefined && command.toUpperCase() === "Z") throw cursor.unexpected("a command");
    // With no new letter a command repeats, but a move goes on as a line.
    const previous = command;
    command = letter ?? { M: "L", m: "l" }[command] ?? command;
    const implied = SMOOTH_JOIN.test(previous + command)
      ? toExactPoint(plus(at, minus(at, points[points.length - 2])))
      : at;
    const isRound = command.toUpperCase() === "A" && readArcIsRound(cursor);
    points = command.toUpperCase() === "Z" ? [start] : pointsOf(command, cursor, at, implied);
    const end = points[points.length - 1];
    if (isRound && !samePoint(at, end)) return `this path's arc ("${command}")`;
    // Editors often save a straight line as a curve whose handles lie along it.
    if (!points.slice(0, -1).every((handle) => liesBetween(at, handle, end)))
      return `this path's Bézier curve ("${command}")`;
    at = end;
    if (command.toUpperCase() === "M") {
      start = at;
      pen.moveTo(at);
    } else {
      pen.lineTo(at);
    }
  }
  return undefined;
}

/** Reads an arc's radii, turn and flags, which come before its end. With a radius of 0 it is a straight line. */
function readArcIsRound(cursor: NumberCursor): boolean {
  const radii = cursor.point();
  cursor.number();
  if (!cursor.take(ARC_FLAG) || !cursor.take(ARC_FLAG)) throw cursor.unexpected("0 or 1");
  return radii.every((radius) => radius.sign() !== 0);
}

/** The handles of a command's curve, if it has any, and then its end. A smooth curve begins with `implied`. */
function pointsOf(
  command: string,
  cursor: NumberCursor,
  at: Point<Exact>,
  implied: Point<Exact>,
): Point<Exact>[] {
  const isAbsolute = command === command.toUpperCase();
  const point = (): Point<Exact> => (isAbsolute ? cursor.point() : toExactPoint(plus(at, cursor.point())));
  const coordinate = (axis: number): Exact => (isAbsolute ? cursor.number() : add(at[axis], cursor.number()));
  switch (command.toUpperCase()) {
    case "H":
      return [[coordinate(0), at[1]]];
    case "V":
      return [[at[0], coordinate(1)]];
    case "C":
      return [point(), point(), point()];
    case "S":
      return [implied, point(), point()];
    case "Q":
      return [point(), point()];
    case "T":
      return [implied, point()];
    default:
      return [point()];
  }
}

function liesBetween(from: Point<Exact>, point: Point<Exact>, to: Point<Exact>): boolean {
  const isWithin = (axis: number): boolean =>
    from[axis].compare(point[axis]) * to[axis].compare(point[axis]) <= 0;
  return cross(minus(point, from), minus(to, from)).sign() === 0 && isWithin(0) && isWithin(1);
}
