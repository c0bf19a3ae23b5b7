import { Real } from "@mirror-maze/reals";
import { closingOf } from "../../../geometry/plane/strips/closing.js";
import type { Strip, StripLeg, StripStepper } from "../../../geometry/plane/strips/strip-stepper.js";
import { UnitSquare } from "../../../geometry/plane/unit-square.js";
import type { RealMaze } from "../../../model/maze.js";
import { exponentOf, powerOfTwo } from "../../../numbers/magnitude.js";
import { withMazeErrors } from "../../../numbers/number-kind.js";
import { asReals } from "../../../numbers/real-vector.js";
import { cross, negated, type Point, plus, times } from "../../../numbers/vector.js";
import { readCall } from "../../question.js";
import { beamIn } from "../beam/beam.js";
import type { Section } from "../beam/sections.js";
import { stripStepperOf } from "../beam/stepped.js";
import type { Transversal } from "../flow-map.js";
import type { BeamOptions, BeamResult } from "../results.js";
import { type Stretch, stretchesOf } from "./colours.js";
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
  readonly view: SectionView;
  /** From where the stepper has the leg to its true place. */
  readonly shift: Point<Real>;
}

/** How to step and to outline the legs of one section of the opening. */
interface SectionView {
  readonly section: Section;
  readonly stepper: StripStepper;
  readonly outline: (leg: StripLeg, shift: Point<Real>) => Point[];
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
    const { sections, light, result } = traced;
    const stretches = stretchesOf(traced, Math.max(Math.ceil(most / LEGS_A_COLOUR), result.parts.length));
    const breadth = light.breadth.divide(sections.length);
    const legs = sections.flatMap((section, index) => {
      const stepper = stripStepperOf(section);
      const view = { section, stepper, outline: outliner(stepper, section) };
      return colouredFirstLegs(view, stretches, breadth.multiply(index), breadth);
    });
    let complete = true;
    for (let i = 0; i < legs.length && legs.length <= most; i++) {
      const { leg, view } = legs[i];
      const { stepper, section } = view;
      if (!leg.isReflected) continue;
      const strip = stepper.bounce(leg);
      const { anchor = strip } = legs[i];
      if (closingOf(strip, anchor) === "all") continue;
      const { subdivision } = section.maze.plane;
      const { owner, glue } = stepper.arrangement.spans[leg.ahead as number];
      const shift = glue ? plus(legs[i].shift, asReals(subdivision.jumpOf(owner))) : legs[i].shift;
      if (light.horizon !== undefined && strip.bounces > light.horizon) complete = false;
      else for (const next of stepper.legsOf(strip)) legs.push({ ...legs[i], leg: next, anchor, shift });
    }
    const patches = legs
      .slice(0, most)
      .map(({ leg, part, view, shift }) => ({
        outline: view.outline(leg, shift),
        bounces: leg.bounces,
        part,
      }))
      .sort((a, b) => a.bounces - b.bounces);
    return { result, patches, complete: complete && legs.length <= most };
  });
}

/** The section holds the places on the whole opening from `first` to `first` + `breadth`. */
function colouredFirstLegs(
  view: SectionView,
  stretches: readonly Stretch[],
  first: Real,
  breadth: Real,
): ColouredLeg[] {
  const { stepper, section } = view;
  const legs = stepper.firstLegs().sort((a, b) => a.low.compare(b.low));
  const { origin, rate } = legs[0];
  const scale = stepper.breadth.multiply(rate).divide(breadth);
  const shift = negated(section.offset);
  const coloured: ColouredLeg[] = [];
  let [low, next] = [origin, 0];
  for (const { high: place, part } of stretches) {
    for (
      const end = origin.add(place.subtract(first).multiply(scale));
      next < legs.length && low.compare(end) < 0;
    ) {
      const leg = legs[next];
      const high = leg.high.compare(end) <= 0 ? legs[next++].high : end;
      coloured.push({ leg: { ...leg, low, high }, part, view, shift });
      low = high;
    }
  }
  return coloured;
}

function outliner({ arrangement: { points, ends } }: StripStepper, opening: Section): SectionView["outline"] {
  const offing = powerOfTwo(new UnitSquare(points).exponent + OFFING_BITS - DIRECTION_BITS);
  return (leg, shift) => {
    const { direction, behind, ahead } = leg;
    const transversal = (from: Point<Real>, to: Point<Real>): Transversal => {
      return {
        from: plus(from, shift),
        to: plus(to, shift),
        first: cross(direction, from),
        second: cross(direction, to),
      };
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
