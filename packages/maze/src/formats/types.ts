import type { Limits } from "../errors/limits.js";
import type { Cure, Place } from "../errors/maze-error.js";
import type { Lamp, LatticeName, Maze, Opening, Ray } from "../model/maze.js";
import type { Rational } from "../numbers/rational.js";

/** Options for reading any input. */
export interface ReadOptions {
  readonly limits?: Partial<Limits>;
}

/** Options for reading input that may give a direction in degrees. */
export interface DirectionOptions extends ReadOptions {
  /** The lattice in whose coordinates the direction is wanted; `"square"` by default. */
  readonly lattice?: LatticeName;
}

/** Options for reading a file. One that is meant for another kind of file has no effect. */
export interface ParseOptions extends ReadOptions {
  /**
   * Which light source of a scene or a grid to take, counted from 0; needed when it has several. `"none"`
   * leaves out the file's rays and other light sources, for a caller that brings its own ray.
   */
  readonly ray?: number | "none";
  /** What a grid's characters or tile numbers stand for, beyond the usual: `"#=wall,X=start+target,12=/"`. */
  readonly legend?: string;
  /** The shapes of an SVG file that are walls, by stroke colour, id, class or layer: `"red,#door"`. */
  readonly walls?: string;
  /** The shapes of an SVG file to leave out, named as for `walls`. `:page` names a page painted behind the rest. */
  readonly ignore?: string;
  /** The only shapes of an SVG file to read, named as for `walls`. `:plot` names what Matplotlib plotted. */
  readonly only?: string;
  /** Leaves out the shapes of an SVG file that hold a curve, with a warning, instead of refusing the file. */
  readonly skipCurves?: boolean;
  /** Where an SVG file turns a shape by other than whole degrees, rounds the cosine and sine to 12 decimals. */
  readonly roundAngles?: boolean;
  /** Whether blank lines and comments part a table's points into polygons. By default their shapes decide. */
  readonly rings?: boolean;
}

/** Options for reading a file along with what is known about it. */
export interface FileOptions extends Omit<ParseOptions, "ray"> {
  /** As for `parseMaze`. `"first"` takes the first light source, however many there are. */
  readonly ray?: ParseOptions["ray"] | "first";
}

/** The kinds of file. Later releases may add more. */
export type MazeFormat = "maze" | "scene" | "grid" | "svg" | "points" | "segments";

/** A source of light in a scene or a grid. `path` says where the file has it. */
export type LightSource<N = Rational> = { readonly path: string } & (
  | { readonly kind: "ray"; readonly ray: Ray<N> }
  | { readonly kind: "beam"; readonly beam: Opening<N> }
  | { readonly kind: "lamp"; readonly lamp: Lamp<N> }
);

/** A character of a grid, and in plain words what it was taken for. */
export interface LegendEntry {
  readonly character: string;
  readonly meaning: string;
}

/**
 * What a warning is about. Codes are stable; later releases may add more.
 *
 * - `page`: a page painted behind a drawing counts as mirrors.
 * - `plot`: the frame and labels of a plot count as mirrors.
 * - `curves`: shapes that hold a curve are left out.
 * - `no-stroke`: lines have no stroke, so a browser does not show them.
 * - `clipped`: shapes count whole, though a browser may hide a part.
 * - `viewer`: the drawing differs from one viewer, or one moment, to another.
 * - `picture`: a picture by `drawMaze` is read by its lines, as it was edited or holds no maze file.
 * - `rings`: groups of points are joined into one polygon.
 * - `left-out`: something in the file plays no part in the maze.
 */
export type ReadWarningCode =
  "page" | "plot" | "curves" | "no-stroke" | "clipped" | "viewer" | "picture" | "rings" | "left-out";

/** What to do about a warning. */
export interface WarningCure extends Cure {
  /** If options cure it, their values: read the file again with `{ ...options, ...values }`. */
  readonly values?: ParseOptions;
}

/** A way in which the maze may not be the one that the file's author meant. Its parts are as a `MazeError`'s. */
export interface ReadWarning {
  readonly code: ReadWarningCode;
  /** The problem, then the cure. */
  readonly message: string;
  readonly problem: string;
  readonly place?: Place;
  readonly cure?: WarningCure;
}

/** The part of a reading that tells what is doubtful about it. */
export interface WithWarnings {
  readonly warnings: readonly ReadWarning[];
}

/** A maze, and what is known about its file. */
export interface MazeReading<N = Rational> {
  readonly maze: Maze<N>;
  readonly format: MazeFormat;
  /** What the `ray` option picks from: the single rays, then the other sources. Empty with `"none"`. */
  readonly sources: readonly LightSource<N>[];
  /** For a grid, the characters that it holds, in order of appearance. */
  readonly legend?: readonly LegendEntry[];
}
