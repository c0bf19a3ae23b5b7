import { cornerRules, latticeNames, sides } from "@mirror-maze/maze";
import { type Exact, stringifyMaze } from "@mirror-maze/maze/real";
import { blankMaze, type Draft } from "../editor/edits.js";
import type { ExactPoint } from "../numbers/exact.js";
import { readFraction, readNumber } from "./view.js";

/** Unlike `parseMaze`, this takes a maze that breaks the rules, as one may in the middle of editing. */
export function readDraft(stored: Draft, read: (text: unknown) => Exact = readNumber): Draft {
  const readPoint = ([x, y]: readonly unknown[]): ExactPoint => [read(x), read(y)];
  const { name, description, segments, ray, beam, lamp, targets, glue, repeat, corners, lattice, yDown } =
    stored;
  const readIndex = (index: number) => {
    if (Number.isInteger(index) && segments[index]) return index;
    throw new Error("expected the number of a segment");
  };
  const side = (value: unknown) => oneOf(value, sides);
  const range = lamp?.range && {
    facing: readPoint(lamp.range.facing),
    degrees: readFraction(lamp.range.degrees),
  };
  return {
    ...(typeof name === "string" && { name }),
    ...(typeof description === "string" && { description }),
    segments: segments.map(({ from, to, left, right }) => ({
      from: readPoint(from),
      to: readPoint(to),
      left: side(left),
      right: side(right),
    })),
    ...(ray && {
      ray: {
        start: readPoint(ray.start),
        direction: readPoint(ray.direction),
        ...(ray.meetsStart && { meetsStart: true }),
      },
    }),
    ...(beam && {
      beam: { from: readPoint(beam.from), to: readPoint(beam.to), direction: readPoint(beam.direction) },
    }),
    ...(lamp && { lamp: { start: readPoint(lamp.start), ...(range && { range }) } }),
    targets: targets.map(readPoint),
    ...(glue?.length && { glue: glue.map(([one, other]) => [readIndex(one), readIndex(other)] as const) }),
    ...(repeat?.length && { repeat: repeat.map(readPoint) }),
    corners: oneOf(corners, cornerRules),
    lattice: oneOf(lattice, latticeNames),
    ...(yDown && { yDown: true }),
  };
}

/**
 * Reads a maze file that this page saved while the maze broke the rules; undefined for any other text.
 * The maze must write back as the same text, so no key is skipped and no number rounded.
 */
export function readUnfinishedFile(text: string): Draft | undefined {
  try {
    const { segments, ...fields } = JSON.parse(text);
    const sided = segments.map((segment: object) => ({ left: "mirror", right: "mirror", ...segment }));
    const draft = readDraft({ ...blankMaze, ray: undefined, ...fields, segments: sided });
    return stringifyMaze(draft).replace(/\s/g, "") === text.replace(/\s/g, "") ? draft : undefined;
  } catch {
    return undefined;
  }
}

export function oneOf<const T>(value: unknown, allowed: readonly T[]): T {
  if (!allowed.includes(value as T)) throw new Error(`expected ${allowed.join(" or ")}`);
  return value as T;
}
