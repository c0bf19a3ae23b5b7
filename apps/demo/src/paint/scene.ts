import { lampOf } from "../editor/edits.js";
import { maze } from "../state/document.js";
import { beams, litBeam } from "../state/layers.js";
import { lampJob, light, litShot } from "../state/light.js";
import { bounce, flight, isPlaying, route, shadingJob } from "../state/path.js";
import { bandsJob, beamJob, litEntry } from "../state/regions.js";
import { isSettled } from "../state/revision.js";
import { panel } from "../state/settings.js";
import { hits, isOverdue, solution } from "../state/solution.js";
import { paintBeams, paintLitBeam } from "./beams.js";
import type { Brush } from "./brush.js";
import { paintAxes, paintGrid } from "./grid.js";
import { paintCounts, paintLamplight, paintShots } from "./lamplight.js";
import { paintLamp, paintOpening, paintStart } from "./light.js";
import { paintEnd, paintLight, paintRoute, paintTarget } from "./ray.js";
import { paintBand, paintBeamLight, paintShading } from "./regions.js";
import { paintSegments } from "./segments.js";

/** Paints the present state, from the back to the front. `underSegments` may add to it on the way. */
export function paintScene(brush: Brush, underSegments?: (brush: Brush) => void): void {
  const { segments, targets, ray, beam } = maze.value;
  paintGrid(brush);
  if (isSettled.value) paintRegions(brush);
  if (light.value === "ray") paintUnderRay(brush);
  const lighting = isSettled.value ? lampJob.output.value : undefined;
  if (lighting) paintLamplight(brush, lighting);
  underSegments?.(brush);
  paintSegments(brush, segments, hits.value);
  paintAxes(brush);
  for (const target of targets) paintTarget(brush, target);

  if (light.value === "lamp") {
    const { start } = lampOf(maze.value);
    paintCounts(brush, targets, lighting?.counts ?? []);
    paintShots(brush, start, lighting?.shots ?? [], litShot.value);
    paintLamp(brush, start);
  } else if (light.value === "beam" && beam) paintOpening(brush, beam);
  else {
    if (solution.value) paintEnd(brush, solution.value.outcome);
    paintStart(brush, ray);
    const hasLeft = isPlaying.value || bounce.value > 0n || flight.value > 0;
    if (route.value && hasLeft) paintLight(brush, route.value, flight.value);
  }
}

function paintRegions(brush: Brush): void {
  if (beamJob.output.value) paintBeamLight(brush, beamJob.output.value, litEntry.value);
  if (bandsJob.output.value) paintBand(brush, bandsJob.output.value, litEntry.value ?? 0);
  if (shadingJob.output.value) paintShading(brush, shadingJob.output.value);
}

function paintUnderRay(brush: Brush): void {
  paintBeams(brush, beams.value, panel.value === "trapezoids" ? 1 : 0.5);
  if (litBeam.value) paintLitBeam(brush, litBeam.value);
  if (!route.value || panel.value === "bands" || (beams.value.length > 0 && panel.value === "trapezoids"))
    return;
  // Among beams only the present leg is drawn, which runs along one of them.
  const stops =
    beams.value.length > 0 ? route.value.stops.slice(0, bounce.value === 0n ? 3 : 2) : route.value.stops;
  paintRoute(brush, { ...route.value, stops }, isOverdue.value ? 0.4 : 1);
}
