import { batch, computed, signal } from "@preact/signals";
import type { BeamPiece, DirectedBeam } from "../work/jobs/layers.js";
import { liveJob } from "../work/live-job.js";
import { era, maze } from "./document.js";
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
  era,
  () => (needsTrapezoids.value ? { ...settledRevision.value, frame: shownFrame.value } : undefined),
  isSameRevision,
);
export const exchangeJob = liveJob("exchange", era, () =>
  needsExchange.value ? settledRevision.value : undefined,
);
export const curveJob = liveJob("curve", era, () => (needsCurve.value ? settledRevision.value : undefined));

/** Where the user's own ray is in the exchange, at the slider's bounce. */
export const rayMark = liveJob(
  "rayMark",
  era,
  () => (needsExchange.value ? { ...settledRevision.value, bounce: bounce.value } : undefined),
  isSameRevision,
).output;

const NONE: readonly DirectedBeam[] = [];

/** The beams of the shown direction. There are none in a drag that they do not follow. */
export const beams = computed(() => (isSettled.value && trapezoidsJob.output.value?.beams) || NONE);

/** The beam being pointed at, in the maze or by way of its piece. */
export const litBeam = signal<DirectedBeam>();

/** Lights a piece's beam, among the others of its direction. */
export function lightPiece(piece: BeamPiece | undefined): void {
  batch(() => {
    litBeam.value = piece?.beam;
    if (piece) shownFrame.value = piece.beam.frame;
  });
}

// An edit renumbers the pieces.
maze.subscribe(() => lightPiece(undefined));
panel.subscribe(() => lightPiece(undefined));
era.subscribe(() => (shownFrame.value = 0));
// The beams follow the ray, so that it is seen to run along one of them.
rayMark.subscribe((mark) => {
  if (mark?.frame === undefined) return;
  shownFrame.value = mark.frame;
  litBeam.value = undefined;
});
