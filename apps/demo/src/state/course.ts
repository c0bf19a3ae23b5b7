import { batch, computed, signal } from "@preact/signals";
import { point } from "../numbers/exact.js";
import { extentOf } from "../view/framing.js";
import type { CourseLength } from "../work/jobs/course.js";
import { liveJob } from "../work/live-job.js";
import { fit, fitPoints, viewport } from "./camera.js";
import { maze, mazeId } from "./document.js";
import { light } from "./light.js";
import { settledRevision } from "./revision.js";
import { panel } from "./settings.js";

/** Once a maze's copies are this close together, single legs can hardly be seen, and the course is drawn. */
const CELL_PIXELS = 16;

/** The power of ten that the slider asked for, and the zoom that it holds at. A zoom by hand ends it. */
const asked = signal<{ exponent: number; zoom: number; mazeId: number; isFitted: boolean }>();

const zoom = computed(() => viewport.value.camera.zoom);

export const askedExponent = computed(() =>
  asked.value?.zoom === zoom.value && asked.value.mazeId === mazeId.value ? asked.value.exponent : undefined,
);

/** The binary logarithm of a quarter of the view's width, in the maze's units; undefined if legs can be seen. */
const distanceBits = computed(() => {
  const { repeat = [], lattice } = maze.value;
  const { across, up } = extentOf([point(0, 0), ...repeat], lattice);
  if (Math.max(across, up) + zoom.value > Math.log2(CELL_PIXELS)) return undefined;
  return Math.round(Math.log2(viewport.value.size.width / 4) - zoom.value);
});

const length = computed((): CourseLength | undefined => {
  if (!maze.value.repeat || light.value !== "ray" || panel.value !== "path") return undefined;
  if (askedExponent.value !== undefined) return { exponent: askedExponent.value };
  return distanceBits.value === undefined ? undefined : { distanceBits: distanceBits.value };
});

export const courseJob = liveJob(
  "course",
  mazeId,
  () => length.value && { ...settledRevision.value, ...length.value },
);

/** Shows the ray's course over 10 to some power of bounces, and brings all of it into sight. */
export function showCourse(exponent: number): void {
  asked.value = { exponent, zoom: zoom.value, mazeId: mazeId.value, isFitted: false };
}

export function hideCourse(): void {
  asked.value = undefined;
  fit();
}

// The view goes to each rough course, and stays at the finished one. After that an edit does not move it.
courseJob.output.subscribe((found) => {
  const wanted = asked.value;
  if (!wanted || wanted.isFitted || !found || found.exponent !== askedExponent.value) return;
  const isFitted = !courseJob.busy.value;
  batch(() => {
    fitPoints(found.points);
    asked.value = { ...wanted, zoom: zoom.value, isFitted };
  });
});
