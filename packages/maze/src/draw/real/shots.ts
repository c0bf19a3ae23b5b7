import { Real } from "@mirror-maze/reals";
import type { RealMaze } from "../../model/maze.js";
import { aim } from "../../queries/aim/aim.js";
import { readQuestion } from "../../queries/aim/question.js";
import type { AimedShot } from "../../queries/aim/results.js";
import { prepare } from "../../queries/prepare.js";
import { readCall } from "../../queries/question.js";
import { lineEntry, markEntry } from "../legend.js";
import { endsOf, legLimit, sketchOf, visible } from "../legs.js";
import type { CountWriter, Overlay } from "../overlay.js";
import { Projection } from "../projection.js";
import type { Attributes } from "../svg.js";
import { HUES, lines, markIn } from "../symbols.js";
import { counted, legendNumber, shortCount } from "../wording.js";
import { boundsInWords } from "./bounds.js";
import type { RealDrawOptions } from "./options.js";
import { digitsToDraw } from "./ray.js";

/** The paths of the shots. A few have a colour each; many share one, and are thin. */
export function shotsOverlay(maze: RealMaze, options: RealDrawOptions): Overlay {
  const limit = legLimit(options.legs);
  const question = readQuestion(...readCall(maze, options));
  const first =
    options.first ?? ((options.within ?? options.bounces) === undefined ? HUES.length : undefined);
  const plain = { count: false, eachTarget: false, paths: false, digits: undefined } as const;
  const { shots } = aim(maze, { ...options, first, ...plain });
  const { lamp, meetsStart } = question;
  const projection = new Projection(maze, [lamp.start]);
  const start = projection.point(lamp.start);

  const prepared = prepare(maze, options);
  const stepping = { method: "step", budget: Infinity, digits: digitsToDraw(maze, options) } as const;
  const sketches = shots.map(({ direction, bounces }) => {
    const ray = { start: lamp.start, direction, meetsStart };
    return sketchOf(prepared.tracePath(ray, { ...stepping, horizon: bounces + 1n }), projection, limit);
  });
  const leftOut = sketches.reduce((sum, sketch) => sum + sketch.leftOut, 0n);
  const isFew = shots.length <= HUES.length;
  const style = (i: number): Attributes =>
    isFew
      ? { stroke: HUES[i], "stroke-width": 1.3 }
      : { "stroke-width": Math.max(0.15, 3 / Math.sqrt(shots.length)) };
  const meaning = ({ length, bounces }: AimedShot): string =>
    `${legendNumber(projection.rational(Real.parse(length, { maxDigits: Infinity })))} long, ${counted(bounces, "bounce", shortCount)}`;

  const summary = (write: CountWriter): string => {
    const bounds = boundsInWords(question, projection, write);
    const count = BigInt(shots.length);
    const omission = leftOut > 0n ? ` The picture leaves out ${counted(leftOut, "leg", write)}.` : "";
    if (count === 0n) return `No shot reaches a target${bounds}.`;
    if (first !== undefined && count === BigInt(first))
      return `The ${count === 1n ? "shortest shot" : `${write(count)} shortest shots`}${bounds}.${omission}`;
    return `${counted(count, "shot", write)} ${count === 1n ? "reaches" : "reach"} a target${bounds}.${omission}`;
  };
  return {
    projection,
    landmarks: [
      start,
      ...(maze.repeat?.length ? sketches.flatMap(({ first, last }) => endsOf([...first, ...last])) : []),
    ],
    legend: [
      markEntry("start", "start"),
      ...(isFew
        ? shots.map((shot, i) => lineEntry("shots", meaning(shot), style(i)))
        : [lineEntry("shots", "shots")]),
    ],
    behind: (view) =>
      sketches
        .map((sketch, i) => lines("shots", visible(view, [...sketch.first, ...sketch.last]), style(i)))
        .reverse(),
    inFront: (view) => [markIn(view, "start", start)],
    summary,
  };
}
