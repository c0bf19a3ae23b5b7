import { Real } from "@mirror-maze/reals";
import { sizeOf } from "../../geometry/mesh/filter/estimate.js";
import { ConeExpansion } from "../../geometry/mesh/light/expansion.js";
import { NearestFirst } from "../../geometry/mesh/light/frontier.js";
import type { LampMesh, Observer, Reach } from "../../geometry/mesh/light/light.js";
import type { RealMaze } from "../../model/maze.js";
import { Rational } from "../../numbers/rational.js";
import { type Point, plus } from "../../numbers/vector.js";
import { readCall } from "../question.js";
import { outlineOf } from "./patches.js";
import { withLamp } from "./place-lamp.js";
import { type LightOptions, readQuestion } from "./question.js";

/** With neither `within` nor `bounces`, only `most` bounds the light. */
export interface LitRegionOptions extends LightOptions {
  /** The most patches; 5,000 by default. */
  readonly most?: number;
}

/** Where one cone of light flies between two bounces. In a maze that repeats, it is the part in one cell. */
export interface LitPatch {
  readonly bounces: number;
  /** A convex polygon in the maze's own coordinates. They are rounded, and meant for drawing. */
  readonly outline: readonly Point[];
}

/** The region that a point lights. */
export interface LitRegion {
  /** Nearest first. They overlap where light comes by several ways. */
  readonly patches: readonly LitPatch[];
  /** False if there were more than `most` patches. */
  readonly complete: boolean;
}

/** Light that escapes is drawn out to at most this many times the size of the maze. */
const FARTHEST_DRAWN = 1000;
const START_BITS = 64;

/**
 * The region that the start lights within a length or a number of bounces, for drawing.
 * @throws {MazeError} as `aim` does.
 */
export function litRegion(maze: RealMaze, options: LitRegionOptions = {}): LitRegion {
  const [solved, read] = readCall(maze, options);
  const question = readQuestion(solved, read);
  const most = read.mostPatches;
  return withLamp(question, { keepsRoutes: Boolean(question.maze.repeat?.length) }, (lit, reach) =>
    nearestPatches(lit, reach, most),
  );
}

function nearestPatches(lit: LampMesh, reach: Reach, most: number): LitRegion {
  const { metric, points, scale, startPoint } = lit.mesh;
  const farthest = FARTHEST_DRAWN * sizeOf(points[points.length - 1]);
  const unit = nearly(Real.from(1).divide(scale));
  const start = startPoint.map(nearly);

  const patches: LitPatch[] = [];
  let isFull = false;
  const observer: Observer = {
    hasEnough: () => isFull,
    advances(cone, window) {
      const { tile } = cone;
      const origin = tile.route?.jumps ? plus(startPoint, tile.route.jumps).map(nearly) : start;
      const radius = Math.min(reach.length?.value ?? Infinity, sizeOf(tile) + farthest);
      const outline = outlineOf(cone, window, radius, metric).map(([x, y]): Point => {
        const [u, v] = tile
          .preimage(x, y)
          .map((value, axis) => Rational.fromDouble(value).multiply(unit).add(origin[axis]));
        return [u, v];
      });
      if (outline.length < 3) return;
      isFull = patches.length === most;
      lit.account.keepResult(outline.length * 4 * (scale.digits + START_BITS));
      if (!isFull) patches.push({ bounces: tile.bounces, outline });
    },
  };
  new ConeExpansion(lit, reach, new NearestFirst(), observer).run();
  return { patches, complete: !isFull };

  function nearly(value: Real): Rational {
    const bits = START_BITS + 4 * (value.digits + scale.digits);
    const { numerator, denominator } = value.toFraction() ?? {
      numerator: value.approximate(bits),
      denominator: 1n << BigInt(bits),
    };
    return new Rational(numerator, denominator);
  }
}
