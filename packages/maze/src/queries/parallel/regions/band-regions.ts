import { firstWhere } from "@mirror-maze/integers";
import type { Component } from "../../../core/reduce/component.js";
import type { RealMaze } from "../../../model/maze.js";
import type { Point } from "../../../numbers/vector.js";
import { readCall } from "../../question.js";
import { bandsIn } from "../bands/bands.js";
import type { BandValues } from "../bands/cylinders.js";
import type { ParallelRays } from "../parallel-rays.js";
import { shifted } from "../range-row.js";
import type { BandsOptions, BandsResult } from "../results.js";
import { linkOutline, type PatchOptions } from "./outline.js";

/** One leg of a band. For a band of more than 512 legs, it is a trapezoid that the band crosses. */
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
  const [solved, read] = readCall(maze, options);
  let room = read.mostPatches;
  const { result, notes } = bandsIn(solved, read, (rays, component, band) => {
    const patches: UnnumberedPatch[] = [];
    if (room < 0) return patches;
    const legs = band.isFolded ? band.steps / 2n : band.steps;
    for (const patch of (legs <= MOST_LEGS ? eachLeg : eachTrapezoid)(rays, component, band, legs)) {
      if (--room < 0) break;
      patches.push(patch);
    }
    return patches;
  });
  const patches = notes.flatMap((own, band) => own.flat().map((patch) => ({ ...patch, band })));
  return { result, patches, complete: room >= 0 };
}

function* eachLeg<V>(
  rays: ParallelRays<V>,
  component: Component<V>,
  band: BandValues<V>,
  legs: bigint,
): Generator<UnnumberedPatch> {
  const { graph } = rays;
  const { numbers } = rays;
  let node = component.nodeOf(rays.numbers.middle(band));
  let tracks = shifted(numbers, band, numbers.negate(component.valueAt(node, numbers.zero)));
  for (let leg = 0n; leg < legs; leg++) {
    const frame = graph.frameOf(node);
    const links = graph.departures.of(node);
    const rising = (i: number): number => links[frame.rising ? i : links.length - 1 - i];
    const link = rising(
      firstWhere(0, links.length, (i) => numbers.isLess(tracks.low, rays.tracksOfLink(rising(i)).high)),
    );
    yield { outline: linkOutline(rays, link, tracks), cover: 1 };
    node = graph.to[link];
    tracks = shifted(numbers, tracks, rays.graph.shiftInto(node, frame));
  }
}

function* eachTrapezoid<V>(
  rays: ParallelRays<V>,
  component: Component<V>,
  band: BandValues<V>,
  legs: bigint,
): Generator<UnnumberedPatch> {
  const visits = rays
    .open(component.exchange)
    .totalVisits([{ from: rays.numbers.middle(band), steps: legs }]);
  for (const [piece, link] of component.subgraph.links.entries()) {
    if (visits[piece] === 0n) continue;
    const cover = rays
      .widthOf(band)
      .multiply(visits[piece])
      .divide(rays.widthOf(rays.tracksOfLink(link)));
    yield { outline: linkOutline(rays, link), cover: cover.toNumber() };
  }
}
