import { Real } from "@mirror-maze/reals";
import type { ComponentLeaps } from "../../../core/reduce/exchange-leap.js";
import type { TrapezoidGraph } from "../../../core/reduce/trapezoid-graph.js";
import { endingWithinHorizon } from "../../../core/trace/outcome.js";
import { partsByCounter } from "../../../core/trace/replay.js";
import type { Timeline } from "../../../core/trace/timeline.js";
import { stepsOf } from "../../../core/trace/trajectory.js";
import type { RealMaze } from "../../../model/maze.js";
import { withMazeErrors } from "../../../numbers/number-kind.js";
import type { Point } from "../../../numbers/vector.js";
import { publish } from "../../publish.js";
import { readCall } from "../../question.js";
import type { GivenRay } from "../../trace/choose-ray.js";
import { RealRayQuery } from "../../trace/real-query.js";
import type { RealOutcome, RealTraceOptions } from "../../trace/results.js";
import { FlowMap } from "../flow-map.js";
import { canTakeWholeGroup, needsWholeGroup } from "../question.js";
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
    const [maze, read] = readCall(given, options);
    const most = read.mostPatches;
    if (!canTakeWholeGroup(maze)) throw needsWholeGroup(maze, "shading a ray");
    // By induction, every plain bounce is part of a leap through an exchange.
    const traced = new RealRayQuery(maze, {}, { ...options, method: "induction" } as GivenRay);
    const { timeline, outcome: plain } = traced.solve();
    const outcome = traced.outcome(plain, timeline);
    const crossed = [...crossedLinks(timeline)].sort((a, b) => Number(b.crossings - a.crossings));
    const map = crossed[0] && new FlowMap(crossed[0].graph);
    const shown = crossed.slice(0, most).map(({ link, crossings }) => {
      const density = Real.from(crossings).divide(map.widthOf(map.tracksOfLink(link)));
      return { outline: linkOutline(map, link), crossings, density };
    });
    const densest = shown.reduce(
      (best, { density }) => (density.compare(best) > 0 ? density : best),
      Real.from(0),
    );
    const patches = shown.map((patch) => ({ ...patch, density: patch.density.divide(densest).toNumber() }));
    return {
      outcome,
      patches: patches.map(publish),
      complete: crossed.length <= most,
    };
  });
}

interface CrossedLink {
  readonly graph: TrapezoidGraph<unknown>;
  readonly link: number;
  readonly crossings: bigint;
}

/** One link for each trapezoid that is crossed. Frames of the same or opposite headings share their trapezoids. */
function crossedLinks(timeline: Timeline): Iterable<CrossedLink> {
  const { checkpoints } = timeline.trajectory;
  const ending = endingWithinHorizon(timeline);
  const first = ending.kind === "periodic" ? ending.from.bounces : 0n;
  const last = first + stepsOf(ending);
  const crossed = new Map<number, CrossedLink>();
  const leaps = checkpoints.flatMap(({ leap }) => (leap && leap.start.bounces >= first ? leap : []));
  for (const [counter, parts] of partsByCounter(leaps, last)) {
    const shared = counter as ComponentLeaps;
    const { graph, subgraph } = shared.query.component;
    for (const [piece, visits] of shared.visits(parts).entries()) {
      if (visits === 0n) continue;
      const link = subgraph.links[piece];
      const key = graph.trapezoid[link] * graph.frames.length + graph.frameOf(graph.from[link]).sweep.heading;
      crossed.set(key, { graph, link, crossings: visits + (crossed.get(key)?.crossings ?? 0n) });
    }
  }
  return crossed.values();
}
