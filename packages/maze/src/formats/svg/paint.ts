import { MazeError } from "../../errors/maze-error.js";
import type { Style } from "./style.js";

/** The properties that pass from an element to those within it. */
export interface Paint {
  readonly visibility: string;
  /** Undefined until the file says something of it. */
  readonly stroke: string | undefined;
  readonly strokeOpacity: string;
  readonly fill: string;
  readonly fillOpacity: string;
  readonly color: string;
}

export const INITIAL_PAINT: Paint = {
  visibility: "visible",
  stroke: undefined,
  strokeOpacity: "1",
  fill: "black",
  fillOpacity: "1",
  color: "black",
};

/** Whether nothing of an element shows, whatever those within it say. */
export function isRemoved({ display, opacity }: Style): boolean {
  return display === "none" || isClear(opacity);
}

function isClear(opacity = "1"): boolean {
  return Number.parseFloat(opacity) <= 0;
}

export function inherit(outer: Paint, style: Style): Paint {
  const origin = style["transform-origin"];
  if (
    (style.transform ?? "none") !== "none" ||
    (origin !== undefined && !/^0(?:px)? +0(?:px)?$/.test(origin))
  ) {
    const cure = "use the transform attribute alone";
    throw new MazeError(
      "unsupported-object",
      "a CSS transform or transform-origin cannot be read",
      undefined,
      cure,
    );
  }
  const own = (value: string | undefined): string | undefined => (value === "inherit" ? undefined : value);
  return {
    visibility: own(style.visibility) ?? outer.visibility,
    stroke: own(style.stroke) ?? outer.stroke,
    strokeOpacity: own(style["stroke-opacity"]) ?? outer.strokeOpacity,
    fill: own(style.fill) ?? outer.fill,
    fillOpacity: own(style["fill-opacity"]) ?? outer.fillOpacity,
    color: own(style.color) ?? outer.color,
  };
}

/** The colour of a shape's stroke or, if it has none, of its fill; undefined if the shape does not show. */
export function colourOf(shape: string, paint: Paint): string | undefined {
  const { visibility, color } = paint;
  const stroke = isClear(paint.strokeOpacity) ? "none" : paint.stroke;
  const fill = isClear(paint.fillOpacity) ? "none" : paint.fill;
  if (visibility === "hidden" || visibility === "collapse") return undefined;
  // A line has nothing to fill. One that was typed with no word of a stroke is still meant to be there.
  const paints = shape === "line" ? [stroke ?? "black"] : [stroke, fill];
  const colour = paints.find((each) => each !== undefined && each !== "none" && each !== "transparent");
  return colour === "currentcolor" ? color : colour;
}
