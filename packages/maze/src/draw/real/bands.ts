import type { RealMaze } from "../../model/maze.js";
import { bandRegions } from "../../queries/parallel/regions/band-regions.js";
import type { CountWriter, Overlay } from "../overlay.js";
import { Projection } from "../projection.js";
import { HUES } from "../symbols.js";
import type { View } from "../view.js";
import { counted, shortCount, shortLength } from "../wording.js";
import { areaEntry } from "./areas.js";
import type { RealDrawOptions } from "./options.js";
import { shading } from "./shading.js";

/** One in the overview, and the rest in rows of two. */
const MOST_BANDS = 9;

/** The largest bands of a direction. Every point lies in several, so each has a copy of the maze to itself. */
export function bandsOverlay(maze: RealMaze, options: RealDrawOptions): Overlay {
  const { result, patches, complete } = bandRegions(maze, { ...options, digits: undefined });
  const { bands, directions, leftOver } = result;
  const projection = new Projection(maze);
  const largest = [...bands.keys()].sort((a, b) => bands[b].area.compare(bands[a].area)).slice(0, MOST_BANDS);
  const plates = largest.map((index, i) => {
    const own = patches.filter(({ band }) => band === index);
    const polygons = own.map(({ outline }) => outline.map((point) => projection.point(point)));
    const { bounces, area } = bands[index];
    return {
      caption: `${counted(bounces, "bounce", shortCount)}, area ${shortLength(projection.rational(area))}`,
      behind: (view: View) =>
        shading(
          view,
          HUES[i],
          polygons,
          own.map(({ cover }) => cover),
        ),
    };
  });

  const summary = (write: CountWriter): string =>
    [
      `${counted(BigInt(bands.length), "band", write)} of periodic rays, in ${counted(BigInt(directions), "direction", write)}.`,
      bands.length > MOST_BANDS && `The ${MOST_BANDS} largest are drawn.`,
      patches.some(({ cover }) => cover < 1) && "A long band is shaded by how much of each region it fills.",
      leftOver.sign() > 0 &&
        `An area of ${shortLength(projection.rational(leftOver))} has not closed by the horizon, and is not drawn.`,
      !complete && `Parts are missing, as only ${write(BigInt(patches.length))} patches were found.`,
    ]
      .filter(Boolean)
      .join(" ");
  const first = plates.at(0);
  return {
    projection,
    landmarks: [],
    legend: first ? [areaEntry({ fill: HUES[0], "fill-opacity": 0.5 }, first.caption)] : [],
    behind: (view) => first?.behind(view) ?? [],
    summary,
    plates: plates.slice(1),
  };
}
