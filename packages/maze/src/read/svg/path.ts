import { MazeError } from "../../model/errors.js";
import { add, compare, cross, difference, type Exact, sign, sum, ZERO } from "../../model/exact.js";
import type { Point } from "../../model/maze.js";
import type { NumberCursor } from "./values.js";

export interface Pen {
  moveTo(point: Point<Exact>): void;
  lineTo(point: Point<Exact>): void;
}

const COMMAND = /[mlhvzcsqta]/iy;

export function curveError(curve: string): MazeError {
  const cure = { advice: "replace it by straight lines, or leave it out", options: ["ignore"] };
  return new MazeError("unsupported-object", `${curve} is curved, so it cannot be traced`, undefined, cure);
}

/** Moves the pen along path data. */
export function followPath(cursor: NumberCursor, pen: Pen): void {
  let at: Point<Exact> = [ZERO, ZERO];
  let start = at;
  let command = "";
  while (!cursor.isDone) {
    const letter = cursor.take(COMMAND);
    if (command === "" && letter?.toUpperCase() !== "M")
      throw new MazeError("syntax", 'a path must start with "M"');
    if (letter === undefined && command.toUpperCase() === "Z") throw cursor.unexpected("a command");
    // With no new letter a command repeats, but a move goes on as a line.
    command = letter ?? { M: "L", m: "l" }[command] ?? command;
    const origin: Point<Exact> = command === command.toUpperCase() ? [ZERO, ZERO] : at;
    at = command.toUpperCase() === "Z" ? start : endOf(command, cursor, at, origin);
    if (command.toUpperCase() === "M") {
      start = at;
      pen.moveTo(at);
    } else {
      pen.lineTo(at);
    }
  }
}

function endOf(command: string, cursor: NumberCursor, at: Point<Exact>, origin: Point<Exact>): Point<Exact> {
  const point = (): Point<Exact> => sum(origin, cursor.point());
  switch (command.toUpperCase()) {
    case "M":
    case "L":
      return point();
    case "H":
      return [add(origin[0], cursor.number()), at[1]];
    case "V":
      return [at[0], add(origin[1], cursor.number())];
    case "C":
    case "Q": {
      // Editors often save a straight line as a curve whose handles lie along it.
      const handles = command.toUpperCase() === "C" ? [point(), point()] : [point()];
      const end = point();
      if (handles.every((handle) => liesBetween(at, handle, end))) return end;
    }
  }
  throw curveError(`this path's ${/a/i.test(command) ? "arc" : "Bézier curve"} ("${command}")`);
}

function liesBetween(from: Point<Exact>, point: Point<Exact>, to: Point<Exact>): boolean {
  const isWithin = (axis: number): boolean =>
    compare(from[axis], point[axis]) * compare(to[axis], point[axis]) <= 0;
  return sign(cross(difference(point, from), difference(to, from))) === 0 && isWithin(0) && isWithin(1);
}
