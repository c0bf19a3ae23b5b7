import type { RealMaze } from "../model/maze.js";
import type { Exact } from "../numbers/exact.js";
import type { NumberKind } from "../numbers/number-kind.js";
import { Rational } from "../numbers/rational.js";
import { checkedWidth, closeUp, overview } from "./framing.js";
import { type LightOptions, metadata } from "./metadata.js";
import type { Overlay, Painting } from "./overlay.js";
import { Page } from "./page.js";
import { Projection } from "./projection.js";
import { plainScenery, type Scenery } from "./scenery.js";
import type { View } from "./view.js";
import { cornerNote, shortCount, shortLength, stretchNote } from "./wording.js";

/** What every kind of picture takes. */
export interface PictureOptions {
  /** The drawing's width: a whole number of pixels from 200 to 100,000, and 640 by default. */
  readonly width?: number;
  /** Draws y downwards, as on a screen. By default the maze's own `yDown` decides. */
  readonly yDown?: boolean;
}

const PLATE_MARGIN = 10;

/** A maze and its light as an SVG document. The light is found only once the options have proved sound. */
export function picture(
  maze: RealMaze,
  options: PictureOptions & LightOptions,
  numbers: NumberKind<Exact>,
  light: () => Overlay | undefined,
  sceneryOf: (maze: RealMaze, projection: Projection) => Scenery = plainScenery,
): string {
  const { yDown = maze.yDown ?? false } = options;
  const width = checkedWidth(options.width);
  const overlay = light();
  const projection = overlay?.projection ?? new Projection(maze);
  const scenery = sceneryOf(maze, projection);
  const bounds = scenery.bounds(overlay?.landmarks ?? []);
  const panel = (view: View, paint: Painting | undefined): string[] => [
    ...(paint?.behind(view) ?? []),
    ...scenery.elements(view),
    ...(paint?.inFront?.(view) ?? []),
  ];

  const whole = overview(bounds, width, yDown);
  const shown = [...(overlay?.underOverview?.(whole) ?? []), ...panel(whole, overlay)];
  const page = new Page(whole, shown);
  page.addInsets(
    (overlay?.details?.(bounds) ?? []).map(({ title, box }) => {
      const view = closeUp(box, page.insetWidth, yDown);
      const span = shortLength(new Rational(view.width).divide(view.scale[0]));
      return {
        view,
        elements: panel(view, overlay),
        caption: `${title}, in a view ${span} wide`,
      };
    }),
  );
  page.addLegend([...scenery.legend, ...(overlay?.legend ?? [])]);
  const small = overview(bounds, page.insetWidth, yDown, PLATE_MARGIN);
  page.addInsets(
    (overlay?.plates ?? []).map((plate) => ({
      view: small,
      elements: panel(small, plate),
      caption: plate.caption,
    })),
  );
  page.addHeading(maze.name ?? "");
  const notes = [overlay ? cornerNote(maze.corners) : "", scenery.note?.(whole) ?? "", stretchNote(bounds)];
  for (const paragraph of [overlay?.summary(shortCount) ?? "", ...notes]) page.addParagraph(paragraph);
  const description = [maze.description, overlay?.summary(String), ...notes];
  return page.finish(
    maze.name ?? "Mirror maze",
    description.filter(Boolean).join(" "),
    metadata(maze, options, numbers, shown),
  );
}
