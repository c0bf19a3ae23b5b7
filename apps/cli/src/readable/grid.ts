import type { Point, Real } from "@mirror-maze/maze/real";
import type { Job } from "../job.js";
import { printable } from "../text.js";
import type { Row } from "./layout.js";

/** What a grid's characters were taken for. Other files have no such row. */
export function legendRows({ legend }: Job): Row[] {
  if (legend === undefined) return [];
  const entries = legend.map(({ character, meaning }) => `'${printable(character)}' ${meaning}`);
  return [["legend", [entries.join(", "), "rows and columns count from 0, at the top left"]]];
}

/** `row 3, column 2`, or on the edge of a cell, `row 3, between columns 1 and 2`. */
export function cellOf([x, y]: Point<Real>): string {
  return `${lineOf(y, "row")}, ${lineOf(x, "column")}`;
}

function lineOf(coordinate: Real, noun: string): string {
  const shifted = coordinate.add("1/2");
  const index = shifted.floor();
  return shifted.equals(index) ? `between ${noun}s ${index - 1n} and ${index}` : `${noun} ${index}`;
}

/** A direction in words, as it looks in the written grid, whose rows run down. */
export function headingOf([x, y]: Point<Real>): string {
  return [["up", "", "down"][y.sign() + 1], ["left", "", "right"][x.sign() + 1]]
    .filter(Boolean)
    .join(" and ");
}
