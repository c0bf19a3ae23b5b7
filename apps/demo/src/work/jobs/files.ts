import { MazeError } from "@mirror-maze/maze";
import { createMaze, drawMaze, type RealDrawOptions, type RealMaze, readMaze } from "@mirror-maze/maze/real";
import { MOST_SEGMENTS } from "../../editor/edits.js";
import { explain } from "../../explain.js";
import { decodeLink, encodeLink, type Linked } from "../../keeping/link.js";
import { grouped } from "../../numbers/format.js";

const MOST_SOURCES_LISTED = 50;

/** What the user has said about a file, in the library's options. */
export interface ReadChoices {
  readonly ray?: number;
  readonly legend?: string;
  readonly walls?: string;
  readonly ignore?: string;
  readonly roundAngles?: boolean;
}

type Read = ReturnType<typeof readMaze>;

/** What a file gave. It has a problem in place of a maze where another choice could mend that. */
export interface FileReading extends Partial<Pick<Read, "maze" | "format" | "legend">> {
  readonly sources: Read["sources"];
  readonly hasMoreSources?: boolean;
  readonly problem?: string;
  /** The choices that are worth offering. */
  readonly open: readonly (keyof ReadChoices)[];
}

const CHOICES_OF: Partial<Record<Read["format"], (keyof ReadChoices)[]>> = {
  grid: ["legend"],
  svg: ["walls", "ignore", "roundAngles"],
};

export function readFile({ bytes, choices }: { bytes: Uint8Array; choices: ReadChoices }): FileReading {
  try {
    const { sources, ...read } = readMaze(bytes, { ...choices, ray: choices.ray ?? "first" });
    requireEditable(read.maze);
    const listed = {
      sources: sources.slice(0, MOST_SOURCES_LISTED),
      hasMoreSources: sources.length > MOST_SOURCES_LISTED,
    };
    return { ...read, ...listed, open: CHOICES_OF[read.format] ?? [] };
  } catch (error) {
    const named = error instanceof MazeError ? [error.place?.path, ...(error.cure?.options ?? [])] : [];
    const open = Object.values(CHOICES_OF).find((names) => names.some((name) => named.includes(name)));
    if (open) return { sources: [], problem: placed(error), open };
    throw new Error(placed(error));
  }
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
  const where = [place?.path, place?.line && `line ${place.line}, column ${place.column}`].filter(Boolean);
  return where.length > 0 ? `${explain(error)} (at ${where.join(", ")})` : explain(error);
}
