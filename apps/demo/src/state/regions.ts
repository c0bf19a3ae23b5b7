import { signal } from "@preact/signals";
import { liveJob } from "../work/live-job.js";
import { mazeId } from "./document.js";
import { light } from "./light.js";
import { geometry, settledRevision } from "./revision.js";
import { panel } from "./settings.js";

const whenShown = (isShown: () => boolean) => () => (isShown() ? settledRevision.value : undefined);

export const beamJob = liveJob(
  "beamLight",
  mazeId,
  whenShown(() => light.value === "beam"),
);
export const bandsJob = liveJob(
  "bands",
  mazeId,
  whenShown(() => panel.value === "bands"),
);

/** The part of the beam, or the band, that is being pointed at in its list. */
export const pointedEntry = signal<number>();

for (const subject of [geometry, panel, light]) subject.subscribe(() => (pointedEntry.value = undefined));
