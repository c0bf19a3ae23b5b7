import { Real } from "@mirror-maze/reals";
import type { ExchangeLeap, Stay } from "../../../core/reduce/exchange-leap.js";
import type { ReducerCache } from "../../../core/reduce/reducer-cache.js";
import type { RayState, Span } from "../../../core/rules/geometry.js";
import { Stepper } from "../../../core/rules/stepper.js";
import type { MazeRay } from "../../../core/trace/ray.js";
import { Strategy } from "../../../core/trace/strategy.js";
import { type Trajectory, travel } from "../../../core/trace/trajectory.js";
import { AnyMaze } from "../../../geometry/any-maze.js";
import { LatticeRay } from "../../../geometry/lattice/ray.js";
import type { RealMaze } from "../../../model/maze.js";
import { withMazeErrors } from "../../../numbers/number-kind.js";
import type { Point } from "../../../numbers/vector.js";
import { Meter } from "../../../work/meter.js";
import { readMost } from "../../aim/question.js";
import { chooseRay, rayInOptions } from "../../choose-ray.js";
import { readOptions } from "../../options.js";
import { RealSolver } from "../../prepare.js";
import { withJson } from "../../publish.js";
import type { RealOutcome, RealRayInput, RealTraceOptions } from "../../trace/results.js";
import { Atlas } from "../atlas.js";
import { gaugeFor, otherSlopes } from "../choose.js";
import { linkOutline, type PatchOptions } from "./outline.js";

/** A trapezoid between two mirrors, which a ray crosses along its parallel sides. */
export interface RayPatch {
  /** A convex polygon in the maze's own coordinates. They are rounded, and meant for drawing. */
  readonly outline: readonly Point[];
  /** The legs that cross it, either way. This count is exact. */
  readonly crossings: bigint;
  /** The crossings for each unit of its width, as a share of those of the densest patch. */
  readonly density: number;
}

/** A whole path, however long, by how often it crosses each region. */
export interface RayRegion {
  readonly outcome: RealOutcome;
  /** By falling crossings. Those of different headings overlap. */
  readonly patches: readonly RayPatch[];
  /** False if there were more than `most` patches. */
  readonly complete: boolean;
}

type AnyStay = Stay<RayState, Span, unknown>;

/**
 * What `trace` gives, and how often the ray crosses each trapezoid, for drawing. It counts the legs from one
 * mirror's inside to another's, up to the outcome or once round a period.
 * @throws {MazeError} `"bad-angle"` unless the mirrors meet at rational multiples of 180 degrees; and as `trace`
 * does.
 */
export function rayRegion(
  given: RealMaze,
  options: Omit<RealTraceOptions, "method"> & PatchOptions = {},
): RayRegion {
  return withMazeErrors("ray", () => {
    const most = readMost(options);
    const maze = new AnyMaze(given, readOptions(options));
    const written = rayInOptions(maze.maze, options) as RealRayInput;
    const ray = chooseRay(maze.maze, written, options.meetsStart);
    const photon = maze.photon(ray);
    const targetsStop = options.eachTarget !== true;
    const gauge = gaugeFor(photon, targetsStop && photon.targetCount > 0);
    if (!gauge) throw otherSlopes(maze, "shading a ray");
    const outcome = new RealSolver(maze).trace(written, { ...options, method: "induction" });
    const trajectory =
      photon instanceof LatticeRay
        ? retrace(photon, maze.latticeCache, targetsStop, ray.meetsStart, outcome)
        : retrace(photon, maze.planeCache, targetsStop, ray.meetsStart, outcome);

    const crossed = [...crossedLinks(trajectory, outcome)].sort((a, b) => Number(b.crossings - a.crossings));
    const atlas = crossed[0] && new Atlas(gauge, crossed[0].stay.component.graph);
    const shown = crossed.slice(0, most).map(({ link, crossings }) => {
      const density = Real.from(crossings).divide(atlas.widthOf(atlas.tracksOfLink(link)));
      return { outline: linkOutline(atlas, link), crossings, density };
    });
    const densest = shown.reduce(
      (best, { density }) => (density.compare(best) > 0 ? density : best),
      Real.from(0),
    );
    const patches = shown.map((patch) => ({ ...patch, density: patch.density.divide(densest).toNumber() }));
    return {
      outcome,
      patches: patches.map((patch) => withJson(patch, patchJson)),
      complete: crossed.length <= most,
    };
  });
}

function patchJson(this: RayPatch): object {
  return { ...this, crossings: `${this.crossings}` };
}

/** The trajectory again, with a leap after every plain bounce. The tracing has paid for its inductions. */
function retrace<F extends RayState, S extends Span, V>(
  photon: MazeRay<F, S, V>,
  cache: ReducerCache<F, S, V>,
  targetsStop: boolean,
  meetsStart: boolean,
  { bounces }: RealOutcome,
): Trajectory<RayState, Span> {
  const unbounded = Number.POSITIVE_INFINITY;
  const meter = new Meter(
    {},
    { budget: unbounded, phase: "stepping", stepsAReport: unbounded, units: "", leftOpen: "" },
  );
  const stepper = new Stepper(photon.geometry, targetsStop, meetsStart ? photon.start : undefined);
  const strategy = new Strategy(photon, cache, "induction", targetsStop, meter);
  return travel(stepper, photon.start, strategy, { bounces, bindsExactLeaps: true });
}

/** One link for each trapezoid that is crossed. Frames of the same or opposite headings share their trapezoids. */
function crossedLinks(
  { checkpoints, ending }: Trajectory<RayState, Span>,
  { fate, bounces }: RealOutcome,
): Iterable<{ stay: AnyStay; link: number; crossings: bigint }> {
  const first = fate === "periodic" && ending.kind === fate ? ending.from.bounces : 0n;
  const last = first + bounces;
  const stretches = new Map<AnyStay, { from: unknown; steps: bigint }[]>();
  for (const { leap } of checkpoints) {
    if (!leap || leap.start.bounces < first || leap.start.bounces >= last) continue;
    const { stay, value, start, end } = leap as ExchangeLeap<RayState, Span, unknown>;
    const stretch = { from: value, steps: (end.bounces < last ? end.bounces : last) - start.bounces };
    if (!stretches.get(stay)?.push(stretch)) stretches.set(stay, [stretch]);
  }
  const crossed = new Map<number, { stay: AnyStay; link: number; crossings: bigint }>();
  for (const [stay, own] of stretches) {
    const { graph, part } = stay.component;
    for (const [piece, visits] of stay.ask((map) => map.totalVisits(own)).entries()) {
      if (visits === 0n) continue;
      const link = part.links[piece];
      const key = graph.trapezoid[link] * graph.frames.length + graph.frameOf(graph.from[link]).sweep.heading;
      crossed.set(key, { stay, link, crossings: visits + (crossed.get(key)?.crossings ?? 0n) });
    }
  }
  return crossed.values();
}
