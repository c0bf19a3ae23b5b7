import { MazeError } from "@mirror-maze/maze";
import { createMaze, drawMaze, type RealDrawOptions, type RealMaze, readMaze } from "@mirror-maze/maze/real";
import { MOST_SEGMENTS } from "../../editor/edits.js";
import { explain } from "../../explain.js";
import { readUnfinishedFile } from "../../keeping/draft.js";
import { decodeLink, encodeLink, type Linked, linkIn } from "../../keeping/link.js";
import { grouped } from "../../numbers/format.js";

const MOST_SOURCES_LISTED = 50;
const MOST_KINDS_OF_CELL = 16;

/** What the user has said about a file, in the library's options. */
export interface ReadChoices {
  readonly ray?: number;
  readonly legend?: string;
  readonly walls?: string;
  readonly ignore?: string;
  readonly roundAngles?: boolean;
}

type Read = ReturnType<typeof readMaze>;

/** What a file gave. */
export interface FileReading extends Partial<Pick<Read, "maze" | "format" | "legend">> {
  readonly sources: Read["sources"];
  readonly hasMoreSources?: boolean;
  /** What the file's link holds, if it is a link to this page. */
  readonly linked?: Linked;
  /** The rule that the maze breaks. If there is no maze, what one of the choices might mend. */
  readonly problem?: string;
  /** Whether it was tried as a grid only because it is nothing else. */
  readonly isUnknownKind?: boolean;
  /** The choices that are worth offering. */
  readonly open: readonly (keyof ReadChoices)[];
}

const CHOICES_OF: Partial<Record<Read["format"], (keyof ReadChoices)[]>> = {
  grid: ["legend"],
  svg: ["walls", "ignore", "roundAngles"],
};

/** How some files that are not text begin, when they are decoded as UTF-8. */
const UNREAD_KINDS = {
  "a PNG picture": /^\ufffdPNG/,
  "a JPEG picture": /^\ufffd{3}.{3}(JFIF|Exif)/s,
  "a GIF picture": /^GIF8[79]a/,
  "a PDF document": /^%PDF-/,
};

export function readFile({ bytes, choices }: { bytes: Uint8Array; choices: ReadChoices }): FileReading {
  const text = new TextDecoder().decode(bytes);
  const fragment = linkIn(text);
  if (fragment) return { linked: readLink(fragment), sources: [], open: [] };
  const [kind] = Object.entries(UNREAD_KINDS).find(([, signature]) => signature.test(text)) ?? [];
  if (kind) throw new Error(`it is ${kind}, which this page cannot read; save the drawing as SVG`);
  try {
    const { sources, ...read } = readMaze(bytes, { ...choices, ray: choices.ray ?? "first" });
    requireEditable(read.maze);
    const listed = {
      sources: sources.slice(0, MOST_SOURCES_LISTED),
      hasMoreSources: sources.length > MOST_SOURCES_LISTED,
    };
    return { ...read, ...listed, open: CHOICES_OF[read.format] ?? [] };
  } catch (error) {
    const unfinished = readUnfinishedFile(text);
    if (unfinished) {
      requireEditable(unfinished);
      return { maze: unfinished, problem: explain(error), sources: [], open: [] };
    }
    const named = error instanceof MazeError ? [error.place?.path, ...(error.cure?.options ?? [])] : [];
    const open = Object.values(CHOICES_OF).find((names) => names.some((name) => named.includes(name)));
    if (!open) throw new Error(placed(error));
    const isUnknownKind = open === CHOICES_OF.grid && choices.legend === undefined && !looksLikeGrid(text);
    return { sources: [], problem: placed(error), isUnknownKind, open };
  }
}

/** A grid repeats a few characters, where prose and binary data have many. */
function looksLikeGrid(text: string): boolean {
  const cells = text.slice(0, 10_000).replace(/[\r\n]/g, "");
  return new Set(cells).size <= Math.min(MOST_KINDS_OF_CELL, cells.length / 2);
}

export function readLink(fragment: string): Linked {
  try {
    const linked = decodeLink(fragment);
    if ("maze" in linked) requireEditable(linked.maze);
    return linked;
  } catch (error) {
    throw new Error(placed(error));
  }
}

export function figure({ maze, ...options }: { maze: RealMaze } & RealDrawOptions): string {
  return drawMaze(maze, options);
}

/** @throws {MazeError} for a maze that breaks the rules, since its link would not open. */
export function link(linked: Linked): string {
  return encodeLink("maze" in linked ? { ...linked, maze: createMaze(linked.maze) } : linked);
}

function requireEditable({ segments }: RealMaze): void {
  if (segments.length <= MOST_SEGMENTS) return;
  throw new Error(
    `it has over ${grouped(MOST_SEGMENTS)} segments, too many to edit here; use the command line`,
  );
}

function placed(error: unknown): string {
  const place = error instanceof MazeError ? error.place : undefined;
  const { path, line, column } = place ?? {};
  // A grid's path gives its row and column again, counted from 0.
  const isCell = line !== undefined && path?.startsWith("row ");
  const where = [!isCell && path, line && `line ${line}`, column && `column ${column}`].filter(Boolean);
  return where.length > 0 ? `${explain(error)} (at ${where.join(", ")})` : explain(error);
}
