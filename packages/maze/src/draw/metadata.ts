import { MazeError } from "../errors/maze-error.js";
import { checksumOf, MAZE_ELEMENT, MAZE_PARTS } from "../formats/maze-file/in-picture.js";
import { writeMazeFile } from "../formats/maze-file/stringify.js";
import type { RealMaze } from "../model/maze.js";
import type { Exact } from "../numbers/exact.js";
import type { NumberKind } from "../numbers/number-kind.js";
import { element, escapeText } from "./svg.js";

/** The options that place the light of a picture, as the caller wrote them. */
export type LightOptions = Partial<
  Readonly<Record<"show" | "path" | "start" | "direction" | "meetsStart" | "from" | "to", unknown>>
>;

/** Editors that are built on libxml2 refuse a file with 10 MB of text in one element. */
const LONGEST = 8_000_000;
/** The least that a segment takes in a maze file. */
const SEGMENT_LENGTH = 38;

/**
 * The element that lets a picture open as its maze: the maze's file, with the light that the options place.
 * `overview` holds the elements that show it. A maze whose file is too long has none.
 */
export function metadata(
  maze: RealMaze,
  options: LightOptions,
  numbers: NumberKind<Exact>,
  overview: readonly string[],
): string {
  if (maze.segments.length * SEGMENT_LENGTH > LONGEST) return "";
  const file = fileOf({ ...maze, ...placedLight(maze, options) }, numbers);
  if (file === undefined || file.length > LONGEST) return "";
  const parts = overview.filter((markup) =>
    MAZE_PARTS.some((name) => markup.startsWith(`<path class="${name}"`)),
  );
  const checksum = checksumOf(
    parts.map((markup) => ({ d: attributeIn(markup, "d"), transform: attributeIn(markup, "transform") })),
  );
  const { name, xmlns } = MAZE_ELEMENT;
  return element("metadata", {}, element(name, { xmlns, checksum }, `\n${escapeText(file)}`));
}

/** The writer reads what it is given, so a start or a direction may be in any form that a caller can write. */
function fileOf(maze: object, numbers: NumberKind<Exact>): string | undefined {
  try {
    // XML cannot hold these characters, but JSON can hold their escapes.
    return writeMazeFile(maze as RealMaze, numbers).replace(
      /[\x7f-\x9f\ufffe\uffff]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  } catch (error) {
    // A picture is still worth having of a maze that no file can hold.
    if (error instanceof MazeError) return undefined;
    throw error;
  }
}

function placedLight({ ray, beam, lamp }: RealMaze, options: LightOptions): object {
  const { show = "path", path, from = beam?.from, to = beam?.to } = options;
  if (show === "beam")
    return { beam: { from, to, direction: options.direction ?? beam?.direction ?? ray?.direction } };
  if (show === "shots" || show === "light")
    return options.start === undefined ? {} : { ray: undefined, lamp: { ...lamp, start: options.start } };
  const {
    start = ray?.start ?? lamp?.start,
    direction = ray?.direction,
    meetsStart = ray?.meetsStart,
  } = options;
  return start && direction && !path && show !== "bands" ? { ray: { start, direction, meetsStart } } : {};
}

function attributeIn(markup: string, name: string): string | undefined {
  return new RegExp(` ${name}="([^"]*)"`).exec(markup)?.[1];
}
