import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import type { RealMaze } from "../../model/maze.js";
import { reals } from "../../numbers/real-kind.js";
import { readCall } from "../../queries/question.js";
import type { Overlay } from "../overlay.js";
import { picture } from "../picture.js";
import { bandsOverlay } from "./bands.js";
import { beamOverlay } from "./beam.js";
import { densityOverlay } from "./density.js";
import { lightOverlay } from "./light.js";
import { type PictureName, pictures, type RealDrawOptions } from "./options.js";
import { rayOverlay } from "./ray.js";
import { shotsOverlay } from "./shots.js";

const OVERLAYS: Record<PictureName, (maze: RealMaze, options: RealDrawOptions) => Overlay | undefined> = {
  path: rayOverlay,
  shots: shotsOverlay,
  light: lightOverlay,
  beam: beamOverlay,
  bands: bandsOverlay,
  density: densityOverlay,
};

/**
 * Draws any maze and its light as an SVG document, with a legend and a caption.
 *
 * @example
 * const svg = drawMaze(parseMaze(text), { show: "light", within: 20 });
 * @throws {MazeError} if an option is out of range, or as the function that finds the light does.
 */
export function drawMaze(maze: RealMaze, options: RealDrawOptions = {}): string {
  const { show = "path" } = options;
  if (!pictures.includes(show)) {
    const problem = `the picture must be one of ${pictures.join(", ")}, not ${quote(show)}`;
    throw new MazeError("bad-value", problem, { path: "show" });
  }
  const restored = readCall(maze, options)[0].maze;
  return picture(restored, options, reals, () => OVERLAYS[show](restored, options));
}
