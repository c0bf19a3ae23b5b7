import { Real } from "@mirror-maze/reals";
import type { Component } from "../../../core/reduce/component.js";
import type { RayState, Span } from "../../../core/rules/geometry.js";
import { MazeError } from "../../../errors/maze-error.js";
import { AnyMaze } from "../../../geometry/any-maze.js";
import type { RealMaze } from "../../../model/maze.js";
import { velocityOf } from "../../../model/velocity.js";
import { toExact } from "../../../numbers/exact.js";
import { withMazeErrors } from "../../../numbers/number-kind.js";
import { asReals } from "../../../numbers/real-vector.js";
import { gaugeFor, otherSlopes } from "../choose.js";
import { publish } from "../publish.js";
import { ParallelQuestion } from "../question.js";
import type { BandsOptions, BandsResult, PeriodicBand } from "../results.js";
import { Survey } from "../survey.js";
import { type BandValues, sweptBy, trapsOf } from "./cylinders.js";
import { ownFrames } from "./own-frames.js";

/** A band's seven numbers, beside their digits. */
const BYTES_A_BAND = 1200;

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
  return withMazeErrors("direction", () => findBands(new ParallelQuestion(maze, options), options).result);
}

/** Makes something of each band while its component is at hand. */
export type BandVisitor<Note> = <F extends RayState, S extends Span, V>(
  survey: Survey<F, S, V>,
  component: Component<F, S, V>,
  cylinder: BandValues<V>,
) => Note;

/** The result, and a visitor's notes in the order of its bands. */
export function findBands<Note>(
  question: ParallelQuestion,
  options: BandsOptions,
  visit?: BandVisitor<Note>,
): { result: BandsResult; notes: Note[] } {
  const { ray, beam } = question.maze;
  const given = options.direction ?? ray?.direction ?? beam?.direction;
  if (given === undefined) {
    const cure = { advice: "give one", options: ["direction"] };
    throw new MazeError("no-ray", "the maze has no direction to find bands in", { path: "direction" }, cure);
  }
  const maze = new AnyMaze(question.maze, question.limits);
  const gauge = gaugeFor(
    maze.photon({ start: [0, 0], direction: question.direction(given, "direction") }),
    false,
  );
  if (!gauge) throw otherSlopes(maze, "finding bands");
  const survey = new Survey(gauge, question, "the bands unknown");
  const frames = ownFrames(survey.graph);

  const found: { band: PeriodicBand; note: Note }[] = [];
  let drops = Real.from(0);
  for (const { component, cylinders, leftOver } of trapsOf(survey, frames)) {
    drops = drops.add(leftOver);
    for (const cylinder of cylinders) {
      const band = describe(survey, component, cylinder, question);
      survey.keep(BYTES_A_BAND + 4 * band.time.digits);
      found.push({ band, note: visit?.(survey, component, cylinder) as Note });
    }
  }
  found.sort(({ band: a }, { band: b }) => Number(a.bounces - b.bounces) || a.area.compare(b.area));
  const result = {
    bands: found.map(({ band }) => band),
    directions: new Set(frames.map(({ heading }) => heading)).size,
    leftOver: drops.divide(gauge.pace).divide(gauge.scale),
  };
  return {
    result: publish(result, question, maze.lattice !== undefined),
    notes: found.map(({ note }) => note),
  };
}

function describe<F extends RayState, S extends Span, V>(
  survey: Survey<F, S, V>,
  component: Component<F, S, V>,
  cylinder: BandValues<V>,
  { maze, limits }: ParallelQuestion,
): PeriodicBand {
  const { gauge, graph } = survey;
  const node = component.nodeOf(gauge.middle(cylinder));
  const frame = graph.frameOf(node);
  const base = gauge.real(component.valueAt(node, gauge.flow.numbers.zero));
  const [low, high] = [cylinder.low, cylinder.high].map((value) => gauge.real(value).subtract(base));
  const isMiddleSafe = !cylinder.isFolded && maze.targets.length === 0;
  const track = isMiddleSafe ? low.add(high).divide(2) : survey.genericTrack(low, high);
  // An image of a velocity need not be the velocity that a ray in that direction would be given.
  const image = gauge.directions[frame.heading];
  const direction = asReals(velocityOf([toExact(image[0]), toExact(image[1])], limits));
  const axis = image[0].sign() === 0 ? 1 : 0;
  return {
    bounces: cylinder.steps,
    time: gauge.real(cylinder.weight).divide(gauge.pace).multiply(image[axis].divide(direction[axis])),
    area: sweptBy(survey, cylinder)
      .divide(gauge.pace)
      .divide(gauge.scale.multiply(cylinder.isFolded ? 2 : 1)),
    start: survey.pointOn(frame, node % graph.edgeCount, track),
    direction,
  };
}
