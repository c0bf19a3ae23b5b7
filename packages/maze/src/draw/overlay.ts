import type { Point } from "../numbers/vector.js";
import type { Detail } from "./details.js";
import type { LegendSymbol } from "./legend.js";
import type { Box } from "./plane.js";
import type { Projection } from "./projection.js";
import type { View } from "./view.js";

/** Writes a count: in short for the caption, and in full for the description. */
export type CountWriter = (count: bigint) => string;

/** Elements to draw round a maze. */
export interface Painting {
  /** SVG elements behind the segments. */
  behind(view: View): string[];
  /** SVG elements in front of the segments and targets. */
  inFront?(view: View): string[];
}

/** The light that a picture shows in its maze: a path, some shots, a beam and so on. */
export interface Overlay extends Painting {
  readonly projection: Projection;
  /** Cartesian points that must be in view. */
  readonly landmarks: readonly Point[];
  readonly legend: readonly LegendSymbol[];
  summary(write: CountWriter): string;
  /** SVG elements behind all else, which would mislead in a close-up. */
  underOverview?(view: View): string[];
  /** The places that need a close-up. */
  details?(bounds: Box): Detail[];
  /** More light, each part in a small copy of the maze. */
  readonly plates?: readonly (Painting & { readonly caption: string })[];
}
