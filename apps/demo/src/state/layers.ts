import { batch, computed, signal } from "@preact/signals";
import type { ExchangePiece, Trapezoid } from "../work/jobs/layers.js";
import { liveJob } from "../work/live-job.js";
import { maze, mazeId } from "./document.js";
import { isEqual } from "./equal.js";
import { bounce } from "./path.js";
import { isSameRevision, isSettled, settledRevision } from "./revision.js";
import { panel } from "./settings.js";

/** Which of the ray's directions the trapezoids are shown for. */
export const shownFrame = signal(0);

// A layer is computed only while it, or one that is linked to it, is in sight.
const needsCurve = computed(() => panel.value === "curve");
const needsExchange = computed(() => panel.value === "exchange" || needsCurve.value);
const needsTrapezoids = computed(() => panel.value === "trapezoids" || needsExchange.value);

export const trapezoidsJob = liveJob(
  "trapezoids",
  mazeId,
  () => (needsTrapezoids.value ? { ...settledRevision.value, frame: shownFrame.value } : undefined),
  isSameRevision,
);
export const exchangeJob = liveJob("exchange", mazeId, () =>
  needsExchange.value ? settledRevision.value : undefined,
);
export const curveJob = liveJob("curve", mazeId, () =>
  needsCurve.value ? settledRevision.value : undefined,
);

/** Where the user's own ray is among the trapezoids and in the exchange, at the slider's bounce. */
export const rayMark = liveJob(
  "rayMark",
  mazeId,
  () => (needsTrapezoids.value ? { ...settledRevision.value, bounce: bounce.value } : undefined),
  isSameRevision,
).output;

const NONE: readonly Trapezoid[] = [];

/** The trapezoids of the shown direction. There are none in a drag that they do not follow. */
export const trapezoids = computed(() => (isSettled.value && trapezoidsJob.output.value?.trapezoids) || NONE);

/** The trapezoid being pointed at, in the maze or by way of its piece. */
export const pointedTrapezoid = signal<Trapezoid>();

/** Shows a piece's trapezoid in bold, among the others of its direction. */
export function pointAtPiece(piece: ExchangePiece | undefined): void {
  batch(() => {
    pointedTrapezoid.value = piece?.trapezoid;
    if (piece) shownFrame.value = piece.trapezoid.frame;
  });
}

/** The trapezoid that the user's ray runs in, while the trapezoids of its direction are shown. */
export const ownTrapezoid = computed(() => {
  const own = rayMark.value?.trapezoid;
  return own && isEqual(own.direction, trapezoids.value[0]?.direction) ? own : undefined;
});

// An edit renumbers the pieces.
maze.subscribe(() => pointAtPiece(undefined));
panel.subscribe(() => pointAtPiece(undefined));
mazeId.subscribe(() => (shownFrame.value = 0));
// The trapezoids follow the ray, so that it is seen to run along one of them.
rayMark.subscribe((mark) => {
  if (mark?.frame === undefined) return;
  shownFrame.value = mark.frame;
  pointedTrapezoid.value = undefined;
});
