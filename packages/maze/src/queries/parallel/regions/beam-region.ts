import { Real } from "@mirror-maze/reals";
import { closingOf } from "../../../geometry/plane/strips/closing.js";
import type { Strip, StripLeg, StripStepper } from "../../../geometry/plane/strips/strip-stepper.js";
import { UnitSquare } from "../../../geometry/plane/unit-square.js";
import type { RealMaze } from "../../../model/maze.js";
import { exponentOf, powerOfTwo } from "../../../numbers/magnitude.js";
import { withMazeErrors } from "../../../numbers/number-kind.js";
import { cross, type Point, times } from "../../../numbers/vector.js";
import { readCall } from "../../question.js";
import { beamIn, type TracedBeam } from "../beam/beam.js";
import { stripStepperOf } from "../beam/stepped.js";
import type { Transversal } from "../flow-map.js";
import type { BeamOptions, BeamResult } from "../results.js";
import { stretchesOf } from "./colours.js";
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
  readonly leg: StripLeg;
  readonly part: number | undefined;
  readonly anchor?: Strip;
}

/**
 * What {@link beam} gives, and the beam's first legs by the part that they belong to, for drawing.
 * @throws {MazeError} as `beam` does.
 */
export function beamRegion(maze: RealMaze, options: BeamOptions & PatchOptions = {}): BeamRegion {
  return withMazeErrors("beam", () => {
    const [solved, read] = readCall(maze, options);
    const most = read.mostPatches;
    const traced = beamIn(solved, read);
    const { opening, light, result } = traced;
    const stepper = stripStepperOf(opening);
    const outline = outliner(stepper, traced);
    const legs = colouredFirstLegs(
      stepper,
      traced,
      Math.max(Math.ceil(most / LEGS_A_COLOUR), result.parts.length),
    );
    let complete = true;
    for (let i = 0; i < legs.length && legs.length <= most; i++) {
      const { leg, part } = legs[i];
      if (!leg.isReflected) continue;
      const strip = stepper.bounce(leg);
      const { anchor = strip } = legs[i];
      if (closingOf(strip, anchor) === "all") continue;
      if (light.horizon !== undefined && strip.bounces > light.horizon) complete = false;
      else for (const next of stepper.legsOf(strip)) legs.push({ leg: next, part, anchor });
    }
    const patches = legs
      .slice(0, most)
      .map(({ leg, part }) => ({ outline: outline(leg), bounces: leg.bounces, part }));
    return { result, patches, complete: complete && legs.length <= most };
  });
}

function colouredFirstLegs(stepper: StripStepper, traced: TracedBeam, mostColours: number): ColouredLeg[] {
  const legs = stepper.firstLegs().sort((a, b) => a.low.compare(b.low));
  const { origin, rate } = legs[0];
  const scale = stepper.breadth.multiply(rate).divide(traced.light.breadth);
  const coloured: ColouredLeg[] = [];
  let [low, next] = [origin, 0];
  for (const { high: place, part } of stretchesOf(traced, mostColours)) {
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
  { arrangement: { points, ends } }: StripStepper,
  { opening }: TracedBeam,
): (leg: StripLeg) => Point[] {
  const offing = powerOfTwo(new UnitSquare(points).exponent + OFFING_BITS - DIRECTION_BITS);
  return (leg) => {
    const { direction, behind, ahead } = leg;
    const transversal = (from: Point<Real>, to: Point<Real>): Transversal => {
      return { from, to, first: cross(direction, from), second: cross(direction, to) };
    };
    const transversalOf = (edge: number): Transversal =>
      transversal(points[ends[2 * edge]], points[ends[2 * edge + 1]]);
    const near = behind === undefined ? transversal(opening.right, opening.left) : transversalOf(behind);
    if (ahead !== undefined) return outlineOf(leg, near, transversalOf(ahead));
    const bits = DIRECTION_BITS - exponentOf(direction);
    const [dx, dy] = direction.map((part) => Real.from(part.approximate(bits)));
    return outlineOf(leg, near, times([dx, dy], offing));
  };
}
