import { lampOf, rayOf } from "../editor/edits.js";
import { pixelsOf } from "../editor/pick.js";
import { courseJob } from "../state/course.js";
import { maze } from "../state/document.js";
import { ownTrapezoid, pointedTrapezoid, trapezoids } from "../state/layers.js";
import { fanJob, lampJob, light, listsEchoes, pointedShot, visibleItems } from "../state/light.js";
import { bounce, isPlaying, legFraction, route, shadingJob } from "../state/path.js";
import { bandsJob, beamJob, pointedEntry } from "../state/regions.js";
import { isSettled } from "../state/revision.js";
import { panel } from "../state/settings.js";
import {
  busiestMirrors,
  faultySegments,
  hits,
  isStale,
  MIRRORS_LISTED,
  nearMiss,
  solution,
} from "../state/solution.js";
import type { ListedShot } from "../work/jobs/lamp.js";
import type { Brush } from "./brush.js";
import { paintCopies } from "./copies.js";
import { paintCourse, paintCourseEnd } from "./course.js";
import { paintAxes, paintGrid } from "./grid.js";
import { paintCounts, paintFan, paintLamplight, paintPaths, paintShots } from "./lamplight.js";
import { paintLamp, paintOpening, paintStart } from "./light.js";
import { paintEnd, paintLight, paintRoute, paintTarget } from "./ray.js";
import { paintBand, paintBeamLight, paintShading } from "./regions.js";
import { paintSegmentNumbers, paintSegments } from "./segments.js";
import { paintBoldTrapezoid, paintTrapezoids } from "./trapezoids.js";

/** In a maze with more segments than this, only those that the page names are numbered. */
const MOST_NUMBERED = 32;
const SHORTEST_NUMBERED_PIXELS = 48;

/** Paints the present state, from the back to the front. `underSegments` may add to it on the way. */
export function paintScene(brush: Brush, underSegments?: (brush: Brush) => void): void {
  const { segments, targets, beam } = maze.value;
  paintGrid(brush);
  if (isSettled.value) paintRegions(brush);
  if (light.value === "ray") paintUnderRay(brush);
  const [lighting, course] = [lampJob.output.value, courseJob.output.value];
  if (course) paintCourse(brush, course);
  if (fanJob.output.value) paintFan(brush, fanJob.output.value);
  else if (lighting?.region) paintLamplight(brush, lighting.region);
  if (lighting) paintPaths(brush, lighting.shots, shotInBold());
  underSegments?.(brush);
  paintCopies(brush, maze.value);
  paintSegments(brush, maze.value, { hits: hits.value });
  paintAxes(brush);
  reserveMarks(brush);
  for (const target of targets) paintTarget(brush, target);

  if (light.value === "lamp") {
    const { start } = lampOf(maze.value);
    paintShots(brush, start, lighting?.shots ?? []);
    paintLamp(brush, start);
    if (lighting) paintCounts(brush, targets, lighting);
  } else if (light.value === "beam" && beam) paintOpening(brush, beam);
  else {
    if (solution.value) paintEnd(brush, solution.value.outcome);
    if (course) paintCourseEnd(brush, course);
    paintStart(brush, rayOf(maze.value));
    const hasLeft = isPlaying.value || bounce.value > 0n || legFraction.value > 0;
    if (route.value && hasLeft) paintLight(brush, route.value, legFraction.value);
  }
  // At the scale of a course, the segments are too small to number.
  if (course) return;
  const named = new Set(namedSegments());
  paintSegmentNumbers(brush, segments, named, 0);
  if ((light.value === "lamp" && !listsEchoes.value) || segments.length > MOST_NUMBERED) return;
  const others = [...segments.keys()].filter((index) => !named.has(index));
  paintSegmentNumbers(brush, segments, others, SHORTEST_NUMBERED_PIXELS);
}

function shotInBold(): ListedShot | undefined {
  return pointedShot.value === undefined ? undefined : lampJob.output.value?.shots[pointedShot.value];
}

/** Keeps labels off the targets, the light's start and its handle. */
function reserveMarks(brush: Brush): void {
  for (const item of visibleItems.value) {
    if (item.kind === "segment" || item.kind === "opening") continue;
    brush.reserve(pixelsOf(maze.value, item, brush.viewport)[0], item.kind === "lamp" ? 32 : 22);
  }
}

/** The segments that the answer or the view in sight speaks of. */
function namedSegments(): number[] {
  const trapezoid = pointedTrapezoid.value ?? ownTrapezoid.value;
  return [
    ...faultySegments.value,
    nearMiss.value?.segment,
    trapezoid?.from?.segment,
    trapezoid?.to?.segment,
    ...(beamJob.output.value?.result.parts.slice(0, 100) ?? []).map(({ segment }) => segment),
    ...(shotInBold()?.segments ?? []),
    ...busiestMirrors.value.slice(0, MIRRORS_LISTED).map(({ index }) => index),
  ].filter((index) => index !== undefined);
}

function paintRegions(brush: Brush): void {
  if (beamJob.output.value) paintBeamLight(brush, beamJob.output.value, pointedEntry.value);
  if (bandsJob.output.value) paintBand(brush, bandsJob.output.value, pointedEntry.value ?? 0);
  if (shadingJob.output.value) paintShading(brush, shadingJob.output.value);
}

function paintUnderRay(brush: Brush): void {
  paintTrapezoids(brush, trapezoids.value, panel.value === "trapezoids" ? 0.8 : 0.5);
  if (pointedTrapezoid.value) paintBoldTrapezoid(brush, pointedTrapezoid.value, 0.6);
  else if (ownTrapezoid.value) paintBoldTrapezoid(brush, ownTrapezoid.value, 0.3);
  if (!route.value) return;
  const strength = isStale.value ? 0.4 : 1;
  const isAmongTrapezoids = trapezoids.value.length > 0;
  paintRoute(brush, route.value, isAmongTrapezoids ? 0.4 * strength : strength);
  if (!isAmongTrapezoids) return;
  // The present leg stands out, since it runs along one of the trapezoids.
  const leg = brush.viewport.outline(route.value.legs[0] ?? []);
  brush.lines([leg], { colour: brush.palette.ray, width: 3.5, alpha: strength });
}
