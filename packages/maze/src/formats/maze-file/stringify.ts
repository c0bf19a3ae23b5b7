import { defaultLimits } from "../../errors/limits.js";
import { isGlued } from "../../model/glue.js";
import type { Lamp, RealMaze, Segment } from "../../model/maze.js";
import { type Exact, isRational } from "../../numbers/exact.js";
import type { NumberKind } from "../../numbers/number-kind.js";
import { NumberReader } from "../../numbers/number-reader.js";
import type { Point } from "../../numbers/vector.js";
import { readMazeFile } from "./read.js";

/** The text of a maze file, in the oldest version that can hold the maze. */
export function writeMazeFile(given: RealMaze, numbers: NumberKind<Exact>): string {
  // Read afresh, since a maze changed by hand may hold plain numbers. Its geometry is left unchecked.
  const reader = new NumberReader(numbers, { ...defaultLimits, maxDigits: Infinity });
  const { maze } = readMazeFile(given, reader, true);
  const { name, description, segments, ray, beam, lamp, targets, glue, repeat, corners, lattice, yDown } =
    maze;
  const members = [
    `"version": ${versionOf(maze, numbers)}`,
    name !== undefined && `"name": ${JSON.stringify(name)}`,
    description !== undefined && `"description": ${JSON.stringify(description)}`,
    lattice !== "square" && `"lattice": ${JSON.stringify(lattice)}`,
    corners !== "stop" && `"corners": ${JSON.stringify(corners)}`,
    yDown && '"yDown": true',
    `"segments": ${list(segments.map(segment))}`,
    glue && `"glue": [${glue.map((pair) => `[${pair.join(", ")}]`).join(", ")}]`,
    repeat && `"repeat": [${repeat.map(point).join(", ")}]`,
    ray &&
      `"ray": { "start": ${point(ray.start)}, "direction": ${point(ray.direction)}${ray.meetsStart ? ', "meetsStart": true' : ""} }`,
    beam &&
      `"beam": { "from": ${point(beam.from)}, "to": ${point(beam.to)}, "direction": ${point(beam.direction)} }`,
    lamp && `"lamp": { "start": ${point(lamp.start)}${range(lamp)} }`,
    targets.length > 0 && `"targets": ${list(targets.map(point))}`,
  ];
  return `{\n  ${members.filter(Boolean).join(",\n  ")}\n}\n`;
}

function versionOf(maze: RealMaze, numbers: NumberKind<Exact>): number {
  if (isGlued(maze) || !hasNumbersOfVersion2(maze, numbers)) return 3;
  return fitsVersion1(maze) ? 1 : 2;
}

const NESTED_ROOT = /sqrt\((?!\d+\))/;

/** Version 2 has no nested roots. Each of its numbers has a small field, which the maze and its ray must share. */
function hasNumbersOfVersion2(maze: RealMaze, numbers: NumberKind<Exact>): boolean {
  const { segments, targets, ray, beam, lamp } = maze;
  const irrationalsOf = (points: readonly (Point<Exact> | undefined)[]): Exact[] =>
    points.flatMap((point) => point?.filter((value) => !isRational(value)) ?? []);
  const shared = irrationalsOf([
    ...segments.flatMap(({ from, to }) => [from, to]),
    ...targets,
    ray?.start,
    ray?.direction,
  ]);
  const apart = irrationalsOf([beam?.from, beam?.to, beam?.direction, lamp?.start, lamp?.range?.facing]);
  return (
    [shared, ...apart.map((value) => [value])].every((group) => numbers.haveSmallField(group)) &&
    ![...shared, ...apart].some((value) => NESTED_ROOT.test(`${value}`))
  );
}

function fitsVersion1({ segments, ray, beam, lamp, targets, corners, yDown }: RealMaze): boolean {
  if (beam || lamp || yDown || ray?.meetsStart || corners === "graze") return false;
  const areRational = (...points: Point<Exact>[]): boolean =>
    points.every((point) => point.every(isRational));
  return (
    segments.every(({ from, to }) => areRational(from, to)) &&
    targets.every((target) => areRational(target)) &&
    (!ray || areRational(ray.start, ray.direction))
  );
}

function list(items: readonly string[]): string {
  return items.length === 0 ? "[]" : `[\n    ${items.join(",\n    ")}\n  ]`;
}

function segment({ from, to, left, right }: Segment<Exact>): string {
  const walls = (left === "wall" ? ', "left": "wall"' : "") + (right === "wall" ? ', "right": "wall"' : "");
  return `{ "from": ${point(from)}, "to": ${point(to)}${walls} }`;
}

function range({ range }: Lamp<Exact>): string {
  return range ? `, "range": { "facing": ${point(range.facing)}, "degrees": ${number(range.degrees)} }` : "";
}

function point([x, y]: Point<Exact>): string {
  return `[${number(x)}, ${number(y)}]`;
}

function number(value: Exact): string {
  const isSafe =
    isRational(value) && value.denominator === 1n && Number.isSafeInteger(Number(value.numerator));
  return isSafe ? `${value}` : `"${value}"`;
}
