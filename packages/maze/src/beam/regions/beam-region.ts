import { Real } from "@mirror-maze/reals";
import { readMost } from "../../aim/question.js";
import type { RealMaze } from "../../model/exact.js";
import type { Point } from "../../model/maze.js";
import { withMazeErrors } from "../../model/number-kind.js";
import { UnitSquare } from "../../plane/unit-square.js";
import { cross, exponentOf, powerOfTwo, times } from "../../plane/vector.js";
import { type Shining, shine } from "../beam.js";
import { closingOf } from "../push/closing.js";
import { Pusher, type Ribbon, type RibbonLeg } from "../push/pusher.js";
import { ParallelQuestion } from "../question.js";
import type { BeamOptions, BeamResult } from "../results.js";
import type { Rail } from "../survey/atlas.js";
import { coloursOf } from "./colours.js";
import { outlineOf, type PatchOptions } from "./outline.js";

/** Where some rays of a beam fly side by side between two bounces. */
export interface BeamPatch {
  /** A convex polygon in the maze's own coordinates. They are rounded, and meant for drawing. */
  readonly outline: readonly Point[];
  readonly bounces: number;
  /** The index of the part that these rays belong to; undefined if parts are too finely mixed here. */
  readonly part: number | undefined;
}

/** A beam's first legs. */
export interface BeamRegion {
  readonly result: BeamResult;
  /** By rising bounces. */
  readonly patches: readonly BeamPatch[];
  /** False if the light goes on beyond them, other than round a period again. */
  readonly complete: boolean;
}

/** The opening is coloured only so finely that about this many legs of each stretch can be shown. */
const LEGS_A_COLOUR = 16;
/** Light that escapes is drawn out to about 2^this times the size of the maze. */
const OFFING_BITS = 10;
const DIRECTION_BITS = 64;

interface ColouredLeg {
  readonly leg: RibbonLeg;
  readonly part: number | undefined;
  readonly anchor?: Ribbon;
}

/**
 * What {@link beam} gives, and the beam's first legs by the part that they belong to, for drawing.
 * @throws {MazeError} as `beam` does.
 */
export function beamRegion(maze: RealMaze, options: BeamOptions & PatchOptions = {}): BeamRegion {
  return withMazeErrors("beam", () => {
    const most = readMost(options);
    const shining = shine(new ParallelQuestion(maze, options), options);
    const { doorway, light, result } = shining;
    const pusher = new Pusher(doorway);
    const outline = outliner(pusher, shining);
    const legs = colouredFirstLegs(
      pusher,
      shining,
      Math.max(Math.ceil(most / LEGS_A_COLOUR), result.parts.length),
    );
    let complete = true;
    for (let i = 0; i < legs.length && legs.length <= most; i++) {
      const { leg, part } = legs[i];
      if (!leg.isReflected) continue;
      const ribbon = pusher.bounce(leg);
      const { anchor = ribbon } = legs[i];
      if (closingOf(ribbon, anchor) === "all") continue;
      if (light.horizon !== undefined && ribbon.bounces > light.horizon) complete = false;
      else for (const next of pusher.legsOf(ribbon)) legs.push({ leg: next, part, anchor });
    }
    const patches = legs
      .slice(0, most)
      .map(({ leg, part }) => ({ outline: outline(leg), bounces: leg.bounces, part }));
    return { result, patches, complete: complete && legs.length <= most };
  });
}

function colouredFirstLegs(pusher: Pusher, shining: Shining, mostColours: number): ColouredLeg[] {
  const legs = pusher.firstLegs().sort((a, b) => a.low.compare(b.low));
  const { origin, rate } = legs[0];
  const scale = pusher.breadth.multiply(rate).divide(shining.light.breadth);
  const coloured: ColouredLeg[] = [];
  let [low, next] = [origin, 0];
  for (const { high: place, part } of coloursOf(shining, mostColours)) {
    for (const end = origin.add(place.multiply(scale)); low.compare(end) < 0; ) {
      const leg = legs[next];
      const high = leg.high.compare(end) <= 0 ? legs[next++].high : end;
      coloured.push({ leg: { ...leg, low, high }, part });
      low = high;
    }
  }
  return coloured;
}

function outliner(
  { arrangement: { points, ends } }: Pusher,
  { doorway }: Shining,
): (leg: RibbonLeg) => Point[] {
  const offing = powerOfTwo(new UnitSquare(points).exponent + OFFING_BITS - DIRECTION_BITS);
  return (leg) => {
    const { direction, behind, ahead } = leg;
    const rail = (from: Point<Real>, to: Point<Real>): Rail => {
      return { from, to, first: cross(direction, from), second: cross(direction, to) };
    };
    const railOf = (edge: number): Rail => rail(points[ends[2 * edge]], points[ends[2 * edge + 1]]);
    const near = behind === undefined ? rail(doorway.right, doorway.left) : railOf(behind);
    if (ahead !== undefined) return outlineOf(leg, near, railOf(ahead));
    const bits = DIRECTION_BITS - exponentOf(direction);
    const [dx, dy] = direction.map((part) => Real.from(part.approximate(bits)));
    return outlineOf(leg, near, times([dx, dy], offing));
  };
}
