import { resolveLimits } from "../../errors/limits.js";
import { MazeError, placed } from "../../errors/maze-error.js";
import { isRecord } from "../../errors/record.js";
import type { RealMaze } from "../../model/maze.js";
import { badOption } from "../../queries/options.js";
import { prepare } from "../../queries/prepare.js";
import { chooseRay } from "../../queries/trace/choose-ray.js";
import { exactRay } from "../../queries/trace/exact-ray.js";
import type { RealRayInput } from "../../queries/trace/results.js";

import { boundsOf } from "../framing.js";
import { lineEntry, markEntry } from "../legend.js";
import { endsOf, legLimit, MOST_LEGS, type PathEnd, type Sketch, sketchOf, visible } from "../legs.js";
import type { CountWriter, Overlay } from "../overlay.js";
import { endMark } from "../path.js";
import { Projection } from "../projection.js";
import { HUES, lines, markIn } from "../symbols.js";
import { counted } from "../wording.js";
import type { RealDrawOptions } from "./options.js";
import { doublesSuffice, polylineSketch } from "./polyline.js";
import { digitsToDraw } from "./ray.js";

/** For each fate: the legend's word for its mark, if it has one, and the caption's words before a count of rays. */
const FATES: Record<PathEnd["fate"], readonly [meaning: string | undefined, words: string]> = {
  target: ["end at a target", "at a target"],
  absorbed: ["end at a wall", "at a wall"],
  corner: ["end at a corner", "at a corner"],
  escaped: ["escape", "escaped"],
  periodic: [undefined, "periodic"],
  undecided: [undefined, "still on the way"],
};

/** The options that choose or solve one ray. */
const OF_ONE_RAY = ["path", "horizon", "method", "eachTarget"] as const;

/** The first legs of each ray of a list. A few have a colour each; many share one, and are thin. */
export function raysOverlay(maze: RealMaze, options: RealDrawOptions): Overlay {
  const limit = legLimit(options.legs);
  const { sketches, projection } = sketchesOf(maze, options, limit);
  const isFew = sketches.length <= HUES.length;
  const starts = sketches.map(({ start }) => start);
  const fates = (Object.keys(FATES) as PathEnd["fate"][])
    .map((fate) => ({ fate, count: sketches.filter(({ outcome }) => outcome.fate === fate).length }))
    .filter(({ count }) => count > 0);
  // The ends of many rays would hide the walls, but there are only as many ends at targets as targets.
  const meaningOf = (fate: PathEnd["fate"]): string | undefined =>
    isFew || fate === "target" ? FATES[fate][0] : undefined;
  const marked = sketches.filter(({ outcome }) => meaningOf(outcome.fate));
  const thin = { "stroke-width": Math.max(0.15, 3 / Math.sqrt(sketches.length)) };
  const summary = (write: CountWriter): string => {
    const counts = fates.map(({ fate, count }) => `${write(BigInt(count))} ${FATES[fate][1]}`);
    const rays = counted(BigInt(sketches.length), "ray", write);
    return `${rays}, drawn for at most ${counted(limit, "leg", write)}: ${counts.join(", ")}.`;
  };
  return {
    projection,
    landmarks: maze.repeat?.length ? [...starts, ...sketches.flatMap(({ first }) => endsOf(first))] : starts,
    legend: [
      markEntry("start", "start"),
      ...(isFew
        ? sketches.map((_, i) => lineEntry("rays", `ray ${i}`, { stroke: HUES[i] }))
        : [lineEntry("rays", "rays")]),
      ...fates.flatMap(({ fate }) => {
        const meaning = meaningOf(fate);
        return meaning ? [markEntry(fate, meaning)] : [];
      }),
    ],
    behind: (view) =>
      sketches.map(({ first }, i) => lines("rays", visible(view, first), isFew ? { stroke: HUES[i] } : thin)),
    inFront: (view) => [
      ...new Set([
        ...marked.map((sketch) => endMark(view, sketch)),
        ...starts.map((start) => markIn(view, "start", start)),
      ]),
    ],
    summary,
  };
}

function sketchesOf(
  maze: RealMaze,
  options: RealDrawOptions,
  limit: bigint,
): { sketches: Sketch[]; projection: Projection } {
  const limits = resolveLimits(options.limits);
  const given = readList(options);
  const rays = given.map((ray, i) =>
    inList(i, () => exactRay(chooseRay(maze, ray, defaultsFor(ray, options)), limits, true)),
  );
  const projection = new Projection(
    maze,
    rays.map(({ start }) => start),
  );
  const starts = rays.map(({ start }) => projection.point(start));
  const isRounded = doublesSuffice(boundsOf(maze, projection, starts));
  const digits = isRounded ? undefined : digitsToDraw(maze, options);
  const solver = prepare(maze, { limits });
  let legs = 0;
  const sketches = rays.map((ray, i) => {
    const sketch = inList(i, () =>
      isRounded
        ? polylineSketch(
            solver.polyline(given[i], { ...defaultsFor(given[i], options), bounces: limit }),
            projection,
          )
        : sketchOf(solver.tracePath(ray as RealRayInput, { horizon: limit, digits }), projection, limit),
    );
    legs += sketch.first.length;
    if (legs > MOST_LEGS) throw tooManyLegs();
    return sketch;
  });
  return { sketches, projection };
}

function readList(options: RealDrawOptions): readonly RealRayInput[] {
  const { rays } = options;
  if (!Array.isArray(rays) || rays.length === 0)
    throw badOption("rays", "rays must be a list of one or more", rays);
  const stray = OF_ONE_RAY.find((name) => options[name] !== undefined);
  if (stray !== undefined) {
    const cure = "leave it out; the option legs says how far each ray is drawn";
    throw new MazeError(
      "unknown-key",
      `a list of rays has no use for the option ${stray}`,
      { path: stray },
      cure,
    );
  }
  const bad = rays.findIndex((ray) => !isRecord(ray));
  if (bad >= 0) throw badOption(`rays[${bad}]`, "a ray is an object with a start and a direction", rays[bad]);
  return rays;
}

function tooManyLegs(): MazeError {
  const problem = `the rays have more than ${MOST_LEGS.toLocaleString("en")} legs in all`;
  return new MazeError(
    "limit",
    problem,
    { path: "rays" },
    { advice: "draw fewer of each", options: ["legs"] },
  );
}

/** The options give what a ray leaves out. */
function defaultsFor(ray: RealRayInput, { start, direction, meetsStart }: RealDrawOptions): RealRayInput {
  return { start, direction, meetsStart: ray.meetsStart ?? meetsStart };
}

/** Places an error about one ray in the list. */
function inList<Result>(index: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof MazeError)) throw error;
    const path = error.place?.path ?? "";
    throw placed(error, { path: `rays[${index}]${path.startsWith("ray.") ? path.slice(3) : ""}` });
  }
}
