import type { AimOptions } from "../../queries/aim/results.js";
import { MOST_PATCHES } from "../../queries/options.js";
import type { BeamOptions } from "../../queries/parallel/results.js";
import type { RealRayInput, RealTracedPath, RealTraceOptions } from "../../queries/trace/results.js";
import { WIDTH } from "../framing.js";
import { LEGS } from "../legs.js";
import type { PictureOptions } from "../picture.js";

/** What a picture can show, the default first. */
export const pictures = ["path", "shots", "light", "beam", "bands", "density"] as const;

/** The options that hold unless others are given. */
export const defaultPicture: { readonly width: number; readonly legs: number; readonly most: number } =
  /* @__PURE__ */ Object.freeze({ width: WIDTH, legs: LEGS, most: MOST_PATCHES });

/** The name of a picture. */
export type PictureName = (typeof pictures)[number];

/** What to draw. Each picture takes the options of the function that finds its light. */
export interface RealDrawOptions
  extends PictureOptions,
    Pick<BeamOptions, "from" | "to">,
    Omit<RealTraceOptions, "digits">,
    Omit<AimOptions, "count" | "digits"> {
  /**
   * - `path`: one ray, as `tracePath` follows it.
   * - `shots`: the paths that `aim` finds; with no bound, the first 10.
   * - `light`: the region that `litRegion` gives.
   * - `beam`: the first legs of a beam, coloured by their fate.
   * - `bands`: the periodic bands of a direction.
   * - `density`: one ray's whole path, as each region shaded by how often it is crossed.
   */
  readonly show?: PictureName;
  /** A path already traced in this maze. It is drawn as it is, and the options for tracing are ignored. */
  readonly path?: RealTracedPath;
  /**
   * Rays to draw in place of the maze's own, each for its first `legs` legs. What one leaves out is taken from the
   * options, or else from the maze. As in `polyline`, a `number` is taken at its binary value.
   */
  readonly rays?: readonly RealRayInput[];
  /** The most legs to draw of a path, up to 1,000,000; 80 by default. A longer one shows half at each end. */
  readonly legs?: bigint | number;
  /** The most patches of light to draw; 120 by default for a beam, and otherwise 5,000. */
  readonly most?: number;
}
