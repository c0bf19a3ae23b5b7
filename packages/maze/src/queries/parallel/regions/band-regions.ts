import { firstWhere } from "@mirror-maze/integers";
import type { Component } from "../../../core/reduce/component.js";
import type { RayState, Span } from "../../../core/rules/geometry.js";
import type { RealMaze } from "../../../model/maze.js";
import { withMazeErrors } from "../../../numbers/number-kind.js";
import type { Point } from "../../../numbers/vector.js";
import { readMost } from "../../aim/question.js";
import { findBands } from "../bands/bands.js";
import type { BandValues } from "../bands/cylinders.js";
import { ParallelQuestion } from "../question.js";
import type { BandsOptions, BandsResult } from "../results.js";
import { shifted } from "../row.js";
import type { Survey } from "../survey.js";
import { linkOutline, type PatchOptions } from "./outline.js";

/** Where a band lies between two mirrors. */
export interface BandPatch {
  /** A convex polygon in the maze's own coordinates. They are rounded, and meant for drawing. */
  readonly outline: readonly Point[];
  /** The band's index in the result. */
  readonly band: number;
  /** The share of the polygon that the band's legs fill: 1 for one leg, and up to 1 for many that lie together. */
  readonly cover: number;
}

/** Where the bands lie. */
export interface BandRegions {
  readonly result: BandsResult;
  readonly patches: readonly BandPatch[];
  /** False if there were more than `most` patches. */
  readonly complete: boolean;
}

type UnnumberedPatch = Omit<BandPatch, "band">;

/** A band of more legs is shown by how much of each trapezoid it fills. */
const MOST_LEGS = 512n;

/**
 * What {@link bands} gives, and where each band lies, for drawing.
 * @throws {MazeError} as `bands` does.
 */
export function bandRegions(maze: RealMaze, options: BandsOptions & PatchOptions = {}): BandRegions {
  return withMazeErrors("direction", () => {
    let room = readMost(options);
    const { result, notes } = findBands(
      new ParallelQuestion(maze, options),
      options,
      (survey, component, band) => {
        const patches: UnnumberedPatch[] = [];
        if (room < 0) return patches;
        const legs = band.isFolded ? band.steps / 2n : band.steps;
        for (const patch of (legs <= MOST_LEGS ? eachLeg : eachTrapezoid)(survey, component, band, legs)) {
          if (--room < 0) break;
          patches.push(patch);
        }
        return patches;
      },
    );
    const patches = notes.flatMap((own, band) => own.map((patch) => ({ ...patch, band })));
    return { result, patches, complete: room >= 0 };
  });
}

function* eachLeg<F extends RayState, S extends Span, V>(
  survey: Survey<F, S, V>,
  component: Component<F, S, V>,
  band: BandValues<V>,
  legs: bigint,
): Generator<UnnumberedPatch> {
  const { graph, gauge } = survey;
  const { numbers } = gauge.flow;
  let node = component.nodeOf(gauge.middle(band));
  let tracks = shifted(numbers, band, numbers.negate(component.valueAt(node, numbers.zero)));
  for (let leg = 0n; leg < legs; leg++) {
    const frame = graph.frameOf(node);
    const links = graph.departures.of(node);
    const rising = (i: number): number => links[frame.rising ? i : links.length - 1 - i];
    const link = rising(
      firstWhere(0, links.length, (i) => numbers.isLess(tracks.low, survey.tracksOfLink(rising(i)).high)),
    );
    yield { outline: linkOutline(survey, link, tracks), cover: 1 };
    node = graph.to[link];
    tracks = shifted(numbers, tracks, survey.graph.shiftInto(node, frame));
  }
}

function* eachTrapezoid<F extends RayState, S extends Span, V>(
  survey: Survey<F, S, V>,
  component: Component<F, S, V>,
  band: BandValues<V>,
  legs: bigint,
): Generator<UnnumberedPatch> {
  const visits = survey
    .open(component.exchange)
    .totalVisits([{ from: survey.gauge.middle(band), steps: legs }]);
  for (const [piece, link] of component.part.links.entries()) {
    if (visits[piece] === 0n) continue;
    const cover = survey
      .widthOf(band)
      .multiply(visits[piece])
      .divide(survey.widthOf(survey.tracksOfLink(link)));
    yield { outline: linkOutline(survey, link), cover: cover.toNumber() };
  }
}
