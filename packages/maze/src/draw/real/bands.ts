import { bandRegions, type PeriodicBand } from "../../beam/index.js";
import type { RealMaze } from "../../model/exact.js";
import type { CountWriter, Overlay } from "../overlay.js";
import { Projection } from "../projection.js";
import { GREY, HUES } from "../symbols.js";
import { counted, legendNumber, shortCount, shortLength } from "../wording.js";
import { areaEntry, shading } from "./areas.js";
import type { RealDrawOptions } from "./options.js";

/** The bands of a direction. The largest have a colour each. */
export function bandsOverlay(maze: RealMaze, options: RealDrawOptions): Overlay {
  const { result, patches, complete } = bandRegions(maze, { ...options, digits: undefined });
  const { bands, directions, leftOver } = result;
  const projection = new Projection(maze);
  const largest = [...bands.keys()]
    .sort((a, b) => bands[b].area.compare(bands[a].area))
    .slice(0, HUES.length - 1);
  const meaning = ({ bounces, area }: PeriodicBand): string =>
    `${counted(bounces, "bounce", shortCount).replace("about ", "≈")}, area ${legendNumber(projection.rational(area))}`;
  // A point lies in one band for each direction.
  const depth = Math.min(2 / directions, 0.5);
  const shades = patches.map(({ outline, band, cover }) => ({
    polygon: outline.map((point) => projection.point(point)),
    fill: HUES[largest.indexOf(band)] ?? GREY,
    opacity: cover * depth,
  }));
  const entry = (fill: string, words: string) => areaEntry({ fill, "fill-opacity": 0.6 }, words);

  const summary = (write: CountWriter): string =>
    [
      `${counted(BigInt(bands.length), "band", write)} of periodic rays, in ${counted(BigInt(directions), "direction", write)}.`,
      patches.some(({ cover }) => cover < 1) && "A long band is shaded by how much of each region it fills.",
      leftOver.sign() > 0 &&
        `An area of ${shortLength(projection.rational(leftOver))} has not closed by the horizon, and is not drawn.`,
      !complete && `Only ${write(BigInt(patches.length))} of the patches are drawn.`,
    ]
      .filter(Boolean)
      .join(" ");
  return {
    projection,
    landmarks: [],
    legend: [
      ...largest.map((band, i) => entry(HUES[i], meaning(bands[band]))),
      ...(bands.length > largest.length ? [entry(GREY, "other bands")] : []),
    ],
    behind: (view) => shading(view, "band", shades),
    inFront: () => [],
    summary,
  };
}
