import { computed, signal } from "@preact/signals";
import { restored } from "../keeping/storage.js";
import { point } from "../numbers/exact.js";
import { extentOf } from "../view/framing.js";
import type { CourseLength } from "../work/jobs/course.js";
import { liveJob } from "../work/live-job.js";
import { fitPoints, viewport, zoomCount } from "./camera.js";
import { maze, mazeId } from "./document.js";
import { light } from "./light.js";
import { settledRevision } from "./revision.js";
import { panel } from "./settings.js";

/** Once a maze's copies are this close together, single legs can hardly be seen, and the course is drawn. */
const CELL_PIXELS = 16;

/** The power of ten that the slider, a link or saved state asked for. It holds until the next zoom. */
const asked = signal({ exponent: restored?.course, zoomCount: zoomCount.peek() });
/** Whether the view should go to the course that was asked for. */
let isFollowing = false;

export const askedExponent = computed(() =>
  asked.value.zoomCount === zoomCount.value ? asked.value.exponent : undefined,
);

const zoom = computed(() => viewport.value.camera.zoom);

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

/** Draws the ray's course over 10 to some power of bounces; with undefined, the zoom decides. */
export function setCourse(exponent: number | undefined): void {
  isFollowing = false;
  asked.value = { exponent, zoomCount: zoomCount.value };
}

/** Draws a course, and brings all of it into sight. */
export function showCourse(exponent: number): void {
  setCourse(exponent);
  isFollowing = true;
}

// The view goes to each rough course, and stays at the finished one. After that an edit does not move it.
courseJob.output.subscribe((found) => {
  if (!isFollowing || !found || found.exponent !== askedExponent.value) return;
  isFollowing = courseJob.busy.value;
  fitPoints(found.points);
});
