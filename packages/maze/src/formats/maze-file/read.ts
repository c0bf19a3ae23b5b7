import { resolveLimits } from "../../errors/limits.js";
import { isRecord } from "../../errors/record.js";
import { cornerRules, latticeNames, type Maze, type Segment, sides } from "../../model/maze.js";
import type { PlaceOf } from "../../model/subject.js";
import type { Exact } from "../../numbers/exact.js";
import { NumberReader } from "../../numbers/number-reader.js";
import { type Draft, type Entry, finish } from "../draft.js";
import { isAbsent, readFields, readFlag, readKeyword, readList, readText } from "../json/fields.js";
import { checkVersion } from "../json/version.js";
import type { ReadOptions } from "../types.js";
import { CleanSegments } from "./clean-segments.js";
import { readGluing } from "./gluing.js";
import { readLights } from "./lights.js";
import { readPolygon } from "./polygon.js";
import { KEYS, NEWEST_VERSION } from "./vocabulary.js";

/** Options for building a maze from an object. */
export interface CreateOptions extends ReadOptions {
  /**
   * Takes every `number` at its binary value, as `polyline` does, so that any finite double will
   * do. Otherwise 0.1 is one tenth, and a number of more than 15 digits is refused.
   */
  readonly binaryDoubles?: boolean;
}

/** Builds and checks a maze from a caller's object, as an entry point takes it. */
export function buildMaze<N extends Exact>(input: unknown, options: CreateOptions, entry: Entry<N>): Maze<N> {
  const limits = resolveLimits(options.limits);
  const reader = new NumberReader(entry.numbers, limits, readFlag(options.binaryDoubles, "binaryDoubles"));
  return finish(readMazeFile(input, reader, true), entry, limits);
}

/** Reads a value in the shape of a maze file. */
export function readMazeFile(value: unknown, reader: NumberReader, wantsLight: boolean): Draft {
  // The version goes first: a newer file may have keys that this release does not know.
  if (isRecord(value)) checkVersion(value.version, NEWEST_VERSION, "maze file");
  const file = readFields(value, KEYS.maze, "");
  readText(file.$schema, "$schema");
  const name = readText(file.name, "name");
  const description = readText(file.description, "description");
  const lattice = readKeyword(file.lattice, latticeNames, "lattice");

  const segments =
    file.segments instanceof CleanSegments
      ? file.segments.segments
      : Array.from(readList(file.segments, "segments"), (segment, index) =>
          readSegment(segment, `segments[${index}]`, reader),
        );
  const polygons = Array.from(readList(file.polygons, "polygons"), (polygon, index) => {
    const first = segments.length;
    const { edges, pathOf } = readPolygon(polygon, `polygons[${index}]`, lattice, reader, first);
    for (const edge of edges) segments.push(edge);
    return { first, pathOf };
  });
  const hasOneSide = (index: number): boolean => {
    if (file.segments instanceof CleanSegments) return file.segments.withOneMirror.has(index);
    const { left, right } = Object(readList(file.segments, "segments")[index]);
    return isAbsent(left) !== isAbsent(right);
  };
  const lights = readLights(file, lattice, reader);
  const maze = {
    ...(name !== undefined && { name }),
    ...(description !== undefined && { description }),
    segments,
    ...(wantsLight && lights),
    targets: Array.from(readList(file.targets, "targets"), (target, index) =>
      reader.point(target, `targets[${index}]`),
    ),
    ...readGluing(file, reader, hasOneSide),
    corners: readKeyword(file.corners, cornerRules, "corners"),
    lattice,
    ...(readFlag(file.yDown, "yDown") && { yDown: true }),
  };

  const placeOf: PlaceOf = (subject) => {
    if (!("index" in subject)) return { path: `ray.${subject.kind}` };
    if (subject.kind === "target") return { path: `targets[${subject.index}]` };
    const polygon = polygons.findLast(({ first }) => first <= subject.index);
    return { path: polygon ? polygon.pathOf(subject.index - polygon.first) : `segments[${subject.index}]` };
  };
  return { format: "maze", maze, placeOf };
}

export function readSegment(value: unknown, path: string, reader: NumberReader): Segment<Exact> {
  const { from, to, left, right } = readFields(value, KEYS.segment, path);
  return {
    from: reader.point(from, `${path}.from`),
    to: reader.point(to, `${path}.to`),
    left: readKeyword(left, sides, `${path}.left`),
    right: readKeyword(right, sides, `${path}.right`),
  };
}
