import { batch, computed, effect, signal } from "@preact/signals";
import { restored } from "../keeping/storage.js";
import { firstBounceDrawn, routeFrom } from "../view/route.js";
import { liveJob } from "../work/live-job.js";
import { reveal } from "./camera.js";
import { mazeId } from "./document.js";
import { isEqual } from "./equal.js";
import { light } from "./light.js";
import { geometry, isSameRevision, liveRevision, settledRevision } from "./revision.js";
import { mostLegs, panel, showsAll } from "./settings.js";
import { isSolving, STRIDE, solution, windowSize } from "./solution.js";

const LEGS_OVER_SHADING = 10;

const chosen = signal({ maze: geometry.peek(), bounce: restored?.bounce ?? 0n });

/** The bounce that the drawn path begins at; 0 is the start. An edit makes another path, which begins there. */
export const bounce = computed(() => (isEqual(chosen.value.maze, geometry.value) ? chosen.value.bounce : 0n));
export const isPlaying = signal(false);
/** How far along the first drawn leg the light is, from 0 to 1. */
export const legFraction = signal(0);

/** Whether the view should go to the ray once its place is known. */
const isFollowing = signal(false);

/** Whether all of the path is wanted, and it has too many legs to draw them. */
export const isShaded = computed(
  () => showsAll.value && (solution.value?.outcome.bounces ?? 0n) >= mostLegs.value,
);

const legs = computed(() => (isShaded.value ? LEGS_OVER_SHADING : mostLegs.value));

const windowStart = computed(() => {
  const outcome = solution.value?.outcome;
  const first = outcome ? firstBounceDrawn(outcome, bounce.value, legs.value) : bounce.value;
  return first - (first % BigInt(STRIDE));
});

// The first window comes with the answer. A later one needs an index, which is built only on demand.
const farWindow = liveJob(
  "bounces",
  mazeId,
  () =>
    windowStart.value > 0n && light.value === "ray"
      ? { ...liveRevision.value, from: windowStart.value, count: windowSize.value }
      : undefined,
  isSameRevision,
);

export const jumpFailure = farWindow.failure;

export const shadingJob = liveJob("shading", mazeId, () =>
  isShaded.value && panel.value === "path" ? settledRevision.value : undefined,
);

/** What is drawn. During a jump it is the last window to arrive, so the picture follows the slider. */
export const route = computed(() => {
  if (!solution.value) return undefined;
  const { outcome } = solution.value;
  const moments = farWindow.output.value ?? solution.value.moments;
  const from = (first: bigint) => routeFrom(outcome, moments, first, legs.value);
  return from(bounce.value) ?? from(moments[0].bounces);
});

export const hasArrived = computed(() => route.value?.moment.bounces === bounce.value);

export function setBounce(target: bigint): void {
  chosen.value = { maze: geometry.value, bounce: target };
  legFraction.value = 0;
}

/** Goes to a bounce, and brings it into sight. */
export function jumpTo(target: bigint): void {
  batch(() => {
    setBounce(target);
    isFollowing.value = true;
  });
}

effect(() => {
  if (!isFollowing.value || !hasArrived.value || !route.value) return;
  isFollowing.value = false;
  reveal(route.value.moment.point);
});

// A lower horizon makes the path shorter, and a link may name any bounce.
effect(() => {
  const outcome = isSolving.value ? undefined : solution.value?.outcome;
  if (outcome && outcome.fate !== "periodic" && bounce.value > outcome.bounces) setBounce(outcome.bounces);
});

for (const subject of [geometry, light]) {
  subject.subscribe(() => {
    legFraction.value = 0;
    isPlaying.value = false;
  });
}
