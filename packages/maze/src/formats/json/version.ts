import { MazeError } from "../../errors/maze-error.js";
import { excerpt } from "../../errors/quote.js";
import { Rational } from "../../numbers/rational.js";
import { readRational } from "../../numbers/read-rational.js";

/** Accepts an absent version, or a whole number from 1 to `newest`. */
export function checkVersion(value: unknown, newest: number, format: string): void {
  if (value === undefined || value === null) return;
  const place = { path: "version" };
  const version = readRational(value, place.path);
  const shown = excerpt(String(typeof value === "string" ? value : version));
  if (version.compare(new Rational(newest)) > 0) {
    const problem = `this ${format} has version ${shown}, newer than the ${newest} that this release reads`;
    throw new MazeError("newer-version", problem, place, "update Mirror Maze");
  }
  if (version.denominator !== 1n || version.numerator < 1n) {
    throw new MazeError("bad-value", `there is no version ${shown} of a ${format}`, place, `write ${newest}`);
  }
}
