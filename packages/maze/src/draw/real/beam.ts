import type { RealMaze } from "../../model/maze.js";
import { ZERO } from "../../numbers/exact.js";
import type { Point } from "../../numbers/vector.js";
import { readOpening } from "../../queries/parallel/beam/opening.js";
import { beamRegion } from "../../queries/parallel/regions/beam-region.js";
import type { BeamPart } from "../../queries/parallel/results.js";
import { readCall } from "../../queries/question.js";
import { lineEntry } from "../legend.js";
import { visible } from "../legs.js";
import type { CountWriter, Overlay } from "../overlay.js";
import { along, HALF } from "../plane.js";
import { Projection } from "../projection.js";
import { GREY, HUES, lines, markIn } from "../symbols.js";
import { headingOf } from "../view.js";
import { counted, legendNumber } from "../wording.js";
import { area, areaEntry } from "./areas.js";
import type { RealDrawOptions } from "./options.js";

/** A long beam soon covers all of its room, so by default only so many patches are drawn. */
const MOST_BEAM_PATCHES = 120;
const OPACITY = 0.35;

/** A beam's first legs, coloured by what becomes of them in the end. */
export function beamOverlay(maze: RealMaze, options: RealDrawOptions): Overlay {
  const { result, patches, complete } = beamRegion(maze, {
    ...options,
    most: options.most ?? MOST_BEAM_PATCHES,
    digits: undefined,
  });
  const opening = readOpening(...readCall(maze, options));
  const projection = new Projection(maze, [opening.right, opening.left, opening.direction]);
  const [from, to, vector] = [opening.right, opening.left, opening.direction].map((point) =>
    projection.point(point),
  );
  const middle = along(along([ZERO, ZERO], from, HALF), to, HALF);

  const { parts } = result;
  const largest = [...parts.keys()]
    .sort((a, b) => parts[b].share.compare(parts[a].share))
    .slice(0, HUES.length - 1);
  // Legs after different numbers of bounces are drawn apart, so that their crossings show.
  const legs = (isChosen: (part: number | undefined) => boolean): Point[][][] => {
    const byBounces: Point[][][] = [];
    for (const { part, bounces, outline } of patches) {
      if (!isChosen(part)) continue;
      byBounces[bounces] ??= [];
      byBounces[bounces].push(outline.map((point) => projection.point(point)));
    }
    return byBounces.filter(Boolean);
  };
  const layers = largest.map((index, i) => ({
    fill: HUES[i],
    meaning: meaningOf(parts[index], projection),
    legs: legs((part) => part === index),
  }));
  const rest = legs((part) => part === undefined || !largest.includes(part));
  if (rest.length > 0 || parts.length > largest.length) {
    layers.push({
      fill: GREY,
      meaning: parts.length > largest.length ? "other or mixed fates" : "mixed fates",
      legs: rest,
    });
  }
  const style = (fill: string) => ({ class: "beam", fill, "fill-opacity": OPACITY });

  const summary = (write: CountWriter): string => {
    const most = parts.reduce((bounces, part) => (part.most > bounces ? part.most : bounces), 0n);
    const isOpen = parts.some(({ fate }) => fate === "undecided");
    const fates = `The beam is coloured by its fate. Its rays ${isOpen ? "are followed for" : "make"} at most ${counted(most, "bounce", write)}.`;
    if (complete) return fates;
    return `${fates} The picture stops at bounce ${write(BigInt(patches[patches.length - 1].bounces))}.`;
  };
  return {
    projection,
    landmarks: [from, to],
    legend: [
      lineEntry("opening", "opening"),
      ...layers.map(({ fill, meaning }) => areaEntry(style(fill), meaning)),
    ],
    behind: (view) =>
      layers.flatMap(({ fill, legs }) => legs.map((polygons) => area(view, polygons, style(fill)))),
    inFront: (view) => [lines("opening", visible(view, [{ from, to }])), markIn(view, "aim", middle, vector)],
    summary,
  };
}

function meaningOf({ fate, share, segment, direction }: BeamPart, projection: Projection): string {
  const percent = `${legendNumber(projection.rational(share.multiply(100)))}%`;
  if (fate === "absorbed") return `${percent} absorbed by segment ${segment}`;
  if (!direction) return `${percent} ${fate === "periodic" ? "trapped" : fate}`;
  const [x, y] = headingOf(projection.point(direction));
  const degrees = ((Math.atan2(y, x) * 180) / Math.PI + 360) % 360;
  return `${percent} escapes at ${Math.round(degrees * 10) / 10}°`;
}
