import { MazeError } from "../../errors/maze-error.js";
import { add, type Exact, toExactPoint, ZERO } from "../../numbers/exact.js";
import { cross, minus, type Point, plus } from "../../numbers/vector.js";
import type { NumberCursor } from "./values.js";

export interface Pen {
  moveTo(point: Point<Exact>): void;
  lineTo(point: Point<Exact>): void;
}

const COMMAND = /[mlhvzcsqta]/iy;
/** Two commands of which the second mirrors the last handle of the first. */
const SMOOTH_JOIN = /[cs]s|[qt]t/i;

export function curveError(curve: string): MazeError {
  const cure = { advice: "replace it by straight lines, or leave it out", options: ["ignore"] };
  return new MazeError("unsupported-object", `${curve} is curved, so it cannot be traced`, undefined, cure);
}

/** Moves the pen along path data. */
export function followPath(cursor: NumberCursor, pen: Pen): void {
  let at: Point<Exact> = [ZERO, ZERO];
  let start = at;
  let command = "";
  let points: Point<Exact>[] = [];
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
    points = command.toUpperCase() === "Z" ? [start] : pointsOf(command, cursor, at, implied);
    const end = points[points.length - 1];
    // Editors often save a straight line as a curve whose handles lie along it.
    if (!points.slice(0, -1).every((handle) => liesBetween(at, handle, end))) {
      throw curveError(`this path's Bézier curve ("${command}")`);
    }
    at = end;
    if (command.toUpperCase() === "M") {
      start = at;
      pen.moveTo(at);
    } else {
      pen.lineTo(at);
    }
  }
}

/** The handles of a command's curve, if it has any, and then its end. A smooth curve begins with `implied`. */
function pointsOf(
  command: string,
  cursor: NumberCursor,
  at: Point<Exact>,
  implied: Point<Exact>,
): Point<Exact>[] {
  const origin: Point<Exact> = command === command.toUpperCase() ? [ZERO, ZERO] : at;
  const point = (): Point<Exact> => toExactPoint(plus(origin, cursor.point()));
  switch (command.toUpperCase()) {
    case "M":
    case "L":
      return [point()];
    case "H":
      return [[add(origin[0], cursor.number()), at[1]]];
    case "V":
      return [[at[0], add(origin[1], cursor.number())]];
    case "C":
      return [point(), point(), point()];
    case "S":
      return [implied, point(), point()];
    case "Q":
      return [point(), point()];
    case "T":
      return [implied, point()];
    default:
      throw curveError(`this path's arc ("${command}")`);
  }
}

function liesBetween(from: Point<Exact>, point: Point<Exact>, to: Point<Exact>): boolean {
  const isWithin = (axis: number): boolean =>
    from[axis].compare(point[axis]) * to[axis].compare(point[axis]) <= 0;
  return cross(minus(point, from), minus(to, from)).sign() === 0 && isWithin(0) && isWithin(1);
}
