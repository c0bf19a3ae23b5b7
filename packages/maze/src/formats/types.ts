import type { Limits } from "../errors/limits.js";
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
  /** What a grid's characters stand for, beyond the usual: `"#=wall,X=start+target"`. */
  readonly legend?: string;
  /** The shapes of an SVG file that are walls, by stroke colour, id, class or layer: `"red,#door"`. */
  readonly walls?: string;
  /** The shapes of an SVG file to leave out, named as for `walls`. */
  readonly ignore?: string;
  /** Where an SVG file turns a shape by other than whole degrees, rounds the cosine and sine to 12 decimals. */
  readonly roundAngles?: boolean;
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

/** A maze, and what is known about its file. */
export interface MazeReading<N = Rational> {
  readonly maze: Maze<N>;
  readonly format: MazeFormat;
  /** What the `ray` option picks from: the single rays, then the other sources. Empty with `"none"`. */
  readonly sources: readonly LightSource<N>[];
  /** For a grid, the characters that it holds, in order of appearance. */
  readonly legend?: readonly LegendEntry[];
}
