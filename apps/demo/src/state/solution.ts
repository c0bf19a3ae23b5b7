import { computed, effect, signal } from "@preact/signals";
import { liveJob } from "../work/live-job.js";
import { era, maze } from "./document.js";
import { lampJob, light } from "./light.js";
import { beamJob } from "./regions.js";
import { liveRevision } from "./revision.js";
import { mostLegs } from "./settings.js";

const NOTICEABLE_MS = 400;

/** Bounces are fetched in windows that start at multiples of this. */
export const STRIDE = 128;

/** A window runs a stride too far, so that playing goes on while the next is fetched. */
export const windowSize = computed(() => mostLegs.value + 2 * STRIDE);

const rayJob = liveJob("solve", era, () =>
  light.value === "ray" ? { ...liveRevision.value, count: windowSize.value } : undefined,
);

/** The job that answers for the light in sight. */
const job = computed(() => ({ ray: rayJob, beam: beamJob, lamp: lampJob })[light.value]);

export const isSolving = computed(() => job.value.busy.value);

/** The ray's last answer. While `isSolving`, it is for the maze as it was a moment ago. */
export const solution = rayJob.output;

export const elapsed = computed(() => job.value.output.value?.milliseconds);

/** Why the maze has no answer. */
export const failure = computed(() => job.value.failure.value);

/** Whether a newer answer has been awaited for long enough to notice. Quick ones cause no flicker. */
export const isOverdue = signal(false);
effect(() => {
  isOverdue.value = false;
  if (!isSolving.value) return undefined;
  const timer = setTimeout(() => (isOverdue.value = true), NOTICEABLE_MS);
  return () => clearTimeout(timer);
});

const segmentCount = computed(() => maze.value.segments.length);

/** The bounces on each segment, unless segments have come or gone since they were counted. */
export const hits = computed(() => {
  const counts = solution.value?.outcome.hits;
  return counts?.length === segmentCount.value ? counts : undefined;
});

/** The segment that the failure blames. */
export const faultySegment = computed(() => {
  const index = /^segments\[(\d+)\]/.exec(failure.value?.path ?? "")?.[1];
  return index !== undefined && Number(index) < segmentCount.value ? Number(index) : undefined;
});
