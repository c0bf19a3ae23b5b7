import { Real } from "@mirror-maze/reals";
import type { Component } from "../../../core/reduce/component.js";
import { isDecided } from "../../../core/trace/horizon.js";
import { MazeError } from "../../../errors/maze-error.js";
import type { AnyMaze } from "../../../geometry/any-maze.js";
import type { RealMaze } from "../../../model/maze.js";
import { velocityOf } from "../../../model/velocity.js";
import { toExactPoint, ZERO } from "../../../numbers/exact.js";
import { withMazeErrors } from "../../../numbers/number-kind.js";
import { asReals } from "../../../numbers/real-vector.js";
import type { Point } from "../../../numbers/vector.js";
import { BYTES } from "../../../work/costs.js";
import type { Options } from "../../options.js";
import { readCall } from "../../question.js";
import { publishRounded, roundingFor } from "../../round.js";
import { ParallelRays } from "../parallel-rays.js";
import { canTakeWholeGroup, needsWholeGroup, readParallelDirection } from "../question.js";
import type { BandsOptions, BandsResult, PeriodicBand } from "../results.js";
import { type BandValues, sweptBy, trappedLightOf } from "./cylinders.js";
import { LiftedBands } from "./lifted-bands.js";
import { ownFrames } from "./own-frames.js";

/**
 * The bands of periodic rays in a direction and its images under the maze's own mirrors, in time polynomial in
 * the digits. The direction is by default that of the maze's ray, or else of its beam.
 *
 * @example
 * const square = createMaze({ polygons: [{ regular: { sides: 4, from: [0, 0], to: [1, 0] } }] });
 * bands(square, { direction: [2, 3] }).bands[0].bounces; // 10n
 * @throws {MazeError} `"bad-angle"` unless the mirrors meet at rational multiples of 180 degrees; and for a bad
 * maze or direction, a broken limit or a spent budget.
 */
export function bands(maze: RealMaze, options: BandsOptions = {}): BandsResult {
  return bandsIn(...readCall(maze, options)).result;
}

/** Makes something of each band while its component is at hand. */
export type BandVisitor<Note> = <V>(
  rays: ParallelRays<V>,
  component: Component<V>,
  cylinder: BandValues<V>,
) => Note;

/** The result, and a visitor's notes in the order of its bands. */
export function bandsIn<Note>(maze: AnyMaze, options: Options, visit?: BandVisitor<Note>): FoundBands<Note> {
  return withMazeErrors("direction", () => findBands(maze, options, visit));
}

interface FoundBands<Note> {
  readonly result: BandsResult;
  readonly notes: Note[][];
}

interface FoundBand<Note> {
  readonly band: PeriodicBand;
  /** More than one only where seams have cut the band. */
  readonly notes: Note[];
}

function findBands<Note>(maze: AnyMaze, options: Options, visit?: BandVisitor<Note>): FoundBands<Note> {
  const { ray: own, beam } = maze.maze;
  const given = options.value("direction") ?? own?.direction ?? beam?.direction;
  if (given === undefined) {
    const cure = { advice: "give one", options: ["direction"] };
    throw new MazeError("no-ray", "the maze has no direction to find bands in", { path: "direction" }, cure);
  }
  const ray = maze.rayInFirstCell([ZERO, ZERO], readParallelDirection(maze, given, "direction"));
  const rounding = roundingFor(options, maze.lattice !== undefined);
  if (!canTakeWholeGroup(maze)) throw needsWholeGroup(maze, "finding bands");
  const rays = new ParallelRays(maze, ray, false, options, "the bands unknown");
  const frames = ownFrames(rays.graph);

  const lifted = maze.subdivisions.first.cell && new LiftedBands(maze);
  const parts: FoundBand<Note>[] = [];
  const areaOf = (drops: Real): Real => drops.divide(rays.flow.pace).divide(rays.flow.scale);
  let [leftOver, endless] = [Real.from(0), Real.from(0)];
  for (const { component, cylinders, ...rest } of trappedLightOf(rays, frames)) {
    leftOver = leftOver.add(rest.leftOver);
    endless = endless.add(rest.endless);
    for (const cylinder of cylinders) {
      const period = lifted?.periodOf(rays, component, cylinder);
      // Light that meets nothing but seams has escaped.
      if (period?.bounces === 0n) continue;
      const { middle, width, ...described } = describe(rays, component, cylinder, maze);
      const band = { ...described, ...period };
      if (!isDecided("periodic", band.bounces, rays.horizon)) {
        leftOver = leftOver.add(sweptBy(rays, cylinder).divide(cylinder.isFolded ? 2 : 1));
        continue;
      }
      lifted?.add(middle(), band.direction, width, band.bounces);
      rays.claim.keep(BYTES.band + 4 * band.time.digits);
      parts.push({ band, notes: visit ? [visit(rays, component, cylinder)] : [] });
    }
  }
  const found = lifted ? joined(parts, lifted) : parts;
  found.sort(({ band: a }, { band: b }) => Number(a.bounces - b.bounces) || a.area.compare(b.area));
  const result = {
    bands: found.map(({ band }) => band),
    directions: new Set(frames.map(({ heading }) => heading)).size,
    leftOver: areaOf(leftOver),
    endless: areaOf(endless),
  };
  return {
    result: publishRounded(result, rounding),
    notes: found.map(({ notes }) => notes),
  };
}

/** Each band of a maze that repeats, with the areas and the notes of all its parts in the cell. */
function joined<Note>(parts: readonly FoundBand<Note>[], lifted: LiftedBands): FoundBand<Note>[] {
  const whole = new Map<number, FoundBand<Note>>();
  for (const [index, part] of parts.entries()) {
    const { band, notes } = whole.get(lifted.rootOf(index)) ?? {
      band: { ...part.band, area: Real.from(0) },
      notes: [],
    };
    whole.set(lifted.rootOf(index), {
      band: { ...band, area: band.area.add(part.band.area) },
      notes: [...notes, ...part.notes],
    });
  }
  return [...whole.values()];
}

function describe<V>(
  rays: ParallelRays<V>,
  component: Component<V>,
  cylinder: BandValues<V>,
  { maze, limits }: AnyMaze,
): PeriodicBand & { middle(): Point<Real>; width: Real } {
  const { graph } = rays;
  const node = component.nodeOf(rays.numbers.middle(cylinder));
  const frame = graph.frameOf(node);
  const base = rays.real(component.valueAt(node, rays.numbers.zero));
  const [low, high] = [cylinder.low, cylinder.high].map((value) => rays.real(value).subtract(base));
  const isMiddleSafe = !cylinder.isFolded && maze.targets.length === 0;
  const track = isMiddleSafe ? low.add(high).divide(2) : rays.genericTrack(low, high);
  // An image of a velocity need not be the velocity that a ray in that direction would be given.
  const image = asReals(rays.flow.directionOf(frame.heading));
  const direction = asReals(velocityOf(toExactPoint(image), limits));
  const axis = image[0].sign() === 0 ? 1 : 0;
  const slowing = image[axis].divide(direction[axis]);
  return {
    middle: () => rays.pointOn(frame, node % graph.edgeCount, low.add(high).divide(2)),
    width: high.subtract(low).divide(rays.flow.scale).divide(slowing),
    bounces: cylinder.steps,
    time: rays.real(cylinder.weight).divide(rays.flow.pace).multiply(slowing),
    area: sweptBy(rays, cylinder)
      .divide(rays.flow.pace)
      .divide(rays.flow.scale)
      .divide(cylinder.isFolded ? 2 : 1),
    start: rays.pointOn(frame, node % graph.edgeCount, track),
    direction,
  };
}
