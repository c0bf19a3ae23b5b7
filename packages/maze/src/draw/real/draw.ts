import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import { isGlued } from "../../model/glue.js";
import type { RealMaze } from "../../model/maze.js";
import { reals } from "../../numbers/real-kind.js";
import { readCall } from "../../queries/question.js";
import type { Overlay } from "../overlay.js";
import { picture } from "../picture.js";
import { plainScenery } from "../scenery.js";
import { bandsOverlay } from "./bands.js";
import { beamOverlay } from "./beam.js";
import { densityOverlay } from "./density.js";
import { gluedScenery } from "./glued-scenery.js";
import { lightOverlay } from "./light.js";
import { type PictureName, pictures, type RealDrawOptions } from "./options.js";
import { rayOverlay } from "./ray.js";
import { raysOverlay } from "./rays.js";
import { shotsOverlay } from "./shots.js";

const OVERLAYS: Record<PictureName, (maze: RealMaze, options: RealDrawOptions) => Overlay | undefined> = {
  path: (maze, options) => (options.rays === undefined ? rayOverlay : raysOverlay)(maze, options),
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
  if (show !== "path" && options.rays !== undefined) {
    throw new MazeError("unknown-key", `the picture ${quote(show)} has no use for a list of rays`, {
      path: "rays",
    });
  }
  const restored = readCall(maze, options)[0].maze;
  const light = (): Overlay | undefined => OVERLAYS[show](restored, options);
  return picture(restored, options, reals, light, isGlued(restored) ? gluedScenery : plainScenery);
}
