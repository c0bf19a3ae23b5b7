import { MazeError } from "../../model/errors.js";
import type { Style } from "./style.js";

/** The properties that pass from an element to those within it. */
export interface Paint {
  readonly visibility: string;
  /** Undefined until the file says something of it. */
  readonly stroke: string | undefined;
  readonly fill: string;
  readonly color: string;
}

export const INITIAL_PAINT: Paint = {
  visibility: "visible",
  stroke: undefined,
  fill: "black",
  color: "black",
};

/** Whether nothing of an element shows, whatever those within it say. */
export function isRemoved({ display, opacity }: Style): boolean {
  return display === "none" || (opacity !== undefined && Number.parseFloat(opacity) <= 0);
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
    fill: own(style.fill) ?? outer.fill,
    color: own(style.color) ?? outer.color,
  };
}

/** The colour of a shape's stroke or, if it has none, of its fill; undefined if the shape does not show. */
export function colourOf(shape: string, { visibility, stroke, fill, color }: Paint): string | undefined {
  if (visibility === "hidden" || visibility === "collapse") return undefined;
  // A line has nothing to fill. One that was typed with no word of a stroke is still meant to be there.
  const paints = shape === "line" ? [stroke ?? "black"] : [stroke, fill];
  const colour = paints.find((paint) => paint !== undefined && paint !== "none" && paint !== "transparent");
  return colour === "currentcolor" ? color : colour;
}
