import { computed, effect, signal } from "@preact/signals";
import { liveJob } from "../work/live-job.js";
import { maze, mazeId } from "./document.js";
import { lampJob, light } from "./light.js";
import { beamJob } from "./regions.js";
import { liveRevision } from "./revision.js";
import { mostLegs } from "./settings.js";

const NOTICEABLE_MS = 400;

/** Bounces are fetched in windows that start at multiples of this. */
export const STRIDE = 128;

/** A window runs a stride too far, so that playing goes on while the next is fetched. */
export const windowSize = computed(() => mostLegs.value + 2 * STRIDE);

const rayJob = liveJob("solve", mazeId, () =>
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

/** Whether the answer in sight, final or not, is for the maze as it is now. */
const isCurrent = computed(() => job.value.isCurrent.value);

/** Whether a newer answer has been awaited for long enough to notice. Quick ones cause no flicker. */
export const isOverdue = signal(false);
effect(() => {
  isOverdue.value = false;
  if (!isSolving.value) return undefined;
  const timer = setTimeout(() => (isOverdue.value = true), NOTICEABLE_MS);
  return () => clearTimeout(timer);
});

/** Whether the answer in sight is out of date, and has been for long enough to be shown so. */
export const isStale = computed(() => isOverdue.value && !isCurrent.value);

const segmentCount = computed(() => maze.value.segments.length);

/** The bounces on each segment, unless segments have come or gone since they were counted. */
export const hits = computed(() => {
  const counts = solution.value?.outcome.hits;
  return counts?.length === segmentCount.value ? counts : undefined;
});

/** How many of the busiest mirrors the sidebar names. */
export const MIRRORS_LISTED = 8;

/** The mirrors that are hit, with the most hits first. */
export const busiestMirrors = computed(() =>
  (hits.value ?? [])
    .map((count, index) => ({ count, index }))
    .filter(({ count }) => count > 0n)
    .sort((a, b) => Number(b.count - a.count)),
);

/** A segment whose angle only just keeps the fast method from applying. */
export const nearMiss = computed(
  () => solution.value?.classification.nearMiss ?? solution.value?.outcome.nearMiss,
);

/** Whether the failure blames a part of the maze, such as `ray.direction`, or something that holds it. */
export function isBlamed(path: string): boolean {
  const blamed = failure.value?.path;
  return !!blamed && (path.startsWith(blamed) || blamed.startsWith(path));
}

/** The segments that the failure blames: one, or a glued pair. */
export const faultySegments = computed((): readonly number[] => {
  const [, list, index] = /^(segments|glue)\[(\d+)\]/.exec(failure.value?.path ?? "") ?? [];
  if (list === "glue") return maze.value.glue?.[Number(index)] ?? [];
  return list && Number(index) < segmentCount.value ? [Number(index)] : [];
});
