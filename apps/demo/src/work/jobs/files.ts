import { MazeError, type Place } from "@mirror-maze/maze";
import {
  createMaze,
  drawMaze,
  type ParseOptions,
  type ReadWarning,
  type RealDrawOptions,
  type RealMaze,
  readMaze,
} from "@mirror-maze/maze/real";
import { MOST_SEGMENTS } from "../../editor/edits.js";
import { explain } from "../../explain.js";
import { readUnfinishedFile } from "../../keeping/draft.js";
import { decodeLink, encodeLink, type Linked, linkIn } from "../../keeping/link.js";
import { grouped } from "../../numbers/format.js";

const MOST_SOURCES_LISTED = 50;
const MOST_KINDS_OF_CELL = 16;

/** What the user has said about a file, in the library's options. */
export type ReadChoices = Omit<ParseOptions, "limits">;

/** A way in which the maze may not be what the file's author meant, in the page's words. */
export interface FileWarning {
  readonly text: string;
  /** A button's text, and the choices that it adds before the file is read again. */
  readonly cure?: { readonly text: string; readonly choices: ReadChoices };
}

type Read = ReturnType<typeof readMaze>;

/** What a file gave. */
export interface FileReading extends Partial<Pick<Read, "maze" | "format" | "legend">> {
  readonly sources: Read["sources"];
  readonly hasMoreSources?: boolean;
  readonly warnings?: readonly FileWarning[];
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
  svg: ["walls", "ignore", "only", "skipCurves", "roundAngles"],
};

const CURE_TEXTS: Partial<Record<ReadWarning["code"], string>> = {
  page: "Leave the page out",
  plot: "Keep only what is plotted",
  rings: "Make each a polygon",
};

export function readFile({ bytes, choices }: { bytes: Uint8Array; choices: ReadChoices }): FileReading {
  const text = new TextDecoder().decode(bytes);
  const fragment = linkIn(text);
  if (fragment) return { linked: readLink(fragment), sources: [], open: [] };
  try {
    const { sources, warnings, ...read } = readMaze(bytes, { ...choices, ray: choices.ray ?? "first" });
    requireEditable(read.maze);
    const listed = {
      sources: sources.slice(0, MOST_SOURCES_LISTED),
      hasMoreSources: sources.length > MOST_SOURCES_LISTED,
    };
    return { ...read, ...listed, warnings: warnings.map(fileWarning), open: CHOICES_OF[read.format] ?? [] };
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

function fileWarning({ code, problem, place, cure }: ReadWarning): FileWarning {
  if (!cure?.values) return { text: withPlace(cure ? `${problem}; ${cure.advice}` : problem, place) };
  const text = CURE_TEXTS[code] ?? "Mend this";
  return { text: withPlace(problem, place), cure: { text, choices: cure.values } };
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
  return withPlace(explain(error), error instanceof MazeError ? error.place : undefined);
}

function withPlace(text: string, place: Place | undefined): string {
  const { path, line, column } = place ?? {};
  // A grid's path gives its row and column again, counted from 0.
  const isCell = line !== undefined && path?.startsWith("row ");
  const where = [!isCell && path, line && `line ${line}`, column && `column ${column}`].filter(Boolean);
  return where.length > 0 ? `${text} (at ${where.join(", ")})` : text;
}
