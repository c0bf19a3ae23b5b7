import { MazeError } from "../errors/maze-error.js";
import type { RealMaze } from "../model/maze.js";
import type { Exact } from "../numbers/exact.js";
import type { Point } from "../numbers/vector.js";
import type { FileOptions, LightSource } from "./types.js";

const SOURCES_LISTED = 10;

/** The order of picking. Single rays come first, so that adding a lamp changes no ray's number. */
export function raysFirst(sources: readonly LightSource<Exact>[]): LightSource<Exact>[] {
  return [...sources.filter(({ kind }) => kind === "ray"), ...sources.filter(({ kind }) => kind !== "ray")];
}

/** The source that the `ray` option asks for. An error lists them all, and is placed at `path`. */
export function pickSource(
  sources: readonly LightSource<Exact>[],
  pick: FileOptions["ray"],
  file: "scene" | "grid",
  path: string,
): LightSource<Exact> | undefined {
  if (pick === "none") return undefined;
  if (pick === "first" || (pick === undefined && sources.length < 2)) return sources[0];
  if (pick !== undefined && pick < sources.length) return sources[pick];

  const noun = sources.every(({ kind }) => kind === "ray") ? "ray" : "light source";
  const listed = sources
    .slice(0, SOURCES_LISTED)
    .map((source, index) => `${index} is ${source.path}, ${describe(source)}`);
  if (sources.length > SOURCES_LISTED) listed.push(`and so on to ${sources.length - 1}`);
  const count = `the ${file} has ${sources.length} ${noun}${sources.length === 1 ? "" : "s"}`;
  const problem = sources.length === 0 ? count : `${count}: ${listed.join("; ")}`;
  const cure = sources.length === 0 ? undefined : { advice: "pick one", options: ["ray"] };
  if (pick === undefined) throw new MazeError("several-rays", problem, { path }, cure);
  throw new MazeError("no-ray", `there is no ray ${pick}: ${problem}`, { path }, cure);
}

/** A source as a key of a maze, ready to spread. */
export function lightOf(source: LightSource<Exact> | undefined): Pick<RealMaze, "ray" | "beam" | "lamp"> {
  if (source === undefined) return {};
  const { kind: _kind, path: _path, ...light } = source;
  return light;
}

function describe(source: LightSource<Exact>): string {
  if (source.kind === "lamp") return `a lamp at ${roughly(source.lamp.start)}`;
  if (source.kind === "beam") return `a beam from ${roughly(source.beam.from)} to ${roughly(source.beam.to)}`;
  return `a ray from ${roughly(source.ray.start)} along ${roughly(source.ray.direction)}`;
}

function roughly(point: Point<Exact>): string {
  return `(${point.map((x) => Number(x.toNumber().toPrecision(6))).join(", ")})`;
}
